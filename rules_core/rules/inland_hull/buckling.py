"""Buckling of panels and longitudinals: 2.2.5, or 2.2.6 in 2012. Thickness in mm, lengths in m, stress in N/mm²."""

from math import pi

from rules_core.rules.inland_hull import clause, readings
from rules_core.text import _
from rules_core.working.formula import formula
from rules_core.working.sheet import Requirement
from rules_core.working.terms import Num, banded, clamp, sqrt

BUCKLING = clause("2.2.5")

YOUNGS_MODULUS = 206_000
POISSONS_RATIO = 0.3
LONGITUDINAL_MARGIN = 1.35
ATTACHED_SHARE = {"2016": 0.5, "2012": 1.0}  # Of the spacing: the plating that counts in a longitudinal's inertia.

# Each row is the share of the thickness that is deducted, then the least and the greatest deduction.
_TOPSIDE, _WETTED, _DRY = (0.10, 0.7, 2.0), (0.15, 0.7, 2.25), (0.05, 0.5, 1.0)
_DEDUCTIONS = {
    **dict.fromkeys(("deck", "sheer_strake", "coaming"), _TOPSIDE),
    **dict.fromkeys(("bottom", "inner_bottom", "side"), _WETTED),
    "bulkhead_2": _TOPSIDE,
    "bulkhead_1": (0.08, 0.6, 1.5),
    "bulkhead_0": _DRY,
    "girder": _DRY,
}
_EDGE_FACTORS = {"frame": 1.0, "floor": 1.15, "double_bottom_floor": 1.2}
_FRAME_FACTORS = (0.203, 0.304, 0.348, 0.366, 0.378, 0.385, 0.391, 0.405)

PANELS = Requirement(
    "girder.panel_buckling",
    BUCKLING,
    _("Buckling of plating in compression"),
    _("The plating buckles. Thicken it, or set longitudinals closer together."),
    (readings.PANELS,),
)
SHEAR_PANELS = Requirement(
    "girder.shear_buckling",
    BUCKLING,
    _("Buckling of plating in shear"),
    _("The side or a bulkhead buckles in shear. Thicken it, or stiffen it more closely."),
)
LONGITUDINALS = Requirement(
    "girder.longitudinal_buckling",
    BUCKLING,
    _("Buckling of longitudinals"),
    _("The longitudinals buckle. Deepen them, or shorten their span."),
)
FRAMES = Requirement(
    "girder.frame_inertia",
    clause("2.2.5.12"),
    _("Stiffness of transverse frames"),
    _("The frames are too flexible to hold the plating. Deepen them, or shorten their span."),
    (readings.FRAMES,),
)


@formula(clause("2.2.5.2"), "t_b", "mm", _("Thickness less the deduction"))
def net_thickness(plating: str, t: Num) -> Num:
    share, least, greatest = _DEDUCTIONS[plating]
    return t - clamp(share * t, least, greatest)


@formula(clause("2.2.6.11", "2012"), "t_b", "mm", net_thickness.title, readings.DEDUCTION_2012)
def net_thickness_2012(plating: str, t: Num) -> Num:
    share, least, greatest = _TOPSIDE if plating in ("deck", "sheer_strake", "coaming") else _WETTED
    return t - clamp(share * t, least, greatest)


@formula(BUCKLING, "Q", "-", _("Stockiness of the panel"))
def stockiness(t_b: Num, s: Num) -> Num:
    return (100 * t_b / s) ** 2 / 1_000_000


@formula(BUCKLING, "psi", "-", _("Ratio of the stresses at the panel's edges"))
def stress_ratio(c_1: Num, c: Num) -> Num:
    return clamp(c_1 / c, 0, 1)


@formula(clause("2.2.5.8"), "sigma_E", "N/mm2", _("Elastic buckling stress, framed lengthwise"))
def lengthwise_panel(edition: str, Q: Num, psi: Num) -> Num:
    return (18.62 if edition == "2016" else 19.0) * Q * 8.4 / (psi + 1.1)


@formula(clause("2.2.5.9"), "sigma_E", "N/mm2", _("Elastic buckling stress, framed transversely"))
def transverse_panel(edition: str, frames: str, Q: Num, s: Num, l_p: Num, psi: Num) -> Num:
    constant = 18.62 if edition == "2016" else 19.6
    return constant * Q * _EDGE_FACTORS[frames] * (1 + s**2 / l_p**2) ** 2 * 2.1 / (psi + 1.1)


@formula(clause("2.2.6.9", "2012"), "sigma_E", "N/mm2", _("Elastic buckling stress, where the thickness steps"))
def stepped_panel_2012(Q: Num) -> Num:
    return 19.6 * Q


@formula(None, "sigma_E", "N/mm2", _("Elastic buckling stress, with a free edge"), readings.FREE_EDGE)
def outstand(Q: Num) -> Num:
    return 18.62 * Q * 0.425


@formula(clause("2.2.5.10"), "tau_E", "N/mm2", _("Elastic buckling stress in shear"))
def sheared_panel(edition: str, Q: Num, s: Num, l_p: Num) -> Num:
    return (18.62 if edition == "2016" else 18.54) * Q * (5.34 + 4 * s**2 / l_p**2)


@formula(clause("2.2.5.7"), "sigma_E", "N/mm2", _("Elastic buckling stress of the longitudinal"))
def column(I_l: Num, l_s: Num, A: Num, s: Num, t: Num) -> Num:
    """I_l in cm⁴, and A, of the bare profile, in cm²."""
    return YOUNGS_MODULUS * I_l * (pi / l_s) ** 2 / (10_000 * (A + 10 * s * t))


@formula(BUCKLING, "sigma_cr", "N/mm2", _("Critical buckling stress"))
def critical_stress(sigma_E: Num, R_eH: Num) -> Num:
    return banded(sigma_E / R_eH, 0, 0.5, sigma_E, R_eH * (1 - R_eH / (4 * sigma_E)))


@formula(BUCKLING, "tau_s", "N/mm2", _("Yield stress in shear"))
def shear_yield(R_eH: Num) -> Num:
    return R_eH / sqrt(3)


@formula(BUCKLING, "tau_cr", "N/mm2", _("Critical buckling stress in shear"))
def critical_shear(tau_E: Num, tau_s: Num) -> Num:
    return critical_stress.plain(tau_E, tau_s)


@formula(BUCKLING, "sigma_a", "N/mm2", _("Allowable compression of the longitudinal"))
def allowable_compression(sigma_cr: Num) -> Num:
    return sigma_cr / LONGITUDINAL_MARGIN


@formula(FRAMES.clause, "sigma_0", "N/mm2", _("Reference buckling stress"))
def reference_stress(t: Num, s: Num) -> Num:
    return 18.62 * stockiness.plain(t, s)


@formula(FRAMES.clause, "c_f", "-", _("Factor for the number of frames between web frames"))
def frame_factor(frames: str) -> Num:
    return _FRAME_FACTORS[min(int(frames), len(_FRAME_FACTORS)) - 1] if frames.isdigit() else _FRAME_FACTORS[-1]


@formula(FRAMES.clause, "I_min", "cm4", _("Least inertia of a frame"))
def least_frame_inertia(l_p: Num, s: Num, t: Num, c_f: Num, sigma_cr: Num, sigma_0: Num) -> Num:
    """The rule's φ is the critical stress that belongs to σ0, over σ0."""
    return (l_p / s) ** 3 * l_p * t**3 * c_f * (sigma_cr / sigma_0) / (120 * (1 - POISSONS_RATIO**2) * 1.25**4)
