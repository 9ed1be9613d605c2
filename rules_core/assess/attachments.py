"""Outside calculations, which may stand in for checks that were not made."""

from rules_core.plan.papers import Attachment, OutsideCalculation
from rules_core.text import _
from rules_core.working.result import Check

# How the ids begin of the checks that each outside calculation can meet.
MET_BY: dict[OutsideCalculation, tuple[str, ...]] = {
    "scantlings": ("structure.ship_rules", "structure.own_approval", "scantlings."),
    "direct_calculation": ("structure.direct", "structure.support_stiffness", "support.wheel_loads", "direct."),
    "seating": ("structure.pier_seating", "structure.deck_point_seating"),
}


def with_attachment(check: Check, attachments: list[Attachment]) -> Check:
    """A check that was not made names the outside calculation attached for it. It still does not pass."""
    if check.status != "needs_input":
        return check
    for attachment in attachments:
        starts = tuple(start for kind, ids in MET_BY.items() if kind in attachment.contents for start in ids)
        if attachment.file and check.id.startswith(starts):
            message = _('Not checked by Keelblock. A reviewer may accept the attached calculation "{name}".')
            return check.model_copy(
                update={"attachment": attachment.name, "message": message.format(name=attachment.name), "missing": []}
            )
    return check
