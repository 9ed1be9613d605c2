"""The assessment of an inland floating dock, and of the ships that it is to lift."""

from collections.abc import Callable
from dataclasses import replace

from rules_core.assess.dock.afloat import Afloat
from rules_core.assess.dock.conditions import TOWED, Condition, conditions_of
from rules_core.assess.dock.curve import check_on_curve, permitted_by
from rules_core.assess.dock.direct import Effort, check_directly
from rules_core.assess.dock.flotation import check_flotation
from rules_core.assess.dock.girder import DockGirder, demands_in
from rules_core.assess.dock.hull import Hull
from rules_core.assess.dock.scope import check_scope
from rules_core.assess.dock.section import HULL_EDITION, midship_of
from rules_core.assess.dock.towing import check_towing
from rules_core.assess.dock.transverse import Pontoon
from rules_core.assess.inland.girder.demands import HOGGING, SAGGING
from rules_core.plan.dock import DockPlan
from rules_core.plan.dock.schema import Dock
from rules_core.rules.circular_2010_58 import DOCUMENT
from rules_core.rules.circular_2010_58 import longitudinal as rule
from rules_core.rules.inland_hull import EDITION_NAMES
from rules_core.structure.fe.cache import Cache
from rules_core.structure.fe.fields import pack
from rules_core.text import _
from rules_core.working.result import Outlines
from rules_core.working.sheet import Sheet
from rules_core.working.values import Value, largest

EDITIONS = [DOCUMENT, EDITION_NAMES[HULL_EDITION]]


def run(
    plan: DockPlan, sheet: Sheet, progress: Callable[[float], object], cache: Cache | None, quick: bool
) -> tuple[list[str], Outlines | None]:
    """Fill the sheet, and return the rule editions applied. A dock's outlines follow from its plan."""
    dock = plan.dock
    check_scope(plan, sheet)
    section, hull = midship_of(dock, sheet), Hull.of(dock)
    girder = DockGirder(section, permitted_by(section, dock, sheet), plan.limits)
    girder.check_section(sheet)
    pontoon = Pontoon(hull, section.material_factor)
    conditions = list(conditions_of(plan, hull, girder.capacity))
    design = [condition for condition in conditions if condition.is_design]
    _check_by_formula(dock, girder, design, sheet)
    envelope = sheet.quantity("dock.envelope_deflection", _envelope_deflection(dock, girder, design))
    for ship in plan.docked_ships:
        lifts = [condition.afloat for condition in conditions if condition.docked is ship and condition.stage]
        has_deflection = all(isinstance(afloat, Afloat) for afloat in lifts)
        check_on_curve(ship, girder.permitted, has_deflection, sheet.at(subject=ship.name))
    for done, condition in enumerate(conditions):
        progress(0.1 * done / len(conditions))
        page = sheet.at(**condition.place)
        check_flotation(plan, condition, page)
        demands = girder.check(condition.afloat, page)
        if condition.stage == TOWED:
            check_towing(plan, girder, condition.afloat, demands, page)
        if (ship_aboard := condition.docked) and (condition.name or not girder.permitted.covers(ship_aboard)):
            girder.check_deflection(condition.afloat, envelope, page)
        pontoon.check(condition.afloat, page)
    effort = Effort(lambda share: progress(0.1 + 0.9 * share), cache, quick)
    if studies := check_directly(plan, hull, section.material_factor, conditions, sheet, effort):
        sheet.fields.append(pack(studies))
    progress(1.0)
    return EDITIONS, None


def _check_by_formula(dock: Dock, girder: DockGirder, design: list[Condition], sheet: Sheet) -> None:
    """The formula stands in for unknown loads, so it only advises once the real ones have been integrated."""
    capacity, length = dock.value("lift_capacity_t", "F_L"), dock.value("length_m", "L_D")
    moment = sheet.quantity("dock.rule_moment", rule.rule_moment(capacity, length))
    if dock.shortest_ship_m:
        moment = rule.ship_moment(capacity, length, dock.value("shortest_ship_m", "L_s"))
        sheet.quantity("dock.shortest_ship_moment", moment)
    is_integrated = all(isinstance(condition.afloat, Afloat) for condition in design)
    requirement = replace(rule.BENDING, severity="advisory" if is_integrated else "fail", readings=())
    girder.check_bending(requirement, moment, sheet.at(case="formula"))


def _envelope_deflection(dock: Dock, girder: DockGirder, design: list[Condition]) -> Value:
    moment = largest(demands_in(condition.afloat)[effect] for condition in design for effect in (HOGGING, SAGGING))
    found = rule.greatest_deflection(moment, dock.value("length_m", "L_D"), rule.YOUNGS_MODULUS, girder.section.inertia)
    return found.named("mu_env", _("Greatest deflection, from the design envelope"))
