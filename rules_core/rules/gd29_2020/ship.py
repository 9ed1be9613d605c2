"""GD29-2020 chapters 4 and 5: what the guide itself asks of the ship's stability and strength."""

from rules_core.rules.gd29_2020 import clause, readings
from rules_core.text import _
from rules_core.working.formula import formula
from rules_core.working.sheet import Requirement
from rules_core.working.terms import Num

LOCAL_RULES = Requirement(
    "stability.local_requirements",
    clause("4.1.2"),
    _("Stability requirements of local authorities"),
    _("They prevail, and Keelblock does not check them. See that the plan meets those that it lists."),
    severity="advisory",
)
CONDITIONS = Requirement("stability.conditions", clause("4.1.1"), _("Ballast plan for departure and arrival"))
OPERATIONS = Requirement("submerging.operations", clause("4.1.1"), _("Ballast plan for loading and discharge"))
NOT_FLOATED = Requirement(
    "submerging.other_method",
    clause("4.1.1"),
    _("Cargo that is not floated on or off"),
    _("Its transfer is calculated only as far as the steps give its weight. See that they do."),
    severity="advisory",
)
UPRIGHT = Requirement("stability.flotation", clause("4.2.1"), _("The ship floats with her deck dry"), is_capacity=False)
ALTERNATIVE = Requirement(
    "stability.alternative",
    clause("4.2.2"),
    _("Use of the alternative stability criteria"),
    _("The greatest righting arm comes before 25°. The plan names the paper that accepts the alternative."),
    severity="advisory",
)
WATERTIGHT = Requirement("stability.cargo_buoyancy", clause("4.2.3"), _("Watertightness of buoyant cargo"))
LIMITING_KG = Requirement(
    "damage.limiting_kg",
    clause("4.2.4"),
    _("KG against the limiting curve of SOLAS II-1"),
    _("Lower the centre of gravity, or press up slack tanks."),
)
SUMMER_KG = Requirement(
    "damage.summer_kg",
    clause("4.2.4"),
    _("KG for flooding against the limiting curve at the summer load line"),
    _("IACS UI LL65 takes one KG for both. Flood her at the curve's KG, or lower the curve to this one."),
    is_capacity=False,
)
DAMAGE = Requirement("damage.method", clause("4.2.4"), _("Damage stability"))
LOAD_LINE = Requirement(
    "stability.load_line",
    clause("4.4.1"),
    _("Draught against the summer load line"),
    _("Take out ballast, or declare the condition over-ballasted if she has the mark for it."),
    (readings.OVER_BALLASTING,),
)
OVER_BALLAST = Requirement(
    "stability.over_ballast",
    clause("4.4.1"),
    _("Draught against the over-ballasting mark"),
    _("Take out ballast."),
    (readings.OVER_BALLASTING,),
)

SUBMERGING = clause("4.3.1")
LEAST_GM = Requirement(
    "submerging.gm",
    SUBMERGING,
    _("Least GM while submerging and emerging"),
    _("Trim her so that the deck goes under gradually, or have fewer tanks slack at once."),
    (readings.SUBMERGING, readings.TOUCHDOWN),
)
DEEPEST_GM = Requirement(
    "submerging.deepest_gm",
    SUBMERGING,
    _("GM at the deepest step"),
    _("Press up the low tanks, and have fewer tanks slack."),
    (readings.SUBMERGING,),
)
DEEPEST = Requirement(
    "submerging.draught", SUBMERGING, _("Greatest submerged draught"), _("Take out ballast."), (readings.SUBMERGING,)
)
HEEL = Requirement(
    "submerging.heel",
    SUBMERGING,
    _("Heel while submerging and emerging"),
    _("Balance the ballast between the sides."),
    (readings.SUBMERGING,),
)
OPENINGS = Requirement(
    "submerging.openings",
    SUBMERGING,
    _("Openings above the water while submerging"),
    _("An opening goes under. Take out ballast, or reduce the trim."),
    is_capacity=False,
)
FLOAT_OVER = Requirement(
    "submerging.clearance",
    clause("4.1.1"),
    _("Clearance of the floating cargo over the cribbing"),
    _("The cargo cannot float on or off. Submerge her deeper."),
)
LIFT = Requirement(
    "submerging.lift",
    clause("4.1.1"),
    _("The steps reach a dry deck with the cargo seated"),
    _("The ballast plan stops with the deck under water or the cargo not yet seated. Add the steps that remain."),
)

MOMENT = Requirement(
    "girder.moment",
    clause("5.2.1"),
    _("Still-water bending moment against the permissible curve"),
    _("Shift ballast toward the length in which buoyancy exceeds weight."),
)
SHEAR = Requirement(
    "girder.shear_force",
    clause("5.2.1"),
    _("Still-water shear force against the permissible curve"),
    _("Shift ballast toward the length in which buoyancy exceeds weight."),
)
DECK_LOAD = Requirement(
    "deck.load",
    clause("5.3.1"),
    _("Deck load"),
    _("Spread the cribbing, or show the deck's strength by a direct calculation."),
    (readings.FIRM_LIMITS, readings.DECK_LOAD),
)
REINFORCE = _("Move the cribbing on to the bulkheads, spread it, or reinforce the deck.")
DIRECT_SHEAR = Requirement("direct.deck_shear", clause("5.3.2"), _("Shear stress in the deck structure"), REINFORCE)
DIRECT_EQUIVALENT = Requirement(
    "direct.deck_equivalent", clause("5.3.2"), _("Equivalent stress in the deck structure"), REINFORCE
)


@formula(clause("5.3.2"), "tau_a", "N/mm2", _("Permitted shear stress"))
def permitted_shear(R_eH: Num) -> Num:
    return 0.4 * R_eH


@formula(clause("5.3.2"), "sigma_a", "N/mm2", _("Permitted equivalent stress"))
def permitted_equivalent(R_eH: Num) -> Num:
    return 0.88 * R_eH
