"""The papers that go with a plan."""

from rules_core.plan import Plan
from rules_core.plan.papers import OperationPlan
from rules_core.rules.gd008_2026 import papers
from rules_core.text import _, listed
from rules_core.working.sheet import Sheet
from rules_core.working.values import Unknown


def check_papers(plan: Plan, sheet: Sheet) -> None:
    if not plan.is_heavy_transport:
        return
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
    if unwritten := plan.operation_plan.unwritten(*due):
        sheet.not_made(papers.OPERATION_PLAN, unwritten)
    else:
        sheet.state(papers.OPERATION_PLAN, "pass")

    if unwritten := plan.operation_plan.unwritten("securing"):
        sheet.not_made(papers.CHOCKS, unwritten)
    else:
        sheet.holds(papers.CHOCKS, False)
