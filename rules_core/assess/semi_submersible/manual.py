"""What the manual must hold besides its calculations."""

from rules_core.plan.semi_submersible import SemiSubmersiblePlan
from rules_core.rules.gd29_2020 import manual, ship
from rules_core.text import _, listed
from rules_core.working.sheet import Requirement, Sheet, concerning
from rules_core.working.values import Unknown, unknown_among

PARTICULARS = "name", "length_m", "breadth_m", "depth_m", "design_draught_m", "self_propelled", "ballast_rate_m3_h"
PHASES = {"departure": _("Departure"), "arrival": _("Arrival"), "loading": _("Loading"), "discharge": _("Discharge")}


def check_given(sheet: Sheet, requirement: Requirement, lacking: Unknown | None) -> None:
    """A requirement that is met by being stated."""
    if lacking:
        sheet.not_made(requirement, lacking)
    else:
        sheet.state(requirement, "pass")


def check_manual(plan: SemiSubmersiblePlan, sheet: Sheet) -> None:
    vessel = plan.vessel
    particulars = vessel.lacks(*PARTICULARS, *(["propulsion"] if vessel.self_propelled else []))
    check_given(sheet, manual.PARTICULARS, unknown_among(particulars, plan.lacks("manual_number")))
    undescribed = [item.lacks("mass_t", "cog_m", "x_m", "y_m", "z_m") for item in plan.cargo] or [Unknown(("cargo",))]
    check_given(sheet, manual.CARGO, unknown_among(*undescribed))
    for field, requirement in manual.CHAPTERS.items():
        unwritten = plan.procedures.lacks(field)
        if field == "mooring" and unwritten and not any(operation.at_quay for operation in plan.operations):
            _check_without_quay(plan, requirement, sheet)
        else:
            check_given(sheet, requirement, unwritten)
    _check_phases(plan, sheet)
    if plan.consents.local_requirements is None:
        reason = _("List what the authorities along the route require, or confirm with [] that there is nothing.")
        sheet.not_made(ship.LOCAL_RULES, Unknown((plan.consents.path("local_requirements"),), (reason,)))
    else:
        sheet.holds(ship.LOCAL_RULES, not plan.consents.local_requirements)
    for item in plan.cargo:
        if item.buoyancy_counts:
            volumes = None if item.buoyancy else Unknown((item.path("buoyancy"),))
            check_given(
                sheet.at(subject=item.name), ship.WATERTIGHT, unknown_among(item.lacks("watertightness"), volumes)
            )


def _check_without_quay(plan: SemiSubmersiblePlan, requirement: Requirement, sheet: Sheet) -> None:
    unsaid = [operation.lacks("at_quay") for operation in plan.operations] or [Unknown(("operations",))]
    if unknown := unknown_among(*unsaid):
        sheet.not_made(requirement, unknown)
    else:
        sheet.state(requirement, "not_applicable", _("The ship does not submerge at a quay."))


def _check_phases(plan: SemiSubmersiblePlan, sheet: Sheet) -> None:
    def absent(field: str, *due: str) -> Unknown | None:
        given = {part.phase for part in getattr(plan, field)}
        phases = [PHASES[phase] for phase in due if phase not in given]
        return Unknown((field,), (_("Still to be given: {phases}.").format(phases=listed(phases)),)) if phases else None

    check_given(sheet, ship.CONDITIONS, absent("conditions", "departure", "arrival"))
    transfers = ("loading",) if plan.discharge_reverses_loading else ("loading", "discharge")
    check_given(sheet, ship.OPERATIONS, absent("operations", *transfers) or _never_together(plan, transfers))
    floated = {(operation.floating_cargo, operation.phase) for operation in plan.operations}
    others = [item.name for item in plan.cargo if any((item.name, phase) not in floated for phase in transfers)]
    if others and plan.operations:
        sheet.holds(ship.NOT_FLOATED, False, concerning(others))


def _never_together(plan: SemiSubmersiblePlan, phases: tuple[str, ...]) -> Unknown | None:
    """The last item to float on finds the others aboard, and the first to float off leaves them there."""
    for phase in phases:
        lifts = [operation for operation in plan.operations if operation.phase == phase and operation.floating_cargo]
        floated = {operation.floating_cargo for operation in lifts}
        aboard = [{operation.floating_cargo, *(item.name for item in plan.stowed(operation))} for operation in lifts]
        if lifts and not any(floated <= names for names in aboard):
            reason = _("{phase}: no operation has all the floating cargo aboard. List what is stowed during each.")
            return Unknown((lifts[-1].path("cargo"),), (reason.format(phase=PHASES[phase]),))
    return None
