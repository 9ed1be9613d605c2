"""The framing of decks: 2.8 and 8.8."""

from collections.abc import Mapping, Sequence

from rules_core.rules.inland_hull import clause
from rules_core.rules.inland_hull.scantlings import coefficient, limit, modulus, readings
from rules_core.text import _
from rules_core.working.formula import formula
from rules_core.working.terms import Num, banded, clamp, interpolate, maximum, minimum

HEADS = clause("2.8.1.1")
BARE_HEAD = 0.5  # In m, on a strength deck that carries no cargo.
UNEVEN = 0.3  # How far pillars may be from even spacing, as a share of it.

# Tables 2.8.3.4 and 2.8.5.4: a row for each number of pillars, along the load ratios.
_RATIOS = 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.8, 1.0
_GIRDERS = {
    1: (0.858, 0.548, 0.391, 0.313, 0.266, 0.235, 0.196, 0.181),
    2: (0.524, 0.324, 0.223, 0.173, 0.143, 0.123, 0.097, 0.091),
    3: (0.416, 0.250, 0.166, 0.124, 0.099, 0.082, 0.061, 0.056),
    4: (0.364, 0.212, 0.136, 0.099, 0.076, 0.061, 0.042, 0.039),
    5: (0.317, 0.181, 0.114, 0.081, 0.061, 0.047, 0.031, 0.031),
    7: (0.276, 0.158, 0.097, 0.066, 0.048, 0.036, 0.021, 0.022),
}
_TRANSVERSES = {
    1: (1.302, 0.816, 0.571, 0.448, 0.375, 0.325, 0.264, 0.227),
    2: (0.860, 0.515, 0.341, 0.254, 0.202, 0.167, 0.124, 0.098),
    3: (0.671, 0.385, 0.245, 0.175, 0.135, 0.105, 0.072, 0.053),
    4: (0.560, 0.320, 0.200, 0.140, 0.105, 0.080, 0.048, 0.032),
    5: (0.505, 0.285, 0.175, 0.120, 0.088, 0.066, 0.039, 0.023),
    7: (0.501, 0.283, 0.171, 0.115, 0.081, 0.058, 0.030, 0.017),
}
_COUNTS = 1, 2, 3, 4, 5, 6, 7


def _looked_up(table: Mapping[int, Sequence[float]], pillars: str, ratio: Num) -> Num:
    """The tables have no column for six pillars, which take that for five."""
    return interpolate(ratio, _RATIOS, table[max(count for count in table if count <= int(pillars))])


@coefficient("2.8.1.1", "c")
def zone_factor(zone: str) -> Num:
    return {"A": 1.45, "B": 1.2, "C": 1.0}[zone]


@formula(HEADS, "h", "m", _("Head of the cargo"), readings.CARGO_HEAD)
def cargo_head(Q: Num, F: Num, V: Num) -> Num:
    """V is the cargo's volume."""
    return banded(V / Q, 0, 0.45, 1.3, 1.15) * Q / F


@formula(HEADS, "h", "m", _("Head of water"))
def loaded_head(h_c: Num, c: Num) -> Num:
    return maximum(h_c, BARE_HEAD * c)


@limit("2.8.1.1", "l_s", "m")
def beam_span(l_0: Num) -> Num:
    return maximum(l_0, 2)


@modulus("2.8.1.1")
def beam(c: Num, s: Num, h: Num, l_s: Num) -> Num:
    return 5 * c * s * h * l_s**2


@modulus("2.8.2.1")
def longitudinal(edition: str, L: Num, c: Num, s: Num, h: Num, l_s: Num) -> Num:
    k = clamp(0.05 * L + 4, 5.5, 10) if edition == "2016" else maximum(0.05 * L + 4, 5.5)
    return k * c * s * h * l_s**2


@modulus("8.6.10.1, 2.8.2.1")
def platform_longitudinal(s: Num, h: Num, l_s: Num, W_d: Num) -> Num:
    return maximum(5.5 * s * h * l_s**2, 0.75 * W_d)


@modulus("2.8.3.2")
def girder(edition: str, L: Num, c: Num, b: Num, h: Num, l_s: Num) -> Num:
    k = minimum(0.03 * L + 4.8, 8.4) if edition == "2016" else maximum(0.03 * L + 4.8, 5.7)
    return k * c * b * h * l_s**2


@modulus("2.8.5.2")
def transverse(edition: str, c: Num, s: Num, h: Num, l_s: Num) -> Num:
    return (5.7 if edition == "2016" else 8) * c * s * h * l_s**2


@coefficient("2.8.3.4", "k_h")
def load_ratio(h: Num, d_0: Num) -> Num:
    """The rule calls it λ."""
    return maximum(minimum(h / d_0, d_0 / h), 0.1)


@coefficient("2.8.3.4", "q")
def grillage_ratio(a_1: Num, a_2: Num) -> Num:
    return clamp(a_1 / a_2, 0.5, 1.75)


@coefficient("2.8.3.4", "k_p")
def girder_pillar_factor(pillars: str, k_h: Num, q: Num) -> Num:
    """k_z k_zg, with q = B1/L1. The relief k_b for a double bottom is not taken."""
    C_1 = 0.926 * q**3 - 3.194 * q**2 + 1.806 * q + 0.474
    C_2 = -0.858 * q**3 + 2.917 * q**2 - 1.420 * q + 0.352
    return _looked_up(_GIRDERS, pillars, k_h) * (C_1 * k_h + C_2)


@coefficient("2.8.5.4", "k_p")
def transverse_pillar_factor(pillars: str, k_h: Num, q: Num) -> Num:
    """k_q k_qg, with q = L1/B1."""
    C_1 = 1.482 * q**3 - 5.027 * q**2 + 3.416 * q + 0.120
    C_2 = -1.433 * q**3 + 4.893 * q**2 - 3.322 * q + 0.876
    return _looked_up(_TRANSVERSES, pillars, k_h) * (C_1 * k_h + C_2)


@modulus("2.8.3.4, 2.8.5.4")
def on_pillars(k_p: Num, W_0: Num) -> Num:
    return k_p * W_0


@modulus("2.8.3.4", edition="2012")
def girder_on_pillars_2012(n: Num, L: Num, b: Num, d_0: Num, l_s: Num, B_1: Num) -> Num:
    k_1 = interpolate(n, _COUNTS, (0.1302, 0.0573, 0.0508, 0.0449, 0.0440, 0.0439, 0.0427))
    span = minimum(l_s, B_1)
    q = maximum(span / B_1, 0.65)
    return k_1 * (5.147 + 0.0185 * L) * (3.36 - 3.6 * q + 1.24 * q**2) * b * d_0 * span**2


@modulus("2.8.5.4", edition="2012")
def transverse_on_pillars_2012(n: Num, s: Num, d_0: Num, l_s: Num, l_1: Num) -> Num:
    k_1 = interpolate(n, _COUNTS, (1.050, 0.578, 0.452, 0.381, 0.359, 0.350, 0.348))
    q = clamp(l_1 / l_s, 0.65, 1.35)
    return k_1 * (-0.454 + 2.38 * q - 0.926 * q**2) * s * d_0 * l_s**2


@modulus("8.8.4.1")
def hatch_side_longitudinal(c: Num, s: Num, L: Num) -> Num:
    return (650 - 11 * L + 0.1 * L**2) / 1000 * c * s * L


@limit("8.8.1.2", "h_min", "mm")
def hatch_side_transverse_depth(h_w: Num) -> Num:
    return 0.8 * h_w


@modulus("7.4.2.4")
def under_containers(n_t: Num, c: Num, l_s: Num) -> Num:
    """c is the distance from a corner to the nearer support."""
    k = maximum(c / l_s, 0.04)
    return 1070 * k * (1 - k) ** 2 * n_t * l_s
