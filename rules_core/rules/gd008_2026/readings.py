"""How the clauses that allow more than one reading are read."""

from rules_core.rules.gd008_2026 import clause
from rules_core.text import _
from rules_core.working.values import Reading

SOFT_WORDS = Reading(
    "soft-words",
    clause("2.1.3"),
    _('A demand worded "generally", "preferably" or "as far as possible" only advises. "Shall" fails a plan.'),
)
PHASES = Reading(
    "phases",
    clause("2.1.5"),
    _(
        "Departure, arrival, loading and discharge must each be given with the heavy cargo aboard. Discharge may be "
        "declared the reverse of loading. Ship motions act in departure and arrival conditions only."
    ),
)
UPRIGHT = Reading(
    "upright",
    clause("2.5.3"),
    _("The draught d is taken amidships, with the ship upright and free to trim. GM0 ignores free surfaces."),
)
TABLES = Reading(
    "tables",
    clause("2.5.3"),
    _("Between a table's columns the value is linear; beyond them the end column holds."),
)
ZONE_C = Reading("zone-c", clause("2.5.3"), _("Zone C takes the pitch and heave of zone B."))
F_ROW = Reading(
    "f-row",
    clause("2.5.3"),
    _(
        "The table prints f = 0.00863 for every period, and that is used. The statutory table behind it drops to "
        "0.00330, which means more roll at long periods; the cautious result uses that one."
    ),
)
AXES = Reading(
    "axes",
    clause("2.5.3"),
    _(
        "The ship rolls about the centreline at the design draught, or at half the depth if that is higher. She "
        "pitches about the centre of flotation of the design waterline on an even keel."
    ),
)
EACH_PIER = Reading(
    "each-pier",
    clause("2.5.3"),
    _("Every pier has its own dynamic factor, from its distances to the two axes without their signs."),
)
INTERIOR_ROWS = Reading(
    "interior-rows",
    clause("2.5.4"),
    _(
        "The factors k_i are summed over the interior rows that exist, each at its distance from the cargo's "
        "mid-length. The loads then add up to the cargo's weight, whether the number of rows is odd or even."
    ),
)
DESIGN_LOAD = Reading(
    "design-load",
    clause("2.5.4"),
    _(
        "The rule's pier loads ignore where the centre of gravity lies, and turn negative when there are fewer than "
        "2K rows. They are reported as printed. A pier is designed for that load or for its share of a rigid cargo "
        "on equal springs that cannot pull, whichever is larger."
    ),
)
OVERTURNING = Reading(
    "overturning",
    clause("2.5.4"),
    _(
        "The rule's pier loads omit the moment N_y·h, which shifts load to the low side. The rigid share under N_z "
        "and that moment is shown as an advisory load case. It does not include the pull of the lashings."
    ),
)
WORST_SENSE = Reading(
    "worst-sense",
    clause("3.2.2"),
    _(
        "Each side is taken as the low side, with Y_c positive toward it, and X_c with either sign; the worst case "
        "counts. Wind on the side area enters N_y and N_z, wind on the end area N_x."
    ),
)
WIND_HEIGHT = Reading(
    "wind-height",
    clause("3.2.3"),
    _("The height of the wind centre is measured from the waterline amidships."),
)
TURNING = Reading(
    "turning",
    clause("3.2.4"),
    _(
        "The factor 0.8 applies from two rudders on. A barge takes the particulars of her convoy, or a measured "
        "acceleration times C_J; without either her lashings are not checked. Of several, the largest counts."
    ),
)
HOLDING = Reading(
    "holding",
    clause("3.2.5"),
    _(
        "A lashing counts for each direction that it pulls against, whatever its stated purpose, and for no other. "
        "A side's lashings are those that pull toward it."
    ),
)
NO_FRICTION = Reading("no-friction", clause("3.2.5"), _("Friction is ignored."))
TIPPING = Reading(
    "tipping",
    clause("3.2.5"),
    _(
        "The cargo tips about a line on deck under its outermost support on the low side, unless the plan gives the "
        "line. Lashings count if they are made fast on the high side of the cargo's mid-breadth and pull it back."
    ),
)
CAUTIOUS = Reading(
    "cautious",
    clause("3.2"),
    _(
        "The cautious result takes the statutory f, adds any list to the roll, lets heave act both ways, takes Z_c "
        "without its sign and the rudder area in full. It keeps the tipping line under both the support and the cargo, "
        "slackens lashings that would slew the cargo, and treats deck points within 0.3 m as one. It can only advise."
    ),
)
WEAKEST_PART = Reading(
    "weakest-part",
    clause("3.2.6"),
    _(
        "The weakest rope, chain or fitting sets a lashing's strength. Lashings made fast within 50 mm of each "
        "other share one deck point, and their loads add up, also when they hold different cargo."
    ),
)
LIMITING_HEEL = Reading(
    "limiting-heel",
    clause("4.2.4"),
    _(
        "The limiting static heel is the smallest of 8°, the heel that immerses the deck edge anywhere, and the heel "
        "that lifts the bilge out amidships. With no heavy cargo aboard, 14° takes the place of 8°."
    ),
)
TRANSFER = Reading(
    "transfer",
    clause("4.2.1"),
    _(
        "A rolled or skidded load bears evenly about its centre of gravity, and the share past the edge acts on the "
        "ship at the cargo's full height. Neither quay nor ramp restrains her. Tank fills change evenly between "
        "those given, and the cargo's whole windage counts at every stage."
    ),
)
