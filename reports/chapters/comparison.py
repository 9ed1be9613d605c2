"""Tables that set the same quantities of several conditions side by side."""

import math
from collections.abc import Iterator, Sequence

from reports.blocks import Cell, Column, Table
from reports.figures import unit_sign
from reports.report import Report, present
from reports.words import _
from rules_core.text import Text

MOST_COLUMNS = 6


def side_by_side(conditions: Sequence[str]) -> list[Sequence[str]]:
    """The conditions in even groups that each fit across a page."""
    size = math.ceil(len(conditions) / math.ceil(len(conditions) / MOST_COLUMNS)) if conditions else 1
    return [conditions[start : start + size] for start in range(0, len(conditions), size)]


def by_condition(
    report: Report, caption: Text, ids: Sequence[str], conditions: Sequence[str], subject: str | None = None
) -> Iterator[Table]:
    for names in side_by_side(conditions):
        rows = []
        for id in ids:
            steps = [report.step(id, name, subject) for name in names]
            if found := present(steps):
                unit = unit_sign(report.result.steps[found[0]].unit)
                rows.append([Cell(report.titled(found[0])), Cell(unit), *map(report.cell, steps)])
        columns = [report.text_column(_("Quantity"), 4), report.text_column(_("Unit"), 0.7)]
        yield Table(report.say(caption), [*columns, *(Column(name, width=1.3) for name in names)], rows)
