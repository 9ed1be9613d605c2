"""The tables that the manual's chapters share."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from reports.blocks import Block, Cell, Chapter, Column, Figure, Section, Table, Working
from reports.chapters.dock.tables import checks_table, governing
from reports.drawings.plot import plot
from reports.report import Report, present
from reports.words import _
from rules_core.plan.fields import Part, unit_of
from rules_core.text import Text
from rules_core.working.result import Curve

Manual = Report[Any]  # Of a SemiSubmersiblePlan. The tables that it shares with other books are typed for those.
Place = tuple[str | None, str | None, str | None]  # Condition, subject and case.

UNTITLED = Text("", "")


def chapter_of(report: Manual, title: Text, *sections: tuple[Text | str, Iterable[Block]]) -> Chapter:
    named = ((name if isinstance(name, str) else report.say(name), blocks) for name, blocks in sections)
    return Chapter(report.say(title), [Section(name, list(blocks)) for name, blocks in named])


def listing(report: Manual, caption: Text, parts: Sequence[Part], *fields: str) -> Table:
    """Like parts of the plan as they were entered, without the columns that none of them fills."""
    filled = [field for field in fields if any(getattr(part, field) is not None for part in parts)]
    words = [field for field in filled if any(isinstance(getattr(part, field), str | bool) for part in parts)]

    def column(field: str) -> Column:
        title, is_point = parts[0].title_of(field), any(isinstance(getattr(part, field), tuple) for part in parts)
        if field in words:
            return report.text_column(title, 1.8 if field == "name" else 1.2)
        return report.column(title, unit_of(field), 1.4 if is_point else 1)

    rows = [[Cell(report.given(part, field), is_number=field not in words) for field in filled] for part in parts]
    return Table(report.say(caption), [column(field) for field in filled], rows)


def matrix(report: Manual, caption: Text, ids: Iterable[str], places: Mapping[str, Place], note: str = "") -> Table:
    """A row for each quantity, and a column for each place under its heading."""
    rows = []
    for id in ids:
        steps = [report.step(id, *place) for place in places.values()]
        if found := present(steps):
            rows.append([Cell(report.titled(found[0])), Cell(report.unit(found[0])), *map(report.cell, steps)])
    columns = [report.text_column(_("Quantity"), 4), report.text_column(_("Unit"), 0.8)]
    return Table(report.say(caption), [*columns, *(Column(name, width=1.4) for name in places)], rows, note)


def at_sea(report: Manual, subject: str | None = None) -> dict[str, Place]:
    return {condition.name: (condition.name, subject, None) for condition in report.plan.conditions}


def steps_of(report: Manual, *starts: str) -> list[int]:
    """The steps of every quantity whose id begins so."""
    return [row.step for row in report.result.quantities if row.id.startswith(starts)]


def closest(report: Manual, *ids: str, tabulated: Iterable[int] = (), with_working: bool = True) -> list[Block]:
    """Each check where it comes closest to its limit, and the working of those."""
    checks = governing(report, *ids)
    steps = present(step for check in checks for step in (check.value_step, check.limit_step))
    shown = [*tabulated, *steps_of(report, "weights.")]
    return [checks_table(report, _("Governing checks"), checks), Working("", steps if with_working else [], shown)]


def curves_of(report: Manual, id: str, condition: str | None = None) -> list[Curve]:
    return [curve for curve in report.result.curves if curve.id == id and condition in (None, curve.condition)]


def plotted(report: Manual, curve: Curve, title: str, *symbols: str, height_mm: float = 50) -> Figure:
    """Every series, unless some are named."""
    return Figure("", [plot(report, curve, symbols or [series.symbol for series in curve.ys], title, (), height_mm)])
