"""Beside a hatch that no inner side supports: cantilevers (2.9) and torsion boxes (8.9)."""

from rules_core.rules.inland_hull.scantlings import limit, modulus, readings
from rules_core.working.terms import Num, maximum

COVER_HEAD = 0.25  # In m, of a steel hatch cover (2.8.4.1).


@modulus("2.9.2.2", readings.CANTILEVERS)
def cantilever(h: Num, s: Num, b_2: Num, l_0: Num, b_1: Num, h_1: Num, n: Num) -> Num:
    """n of them hold a deck b_2 wide, beside a hatch of l_0 by b_1."""
    return 5.5 * h * s * b_2**2 + 28.5 * b_2 * l_0 * (b_1 * h_1 + b_2 * h) / (n + 1)


@limit("2.9.2.3", "a_min", "cm2")
def cantilever_web(h: Num, b_2: Num, l_0: Num, b_1: Num, h_1: Num, n: Num) -> Num:
    return 0.7 * l_0 * (b_1 * h_1 + b_2 * h) / (n + 1)


@modulus("2.9.3.1, 7.5.2.3")
def supporting_web(W_e: Num, G: Num, H: Num) -> Num:
    """G is the cantilever's depth, and H the height of the side under it."""
    return W_e * (1 - G / H)


@modulus("8.8.1.2")
def beside_web(W_s: Num) -> Num:
    return 0.75 * W_s


@limit("8.9.1.1", "h_min", "mm")
def box_height(D: Num) -> Num:
    """h0, the greater of the clause's two heights."""
    return maximum(250 * D, 700)


@limit("8.9.1.1", "b_min", "mm")
def box_breadth(B: Num) -> Num:
    return maximum(100 * B, 800)


@modulus("8.9.2.4")
def box_member(W_d: Num) -> Num:
    return 0.85 * W_d
