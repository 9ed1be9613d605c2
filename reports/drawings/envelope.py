"""An envelope as charts: one for each zone, with a line for each reach and the governing check's number on it."""

import math

from django.utils.safestring import SafeString

from reports.drawings.canvas import INK, svg_element, text_width
from reports.drawings.plot import LINES, Axis, pen, text
from reports.figures import exact
from reports.margins import limit_numbers, reach_name, stretches
from reports.words import _
from rules_core.design.margins.answers import Envelope, Limit, RouteEnvelope
from rules_core.design.margins.trials import LOWEST_CENTRE_M

WIDTH_MM, HEIGHT_MM = 84.0, 74.0
LEFT_MM, RIGHT_MM, TOP_MM, BOTTOM_MM = 8.0, 5.0, 12.0, 10.0
MARK_MM = 1.7


def envelope_charts(envelope: Envelope, language: str) -> list[tuple[str, SafeString]]:
    """Each with its title. They share their axes, so that the zones can be compared."""
    points = [point for route in envelope.routes for point in route.edge]
    across = Axis([0, *(point.mass_t for point in points)], LEFT_MM, WIDTH_MM - RIGHT_MM, 7)
    up = Axis([0, *(point.centre_height_m for point in points)], HEIGHT_MM - BOTTOM_MM, TOP_MM, 8)
    numbers, charts = limit_numbers(envelope), []
    for zone in dict.fromkeys(route.zone for route in envelope.routes) if points else ():
        routes = [route for route in envelope.routes if route.zone == zone]
        shapes = [*_frame(across, up, language), *_key(routes, language)]
        shapes += [_region(route, index, across, up) for index, route in enumerate(routes) if route.edge]
        shapes += _marks(routes, numbers, across, up)
        if not any(route.edge for route in routes):
            shapes.append(text(WIDTH_MM / 2, HEIGHT_MM / 2, _("Nothing is permitted")[language], "middle", INK))
        title = _("Zone {zone}").format(zone=zone)[language]
        charts.append((title, svg_element(WIDTH_MM, HEIGHT_MM, title, shapes)))
    return charts


def _frame(across: Axis, up: Axis, language: str) -> list[str]:
    grid = [f"M{across(x):.2f} {up.start}V{up.end}" for x in across.ticks]
    grid += [f"M{across.start} {up(y):.2f}H{across.end}" for y in up.ticks]
    return [
        f'<path d="{"".join(grid)}" stroke="#dde3e9" stroke-width="0.15"/>',
        f'<path d="M{across.start} {up.end}V{up.start}H{across.end}" fill="none" stroke="{INK}" stroke-width="0.2"/>',
        *(text(across(x), up.start + 3.6, exact(x), "middle") for x in across.ticks),
        *(text(across.start - 1.2, up(y) + 0.8, exact(y), "end") for y in up.ticks),
        text(across.end, up.start + 7.5, _("Mass of the cargo (t)")[language], "end"),
        text(1, up.end - 2.8, _("Height of its centre above the deck (m)")[language], "start"),
    ]


def _key(routes: list[RouteEnvelope], language: str) -> list[str]:
    shapes, x = [], 1.0
    for index, route in enumerate(routes):
        name = reach_name(route)[language]
        shapes += [f'<path d="M{x:.2f} 2.6h6" {pen(index)}/>', text(x + 7, 3.4, name, "start", INK)]
        x += 11 + text_width(name)
    return shapes


def _region(route: RouteEnvelope, index: int, across: Axis, up: Axis) -> str:
    top = [(point.mass_t, point.centre_height_m) for point in route.edge]
    corners = [(top[0][0], LOWEST_CENTRE_M), *top, (top[-1][0], LOWEST_CENTRE_M)]
    edge = corners if route.lighter else corners[1:]  # Where the search begins is no limit.

    def path(points: list[tuple[float, float]]) -> str:
        return "M" + "L".join(f"{across(mass):.2f} {up(height):.2f}" for mass, height in points)

    return f'<path d="{path(corners)}" fill="#17567f" fill-opacity="0.06"/><path d="{path(edge)}" {pen(index)}/>'


def _marks(routes: list[RouteEnvelope], numbers: dict[str, int], across: Axis, up: Axis) -> list[str]:
    """A mark that would cover another tries further along its stretch. The table has those that find no room."""
    placed: list[tuple[float, float]] = []
    shapes: list[str] = []
    for index, route in enumerate(routes):
        for limit, places in _places(route):
            if any(_shares_edge(earlier, limit, *places[0]) for earlier in routes[:index]):
                continue
            on_paper = [(across(mass), up(height)) for mass, height in places]
            clear = [at for at in on_paper if all(math.dist(at, other) > 2.1 * MARK_MM for other in placed)]
            if limit and clear:
                placed.append(clear[0])
                (x, y), colour = clear[0], LINES[index][0]
                outline = f'fill="#fff" stroke="{colour}" stroke-width="0.3"'
                ring = f'<circle cx="{x:.2f}" cy="{y:.2f}" r="{MARK_MM}" {outline}/>'
                shapes.append(ring + text(x, y + 0.85, str(numbers[limit.id]), "middle", colour))
    return shapes


def _shares_edge(route: RouteEnvelope, limit: Limit | None, mass: float, height: float) -> bool:
    """Whether that route's line runs here too, under the same check, so that its mark will do."""
    if route.edge and (mass, limit) in ((route.edge[0].mass_t, route.lighter), (route.edge[-1].mass_t, route.heavier)):
        return True
    is_alike = any(each == limit and low <= mass <= high for each, low, high in stretches(route))
    return is_alike and math.isclose(route.height_at(mass) or 0, height, rel_tol=0.02)


def _places(route: RouteEnvelope) -> list[tuple[Limit | None, list[tuple[float, float]]]]:
    if not route.edge:
        return []
    shares, found = (0.5, 0.3, 0.7, 0.15, 0.85), []
    for limit, low, high in stretches(route):
        masses = [low + share * (high - low) for share in shares]
        found.append((limit, [(mass, route.height_at(mass) or 0) for mass in masses]))
    for limit, end in (route.lighter, route.edge[0]), (route.heavier, route.edge[-1]):
        rise = end.centre_height_m - LOWEST_CENTRE_M
        found.append((limit, [(end.mass_t, LOWEST_CENTRE_M + share * rise) for share in shares]))
    return found
