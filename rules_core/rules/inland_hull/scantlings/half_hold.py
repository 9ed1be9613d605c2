"""A deck ship whose cargo deck is sunk below her strength deck: 7.1.1.2, 7.3.3, 7.4.1.2 and 7.5.2.4."""

from rules_core.rules.inland_hull.scantlings import limit, modulus, thickness
from rules_core.working.terms import Num, maximum, sqrt


@limit("7.1.1.2", "h_max", "m")
def deepest_recess(D: Num) -> Num:
    return 0.5 * D


@limit("7.1.1.2", "b_min", "m")
def narrowest_deck(B: Num) -> Num:
    return 0.1 * B


@thickness("7.3.3.1")
def inner_side(t_b: Num) -> Num:
    return 0.8 * t_b


@thickness("7.3.3.1")
def inner_top_strake(t_d: Num, t_i: Num) -> Num:
    return maximum(0.85 * t_d, t_i + 1)


@thickness("7.4.1.2")
def strength_deck(region: str, L: Num) -> Num:
    return 1.1 * sqrt(L) if region == "midship" else 0.85 * 1.1 * sqrt(L)


@modulus("7.5.2.4")
def inner_stiffener(W_s: Num) -> Num:
    return 0.85 * W_s
