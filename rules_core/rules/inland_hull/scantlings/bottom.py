"""The framing of single and double bottoms: 2.5, 2.6, 7.5.1, 8.4 and 8.5."""

from rules_core.rules.inland_hull.scantlings import limit, modulus, thickness
from rules_core.working.terms import Num, clamp, maximum, minimum, sqrt

STOCKY = 100  # Times √K: the depth over the thickness up to which a floor or a girder needs no stiffeners.
HIGHEST_DOUBLE_BOTTOM = 1500  # In mm (2.6.1.2).


@limit("7.5.1.2", "l_s", "m")
def floor_span(l_0: Num, B: Num) -> Num:
    return maximum(l_0, 1.2 + 0.072 * B)


@modulus("7.5.1.2")
def deck_ship_floor(s: Num, d: Num, r: Num, l_s: Num) -> Num:
    return (7.1 - 0.72 * l_s + 0.056 * l_s**2) * s * (d + r) * l_s**2


@modulus("8.5.2.2")
def hold_floor(s: Num, d: Num, r: Num, l_s: Num) -> Num:
    return 3.4 * s * (d + r) * l_s**2


@limit("2.5.3.2", "a_min", "cm2")
def centre_keelson_face(a_f: Num) -> Num:
    return 1.5 * a_f


@modulus("2.5.5.1")
def frame(s: Num, d: Num, r: Num, l_s: Num) -> Num:
    return 4.2 * s * (d + r) * l_s**2 + 5


@modulus("2.5.6.1")
def longitudinal(L: Num, s: Num, d: Num, r: Num, l_s: Num) -> Num:
    return minimum(0.015 * L + 5.6, 7.4) * s * (d + r) * l_s**2


@modulus("8.5.3.1")
def hold_longitudinal(L: Num, s: Num, d: Num, r: Num, l_s: Num) -> Num:
    return (0.02 * L + 4) * s * (d + r) * l_s**2


@limit("2.6.1.2", "h_min", "mm")
def double_bottom_height(B_1: Num) -> Num:
    return clamp(27 + 47 * B_1, 700, HIGHEST_DOUBLE_BOTTOM)


@thickness("2.6.2.2, 2.6.2.4")
def plate_floor(framing: str, h_min: Num) -> Num:
    return 1.15 * (0.005 * h_min + 2) if framing == "lengthwise" else 0.005 * h_min + 2


@thickness("8.4.2.5")
def tight_floor(t_f: Num) -> Num:
    return t_f + 1


@limit("2.6.2.3", "c_max", "m")
def web_stiffener_spacing(h_w: Num, t: Num, K: Num) -> Num:
    """h_w is in mm."""
    return 50 * sqrt(K) / (h_w / t - 70 * sqrt(K)) * h_w / 1000


@limit("2.6.2.3", "h_min", "mm")
def web_stiffener_depth(t: Num) -> Num:
    return 8 * t


@limit("2.6.3.1, 8.10.2.1", "l_max", "m")
def tight_spacing(L: Num) -> Num:
    return 0.3 * L


@limit("8.6.6.1, 8.6.6.3", "h_min", "mm")
def wing_floor_depth(edition: str, h_w: Num) -> Num:
    return h_w / 2 if edition == "2016" else h_w


@modulus("2.6.6.1")
def bracket_floor(s: Num, d: Num, r: Num, l_s: Num) -> Num:
    return 3.8 * s * (d + r) * l_s**2


@modulus("2.6.7.1")
def double_bottom_longitudinal(W_1: Num) -> Num:
    return 0.8 * W_1


@modulus("2.6.6.3, 2.6.7.1")
def inner_member(W_1: Num, h: Num, D: Num) -> Num:
    return maximum(h / D, 0.85) * W_1


@modulus("8.4.4.1")
def hold_inner_longitudinal(s: Num, h: Num, l_s: Num) -> Num:
    return 5.8 * s * h * l_s**2


@modulus("8.4.6.2")
def hold_inner_frame(s: Num, h: Num, l_s: Num) -> Num:
    return 3.65 * s * h * l_s**2


@modulus("8.4.5.1, 8.4.6.3")
def under_inner_member(W_i: Num) -> Num:
    return 0.85 * W_i
