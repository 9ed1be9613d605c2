"""The papers that go with a plan, and the outside calculations that may stand in for checks."""

from rules_core.plan import Plan
from rules_core.plan.papers import OperationPlan, OutsideCalculation
from rules_core.rules.gd008_2026 import papers
from rules_core.text import _, listed
from rules_core.working.result import Check
from rules_core.working.sheet import Sheet
from rules_core.working.values import Unknown

# How the ids begin of the checks that each outside calculation can meet.
MET_BY: dict[OutsideCalculation, tuple[str, ...]] = {
    "scantlings": ("structure.ship_rules",),
    "direct_calculation": ("structure.direct", "structure.support_stiffness", "direct."),
    "seating": ("structure.pier_seating", "structure.deck_point_seating"),
}


def check_papers(plan: Plan, sheet: Sheet) -> None:
    attached = {content for attachment in plan.attachments if attachment.file for content in attachment.contents}
    if absent := [papers.CONTENTS[drawing] for drawing in papers.TO_ATTACH if drawing not in attached]:
        reason = _("Attach: {drawings}.").format(drawings=listed(absent))
        sheet.not_made(papers.DRAWINGS, Unknown(("attachments",), (reason,)))
    else:
        sheet.holds(papers.DRAWINGS, False)

    is_ballasted = any(
        tank.use == "ballast" and condition.tank_fill.get(tank.name)
        for tank in plan.vessel.tanks
        for condition in plan.conditions
    )
    due = [item for item in OperationPlan.model_fields if item != "ballasting" or is_ballasted]
    if unwritten := plan.operation_plan.lacks(*due):
        sheet.not_made(papers.OPERATION_PLAN, unwritten)
    else:
        sheet.state(papers.OPERATION_PLAN, "pass")

    if unwritten := plan.operation_plan.lacks("securing"):
        sheet.not_made(papers.CHOCKS, unwritten)
    else:
        sheet.holds(papers.CHOCKS, False)


def with_attachment(check: Check, plan: Plan) -> Check:
    """A check that was not made names the outside calculation attached for it. It still does not pass."""
    if check.status != "needs_input":
        return check
    for attachment in plan.attachments:
        starts = tuple(start for kind, ids in MET_BY.items() if kind in attachment.contents for start in ids)
        if attachment.file and check.id.startswith(starts):
            message = _('Not checked by Keelblock. A reviewer may accept the attached calculation "{name}".')
            return check.model_copy(
                update={"attachment": attachment.name, "message": message.format(name=attachment.name), "missing": []}
            )
    return check
