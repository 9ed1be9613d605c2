"""How the clauses on seating and on direct calculation are read."""

from rules_core.rules import gd008_2026
from rules_core.rules.inland_hull import clause
from rules_core.text import _
from rules_core.working.values import Reading

SEATING = Reading(
    "direct-seating",
    gd008_2026.clause("2.1.2, 3.2.1(3)"),
    _(
        "A point is on a strong member if it lies within 50 mm of the web of a girder, a deck transverse or a floor, "
        "or of a bulkhead or the side. A strip base is judged by the four corners of its outline."
    ),
)
SECTIONS = Reading(
    "direct-sections",
    clause("2.2.3"),
    _(
        "The figures of the shadow areas are not available. A section that follows from the structure has the steel "
        "that runs through its stretch and one depth beyond it, at its lightest and less its manholes. The midship "
        "region is never divided."
    ),
)
CARGO_CASES = Reading(
    "direct-cargo",
    gd008_2026.clause("2.5.3, 2.5.4"),
    _(
        "The cargo is applied twice: by the rule's distribution, with lifted piers released and the rest rebalanced, "
        "and as a rigid body on equal springs. Under way the first is repeated with every lashing of one side, and "
        "then of the other, pulling with the greatest tension of 3.2.5."
    ),
)
HOLD_MODEL = Reading(
    "direct-hold",
    clause("1.9.5.8, 1.9.5.11"),
    _(
        "The hold model ends at the first bulkheads that are as far out as both GD008-2026 2.2.4 and 1.9.5 ask. "
        "N1 is also held against rotation about x. The model carries the lightship and the tanks too, and d follows "
        "the trim. Its end moments differ as the still-water moments there do, and bring the moment to at least "
        "M_s + M_w at its middle and under each cargo. Hogging goes with d + r and sagging with d − r; "
        "the sense of the greatest M_s is taken with both."
    ),
)
WHOLE_SHIP = Reading(
    "direct-whole-ship",
    clause("1.9.5.7, 1.9.5.10"),
    _(
        "The whole ship is balanced in draught, trim and heel under her static loads, on a cosine wave. The dynamic "
        "excess of the cargo and the lashing pulls are balanced by the inertia of her own masses. She is held at the "
        "keel forward, and at the deck's corners aft."
    ),
)
STRESSES = Reading(
    "direct-stresses",
    clause("1.9.5.13"),
    _(
        "No element is disregarded for a stress concentration, its shape or its nearness to a member's end. A face "
        "plate takes its axial and bending stress together. Stringers count as girders, and the vertical webs of "
        "transverse bulkheads as web frames, with the limits of both web and face plate. "
        "This table holds for either edition."
    ),
)
STIFFENERS = Reading(
    "direct-stiffeners",
    clause("14.3.3.6", "2012"),
    _("Table 1.9.5.13 sets no limit for ordinary stiffeners. Those of the 2012 amendment are shown as advice."),
)
COLUMNS = Reading(
    "direct-columns",
    gd008_2026.clause("2.6.2"),
    _(
        "A pillar or a diagonal is as long as it is between the members that it joins. A bulkhead's stiffener buckles "
        "out of the bulkhead's plane over its span, with its attached plating. Its compression is the greater of "
        "the profile's own and the mean over the profile and that plating."
    ),
)
PANELS = Reading(
    "direct-panels",
    clause("1.9.6"),
    _(
        "A panel's edge stresses and φ come from a straight line fitted to its elements' stresses. The shear stress is "
        "raised for the thickness deduction as the others are. Three damaged terms of table 1.9.6.6(1) are restored so "
        "that its branches meet. A panel with a free edge buckles as a long outstand."
    ),
)
GRILLAGE = Reading(
    "direct-grillage",
    clause("1.9.7, 7.2.3.2"),
    _(
        "σ2 is the greatest stress in any deck girder or keelson of the cargo region, from the deck and bottom "
        "grillages joined by their pillars and trusses, and simply supported on the sides and bulkheads. It is added "
        "to the greatest σ1, wherever that acts."
    ),
)
PRINTS = Reading(
    "direct-prints",
    clause("11.4"),
    _(
        "The coefficient of 11.4.1.1 is not legible, so 11.4.1.2 sets the thickness. The wheels of one axle on one "
        "track are one print, and all the wheels abreast are one axle. Prints or axles that are nearer to each other "
        "than the stiffeners count as one. Under way their loads take the dynamic factor."
    ),
)
