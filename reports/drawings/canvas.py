"""One view at a stated scale. Callers draw in metres; the SVG is in millimetres of paper."""

import math
from collections.abc import Iterable, Sequence
from html import escape

from django.utils.safestring import SafeString

from reports.drawings.surface import Point, Span, Surface
from reports.figures import exact

INK, MUTED = "#1b2733", "#5a6876"
BAND_COLOURS = "#a9cfe5", "#5fb0a5", "#e0b53c", "#d9692a", "#8c1d18"  # From low to high, and ever darker.
TEXT_MM = 2.5
MARGIN_MM = 9.0
WIDEST_MM = 176.0

# Presentation attributes, since a page's content security policy allows no inline styles.
PENS = {
    "hull": f'fill="#f1f4f7" stroke="{INK}" stroke-width="0.35"',
    "house": f'fill="#fff" stroke="{MUTED}" stroke-width="0.2"',
    "tank": 'fill="none" stroke="#8d9aa7" stroke-width="0.15" stroke-dasharray="0.9 0.5"',
    "cargo": 'fill="#f7e9c8" fill-opacity="0.75" stroke="#8a6a1c" stroke-width="0.3"',
    "pier": f'fill="{INK}"',
    "base": f'fill="#aab5c0" stroke="{INK}" stroke-width="0.2"',
    "water": 'fill="none" stroke="#2a8fc4" stroke-width="0.3"',
    "centre": f'fill="none" stroke="{MUTED}" stroke-width="0.12" stroke-dasharray="3 0.6 0.5 0.6"',
    "sliding": 'fill="none" stroke="#17567f" stroke-width="0.3"',
    "tipping": 'fill="none" stroke="#b3261e" stroke-width="0.3" stroke-dasharray="1.4 0.5"',
    "thin": f'fill="none" stroke="{MUTED}" stroke-width="0.15"',
    "halo": 'fill="#fff" fill-opacity="0.8"',
    "stopper": 'fill="none" stroke="#17567f" stroke-width="0.7"',
    **{f"band{n}": f'fill="{colour}" stroke="{colour}" stroke-width="0.5"' for n, colour in enumerate(BAND_COLOURS)},
    "former": 'fill="none" stroke="#c9b6e8" stroke-width="0.8" stroke-linecap="round"',
    "eye": f'fill="#fff" stroke="{INK}" stroke-width="0.2"',
}


def round_up(number: float, steps: Sequence[float]) -> float:
    decade = 10.0 ** math.floor(math.log10(number))
    return next(step * decade for step in (*steps, 10) if step * decade >= number)


def scale_for(*fits: tuple[Span, float]) -> float:
    """The largest usual scale, 1:n, at which each span fits its length of paper."""
    needed = max(1000 * (high - low) / (paper - 2 * MARGIN_MM) for (low, high), paper in fits)
    return round_up(max(needed, 10), (1, 1.25, 1.5, 2, 2.5, 3, 3.5, 4, 5, 6, 7.5))


def bounds(numbers: Iterable[float]) -> Span:
    given = list(numbers)
    return min(given), max(given)


class Canvas(Surface):
    def __init__(self, across: Span, up: Span, scale: float, mirrored: bool = False) -> None:
        super().__init__(across, up, scale, mirrored)
        self.width, self.height = (1000 * (high - low) / scale + 2 * MARGIN_MM for low, high in (across, up))
        self._shapes: list[str] = []
        self._labels: list[tuple[float, float, float]] = []

    def _paper(self, point: Point) -> Point:
        a = self.across[1] - point[0] if self.mirrored else point[0] - self.across[0]
        return MARGIN_MM + 1000 * a / self.scale, MARGIN_MM - 2 + 1000 * (self.up[1] - point[1]) / self.scale

    def _path(self, runs: Iterable[Sequence[Point]], pen: str, closed: bool = False) -> None:
        moves = ["M" + "L".join(f"{x:.2f} {y:.2f}" for x, y in run) + ("Z" if closed else "") for run in runs if run]
        if moves:
            self._shapes.append(f'<path d="{"".join(moves)}" {PENS[pen]}/>')

    def lines(self, runs: Iterable[Sequence[Point]], pen: str, closed: bool = False) -> None:
        self._path(([self._paper(point) for point in run] for run in runs), pen, closed)

    def marks(self, points: Iterable[Point], pen: str, size_mm: float = 1.2) -> None:
        r = size_mm / 2
        centres = dict.fromkeys(map(self._paper, points))
        self._path(([(x - r, y - r), (x + r, y - r), (x + r, y + r), (x - r, y + r)] for x, y in centres), pen, True)

    def centre_of_gravity(self, point: Point) -> None:
        x, y = self._paper(point)
        quarters = f"M{x - 1.3:.2f} {y:.2f}h2.6a1.3 1.3 0 0 0 -1.3 -1.3v2.6a1.3 1.3 0 0 1 -1.3 -1.3z"
        self._shapes.append(
            f'<circle cx="{x:.2f}" cy="{y:.2f}" r="1.3" {PENS["eye"]}/><path d="{quarters}" fill="{INK}"/>'
        )

    def label(self, point: Point, text: str, shift_mm: float) -> None:
        """Text centred above the point, or below it if the shift is negative. It moves on to clear other labels."""
        (x, y), half_width = self._paper(point), text_width(text) / 2
        x, y = min(max(x, half_width), self.width - half_width), y - shift_mm
        for _attempt in range(3):
            if all(abs(x - a) > half_width + half or abs(y - b) >= TEXT_MM for a, b, half in self._labels):
                break
            y -= math.copysign(TEXT_MM + 0.05, shift_mm)
        self._labels.append((x, y, half_width))
        left, right, top, bottom = x - half_width, x + half_width, y - TEXT_MM / 2, y + TEXT_MM / 2
        self._path([[(left, top), (right, top), (right, bottom), (left, bottom)]], "halo", closed=True)
        self._text(x, y, text, INK)

    def key(self, entries: Iterable[tuple[str, str]]) -> None:
        """Pens with their meanings, in a row above the view."""
        x = MARGIN_MM + 5
        for pen, meaning in entries:
            self._path([[(x, 1), (x + 3, 1), (x + 3, 3), (x, 3)]], pen, closed=True)
            self._text(x + 4.2, 2, meaning, INK, "start")
            x += 8 + text_width(meaning)
        self.width = max(self.width, x)

    def _text(self, x: float, y: float, text: str, colour: str, anchor: str = "middle") -> None:
        self._shapes.append(
            f'<text x="{x:.2f}" y="{y + TEXT_MM / 3:.2f}" fill="{colour}" text-anchor="{anchor}">{escape(text)}</text>'
        )

    def _rulers(self, horizontal: str, vertical: str) -> None:
        step = round_up(self.scale * 0.008, (1, 2, 5))
        left, bottom = MARGIN_MM - 2.5, self.height - 5.5
        xs, ys = (
            [index * step for index in range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)]
            for low, high in (self.across, self.up)
        )
        (x0, y0), (x1, y1) = (self._paper(corner) for corner in zip(self.across, self.up, strict=True))
        ticks = [[(x0, bottom), (x1, bottom)], [(left, y0), (left, y1)]]
        for number in xs:
            x = self._paper((number, 0))[0]
            ticks.append([(x, bottom), (x, bottom + 1)])
            self._text(x, bottom + 2.8, exact(number), MUTED)
        for number in ys:
            y = self._paper((0, number))[1]
            ticks.append([(left - 1, y), (left, y)])
            self._text(left - 1.4, y, exact(number), MUTED, "end")
        self._path(ticks, "thin")
        self._text(max(x0, x1) + 2, bottom, f"{horizontal}, m", MUTED, "start")
        self._text(left, y1 - 3, f"{vertical}, m", MUTED)

    def svg(self, horizontal: str, vertical: str, title: str) -> SafeString:
        """The finished view, with rulers along the two named axes."""
        self._rulers(horizontal, vertical)
        return svg_element(self.width, self.height, title, self._shapes)


def text_width(text: str) -> float:
    """An estimate, in millimetres."""
    return TEXT_MM * sum(0.5 if character.isascii() else 1 for character in text)


def svg_element(width: float, height: float, title: str, shapes: Iterable[str]) -> SafeString:
    size = f'width="{width:.2f}mm" height="{height:.2f}mm" viewBox="0 0 {width:.2f} {height:.2f}"'
    font = f'font-size="{TEXT_MM}" font-family="Book Latin, Book Chinese, sans-serif"'
    opening = f'<svg xmlns="http://www.w3.org/2000/svg" role="img" aria-label="{escape(title)}" {size} {font}>'
    return SafeString(opening + "".join(shapes) + "</svg>")
