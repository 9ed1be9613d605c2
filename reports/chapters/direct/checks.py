"""The checks of a direct calculation, each member where it governs."""

from typing import Any

from reports.blocks import Block, Cell, Chapter, Section, Table, Working
from reports.figures import compared, percentage
from reports.report import NOTHING, Report, present
from reports.words import CASES, STATUSES, _
from rules_core.working.result import Check

TOPIC = "direct."


def chapter(report: Report[Any]) -> Chapter:
    by_id: dict[str, list[Check]] = {}
    for check in report.result.checks:
        if check.id.startswith(TOPIC) and check.value is not None:
            by_id.setdefault(check.id, []).append(check)
    sections = [Section(report.say(checks[0].title), _blocks(report, checks)) for checks in by_id.values()]
    return Chapter(report.say(_("Checks of the direct calculation")), sections)


def _blocks(report: Report[Any], checks: list[Check]) -> list[Block]:
    return []
