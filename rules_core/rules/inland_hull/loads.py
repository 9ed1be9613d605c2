"""The loads on the hull girder: minimum still-water values, wave loads and the design wave. Lengths in m."""

from math import pi

from rules_core.rules.inland_hull import clause, readings
from rules_core.text import _
from rules_core.working.formula import formula
from rules_core.working.sheet import Requirement
from rules_core.working.terms import Num, cos, maximum, minimum, sin

LEAST = clause("7.2.3.1, 8.2.3.2")
WAVE_MOMENT, WAVE_SHEAR = clause("2.2.4.5"), clause("2.2.4.6")
DESIGN_WAVE = clause("1.9.5.10")

_WAVE_FACTORS = {"A": 1.0, "B": 0.6, "C": 0.25}

OWN_DISTRIBUTION = Requirement(
    "girder.wave_distribution",
    clause("2.2.4.5, 2.2.4.6"),
    _("Distribution of the wave loads"),
    _("The plan's own curves scale the wave loads. Compare them with the rule's figures, which Keelblock lacks."),
    severity="advisory",
)
PEAK_AMIDSHIPS = Requirement(
    "girder.peak_amidships",
    clause("2.2.4.4"),
    _("Greatest still-water moment amidships"),
    _("The greatest moment lies outside the middle 0.4 L, which needs the reviewer's special consideration."),
    severity="advisory",
)


@formula(LEAST, "M_smax", "kN*m", _("Minimum design moment amidships"), readings.LEAST_LOADS)
def least_peak_moment(l_c: Num, L: Num, Delta: Num) -> Num:
    return 0.142 * (4.52 - 4.4 * minimum(l_c / L, 0.8)) * Delta * L


@formula(LEAST, "M_min", "kN*m", _("Minimum design moment"))
def least_moment(M_smax: Num, x: Num, L: Num) -> Num:
    return M_smax / 2 * (1 - cos(2 * (pi * x) / L))


@formula(LEAST, "F_min", "kN", _("Minimum design shear force"))
def least_shear(M_smax: Num, x: Num, L: Num) -> Num:
    return pi * M_smax / L * abs(sin(2 * (pi * x) / L))


@formula(LEAST, "M_s", "kN*m", _("Design still-water moment"))
def design_moment(M_c: Num, M_min: Num) -> Num:
    return maximum(M_c, M_min)


@formula(LEAST, "F_s", "kN", _("Design still-water shear force"))
def design_shear(F_c: Num, F_min: Num) -> Num:
    return maximum(F_c, F_min)


@formula(WAVE_MOMENT, "a_w", "-", _("Wave height factor of the zone"))
def wave_factor(zone: str) -> Num:
    return _WAVE_FACTORS[zone]


@formula(WAVE_MOMENT, "K_w", "-", _("Coefficient of the wave moment"))
def moment_coefficient(L: Num, B: Num, D: Num) -> Num:
    return (36.9 * L / D - 1.02 * B * L / D - 6.33 * L + 2420) / 10_000


@formula(WAVE_SHEAR, "K_w", "-", _("Coefficient of the wave shear force"))
def shear_coefficient(L: Num, B: Num, D: Num) -> Num:
    return (0.753 * L**2 / D - 1.67 * B * L / D + 0.0517 * L**2 - 57.7 * L + 12300) / 10_000


@formula(WAVE_MOMENT, "M_w", "kN*m", _("Wave moment"))
def wave_moment(a_w: Num, K_M: Num, K_w: Num, L: Num, B: Num, C_b: Num) -> Num:
    return a_w * K_M * K_w * L**2 * B * (C_b + 0.7)


@formula(WAVE_SHEAR, "F_w", "kN", _("Wave shear force"))
def wave_shear(a_w: Num, K_F: Num, K_w: Num, L: Num, B: Num, C_b: Num) -> Num:
    return a_w * K_F * K_w * L * B * (C_b + 0.7)


@formula(clause("2.2.4.9"), "M", "kN*m", _("Moment under way"))
def total_moment(M_s: Num, M_w: Num) -> Num:
    return M_s + M_w


@formula(clause("2.2.4.11"), "F", "kN", _("Shear force under way"))
def total_shear(F_s: Num, F_w: Num) -> Num:
    return F_s + F_w


@formula(DESIGN_WAVE, "C_w", "-", _("Waterplane coefficient"))
def waterplane_coefficient(A_w: Num, L: Num, B_wl: Num) -> Num:
    return maximum(A_w / (L * B_wl), 0.6)


@formula(DESIGN_WAVE, "K_w", "-", _("Length coefficient of the design wave"))
def height_coefficient(L: Num, B: Num, D: Num) -> Num:
    return (192.9 * L / D - 5.332 * L * B / D - 33.09 * L + 12650.6) / 10_000


@formula(DESIGN_WAVE, "h_e", "m", _("Height of the design wave"), readings.DESIGN_WAVE)
def wave_height(a_w: Num, C_w: Num, K_w: Num, C_b: Num) -> Num:
    return a_w * (8.134 - 13.23 * C_w + 5.887 * C_w**2) * K_w * (maximum(C_b, 0.6) + 0.7)


@formula(clause("14.2.3.4", "2012"), "h_e", "m", _("Height of the design wave"), readings.DESIGN_WAVE)
def wave_height_2012(a_w: Num, L: Num) -> Num:
    return a_w * (44742 - 937.1 * L + 10.49 * L**2 - 0.0397 * L**3) / 10_000
