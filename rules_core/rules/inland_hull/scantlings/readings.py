"""How the scantling clauses are applied to a structure as a plan describes it."""

from rules_core.rules.inland_hull import clause
from rules_core.text import _
from rules_core.working.values import Reading

OLDER_EDITION = Reading(
    "scantlings-2012",
    clause("2.3", "2012"),
    _("Where the 2012 amendment does not restate a scantling clause, or agrees with 2016, the 2016 clause is cited."),
)
CARGO_HEAD = Reading(
    "scantlings-cargo-head",
    clause("2.8.1.1"),
    _(
        "Each cargo item is a local load on the area of its outline, or of its strip base if that is less. Its stowage "
        "factor is its outline's volume over its mass. A member that carries any of that area takes the whole head. "
        "The rest of the deck is taken as unloaded, and the concentrated loads are left to the direct calculation."
    ),
)
SAME_SIZE = Reading(
    "scantlings-same-size",
    clause("2.5.4.2"),
    _(
        "A member that must be the size of others needs the modulus that the lightest of them would have in its "
        "place, and the greatest that the rule asks of any of them between the same bulkheads."
    ),
)
CALCULATED = Reading(
    "scantlings-calculated",
    clause("1.2.2.1"),
    _(
        "A thickness that follows from that of other plating starts from what the rule asks of that plating, and not "
        "from what is fitted. The keel and the bilge strake do not taper toward the ends."
    ),
)
DECK_SHIP_BOTTOM = Reading(
    "scantlings-deck-ship-bottom",
    clause("7.3.1.2"),
    _("The 2016 text cites 2.3.2.1 where the 2012 amendment cites 2.3.2.2. Under the 2016 edition both are applied."),
)
BULKHEADS = Reading(
    "scantlings-bulkheads",
    clause("2.12"),
    _(
        "A bulkhead is a deep tank's unless tank_sides is 0, and its overflow ends within 0.5 m of its top. "
        "Stiffeners have no brackets. Level ones take K = 3.8 on every kind of bulkhead."
    ),
)
PILLARS = Reading(
    "scantlings-pillars",
    clause("2.11.2.1"),
    _(
        "A pillar carries the deck halfway to the next pillar, bulkhead or side, and stands in an empty space, so that "
        "d0 is the full draught. Its length is that between the members at its ends; a diagonal's, between its nodes."
    ),
)
ENDS = Reading(
    "scantlings-ends",
    clause("2.5.2.2"),
    _(
        "Toward the ends, members keep the span and the head that they would have in the square midship section. "
        "A compartment at an end is a peak, whose pillars are rigid supports, if it is no longer than 0.15 L."
    ),
)
CANTILEVERS = Reading(
    "scantlings-cantilevers",
    clause("2.9.2.2"),
    _("The hatch side girder is taken to carry nothing, and any hatch covers to be of steel and free of cargo."),
)
