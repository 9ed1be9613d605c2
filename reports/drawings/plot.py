"""A curve of the result, plotted."""

import math
from collections.abc import Iterable, Sequence
from html import escape

from django.utils.safestring import SafeString

from reports.drawings.canvas import INK, MUTED, TEXT_MM, round_up, svg_element, text_width
from reports.figures import exact, unit_sign
from reports.report import Report
from rules_core.working.result import Curve, Series

WIDTH_MM, HEIGHT_MM = 170.0, 58.0
LEFT_MM, RIGHT_MM, TOP_MM, BOTTOM_MM = 15.0, 4.0, 6.0, 9.0
# Dashes as well as colours, so that a black and white copy can be read.
LINES = (
    ("#17567f", "none"),
    ("#b3261e", "2 0.8"),
    ("#1b7343", "0.6 0.6"),
    ("#8f5b00", "3 0.7 0.6 0.7"),
    ("#5b4ba8", "4 1"),
    ("#1b2733", "1.2 0.6"),
)


class Axis:
    """Maps numbers to millimetres of paper, between round bounds."""

    def __init__(self, numbers: Sequence[float], start: float, end: float, ticks: int, tight: bool = False) -> None:
        low, high = min(numbers), max(numbers)
        step = round_up(max(high - low, 1e-3) / ticks, (1, 2, 5))
        first, last = math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9)
        self.low, self.high = (low, high) if tight and high > low else (first * step, max(last, first + 1) * step)
        self.ticks = [i * step for i in range(first, last + 2) if self.low - 1e-9 <= i * step <= self.high + 1e-9]
        self.start, self.end = start, end

    def __call__(self, number: float) -> float:
        return self.start + (self.end - self.start) * (number - self.low) / (self.high - self.low)


def plot(
    report: Report,
    curve: Curve,
    symbols: Sequence[str],
    title: str,
    marks: Iterable[tuple[float, str]] = (),
    height_mm: float = HEIGHT_MM,
) -> tuple[str, SafeString]:
    """A view for a Figure, of the series with these symbols. They share one axis. A mark is an x and its label."""
    shown = [series for series in curve.ys if series.symbol in symbols]
    legend, rows = _legend(report, shown)
    top, bottom = TOP_MM + 3.5 * (rows - 1), height_mm + 3.5 * (rows - 1) - BOTTOM_MM
    across = Axis(curve.x.values, LEFT_MM, WIDTH_MM - RIGHT_MM, 12, tight=True)
    up = Axis([0, *(value for series in shown for value in series.values)], bottom, top, 6)
    grid = [f"M{across(x):.2f} {top}V{bottom}" for x in across.ticks]
    grid += [f"M{LEFT_MM} {up(y):.2f}H{across.end}" for y in up.ticks]
    shapes = [
        f'<path d="{"".join(grid)}" stroke="#dde3e9" stroke-width="0.15"/>',
        f'<path d="M{LEFT_MM} {top}V{bottom}M{LEFT_MM} {up(0):.2f}H{across.end}" stroke="{INK}" stroke-width="0.2"/>',
        *(text(across(x), bottom + 3.2, exact(x), "middle") for x in across.ticks),
        *(text(LEFT_MM - 1.2, up(y) + 0.8, exact(y), "end") for y in up.ticks),
        text(across.end, bottom + 7, _named(report, curve.x), "end"),
        *legend,
    ]
    for index, series in enumerate(shown):
        points = (f"{across(x):.2f} {up(y):.2f}" for x, y in zip(curve.x.values, series.values, strict=True))
        shapes.append(f'<path d="M{"L".join(points)}" {pen(index)}/>')
    for index, (x, label) in enumerate(mark for mark in sorted(marks) if across.low <= mark[0] <= across.high):
        shapes.append(
            f'<path d="M{across(x):.2f} {top}V{bottom}" stroke="{MUTED}" stroke-width="0.2" stroke-dasharray="1 0.6"/>'
        )
        on_left = across(x) + text_width(label) > across.end
        anchor = "end" if on_left else "start"
        shapes.append(
            text(across(x) + (-0.8 if on_left else 0.8), max(up(0), top + 12) - 1.2 - 3 * index, label, anchor, INK)
        )
    return title, svg_element(WIDTH_MM, bottom + BOTTOM_MM, title, shapes)


def _legend(report: Report, shown: list[Series]) -> tuple[list[str], int]:
    shapes, x, row = [], LEFT_MM, 0
    for index, series in enumerate(shown):
        name = _named(report, series)
        if x > LEFT_MM and x + 8 + text_width(name) > WIDTH_MM:
            x, row = LEFT_MM, row + 1
        y = TEXT_MM + 3.5 * row
        shapes += [f'<path d="M{x:.2f} {y - 0.8:.2f}h7" {pen(index)}/>', text(x + 8, y, name, "start", INK)]
        x += 11 + text_width(name)
    return shapes, row + 1


def pen(index: int) -> str:
    colour, dashes = LINES[index % len(LINES)]
    return f'fill="none" stroke="{colour}" stroke-width="0.4" stroke-dasharray="{dashes}" stroke-linejoin="round"'


def _named(report: Report, series: Series) -> str:
    unit = unit_sign(series.unit)
    return f"{report.say(series.title)} ({unit})" if unit else report.say(series.title)


def text(x: float, y: float, words: str, anchor: str, colour: str = MUTED) -> str:
    return f'<text x="{x:.2f}" y="{y:.2f}" fill="{colour}" text-anchor="{anchor}">{escape(words)}</text>'
