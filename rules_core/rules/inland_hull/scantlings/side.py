"""The framing of sides, wings and bulkheads: 2.7, 2.12, 8.6, 8.7 and 8.10."""

from rules_core.rules.inland_hull import clause
from rules_core.rules.inland_hull.scantlings import limit, modulus, readings, thickness
from rules_core.text import _
from rules_core.working.formula import formula
from rules_core.working.terms import Num, interpolate, maximum, sqrt

STRINGER_SPAN = 2.0  # In m. Longer frames need a stringer (2.7.4.2, 8.7.5.1).
STIFFENER_SPACINGS = {"collision": 0.65, "dry": 0.75, "tank": 0.65}


@modulus("2.7.2.1")
def main_frame(propulsion: str, s: Num, d: Num, r: Num, l_s: Num) -> Num:
    return (3.8 if propulsion == "self_propelled" else 4.4) * s * (d + r) * l_s**2


@modulus("2.7.2.1")
def frame(propulsion: str, s: Num, d: Num, r: Num, l_s: Num) -> Num:
    return (3.2 if propulsion == "self_propelled" else 3.8) * s * (d + r) * l_s**2


@modulus("2.7.2.1, 2.12.3.2")
def with_stringers(n: Num, W_0: Num) -> Num:
    return interpolate(n, (0, 1, 2, 3), (1, 0.5, 0.3, 0.25)) * W_0


@modulus("2.7.2.2")
def longitudinal(s: Num, d: Num, r: Num, l_s: Num) -> Num:
    return 4.63 * s * (d + r) * l_s**2


@modulus("2.7.3")
def web_frame(propulsion: str, framing: str, s: Num, d: Num, r: Num, l_s: Num) -> Num:
    due = (4.0 if propulsion == "self_propelled" else 4.7) * s * (d + r) * l_s**2
    return 1.1 * due if framing == "lengthwise" else due


@modulus("8.6.2.3")
def wing_longitudinal(s: Num, d: Num, r: Num, l_s: Num) -> Num:
    return 5 * s * (0.9 * d + r) * l_s**2


@modulus("8.6.3.2")
def wing_web(s: Num, d: Num, z: Num, r: Num, l_s: Num) -> Num:
    """z is the height of the middle of the span."""
    return 7.6 * s * (maximum(d - z, 0) + r) * maximum(l_s, 2) ** 2


@modulus("8.7.2.1")
def web_under_box(propulsion: str, s: Num, d: Num, r: Num, l_s: Num) -> Num:
    return (4.4 if propulsion == "self_propelled" else 5.2) * s * (d + r) * l_s**2


@modulus("8.7.2.2")
def single_side_web(propulsion: str, L: Num, s: Num, d: Num, r: Num, l_s: Num) -> Num:
    due = (6.84 + 0.105 * L) * s * (d + r) * l_s**2
    return due if propulsion == "self_propelled" else 1.1 * due


@modulus("8.7.3.2")
def single_side_frame(L: Num, s: Num, d: Num, r: Num, l_s: Num) -> Num:
    return (9.58 + 0.147 * L) * s * (d + r) * l_s**2


@modulus("8.7.4.1")
def single_side_longitudinal(s: Num, d: Num, r: Num, l_s: Num) -> Num:
    return 5 * s * (d + r) * l_s**2


@limit("8.10.2.1", "l_max", "m")
def wing_bulkhead_spacing(l_c: Num) -> Num:
    return 0.25 * l_c


@formula(clause("2.12.2.1"), "h", "m", _("Head of water"), readings.BULKHEADS)
def bulkhead_head(bulkhead: str, z_t: Num, z: Num) -> Num:
    return maximum(z_t - z + 0.5 if bulkhead == "tank" else z_t - z, 2)


@thickness("2.12.2.1, 2.12.1.3")
def bulkhead_plating(bulkhead: str, s: Num, h: Num) -> Num:
    K, c = {"collision": (4.0, 0.5), "dry": (3.2, 0.0), "tank": (4.2, 1.0)}[bulkhead]
    return maximum(K * s * sqrt(h) + c, 3)


@thickness("2.12.1.3")
def bulkhead_top(edition: str, t_b: Num) -> Num:
    return (0.7 if edition == "2016" else 0.8) * t_b


@modulus("2.12.3.2")
def upright_stiffener(bulkhead: str, s: Num, h: Num, l_s: Num) -> Num:
    return {"collision": 5.35, "dry": 4.0, "tank": 6.6}[bulkhead] * s * h * l_s**2


@modulus("2.12.3.2")
def level_stiffener(s: Num, h: Num, l_s: Num) -> Num:
    return 3.8 * s * h * l_s**2


@modulus("2.12.4.2")
def vertical_web(bulkhead: str, b: Num, h: Num, l_s: Num) -> Num:
    return {"collision": 4.6, "dry": 4.0, "tank": 5.0}[bulkhead] * b * h * l_s**2


@limit("8.6.10.1", "h_min", "m", "2012")
def platform_headroom_2012(D: Num) -> Num:
    return 0.3 * D
