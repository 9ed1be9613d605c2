"""What the chapters of the direct calculation book share."""

from collections.abc import Callable, Iterable, Iterator
from typing import Any

from reports.blocks import Block, Cell, Chapter, Column, Section
from reports.figures import rounded
from reports.report import Report
from reports.words import _
from rules_core.structure.fe.fields import Study
from rules_core.text import Text

Sections = Callable[[Report[Any], Study], Iterator[tuple[Text, list[Block]]]]


def chapter_of(report: Report[Any], title: Text, sections: Sections) -> Chapter:
    """The same sections for each model, named after it if there are several."""
    named = _("{model}: {section}") if len(report.studies) > 1 else Text("{section}", "{section}")
    return Chapter(
        report.say(title),
        [
            Section(report.say(named.format(model=study.title, section=heading)), blocks)
            for study in report.studies
            for heading, blocks in sections(report, study)
        ],
    )


def numbers(values: Iterable[float], unit: str = "kN") -> list[Cell]:
    return [Cell(rounded(float(value), unit), is_number=True) for value in values]


def whole(number: int) -> Cell:
    return Cell(str(number), is_number=True)


def place_columns(report: Report[Any]) -> list[Column]:
    return [report.column(axis, "m", 0.9) for axis in "xyz"]


def case_name(study: Study, case: int) -> Text:
    return _("LC{number} {title}").format(number=case + 1, title=study.cases[case].title)
