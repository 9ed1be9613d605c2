"""The checks of a direct calculation, each at the element and in the load case that govern."""

from typing import Any

from reports.blocks import Block, Cell, Chapter, Section, Table, Working
from reports.figures import compared, percentage
from reports.report import Report, present
from reports.words import STATUSES, _
from rules_core.working.result import Check

MEASURES = {
    "lengthwise_stress": _("Lengthwise stress"),
    "equivalent_stress": _("Equivalent stress"),
    "shear_stress": _("Shear stress"),
    "combined_stress": _("Stress of face plates and stiffeners"),
    "compression": _("Members in compression"),
    "buckling": _("Panel buckling"),
}
OTHERS = _("The model and its loads")


def chapter(report: Report[Any]) -> Chapter:
    by_title = {title: list[Check]() for title in (OTHERS, *MEASURES.values())}
    for check in report.result.checks:
        topic, measure, *_group = check.id.split(".")
        # Wheels need no model, and the seating's chapter has them.
        if topic == "direct" and measure != "wheels" and check.value is not None:
            by_title[MEASURES.get(measure, OTHERS)].append(check)
    sections = [Section(report.say(title), _blocks(report, checks)) for title, checks in by_title.items() if checks]
    return Chapter(report.say(_("Checks of the direct calculation")), sections)


def end_moments(report: Report[Any]) -> Chapter:
    """Those of a hold model: the working of the greatest each way."""
    steps = [quantity.step for quantity in report.result.quantities if quantity.id == "direct.end_moment"]
    steps.sort(key=lambda step: report.result.steps[step].value)
    blocks: list[Block] = [Working("", list(dict.fromkeys(steps[-1:] + steps[:1])))]
    return Chapter(report.say(_("End moments")), [Section(report.say(_("Greatest hogging and sagging")), blocks)])


def _blocks(report: Report[Any], checks: list[Check]) -> list[Block]:
    columns = [report.text_column(_("Check"), 2.6), report.text_column(_("Where it governs"), 4.6)]
    columns += [report.column(title, width=1.5) for title in (_("Value"), _("Limit"))]
    columns += [report.column(_("Used"), width=0.8), report.text_column(_("Result"), 1.1)]
    worst = max(checks, key=lambda check: check.closeness)
    caption = report.say(_("Working of the closest: {check}").format(check=worst.title))
    return [
        Table("", columns, [_row(report, check) for check in checks]),
        Working(caption, present([worst.value_step, worst.limit_step])),
    ]


def _row(report: Report[Any], check: Check) -> list[Cell]:
    value, limit = compared(check, report.result.steps)
    note = None if check.value_step is None else report.result.steps[check.value_step].note
    return [
        Cell(report.say(check.title)),
        Cell(report.say(note) if note else check.condition or ""),
        Cell(value, check.value_step, is_number=True),
        Cell(limit, check.limit_step, is_number=True),
        Cell(percentage(check.utilisation), is_number=True),
        Cell(report.say(STATUSES[check.status])),
    ]
