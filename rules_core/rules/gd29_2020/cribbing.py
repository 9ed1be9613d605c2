"""GD29-2020 6.3 and appendix 2: the pressure on the cribbing, in t/m². Moments are in t·m."""

from rules_core.rules.gd29_2020 import clause, readings
from rules_core.rules.gd29_2020.seafastening import G
from rules_core.text import _
from rules_core.working.formula import formula
from rules_core.working.sheet import Requirement
from rules_core.working.terms import Num, radians, sin, sqrt
from rules_core.working.values import Known

METHOD = clause("6.3.5")
PERMITTED = {
    "parallel": Known(2, "p_a", "N/mm2", _("Permitted pressure on softwood"), clause("6.3.2")),
    "herringbone": Known(1, "p_a", "N/mm2", _("Permitted pressure on herringbone cribbing"), clause("6.3.2")),
}
LEAST_HEIGHT = Known(0.15, "h_min", "m", _("Least height of the cribbing"), clause("6.3.4"))
LEAST_CLEARANCE = Known(0.075, "c_min", "m", _("Least clearance under the cargo"), clause("6.3.4"))

PRESSURE = Requirement(
    "cribbing.pressure",
    clause("6.3.2"),
    _("Pressure on the cribbing"),
    _("The timber would be crushed. Add blocks, above all at the outer edges."),
    (readings.FIRM_LIMITS, readings.BLOCK_PRESSURE),
)
LIFTED = Requirement(
    "cribbing.lifted",
    clause("6.3.3"),
    _("Pressure on the cribbing where part of it lifts"),
    _("Appendix 2 lets timber pull. Without that, the blocks that still bear are overloaded. Widen the cribbing."),
    severity="advisory",
)
HEIGHT = Requirement(
    "cribbing.height", clause("6.3.4"), _("Height of the cribbing"), _("Use higher blocks."), severity="advisory"
)
CLEARANCE = Requirement(
    "cribbing.clearance", clause("6.3.4"), _("Clearance between the cargo and the deck"), _("Use higher blocks.")
)


@formula(clause("6.3.4"), "c", "m", _("Clearance under the cargo"))
def clearance(h_c: Num, h_p: Num) -> Num:
    return h_c - h_p


@formula(None, "h", "m", _("Height above the cribbing"))
def height_above(z: Num, D: Num, h_c: Num) -> Num:
    return z - D - h_c


@formula(METHOD, "Z", "m3", _("Section modulus of the cribbing"))
def modulus(I_c: Num, e: Num) -> Num:
    return I_c / abs(e)


@formula(METHOD, "M_h", "t*m", _("Moment of the wind heel"))
def heel_moment(phi: Num, h: Num, W: Num) -> Num:
    return sin(radians(phi)) * h * W


@formula(METHOD, "M_e", "t*m", _("Moment of the eccentricity"))
def eccentric_moment(r_G: Num, r_0: Num, W: Num) -> Num:
    return (r_G - r_0) * W


@formula(METHOD, "M_a", "t*m", _("Moment of the accelerations"))
def acceleration_moment(a: Num, h: Num, k: Num, alpha: Num, W: Num) -> Num:
    """a in m/s² and alpha in deg/s², where the appendix has both in g."""
    return (a * h + k**2 * radians(alpha)) * W / G


@formula(METHOD, "M_w", "t*m", _("Moment of the wind force"))
def wind_moment(F: Num, h_1: Num) -> Num:
    return F * h_1


@formula(METHOD, "p_s", "t/m2", _("Static pressure"))
def static_pressure(W: Num, A: Num) -> Num:
    return W / A


@formula(METHOD, "p_z", "t/m2", _("Heave pressure"))
def heave_pressure(a_z: Num, W: Num, A: Num) -> Num:
    return a_z / G * W / A


@formula(METHOD, "p_e", "t/m2", _("Pressure of the eccentricity"))
def eccentric_pressure(M_e: Num, e: Num, I_c: Num) -> Num:
    return M_e * e / I_c


@formula(METHOD, "p", "t/m2", _("Pressure of a moment"))
def bending_pressure(M: Num, Z: Num) -> Num:
    return M / Z


@formula(METHOD, "p_0", "t/m2", _("Greatest static pressure"))
def pressure_at_rest(p_s: Num, p_e: Num) -> Num:
    return p_s + p_e


@formula(METHOD, "p_t", "t/m2", _("Static and dynamic pressure"))
def total_pressure(p_0: Num, p_z: Num, p_a: Num, p_hm: Num, p_he: Num, p_wm: Num, p_we: Num) -> Num:
    return p_0 + p_hm + p_wm + sqrt(p_z**2 + p_a**2 + (p_he - p_hm + p_we - p_wm) ** 2)


@formula(None, "p_max", "N/mm2", _("Greatest pressure on the cribbing"))
def in_newtons(p: Num) -> Num:
    return G * p / 1000
