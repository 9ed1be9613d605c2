"""A proposed plan drawn over the present one."""

from reports.blocks import Figure
from reports.drawings.canvas import Canvas, bounds, scale_for
from reports.drawings.views import PIER_HALF_WIDTH_M, PLAN, PROFILE, SECTION, View, draw_cargo, support_points
from reports.report import Report
from reports.words import _
from rules_core.plan.cargo import Cargo

BORDER_M = 2.0
WIDTH_MM = 170


def proposal_figure(proposed: Report, present: list[Cargo]) -> Figure | None:
    items = [*proposed.plan.cargo, *present]
    points = [point for item in items for point in _points(item)]
    if not points or proposed.result.outlines is None:
        return None
    section = proposed.result.outlines.section
    aft, fore = bounds(x for x, _y, _z in points)
    xs = aft - BORDER_M, fore + BORDER_M
    ys = bounds([*(y for _x, y, _z in points), *(y for y, _z in section)])
    zs = bounds([*(z for _x, _y, z in points), *(z for _y, z in section)])
    scale = scale_for((xs, WIDTH_MM), (ys, 105), (zs, 95))
    views = []
    for view in PLAN, SECTION, PROFILE:
        canvas = view.canvas(proposed, [xs, ys, zs], scale)
        for item in present:
            _draw_former(canvas, view, item)
        for item in proposed.plan.cargo:
            draw_cargo(canvas, view, item)
            for lashing in item.lashings or [] if view == PLAN else []:
                if point := lashing.deck_point_m:
                    canvas.label(point[:2], lashing.name, 2.8 if point[1] >= 0 else -2.8)
        views.append(view.finish(proposed, canvas))
    note = _(
        "The present plan is in pale violet, under the proposal. Solid blue lashings are against sliding, dashed red "
        "ones against tipping, and black marks are piers."
    )
    return Figure("", views, proposed.say(note), is_to_scale=True)


def _points(item: Cargo) -> list[tuple[float, float, float]]:
    corners = list(zip(item.x_m, item.y_m, item.z_m, strict=True)) if item.x_m and item.y_m and item.z_m else []
    ends = [point for each in item.lashings or [] for point in (each.cargo_point_m, each.deck_point_m) if point]
    return [*corners, *ends]


def _draw_former(canvas: Canvas, view: View, item: Cargo) -> None:
    view.box(canvas, item, "former")
    ends = [(each.cargo_point_m, each.deck_point_m) for each in item.lashings or []]
    canvas.lines(dict.fromkeys((view.point(a), view.point(b)) for a, b in ends if a and b), "former")
    if view == PLAN:
        canvas.marks(support_points(item), "former", max(2000 * PIER_HALF_WIDTH_M / canvas.scale, 0.8))
