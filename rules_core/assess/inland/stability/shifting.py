"""Tanks that are filled or emptied under way. They pass through being slack, whatever the conditions at either end."""

from dataclasses import replace

from rules_core.assess.inland.afloat import float_ship
from rules_core.assess.inland.liquids import worst_surface_inertia
from rules_core.assess.inland.ship import Ship
from rules_core.assess.inland.stability import check_stability
from rules_core.assess.inland.stability.limits import Sailing
from rules_core.assess.inland.stability.windage import Solid
from rules_core.assess.inland.weights import Loading
from rules_core.plan import Plan
from rules_core.plan.schema import Condition
from rules_core.plan.vessel import Tank
from rules_core.rules.inland_statutory.requirements import SHIFTING
from rules_core.rules.inland_statutory.stability import free_surface_correction
from rules_core.text import _, listed
from rules_core.working.sheet import Sheet
from rules_core.working.values import Unknown


def check_shifting_liquids(ship: Ship, sailing: Sailing, solid: Solid, lightest: Solid, sheet: Sheet) -> Sailing:
    """Check every criterion again with those tanks slack. The limits are searched from what this returns."""
    tanks = _shifting(ship.plan, sailing.condition)
    if not tanks:
        return sailing
    trial = Sheet(is_scratch=True)
    afloat = float_ship(ship, _with_slack(ship, sailing.afloat.loading, tanks), trial)
    stability = check_stability(ship, sailing.condition, afloat, solid, lightest, trial)
    sheet.quantity("stability.gm_while_shifting", afloat.gm)
    if failed := list(dict.fromkeys(check.title for check in trial.checks if check.status == "fail")):
        detail = _("With {tanks} slack, these are not met: {criteria}.")
        sheet.holds(SHIFTING, False, detail.format(tanks=listed(tank.name for tank in tanks), criteria=listed(failed)))
    elif unmade := [check for check in trial.checks if check.status == "needs_input"]:
        fields = tuple(dict.fromkeys(field for check in unmade for field in check.missing))
        sheet.not_made(SHIFTING, Unknown(fields, () if fields else tuple(c.message for c in unmade if c.message)))
    else:
        sheet.holds(SHIFTING, True)
    return Sailing(sailing.condition, afloat, stability)


def _shifting(plan: Plan, condition: Condition) -> list[Tank]:
    """The other end of the voyage is the one that changes the fewest tanks: with the same cargo, or else some of it."""

    def changing(other: Condition) -> list[Tank]:
        fills = [(tank, condition.tank_fill.get(tank.name, 0), other.tank_fill.get(tank.name, 0)) for tank in tanks]
        # A consumable that holds anything is slack already.
        return [tank for tank, here, there in fills if here != there and (tank.use == "ballast" or not here)]

    tanks, cargo, units = plan.vessel.tanks, plan.aboard(condition), plan.units_aboard(condition)
    ends = [other for other in plan.conditions if {other.phase, condition.phase} == {"departure", "arrival"}]
    alike = [other for other in ends if (plan.aboard(other), plan.units_aboard(other)) == (cargo, units)]
    sharing = [other for other in ends if any(item in cargo for item in plan.aboard(other))]
    return min(map(changing, alike or sharing), key=len, default=[])


def _with_slack(ship: Ship, loading: Loading, tanks: list[Tank]) -> Loading:
    slack = [mass.free_surface for mass in loading.masses if mass.free_surface and mass.source not in tanks]
    slack += [(tank.value("density_t_m3", "rho"), worst_surface_inertia(ship, tank)) for tank in tanks]
    densities, inertias = map(list, zip(*slack, strict=True))
    return replace(loading, free_surface_correction=free_surface_correction(densities, inertias, loading.displacement))
