"""One view in a DXF file's model space. Callers draw in metres; the file is in millimetres, full size."""

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import Any

from ezdxf.enums import TextEntityAlignment
from ezdxf.layouts.layout import Layout

from reports.drawings.canvas import TEXT_MM, text_width
from reports.drawings.surface import Point, Span, Surface
from reports.dxf.styles import STYLE, dimension_style, layer_of

MM = 1000
ROW_MM = 7.0  # Of paper, from one chain of dimensions to the next.


class Pen:
    """Draws in a layout's own coordinates, with lettering and dashes sized for plotting at a scale."""

    def __init__(self, layout: Layout, language: str, scale: float, renamed: dict[str, str]) -> None:
        self.layout, self.language, self.scale, self._renamed = layout, language, scale, renamed

    def on(self, pen: str) -> dict[str, Any]:
        return {"layer": layer_of(self.layout.doc, self._renamed.get(pen, pen), self.language), "ltscale": self.scale}

    def line(self, points: Iterable[Point], pen: str, closed: bool = False) -> None:
        self.layout.add_lwpolyline(points, close=closed, dxfattribs=self.on(pen))

    def write(self, at: Point, words: str, align: str = "MIDDLE_LEFT", size: float = 1, pen: str = "text") -> None:
        # AutoCAD reads %%, ^ and \U+ as codes, and SimSun has no minus sign.
        plain = words.replace("−", "-").replace("%%", "%％").replace("^", "＾").replace("\\", "＼")
        height, attributes = 0.8 * size * TEXT_MM * self.scale, self.on(pen) | {"style": STYLE}
        text = self.layout.add_text(plain, height=height, dxfattribs=attributes)
        text.set_placement(at, align=TextEntityAlignment[align])


class ModelView(Surface):
    """`corner` is where the view's lower left corner lies."""

    def __init__(self, pen: Pen, across: Span, up: Span, corner: Point, mirrored: bool) -> None:
        super().__init__(across, up, pen.scale, mirrored)
        self._pen, self._corner = pen, corner
        self._labels: list[tuple[float, float, float]] = []

    def at(self, point: Point, right_mm: float = 0, up_mm: float = 0) -> Point:
        """A point of the ship, moved by millimetres of paper."""
        along = self.across[1] - point[0] if self.mirrored else point[0] - self.across[0]
        x, y = self._corner[0] + MM * along, self._corner[1] + MM * (point[1] - self.up[0])
        return round(x + right_mm * self.scale, 4), round(y + up_mm * self.scale, 4)

    def lines(self, runs: Iterable[Sequence[Point]], pen: str, closed: bool = False) -> None:
        for run in filter(None, runs):
            self._pen.line(map(self.at, run), pen, closed)

    def marks(self, points: Iterable[Point], pen: str, size_mm: float = 1.2) -> None:
        r = size_mm / 2
        for point in dict.fromkeys(points):
            if pen == "eye":
                self._pen.layout.add_circle(self.at(point), r * self.scale, self._pen.on(pen))
            else:
                self._pen.line([self.at(point, *to) for to in ((-r, -r), (r, -r), (r, r), (-r, r))], pen, closed=True)

    def centre_of_gravity(self, point: Point) -> None:
        self._pen.layout.add_circle(self.at(point), 1.3 * self.scale, self._pen.on("gravity"))
        for right, up in (2, 0), (0, 2):
            self._pen.line([self.at(point, -right, -up), self.at(point, right, up)], "gravity")

    def label(self, point: Point, text: str, shift_mm: float) -> None:
        """It moves on to clear other labels."""
        (x, y), half, line = self.at(point, 0, shift_mm), 0.7 * text_width(text) * self.scale, TEXT_MM * self.scale
        for _attempt in range(3):
            if all(abs(x - a) > half + other or abs(y - b) >= line for a, b, other in self._labels):
                break
            y += math.copysign(1.1 * line, shift_mm)
        self._labels.append((x, y, half))
        self._pen.write((x, y), text, "MIDDLE_CENTER")

    def dimension(self, positions: Sequence[float], row: int, *, is_upright: bool) -> None:
        """A chain of real dimensions, below the view or to its left."""
        left, away = self.across[self.mirrored], -ROW_MM * (row + 1.7)
        points = [(left, each) if is_upright else (each, self.up[0]) for each in positions]
        style = dimension_style(self._pen.layout.doc, self.scale)
        for first, second in pairwise(points):
            start, end = sorted([self.at(first), self.at(second)])
            base = self.at(first, away, 0) if is_upright else self.at(first, 0, away)
            self._pen.layout.add_linear_dim(
                base, start, end, angle=90 * is_upright, dimstyle=style, dxfattribs=self._pen.on("dimensions")
            ).render()

    def number_frames(self, spacing: float, zero: float) -> None:
        every = next((step for step in (1, 2, 5, 10, 20, 50) if step * spacing * MM / self.scale > 9), 100)
        for frame in range(math.ceil((self.across[0] - zero) / spacing), int((self.across[1] - zero) // spacing) + 1):
            foot = zero + frame * spacing, self.up[0]
            self._pen.line([self.at(foot, 0, -3), self.at(foot, 0, -3.7 if frame % every else -4.5)], "frames")
            if not frame % every:
                self._pen.write(self.at(foot, 0, -6), f"#{frame}", "MIDDLE_CENTER", 0.8, "frames")
