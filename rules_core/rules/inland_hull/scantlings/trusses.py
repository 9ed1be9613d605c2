"""The loads of pillars, and the chords and spacing of trusses: 2.11 and 7.6."""

from rules_core.rules.inland_hull import clause
from rules_core.rules.inland_hull.scantlings import coefficient, limit, modulus, readings
from rules_core.text import _
from rules_core.working.formula import formula
from rules_core.working.terms import Num, banded, clamp, interpolate, maximum

RIGID = 6  # A truss that is longer than so many times its height is no rigid support (1.2.3.2).


@formula(clause("2.11.2.1"), "d_0", "m", _("Head of water on the bottom"))
def bottom_head(d: Num) -> Num:
    return maximum(d, 1)


@formula(clause("2.11.2.1"), "P", "kN", _("Load on the pillar"), readings.PILLARS)
def pillar_load(edition: str, c: Num, a: Num, b: Num, h: Num, d_0: Num) -> Num:
    load = 9.81 * 0.5 * (1 + d_0 / h) * a * b * h
    return c * load if edition == "2016" else load


@formula(clause("2.11.5.12"), "P_1", "kN", _("Load on the diagonal"))
def diagonal_load(P: Num) -> Num:
    return P / 2


@limit("2.12.3.4", "a_min", "cm2", "2012")
def web_area_2012(h: Num, d_0: Num, a: Num, b: Num, l_0: Num, r: Num) -> Num:
    q = l_0 / r
    return 0.5 * (1 + d_0 / h) * (12500 - 199 * q + 2.4 * q**2 - 0.00152 * q**3) / 10_000 * h * a * b


@coefficient("2.11.5.9", "q")
def bay_ratio(s: Num, H: Num) -> Num:
    """Of uprights of height H that are s apart."""
    return clamp(s / H, 0.5, 1.1)


@coefficient("2.11.5.9", "q")
def top_ratio(h: Num, d_0: Num) -> Num:
    return clamp(h / d_0, 0.1, 1.5)


@coefficient("2.11.5.10", "q")
def bottom_ratio(h: Num, d_0: Num) -> Num:
    return maximum(h / d_0, 0.1)


@coefficient("2.11.5.9", "k_t")
def chord_factor(direction: str, L: Num, q: Num) -> Num:
    """k3 k4."""
    return (5.147 + 0.0185 * L if direction == "along" else 5.682) * (2.0553 - 2.0884 * q + 0.9359 * q**2)


@modulus("2.11.5.9")
def top_chord(k_t: Num, b: Num, h: Num, q: Num, s: Num) -> Num:
    k_1 = interpolate(q, (0.1, 0.2, 0.5, 0.75, 1.0, 1.2, 1.5), (3.51, 1.97, 1.05, 0.88, 0.84, 0.83, 0.81))
    return k_1 * (2.85 - 3.12 * q + 1.35 * q**2) * k_t * b * h * maximum(s, 1.5) ** 2


@modulus("2.11.5.10")
def bottom_chord(k_t: Num, b: Num, d_0: Num, q: Num, s: Num) -> Num:
    k_2 = banded(1 / q, 0, 1, 0.5257 + 0.4823 * q, 1.5644 - 0.5676 * q)
    return (0.7553 + 0.0917 * q) * k_2 * k_t * b * d_0 * maximum(s, 1.5) ** 2


@limit("2.11.5.11", "I_min", "cm4")
def softest_top_chord(edition: str, I_b: Num) -> Num:
    return (0.65 if edition == "2016" else 0.75) * I_b


@limit("2.11.5.11", "I_max", "cm4")
def stiffest_top_chord(edition: str, I_b: Num) -> Num:
    return (1.5 if edition == "2016" else 1.2) * I_b


@limit("2.11.5.4", "s_max", "m")
def upright_spacing(H: Num) -> Num:
    return 1.1 * H


@limit("7.6.1.2", "l_max", "m")
def cross_truss_spacing(D: Num) -> Num:
    return 3 * D
