"""How the dock floats in a condition, against the limits that the plan gives."""

from rules_core.assess.dock.afloat import FROM_BOXES, FROM_TANKS, Afloat
from rules_core.assess.dock.conditions import AWASH_M, LIFTED, SUBMERGED, TOWED, Condition
from rules_core.assess.dock.hull import GRAVITY, Hull
from rules_core.plan.dock import DockPlan
from rules_core.rules.circular_2010_58 import general as rule
from rules_core.text import _
from rules_core.working.sheet import Sheet, series
from rules_core.working.values import Unknown, Value, derived

LEVEL_M = 0.01  # A smaller trim counts as none.


def check_flotation(plan: DockPlan, condition: Condition, sheet: Sheet) -> None:
    afloat, limits = condition.afloat, plan.limits
    gm, pontoon, walls = (afloat,) * 3 if isinstance(afloat, Unknown) else _margins(afloat)
    if isinstance(afloat, Afloat):
        _record(afloat, sheet)
        if condition.stage not in (None, TOWED) and abs(afloat.trim) > LEVEL_M:
            sheet.holds(rule.EVEN_KEEL, False)
        if condition.docked and condition.has_shifted_ballast:
            sheet.holds(rule.EVEN_BALLAST, False)
    sheet.at_least(rule.STABILITY, sheet.quantity("gm", gm), limits.value("gm_m", "GM_min"))
    if _has_dry_deck(condition):
        least = limits.value("pontoon_freeboard_m", "f_min")
        sheet.at_least(rule.PONTOON_FREEBOARD, sheet.quantity("dock.freeboard", pontoon), least)
    elif condition.stage in (None, SUBMERGED):
        sheet.at_least(rule.WALL_FREEBOARD, walls, limits.value("wall_freeboard_m", "f_min"))
    if condition.stage == SUBMERGED:
        needed, held = (afloat, afloat) if isinstance(afloat, Unknown) else _submergence(afloat.hull)
        sheet.at_most(rule.SUBMERGENCE, needed, held)


def _margins(afloat: Afloat) -> tuple[Value, ...]:
    """GM, then the freeboards of the pontoon deck and of the top deck."""
    pontoon = afloat.freeboard(afloat.hull.pontoon_depth, rule.PONTOON_FREEBOARD.title)
    return afloat.gm, pontoon, afloat.freeboard(afloat.hull.depth, rule.WALL_FREEBOARD.title)


def _has_dry_deck(condition: Condition) -> bool:
    """A condition of the plan's own is a finished lift, or a stage on the way with the deck under water."""
    afloat = condition.afloat
    if condition.stage is None and isinstance(afloat, Afloat):
        return afloat.draught < afloat.hull.pontoon_depth - AWASH_M
    return condition.stage in (LIFTED, TOWED)


def _submergence(hull: Hull) -> tuple[Value, Value]:
    draught = hull.source.value("submerged_draught_m", "d")
    needed = (hull.buoyancy(hull.source.submerged_draught_m or 0).total - hull.lightship.total) / GRAVITY
    held = hull.density * sum(tank.volume(tank.top) for tank in hull.tanks)
    return (
        derived(needed, "M_b", "t", _("Ballast needed"), FROM_BOXES, draught),
        derived(held, "M_t", "t", _("Capacity of the tanks"), FROM_TANKS),
    )


def _record(afloat: Afloat, sheet: Sheet) -> None:
    tanks = afloat.hull.tanks
    sheet.quantity("displacement", afloat.displacement)
    sheet.quantity("draught", afloat.measured(afloat.draught, "d", "m", _("Draught")))
    sheet.quantity("trim", afloat.measured(round(afloat.trim, 6), "t", "m", _("Trim")))
    sheet.quantity("dock.ballast", afloat.ballast)
    sheet.curve(
        "dock.ballast_plan",
        series("n", "-", _("Tank, in the plan's order"), range(1, len(tanks) + 1)),
        series("h", "m", _("Depth of water"), afloat.levels - [tank.floor for tank in tanks]),
        series("m", "t", _("Ballast"), afloat.tank_masses),
    )
