"""The three views, and how the hull and a cargo item are drawn in any of them."""

from dataclasses import dataclass
from itertools import product

from django.utils.safestring import SafeString

from reports.drawings.canvas import Canvas
from reports.drawings.surface import Point, Span, Surface
from reports.report import Report
from reports.words import _
from rules_core.plan.cargo import Cargo, CustomSupport, StripBase
from rules_core.plan.vessel import Box
from rules_core.text import Text

X, Y, Z = range(3)
PIER_HALF_WIDTH_M = 0.2  # A plan gives no size for its piers, so they are drawn at a nominal one.


@dataclass(frozen=True)
class View:
    title: Text
    across: int
    up: int
    outline: str

    def canvas(self, report: Report, spans: list[Span], scale: float) -> Canvas:
        """A canvas over the spans in x, y and z, with the hull on it."""
        canvas = Canvas(spans[self.across], spans[self.up], scale, mirrored=self.across == Y)
        self.draw_hull(report, canvas)
        return canvas

    def draw_hull(self, report: Report, canvas: Surface) -> None:
        if report.result.outlines:
            canvas.outline(getattr(report.result.outlines, self.outline), "hull")

    def point(self, point: tuple[float, float, float]) -> Point:
        return point[self.across], point[self.up]

    def box(self, canvas: Surface, box: Box, pen: str) -> None:
        extents = box.x_m, box.y_m, box.z_m
        if (across := extents[self.across]) and (up := extents[self.up]):
            canvas.box(across, up, pen)

    def draw_centreline(self, canvas: Surface) -> None:
        if Y in (self.across, self.up):
            line = [(0, end) for end in canvas.up] if self.across == Y else [(end, 0) for end in canvas.across]
            canvas.lines([line], "centre")

    def finish(self, report: Report, canvas: Canvas) -> tuple[str, SafeString]:
        self.draw_centreline(canvas)
        title = report.say(self.title)
        return f"{title}  1:{canvas.scale:g}", canvas.svg("xyz"[self.across], "xyz"[self.up], title)


PROFILE = View(_("Profile, from starboard"), X, Z, "profile")
PLAN = View(_("Plan view"), X, Y, "deck")
SECTION = View(_("Section, looking forward"), Y, Z, "section")
VIEWS = PROFILE, PLAN, SECTION


def support_points(item: Cargo) -> list[Point]:
    if isinstance(item.support, CustomSupport):
        return [(p.x_m, p.y_m) for p in item.support.points if p.x_m is not None and p.y_m is not None]
    return list(product(item.support.x_m or [], item.support.y_m or [])) if item.support else []


def draw_cargo(canvas: Surface, view: View, item: Cargo, *, is_lashed: bool = True) -> None:
    """The item with its support, its lashings and its centre of gravity."""
    view.box(canvas, item, "cargo")
    _draw_support(canvas, view, item)
    ends = [(each.purpose, each.cargo_point_m, each.deck_point_m) for each in item.lashings or [] if is_lashed]
    runs = [(purpose or "sliding", view.point(a), view.point(b)) for purpose, a, b in ends if a and b]
    for pen in ("sliding", "tipping"):
        canvas.lines(dict.fromkeys((a, b) for purpose, a, b in runs if purpose == pen), pen)
    canvas.marks((b for _purpose, _a, b in runs), "eye", 0.9)
    if item.cog_m:
        canvas.centre_of_gravity(view.point(item.cog_m))


def _draw_support(canvas: Surface, view: View, item: Cargo) -> None:
    support, points = item.support, support_points(item)
    if support is None or not points:
        return
    heights = (support.deck_z_m, item.z_m[0]) if support.deck_z_m is not None and item.z_m else None
    if isinstance(support, StripBase):
        extents = support.x_m, support.y_m, heights
        if (across := extents[view.across]) and (up := extents[view.up]):
            canvas.box(across, up, "base")
    elif view == PLAN:
        canvas.marks(points, "pier", max(2000 * PIER_HALF_WIDTH_M / canvas.scale, 0.8))
    elif heights:
        for at in {point[view.across] for point in points}:
            canvas.box((at - PIER_HALF_WIDTH_M, at + PIER_HALF_WIDTH_M), heights, "pier")
