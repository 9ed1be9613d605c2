"""What the rule asks of the members of the side and the inner side."""

from rules_core.assess.inland.scantlings import sizes
from rules_core.assess.inland.scantlings.bay import Bay
from rules_core.assess.inland.scantlings.bulkheads import TANK, lengthwise_kind, lengthwise_member, stringers
from rules_core.assess.inland.scantlings.hull import metres, widest
from rules_core.assess.inland.scantlings.tally import stated
from rules_core.plan.structure_members import Member
from rules_core.rules.inland_hull.scantlings import ends, half_hold, side
from rules_core.working.values import Value, largest


def side_member(bay: Bay, member: Member) -> sizes.Due | None:
    """An inner side's members need the moduli of the outer side's (8.6.2, 8.6.3), and a tank's if it bounds one."""
    assert member.surface
    is_inner = member.surface.role == "inner_side"
    if (
        member.kind == "girder"
        or member.surface.is_level
        or (is_inner and bay.hull.is_deck_ship and not bay.is_half_hold)
    ):
        return None
    modulus = {"longitudinal": _longitudinal, "frame": _frame, "web_frame": _web_frame}[member.kind](bay, member)
    if is_inner and bay.is_half_hold and member.kind != "web_frame":
        modulus = half_hold.inner_stiffener(modulus)
    inertia = sizes.as_longitudinal(member, modulus).inertia if member.kind == "longitudinal" else None
    if is_inner and lengthwise_kind(bay, member.surface) == TANK:
        modulus = largest([modulus, *filter(None, [lengthwise_member(bay, member)])])
    return sizes.Due(modulus, inertia)


def _water(bay: Bay, member: Member) -> tuple[Value, ...]:
    return sizes.spacing(member), bay.hull.d, bay.hull.r, sizes.span(member)


def _longitudinal(bay: Bay, member: Member) -> Value:
    if not bay.has_hold:
        return side.longitudinal(*_water(bay, member))
    return (side.wing_longitudinal if bay.inner_side else side.single_side_longitudinal)(*_water(bay, member))


def _frame(bay: Bay, member: Member) -> Value:
    hull, surface = bay.hull, member.surface
    assert surface
    count = stringers(bay, member)
    if bay.has_hold or hull.propulsion.key != "self_propelled":
        _check_stringer(bay, member)
    if bay.has_webs(surface):
        return side.with_stringers(count, side.frame(hull.propulsion, *_water(bay, member)))
    if not bay.has_hold or bay.inner_side or bay.has_torsion_box:
        due = side.main_frame(hull.propulsion, *_water(bay, member))
        return ends.in_machinery_space(due) if bay.has_machinery else due
    return side.single_side_frame(hull.L, *_water(bay, member))


def _check_stringer(bay: Bay, member: Member) -> None:
    """Long frames need one, and those of a double side always do. It is enough that there is one."""
    assert member.surface
    lines = [at for at in bay.girder_lines(member.surface) if member.across[0] + 0.1 < at < member.across[1] - 0.1]
    is_split = bay.inner_side and any(0.1 < at < bay.hull.layout.depth - 0.1 for at in bay.girder_lines(member.surface))
    free = 0.0 if lines or is_split else widest(member.across, member.across)
    number = "8.6.1.3, 8.7.5.1" if bay.has_hold else "2.7.4.2"
    item = bay.hull.tally.of(member.surface.role, member.kind, member.source, member.x)
    item.at_most("unsupported", metres(free), stated(side.STRINGER_SPAN, "l_max", "m", number))


def _web_frame(bay: Bay, member: Member) -> Value:
    hull, (s, d, r, span) = bay.hull, _water(bay, member)
    if not bay.has_hold:
        return side.web_frame(hull.propulsion, bay.framing("side"), s, d, r, span)
    if bay.inner_side:
        # The inner web is split by the inner bottom and the outer is not, so both take the outer's span.
        outer = [each for each in bay.ribs if each.kind == member.kind and each.x == member.x and _is_outer(each)]
        return largest(
            side.wing_web(s, d, metres(sum(each.heights) / 2, "z"), r, sizes.span(each))
            for each in [member, *outer]
            if each is member or not _is_outer(member)
        )
    if bay.has_torsion_box:
        return side.web_under_box(hull.propulsion, s, d, r, span)
    return side.single_side_web(hull.propulsion, hull.L, s, d, r, span)


def _is_outer(member: Member) -> bool:
    return bool(member.surface and member.surface.role == "side")
