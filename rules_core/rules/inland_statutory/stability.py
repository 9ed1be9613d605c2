"""Chapter 8: intact stability, as far as GD008-2026 draws on it."""

from rules_core.rules.inland_statutory import DOCUMENT
from rules_core.text import _
from rules_core.working.formula import formula
from rules_core.working.sheet import Requirement
from rules_core.working.terms import Num, interpolate, total
from rules_core.working.values import Known, Reading

FREE_SURFACE = Reading(
    "free-surface",
    f"{DOCUMENT} 8.2.7.7",
    _(
        "A free surface counts as a rise of the centre of gravity, so the righting arm loses the correction times "
        "sin θ. Ballast is slack from 5% to 98% full. Any other tank that holds liquid is slack, at its worst level. "
        "Liquids keep the place that they have on an even keel."
    ),
)
SLACK_BALLAST = (0.05, 0.98)

ROLL_PERIODS = (3.0, 3.5, 4.0, 4.5, 5.0, 5.5, 6.0, 6.5, 7.0, 7.5)
F_ROW = (0.00863, 0.00858, 0.00851, 0.00840, 0.00752, 0.00606, 0.00466, 0.00388, 0.00348, 0.00330)

LARGEST_LIST = Known(0.5, "theta_max", "deg", _("Largest list at departure"), f"{DOCUMENT} 8.1.5.5")
LARGEST_HEEL = Known(14.0, "theta_max", "deg", _("Cap on the limiting static heel"), f"{DOCUMENT} 8.3.1.1")

LIST = Requirement(
    "stability.list",
    f"{DOCUMENT} 8.1.5.5",
    _("List at departure"),
    _("She lists too far to sail. Move the cargo toward the centreline, or ballast the high side."),
)


@formula(f"{DOCUMENT} 8.2.7.7", "dGM", "m", _("Free-surface correction"), FREE_SURFACE)
def free_surface_correction(rho_i: Num, i_i: Num, Delta: Num) -> Num:
    return total(rho * i for rho, i in zip(rho_i, i_i, strict=True)) / Delta


@formula(f"{DOCUMENT} 8.2.7.7", "GM", "m", _("Metacentric height, corrected for free surface"))
def corrected_gm(GM_0: Num, dGM: Num) -> Num:
    return GM_0 - dGM


@formula(f"{DOCUMENT} 8.2.4", "f", "-", _("Coefficient f, from the statutory table"))
def coefficient_f(T_theta: Num) -> Num:
    return interpolate(T_theta, ROLL_PERIODS, F_ROW)
