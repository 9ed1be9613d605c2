"""The limits on the stresses of a finite-element model (1.9.5.13, 1.9.6), in N/mm², and on its balance (1.9.5.10)."""

from math import pi

from rules_core.rules.inland_hull import clause, direct_readings
from rules_core.rules.inland_hull.buckling import POISSONS_RATIO, YOUNGS_MODULUS
from rules_core.text import _
from rules_core.working.formula import formula
from rules_core.working.terms import Num, banded, maximum, minimum, sqrt
from rules_core.working.values import Known

STRESSES, BUCKLING, BALANCE = clause("1.9.5.13"), clause("1.9.6"), clause("1.9.5.10")

HALF_WAVES = {"A": 1.25, "B": 0.75, "C": 0.25}
LEAST_SAFETY = Known(0.8, "lambda_min", "-", _("Least safety factor against buckling"), clause("1.9.6.7"))
LARGEST_ASPECT = Known(3, "a_max", "-", _("Largest aspect ratio"), clause("1.9.4"))
LARGEST_IMBALANCE = Known(0.002, "e_max", "-", _("Largest imbalance, as a share of the displacement"), BALANCE)
LARGEST_OFFSET = Known(0.005, "e_max", "-", _("Largest offset of the centres, as a share of the length"), BALANCE)

# By the kind of member and of stress: the limit in harbour, and under way.
LIMITS = {
    "lengthwise": {"lengthwise": (144, 165), "equivalent": (179, 192), "shear": (80, 91)},
    "lengthwise_face": {"combined": (168, 181)},
    "transverse": {"equivalent": (192, 192), "shear": (105, 105)},
    "transverse_face": {"combined": (176, 176)},
    "vertical_web": {"combined": (176, 176), "shear": (105, 105)},
    "longitudinal": {"combined": (176, 190)},
    "frame": {"combined": (188, 188)},
}
FROM_2012 = ("longitudinal", "frame")


@formula(clause("1.2.1.6"), "r", "m", _("Half the wave height"))
def half_wave(zone: str) -> Num:
    return HALF_WAVES[zone]


@formula(clause("1.9.4"), "sigma_e", "N/mm2", _("Equivalent stress"))
def equivalent_stress(sigma_x: Num, sigma_y: Num, tau: Num) -> Num:
    return sqrt(sigma_x**2 + sigma_y**2 - sigma_x * sigma_y + 3 * tau**2)


@formula(STRESSES, "sigma_a", "N/mm2", _("Allowable stress"))
def allowable(sigma_0: Num, K: Num) -> Num:
    return sigma_0 / K


@formula(clause("1.9.5.11"), "M", "kN*m", _("Mean of the end moments"), direct_readings.HOLD_MODEL)
def end_moment(M_s: Num, M_w: Num, M_r: Num) -> Num:
    return M_s + M_w + M_r


@formula(BUCKLING, "sigma", "N/mm2", _("Stress on the reduced thickness"))
def on_net_plate(sigma_0: Num, t_0: Num, t: Num) -> Num:
    return sigma_0 * t_0 / t


@formula(BUCKLING, "S", "N/mm2", _("Reference buckling stress"))
def reference_stress(t: Num, s: Num) -> Num:
    """t and s in mm."""
    return pi**2 * YOUNGS_MODULUS / (12 * (1 - POISSONS_RATIO**2)) * (t / s) ** 2


@formula(BUCKLING, "k_x", "-", _("Buckling coefficient, short edges compressed"))
def short_edge_coefficient(phi: Num) -> Num:
    return banded(phi, 0, 1, 8.4 / (phi + 1.1), 7.6 - 6.4 * phi + 10 * phi**2)


@formula(BUCKLING, "k_p", "-", _("Buckling coefficient in pure bending"))
def bending_coefficient(s: Num, l_p: Num) -> Num:
    return banded(l_p / s, 0, 1.5, 24 * (s / l_p) ** 2, 2 + 16 * (s / l_p) ** 2 + 8 * (s / l_p) ** 4)


@formula(BUCKLING, "k_y", "-", _("Buckling coefficient, long edges compressed"))
def long_edge_coefficient(phi: Num, s: Num, l_p: Num, k_p: Num) -> Num:
    uniform = (1 + (s / l_p) ** 2) ** 2
    bent = 1.909 * (1 + phi) * uniform - k_p * phi + 10 * phi * (1 + phi) * (s / l_p) ** 2
    return banded(phi, 0, 1, uniform * 2.1 / (phi + 1.1), bent)


@formula(BUCKLING, "k_t", "-", _("Buckling coefficient in shear"))
def shear_coefficient(s: Num, l_p: Num) -> Num:
    return 5.34 + 4 * (s / l_p) ** 2


@formula(BUCKLING, "sigma_E", "N/mm2", _("Elastic buckling stress"))
def elastic_stress(k: Num, C: Num, S: Num) -> Num:
    return k * C * S


@formula(BUCKLING, "R", "-", _("Stress as a share of the critical stress"))
def stress_share(sigma: Num, sigma_cr: Num) -> Num:
    return sigma / sigma_cr


@formula(LEAST_SAFETY.clause, "lambda", "-", _("Safety factor against buckling"), direct_readings.PANELS)
def safety_factor(R_x: Num, R_y: Num, R_t: Num, s: Num, l_p: Num) -> Num:
    """The least of the table's rows. It is capped, since an unloaded panel has no finite one."""
    together = sqrt(R_x**2 + R_y**2 + R_t**2)
    return 1 / maximum(banded(l_p / s, 0, 2**0.5, maximum(R_x + R_y, together), together), 0.001)


def edge_factors(is_flanged: Num, is_double_hull: Num) -> tuple[Num, Num]:
    """C1 and C2 of table 1.9.6.6(2)."""
    return 1.0 + 0.1 * is_flanged, 1.1 + 0.1 * is_flanged + 0.1 * is_double_hull


@formula(clause("1.2.2.8"), "b_p", "m", _("Breadth of the attached plating"))
def attached_breadth(l_s: Num, b: Num) -> Num:
    """Of a primary member. The rule's floor of one stiffener spacing is not taken."""
    return minimum(l_s / 6, b)
