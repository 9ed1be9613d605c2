"""The securing of container rows and vehicles (2012 amendment, appendices II and III)."""

from collections.abc import Iterator

from rules_core.assess.inland.afloat import Afloat
from rules_core.assess.inland.pending import NOT_CALCULATED
from rules_core.assess.inland.securing import stowage, vehicles
from rules_core.assess.inland.securing.containers import check_make_up, check_row
from rules_core.assess.inland.securing.gear import rate_gear
from rules_core.assess.inland.securing.seaway import weather_of
from rules_core.assess.inland.ship import Ship
from rules_core.assess.inland.stability.windage import Solid
from rules_core.plan import Plan
from rules_core.plan.schema import Condition
from rules_core.plan.securing import ContainerRow, Vehicle
from rules_core.rules.inland_securing import EDITION, requirements
from rules_core.text import _, listed
from rules_core.working.sheet import Sheet, concerning
from rules_core.working.values import Unknown

NOT_HELD = _("Not checked: the criteria applied are those for dry cargo ships. Show the others by other means.")


def check_securing(
    ship: Ship, floated: list[tuple[Condition, Afloat, Solid]], lightest: Solid, sheet: Sheet
) -> list[str]:
    """`floated` has each condition with its windage. Returns the rule editions applied."""
    plan = ship.plan
    if not plan.units:
        return []
    _check_plan(plan, sheet)
    strengths = rate_gear(plan, sheet)
    for unit in plan.units:
        stowage.check_place(unit, ship, sheet.at(subject=unit.name))
    for row in plan.container_rows:
        check_make_up(row, sheet.at(subject=row.name))
    for vehicle in plan.vehicles:
        vehicles.check_fitting_out(vehicle, ship, sheet.at(subject=vehicle.name))
    for condition, afloat, solid in floated:
        page, aboard = sheet.at(condition=condition.name), plan.units_aboard(condition)
        stowage.check_room(plan, condition, page)
        if aboard and condition.is_under_way:
            weather = weather_of(ship, afloat, solid, lightest, page)
            for row in (unit for unit in aboard if isinstance(unit, ContainerRow)):
                check_row(row, weather, strengths, page.at(subject=row.name))
            vehicles.check_vehicles([unit for unit in aboard if isinstance(unit, Vehicle)], weather, strengths, page)
    return [EDITION]


def _check_plan(plan: Plan, sheet: Sheet) -> None:
    carried = [
        {unit.name for each in plan.conditions if each.phase == phase for unit in plan.units_aboard(each)}
        for phase in ("departure", "arrival")
    ]
    if left_out := [unit.name for unit in plan.units if not all(unit.name in names for names in carried)]:
        reason = _("Add such a condition with {names} aboard.").format(names=listed(left_out))
        sheet.not_made(requirements.CONDITIONS, Unknown(("conditions",), (reason,)))
    elif unpaired := _unpaired(plan):
        reason = _("Give each loading a departure and an arrival with the same cargo, rows and vehicles aboard.")
        sheet.not_made(requirements.CONDITIONS, Unknown(("conditions",), (reason, concerning(unpaired))))
    else:
        sheet.state(requirements.CONDITIONS, "pass")
    for units, special in (
        (plan.container_rows, requirements.CONTAINER_SHIP),
        (plan.vehicles, requirements.VEHICLE_SHIP),
    ):
        if units:
            sheet.not_made(special, Unknown(reasons=(NOT_HELD,)))
    sheet.not_made(requirements.LOCAL_STRENGTH, NOT_CALCULATED)
    if any(map(vehicles.is_lashed, plan.vehicles)):
        vehicles.check_deck(plan.securing, sheet)
    for field, number in _to_confirm(plan):
        requirement = requirements.confirmation(field, number, plan.securing.title_of(field))
        if unknown := plan.securing.lacks(field):
            sheet.not_made(requirement, unknown)
        else:
            sheet.holds(requirement, getattr(plan.securing, field))


def _unpaired(plan: Plan) -> list[str]:
    """The laden conditions under way whose voyage has no other end, and so no check of the ballast shifted on it."""
    under_way = [each for each in plan.conditions if each.is_under_way]
    loads = {each.name: {item.name for item in (*plan.aboard(each), *plan.units_aboard(each))} for each in under_way}
    return [
        one.name
        for one in under_way
        if loads[one.name]
        and not any(other.phase != one.phase and loads[other.name] == loads[one.name] for other in under_way)
    ]


def _to_confirm(plan: Plan) -> Iterator[tuple[str, str]]:
    """The fields in which the designer confirms what no figure shows, each with its clauses."""
    methods = {row.method for row in plan.container_rows}
    has_lashed_vehicles = any(map(vehicles.is_lashed, plan.vehicles))
    due = {
        "is_certified": methods or has_lashed_vehicles,
        "has_access": True,
        "is_on_strong_members": methods,
        "has_outer_twistlocks": "cross_lashings" in methods,
        "has_wedges": "cones" in methods,
        "is_chocked": plan.vehicles,
        "has_fit_points": has_lashed_vehicles,
    }
    return ((field, number) for field, number in requirements.CONFIRMED.items() if due[field])
