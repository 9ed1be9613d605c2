"""How the clauses that allow more than one reading, or that are known only in part, are read."""

from rules_core.rules.inland_hull import clause
from rules_core.text import _
from rules_core.working.values import Reading

OLDER_EDITION = Reading(
    "hull-2012",
    clause("2.2", "2012"),
    _(
        "The 2012 amendment does not restate the limits on proportions, the wave loads, the shear stress or the "
        "equipment number. Those of 2016 stand in, and the balance on the 2012 design wave must pass as well."
    ),
)
NO_WAIVER = Reading(
    "hull-no-waiver",
    clause("2.2.1.2"),
    _(
        "GD008-2026 2.1.4 calls for bending and buckling checks with the cargo, so short ships are not excused them. "
        "They cover the plan's conditions; the standard ones of 2.2.4.2 belong to the ship's own approval."
    ),
)
BALANCE = Reading(
    "hull-balance",
    clause("2.2.4.3"),
    _(
        "The ship is upright, with her centres of buoyancy and gravity at the same x, so that the curves close. "
        "A cargo loads its supports as a rigid body on equal springs, unless the plan gives their loads."
    ),
)
LEAST_LOADS = Reading(
    "hull-least-loads",
    clause("7.2.3.1, 8.2.3.2"),
    _("The minimum design moment and shear force hold at every x, in both senses, in harbour and under way."),
)
FULL_WAVE = Reading(
    "hull-full-wave",
    clause("2.2.4.5, 2.2.4.6"),
    _(
        "The figures that give K_M and K_F are not available. Both are 1 along the whole length unless the plan gives "
        "their curves, and the ship is also balanced directly on the design wave."
    ),
)
DESIGN_WAVE = Reading(
    "hull-design-wave",
    clause("1.9.5.10"),
    _(
        "The design wave is a cosine as long as the ship, with its crest and then its trough amidships. "
        "D in its height is the depth. What it adds to the still-water loads takes the place of the rule's wave loads."
    ),
)
DECK_SHIP_MODULUS = Reading(
    "hull-deck-ship-modulus",
    clause("7.2.2.1"),
    _(
        "The 2016 formula for a deck ship's K_1 is not available. That of 2012 stands in unless the plan gives the "
        "value, and the higher modulus of chapter 2 is shown beside it."
    ),
)
STEEL_EXTENT = Reading(
    "hull-steel-extent",
    clause("1.3.2.4"),
    _(
        "The deck or the keel takes the lowest tabulated K that keeps every member on its side of the neutral axis "
        "within the limit for that member's own steel."
    ),
)
BULKHEADS = Reading(
    "hull-bulkheads",
    clause("2.2.4.11"),
    _(
        "The rows of the table are for no, one and two longitudinal bulkheads at the neutral axis. "
        "With more, the plan gives the shear factors."
    ),
)
PANELS = Reading(
    "hull-panels",
    clause("2.2.5"),
    _(
        "A panel reaches from one longitudinal or adjoining plate to the next, and each strake in it is checked as if "
        "it made the whole panel. No panel may pass its critical stress: the allowance of 2.2.5.11 is not used."
    ),
)
FREE_EDGE = Reading(
    "hull-free-edge",
    clause("2.2.5"),
    _("The rule has no formula for a panel with a free edge. It takes the coefficient of a long outstand, 0.425."),
)
DEDUCTION_2012 = Reading(
    "hull-deduction-2012",
    clause("2.2.6.11", "2012"),
    _("The table has no row for girders. They take its larger deduction."),
)
FRAMES = Reading(
    "hull-frames",
    clause("2.2.5.12"),
    _("This holds for the frames of every transversely framed panel, each with plating one frame space wide."),
)
TORSION = Reading(
    "hull-torsion",
    clause("2.2.1.3, 8.2.4"),
    _("Chapter 8 names only containers and dense bulk, but 2.2.1.3 reaches every large hatch. So torsion is due."),
)
WINDAGE = Reading(
    "equipment-windage",
    clause("3.4"),
    _(
        "Every windage rectangle and coaming counts as a tier. Cargo counts where it stands above the deck. "
        "H reaches from the water to the highest of them, and b spans the widest."
    ),
)
CABLES = Reading(
    "equipment-cables",
    clause("3.4.3.1"),
    _(
        "Where the table has no diameter in grade CCSAM2, that of CCSAM1 holds. "
        "The shorter cable that needs the society's agreement is not allowed for."
    ),
)
SHARED_CABLE = Reading(
    "equipment-shared-cable",
    clause("3.4.3.1"),
    _(
        "The table gives only the total length. No cable may be under the 20 m that the clause sets as its least. One "
        "that is shorter than an even division in whole shackles of 27.5 m raises an advisory."
    ),
)
MOORING = Reading(
    "equipment-mooring",
    clause("3.4.5.1"),
    _("Lines are matched to the table from the strongest down. The owner may vary their number, but not their load."),
)
