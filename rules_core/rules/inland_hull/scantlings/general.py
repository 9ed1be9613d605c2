"""What holds for every member: 1.2, 1.3.2 and 1.6.2."""

import math

from rules_core.rules.inland_hull import clause
from rules_core.rules.inland_hull.scantlings import inertia, limit
from rules_core.text import _
from rules_core.working.formula import formula
from rules_core.working.terms import Num, Term, as_term, maximum, minimum, sqrt

ROUNDING = clause("1.2.2.2")
LONG_SHIP = 50  # From this length, in m, 1.2.1.4 and 2.4.1 change.
PROTECTED_IN_RAPIDS = 40  # Above this length, in m, 1.6.5.1 holds for a self-propelled ship.


def rounded(thickness: float) -> float:
    """To half a millimetre below 10 mm, with .25 going down and .75 up; to a whole one above."""
    whole, part = divmod(round(thickness, 9), 1)
    if whole >= 10:
        return math.floor(round(thickness + 0.5, 9))
    return whole + (0 if part <= 0.25 else 0.5 if part < 0.75 else 1)


@formula(clause("1.3.2.5, 1.3.2.9"), "t_h", "mm", _("Thickness in higher-strength steel"))
def stronger_thickness(K: Num, t: Num) -> Num:
    return sqrt(K) * t


@formula(clause("1.3.2.9"), "W_h", "cm3", _("Section modulus in higher-strength steel"))
def stronger_modulus(K: Num, W: Num) -> Num:
    return K * W


@formula(clause("1.2.2.7"), "W_r", "cm3", _("Section modulus of a rolled section"))
def rolled_modulus(W: Num) -> Num:
    return 0.97 * W


@formula(clause("1.2.2.8"), "b_p", "m", _("Breadth of the attached plating"))
def attached_breadth(l_s: Num, b: Num, s: Num) -> Num:
    return minimum(maximum(l_s / 6, s), b)


@limit("1.2.1.4", "s_max", "m")
def widest_spacing(t: Num) -> Num:
    """In a ship of 50 m or more."""
    return minimum(0.7, 120 * t / 1000)


@limit("1.2.1.5", "t_min", "mm")
def thinnest_neighbour(t: Num) -> Num:
    return 0.5 * t


@limit("1.2.2.3", "b_max", "mm")
def widest_face(edition: str, t_f: Num) -> Num:
    return (20 if edition == "2016" else 18) * t_f


@limit("1.2.2.3", "b_max", "mm")
def widest_flange(t_f: Num) -> Num:
    return 10 * t_f + 15


@limit("1.2.2.4", "a_min", "cm2")
def web_area(edition: str, W: Num, l_s: Num) -> Num:
    return (0.154 if edition == "2016" else 0.096) * W / l_s


@limit("1.2.2.4", "h_max", "mm")
def deepest_web(edition: str, t_w: Num, K: Num) -> Num:
    return 75 * sqrt(K) * t_w if edition == "2016" else 65 * t_w


@limit("1.6.2.1", "l_max", "m")
def bulkhead_spacing(L: Num, B: Num, D: Num) -> Num:
    return minimum(5.93 - 0.94 * L / B + 0.164 * (L / B) ** 2, 6) * D


def _two_thirds(base: Num) -> Num:
    """As a fraction, where the working is recorded."""
    return as_term(2) / 3 if isinstance(base, Term) else 2 / 3


@inertia("2.5.6.2, 2.7.2.3, 2.8.2.2")
def longitudinal_inertia(section: str, W: Num, s: Num, t: Num, l_s: Num) -> Num:
    """10 s t is the attached plating's area. The rule names angles and bulb flats; the rest take the angle's value."""
    return 1.1 * ((0.66 if section == "bulb" else 0.73) * W ** _two_thirds(W) + 10 * s * t) * l_s**2


@inertia("2.5.5.2, 2.8.1.2")
def frame_inertia(W: Num, l_s: Num) -> Num:
    return 3 * W * l_s


@inertia("2.8.3.3, 2.8.5.3")
def primary_inertia(W: Num, l_s: Num) -> Num:
    return 2.75 * W * l_s
