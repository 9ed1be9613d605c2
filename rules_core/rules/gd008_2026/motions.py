"""Chapter 2, 2.5.3: ship motions and the dynamic factor. Lengths in m, periods in s, angles in rad."""

from rules_core.rules.gd008_2026 import clause, readings
from rules_core.text import _
from rules_core.working.formula import formula
from rules_core.working.terms import Num, cos, interpolate, maximum, minimum, sqrt
from rules_core.working.values import Known

MOTIONS = clause("2.5.3")

ROLL_PERIODS = (3.0, 3.5, 4.0, 4.5, 5.0, 5.5, 6.0, 6.5, 7.0, 7.5)
C1_ZONE_A = (0.223, 0.217, 0.210, 0.204, 0.197, 0.183, 0.159, 0.130, 0.091, 0.081)
C1_ZONES_B_C = (0.208, 0.199, 0.182, 0.166, 0.150, 0.130, 0.110, 0.097, 0.085, 0.075)
PRINTED_F = Known(0.00863, "f", "-", _("Coefficient f"), MOTIONS, readings=(readings.F_ROW,))


@formula(MOTIONS, "T_theta", "s", _("Roll period"), readings.UPRIGHT)
def roll_period(B_s: Num, d: Num, GM_0: Num) -> Num:
    return (0.55 + 0.07 * (B_s / d)) * (B_s / sqrt(GM_0))


@formula(MOTIONS, "C_1", "-", _("Coefficient C1"), readings.TABLES)
def coefficient_c1(T_theta: Num, zone: str) -> Num:
    return interpolate(T_theta, ROLL_PERIODS, C1_ZONE_A if zone == "A" else C1_ZONES_B_C)


@formula(MOTIONS, "C_2", "-", _("Coefficient C2"))
def coefficient_c2(KG: Num, d: Num) -> Num:
    return minimum(0.21 + 0.26 * (KG / d), 1)


@formula(MOTIONS, "C_3", "-", _("Coefficient C3"))
def coefficient_c3(f: Num, B_s: Num, d: Num) -> Num:
    return f + 0.0025 * minimum(B_s / d, 10)


@formula(MOTIONS, "u", "-", _("Bilge keel ratio"))
def bilge_keel_ratio(A_b: Num, L: Num, B_s: Num) -> Num:
    return minimum(100 * A_b / (L * B_s), 4)


@formula(MOTIONS, "C_4", "-", _("Coefficient C4"))
def coefficient_c4(u: Num) -> Num:
    return -0.0037 * u**5 + 0.0341 * u**4 - 0.0951 * u**3 + 0.0629 * u**2 - 0.0151 * u + 1


@formula(MOTIONS, "theta_m", "rad", _("Roll amplitude"))
def roll_amplitude(C_1: Num, C_2: Num, C_3: Num, C_4: Num) -> Num:
    return 0.205 * C_1 * C_4 * sqrt(C_2 / C_3)


@formula(MOTIONS, "phi_m", "rad", _("Pitch amplitude"), readings.ZONE_C)
def pitch_amplitude(L: Num, zone: str) -> Num:
    return (0.32 if zone == "A" else 0.27) / sqrt(L)


@formula(MOTIONS, "T_phi", "s", _("Pitch period"))
def pitch_period(L: Num) -> Num:
    return 0.72 * sqrt(L)


@formula(MOTIONS, "Z_m", "m", _("Heave amplitude"), readings.ZONE_C)
def heave_amplitude(L: Num, zone: str) -> Num:
    return L / (150 if zone == "A" else 250)


@formula(MOTIONS, "T_z", "s", _("Heave period"))
def heave_period(L: Num) -> Num:
    return 0.4 * sqrt(L)


@formula(MOTIONS, "z_R", "m", _("Height of the roll axis"), readings.AXES)
def roll_axis(d_s: Num, D: Num) -> Num:
    return maximum(d_s, D / 2)


def vertical_factor(phi_m: Num, X_c: Num, T_phi: Num, Z_m: Num, T_z: Num) -> Num:
    """Gravity, pitch and heave in units of g: the bracket that 2.5.3 and 3.2.2 share."""
    return 1 + 4 * phi_m * X_c / T_phi**2 + 4 * Z_m / T_z**2


@formula(MOTIONS, "k", "-", _("Dynamic factor"), readings.EACH_PIER)
def dynamic_factor(theta_m: Num, T_theta: Num, phi_m: Num, T_phi: Num, Z_m: Num, T_z: Num, X_c: Num, Y_c: Num) -> Num:
    return vertical_factor(phi_m, X_c, T_phi, Z_m, T_z) * cos(theta_m) + 4 * theta_m * Y_c / T_theta**2


@formula(MOTIONS, "X_c", "m", _("Distance from the pitch axis"))
def pitch_arm(x: Num, x_F: Num) -> Num:
    return abs(x - x_F)


@formula(MOTIONS, "Y_c", "m", _("Distance from the roll axis"))
def roll_arm(y: Num) -> Num:
    return abs(y)


@formula(MOTIONS, "N_d", "kN", _("Dynamic load"))
def dynamic_load(k: Num, N_s: Num) -> Num:
    return k * N_s


@formula(MOTIONS, "q_d", "kN/m2", _("Dynamic pressure"))
def dynamic_pressure(k: Num, q: Num) -> Num:
    return k * q
