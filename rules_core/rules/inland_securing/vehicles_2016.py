"""3.7.3 of the 2016 edition, which heels a vehicle further than appendix III does, and also lets it tip."""

from rules_core.rules.inland_hull import clause
from rules_core.text import _
from rules_core.working.formula import formula
from rules_core.working.sheet import Requirement
from rules_core.working.terms import Num, cos, sin
from rules_core.working.values import Known, Reading

FORCES, TENSION = clause("3.7.3.4"), clause("3.7.3.6")
FRICTION = Known(0.3, "f", "-", _("Coefficient of friction"), TENSION)
ADDED_HEEL = 0.175  # In rad.

LATER_EDITION = Reading(
    "securing-2016",
    clause("3.7.3"),
    _(
        "The verdict follows appendix III of 2012. The 2016 edition adds 0.175 rad to a vehicle's roll, takes 0.3 for "
        "friction and also checks tipping. That is calculated with the same motions and wind, and can only advise."
    ),
)
SLIDING = Requirement(
    "securing.sliding_2016",
    clause("3.7.3.6, 3.7.4.1"),
    _("The vehicle is held against sliding, by the 2016 edition"),
    _("Under the forces of the 2016 edition its lashings, or friction if it has none, do not hold it."),
    (LATER_EDITION,),
    "advisory",
)
UPRIGHT = Requirement(
    "securing.upright_2016",
    TENSION,
    _("The vehicle does not tip, by the 2016 edition"),
    _("Its weight does not hold it upright. Show that its lashings do: their tension in tipping is not calculated."),
    (LATER_EDITION,),
    "advisory",
    is_capacity=False,
)


def _lightened(phi_m: Num, X_c: Num, T_phi: Num, Z_m: Num, T_z: Num) -> Num:
    return 1 - 4 * phi_m * abs(X_c) / T_phi**2 - 4 * Z_m / T_z**2


@formula(FORCES, "N_y", "kN", _("Transverse force"), LATER_EDITION)
def transverse_force(
    G: Num, theta_m: Num, T_theta: Num, phi_m: Num, T_phi: Num, Z_m: Num, T_z: Num, X_c: Num, Z_c: Num, F: Num
) -> Num:
    heel = theta_m + ADDED_HEEL
    along_deck = _lightened(phi_m, X_c, T_phi, Z_m, T_z) * sin(heel) + 4 * theta_m * abs(Z_c) / T_theta**2
    return 9.81 * G * along_deck + F * cos(heel)


@formula(FORCES, "N_z", "kN", _("Vertical force"), LATER_EDITION)
def vertical_force(
    G: Num, theta_m: Num, T_theta: Num, phi_m: Num, T_phi: Num, Z_m: Num, T_z: Num, X_c: Num, Y_c: Num, F: Num
) -> Num:
    heel = theta_m + ADDED_HEEL
    onto_deck = _lightened(phi_m, X_c, T_phi, Z_m, T_z) * cos(heel) - 4 * theta_m * abs(Y_c) / T_theta**2
    return 9.81 * G * onto_deck - F * sin(heel)


@formula(TENSION, "M_t", "kN*m", _("Tipping moment of a vehicle"))
def tipping_moment(N_y: Num, h: Num, N_z: Num, b: Num) -> Num:
    return N_y * h - N_z * b
