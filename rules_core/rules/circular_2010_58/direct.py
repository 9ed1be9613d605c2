"""Direct calculation: what 2.3.4 and section 2.5 allow a finite-element model. Stresses in N/mm²."""

from rules_core.rules.circular_2010_58 import clause, readings
from rules_core.text import Text, _
from rules_core.working.formula import formula
from rules_core.working.sheet import Requirement
from rules_core.working.terms import Num
from rules_core.working.values import Reading

FINE_MESH_M = 0.05
LIMITS, BOTH_LIMITS = clause("2.5.6.1"), clause("2.3.4.1, 2.5.6.1")

_OVERSTRESSED = _("The model is overstressed here. Thicken or stiffen this place.")


def _stress(id: str, source: str, title: Text, reading: Reading) -> Requirement:
    return Requirement(f"direct.dock_{id}", source, title, _OVERSTRESSED, (reading,))


MODEL = Requirement(
    "direct.dock_model",
    clause("2.1.5, 2.3.4, 2.5"),
    _("Finite-element model of the dock"),
    readings=(readings.SPACING,),
)
BEYOND_MODEL = Requirement(
    "dock.beyond_model",
    clause("2.5.4"),
    _("Loads within those of the finite-element model"),
    _(
        "The model is solved for the full lift and the submergence only. Here the moment, the shear force or the load "
        "on the blocks is greater, and the model's stresses are not calculated for it."
    ),
    severity="advisory",
)
BALANCE = Requirement(
    "direct.dock_balance",
    clause("2.5.5.2"),
    _("Reactions of the model's supports"),
    _("The model is out of balance. See that the plates close the dock and bound every tank."),
)
PLATES = _stress("plates", BOTH_LIMITS, _("Equivalent stress of the plate elements"), readings.WHOLE_MODEL)
WEBS = _stress("webs", BOTH_LIMITS, _("Mean shear stress of the webs"), readings.WHOLE_MODEL)
BEAMS = _stress("beams", BOTH_LIMITS, _("Axial stress of the beams and rods"), readings.WHOLE_MODEL)
JOINTS = _stress("joints", clause("2.1.5.2, 2.5.6.1"), _("Stress where the pontoons end"), readings.HOT_SPOTS)
HOT_SPOTS = Requirement("direct.dock_hot_spots", clause("2.5.2.7"), _("Fine mesh at every hot spot"))
FINE_PLATES = _stress("fine_plates", LIMITS, _("Fine mesh: plate elements"), readings.HOT_SPOTS)
FINE_WELDS = _stress("fine_welds", LIMITS, _("Fine mesh: plate elements next to a weld"), readings.HOT_SPOTS)
FINE_BEAMS = _stress("fine_beams", LIMITS, _("Fine mesh: beams and rods"), readings.FINE_BEAMS)
FINE_BEAMS_CAUTIOUS = Requirement(
    "direct.dock_fine_beams_cautious",
    LIMITS,
    _("Fine mesh: beams and rods, against their own limit"),
    _OVERSTRESSED,
    (readings.FINE_BEAMS,),
    "advisory",
)


@formula(BALANCE.clause, "R_max", "kN", _("Greatest reaction allowed"))
def greatest_reaction(Delta: Num) -> Num:
    return 0.03 * 9.81 * Delta


@formula(BOTH_LIMITS, "sigma_a", "N/mm2", _("Allowable equivalent stress"))
def allowable_equivalent(k: Num) -> Num:
    return 185 / k


@formula(BOTH_LIMITS, "tau_a", "N/mm2", _("Allowable shear stress"))
def allowable_shear(k: Num) -> Num:
    return 100 / k


@formula(BOTH_LIMITS, "sigma_a", "N/mm2", _("Allowable axial stress"))
def allowable_axial(k: Num) -> Num:
    return 176 / k


@formula(LIMITS, "sigma_a", "N/mm2", _("Allowable stress at a concentration"))
def allowable_concentrated(k: Num) -> Num:
    return 205 / k


@formula(LIMITS, "sigma_f", "N/mm2", _("Allowable stress in the fine mesh"))
def allowable_fine(sigma_a: Num) -> Num:
    return 1.7 * sigma_a


@formula(LIMITS, "sigma_f", "N/mm2", _("Allowable stress in the fine mesh, next to a weld"))
def allowable_at_weld(sigma_a: Num) -> Num:
    return 1.5 * sigma_a
