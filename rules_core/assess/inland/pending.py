"""The parts of GD008-2026 that are due but not calculated. Each keeps the verdict from being a pass."""

from rules_core.rules.gd008_2026 import clause
from rules_core.text import Text, _
from rules_core.working.sheet import Requirement, Sheet
from rules_core.working.values import Unknown

NOT_CALCULATED = Unknown(("attachments",), (_("This version does not calculate it. Attach an outside calculation."),))

CALCULATIONS = (Requirement("structure.ship_rules", clause("1.1.1"), _("Hull built to the rules for its ship type")),)


def not_calculated(what: Text) -> Unknown:
    reason = _("Not checked: this version does not calculate {what}. Show it by other means.")
    return Unknown(reasons=(reason.format(what=what),))


def list_for_plan(sheet: Sheet) -> None:
    for requirement in CALCULATIONS:
        sheet.not_made(requirement, NOT_CALCULATED)
