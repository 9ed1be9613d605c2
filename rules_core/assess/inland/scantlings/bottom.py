"""What the rule asks of the members of the bottom and the inner bottom."""

from rules_core.assess.inland.scantlings import sizes
from rules_core.assess.inland.scantlings.bay import Bay
from rules_core.assess.inland.scantlings.double_bottom import floor_thickness, hold_head, thickest_bottom
from rules_core.assess.inland.scantlings.ends import general_floor
from rules_core.assess.inland.scantlings.hull import metres
from rules_core.assess.inland.scantlings.tally import measured
from rules_core.plan.structure_members import Member
from rules_core.plan.structure_pieces import Surface
from rules_core.rules.inland_hull.scantlings import bottom, ends, general
from rules_core.text import _
from rules_core.working.values import Value, largest


def bottom_member(bay: Bay, member: Member) -> sizes.Due | None:
    hull, s, span = bay.hull, sizes.spacing(member), sizes.span(member)
    # A wing's bottom is framed as the hold's is (8.6.5, 8.6.7).
    height = hull.inner_bottom(bay.steel, 0 if bay.has_hold else max(sum(member.across) / 2, 0))
    water = s, hull.d, hull.r, span
    match member.kind, height:
        case "longitudinal", None:
            amidships = (bottom.hold_longitudinal if bay.has_hold else bottom.longitudinal)(hull.L, *water)
            return sizes.as_longitudinal(member, ends.bottom_longitudinal(amidships) if bay.is_at_end else amidships)
        case "longitudinal", _ if height:
            single = bottom.longitudinal(hull.L, *water)
            due = [bottom.double_bottom_longitudinal(single), *_under_hold(bay, member, height)]
            return sizes.Due(largest(due), sizes.as_longitudinal(member, single).inertia)
        case "frame", None:
            return sizes.with_inertia(general.frame_inertia, bottom.frame(*water), span)
        case "frame", _ if height:
            return sizes.Due(largest([_bracket_floor(bay, member), *_under_hold(bay, member, height)]))
        case "web_frame", _ if not bay.has_hold:
            return sizes.Due(_floor_outside_holds(bay, member))
        case "web_frame", None:
            return sizes.Due(bottom.hold_floor(s, hull.d, hull.r, metres(bay.hold_breadth)))
        case "web_frame", _ if height and bay.inner_side and member.across[0] >= bay.inner_side:
            _check_wing_floor(bay, member, height)
            return sizes.Due(bottom.hold_floor(*water))
    return None


def inner_bottom_member(bay: Bay, member: Member) -> sizes.Due | None:
    hull, s, span = bay.hull, sizes.spacing(member), sizes.span(member)
    assert member.surface
    if member.kind not in ("longitudinal", "frame") or (hull.is_deck_ship and bay.hatch_edge and not bay.is_half_hold):
        return None
    if bay.has_hold:
        return sizes.Due(_in_hold(bay, member, member.surface.at))
    water = s, hull.d, hull.r, span
    is_frame = member.kind == "frame"
    below = (
        _bracket_floor(bay, member)
        if is_frame
        else bottom.double_bottom_longitudinal(bottom.longitudinal(hull.L, *water))
    )
    return sizes.Due(bottom.inner_member(below, metres(hull.layout.depth - member.surface.at, "h"), hull.D))


def _check_wing_floor(bay: Bay, member: Member, height: float) -> None:
    """8.6.6: in a wing with a single bottom, beside a double bottom of this height."""
    hull = bay.hull
    item = hull.tally.of("bottom", member.kind, member.source, member.x)
    item.at_least("depth", sizes.web_depth(member), bottom.wing_floor_depth(hull.edition, sizes.millimetres(height)))
    due = floor_thickness(bay) if hull.is_2012 else sizes.cited(thickest_bottom(bay), "8.6.6.3")
    sizes.check_thickness(item, member.source, due, sizes.web_thickness(member))
    if not hull.is_2012:
        face = measured(member.profile.flange[1], "t_f", "mm", _("Thickness of the face plate"))
        item.at_least("face_thickness", face, sizes.cited(sizes.web_thickness(member), "8.6.6.3"))


def _floor_outside_holds(bay: Bay, member: Member) -> Value:
    hull = bay.hull
    due = [general_floor(bay, member)] if bay.has_machinery or not hull.is_deck_ship else []
    if hull.is_deck_ship:
        span = bottom.floor_span(sizes.span(member), hull.B)
        due.append(bottom.deck_ship_floor(sizes.spacing(member), hull.d, hull.r, span))
    return largest(due)


def _bracket_floor(bay: Bay, member: Member) -> Value:
    due = bottom.bracket_floor(sizes.spacing(member), bay.hull.d, bay.hull.r, sizes.span(member))
    return ends.machinery_bracket_floor(due) if bay.has_machinery else due


def _in_hold(bay: Bay, member: Member, height: float) -> Value:
    formula = bottom.hold_inner_frame if member.kind == "frame" else bottom.hold_inner_longitudinal
    head = hold_head(bay, Surface("inner_bottom", True, height), sizes.carried(member)[1])
    return formula(sizes.spacing(member), head, sizes.span(member))


def _under_hold(bay: Bay, member: Member, height: float) -> list[Value]:
    return [bottom.under_inner_member(_in_hold(bay, member, height))] if bay.has_hold else []
