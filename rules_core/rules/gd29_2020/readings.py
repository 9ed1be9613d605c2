"""How GD29-2020 is read where it leaves a choice."""

from rules_core.rules.gd29_2020 import clause
from rules_core.text import _
from rules_core.working.values import Reading

MONTHLY_EXTREME = Reading(
    "monthly-extreme",
    clause("2.1.2"),
    _(
        "The ten-year monthly extreme is exceeded in one three-hour sea state of ten such months, or of ten passages "
        "where the exposure is shorter. A two-parameter Weibull line is fitted to the upper half of the observations. "
        "Wave height and wind speed are each taken from the sea area that gives the most."
    ),
)
PEAK_PERIODS = Reading(
    "peak-periods",
    clause("3.3.2"),
    _(
        "As printed, the angle θ shortens the periods of a following sea, while mechanics shortens those of a head "
        "sea. Both senses are covered at every heading, at the maximum design speed, up to 30 s. Where the wave "
        "height is reduced, the reduced height gives the shortest period and the design height the longest."
    ),
)
GRAVITY_INCLUDED = Reading(
    "gravity-included",
    clause("6.1.2"),
    _(
        "Appendix 1 has no term for gravity along the tilted deck, so the acceleration along the deck holds it. "
        "Calculated motions add g·sin θ in phase."
    ),
)
ENVELOPE = Reading(
    "motion-envelope",
    clause("6.1.1"),
    _(
        "Each motion enters the seafastening with its greatest value over all conditions, headings and periods. "
        "Given motions and wind forces apply to each cargo item."
    ),
)
WIND = Reading(
    "design-wind",
    clause("6.1.2"),
    _(
        "The guide has no formula for wind. The mean force is that of the dynamic pressure, with the plan's "
        "coefficient. The extreme force is 1.21² times the mean, as in appendix 2, and the seafastening takes it."
    ),
)
RELIEF = Reading(
    "ten-per-cent",
    clause("6.1.3"),
    _("The 10% relief applies with upward heave only, to both the load and the friction. Nothing is rounded."),
)
FRICTION_TABLE = Reading(
    "friction-table",
    clause("6.2.1"),
    _(
        "The least force is linear in the weight from 1,000 to 5,000 t and from 20,000 to 40,000 t. An overhang on "
        "the boundary of two rows takes the longer row, except at 45 m."
    ),
)
FIRM_LIMITS = Reading(
    "firm-limits",
    clause("5.3.1, 6.3.2"),
    _(
        'A deck load or a cribbing pressure over its limit fails, despite the word "generally". A direct calculation '
        "can clear the deck load."
    ),
)
BLOCK_PRESSURE = Reading(
    "block-pressure",
    clause("6.3.3"),
    _(
        "Besides the four points of appendix 2, its sum is taken at every corner of every block, with the "
        "eccentricity in both directions and the product of inertia. The greatest pressure of all is checked."
    ),
)
DECK_LOAD = Reading(
    "deck-load",
    clause("5.3.1"),
    _(
        "The deck load is the greatest load that the blocks put on any panel of the given size, over that panel's "
        "area. It includes motions and wind, unless the permitted load already allows for them."
    ),
)
DECK_MODEL = Reading(
    "deck-model",
    clause("5.3.2"),
    _(
        "The deck is modelled with its longitudinals and transverses, on rigid sides and bulkheads. Plate stress is "
        "that of the mid-plane, shear in a web is its mean, and the hull girder's stress is added. Buckling, and the "
        "structure below the top of the bulkheads, are not checked."
    ),
)
SHARING = Reading(
    "fastener-sharing",
    clause("6.4.1"),
    _(
        "The stoppers on one side take the whole design load toward it, shared so that the cargo does not slew. "
        "Without stoppers, the braces that pull against it within 60° do. Braces resist overturning about the edge of "
        "the cribbing in proportion to their levers, with heave taking weight off and no relief."
    ),
)
SUBMERGING = Reading(
    "submerging-limits",
    clause("4.3.1"),
    _(
        "The limits stand in the CCS rules for sea-going steel ships, part 2, 1.9.5, which Keelblock does not hold. "
        "They are the plan's own, and any other demand of that clause must be shown separately."
    ),
)
TOUCHDOWN = Reading(
    "touchdown",
    clause("4.3.1"),
    _(
        "A floating cargo first bears on one end of its cribbing, and its waterplane then adds nothing to the ship's "
        "stability. Once the reaction lies within the cribbing, ship and cargo heel as one body."
    ),
)
OVER_BALLASTING = Reading(
    "over-ballasting",
    clause("4.4.1"),
    _(
        "A ship is over-ballasted when ballast takes her below her summer load line in a condition so declared, or "
        "in an operation that keeps her deck dry."
    ),
)
