"""How the draft is read."""

from rules_core.rules.gd008_draft import clause
from rules_core.text import _
from rules_core.working.values import Reading

FRICTION = Reading(
    "draft-friction",
    clause("3.2.5"),
    _(
        "The draft adds friction to the holding sums of the published text. It counts for the lashings that hold the "
        "direction and pull the cargo down. The cautious result has no friction."
    ),
)
GEAR = Reading(
    "draft-gear",
    clause("3.2.6"),
    _("Wire rope is taken as reusable, and a fitting as a shackle, ring, deck eye or mild steel turnbuckle."),
)
