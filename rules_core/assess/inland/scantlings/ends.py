"""What chapter 2 asks of floors outside the holds, and what it adds in the machinery space."""

from rules_core.assess.inland.scantlings import sizes
from rules_core.assess.inland.scantlings.bay import Bay
from rules_core.assess.inland.scantlings.hull import LENGTHWISE, metres, widest
from rules_core.assess.inland.scantlings.tally import counted, stated
from rules_core.plan.structure_members import Member
from rules_core.plan.structure_pieces import SAME_PLACE_M, Surface, holds
from rules_core.rules.inland_hull.scantlings import ends
from rules_core.text import _
from rules_core.working.values import Choice, Value

MAIN_FRAMES, WEB_FRAMES = Choice("main_frames", _("Main frames alone")), Choice("web_frames", _("With web frames"))


def general_floor(bay: Bay, member: Member) -> Value:
    hull, span = bay.hull, sizes.span(member)
    assert member.surface
    framing = WEB_FRAMES if bay.has_webs(_side(bay)) else MAIN_FRAMES
    low, high = member.across
    count = sum(low + SAME_PLACE_M < y < high - SAME_PLACE_M for y in bay.girder_lines(member.surface))
    factor = ends.floor_factor(
        LENGTHWISE if bay.framing("bottom") == LENGTHWISE else framing,
        Choice(str(count), _("Keelsons in the span: {count}").format(count=count)),
        metres(bay.compartment[1] - bay.compartment[0], "l_1"),
        span,
    )
    due = ends.floor(factor, sizes.spacing(member), hull.d, hull.r, span)
    return ends.in_machinery_space(due) if bay.has_machinery else due


def check_machinery_space(bay: Bay) -> None:
    layout, side = bay.hull.layout, _side(bay)
    is_closed = bay.framing("bottom") != LENGTHWISE and bay.hull.inner_bottom(bay.steel, 0) is None
    limit = stated(layout.spacing if is_closed else ends.MACHINERY_FLOORS, "s_max", "m", "2.14.3.2")
    for field in bay.fields_on("bottom"):
        floors = bay.web_lines(field.strake.surface, sum(field.strake.across) / 2)
        bay.item("bottom").at_most("machinery_spacing", metres(widest(floors, bay.x), "s"), limit)
    for floor in bay.ribs:
        if floor.kind == "web_frame" and floor.surface and floor.surface.role == "bottom" and not floor.profile.is_tee:
            item = bay.hull.tally.of("bottom", floor.kind, floor.source, floor.x)
            item.at_most("flanged", counted(1), stated(0, "n_max", "-", "2.14.3.2"))
    if bay.framing("side") != LENGTHWISE and bay.has_webs(side):
        has_stringer = any(holds((0.1, layout.depth - 0.1), at) for at in bay.girder_lines(side))
        limit = stated(ends.SHALLOW_MACHINERY, "l_max", "m", "2.14.3.6")
        bay.item("side").at_most("unsupported", metres(0 if has_stringer else layout.depth), limit)


def _side(bay: Bay) -> Surface:
    return Surface("side", False, bay.hull.layout.half_breadth)
