"""Tables with a row for each of a dock's conditions."""

from collections.abc import Iterable, Sequence
from typing import Any

from reports.blocks import Block, Cell, Table, Working
from reports.chapters.strength.tables import member_steps
from reports.figures import percentage, unit_sign
from reports.report import Report, present
from reports.words import CASES, STATUSES, _
from rules_core.text import Text
from rules_core.working.result import Check, Row

DockReport = Report[Any]  # Of a DockPlan. The tables that it shares with a ship's books are typed for a ship.
Place = tuple[str | None, str | None, str | None]  # Condition, subject and case.


def places(report: DockReport) -> list[Place]:
    """The conditions in which the dock floats."""
    return [row.key[1:] for row in report.result.quantities if row.id == "displacement"]


def label(report: DockReport, place: Place) -> str:
    condition, ship, case = place
    return " · ".join(name for name in (condition, ship, case and report.say(CASES[case])) if name)


def by_place(
    report: DockReport, caption: Text, figures: dict[str, tuple[Text, str]], note: Text | None = None
) -> Table:
    """`figures` gives the heading and the unit of each quantity."""
    steps = {place: [report.step(id, *place) for id in figures] for place in places(report)}
    rows = [[Cell(label(report, place)), *map(report.cell, its)] for place, its in steps.items() if present(its)]
    columns = [report.text_column(_("Condition"), 3), *(report.column(*heading, 1.15) for heading in figures.values())]
    return Table(report.say(caption), columns, rows, report.say(note) if note else "")


def compared(report: DockReport, *ids: str) -> list[Check]:
    """The checks with these ids that have figures, in the order of the ids."""
    return [check for id in ids for check in report.result.checks if check.id == id and check.value is not None]


def governing(report: DockReport, *ids: str) -> list[Check]:
    return [max(checks, key=lambda check: check.closeness) for id in ids if (checks := compared(report, id))]


def checks_table(report: DockReport, caption: Text, checks: Iterable[Check]) -> Table:
    columns = [report.text_column(_("Check"), 3.6), report.text_column(_("Condition"), 3)]
    columns += [report.text_column(_("Unit"), 0.9), report.column(_("Value")), report.column(_("Limit"))]
    columns += [report.column(_("Used"), width=0.8), report.text_column(_("Result"), 1.2)]
    rows = [
        [
            Cell(report.say(check.title)),
            Cell(label(report, place_of(check))),
            Cell(unit_sign(check.unit or "-")),
            *map(report.cell, (check.value_step, check.limit_step)),
            Cell(percentage(check.utilisation), is_number=True),
            Cell(report.say(STATUSES[check.status])),
        ]
        for check in checks
    ]
    return Table(report.say(caption), columns, rows)


def worked(report: DockReport, checks: Sequence[Check]) -> list[Block]:
    """The governing checks in a table, then the working of each."""
    workings = [
        Working(
            " · ".join(filter(None, (report.say(check.title), label(report, place_of(check))))),
            present([check.value_step, check.limit_step]),
            member_steps(report),
        )
        for check in checks
    ]
    return [checks_table(report, _("Governing checks"), checks), *workings]


def place_of(row: Row) -> Place:
    return row.condition, row.subject, row.case
