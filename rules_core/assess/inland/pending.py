"""The parts of GD008-2026 that are due but not calculated. Each keeps the verdict from being a pass."""

from rules_core.rules.gd008_2026 import clause
from rules_core.text import Text, _
from rules_core.working.sheet import Requirement, Sheet
from rules_core.working.values import Unknown

NOT_CALCULATED = Unknown(("attachments",), (_("This version does not calculate it. Attach an outside calculation."),))

CALCULATIONS = (
    Requirement("structure.ship_rules", clause("1.1.1"), _("Hull built to the rules for its ship type")),
    Requirement("structure.support_stiffness", clause("2.1.1"), _("Stiffness of the support")),
    Requirement("structure.pier_seating", clause("2.1.2"), _("Piers seated on strong members")),
    Requirement("structure.direct", clause("2.1.4, 2.1.8, 2.2–2.6"), _("Strength of the deck and its supports")),
    Requirement("structure.deck_point_seating", clause("3.2.1(3)"), _("Deck points on strong members")),
)


def not_calculated(what: Text) -> Unknown:
    reason = _("Not checked: this version does not calculate {what}. Show it by other means.")
    return Unknown(reasons=(reason.format(what=what),))


def list_for_plan(sheet: Sheet) -> None:
    for requirement in CALCULATIONS:
        sheet.not_made(requirement, NOT_CALCULATED)
