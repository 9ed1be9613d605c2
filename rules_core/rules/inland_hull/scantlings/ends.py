"""Beyond the cargo region, where chapter 2 governs: the ends (2.3, 2.4, 2.5.2) and the machinery space (2.14.3)."""

from rules_core.rules.inland_hull.scantlings import coefficient, modulus, readings, thickness
from rules_core.working.terms import Num, clamp, maximum

ENDS = 0.1  # The share of the length that each takes (1.1.2.7).
LONGEST_PEAK = 0.15  # Of the length. A longer compartment at an end is taken for no peak.
MACHINERY_FLOORS = 1.25  # Their greatest spacing in m, unless every frame needs one.
SHALLOW_MACHINERY = 2.0  # Up to this depth, in m, a machinery space needs no stringer.

# Tables 2.5.2.2(2) and (3), by framing: a, and b for 1, 3 and 5 keelsons.
_FLOORS = {
    "main_frames": (2.5, (4.0, 3.5, 3.0)),
    "web_frames": (2.0, (3.2, 2.8, 2.4)),
    "lengthwise": (1.25, (2.0, 1.75, 1.5)),
}
_LONGEST = 1.5, 1.7, 1.9


@thickness("2.3.4.1, 2.3.4.2")
def side(t_b: Num) -> Num:
    return 0.9 * t_b


@thickness("2.3.6.1")
def transom(end: str, t_b: Num) -> Num:
    return t_b + 1 if end == "bow" else t_b


@thickness("2.4.1.3")
def deck(t_d: Num) -> Num:
    return 0.9 * t_d


@modulus("2.5.6.1, 8.5.3.1")
def bottom_longitudinal(W_m: Num) -> Num:
    return 0.8 * W_m


@modulus("2.8.2.1")
def deck_longitudinal(W_m: Num, c: Num, s: Num, h: Num, l_s: Num) -> Num:
    return maximum(0.8 * W_m, 5.5 * c * s * h * l_s**2)


@coefficient("2.5.2.2", "K_f")
def floor_factor(framing: str, keelsons: str, l_1: Num, l_s: Num) -> Num:
    """An even number of keelsons takes the column before it."""
    (a, b), column = _FLOORS[framing], min(max(int(keelsons) - 1, 0) // 2, 2)
    return a * (clamp(l_1 / l_s, 1.1, _LONGEST[column]) - 1.1) + b[column]


@modulus("2.5.2.2", readings.ENDS)
def floor(K_f: Num, s: Num, d: Num, r: Num, l_s: Num) -> Num:
    """Outside the holds, where f = 1."""
    return K_f * s * (d + r) * l_s**2


@modulus("2.14.3.3, 2.14.3.6")
def in_machinery_space(W_0: Num) -> Num:
    return 1.3 * W_0


@modulus("2.14.3.4")
def machinery_bracket_floor(W_0: Num) -> Num:
    return 1.2 * W_0


@thickness("2.14.3.3, 2.14.3.5")
def machinery_double_bottom(t_0: Num) -> Num:
    return t_0 + 1
