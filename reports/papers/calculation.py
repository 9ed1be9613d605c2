"""A calculation book: the verdict, the chapters that `contents.BOOKS` gives it, and its annexes."""

from collections.abc import Iterable
from functools import partial
from typing import Any

from reports.approval import Approval
from reports.blocks import Chapter, Prose, Working
from reports.checks import verdict_context
from reports.contents import BOOKS, belongs, chapters
from reports.papers.parts import Accepted, Checks, Part, Printed, Readings
from reports.papers.verdict import findings
from reports.report import Report
from reports.words import _
from reports.working import Printer, ReadingNote, reading_notes


def parts(report: Report[Any], book: str, approval: Approval | None) -> list[Part]:
    shows, printer = partial(belongs, book=book, result=report.result), Printer(report.result, report.language)
    verdict = findings(report, approval, shows)
    body = chapters(report, BOOKS[book].makers, with_workings=True)
    printed = [_printed(number, chapter, printer) for number, chapter in enumerate(body, start=2)]
    met = Checks("", verdict_context(report.result, report.language, shows)["met"])
    closest = Prose(report.say(_("Each check is shown where it comes closest to its limit.")), "note")
    return [
        Part("1", report.say(_("Verdict")), verdict, starts_page=True),
        *printed,
        *([Part("A", report.say(_("Checks that are met or do not apply")), [closest, met])] if met.rows else []),
        *readings_annex(report, "B", [*verdict, met], printer.readings),
    ]


def sheet(report: Report[Any], book: str) -> list[Part]:
    """A paper of one page: its blocks, with no verdict, workings or annexes."""
    return [
        Part(
            "", chapter.title, [b for section in chapter.sections for b in section.blocks if not isinstance(b, Working)]
        )
        for chapter in chapters(report, BOOKS[book].makers, with_workings=False)
    ]


def readings_annex(
    report: Report[Any], letter: str, blocks: list[Printed], more: Iterable[ReadingNote] = ()
) -> list[Part]:
    """The readings that these blocks' checks cite, if any do."""
    tables = [block.checks if isinstance(block, Accepted) else block for block in blocks]
    cited = {note for table in tables if isinstance(table, Checks) for row in table.rows for note in row.readings}
    cited.update(more)
    notes = [note for note in reading_notes(report.result, report.language).values() if note in cited]
    return [Part(letter, report.say(_("Readings of the rules")), [Readings(notes)])] if notes else []


def _printed(number: int, chapter: Chapter, printer: Printer) -> Part:
    sections = [
        Part(
            f"{number}.{index}",
            section.title,
            [printer.print(block) if isinstance(block, Working) else block for block in section.blocks],
            starts_page=chapter.is_drawings and index > 1,
        )
        for index, section in enumerate(chapter.sections, start=1)
    ]
    return Part(str(number), chapter.title, sections=sections, starts_page=chapter.is_drawings)
