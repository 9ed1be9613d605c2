"""One cargo item close up, with its piers and lashings named."""

from reports.blocks import Figure
from reports.drawings.canvas import WIDEST_MM, bounds, scale_for
from reports.drawings.surface import Span, Surface
from reports.drawings.views import PLAN, PROFILE, SECTION, VIEWS, View, draw_cargo, support_points
from reports.report import Report
from reports.words import _
from rules_core.plan.cargo import Cargo, CustomSupport, Piers

BORDER_M = 1.0


def securing_figure(report: Report, item: Cargo) -> Figure | None:
    if (spans := securing_spans(report, item)) is None:
        return None
    xs, ys, zs = spans
    lengthwise = scale_for((xs, WIDEST_MM), (ys, 95), (zs, 70))
    views = []
    for view in VIEWS:
        canvas = view.canvas(report, spans, scale_for((ys, 150), (zs, 72)) if view == SECTION else lengthwise)
        draw_cargo(canvas, view, item)
        name_lashings(canvas, view, item)
        name_supports(canvas, view, item)
        views.append(view.finish(report, canvas))
    note = _(
        "Solid blue lashings are against sliding, dashed red ones against tipping. Black marks are piers, at a "
        "nominal size; the quartered circle is the centre of gravity. The hull is shown only around the cargo."
    )
    return Figure("", views, report.say(note), is_to_scale=True)


def securing_spans(report: Report, item: Cargo) -> list[Span] | None:
    if not (item.x_m and item.y_m and item.z_m):
        return None
    ends = [point for each in item.lashings or [] for point in (each.cargo_point_m, each.deck_point_m) if point]
    feet, section = support_points(item), report.result.outlines.section if report.result.outlines else []
    aft, fore = bounds([*item.x_m, *(point[0] for point in (*ends, *feet))])
    xs = aft - BORDER_M, fore + BORDER_M
    ys = bounds([*item.y_m, *(point[1] for point in (*ends, *feet)), *(y for y, _z in section)])
    zs = bounds([0, *item.z_m, *(point[2] for point in ends), *(z for _y, z in section)])
    return [xs, ys, zs]


def name_lashings(canvas: Surface, view: View, item: Cargo) -> None:
    if view != PLAN or not item.y_m:
        return
    mid_breadth = sum(item.y_m) / 2
    for lashing in item.lashings or []:
        if point := lashing.deck_point_m:
            canvas.label(point[:2], lashing.name, 2.8 if point[1] >= mid_breadth else -2.8)


def name_supports(canvas: Surface, view: View, item: Cargo) -> None:
    support = item.support
    if view != PROFILE or support is None or support.deck_z_m is None:
        return
    if isinstance(support, Piers):
        for row, x in enumerate(sorted(support.x_m or []), start=1):
            canvas.label((x, support.deck_z_m), str(row), -2.4)
    if isinstance(support, CustomSupport):
        for point in support.points:
            if point.x_m is not None:
                canvas.label((point.x_m, support.deck_z_m), point.name, -2.4)
