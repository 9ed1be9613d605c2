"""Whether one vessel can take one cargo, on the assumptions of her envelope."""

from rules_core.design.margins.answers import Limit, Suitability
from rules_core.design.margins.berth import berth_for
from rules_core.design.margins.ceilings import ceilings
from rules_core.design.margins.questions import Consignment, EnvelopeTerms
from rules_core.design.margins.tracing import with_reserve
from rules_core.design.margins.trials import Trials, obstacles
from rules_core.plan import PlanError
from rules_core.plan.faults import fault
from rules_core.plan.vessel import Vessel
from rules_core.text import _, listed, sentences
from rules_core.working.values import Unknown

# The others, such as her proportions, are as near their limits whatever she carries.
LOADED = "flotation.design_draught", "stability.", "girder.bending", "girder.shear", "girder.panel", "girder.torsion"


def check_consignment(cargo: Consignment) -> None:
    """Raises PlanError."""
    if cargo.centre_height_m > cargo.height_m:
        message = _("This lies above the cargo's top, at {height:g} m.").format(height=cargo.height_m)
        raise PlanError([fault("centre_height_m", cargo.centre_height_m, message)])


def suitability(vessel: Vessel, cargo: Consignment) -> Suitability:
    try:
        berth = berth_for(vessel, EnvelopeTerms(length_m=cargo.length_m, height_m=cargo.height_m), cargo.breadth_m)
    except PlanError as error:
        return Suitability(answer="no", reason=sentences(each.message for each in error.faults))
    if isinstance(berth, Unknown):
        lacking = _("Her data lack: {fields}.").format(fields=listed(berth.fields))
        return Suitability(answer="unknown", reason=sentences([lacking, *berth.reasons]))
    trials = Trials(berth, cargo.zone, cargo.rapids)
    checks = trials.stability(cargo.mass_t, cargo.centre_height_m)
    if cargo.hull_girder and not any(limit.is_made for limit in obstacles(checks)):
        checks += trials.strength(cargo.mass_t)
    if limits := obstacles(checks):
        failed = [limit for limit in limits if limit.is_made]
        return Suitability(answer="no" if failed else "unknown", limits=failed or limits, placing=berth.placing)
    nearest = max((check for check in checks if check.id.startswith(LOADED)), key=lambda check: check.utilisation or 0)
    (ceiling,) = ceilings([trials], cargo.mass_t, cargo.centre_height_m)
    return Suitability(
        answer="yes",
        governing=Limit.of(nearest),
        utilisation=nearest.utilisation,
        greatest_centre_height_m=max(with_reserve(ceiling.height) if ceiling else 0, cargo.centre_height_m),
        placing=berth.placing,
    )
