"""GD29-2020 6.1, 6.2 and appendix 1: the loads on the seafastening. Weights and forces are in t, angles in degrees."""

from bisect import bisect_right

from rules_core.rules.gd29_2020 import clause, readings
from rules_core.text import _
from rules_core.working.formula import formula
from rules_core.working.sheet import Requirement
from rules_core.working.terms import Num, cos, degrees, interpolate, maximum, radians, sin
from rules_core.working.values import Choice

G = 9.81
GUST = 1.21
LOADS = clause("6.1.2")
UP, DOWN = HEAVES = Choice("up", _("heave adding weight")), Choice("down", _("heave taking weight off"))

# Table 6.2.1. A column starts at its weight, and a row at its overhang.
WEIGHTS_T = (0, 100, 1000, 5000, 10_000, 20_000, 40_000)
FRICTION = (
    (0, 0.1, 0.2, 0.2, 0.2, 0.2, 0.2),
    (0, 0, 0.1, 0.2, 0.2, 0.2, 0.2),
    (0, 0, 0, 0.1, 0.2, 0.2, 0.2),
    (0, 0, 0, 0, 0.1, 0.2, 0.2),
    (0, 0, 0, 0, 0, 0.1, 0.1),
    (0, 0, 0, 0, 0, 0, 0),
)
LEAST_FORCE_WEIGHTS_T = (1000, 5000, 20_000, 40_000)
LEAST_FORCE = {"transverse": (0.15, 0.10, 0.10, 0.05), "longitudinal": (0.10, 0.05, 0.05, 0.03)}

SLIDING = Requirement(
    "seafastening.sliding",
    clause("6.4.1"),
    _("Held against sliding"),
    _("Nothing holds the cargo toward this side, or it can slew. Fit stoppers on both sides of its centre of gravity."),
    (readings.SHARING,),
)
OVERTURNING = Requirement(
    "seafastening.overturning",
    clause("6.4.1"),
    _("Held against overturning"),
    _("The cargo tips, and no brace holds it down. Widen the cribbing, or fit braces on the other side."),
    (readings.SHARING,),
)


def friction_coefficient(weight: float, overhang: float) -> float:
    row = 0 if overhang <= 0 else 5 if overhang > 45 else 1 + bisect_right((15, 25, 35), overhang)
    return FRICTION[row][bisect_right(WEIGHTS_T, weight) - 1]


@formula(None, "p", "Pa", _("Mean wind pressure"), readings.WIND)
def wind_pressure(C: Num, U: Num) -> Num:
    """Air at 1.225 kg/m³."""
    return 0.5 * 1.225 * C * U**2


@formula(None, "F_m", "t", _("Mean wind force"))
def mean_wind_force(p: Num, A: Num) -> Num:
    return p * A / (1000 * G)


@formula(None, "F_w", "t", _("Extreme wind force"), readings.WIND)
def in_a_gust(F_m: Num) -> Num:
    return GUST**2 * F_m


@formula(None, "F_m", "t", _("Mean wind force"), readings.WIND)
def without_the_gust(F_w: Num) -> Num:
    return F_w / GUST**2


@formula(None, "phi_m", "deg", _("Mean wind heel or trim"))
def wind_angle(p: Num, A: Num, Z: Num, Delta: Num, GM: Num) -> Num:
    return degrees(p * A * Z / (1000 * G * Delta * GM))


@formula(LOADS, "a_v", "m/s2", _("Vertical acceleration"))
def signed_heave(a_z: Num, heave: str) -> Num:
    return a_z if heave == "up" else -a_z


@formula(LOADS, "a_1", "m/s2", _("Weight and heave along the wind heel"))
def wind_heel_part(a_v: Num, phi_w: Num) -> Num:
    return (G + a_v) * sin(radians(phi_w))


@formula(LOADS, "a_2", "m/s2", _("Heave along the tilted deck"))
def heave_part(a_v: Num, theta: Num) -> Num:
    return a_v * sin(radians(theta))


@formula(LOADS, "a_3", "m/s2", _("Direct wind, as an acceleration"))
def wind_part(F_w: Num, W: Num) -> Num:
    return F_w / W * G


@formula(LOADS, "a_s", "m/s2", _("Sum of the accelerations"), readings.GRAVITY_INCLUDED)
def acceleration_sum(a: Num, a_1: Num, a_2: Num, a_3: Num) -> Num:
    return a + a_1 + a_2 + a_3


@formula(clause("6.1.3"), "a_d", "m/s2", _("Acceleration after relief"), readings.RELIEF)
def relieved(a_s: Num, heave: str) -> Num:
    return 0.9 * a_s if heave == "up" else a_s


@formula(LOADS, "F", "t", _("Load along the deck"))
def sliding_load(W: Num, a_d: Num) -> Num:
    return W * a_d / G


@formula(clause("6.2.2"), "F_f", "t", _("Friction"), readings.RELIEF)
def friction(mu: Num, W: Num, a_v: Num, theta: Num, heave: str) -> Num:
    """A cargo that is thrown clear has none."""
    full = mu * W * maximum(G + a_v, 0) / G * cos(radians(theta))
    return 0.9 * full if heave == "up" else full


@formula(clause("6.2.1"), "F_c", "t", _("Calculated seafastening load"))
def calculated_load(F: Num, F_f: Num) -> Num:
    return F - F_f


@formula(clause("6.2.1"), "F_min", "t", _("Least seafastening force"), readings.FRICTION_TABLE)
def least_force(W: Num, direction: str) -> Num:
    return W * interpolate(W, LEAST_FORCE_WEIGHTS_T, LEAST_FORCE[direction])


@formula(clause("6.2.1"), "F_d", "t", _("Design seafastening load"))
def design_load(F_c: Num, F_min: Num) -> Num:
    return maximum(F_c, F_min)


@formula(None, "M_o", "t*m", _("Overturning moment"), readings.SHARING)
def overturning_moment(M_a: Num, M_he: Num, M_we: Num) -> Num:
    return M_a + M_he + M_we


@formula(None, "M_r", "t*m", _("Righting moment of the weight"), readings.SHARING)
def righting_moment(W: Num, theta: Num, a_z: Num, b: Num) -> Num:
    return W * (cos(radians(theta)) - a_z / G) * b
