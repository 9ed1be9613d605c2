"""Required against fitted, for each part of the hull."""

from typing import Any

from reports.blocks import Block, Cell, Chapter, Prose, Section, Table, Working
from reports.figures import compared, percentage
from reports.report import Report, present
from reports.words import STATUSES, _
from rules_core.assess.inland.scantlings.tally import KINDS, MEASURES, PARTS
from rules_core.working.result import Check

EXTENT = "scantlings.extent"
OF_PARTS = tuple(f"scantlings.{part}." for part in PARTS)


def chapter(report: Report[Any]) -> Chapter:
    sections, by_part = [], dict[str, list[Check]]()
    for check in report.result.checks:
        if check.id == EXTENT and check.message:
            sections.append(Section(report.say(_("Extent of the calculation")), [Prose(report.say(check.message))]))
        elif check.id.startswith(OF_PARTS):
            by_part.setdefault(check.id.split(".")[1], []).append(check)
    sections += [Section(report.say(PARTS[part]), _blocks(report, checks)) for part, checks in by_part.items()]
    return Chapter(report.say(_("Rule scantlings")), sections)


def _blocks(report: Report[Any], checks: list[Check]) -> list[Block]:
    columns = [
        report.text_column(title, width) for title, width in ((_("Name"), 1.9), (_("Check"), 3.2), (_("Clause"), 1.6))
    ]
    columns += [report.column(_("Value"), width=1.5), report.column(_("Limit"), width=1.7)]
    columns += [report.column(_("Used"), width=0.8), report.text_column(_("Result"), 1.1)]
    by_member: dict[tuple[str, str | None], list[Check]] = {}
    for check in checks:
        by_member.setdefault((check.id.split(".")[2], check.subject), []).append(check)
    blocks: list[Block] = [Table("", columns, [_row(report, check) for check in checks])]
    for (kind, name), own in by_member.items():
        caption = _("{name}: {kind}").format(name=name or PARTS[own[0].id.split(".")[1]], kind=KINDS[kind])
        steps = present(step for check in own for step in (check.limit_step, check.value_step))
        blocks.append(Working(report.say(caption), [step for step in steps if report.result.steps[step].inputs]))
    return blocks


def _row(report: Report[Any], check: Check) -> list[Cell]:
    _topic, _part, kind, measure = check.id.split(".")
    value, limit = compared(check, report.result.steps)
    return [
        Cell(check.subject or ""),
        Cell(report.say(_("{name}: {kind}").format(name=KINDS[kind], kind=MEASURES[measure])).capitalize()),
        Cell(check.clause.removeprefix("CCS-Inland ").removeprefix("2016 ")),
        Cell(value, check.value_step, is_number=True),
        Cell(limit, check.limit_step, is_number=True),
        Cell(percentage(check.utilisation), is_number=True),
        Cell(report.say(STATUSES[check.status])),
    ]
