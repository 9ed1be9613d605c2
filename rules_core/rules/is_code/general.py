"""IS Code A 2.2: the curve of righting arms, and the alternative of the explanatory notes."""

from rules_core.rules.is_code import clause
from rules_core.text import _
from rules_core.working.formula import formula
from rules_core.working.sheet import Requirement
from rules_core.working.terms import Num, minimum, total
from rules_core.working.values import Known, Reading

NOTES = "MSC.1/Circ.1281 4.1"
FULL = 0.98

CURVE = Reading(
    "is-curve",
    clause("2.2"),
    _(
        "Righting arms are found free to trim, toward each side, and end at the flooding angle. Ballast under 98% full "
        "is slack at its own level. Any other liquid, and a tank that is being pumped, is slack at its worst level."
    ),
)
ALTERNATIVE_SCOPE = Reading(
    "is-alternative",
    NOTES,
    _(
        "The alternative replaces 2.2.3 alone, and the other criteria stay. Its 15° and its formula were read in a "
        "parallel rule, and are not confirmed against the circular."
    ),
)

LOWER_G = _("Lower the centre of gravity, or press up slack tanks.")
AREAS = {
    "area_30": (
        Requirement("stability.area_30", clause("2.2.1"), _("Area under the GZ curve to 30°"), LOWER_G),
        Known(0.055, "A_min", "m*rad", _("Least area"), clause("2.2.1")),
    ),
    "area_40": (
        Requirement("stability.area_40", clause("2.2.1"), _("Area under the GZ curve to 40° or flooding"), LOWER_G),
        Known(0.09, "A_min", "m*rad", _("Least area"), clause("2.2.1")),
    ),
    "area_30_40": (
        Requirement(
            "stability.area_30_40", clause("2.2.1"), _("Area under the GZ curve from 30° to 40° or flooding"), LOWER_G
        ),
        Known(0.03, "A_min", "m*rad", _("Least area"), clause("2.2.1")),
    ),
}
ARM = Requirement("stability.gz_30", clause("2.2.2"), _("Greatest righting arm at 30° or more"), LOWER_G)
LEAST_ARM = Known(0.2, "GZ_min", "m", _("Least righting arm"), clause("2.2.2"))
PEAK = Requirement(
    "stability.peak_angle",
    clause("2.2.3"),
    _("Angle of the greatest righting arm"),
    _("Lower the centre of gravity, or have the alternative criteria of GD29-2020 4.2.2 accepted."),
)
LEAST_PEAK = Known(25, "phi_min", "deg", _("Least angle"), clause("2.2.3"))
GM = Requirement("stability.gm", clause("2.2.4"), _("Initial metacentric height"), LOWER_G)
LEAST_GM = Known(0.15, "GM_min", "m", _("Least metacentric height"), clause("2.2.4"))

EARLY_PEAK = Requirement("stability.peak_angle", NOTES, PEAK.title, LOWER_G, (ALTERNATIVE_SCOPE,))
LEAST_EARLY_PEAK = Known(15, "phi_min", "deg", _("Least angle"), NOTES)
AREA_TO_PEAK = Requirement(
    "stability.area_to_peak", NOTES, _("Area under the GZ curve to its peak"), LOWER_G, (ALTERNATIVE_SCOPE,)
)


@formula(None, "dGM", "m", _("Free-surface correction"), CURVE)
def free_surface_correction(rho_i: Num, i_i: Num, Delta: Num) -> Num:
    return total(rho * i for rho, i in zip(rho_i, i_i, strict=True)) / Delta


@formula(None, "GM", "m", _("Metacentric height, corrected for free surface"))
def corrected_gm(GM_0: Num, dGM: Num) -> Num:
    return GM_0 - dGM


@formula(NOTES, "A_min", "m*rad", _("Least area"), ALTERNATIVE_SCOPE)
def least_area_to_peak(phi_max: Num) -> Num:
    return 0.055 + 0.001 * (30 - minimum(phi_max, 30))
