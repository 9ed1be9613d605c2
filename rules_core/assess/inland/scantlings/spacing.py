"""How far apart webs, girders, trusses and bulkheads stand. Measured on the plating, so that what is absent fails."""

from rules_core.assess.inland.girder.scope import is_barge
from rules_core.assess.inland.scantlings.bay import Bay
from rules_core.assess.inland.scantlings.hull import LENGTHWISE, Hull, metres, widest
from rules_core.assess.inland.scantlings.tally import counted, measured, stated
from rules_core.plan.structure_pieces import Strake, holds, less
from rules_core.rules.inland_hull.scantlings import bottom, general, half_hold, plating, side, trusses
from rules_core.text import _
from rules_core.working.values import Known, smallest

WEBS = {
    True: {"bottom": "7.5.1.1", "side": "7.5.2.1", "deck": "7.4.2.2", "bulkhead": "2.12.4.1"},
    False: {"bottom": "8.4.2.1, 8.5.2.1", "side": "8.6.3.1, 8.7.1.2", "inner_side": "8.6.3.1", "deck": "8.8.1.1"},
}  # For a deck ship, and for a large-hatch ship.
GENERAL_WEBS = {"bottom": "2.5.2.1, 2.6.2.1", "side": "2.7.1.2", "deck": "2.8.5.1", "bulkhead": "2.12.4.1"}
BROAD_DECK = 2.0  # From this breadth, in m, a deck beside a hatch needs a girder.
DEEP_WING = 6.0  # From this depth, in m, a wing needs a platform.


def check_spacings(bay: Bay) -> None:
    hull = bay.hull
    for strake in bay.steel.strakes:
        role = strake.surface.role
        if limit := widest_webs(bay, strake):
            panels = less(strake.across, [(at, at) for at in bay.girder_lines(strake.surface)])
            gap = max((widest(bay.web_lines(strake.surface, sum(each) / 2), bay.x) for each in panels), default=0.0)
            bay.item(role).at_most("web_spacing", metres(gap, "s"), limit)
        if limit := _widest_girders(bay, strake):
            edges = [bay.hatch_edge] if role == "deck" and bay.hatch_edge else []
            gap = widest([*bay.girder_lines(strake.surface), *edges], strake.across)
            bay.item(role).at_most("girder_spacing", metres(gap, "b"), limit)
    if bay.is_half_hold:
        recess = metres(hull.layout.depth - bay.cargo_deck.at, "h")
        bay.item("platform").at_most("recess", recess, half_hold.deepest_recess(hull.D))
        beside = metres(hull.layout.half_breadth - bay.hatch_edge, "b")
        bay.item("deck").at_least("breadth", beside, half_hold.narrowest_deck(hull.B))
    if hull.is_deck_ship and _needs_trusses(bay):
        gap = widest([*bay.walls, *hull.crossed_trusses(bay.compartment)], (0, hull.layout.half_breadth))
        bay.item("truss").at_most("truss_spacing", metres(gap, "b"), stated(4, "b_max", "m", "7.6.1.1"))
    if not hull.is_deck_ship and bay.hatch_edge and round(hull.layout.half_breadth - bay.hatch_edge, 6) >= BROAD_DECK:
        girders = sum(each.is_primary and each.surface.role == "deck" for each in bay.steel.runners)
        bay.item("deck").at_least("girders", counted(girders), stated(1, "n_min", "-", "8.8.3.1"))
    if bay.is_beyond:
        return
    if hull.is_deck_ship:
        if hull.layout.length < general.LONG_SHIP:
            bay.item("deck").at_least("area", _half_deck(bay), plating.half_deck_area(hull.zone, hull.L, hull.B))
    elif bay.inner_side and hull.layout.depth >= DEEP_WING:
        highest = max((field.strake.surface.at for field in bay.fields_on("platform")), default=0)
        limit = stated(hull.layout.depth / 2, "h_max", "m", "8.6.1.2")
        bay.item("platform").at_most("height", metres(hull.layout.depth - highest, "h"), limit)
        if hull.is_2012:
            # Of several platforms, the lowest that is high enough is the one that the clause asks for.
            depths = (hull.layout.depth - field.strake.surface.at for field in bay.fields_on("platform"))
            below = max((each for each in depths if each <= limit.number + 1e-9), default=limit.number)
            bay.item("platform").at_least("headroom", metres(below, "h"), side.platform_headroom_2012(hull.D))


def _needs_trusses(bay: Bay) -> bool:
    """From the machinery space to the fore peak, however short the cargo region is."""
    hull = bay.hull
    if not bay.is_beyond:
        return True
    if hull.machinery:
        return bay.x[0] >= hull.machinery[1] and not bay.is_peak
    # Her engines are taken to lie abaft the cargo, if she has any.
    return not bay.is_peak and (is_barge(hull.ship.vessel) or bay.x[0] >= hull.reach[1])


def check_divisions(hull: Hull, bays: list[Bay]) -> None:
    def gap(lines: list[float], within: tuple[float, float]) -> Known:
        return metres(widest([*hull.bulkheads, *lines], within))

    def plates(y: float, z: float, *, tight: bool) -> list[float]:
        walls = ((frame.x, wall) for frame in hull.layout.frames for wall in frame.walls)
        return [x for x, w in walls if holds(w.y, y) and holds(w.z, z) and (w.solid == 1 or not tight)]

    if hull.is_deck_ship:
        item = hull.tally.of("truss", "layout", None, hull.reach)
        sunk = [metres(bay.cargo_deck.at, "D") for bay in bays if bay.is_half_hold]
        limit = trusses.cross_truss_spacing(smallest([hull.D, *sunk]))
        item.at_most("bulkhead_spacing", gap(hull.cross_trusses(), hull.reach), limit)
        whole, limit = hull.layout.ends, general.bulkhead_spacing(hull.L, hull.B, hull.D)
        item = hull.tally.of("cross_bulkhead", "layout", None, whole)
        item.at_most("bulkhead_spacing", gap(hull.cross_trusses(crossed=True), whole), limit)
    for bay in bays:
        if height := hull.inner_bottom(bay.steel, 0):
            tight = gap(plates(0, height / 2, tight=True), bay.x)
            bay.item("double_bottom").at_most("tight_spacing", tight, bottom.tight_spacing(hull.L))
        if bay.inner_side and bay.has_hold:
            wing = (bay.inner_side + hull.layout.half_breadth) / 2, 0.75 * hull.layout.depth
            holds_length = metres(hull.region[1] - hull.region[0], "l_c")
            item = bay.item("wing")
            item.at_most("tight_spacing", gap(plates(*wing, tight=True), bay.x), bottom.tight_spacing(hull.L))
            item.at_most(
                "bulkhead_spacing", gap(plates(*wing, tight=False), bay.x), side.wing_bulkhead_spacing(holds_length)
            )


def widest_webs(bay: Bay, strake: Strake) -> Known | None:
    hull, role = bay.hull, "deck" if bay.is_deck(strake.surface) else strake.surface.role
    if not hull.is_deck_ship and not bay.has_hold:
        return _widest_general_webs(bay, role)
    number = WEBS[hull.is_deck_ship].get(role) or WEBS[True].get(role)
    is_single_bottom = hull.inner_bottom(bay.steel, 0) is None
    if not hull.is_deck_ship and role == "bottom" and is_single_bottom and bay.framing(role) != LENGTHWISE:
        return stated(hull.layout.spacing, "s_max", "m", "8.5.2.1")
    is_all_crosswise = LENGTHWISE not in map(bay.framing, ("side", "deck", "bottom"))
    if not hull.is_deck_ship and role in ("side", "deck") and not bay.inner_side and is_all_crosswise:
        return None  # 8.7.1.1 allows main frames alone.
    is_eased = hull.is_2012 and role in (("bottom", "deck") if hull.is_deck_ship else ("side", "inner_side"))
    if is_eased and number and (hull.is_deck_ship or bay.inner_side):
        return stated(2.6, "s_max", "m", number.split(",")[0], "2012")
    return stated(2.5, "s_max", "m", number) if number else None


def _widest_general_webs(bay: Bay, role: str) -> Known | None:
    is_crosswise = bay.framing(role) != LENGTHWISE
    if role == "bottom" and is_crosswise and bay.hull.inner_bottom(bay.steel, 0) is None:
        return stated(1.8, "s_max", "m", "2.5.2.1")
    if role == "side" and LENGTHWISE not in map(bay.framing, ("side", "deck", "bottom")):
        return None  # 2.7.1.1 allows main frames alone.
    return stated(2.5, "s_max", "m", GENERAL_WEBS[role]) if role in GENERAL_WEBS else None


def _widest_girders(bay: Bay, strake: Strake) -> Known | None:
    hull, role = bay.hull, "deck" if bay.is_deck(strake.surface) else strake.surface.role
    if role == "deck":
        return stated(2.5, "b_max", "m", "7.4.2.2" if hull.is_deck_ship else "2.8.3.1")
    if role != "bottom":
        return None
    if bay.has_hold:
        return stated(2.5, "b_max", "m", "8.4.3.1, 8.5.1.2")
    if hull.inner_bottom(bay.steel, 0):
        return stated(4.5 if bay.framing(role) == LENGTHWISE else 4, "b_max", "m", "2.6.5.4")
    return stated(2 if hull.is_2012 and hull.layout.length <= 30 else 2.5, "b_max", "m", "2.5.4.1")


def _half_deck(bay: Bay) -> Known:
    plates = sum(10 * f.strake.thickness * (f.strake.across[1] - f.strake.across[0]) for f in bay.fields_on("deck"))
    members = (each for each in bay.steel.runners if each.surface.role == "deck")
    area = plates + sum(each.profile.area / (100 if each.at else 200) for each in members)
    return measured(area, "a", "cm2", _("Area of half the deck"))
