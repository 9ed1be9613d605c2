"""The modulus and inertia of every member that stands on lengthwise plating."""

from collections.abc import Callable
from dataclasses import replace

from rules_core.assess.inland.scantlings import sizes
from rules_core.assess.inland.scantlings.bay import Bay
from rules_core.assess.inland.scantlings.bottom import bottom_member, inner_bottom_member
from rules_core.assess.inland.scantlings.bulkheads import lengthwise_member
from rules_core.assess.inland.scantlings.coaming import check_stay
from rules_core.assess.inland.scantlings.deck import (
    deck_member,
    hatch_side_longitudinal,
    platform_member,
    under_containers,
)
from rules_core.assess.inland.scantlings.side import side_member
from rules_core.assess.inland.scantlings.struts import check_chords, chord_modulus, chord_span
from rules_core.assess.inland.scantlings.tally import UNDER_WHEELS, Item
from rules_core.plan.securing import Vehicle
from rules_core.plan.structure_members import Member
from rules_core.plan.structure_pieces import common, holds
from rules_core.rules.inland_hull.scantlings import bottom
from rules_core.working.values import Value, largest

# The clauses by which a girder has the size of the transverse webs that it crosses.
SAME_SIZE = {"bottom": "2.5.4.2", "side": "2.7.4.1", "inner_side": "8.6.4.1", "deck": "2.8.3.5", "bulkhead": "2.12.4.3"}


def check_members(bay: Bay) -> None:
    asked: list[tuple[Member, Value]] = []
    for member in (*_distinct(bay, bay.ribs), *_distinct(bay, bay.runners)):
        assert member.surface
        surface = member.surface
        role, least = surface.role, bay.stiffener_spacing(surface)
        item = bay.hull.tally.of("double_bottom" if role == "girder" else role, member.kind, member.source, member.x)
        if role == "coaming" and member.kind == "web_frame" and not bay.hull.is_deck_ship:
            check_stay(bay, item, member)
            continue
        if member.kind == "girder" and member.across[0] in bay.rigid and (role == "bottom" or bay.is_deck(surface)):
            member = replace(member, span=chord_span(bay, member) or member.span)
        if bay.hull.carries(Vehicle, surface, *sizes.carried(member)):
            item.unchecked("modulus", UNDER_WHEELS)
        due = _RULES[role](bay, member) if role in _RULES else None
        if due and member.kind in ("web_frame", "girder"):
            sizes.check_web_area(bay.hull, item, member, due.modulus, sizes.span(member))
        if due and member.kind == "web_frame":
            asked.append((member, due.modulus))
        moduli = [due.modulus] if due else []
        if member.kind == "web_frame" and bay.is_deck(surface) and (corners := under_containers(bay, member)):
            sizes.check_web_area(bay.hull, item, member, largest(corners), sizes.span(member))
            moduli += corners
        is_sized = _check_size(bay, item, member, due is not None)
        if is_sized and member.kind == "girder":
            crossed = (each for each in asked if each[0].surface == surface)
            moduli += [modulus for web, modulus in crossed if holds(web.across, member.across[0])]
        if chord := chord_modulus(bay, member):
            sizes.check_web_area(bay.hull, item, member, *chord)
            moduli.append(chord[0])
        if moduli:
            due = sizes.Due(largest(moduli), due.inertia if due else None)
            sizes.check_member(bay.hull, item, member, due, least)
        elif is_sized:
            sizes.check_proportions(bay.hull, item, member)
        else:
            item.unchecked("modulus")
    check_chords(bay)


def _check_size(bay: Bay, item: Item, member: Member, has_own: bool) -> bool:
    """A girder is the size of the webs that it crosses, and a deck transverse among beams that of the girders.

    Returns whether such a clause applies.
    """
    assert member.surface
    hull, least = bay.hull, bay.stiffener_spacing(member.surface)
    role = "deck" if bay.is_deck(member.surface) else member.surface.role
    if member.kind == "girder" and role in SAME_SIZE and (hull.is_deck_ship or hull.is_2012 or not has_own):
        crossed, number = bay.crossing(member), SAME_SIZE[role]
        if role == "bottom" and member.across[0] == 0 and crossed:
            lightest = min((sizes.face_area(each) for each in crossed), key=lambda area: area.number)
            item.at_least("face_area", sizes.face_area(member), bottom.centre_keelson_face(lightest))
    elif (
        member.kind == "web_frame"
        and role == "deck"
        and (bay.is_half_hold or not bay.hatch_edge)
        and (hull.is_2012 or not has_own)
    ):
        girders = [each for each in bay.runners if each.kind == "girder" and each.surface == member.surface]
        crossed, number = [each for each in girders if holds(member.across, each.across[0])], "2.8.5.5"
        if not crossed:
            return False
    else:
        return False
    item.at_least("size", sizes.properties(member, least)[0], sizes.same_size(member, crossed, least, number))
    return True


def _distinct(bay: Bay, members: list[Member]) -> list[Member]:
    """Of like members under like loads, one stands for all. Primary ones differ by the struts that meet them."""
    found: dict[object, Member] = {}
    for each in members:
        is_lengthwise = each.kind in ("longitudinal", "girder")
        x, y = sizes.carried(each)
        loads = tuple(bool(common(patch.x, x) and common(patch.y, y)) for patch in bay.hull.patches)
        place: object = each.across
        if each.kind == "longitudinal":
            place = each.heights, bay.hull.inner_bottom(bay.steel, each.across[0])
        elif not is_lengthwise:
            struts = (s for s in bay.hull.layout.struts if s.foot[0] == s.head[0] == each.x[0])
            place = (
                each.across,
                tuple((s.foot[1], s.head[1]) for s in struts),
                id(bay.hull.layout.frame_on(each.x[0]).ribs),
            )
        found.setdefault((each.source.path(), each.spacing, each.span, each.plating, loads, place), each)
    return list(found.values())


def _on_bulkhead(bay: Bay, member: Member) -> sizes.Due | None:
    modulus = lengthwise_member(bay, member)
    return sizes.Due(modulus) if modulus else None


def _on_coaming(bay: Bay, member: Member) -> sizes.Due | None:
    return hatch_side_longitudinal(bay, member) if member.kind == "longitudinal" and not bay.hull.is_deck_ship else None


_RULES: dict[str, Callable[[Bay, Member], sizes.Due | None]] = {
    "bottom": bottom_member,
    "inner_bottom": inner_bottom_member,
    "side": side_member,
    "inner_side": side_member,
    "deck": deck_member,
    "platform": platform_member,
    "bulkhead": _on_bulkhead,
    "coaming": _on_coaming,
}
