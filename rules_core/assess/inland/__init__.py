"""The assessment of a heavy cargo on an inland ship."""

from collections.abc import Callable

from rules_core.assess.inland import pending, scope
from rules_core.assess.inland.afloat import float_ship
from rules_core.assess.inland.footing import Footing
from rules_core.assess.inland.forces import Exposure, cargo_forces
from rules_core.assess.inland.motions import rule_and_cautious_motions
from rules_core.assess.inland.rigging import Rigging, rig
from rules_core.assess.inland.rigging_checks import check_rigging
from rules_core.assess.inland.ship import Ship
from rules_core.assess.inland.stability import check_stability
from rules_core.assess.inland.strength import check_deck_points, check_gear, gear_strengths
from rules_core.assess.inland.support_under_way import load_support
from rules_core.assess.inland.supports import stand
from rules_core.assess.inland.tensions import check_end_tipping, lashing_demand
from rules_core.assess.inland.weights import weigh
from rules_core.plan import Plan
from rules_core.plan.schema import Condition
from rules_core.working.result import Outlines
from rules_core.working.sheet import Sheet

EDITIONS = ["GD008-2026", "MSA-Inland 2019 (2023, 2025)"]


def run(plan: Plan, sheet: Sheet, progress: Callable[[float], object]) -> Outlines | None:
    ship = Ship(plan)
    scope.check_plan(plan, sheet)
    stowed = {}
    for item in plan.cargo:
        page = sheet.at(subject=item.name)
        scope.check_stowage(item, plan.vessel, page)
        footing = stand(item, plan.vessel, page)
        rigging = rig(item, footing, page)
        check_rigging(rigging, plan.vessel, page)
        stowed[item.name] = footing, rigging
    for done, condition in enumerate(plan.conditions):
        progress((done + 1) / (len(plan.conditions) + 1))
        _assess_condition(ship, condition, stowed, sheet.at(condition=condition.name))
    pending.list_for_plan(sheet)
    progress(1.0)
    return ship.outlines


def _assess_condition(
    ship: Ship, condition: Condition, stowed: dict[str, tuple[Footing, Rigging]], sheet: Sheet
) -> None:
    aboard = ship.plan.aboard(condition)
    scope.check_condition(ship.plan, condition, sheet)
    afloat = float_ship(ship, weigh(ship, condition, sheet), sheet)
    check_stability(afloat, condition, bool(aboard), sheet)
    pending.list_for_condition(ship.plan, condition, sheet)
    if not (condition.is_under_way and aboard):
        return
    motions, cautious_motions = rule_and_cautious_motions(ship, afloat, sheet)
    demands = []
    for item in aboard:
        page = sheet.at(subject=item.name)
        footing, rigging = stowed[item.name]
        exposure = Exposure.of(item, ship, afloat, page)
        forces = cargo_forces(exposure, motions, cautious=False)
        cautious_forces = cargo_forces(exposure, cautious_motions, cautious=True)
        load_support(footing, ship, motions, forces, page)
        demand = lashing_demand(rigging, forces, cautious_forces, scope.unstated_rapids(ship.plan), page)
        check_gear(demand, gear_strengths(item), page)
        check_end_tipping(footing, forces, page)
        demands.append((item, demand))
    check_deck_points(demands, sheet)
