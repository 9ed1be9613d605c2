"""The thickness of shell, decks, inner bottom and coamings: 2.3, 2.4, 7.3, 7.4.1, 8.3 and 8.8.5."""

from rules_core.rules.inland_hull.scantlings import limit, readings, thickness
from rules_core.working.terms import Num, banded, maximum, sqrt

_SHELL_ZONES = {"A": 1.0, "B": 0.85, "C": 0.7}
_DECK_ZONES = {"A": 1.0, "B": 0.85, "C": 0.75}
_SHORT_DECKS = {"A": (3.5, 5.0), "B": (3.5, 5.0), "C": (3.0, 4.0)}  # Below 40 m, and from 40 m.


@thickness("2.3.2.1", readings.DECK_SHIP_BOTTOM)
def bottom(zone: str, framing: str, L: Num, s: Num) -> Num:
    if framing == "lengthwise":
        return _SHELL_ZONES[zone] * (0.066 * L + 4.5 * s - 0.8)
    return _SHELL_ZONES[zone] * (0.076 * L + 4.5 * s - 0.4)


@thickness("2.3.2.2, 2.3.2.5")
def under_water(s: Num, d: Num, r: Num) -> Num:
    return maximum(4.8 * s * sqrt(d + r), 3)


@thickness("7.3.1.1")
def deck_ship_shell(zone: str, framing: str, L: Num, s: Num) -> Num:
    if framing == "lengthwise":
        return _SHELL_ZONES[zone] * (0.055 * L + 3.8 * s + 0.3)
    return _SHELL_ZONES[zone] * (0.062 * L + 4.4 * s + 0.2)


@thickness("8.3.1.1")
def large_hatch_shell(zone: str, framing: str, L: Num, s: Num) -> Num:
    if framing == "lengthwise":
        return _SHELL_ZONES[zone] * (0.05 * L + 3.9 * s + 1.0)
    return _SHELL_ZONES[zone] * (0.06 * L + 4.4 * s + 1.2)


@thickness("2.3.2.4, 7.3.2.1")
def in_transition(t_m: Num) -> Num:
    return maximum(0.8 * t_m, 3)


@thickness("2.3.1.1")
def keel(t_b: Num) -> Num:
    return t_b + 1


@thickness("2.3.3.1")
def bilge(t_b: Num) -> Num:
    return banded(t_b, 0, 8, t_b + 0.5, t_b)


@thickness("2.3.5.2, 8.3.3.1, 8.3.4.2")
def top_strake(t_d: Num, t_s: Num) -> Num:
    return maximum(0.85 * t_d, t_s + 1)


@thickness("8.3.4.3")
def inner_side_foot(t_s: Num) -> Num:
    return t_s + 1


@thickness("2.3.8.1")
def inner_bottom(t_b: Num) -> Num:
    return 0.8 * t_b


@thickness("8.3.5.2")
def hold_floor(t_b: Num, s: Num, h: Num) -> Num:
    return maximum(0.8 * t_b, 5.5 * s * sqrt(h) + 1)


@thickness("2.4.1.1")
def short_deck(zone: str, L: Num) -> Num:
    below, from_40 = _SHORT_DECKS[zone]
    return banded(L, 40, 50, from_40, below)


@limit("2.4.1.1", "a_min", "cm2")
def half_deck_area(zone: str, L: Num, B: Num) -> Num:
    area = B / 2 * (0.48 * L + 10.8)
    if zone == "A":
        return area
    return (6882 + 61.84 * L - 0.66 * L**2 if zone == "B" else 6768 + 23.16 * L - 0.18 * L**2) / 10_000 * area


@thickness("2.4.1.2")
def deck(zone: str, framing: str, L: Num) -> Num:
    return _DECK_ZONES[zone] * (0.83 if framing == "lengthwise" else 1.0) * (3.89 + 0.038 * L)


@thickness("2.4.1.4")
def cargo_deck(s: Num, h: Num) -> Num:
    return 6.3 * s * sqrt(h)


@thickness("2.4.1.5, 7.4.1.1")
def deck_stringer(t_d: Num) -> Num:
    return t_d + 1


@thickness("7.4.1.4")
def container_deck(t_d: Num) -> Num:
    return t_d + 2


@thickness("8.3.6.1")
def hatch_deck(L: Num) -> Num:
    return 1.1 * sqrt(L)


@thickness("8.6.10.2")
def wing_platform(L: Num, s: Num, h: Num) -> Num:
    return maximum(0.028 * L + 2.6, 5.1 * s * sqrt(h))


@thickness("8.6.10.2", edition="2012")
def wing_platform_2012(t_d: Num) -> Num:
    return 0.75 * t_d


@thickness("8.8.5.2")
def coaming(zone: str, L: Num, t_d: Num) -> Num:
    return maximum({"A": 1.0, "B": 0.95, "C": 0.8}[zone] * (0.1 * L + 2.5), t_d)


@limit("8.8.5.4", "a_min", "cm2")
def coaming_top_area(a_c: Num) -> Num:
    return 0.12 * a_c


@limit("8.8.5.5", "b_max", "mm")
def widest_coaming_top(edition: str, t: Num, K: Num) -> Num:
    return 15 * sqrt(K) * t if edition == "2016" else 15 * t


@limit("8.8.5.4", "h_min", "mm")
def stay_depth(b_f: Num) -> Num:
    return 0.85 * b_f


@thickness("8.8.5.4")
def stay_thickness(t_c: Num) -> Num:
    return 0.7 * t_c


@limit("8.8.5.4", "a_min", "cm2", "2012")
def stay_area_2012(a_c: Num) -> Num:
    return 0.3 * a_c


@limit("8.8.5.5", "s_max", "m", "2012")
def top_stiffener_2012(t: Num) -> Num:
    """How far below the coaming's top its highest stiffener may be."""
    return maximum(30 * t, 300) / 1000
