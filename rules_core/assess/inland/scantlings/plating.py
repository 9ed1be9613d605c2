"""The thickness of every strake. One that reaches into a thicker band, such as the sheer strake's, is held to it."""

from itertools import pairwise, permutations, product

from rules_core.assess.inland.scantlings.bay import Bay
from rules_core.assess.inland.scantlings.bulkheads import lengthwise_kind, lengthwise_plating
from rules_core.assess.inland.scantlings.double_bottom import girder_thickness, hold_head
from rules_core.assess.inland.scantlings.hull import metres
from rules_core.assess.inland.scantlings.shell import (
    bottom_thickness,
    deck_thickness,
    is_amidships,
    is_flat,
    midship_bottom,
    panel,
    side_thickness,
)
from rules_core.assess.inland.scantlings.sizes import check_thickness, cited
from rules_core.assess.inland.scantlings.tally import UNDER_WHEELS, stated
from rules_core.plan.securing import ContainerRow, Vehicle
from rules_core.plan.structure_members import Field
from rules_core.plan.structure_pieces import Strake, common, holds
from rules_core.rules.inland_hull.scantlings import general, half_hold, plating, side
from rules_core.text import _
from rules_core.working.values import Choice, Value, largest

PARTS = {"girder": "double_bottom"}
CLOSELY_FRAMED = "bottom", "inner_bottom", "side", "inner_side", "deck"
SHELL_AND_DECK = "bottom", "side", "deck"
MIDSHIP, TRANSITION = Choice("midship", _("Midship region")), Choice("transition", _("Transition region"))


def check_plating(bay: Bay) -> None:
    for field in bay.fields:
        role, row = field.strake.surface.role, field.strake.source
        item = bay.item(PARTS.get(role, role), "plating", row)
        if due := _THICKNESSES[role](bay, field):
            check_thickness(item, row, largest(due))
        else:
            item.unchecked("thickness")
        if bay.hull.carries(Vehicle, field.strake.surface, bay.x, field.strake.across):
            item.unchecked("thickness", UNDER_WHEELS)
        if role in CLOSELY_FRAMED or bay.is_deck(field.strake.surface):
            is_long = bay.hull.layout.length >= general.LONG_SHIP
            widest = general.widest_spacing(row.value("thickness_mm", "t")) if is_long else None
            item.at_most("spacing", panel(field), widest or stated(0.6, "s_max", "m", "1.2.1.4"))


def check_steps(bays: list[Bay]) -> None:
    """1.2.1.5, at every seam and butt of the deck and of the shell. The bilge is such a seam."""
    for bay in bays:
        for one, other in permutations(bay.steel.strakes, 2):
            is_seam = one.surface == other.surface and any(holds(one.across, end) for end in other.across)
            is_bilge = {one.surface.role, other.surface.role} == {"bottom", "side"}
            if is_seam or (is_bilge and holds(one.across, other.surface.at) and holds(other.across, one.surface.at)):
                _check_step(bay, one, other)
    for aft, fore in pairwise(bays):
        for one, other in product(aft.steel.strakes, fore.steel.strakes):
            if one.surface == other.surface and common(one.across, other.across):
                _check_step(aft, one, other)
                _check_step(fore, other, one)


def _check_step(bay: Bay, one: Strake, other: Strake) -> None:
    if one.surface.role in SHELL_AND_DECK and one.thickness < other.thickness:
        least = general.thinnest_neighbour(other.source.value("thickness_mm", "t"))
        bay.item(one.surface.role, "plating", one.source).at_least("step", one.source.value("thickness_mm", "t"), least)


def _bottom(bay: Bay, field: Field) -> list[Value]:
    """Neither the keel nor the bilge strake tapers with the rest of the bottom (2.3.1.1, 2.3.3.1)."""
    hull, amidships = bay.hull, midship_bottom(bay, field)
    keel = min(max(0.2 * hull.layout.half_breadth, 0.75), 1.5) / 2
    if not common(field.strake.across, (0, keel)):
        return [bottom_thickness(bay, field), *_bilge(bay, field)]
    return [amidships if bay.is_at_end or is_flat(hull) else plating.keel(amidships), *_bilge(bay, field)]


def _bilge(bay: Bay, field: Field) -> list[Value]:
    """Where the plan names no bilge strake, the strakes that meet at the bilge are it."""
    strake = field.strake
    corner = bay.hull.layout.half_breadth if strake.surface.is_level else 0
    if strake.source.role != "bilge" and not holds(strake.across, corner):
        return []
    if strake.source.role != "bilge" and any(each.source.role == "bilge" for each in bay.steel.strakes):
        return []
    outermost = max(bay.fields_on("bottom"), key=lambda each: each.strake.across[1])
    return [plating.bilge(midship_bottom(bay, outermost))]


def _side(bay: Bay, field: Field) -> list[Value]:
    depth, due = bay.hull.layout.depth, side_thickness(bay, field)
    band = max(0.1 * depth, 0.25) if bay.hull.is_deck_ship else 0.15 * depth
    found = [due, *_bilge(bay, field)]
    if not bay.is_beyond and common(field.strake.across, (depth - band, depth)) and (decks := bay.fields_on("deck")):
        stringer = max(decks, key=lambda each: each.strake.across[1])
        found.append(plating.top_strake(largest(_deck(bay, stringer) or [due]), due))
    return found


def _deck(bay: Bay, field: Field) -> list[Value]:
    hull, strake = bay.hull, field.strake
    least, half, is_sunk = deck_thickness(bay, field), hull.layout.half_breadth, strake.surface.role != "deck"
    found = [least]
    if not is_sunk and not bay.is_beyond:
        found += (
            [_strength_deck(bay)] if bay.is_half_hold else [] if hull.is_deck_ship else [plating.hatch_deck(hull.L)]
        )
        if common(strake.across, (min(0.8 * half, half - 0.6), half)):
            found.append(plating.deck_stringer(least))
    if hull.cargo_head(strake.surface, bay.x, strake.across):
        found.append(plating.cargo_deck(panel(field), hull.deck_load(strake.surface, bay.x, strake.across)[1]))
    if hull.carries(ContainerRow, strake.surface, bay.x, strake.across):
        found.append(plating.container_deck(least))
    return found


def _strength_deck(bay: Bay) -> Value:
    least = [deck_thickness(bay, field) for field in bay.fields_on("deck")]
    if bay.is_half_hold:
        return largest([*least, half_hold.strength_deck(MIDSHIP if is_amidships(bay) else TRANSITION, bay.hull.L)])
    return largest([*least, plating.hatch_deck(bay.hull.L)])


def _inner_bottom(bay: Bay, field: Field) -> list[Value]:
    strake = field.strake
    below = largest(bottom_thickness(bay, each) for each in bay.fields_on("bottom"))
    if not bay.has_hold:
        is_open = bay.hatch_edge and not bay.is_half_hold
        is_loaded = is_open or bay.hull.cargo_head(strake.surface, bay.x, strake.across)
        return [] if is_loaded else [plating.inner_bottom(below)]
    return [plating.hold_floor(below, panel(field), hold_head(bay, strake.surface, strake.across))]


def _inner_side(bay: Bay, field: Field) -> list[Value]:
    strake, depth = field.strake, bay.hull.layout.depth
    if bay.is_half_hold:
        due = half_hold.inner_side(largest(bottom_thickness(bay, each) for each in bay.fields_on("bottom")))
        is_top = common(strake.across, (0.85 * depth, depth))
        return [
            half_hold.inner_top_strake(_strength_deck(bay), due) if is_top else due,
            *lengthwise_plating(bay, field),
        ]
    if not bay.has_hold:
        return [] if bay.hatch_edge else lengthwise_plating(bay, field)
    outer = largest(side_thickness(bay, each) for each in bay.fields_on("side"))
    floor = bay.hull.inner_bottom(bay.steel, strake.surface.at) or 0
    found = [outer, *lengthwise_plating(bay, field)]
    if common(strake.across, (0.85 * depth, depth)):
        found.append(plating.top_strake(_strength_deck(bay), outer))
    if common(strake.across, (floor, floor + 0.2 * depth)):
        found.append(plating.inner_side_foot(outer))
    if bay.has_torsion_box and bay.fields_on("coaming"):
        found.append(cited(plating.coaming(bay.hull.zone, bay.hull.L, _strength_deck(bay)), "8.9.2.1"))
    return found


def _bulkhead(bay: Bay, field: Field) -> list[Value]:
    widest = side.STIFFENER_SPACINGS[lengthwise_kind(bay, field.strake.surface).key]
    item = bay.item("bulkhead", "plating", field.strake.source)
    item.at_most("spacing", panel(field), stated(widest, "s_max", "m", "2.12.3.2"))
    return lengthwise_plating(bay, field)


def _platform(bay: Bay, field: Field) -> list[Value]:
    hull, strake = bay.hull, field.strake
    if bay.is_deck(strake.surface):
        return _deck(bay, field)
    if bay.has_torsion_box:
        return [cited(side_thickness(bay, each), "8.9.2.2") for each in bay.fields_on("side")]
    if (
        hull.is_deck_ship
        or not bay.inner_side
        or not holds((bay.inner_side, hull.layout.half_breadth), strake.across[0])
    ):
        return []
    if hull.cargo_head(strake.surface, bay.x, strake.across):
        return []
    due = plating.wing_platform(hull.L, panel(field), metres(max(hull.layout.depth - strake.surface.at, 2), "h"))
    return [due, plating.wing_platform_2012(_strength_deck(bay))] if hull.is_2012 else [due]


def _coaming(bay: Bay, field: Field) -> list[Value]:
    if bay.hull.is_deck_ship or bay.hull.cargo_head(field.strake.surface, bay.x, field.strake.across):
        return []
    return [plating.coaming(bay.hull.zone, bay.hull.L, _strength_deck(bay))]


_THICKNESSES = {
    "bottom": _bottom,
    "side": _side,
    "deck": _deck,
    "inner_bottom": _inner_bottom,
    "inner_side": _inner_side,
    "bulkhead": _bulkhead,
    "girder": girder_thickness,
    "platform": _platform,
    "coaming": _coaming,
}
