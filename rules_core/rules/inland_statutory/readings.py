"""How the statutory stability rules are applied where they leave a choice."""

from rules_core.rules.inland_statutory import clause
from rules_core.text import _
from rules_core.working.values import Reading

FREE_SURFACE = Reading(
    "free-surface",
    clause("8.2.7.7"),
    _(
        "A free surface counts as a rise of the centre of gravity, so the righting arm loses the correction times "
        "sin θ. Ballast is slack from 5% to 98% full. Any other tank that holds liquid is slack, at its worst level. "
        "Liquids keep the place that they have on an even keel."
    ),
)
LISTED = Reading(
    "listed",
    clause("8.2.1.3"),
    _(
        "Righting arms are found with the ship free to trim. A listed ship is assessed toward her low side: heels "
        "count from upright, areas and the roll from her list. If her openings or her hull differ between the sides, "
        "the other side is assessed too, with her centre of gravity on the centreline."
    ),
)
TANGENT = Reading(
    "tangent",
    clause("8.2.3"),
    _(
        "The rule's graphical construction is done by calculation: the capsizing lever is the steepest line from "
        "the start of the roll to the dynamic curve, no further than the flooding angle. The simplified formulas of "
        "8.2.1.5 and the exemption of 8.1.6 are not used."
    ),
)
WINDAGE = Reading(
    "windage",
    clause("8.2.5.3"),
    _(
        "The hull's windage lies above the trimmed waterline. Each cargo item counts in full above the deck, even "
        "behind another; the gap under it does not. The allowance for small items comes from the plan's condition of "
        "least draught, with its moment about the baseline."
    ),
)
HARBOUR = Reading(
    "harbour",
    clause("8.1.2.3"),
    _("Loading and discharge must meet the criteria for the curve and the wind, but not those for turning and rapids."),
)
BOOKLET = Reading(
    "booklet",
    clause("8.2.7.6"),
    _(
        "The hull is given by booklet tables. Their righting arms and angles hold for the tables' own trim, whatever "
        "the trim of the condition. For freeboard, windage and tanks the hull is taken as a box."
    ),
)
