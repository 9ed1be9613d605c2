"""Longitudinal strength, deflection and the length-weight curve: section 2.2. Masses in t, lengths in m."""

from dataclasses import replace

from rules_core.rules.circular_2010_58 import clause, readings
from rules_core.rules.inland_hull import buckling
from rules_core.text import _
from rules_core.working.formula import formula
from rules_core.working.sheet import Requirement
from rules_core.working.terms import Num, maximum, minimum
from rules_core.working.values import Known

YOUNGS_MODULUS = Known(2.06e8, "E", "kN/m2", _("Young's modulus"), clause("2.2.5.1"))
PARABOLA_SHARE = 1 / 3  # Of a ship's weight: the parabola has half the area of the rectangle.

BENDING = Requirement(
    "dock.bending",
    clause("2.2.3.3"),
    _("Bending stress of the dock in still water"),
    _("The dock bends too hard. Ease the moment with ballast, or add steel at the top deck and the bottom."),
    (readings.BALLAST,),
)
TOWED_BENDING = Requirement(
    "dock.towed_bending",
    clause("2.1.2.1, 2.2.3.5"),
    _("Bending stress of the dock under tow"),
    _("The dock bends too hard in waves. Change the ballast or the zone, or strengthen the section."),
    (readings.TOWING,),
)
SHEAR = Requirement(
    "dock.shear",
    clause("2.2.4.1"),
    _("Shear stress of the dock"),
    _("The shear stress is too high. Spread the load with ballast, or thicken the walls."),
    (readings.DOCK_RULES,),
)
PANELS, SHEAR_PANELS, LONGITUDINALS, FRAMES = (
    replace(
        requirement,
        id=requirement.id.replace("girder.", "dock."),
        clause=clause("2.2.1.3"),
        readings=(readings.HULL_RULES, *requirement.readings),
    )
    for requirement in (buckling.PANELS, buckling.SHEAR_PANELS, buckling.LONGITUDINALS, buckling.FRAMES)
)
CAPACITY = Requirement(
    "dock.capacity",
    clause("2.2.5.2"),
    _("Ship within the lift capacity"),
    _("The ship is heavier than the dock can lift. Lighten her."),
)
LENGTH_WEIGHT = Requirement(
    "dock.length_weight",
    clause("2.2.5.2"),
    _("Ship within the length-weight curve"),
    _("The ship is too heavy for her length. Lighten her, or describe the dock so that its deflection is calculated."),
    (readings.TONNES,),
)
ABOVE_CURVE = replace(
    LENGTH_WEIGHT,
    breach=_("The ship lies above the curve, so the calculated deflection decides, with the ballast shown."),
    readings=(readings.TONNES, readings.OFF_CURVE),
    severity="advisory",
)
CURVE_BUCKLING = Requirement(
    "dock.curve_buckling",
    clause("2.2.1.3, 2.2.5.3"),
    _("Buckling at the moment that the curve and the alarm allow"),
    _("The dock would buckle before the curve or the alarm gave warning. Stiffen it, or calculate every ship."),
    severity="advisory",
)
DEFLECTION = Requirement(
    "dock.deflection",
    clause("2.2.5.2"),
    _("Deflection of the dock"),
    _("The dock deflects too far. Lighten the ship, or change her place or the ballast."),
    (readings.OFF_CURVE,),
)
ENVELOPE_DEFLECTION = Requirement(
    "dock.envelope_deflection",
    clause("2.2.5.1, 2.2.5.2"),
    _("Deflection against that of the design envelope"),
    _("The deflection passes 0.7 times that of the dock's greatest design moment."),
    (readings.DEFLECTION,),
    "advisory",
)


@formula(clause("2.2.2.2"), "L_s", "m", _("Length of the shortest ship at full lift"))
def assumed_ship_length(L_D: Num) -> Num:
    return 0.8 * L_D


def weight_abaft(share: Num) -> Num:
    """The part of a ship's weight that lies abaft this share of her length, by 2.2.2.2."""
    return (1 - PARABOLA_SHARE) * share + PARABOLA_SHARE * (3 * share**2 - 2 * share**3)


@formula(clause("2.2.2.3"), "M_s", "kN*m", _("Greatest still-water moment, by the formula"))
def rule_moment(F_L: Num, L_D: Num) -> Num:
    return 0.327 * F_L * L_D


@formula(clause("2.2.5.3"), "M_s", "kN*m", _("Still-water moment under the shortest ship"), readings.TONNES)
def ship_moment(F_L: Num, L_D: Num, L_s: Num) -> Num:
    return 122.63 * F_L * (L_D - 0.917 * L_s) / 100


@formula(clause("2.2.3.2"), "W_v", "cm3", _("Section modulus"))
def modulus(I_n: Num, z: Num, z_n: Num) -> Num:
    """I_n in cm²·m²."""
    return 100 * I_n / abs(z - z_n)


@formula(clause("2.2.3.2"), "sigma_s", "N/mm2", _("Bending stress"))
def still_water_stress(M_s: Num, W_v: Num) -> Num:
    return abs(M_s) / W_v * 1000


@formula(BENDING.clause, "sigma_a", "N/mm2", _("Allowable bending stress"))
def allowable_still_water(k: Num) -> Num:
    return 137 / k


@formula(clause("2.2.3.4"), "sigma_1", "N/mm2", _("Bending stress under tow"))
def towed_stress(M_s: Num, M_w: Num, W_v: Num) -> Num:
    return abs(M_s + M_w) / W_v * 1000


@formula(clause("2.2.3.5"), "sigma_a", "N/mm2", _("Allowable bending stress under tow"))
def allowable_towed(k: Num) -> Num:
    return 157 / k


@formula(clause("2.2.5.3"), "M_a", "kN*m", _("Permitted still-water moment"))
def permitted_moment(sigma_a: Num, W_min: Num) -> Num:
    return sigma_a * W_min / 1000


@formula(clause("2.2.5.3"), "M_c", "kN*m", _("Moment that the curve allows"))
def curve_moment(M_a: Num) -> Num:
    return 0.7 * M_a


@formula(clause("2.2.5.3"), "F", "t", _("Permitted mass of the ship"), readings.TONNES)
def permitted_mass(M_c: Num, L_D: Num, L_s: Num, F_L: Num) -> Num:
    """The lever vanishes for a ship 9% longer than the dock; from a millimetre on the capacity governs anyway."""
    return minimum(100 * M_c / (122.63 * maximum(L_D - 0.917 * L_s, 0.001)), F_L)


@formula(clause("2.2.5.3"), "L_0", "m", _("Shortest ship that the curve allows at full lift"), readings.TONNES)
def full_lift_length(M_c: Num, L_D: Num, F_L: Num) -> Num:
    return maximum((L_D - 100 * M_c / (122.63 * F_L)) / 0.917, 0)


@formula(clause("2.2.5.1"), "mu_max", "m", _("Greatest deflection"), readings.DEFLECTION)
def greatest_deflection(M_smax: Num, L_D: Num, E: Num, I_n: Num) -> Num:
    """I_n in cm²·m²."""
    return M_smax * L_D**2 / (E * I_n) * 1000


@formula(clause("2.1.1.6, 2.2.5.2"), "mu_a", "m", _("Alarm setting and allowable deflection"))
def alarm_deflection(mu_max: Num) -> Num:
    return 0.7 * mu_max
