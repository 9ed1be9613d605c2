"""GD29-2020 6.4: stoppers, braces and their welds. Forces are in kN, sizes in mm and stresses in N/mm²."""

from rules_core.rules.gd29_2020 import clause, readings
from rules_core.rules.gd29_2020.seafastening import G
from rules_core.text import _
from rules_core.working.formula import formula
from rules_core.working.sheet import Requirement
from rules_core.working.terms import Num, maximum, sqrt

STRONGER = _("Fit more of them, or stronger ones.")
LARGER_WELD = _("Make the weld longer or its throat thicker, or fit more fasteners.")
WORKING_LOAD = Requirement("fastener.working_load", clause("6.4.2"), _("Load on a standard fastener"), STRONGER)
CERTIFICATE = Requirement("fastener.certificate", clause("6.4.2"), _("Certificate of a standard fastener"))
SHEAR = Requirement("fastener.shear", clause("6.4.2"), _("Shear stress in a fastener"), STRONGER)
EQUIVALENT = Requirement("fastener.equivalent", clause("6.4.2"), _("Equivalent stress in a fastener"), STRONGER)
CONNECTION = Requirement(
    "fastener.connection",
    clause("6.4.2"),
    _("Connection of a fastener that is not welded"),
    _("Only its body is calculated. See that its bolts or pins carry the load."),
    severity="advisory",
)
WELD_SHEAR = Requirement("weld.shear", clause("6.4.3"), _("Shear stress in the weld throat"), LARGER_WELD)
WELD_EQUIVALENT = Requirement(
    "weld.equivalent", clause("6.4.3"), _("Equivalent stress in the weld throat"), LARGER_WELD
)


@formula(clause("6.4.2"), "tau_a", "N/mm2", _("Permitted shear stress"))
def permitted_shear(R_eH: Num) -> Num:
    return 0.58 * R_eH


@formula(clause("6.4.2"), "sigma_a", "N/mm2", _("Permitted equivalent stress"))
def permitted_equivalent(R_eH: Num) -> Num:
    return 0.88 * R_eH


@formula(clause("6.4.3"), "tau_a", "N/mm2", _("Permitted shear stress"))
def permitted_weld_shear(R_w: Num) -> Num:
    return 0.55 * R_w


@formula(clause("6.4.3"), "sigma_a", "N/mm2", _("Permitted equivalent stress"))
def permitted_weld_equivalent(R_w: Num) -> Num:
    return 0.9 * R_w


@formula(None, "P", "kN", _("Load on one fastener"), readings.SHARING)
def stopper_load(eta: Num, F_d: Num) -> Num:
    return G * eta * F_d


@formula(None, "P", "kN", _("Load on one fastener"), readings.SHARING)
def brace_load(eta: Num, F_d: Num, kappa: Num, M_o: Num, M_r: Num) -> Num:
    """eta is its tension for each unit of sliding load, and kappa for each unit of moment."""
    return G * (eta * F_d + kappa * maximum(M_o - M_r, 0))


@formula(None, "tau", "N/mm2", _("Shear stress"))
def plate_shear(P: Num, l_f: Num, t: Num) -> Num:
    """At the middle of a rectangle, where it peaks."""
    return 1.5 * (1000 * P) / (l_f * t)


@formula(None, "sigma", "N/mm2", _("Bending stress"))
def plate_bending(P: Num, h: Num, l_f: Num, t: Num) -> Num:
    return 6 * (1000 * P) * h / (t * l_f**2)


@formula(None, "sigma", "N/mm2", _("Axial stress"))
def axial_stress(P: Num, A: Num) -> Num:
    """A in cm²."""
    return 10 * P / A


@formula(None, "tau", "N/mm2", _("Shear stress"))
def axial_shear(sigma: Num) -> Num:
    """On a plane at 45° to the pull."""
    return sigma / 2


@formula(None, "sigma_e", "N/mm2", _("Equivalent stress"))
def equivalent_stress(sigma: Num, tau: Num) -> Num:
    return sqrt(sigma**2 + 3 * tau**2)


@formula(None, "tau_l", "N/mm2", _("Shear stress along the weld"))
def fillet_shear(P: Num, a: Num, l_f: Num) -> Num:
    return 1000 * P / (2 * a * l_f)


@formula(None, "sigma_n", "N/mm2", _("Normal stress on the weld throat"))
def fillet_normal(P: Num, h: Num, a: Num, l_f: Num) -> Num:
    """The throat lies at 45°, so bending gives it this normal stress and as much shear across the weld."""
    return 6 * (1000 * P) * h / (2 * a * l_f**2 * 1.4142)


@formula(None, "tau_w", "N/mm2", _("Shear stress in the weld throat"))
def throat_shear(tau_l: Num, sigma_n: Num) -> Num:
    return sqrt(tau_l**2 + sigma_n**2)


@formula(None, "tau_w", "N/mm2", _("Shear stress in the weld throat"))
def brace_weld_shear(P: Num, a: Num, l_w: Num) -> Num:
    """All of the pull is taken as shear, which is the worst that a concentric fillet weld can meet."""
    return 1000 * P / (a * l_w)


@formula(None, "sigma_e", "N/mm2", _("Equivalent stress"))
def pure_shear_equivalent(tau_w: Num) -> Num:
    return sqrt(3 * tau_w**2)
