"""Chapter 3, 3.2.1 and 3.2.6: what a lashing arrangement must meet."""

from rules_core.rules.gd008_2026 import clause, readings
from rules_core.text import _
from rules_core.working.formula import formula
from rules_core.working.sheet import Requirement
from rules_core.working.terms import Num, degrees
from rules_core.working.values import Known

ANGLES = clause("3.2.1(5)")

FEWEST_A_SIDE = Known(2, "n_min", "-", _("Fewest lashings on a side"), clause("3.2.1(4)"))
STEEPEST_SLIDING = Known(25, "psi_max", "deg", _("Steepest lashing against sliding"), ANGLES)
FLATTEST_TIPPING = Known(45, "psi_min", "deg", _("Flattest lashing against tipping"), ANGLES)
STEEPEST_TIPPING = Known(60, "psi_max", "deg", _("Steepest lashing against tipping"), ANGLES)


@formula(ANGLES, "psi", "deg", _("Angle to the horizontal"))
def slope(alpha_i: Num) -> Num:
    return 90 - degrees(alpha_i)


COUNT = Requirement(
    "lashing.count",
    clause("3.2.1(4)"),
    _("Lashings on each side"),
    _("Each side needs at least two lashings."),
    (readings.HOLDING,),
    is_capacity=False,
)
HELD = Requirement(
    "lashing.held",
    clause("3.2.1(1)"),
    _("Held in every direction"),
    _("The cargo is free to slide."),
    (readings.HOLDING,),
)
ON_CARGO = Requirement(
    "lashing.on_cargo",
    clause("3.2.1(1)"),
    _("Lashings made fast on the cargo"),
    _("A lashing ends away from the cargo, so it holds nothing. Correct its point, or the cargo's extents."),
)
SLIDING_ANGLE = Requirement(
    "lashing.sliding_angle",
    ANGLES,
    _("Angle of the lashings against sliding"),
    _("Too steep. Lower the point on the cargo, or move the deck point outward."),
)
TIPPING_ANGLE_LEAST = Requirement(
    "lashing.tipping_angle_least",
    ANGLES,
    _("Least angle of the lashings against tipping"),
    _("Too flat. Raise the point on the cargo, or move the deck point inward."),
)
TIPPING_ANGLE_GREATEST = Requirement(
    "lashing.tipping_angle_greatest",
    ANGLES,
    _("Greatest angle of the lashings against tipping"),
    _("Too steep. Lower the point on the cargo, or move the deck point outward."),
)
TIPPING_HEIGHT = Requirement(
    "lashing.tipping_height",
    ANGLES,
    _("Lashings against tipping above the centre of gravity"),
    _("Made fast below the centre of gravity. Raise the point if the cargo allows it."),
    (readings.SOFT_WORDS,),
    "advisory",
    is_capacity=False,
)
LENGTHWISE = Requirement(
    "lashing.lengthwise",
    clause("3.2.1(2)"),
    _("Cargo stowed along the ship"),
    _("The cargo lies across the ship. Turn it if that is possible."),
    (readings.SOFT_WORDS,),
    "advisory",
)
WINDAGE = Requirement(
    "lashing.windage",
    clause("3.2.3"),
    _("Windage area of the cargo"),
    _("A given windage area is less than half of the cargo's outline. Confirm it."),
    severity="advisory",
)
WIND_CENTRE = Requirement(
    "lashing.wind_centre",
    clause("3.2.3"),
    _("Wind centre of the cargo"),
    _("The given wind centre lies in the lowest quarter of the cargo. Measure it from the baseline, and confirm it."),
    severity="advisory",
)
NO_END_TIPPING = Requirement(
    "lashing.end_tipping",
    ANGLES,
    _("Tipping over an end"),
    _("The cargo's weight alone does not keep it from tipping fore or aft. The rule has no formula for that."),
    severity="advisory",
)
OVERHANG = Requirement("lashing.overhang", clause("3.2.1(7)"), _("Cargo reaching beyond the hull"))
STRENGTH = Requirement(
    "lashing.strength",
    clause("3.2.6"),
    _("Strength of lashings and fittings"),
    _("The weakest part is too weak. Use stronger gear, or add lashings against the governing direction."),
    (readings.WEAKEST_PART, readings.NO_FRICTION),
)
CAUTIOUS_STRENGTH = Requirement(
    "lashing.cautious_strength",
    clause("3.2.6"),
    _("Strength of lashings and fittings, cautious result"),
    _("Under the cautious assumptions the gear is too weak."),
    (readings.CAUTIOUS,),
    "advisory",
)
DECK_POINTS = Requirement(
    "lashing.deck_points",
    clause("3.2.6"),
    _("Strength of the deck points"),
    _("A deck point is too weak. Strengthen it, or give each lashing its own."),
    (readings.WEAKEST_PART, readings.NO_FRICTION),
)
CAUTIOUS_DECK_POINTS = Requirement(
    "lashing.cautious_deck_points",
    clause("3.2.6"),
    _("Strength of the deck points, cautious result"),
    _("Under the cautious assumptions a deck point is too weak."),
    (readings.CAUTIOUS,),
    "advisory",
)
SHARING = Requirement(
    "lashing.sharing",
    clause("3.2.6"),
    _("Real sharing of the load among the lashings"),
    _(
        "A short or stiff lashing takes more than its safe working load, though the rule counts all alike. "
        "Make the lashings more alike in length, or use stronger gear."
    ),
    severity="advisory",
)
