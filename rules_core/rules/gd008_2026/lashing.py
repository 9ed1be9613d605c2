"""Chapter 3, 3.2.2 to 3.2.6: the forces on the cargo and in its lashings. Forces in kN, angles in rad."""

from rules_core.rules.gd008_2026 import clause, readings
from rules_core.rules.gd008_2026.motions import vertical_factor
from rules_core.text import _
from rules_core.working.formula import formula
from rules_core.working.terms import Num, arctan2, clamp, cos, maximum, sin, sqrt, total
from rules_core.working.values import Choice, Known

FORCES, WIND, TURNING, TENSION, STRENGTH = (clause(f"3.2.{number}") for number in range(2, 7))

WIND_COEFFICIENTS = {"A": (-0.0030, 0.0465, 0.1819), "B": (-0.0027, 0.0425, 0.1657), "C": (-0.0024, 0.0384, 0.1506)}
RAPIDS_FACTORS = {
    rapids: Known(factor, "C_J", "-", _("Rapids factor"), TURNING, note=reach)
    for rapids, factor, reach in (
        (None, 1.0, _("No rapids")),
        ("J1", 1.5, _("Reach J1")),
        ("J2", 1.2, _("Reach J2")),
    )
}
TURN_ENTRY_FACTOR = Known(1.5, "C_i", "-", _("Dynamic factor of entering a turn"), TURNING)
BREAKING_FACTORS = {"wire_rope": 3.0, "mild_steel_chain": 3.0, "high_tensile_chain": 2.5, "fitting": 2.0}
GEAR = {
    key: Choice(key, label)
    for key, label in (
        ("wire_rope", _("Wire rope")),
        ("mild_steel_chain", _("Mild steel chain")),
        ("high_tensile_chain", _("High-tensile chain")),
        ("fitting", _("Fitting")),
    )
}


@formula(FORCES, "Z_c", "m", _("Height of the centre of gravity above the roll axis"))
def height_above_axis(z_G: Num, z_R: Num) -> Num:
    return z_G - z_R


@formula(FORCES, "N_x", "kN", _("Longitudinal force"), readings.WORST_SENSE)
def longitudinal_force(M: Num, phi_m: Num, T_phi: Num, Z_m: Num, T_z: Num, X_c: Num, Z_c: Num, F: Num) -> Num:
    vertical = vertical_factor(phi_m, X_c, T_phi, Z_m, T_z)
    return 9.81 * M * (vertical * sin(phi_m) + 4 * phi_m * Z_c / T_phi**2) + F * cos(phi_m)


@formula(FORCES, "N_y", "kN", _("Transverse force"), readings.WORST_SENSE)
def transverse_force(
    M: Num, theta_m: Num, T_theta: Num, phi_m: Num, T_phi: Num, Z_m: Num, T_z: Num, X_c: Num, Z_c: Num, F: Num, a_r: Num
) -> Num:
    vertical = vertical_factor(phi_m, X_c, T_phi, Z_m, T_z)
    return 9.81 * M * (vertical * sin(theta_m) + 4 * theta_m * Z_c / T_theta**2) + F * cos(theta_m) + a_r * M


@formula(FORCES, "N_z", "kN", _("Vertical force"), readings.WORST_SENSE)
def vertical_force(
    M: Num, theta_m: Num, T_theta: Num, phi_m: Num, T_phi: Num, Z_m: Num, T_z: Num, X_c: Num, Y_c: Num, F: Num
) -> Num:
    vertical = vertical_factor(phi_m, X_c, T_phi, Z_m, T_z)
    return 9.81 * M * (vertical * cos(theta_m) + 4 * theta_m * Y_c / T_theta**2) - F * sin(theta_m)


@formula(WIND, "h_f", "m", _("Height of the wind centre above the water"), readings.WIND_HEIGHT)
def wind_height(z_w: Num, d: Num) -> Num:
    return clamp(z_w - d, 1, 7)


@formula(WIND, "P", "kN/m2", _("Wind pressure"))
def wind_pressure(h_f: Num, zone: str) -> Num:
    a, b, c = WIND_COEFFICIENTS[zone]
    return a * h_f**2 + b * h_f + c


@formula(WIND, "F", "kN", _("Wind force"))
def wind_force(P: Num, A: Num) -> Num:
    return P * A


@formula(TURNING, "A_R", "m2", _("Rudder area"), readings.TURNING)
def rudder_area(A_i: Num) -> Num:
    return 0.8 * total(A_i) if len(A_i) > 1 else total(A_i)


@formula(TURNING, "a_r", "m/s2", _("Turning acceleration"))
def turning_acceleration(C_J: Num, C_i: Num, V_m: Num, A_R: Num, L: Num, d: Num) -> Num:
    """V_m in km/h, A_R in m², L and d in m."""
    return 1.543 * C_J * C_i * (V_m**2 * A_R / (L**2 * d))


@formula(TURNING, "a_r", "m/s2", _("Turning acceleration"), readings.TURNING)
def measured_turning_acceleration(C_J: Num, a_m: Num) -> Num:
    """a_m is the peak measured in still water."""
    return C_J * a_m


# In the geometry below, a lashing runs from (x_c, y_c, z_c) on the cargo to (x_d, y_d, z_d) on the deck.
@formula(TENSION, "alpha_i", "rad", _("Angle to the vertical"))
def angle_alpha(x_c: Num, y_c: Num, z_c: Num, x_d: Num, y_d: Num, z_d: Num) -> Num:
    return arctan2(sqrt((x_d - x_c) ** 2 + (y_d - y_c) ** 2), abs(z_c - z_d))


@formula(TENSION, "beta_i", "rad", _("Angle to the ship's length, in plan"))
def angle_beta(x_c: Num, y_c: Num, x_d: Num, y_d: Num) -> Num:
    return arctan2(abs(y_d - y_c), abs(x_d - x_c))


@formula(TENSION, "gamma_i", "rad", _("Angle to the ship's length"))
def angle_gamma(x_c: Num, y_c: Num, z_c: Num, x_d: Num, y_d: Num, z_d: Num) -> Num:
    return arctan2(sqrt((y_d - y_c) ** 2 + (z_d - z_c) ** 2), abs(x_d - x_c))


@formula(TENSION, "c_i", "m", _("Lashing arm"))
def lashing_arm(y_c: Num, z_c: Num, y_d: Num, z_d: Num, y_t: Num, z_t: Num, low_side: str) -> Num:
    """About the tipping line through (y_t, z_t); positive if the lashing pulls the cargo back."""
    down, across = (y_c - y_t) * (z_d - z_c), (z_c - z_t) * (y_d - y_c)
    return (down - across if low_side == "port" else across - down) / sqrt((y_d - y_c) ** 2 + (z_d - z_c) ** 2)


@formula(TENSION, "b", "m", _("Stabilising arm"), readings.TIPPING)
def stabilising_arm(y_t: Num, y_G: Num, low_side: str) -> Num:
    return y_t - y_G if low_side == "port" else y_G - y_t


@formula(TENSION, "h", "m", _("Height of the centre of gravity above the deck"))
def height_above_deck(z_G: Num, z_t: Num) -> Num:
    return z_G - z_t


@formula(TENSION, "S_y", "-", _("Holding sum, transverse"), readings.HOLDING)
def transverse_sum(alpha_i: Num, beta_i: Num) -> Num:
    return total(sin(alpha) * sin(beta) for alpha, beta in zip(alpha_i, beta_i, strict=True))


@formula(TENSION, "S_x", "-", _("Holding sum, longitudinal"), readings.HOLDING)
def longitudinal_sum(alpha_i: Num, beta_i: Num) -> Num:
    return total(sin(alpha) * cos(beta) for alpha, beta in zip(alpha_i, beta_i, strict=True))


@formula(TENSION, "S_t", "m", _("Holding sum, tipping"), readings.TIPPING)
def tipping_sum(c_i: Num, gamma_i: Num) -> Num:
    return total(c * sin(gamma) for c, gamma in zip(c_i, gamma_i, strict=True))


@formula(TENSION, "T_y", "kN", _("Tension against transverse sliding"))
def transverse_tension(N_y: Num, S_y: Num) -> Num:
    return maximum(N_y / S_y, 0)


@formula(TENSION, "T_x", "kN", _("Tension against longitudinal sliding"))
def longitudinal_tension(N_x: Num, S_x: Num) -> Num:
    return maximum(N_x / S_x, 0)


@formula(TENSION, "M_t", "kN*m", _("Net tipping moment"))
def tipping_moment(N_y: Num, h: Num, N_z: Num, b: Num) -> Num:
    return N_y * h - N_z * b


@formula(TENSION, "T_t", "kN", _("Tension against tipping"))
def tipping_tension(M_t: Num, S_t: Num) -> Num:
    return maximum(M_t / S_t, 0)


@formula(STRENGTH, "SWL_req", "kN", _("Required safe working load"))
def required_swl(T: Num) -> Num:
    """T lists the tensions of 3.2.5."""
    return 1.5 * maximum(*T)


@formula(STRENGTH, "SWL", "kN", _("Safe working load"))
def safe_working_load(Q_b: Num, gear: str) -> Num:
    """Q_b is the breaking load."""
    return Q_b / BREAKING_FACTORS[gear]


@formula(STRENGTH, "SWL_req", "kN", _("Required safe working load of the deck point"), readings.WEAKEST_PART)
def deck_point_demand(SWL_i: Num) -> Num:
    return total(SWL_i)
