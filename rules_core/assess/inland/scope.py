"""Whether the guidelines cover the plan, and whether it holds the conditions that they call for."""

from rules_core.assess.inland.ship import Ship
from rules_core.assess.measures import overlapping
from rules_core.plan import Plan
from rules_core.plan.cargo import Cargo
from rules_core.plan.consistency import DECK_ALLOWANCE_M
from rules_core.plan.schema import Condition
from rules_core.plan.structure_layout import layout_of
from rules_core.plan.vessel import Vessel
from rules_core.rules.gd008_2026 import general
from rules_core.text import _, listed, sentences
from rules_core.working.sheet import Sheet, concerning
from rules_core.working.values import Unknown, unknown_among

HALF_HOLD = Unknown(
    reasons=(
        _(
            "Not checked: this is a half-hold ship. Her scantlings are calculated, but not the water that her recess "
            "may ship, and her direct calculation is unproven. Agree those with the reviewer."
        ),
    )
)


def check_plan(ship: Ship, sheet: Sheet) -> None:
    plan = ship.plan
    if not isinstance(ship.hull, Unknown) and ship.hull.repairs:
        sheet.holds(general.HULL_AS_GIVEN, False, sentences(ship.hull.repairs))
    if not plan.cargo and not plan.units:
        sheet.not_made(general.SCOPE, Unknown(("cargo",)))
    if ship.unstated_rapids:
        sheet.not_made(general.RAPIDS_STATED, ship.unstated_rapids)
    for phase, requirement in general.PHASES.items() if plan.is_heavy_transport else ():
        phases = {phase, "loading"} if phase == "discharge" and plan.discharge_reverses_loading else {phase}
        given = [condition for condition in plan.conditions if condition.phase in phases]
        covered = {item.name for condition in given for item in plan.aboard(condition)}
        left_out = [item.name for item in plan.cargo if item.name not in covered]
        if covered and not left_out:
            sheet.state(requirement, "pass")
        else:
            reason = _("Add such a condition with {names} aboard.").format(names=listed(left_out or [_("the cargo")]))
            fields = ("conditions", "discharge_reverses_loading") if phase == "discharge" else ("conditions",)
            sheet.not_made(requirement, Unknown(fields, (reason,)))


def check_stowage(item: Cargo, vessel: Vessel, sheet: Sheet) -> None:
    deck = item.support.lacks("deck_z_m") if item.support else item.lacks("support")
    if unknown := unknown_among(vessel.lacks("type", "depth_m"), deck):
        return sheet.not_made(general.SCOPE, unknown)
    assert item.support and item.support.deck_z_m is not None and vessel.depth_m
    on_deck = item.support.deck_z_m >= vessel.depth_m - DECK_ALLOWANCE_M
    if vessel.type == "deck_ship" and not on_deck and _is_in_half_hold(item, vessel):
        return sheet.not_made(general.SCOPE, HALF_HOLD)
    return sheet.holds(general.SCOPE, on_deck == (vessel.type == "deck_ship"))


def check_condition(plan: Plan, condition: Condition, sheet: Sheet) -> None:
    if unknown := condition.lacks("phase"):
        sheet.not_made(general.PHASE_STATED, unknown)
    filled = [tank for tank in plan.vessel.tanks if condition.tank_fill.get(tank.name)]
    for requirement, boxes in (general.CARGO_CLEAR, plan.aboard(condition)), (general.TANKS_CLEAR, filled):
        if names := overlapping(boxes):
            sheet.holds(requirement, False, concerning(names))


def _is_in_half_hold(item: Cargo, vessel: Vessel) -> bool:
    layout, z = layout_of(vessel), item.support and item.support.deck_z_m
    if isinstance(layout, Unknown) or not item.x_m or not z:
        return False
    return abs(layout.deck_at(sum(item.x_m) / 2, 0).at - z) <= DECK_ALLOWANCE_M
