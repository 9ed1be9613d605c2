"""ICLL regulation 27: the damage that a ship must survive, and what survival means."""

from rules_core.rules.load_lines import clause
from rules_core.text import _
from rules_core.working.formula import formula
from rules_core.working.sheet import Requirement
from rules_core.working.terms import Num, minimum
from rules_core.working.values import Known, Reading

PERMEABILITY, MACHINERY_PERMEABILITY = 0.95, 0.85
SURVIVAL = clause("27(13)")

CONDITIONS = Reading(
    "flooding-conditions",
    clause("27(11)"),
    _(
        "Each condition of the voyage is flooded as it is loaded, and a holed tank loses its contents. Cargo gives no "
        "buoyancy. A ship with a reduced freeboard is also flooded level at her summer load line, at the KG given, "
        "and needs the SOLAS curve as well (IACS UI LL65)."
    ),
)
CASES = Reading(
    "flooding-cases",
    clause("27(12)"),
    _(
        "One compartment is flooded, or two adjacent ones for type B-100. Any step in a bulkhead floods both sides of "
        "it. Lesser damages stop short of each inner bulkhead or deck. The machinery space is flooded, though not with "
        "a second compartment, at any length of ship: the length from which that is due is not confirmed."
    ),
)
RESIDUAL = Reading(
    "flooding-residual",
    SURVIVAL,
    _(
        "Residual stability is demanded in every case, and ends where an opening that is not weathertight goes under. "
        "That the Convention demands it only in some cases is not confirmed. Intermediate stages are not calculated."
    ),
)

CURE = _("Lower the centre of gravity, or subdivide the spaces at the side.")
SPACES = Requirement(
    "damage.spaces", clause("27(12)"), _("Compartments within the extent of damage"), readings=(CASES,)
)
OPENINGS = Requirement(
    "damage.openings",
    SURVIVAL,
    _("Openings above the final waterline"),
    _("Raise the opening, or make it watertight."),
    is_capacity=False,
)
HEEL = Requirement("damage.heel", SURVIVAL, _("Heel after flooding"), CURE, (CONDITIONS, CASES))
GM = Requirement("damage.gm", SURVIVAL, _("Metacentric height after flooding"), CURE, is_capacity=False)
RANGE = Requirement("damage.range", SURVIVAL, _("Range of stability after flooding"), CURE, (RESIDUAL,))
ARM = Requirement("damage.gz", SURVIVAL, _("Greatest righting arm within that range"), CURE, (RESIDUAL,))
AREA = Requirement("damage.area", SURVIVAL, _("Area under the GZ curve within that range"), CURE, (RESIDUAL,))

HEEL_LIMIT = Known(15, "phi_a", "deg", _("Permitted heel"), SURVIVAL)
HEEL_LIMIT_DRY = Known(17, "phi_a", "deg", _("Permitted heel with the deck dry"), SURVIVAL)
LEAST_GM = Known(0, "GM_min", "m", _("Least metacentric height"), SURVIVAL)
LEAST_RANGE = Known(20, "phi_min", "deg", _("Least range"), SURVIVAL)
LEAST_ARM = Known(0.1, "GZ_min", "m", _("Least righting arm"), SURVIVAL)
LEAST_AREA = Known(0.0175, "A_min", "m*rad", _("Least area"), SURVIVAL)


@formula(clause("27(12)"), "b", "m", _("Transverse extent of damage"))
def penetration(B: Num) -> Num:
    return minimum(B / 5, 11.5)


@formula(clause("27(12)"), "l", "m", _("Least spacing of bulkheads that count"))
def bulkhead_spacing(L: Num) -> Num:
    return minimum(L ** (2 / 3) / 3, 14.5)
