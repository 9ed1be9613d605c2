"""Appendix III: the spacing, securing points and lashings of vehicles. In t, m and kN."""

from rules_core.rules.inland_securing import clause, readings
from rules_core.text import _
from rules_core.working.formula import formula
from rules_core.working.terms import Num, cos, maximum, minimum, radians, sin
from rules_core.working.values import Known

TENSION = clause("III.3.2.3")

# III.1.2.3: the least gap between vehicles along the ship, and across it. Ferries have none.
LEAST_GAPS = {
    service: tuple(Known(gap, "s_min", "m", _("Least gap between vehicles"), clause("III.1.2.3")) for gap in gaps)
    for service, gaps in (("passenger_roro", (0.3, 0.5)), ("car_carrier", (0.2, 0.12)))
}
WIDEST_ALONG, NARROWEST_ACROSS, WIDEST_ACROSS = (
    Known(spacing, "s", "m", _("Spacing of the deck points"), clause("III.2.2.1")) for spacing in (2.5, 2.8, 3.0)
)
LEAST_APERTURE = Known(80, "d_min", "mm", _("Free passage of a securing point"), clause("III.2.2.2"))
FRICTION = Known(0.1, "f", "-", _("Coefficient of friction"), TENSION)
BEST_ANGLES_DEG = 30, 60
HEAVIEST_T = 60  # In table III.2.2.2.


def least_points(mass: float) -> Known | None:
    """Table III.2.2.2, for each side. None for a vehicle that is not in it."""
    if not 3.5 <= mass <= HEAVIEST_T:
        return None
    points = 2 if mass <= 20 else 3 if mass <= 40 else 4
    return Known(points, "n_min", "-", _("Securing points on each side"), clause("III.2.2.2"))


@formula(TENSION, "N_s", "kN", _("Transverse force that friction does not hold"))
def sliding_force(N_y: Num, f: Num, N_z: Num) -> Num:
    return N_y - f * N_z


@formula(None, "M_t", "kN*m", _("Tipping moment of a vehicle"), readings.CAUTIOUS)
def tipping_moment(N_y: Num, h: Num, N_z: Num, b: Num) -> Num:
    return N_y * h - N_z * b


@formula(TENSION, "T_i", "kN", _("Tension in a vehicle's lashing"))
def lashing_tension(N_s: Num, n: Num, alpha: Num, beta: Num, f: Num) -> Num:
    """The angles are in degrees."""
    holding = sin(radians(alpha)) * sin(radians(minimum(beta, 30))) + f * cos(radians(alpha))
    return maximum(N_s / (n * holding), 0)


@formula(clause("III.3.2.4"), "SWL_req", "kN", _("Required safe working load"))
def required_swl(T_i: Num) -> Num:
    return 1.5 * T_i


@formula(clause("III.3.2.4"), "SWL_req", "kN", _("Required safe working load of the deck point"), readings.DECK_POINT)
def deck_point_demand(n_d: Num, SWL_i: Num) -> Num:
    return n_d * SWL_i


@formula(clause("III.3.2.6"), "P_min", "kN", _("Least strength of a securing point"))
def least_point_strength(GVM: Num, n: Num) -> Num:
    return GVM * 10 * 1.2 / n
