"""II.4.2, II.4.3.1 to II.4.3.3 and III.3.2.1: motions and the forces on one unit. In t, m, s, rad and kN."""

from dataclasses import replace

from rules_core.rules.gd008_2026 import motions
from rules_core.rules.gd008_2026.motions import vertical_factor
from rules_core.rules.inland_securing import clause, readings
from rules_core.text import _
from rules_core.working.formula import formula
from rules_core.working.terms import Num, cos, radians, sin

MOTIONS, FORCES = clause("II.4.2.1"), clause("II.4.3.1")

# Table II.4.2.1 has the formulas of GD008 table 2.5.3(1).
pitch_amplitude, pitch_period, heave_amplitude, heave_period = (
    replace(each, clause=MOTIONS, readings=(readings.MOTIONS,) if each.readings else ())
    for each in (motions.pitch_amplitude, motions.pitch_period, motions.heave_amplitude, motions.heave_period)
)


@formula(MOTIONS, "theta_m", "rad", _("Roll amplitude"), readings.MOTIONS)
def roll_amplitude(theta_1: Num) -> Num:
    return radians(theta_1)


@formula(clause("II.4.3.3"), "a_r", "m/s2", _("Turning acceleration"), readings.TURNING)
def turning_acceleration(C_J: Num, C_i: Num, V_m: Num, A_R: Num, L: Num, d: Num) -> Num:
    """V_m in m/s."""
    return 20 * C_J * C_i * (V_m**2 * A_R / (L**2 * d))


@formula(clause("II.4.3.2, III.3.2.2"), "F", "kN", _("Wind force"), readings.WIND)
def wind_force(p: Num, A: Num) -> Num:
    return p * A / 1000


@formula(FORCES, "N_y", "kN", _("Transverse force"), readings.SENSES)
def transverse_force(
    G: Num, theta_m: Num, T_theta: Num, phi_m: Num, T_phi: Num, Z_m: Num, T_z: Num, X_c: Num, Z_c: Num, F: Num, a_r: Num
) -> Num:
    return vehicle_transverse_force.plain(G, theta_m, T_theta, phi_m, T_phi, Z_m, T_z, X_c, Z_c, F) + a_r * G


@formula(clause("III.3.2.1"), "N_y", "kN", _("Transverse force"), readings.SENSES)
def vehicle_transverse_force(
    G: Num, theta_m: Num, T_theta: Num, phi_m: Num, T_phi: Num, Z_m: Num, T_z: Num, X_c: Num, Z_c: Num, F: Num
) -> Num:
    along_deck = vertical_factor(phi_m, X_c, T_phi, Z_m, T_z) * sin(theta_m) + 4 * theta_m * Z_c / T_theta**2
    return 9.81 * G * along_deck + F * cos(theta_m)


@formula(clause("II.4.3.1, III.3.2.1"), "N_z", "kN", _("Vertical force"), readings.SENSES)
def vertical_force(
    G: Num, theta_m: Num, T_theta: Num, phi_m: Num, T_phi: Num, Z_m: Num, T_z: Num, X_c: Num, Y_c: Num, F: Num
) -> Num:
    onto_deck = vertical_factor(phi_m, X_c, T_phi, Z_m, T_z) * cos(theta_m) + 4 * theta_m * Y_c / T_theta**2
    return 9.81 * G * onto_deck - F * sin(theta_m)


@formula(FORCES, "X_c", "m", _("Centre of gravity from the pitch axis"))
def pitch_offset(x_G: Num, x_F: Num, sense: str) -> Num:
    return abs(x_G - x_F) if sense == "down" else -abs(x_G - x_F)


@formula(FORCES, "Y_c", "m", _("Centre of gravity toward the low side"))
def roll_offset(y_G: Num, low_side: str) -> Num:
    return y_G if low_side == "port" else -y_G


@formula(FORCES, "Z_c", "m", _("Height of the centre of gravity above the roll axis"))
def height_above_axis(z_G: Num, z_R: Num) -> Num:
    return z_G - z_R
