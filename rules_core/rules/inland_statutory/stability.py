"""Chapter 8, for dry cargo ships: the formulas. Lengths in m, masses in t, speeds in m/s, angles in degrees."""

from rules_core.rules.inland_statutory import clause, readings
from rules_core.text import _
from rules_core.working.formula import formula
from rules_core.working.terms import Num, clamp, interpolate, maximum, minimum, radians, sqrt, total
from rules_core.working.values import Known

SLACK_BALLAST = (0.05, 0.98)

ROLL_PERIODS = (3.0, 3.5, 4.0, 4.5, 5.0, 5.5, 6.0, 6.5, 7.0, 7.5)
F_ROW = (0.00863, 0.00858, 0.00851, 0.00840, 0.00752, 0.00606, 0.00466, 0.00388, 0.00348, 0.00330)
KEEL_RATIOS = (0, 1.0, 1.5, 2.0, 2.5, 3.0, 3.5, 4.0)
C4_ROW = (1.0, 0.98, 0.95, 0.88, 0.84, 0.82, 0.81, 0.80)
HARD_CHINE = Known(0.9, "C_4", "-", _("Factor for a hard chine, in place of C4"), clause("8.2.4.6"))

WIND_HEIGHTS = (1.0, 1.5, 2.0, 2.5, 3.0, 3.5, 4.0, 4.5, 5.0, 5.5, 6.0, 6.5, 7.0)
WIND_PRESSURES = {
    "A": (225, 246, 263, 279, 294, 308, 320, 331, 340, 347, 353, 357, 361),
    "B": (206, 225, 241, 256, 269, 281, 293, 303, 311, 318, 323, 327, 330),
    "C": (187, 204, 218, 232, 244, 255, 266, 275, 282, 289, 293, 297, 300),
}

BREADTH_RATIOS = (4.5, 5.0, 5.5, 6.0, 6.5, 7.0, 7.5, 8.0, 8.5, 9.0)
A1_ROW = (0.500, 0.495, 0.475, 0.440, 0.405, 0.350, 0.285, 0.225, 0.160, 0.085)
RAPIDS_NUMBERS = (1, 2, 3, 4, 5, 6, 7, 8, 9)
CJ_ROW = (0.255, 0.279, 0.301, 0.326, 0.346, 0.358, 0.365, 0.372, 0.377)
RAPIDS_SPEEDS = {"J1": 5.83, "J2": 4.44}


@formula(clause("8.2.7.7"), "dGM", "m", _("Free-surface correction"), readings.FREE_SURFACE)
def free_surface_correction(rho_i: Num, i_i: Num, Delta: Num) -> Num:
    return total(rho * i for rho, i in zip(rho_i, i_i, strict=True)) / Delta


@formula(clause("8.2.7.7"), "GM", "m", _("Metacentric height, corrected for free surface"))
def corrected_gm(GM_0: Num, dGM: Num) -> Num:
    return GM_0 - dGM


@formula(clause("8.2.1.3"), "theta_a", "deg", _("Heel up to which the area counts"))
def area_end(theta_m: Num, theta_j: Num) -> Num:
    return minimum(theta_m, theta_j, 30)


@formula(clause("8.2.1.3"), "C_L", "-", _("Length factor"))
def length_factor(L: Num) -> Num:
    return minimum(0.7 + 0.015 * L, 1)


@formula(clause("8.2.1.3"), "l_min", "m*rad", _("Least area under the curve"))
def least_area(C_L: Num, theta_a: Num, zone: str) -> Num:
    return (1.0 if zone == "A" else 0.9) * (0.052 * C_L + 0.0015 * maximum(20 - theta_a, 0))


@formula(clause("8.2.2.2"), "l_min", "m*rad", _("Least area under the curve in rapids"))
def least_rapids_area(C_L: Num) -> Num:
    return 0.05 * C_L


@formula(clause("8.2.4.4"), "f", "-", _("Coefficient f, from the statutory table"))
def coefficient_f(T_theta: Num) -> Num:
    return interpolate(T_theta, ROLL_PERIODS, F_ROW)


@formula(clause("8.2.4.5"), "C_4", "-", _("Coefficient C4, from the statutory table"))
def coefficient_c4(u: Num) -> Num:
    return interpolate(u, KEEL_RATIOS, C4_ROW)


@formula(clause("8.2.4.1"), "theta_1", "deg", _("Roll angle"))
def roll_angle(C_1: Num, C_2: Num, C_3: Num, C_4: Num) -> Num:
    return 11.75 * C_1 * C_4 * sqrt(C_2 / C_3)


@formula(clause("8.2.3.1"), "l_q", "m", _("Least capsizing lever, with roll"), readings.TANGENT)
def capsizing_lever(l_t: Num, l_1: Num, theta_t: Num, theta_0: Num, theta_1: Num) -> Num:
    """l_t is the dynamic lever at the heel θt where the line touches, and l_1 that at the end of the roll."""
    return maximum((l_t - l_1) / radians(theta_t - theta_0 + theta_1), 0)


@formula(clause("8.2.3.2"), "l_q0", "m", _("Least capsizing lever, without roll"), readings.TANGENT)
def still_capsizing_lever(l_t: Num, theta_t: Num, theta_0: Num) -> Num:
    return l_t / radians(theta_t - theta_0)


@formula(clause("8.2.5.3"), "A_s", "m2", _("Solid windage area"), readings.WINDAGE)
def solid_area(A_i: Num) -> Num:
    return total(A_i)


@formula(clause("8.2.5.3"), "M_s", "m3", _("Moment of the solid windage area"))
def solid_moment(A_i: Num, z_i: Num) -> Num:
    return total(A * z for A, z in zip(A_i, z_i, strict=True))


@formula(clause("8.2.5.3"), "A_f", "m2", _("Windage area"), readings.WINDAGE)
def windage_area(A_s: Num, A_0: Num) -> Num:
    """A_0 is the solid area at the least draught."""
    return A_s + 0.025 * A_0


@formula(clause("8.2.5.4"), "Z_f", "m", _("Height of the windage area's centre"))
def windage_centre(M_s: Num, M_0: Num, A_f: Num) -> Num:
    return (M_s + 0.05 * M_0) / A_f


@formula(clause("8.2.5.2"), "p", "Pa", _("Unit wind pressure"))
def wind_pressure(Z_f: Num, d: Num, zone: str) -> Num:
    return interpolate(Z_f - d, WIND_HEIGHTS, WIND_PRESSURES[zone])


@formula(clause("8.2.5.5"), "a_0", "-", _("Coefficient a0"))
def coefficient_a0(B_s: Num, d: Num) -> Num:
    return clamp(1.4 - 0.1 * (B_s / d), 0.5, 1)


@formula(clause("8.2.5.1"), "l_f", "m", _("Wind heeling lever"))
def wind_lever(p: Num, A_f: Num, Z_f: Num, a_0: Num, d: Num, Delta: Num) -> Num:
    return 1.3 * p * A_f * (Z_f - a_0 * d) / (9810 * Delta)


@formula(clause("8.2.1.4"), "K_f", "-", _("Wind criterion"))
def wind_criterion(l_q: Num, l_f: Num) -> Num:
    return l_q / l_f


@formula(clause("8.2.6.1"), "V_J", "m/s", _("Speed in the rapids"))
def rapids_speed(V_m: Num, rapids: str) -> Num:
    return minimum(V_m, RAPIDS_SPEEDS[rapids])


@formula(clause("8.2.6.1"), "f_J", "-", _("Rapids number"))
def rapids_number(V_J: Num, Delta: Num, L_s: Num) -> Num:
    return 0.013 * (V_J**2 * Delta / L_s)


@formula(clause("8.2.6.1"), "C_J", "-", _("Rapids coefficient"))
def coefficient_cj(f_J: Num) -> Num:
    return interpolate(f_J, RAPIDS_NUMBERS, CJ_ROW)


@formula(clause("8.2.6.1"), "a_1", "-", _("Coefficient a1"))
def coefficient_a1(B_s: Num, d: Num) -> Num:
    return interpolate(B_s / d, BREADTH_RATIOS, A1_ROW)


@formula(clause("8.2.6.1"), "l_J", "m", _("Current heeling lever"))
def rapids_lever(C_J: Num, L_s: Num, d: Num, KG: Num, a_1: Num, Delta: Num) -> Num:
    return C_J * L_s * d * abs(KG - a_1 * d) / Delta


@formula(clause("8.2.2.3"), "K_J", "-", _("Rapids criterion"))
def rapids_criterion(l_q0: Num, l_J: Num) -> Num:
    return l_q0 / l_J


@formula(clause("8.3.1.2"), "Fr", "-", _("Froude number"))
def froude_number(V_m: Num, L_s: Num) -> Num:
    return V_m / sqrt(9.81 * L_s)


@formula(clause("8.3.1.2"), "a_2", "-", _("Coefficient a2"))
def coefficient_a2(B_s: Num, d: Num) -> Num:
    return 0.9 * (4 - clamp(B_s / d, 3.5, 4))


@formula(clause("8.3.1.2"), "a_3", "-", _("Coefficient a3"))
def coefficient_a3(Fr: Num) -> Num:
    return clamp(25 * Fr - 9, 0, 1)


@formula(clause("8.3.1.2"), "l_v", "m", _("Turning heeling lever"))
def turning_lever(V_m: Num, L_s: Num, KG: Num, a_2: Num, a_3: Num, Fr: Num, d: Num) -> Num:
    """Without its sign: a ship that leans into the turn heels all the same."""
    return 0.045 * (V_m**2 / L_s) * abs(KG - (a_2 + a_3 * Fr) * d)


@formula(clause("8.3.1.1"), "theta_r", "deg", _("Limiting static heel"))
def limiting_heel(theta: Num) -> Num:
    """θ lists the cap, and the heels at which the deck edge goes under and the bilge comes out."""
    return minimum(*theta)


@formula(clause("8.3.7.6"), "l_c", "m", _("Heeling lever of a beam wind"))
def beam_wind_lever(l_f: Num) -> Num:
    return l_f / 2
