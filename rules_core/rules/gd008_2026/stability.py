"""Chapter 4: stability."""

from rules_core.rules.gd008_2026 import clause, readings
from rules_core.text import _
from rules_core.working.sheet import Requirement
from rules_core.working.values import Known

LEAST_GM = Known(0.3, "GM_min", "m", _("Least metacentric height"), clause("4.2.3"))
LARGEST_HEEL = Known(8.0, "theta_max", "deg", _("Cap on the limiting static heel"), clause("4.2.4"))

GM = Requirement(
    "stability.gm",
    clause("4.2.3"),
    _("Metacentric height"),
    _("The ship is too tender. Lower the centre of gravity, or fill or empty slack tanks."),
)
NO_GM = Requirement(
    GM.id,
    GM.clause,
    GM.title,
    _("The ship has no positive GM and cannot stay upright. Lower the centre of gravity, or use a wider ship."),
)
STATIC_HEEL = Requirement(
    "stability.static_heel",
    clause("4.2.4"),
    _("Static heel"),
    _("She heels beyond the limiting static heel. Move the cargo toward the centreline, or ballast the high side."),
    (readings.LIMITING_HEEL,),
)
BUOYANCY = Requirement(
    "flotation.buoyancy",
    clause("4.1.1"),
    _("Buoyancy"),
    _("The ship sinks: she weighs more than her whole hull can displace."),
)
FREEBOARD = Requirement(
    "flotation.freeboard",
    clause("4.1.1"),
    _("Deck edge above the water"),
    _("The deck edge is under water with the ship at rest. Reduce the load, the trim or the list."),
)
OPENINGS = Requirement(
    "flotation.openings",
    clause("4.1.1"),
    _("Openings above the water"),
    _("An opening is under water with the ship at rest, so she floods."),
)
DESIGN_DRAUGHT = Requirement(
    "flotation.design_draught",
    clause("4.1.1"),
    _("Draught within the design draught"),
    _("She floats deeper than her design draught. Confirm that her load line allows it."),
    severity="advisory",
)
STAGES = Requirement(
    "transfer.stages",
    clause("4.2.1"),
    _("Worst stage of loading and discharge"),
    _("Only the stage given is checked. Describe the transfer, and every stage of it will be."),
    severity="advisory",
)
RAMP_STEP = Requirement(
    "transfer.ramp_step",
    clause("1.1.4(2)"),
    _("Step between the deck and the quay"),
    _("The deck leaves the level of the quay. Shift ballast as the cargo crosses."),
    (readings.TRANSFER,),
)
