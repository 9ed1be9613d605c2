"""Container rows and vehicles, with the points at which they are secured."""

from itertools import pairwise, product

from reports.blocks import Figure
from reports.drawings.canvas import WIDEST_MM, Canvas, bounds, scale_for
from reports.drawings.surface import Point, Surface
from reports.drawings.views import PLAN, SECTION, View, draw_cargo
from reports.report import Report
from reports.words import _
from rules_core.assess.inland.units import Stacks, footprint, stacks_of
from rules_core.plan.securing import CONTAINER_WIDTH_M, ContainerRow, Unit
from rules_core.working.values import numbers


def draw_unit(canvas: Surface, view: View, unit: Unit) -> None:
    stacks = stacks_of(unit) if isinstance(unit, ContainerRow) else None
    if not (isinstance(unit, ContainerRow) and isinstance(stacks, Stacks) and unit.x_m):
        return view.box(canvas, unit, "house")
    sides = [(y - CONTAINER_WIDTH_M / 2, y + CONTAINER_WIDTH_M / 2) for y in numbers(stacks.ys)]
    feet = numbers(stacks.feet)
    extents = [unit.x_m], sides, list(pairwise(feet))
    for across, up in product(extents[view.across], extents[view.up]):
        canvas.box(across, up, "base")
    return canvas.lines(dict.fromkeys((view.point(a), view.point(b)) for a, b in _lashings(unit)), "tipping")


def _lashings(row: ContainerRow) -> list[tuple[tuple[float, float, float], tuple[float, float, float]]]:
    """Each from its foot to its head."""
    run, rise = row.lashing_run_m, row.lashing_height_m
    if not (row.method == "cross_lashings" and run and rise and row.x_m and row.y_m and row.z_m):
        return []
    z, feet = row.z_m[0], zip(row.y_m, (run, -run), strict=True)
    return [((x, y, z), (x, y + inward, z + rise)) for x, (y, inward) in product(row.x_m, feet)]


def points_figure(report: Report) -> Figure | None:
    outlines, plan = report.result.outlines, report.plan
    if outlines is None:
        return None
    xs, ys = (bounds(point[axis] for point in outlines.deck) for axis in (0, 1))
    canvas = PLAN.canvas(report, [xs, ys], scale_for((xs, WIDEST_MM), (ys, 120)))
    for item in plan.cargo:
        draw_cargo(canvas, PLAN, item)
    eyes: list[Point] = list(product(plan.securing.deck_points_x_m or [], plan.securing.deck_points_y_m or []))
    for unit in plan.units:
        draw_unit(canvas, PLAN, unit)
    for row in plan.container_rows:
        if isinstance(feet := footprint(row), tuple):
            canvas.marks(((x, y) for x, y, _z in feet[0]), "pier", 0.8)
        eyes += [PLAN.point(foot) for foot, _head in _lashings(row)]
    canvas.marks(eyes, "eye", 1.1)
    for unit in plan.units:
        if unit.x_m and unit.y_m:
            canvas.label((sum(unit.x_m) / 2, sum(unit.y_m) / 2), unit.name, 0)
    note = _("Filled marks are container sockets, and open marks are lashing points.")
    return Figure("", [PLAN.finish(report, canvas)], report.say(note), is_to_scale=True)


def row_figure(report: Report, row: ContainerRow) -> Figure | None:
    if not (row.x_m and row.y_m and row.z_m):
        return None
    ys, zs = bounds([*row.y_m, 0]), bounds(row.z_m)
    canvas = Canvas(ys, zs, scale_for((ys, 130), (zs, 55)), mirrored=True)
    draw_unit(canvas, SECTION, row)
    return Figure("", [SECTION.finish(report, canvas)], is_to_scale=True)
