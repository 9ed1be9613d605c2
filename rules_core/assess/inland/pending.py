"""What is due but not calculated keeps the verdict from being a pass."""

from rules_core.text import Text, _
from rules_core.working.values import Unknown

NOT_CALCULATED = Unknown(("attachments",), (_("This version does not calculate it. Attach an outside calculation."),))


def not_calculated(what: Text) -> Unknown:
    reason = _("Not checked: this version does not calculate {what}. Show it by other means.")
    return Unknown(reasons=(reason.format(what=what),))
