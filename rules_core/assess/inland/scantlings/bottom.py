"""What the rule asks of the members of the bottom and the inner bottom."""

from rules_core.assess.inland.scantlings import sizes
from rules_core.assess.inland.scantlings.bay import Bay
from rules_core.assess.inland.scantlings.double_bottom import hold_head
from rules_core.assess.inland.scantlings.hull import metres
from rules_core.plan.structure_members import Member
from rules_core.plan.structure_pieces import Surface
from rules_core.rules.inland_hull.scantlings import bottom, general
from rules_core.working.values import Value, largest


def bottom_member(bay: Bay, member: Member) -> sizes.Due | None:
    hull, s, span = bay.hull, sizes.spacing(member), sizes.span(member)
    # A wing's bottom is framed as the hold's is (8.6.5, 8.6.7).
    height = hull.inner_bottom(bay.steel, max(sum(member.across) / 2, 0) if hull.is_deck_ship else 0)
    water = s, hull.d, hull.r, span
    match member.kind, height:
        case "longitudinal", None:
            formula = bottom.longitudinal if hull.is_deck_ship else bottom.hold_longitudinal
            return sizes.as_longitudinal(member, formula(hull.L, *water))
        case "longitudinal", _ if height:
            single = bottom.longitudinal(hull.L, *water)
            due = [bottom.double_bottom_longitudinal(single), *_under_hold(bay, member, height)]
            return sizes.Due(largest(due), sizes.as_longitudinal(member, single).inertia)
        case "frame", None:
            return sizes.with_inertia(general.frame_inertia, bottom.frame(*water), span)
        case "frame", _ if height:
            return sizes.Due(largest([bottom.bracket_floor(*water), *_under_hold(bay, member, height)]))
        case "web_frame", _ if hull.is_deck_ship:
            return sizes.Due(bottom.deck_ship_floor(s, hull.d, hull.r, bottom.floor_span(span, hull.B)))
        case "web_frame", None:
            return sizes.Due(bottom.hold_floor(s, hull.d, hull.r, metres(bay.hold_breadth)))
        case "web_frame", _ if height and bay.inner_side and member.across[0] >= bay.inner_side:
            least = bottom.wing_floor_depth(sizes.millimetres(height))
            hull.tally.of("bottom", member.kind, member.source, member.x).at_least(
                "depth", sizes.web_depth(member), least
            )
            return sizes.Due(bottom.hold_floor(*water))
    return None


def inner_bottom_member(bay: Bay, member: Member) -> sizes.Due | None:
    hull, s, span = bay.hull, sizes.spacing(member), sizes.span(member)
    assert member.surface
    if member.kind not in ("longitudinal", "frame") or (hull.is_deck_ship and bay.hatch_edge):
        return None
    if not hull.is_deck_ship:
        return sizes.Due(_in_hold(bay, member, member.surface.at))
    water = s, hull.d, hull.r, span
    is_frame = member.kind == "frame"
    below = (
        bottom.bracket_floor(*water)
        if is_frame
        else bottom.double_bottom_longitudinal(bottom.longitudinal(hull.L, *water))
    )
    return sizes.Due(bottom.inner_member(below, metres(hull.layout.depth - member.surface.at, "h"), hull.D))


def _in_hold(bay: Bay, member: Member, height: float) -> Value:
    formula = bottom.hold_inner_frame if member.kind == "frame" else bottom.hold_inner_longitudinal
    head = hold_head(bay, Surface("inner_bottom", True, height), sizes.carried(member)[1])
    return formula(sizes.spacing(member), head, sizes.span(member))


def _under_hold(bay: Bay, member: Member, height: float) -> list[Value]:
    return [] if bay.hull.is_deck_ship else [bottom.under_inner_member(_in_hold(bay, member, height))]
