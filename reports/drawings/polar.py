"""Values against the waves' heading, drawn round the ship with her bow upward."""

import math
from collections.abc import Sequence

from django.utils.safestring import SafeString

from reports.drawings.canvas import INK, round_up, svg_element
from reports.drawings.plot import WIDTH_MM, pen, text
from reports.figures import exact, unit_sign
from reports.report import Report
from rules_core.text import Text
from rules_core.working.result import Curve

RADIUS_MM = 27.0
CENTRE_Y_MM = 38.0
LINE_MM = 3.5


def polar_plots(report: Report, curve: Curve, groups: Sequence[tuple[Text, Sequence[str]]]) -> SafeString:
    """Side by side, one for each group of symbols. A value lies on the side from which its waves come."""
    shapes = []
    for index, (title, symbols) in enumerate(groups):
        shapes += _polar(report, curve, title, symbols, WIDTH_MM * (index + 0.5) / len(groups))
    height = CENTRE_Y_MM + RADIUS_MM + 7 + LINE_MM * max(len(symbols) for _title, symbols in groups)
    return svg_element(WIDTH_MM, height, report.say(curve.x.title), shapes)


def _polar(report: Report, curve: Curve, title: Text, symbols: Sequence[str], x: float) -> list[str]:
    shown = [series for symbol in symbols for series in curve.ys if series.symbol == symbol]
    greatest = max(1e-3, *(value for series in shown for value in series.values))
    step = round_up(greatest / 4, (1, 2, 2.5, 5))
    rings = math.ceil(greatest / step - 1e-9)

    def at(heading: float, share: float) -> tuple[float, float]:
        angle = math.radians(heading)
        return x + RADIUS_MM * share * math.sin(angle), CENTRE_Y_MM + RADIUS_MM * share * math.cos(angle)

    def point(heading: float, share: float) -> str:
        return "{:.2f} {:.2f}".format(*at(heading, share))

    grid = 'fill="none" stroke="#cfd7df" stroke-width="0.15"'
    spokes = "".join(f"M{point(heading, 0)}L{point(heading, 1)}" for heading in range(0, 360, 30))
    shapes = [
        text(x, 3, f"{report.say(title)} ({unit_sign(shown[0].unit)})", "middle", INK),
        f'<path d="{spokes}" {grid}/>',
    ]
    for ring in range(1, rings + 1):
        radius = RADIUS_MM * ring / rings
        shapes.append(f'<circle cx="{x:.2f}" cy="{CENTRE_Y_MM}" r="{radius:.2f}" {grid}/>')
        shapes.append(text(x + 0.6, CENTRE_Y_MM - radius + 2.4, exact(ring * step), "start"))
    for heading in range(0, 360, 30):
        across, down = at(heading, 1.13)
        shapes.append(text(across, down + 0.8, f"{heading}°", "middle"))
    for index, series in enumerate(shown):
        points = (
            point(heading, value / (rings * step)) for heading, value in zip(curve.x.values, series.values, strict=True)
        )
        y = CENTRE_Y_MM + RADIUS_MM + 9 + LINE_MM * index
        shapes.append(f'<path d="M{"L".join(points)}ZM{x - 20:.2f} {y - 0.8:.2f}h7" {pen(index)}/>')
        shapes.append(text(x - 12, y, report.say(series.title), "start", INK))
    return shapes
