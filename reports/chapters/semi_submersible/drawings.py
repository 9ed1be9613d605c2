"""The stowage, the cribbing and the seafastening, drawn to scale."""

import numpy as np

from reports.blocks import Block, Chapter, Figure
from reports.chapters.semi_submersible.tables import Manual, chapter_of
from reports.drawings.canvas import WIDEST_MM, Canvas, bounds, scale_for
from reports.drawings.stowage import condition_afloat, ship_figure
from reports.drawings.surface import Span, Surface
from reports.drawings.views import PLAN, PROFILE, View
from reports.words import _
from rules_core.plan.semi_submersible.cargo import SeaCargo

BANDS = 5
OUTWARD = {"port": (0, 1), "starboard": (0, -1), "forward": (1, 0), "aft": (-1, 0)}
LEAST_STOPPER_M = 0.5  # One whose size the plan does not give is drawn this long.


def chapter(report: Manual) -> Chapter:
    items = [(item.name, _securing(report, item)) for item in report.plan.cargo]
    return chapter_of(report, _("Stowage and seafastening arrangement"), (_("Stowage"), _stowage(report)), *items)


def _stowage(report: Manual) -> list[Block]:
    spans = stowage_spans(report)
    return [ship_figure(report, spans, draw_ship, 80)] if spans else []


def stowage_spans(report: Manual) -> list[Span] | None:
    outlines, plan = report.result.outlines, report.plan
    if outlines is None:
        return None
    boxes = [*plan.cargo, *plan.vessel.casings]
    xs = bounds(
        [*(x for x, _z in outlines.profile), *(x for box in boxes + plan.vessel.windage for x in box.x_m or ())]
    )
    ys = bounds([*(y for y, _z in outlines.section), *(y for box in boxes for y in box.y_m or ())])
    zs = bounds(
        [*(z for _x, z in outlines.profile), *(z for box in boxes + plan.vessel.windage for z in box.z_m or ())]
    )
    return [xs, ys, zs]


def draw_ship(report: Manual, canvas: Surface, view: View) -> None:
    vessel = report.plan.vessel
    for tank in vessel.tanks:
        view.box(canvas, tank, "tank")
    for casing in vessel.casings:
        view.box(canvas, casing, "house")
    for house in vessel.windage:
        if view == PROFILE and house.x_m and house.z_m:
            canvas.box(house.x_m, house.z_m, "house")
    for item in report.plan.cargo:
        for box in item, *item.buoyancy:
            view.box(canvas, box, "cargo")
        _draw_braces(canvas, view, item)
        if item.cog_m:
            canvas.centre_of_gravity(view.point(item.cog_m))
        if view == PROFILE and item.x_m and item.z_m:
            canvas.label((sum(item.x_m) / 2, item.z_m[1]), item.name, 2)
    if view == PROFILE and (afloat := condition_afloat(report)):
        ends = zip((0, vessel.length_m), ("draught_aft", "draught_fore"), strict=True)
        canvas.lines([[(x, report.number(id, afloat) or 0) for x, id in ends]], "water")


def _draw_braces(canvas: Surface, view: View, item: SeaCargo) -> None:
    for row in item.braces:
        ends = [
            [view.point((x, y, end[2])) for x, y in row.places(*end[:2])]
            for end in (row.cargo_point_m, row.deck_point_m)
        ]
        canvas.lines(dict.fromkeys(zip(*ends, strict=True)), "tipping")


def _blocks(item: SeaCargo) -> list[list[tuple[float, float]]]:
    return [[(x, y) for x, y in block] for row in item.cribbing.blocks for block in row.corners.tolist()]


def cribbing_spans(item: SeaCargo) -> list[Span]:
    points = [corner for block in _blocks(item) for corner in block]
    points += [(x, y) for row in item.braces for x, y in row.places(*row.deck_point_m[:2]).tolist()]
    spans = []
    for numbers, extent in zip(zip(*points, strict=True), (item.x_m, item.y_m), strict=True):
        low, high = bounds([*numbers, *(extent or ())])
        spans.append((low - 2, high + 2))
    return spans


def _under(report: Manual, item: SeaCargo) -> Canvas:
    """The deck under the item, with its outline."""
    spans = cribbing_spans(item)
    canvas = Canvas(spans[0], spans[1], scale_for((spans[0], WIDEST_MM), (spans[1], 120)))
    PLAN.box(canvas, item, "house")
    return canvas


def _securing(report: Manual, item: SeaCargo) -> list[Block]:
    if not item.cribbing.blocks:
        return []
    canvas = _under(report, item)
    draw_seafastening(canvas, item)
    note = _("Grey: cribbing. Blue: stoppers. Red and dashed: braces.")
    return [Figure("", [PLAN.finish(report, canvas)], report.say(note), is_to_scale=True)]


def draw_seafastening(canvas: Surface, item: SeaCargo) -> None:
    canvas.lines(_blocks(item), "base", closed=True)
    for row in item.stoppers:
        foot = np.multiply(OUTWARD[row.side], max((row.length_mm or 0) / 1000, LEAST_STOPPER_M))
        places = row.places(row.x_m, row.y_m)
        canvas.lines([[(x, y), (x + foot[0], y + foot[1])] for x, y in places.tolist()], "stopper")
    _draw_braces(canvas, PLAN, item)
    if item.cog_m:
        canvas.centre_of_gravity(PLAN.point(item.cog_m))


def pressure_map(report: Manual, item: SeaCargo) -> list[Block]:
    curve = report.curve("cribbing.map", subject=item.name)
    if curve is None:
        return []
    pressures = np.array(curve.ys[-1].values)
    edges = np.linspace(pressures.min(), max(pressures.max(), pressures.min() + 0.005), BANDS + 1)
    bands = np.digitize(pressures, edges[1:-1])
    canvas, blocks = _under(report, item), _blocks(item)
    for band in range(BANDS):
        canvas.lines(
            (block for block, its in zip(blocks, bands, strict=True) if its == band), f"band{band}", closed=True
        )
    canvas.key((f"band{band}", f"{edges[band]:.3f} – {edges[band + 1]:.3f}") for band in range(BANDS))
    caption = _("The greatest static and dynamic pressure on each block, in N/mm².")
    return [Figure("", [PLAN.finish(report, canvas)], report.say(caption))]
