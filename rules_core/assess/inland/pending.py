"""The parts of GD008-2026 that are due but not calculated. Each keeps the verdict from being a pass."""

from rules_core.rules.gd008_2026 import clause
from rules_core.text import Text, _
from rules_core.working.sheet import Requirement, Sheet
from rules_core.working.values import Unknown

NOT_CALCULATED = Unknown(reasons=(_("Not checked: this version does not calculate it. Show it by other means."),))
NOT_HELD = Unknown(reasons=(_("Not checked: this version does not hold these papers. Supply them separately."),))

PAPERS = (
    Requirement("papers.drawings", clause("1.1.2"), _("Drawings and data")),
    Requirement("papers.calculation_books", clause("1.1.3"), _("Calculation books for approval")),
    Requirement("papers.operation_plan", clause("1.1.4"), _("Operation plan")),
)
CALCULATIONS = (
    Requirement("structure.ship_rules", clause("1.1.1"), _("Hull built to the rules for its ship type")),
    Requirement("structure.support_stiffness", clause("2.1.1"), _("Stiffness of the support")),
    Requirement("structure.pier_seating", clause("2.1.2"), _("Piers seated on strong members")),
    Requirement("structure.direct", clause("2.1.4, 2.1.8, 2.2–2.6"), _("Strength of the deck and its supports")),
    Requirement("structure.deck_point_seating", clause("3.2.1(3)"), _("Deck points on strong members")),
    Requirement("structure.chocks", clause("3.2.1(6)"), _("Timber or chocks where needed")),
)


def not_calculated(what: Text) -> Unknown:
    reason = _("Not checked: this version does not calculate {what}. Show it by other means.")
    return Unknown(reasons=(reason.format(what=what),))


def list_for_plan(sheet: Sheet) -> None:
    for requirement in PAPERS:
        sheet.not_made(requirement, NOT_HELD)
    for requirement in CALCULATIONS:
        sheet.not_made(requirement, NOT_CALCULATED)
