"""Bending and shear stresses and their limits (2.2.4.7 to 2.2.4.12, 7.2.3.2, 8.2.4), in N/mm²."""

from dataclasses import replace

from rules_core.rules.inland_hull import clause, readings
from rules_core.text import _
from rules_core.working.formula import formula
from rules_core.working.sheet import Requirement
from rules_core.working.terms import Num, maximum

SHEAR_FACTORS = clause("2.2.4.11")

BENDING = Requirement(
    "girder.bending",
    clause("2.2.4.7–2.2.4.10"),
    _("Bending stress of the hull girder"),
    _("The hull bends too hard. Move the cargo or the ballast to ease the moment, or strengthen the section."),
    (readings.NO_WAIVER,),
)
SHEAR = Requirement(
    "girder.shear",
    clause("2.2.4.11, 2.2.4.12"),
    _("Shear stress of the hull girder"),
    _("The shear stress is too high. Spread the load, or thicken the sides and bulkheads."),
)
WITH_GRILLAGE = Requirement(
    "girder.combined_stress",
    clause("7.2.3.2"),
    _("Hull girder and grillage stress together"),
    _("The deck girders or keelsons are overstressed. Spread the cargo's load, or strengthen them."),
)
WITH_WARPING = Requirement(
    "girder.torsion",
    clause("8.2.4"),
    _("Bending and warping stress together"),
    _("Bending with torsion overstresses the hatch edge or the bilge. Ease the moment, or strengthen the section."),
    (readings.TORSION,),
)
ON_DESIGN_WAVE = Requirement(
    "girder.design_wave",
    clause("1.9.5.10"),
    _("Stresses and buckling on the design wave"),
    _("Balanced directly on the design wave, the hull passes a limit of stress or of buckling."),
    (readings.FULL_WAVE,),
    "advisory",
)
ON_DESIGN_WAVE_2012 = replace(
    ON_DESIGN_WAVE, clause=clause("14.2.3.4", "2012"), readings=(readings.OLDER_EDITION,), severity="fail"
)


@formula(clause("2.2.3"), "W_c", "cm2*m", _("Section modulus"))
def modulus(I_n: Num, z: Num, z_n: Num) -> Num:
    return I_n / abs(z - z_n)


@formula(clause("2.2.4.7, 2.2.4.9"), "sigma", "N/mm2", _("Bending stress"))
def bending_stress(M: Num, W_c: Num) -> Num:
    return 10 * M / W_c


@formula(clause("2.2.4.8, 2.2.4.10"), "sigma_a", "N/mm2", _("Allowable bending stress"))
def allowable_bending(case: str, K: Num) -> Num:
    return (137 if case == "harbour" else 157) / K


@formula(clause("2.2.4.8, 2.2.4.10"), "sigma_a", "N/mm2", allowable_bending.title)
def allowable_coaming(case: str, K: Num) -> Num:
    return (153 if case == "harbour" else 175) / K


@formula(SHEAR_FACTORS, "K_0", "-", _("Shear factor of the side"), readings.BULKHEADS)
def side_factor(bulkheads: str) -> Num:
    return {"0": 1.0, "1": 0.9, "2": 0.84}[bulkheads]


@formula(SHEAR_FACTORS, "K_1", "-", _("Shear factor of the bulkheads"), readings.BULKHEADS)
def bulkhead_factor(bulkheads: str, t_1: Num, t_0: Num) -> Num:
    return 0.2925 + 1.068 * (t_1 / t_0) - 0.1197 * (t_1 / t_0) ** 2 if bulkheads == "1" else 1.2


@formula(SHEAR_FACTORS, "tau", "N/mm2", _("Shear stress"))
def shear_stress(K_i: Num, F: Num, S: Num, I_n: Num, t_s: Num) -> Num:
    return K_i * F * S / (I_n * t_s)


@formula(clause("2.2.4.12"), "tau_a", "N/mm2", _("Allowable shear stress"))
def allowable_shear(case: str, K: Num) -> Num:
    return (80 if case == "harbour" else 91) / K


@formula(WITH_GRILLAGE.clause, "sigma", "N/mm2", WITH_GRILLAGE.title)
def with_grillage(sigma_1: Num, sigma_2: Num) -> Num:
    return sigma_1 + sigma_2


@formula(WITH_GRILLAGE.clause, "sigma_a", "N/mm2", _("Allowable combined stress"))
def allowable_with_grillage(K: Num) -> Num:
    return 181 / K


@formula(WITH_WARPING.clause, "sigma", "N/mm2", WITH_WARPING.title)
def with_warping(sigma_1: Num, sigma_w: Num) -> Num:
    return sigma_1 + sigma_w


@formula(WITH_WARPING.clause, "sigma_a", "N/mm2", _("Allowable combined stress"))
def allowable_with_warping(K: Num) -> Num:
    return 157 / K


@formula(clause("2.2.5"), "sigma", "N/mm2", _("Compressive stress"))
def compressive_stress(M: Num, c: Num, I_n: Num) -> Num:
    """At a distance c from the neutral axis, under a moment in the sense that compresses that side."""
    return 10 * maximum(M, 0) * c / I_n
