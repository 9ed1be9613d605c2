"""The whole ship with all her cargo."""

from collections.abc import Callable
from typing import Any

from reports.blocks import Figure
from reports.drawings.canvas import WIDEST_MM, bounds, scale_for
from reports.drawings.surface import Span, Surface
from reports.drawings.units import draw_unit
from reports.drawings.views import PLAN, PROFILE, SECTION, VIEWS, View, draw_cargo
from reports.report import Report
from reports.words import _
from rules_core.plan.vessel import Box, Windage
from rules_core.text import sentences


def stowage_figure(report: Report) -> Figure | None:
    if (spans := stowage_spans(report)) is None:
        return None
    return ship_figure(report, spans, draw_ship, 70)


def ship_figure(
    report: Report[Any], spans: list[Span], draw: Callable[[Any, Surface, View], None], section_mm: float
) -> Figure:
    """Her three views. The section is at most `section_mm` high."""
    xs, ys, zs = spans
    lengthwise = scale_for((xs, WIDEST_MM), (ys, 75), (zs, 75))
    afloat = condition_afloat(report)
    views = []
    for view in VIEWS:
        canvas = view.canvas(report, spans, scale_for((ys, 130), (zs, section_mm)) if view == SECTION else lengthwise)
        draw(report, canvas, view)
        views.append(view.finish(report, canvas))
    notes = [_("Dashed boxes are tanks.")] if report.plan.vessel.tanks else []
    notes += [_('The waterline is that of "{name}", upright.').format(name=afloat)] if afloat else []
    return Figure("", views, report.say(sentences(notes)), is_to_scale=True)


def stowage_spans(report: Report) -> list[Span] | None:
    outlines, plan = report.result.outlines, report.plan
    if outlines is None:
        return None
    carried: list[Box] = [*plan.cargo, *plan.units]
    sides: list[Box | Windage] = [*carried, *plan.vessel.windage]
    xs = bounds([*(x for x, _z in outlines.profile), *(x for box in sides for x in box.x_m or ())])
    ys = bounds([*(y for y, _z in outlines.section), *(y for box in carried for y in box.y_m or ())])
    zs = bounds([*(z for _x, z in outlines.profile), *(z for box in sides for z in box.z_m or ())])
    return [xs, ys, zs]


def condition_afloat(report: Report[Any]) -> str | None:
    """The condition whose waterline is drawn."""
    return next((c.name for c in report.plan.conditions if report.step("draught", c.name) is not None), None)


def draw_ship(report: Report, canvas: Surface, view: View) -> None:
    vessel = report.plan.vessel
    for tank in vessel.tanks:
        view.box(canvas, tank, "tank")
    for house in vessel.windage:
        if view == PROFILE and house.x_m and house.z_m:
            canvas.box(house.x_m, house.z_m, "house")
    for unit in report.plan.units:
        draw_unit(canvas, view, unit)
    for item in report.plan.cargo:
        draw_cargo(canvas, view, item)
    for item in report.plan.cargo:
        across = item.y_m if view == SECTION else item.x_m
        if view != PLAN and across and item.z_m:
            canvas.label((sum(across) / 2, item.z_m[1]), item.name, 2)
    if view != PLAN and (afloat := condition_afloat(report)):
        _draw_waterline(report, canvas, view, afloat)


def _draw_waterline(report: Report, canvas: Surface, view: View, condition: str) -> None:
    if view == SECTION:
        ends, ids = canvas.across, ("draught", "draught")
    else:
        ends, ids = (0, report.plan.vessel.length_m or 0), ("draught_aft", "draught_fore")
    canvas.lines([[(end, report.number(id, condition) or 0) for end, id in zip(ends, ids, strict=True)]], "water")
