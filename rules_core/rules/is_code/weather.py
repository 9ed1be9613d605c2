"""IS Code A 2.3: severe wind and rolling."""

from rules_core.rules.is_code import clause
from rules_core.text import _
from rules_core.working.formula import formula
from rules_core.working.sheet import Requirement
from rules_core.working.terms import Num, interpolate, minimum, sqrt
from rules_core.working.values import Known, Reading

ROLL = clause("2.3.4")
LAST_HEEL_DEG = 50
X1 = (
    (2.4, 2.5, 2.6, 2.7, 2.8, 2.9, 3.0, 3.1, 3.2, 3.3, 3.4, 3.5),
    (1.0, 0.98, 0.96, 0.95, 0.93, 0.91, 0.90, 0.88, 0.86, 0.84, 0.82, 0.80),
)
X2 = (0.45, 0.50, 0.55, 0.60, 0.65, 0.70), (0.75, 0.82, 0.89, 0.95, 0.97, 1.00)
K = (0, 1.0, 1.5, 2.0, 2.5, 3.0, 3.5, 4.0), (1.0, 0.98, 0.95, 0.88, 0.79, 0.74, 0.72, 0.70)
S = (6, 7, 8, 12, 14, 16, 18, 20), (0.100, 0.098, 0.093, 0.065, 0.053, 0.044, 0.038, 0.035)

UNCONFIRMED = Reading(
    "is-unconfirmed",
    clause("2.3"),
    _(
        "Not confirmed against the Code itself: the limits of the areas a and b, which stand in a figure; that the "
        "length in the roll formula is the waterline's; and the formula's range of validity."
    ),
)
SHARP_BILGE = Known(0.7, "k", "-", _("Factor for bilge and bilge keels"), ROLL)

STEADY_HEEL = Requirement(
    "stability.wind_heel",
    clause("2.3.1"),
    _("Heel under a steady wind"),
    _("Raise GM or the freeboard, or remove the list."),
)
ENERGY = Requirement(
    "stability.wind_criterion",
    clause("2.3.1"),
    _("Weather criterion: area b against area a"),
    _("Lower the centre of gravity, or raise the flooding angle."),
    (UNCONFIRMED,),
)
VALIDITY = Requirement(
    "stability.roll_formula",
    clause("2.3.5"),
    _("Range of the roll formula"),
    _(
        "The formula rests on ships with B/d under 3.5, KG/d − 1 from −0.3 to 0.5, and a roll period under 20 s. This "
        "condition lies outside that. The formula is used; a model test may replace it."
    ),
    (UNCONFIRMED,),
    severity="advisory",
)


def is_within_range(breadth: float, draught: float, kg: float, period: float) -> bool:
    return breadth / draught < 3.5 and -0.3 <= kg / draught - 1 <= 0.5 and period < 20


@formula(clause("2.3.2"), "Z", "m", _("Lever of the windage area"))
def windage_lever(z_A: Num, d: Num) -> Num:
    return z_A - d / 2


@formula(clause("2.3.2"), "l_w1", "m", _("Heeling lever of the steady wind"))
def steady_lever(A: Num, Z: Num, Delta: Num) -> Num:
    return 504 * A * Z / (9.81 * (1000 * Delta))


@formula(clause("2.3.2"), "l_w2", "m", _("Heeling lever of the gust"))
def gust_lever(l_w1: Num) -> Num:
    return 1.5 * l_w1


@formula(clause("2.3.1"), "phi_a", "deg", _("Permitted heel under a steady wind"))
def permitted_heel(phi_d: Num) -> Num:
    return minimum(16, 0.8 * phi_d)


@formula(ROLL, "C_B", "-", _("Block coefficient"))
def block_coefficient(V: Num, L_wl: Num, B: Num, d: Num) -> Num:
    return V / (L_wl * B * d)


@formula(ROLL, "X_1", "-", _("Factor for breadth over draught"))
def factor_x1(B: Num, d: Num) -> Num:
    return interpolate(B / d, *X1)


@formula(ROLL, "X_2", "-", _("Factor for the block coefficient"))
def factor_x2(C_B: Num) -> Num:
    return interpolate(C_B, *X2)


@formula(ROLL, "k", "-", _("Factor for bilge and bilge keels"))
def factor_k(A_k: Num, L_wl: Num, B: Num) -> Num:
    return interpolate(100 * A_k / (L_wl * B), *K)


@formula(ROLL, "r", "-", _("Factor for the height of the centre of gravity"))
def factor_r(KG: Num, d: Num) -> Num:
    return 0.73 + 0.6 * (KG - d) / d


@formula(ROLL, "T", "s", _("Roll period"), UNCONFIRMED)
def roll_period(B: Num, d: Num, L_wl: Num, GM: Num) -> Num:
    return 2 * (0.373 + 0.023 * B / d - 0.043 * L_wl / 100) * B / sqrt(GM)


@formula(ROLL, "s", "-", _("Factor for the roll period"))
def factor_s(T: Num) -> Num:
    return interpolate(T, *S)


@formula(ROLL, "phi_1", "deg", _("Roll to windward"))
def roll_angle(k: Num, X_1: Num, X_2: Num, r: Num, s: Num) -> Num:
    return 109 * k * X_1 * X_2 * sqrt(r * s)
