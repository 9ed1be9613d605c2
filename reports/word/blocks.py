"""Each block of a paper, as Word's XML."""

from collections.abc import Iterator
from itertools import zip_longest

from reports.blocks import Facts, Prose, Table
from reports.checks import CheckRow
from reports.papers.parts import Banner, Checks, Readings
from reports.word.equations import equations
from reports.word.styles import MUTED, TONES
from reports.word.text import Entry, paragraph, table, words
from reports.words import _
from reports.working import PrintedLine, PrintedWorking
from rules_core.text import Text

Written = Table | Facts | PrintedWorking | Prose | Banner | Checks | Readings


def written(block: Written, language: str) -> Iterator[str]:
    if not isinstance(block, Banner | Readings) and block.caption and getattr(block, "lines", True):
        yield paragraph(words(block.caption), "Heading3")
    match block:
        case Table():
            yield from _table(block)
        case Facts():
            yield from _facts(block)
        case PrintedWorking():
            yield from (piece for printed in block.lines for piece in _step(printed, language))
        case Prose(kind="absent"):
            yield paragraph(words(block.text, bold=True, colour=TONES["needs_input"]))
        case Prose():
            yield from (paragraph(words(line), "Note" if block.kind == "note" else "Normal") for line in block.lines)
        case Banner():
            yield paragraph(words(block.heading, bold=True, colour=TONES[block.tone]), "Verdict")
            yield from (paragraph(words(line)) for line in block.lines)
            yield paragraph(words(block.note), "Note")
        case Checks():
            yield from _checks(block, language)
        case Readings():
            rows = [[Entry(words(text)) for text in (note.label, note.clause, note.text)] for note in block.notes]
            yield table([6, 18, 76], [], rows) + _under()


def _under(note: str = "") -> str:
    """Word joins two tables that no paragraph parts."""
    thin = '<w:spacing w:before="0" w:after="0" w:line="80" w:lineRule="exact"/>'
    return paragraph(words(note), "Note", "" if note else thin)


def _table(block: Table) -> Iterator[str]:
    headings = [
        Entry(words(column.heading, bold=True) + words(f" ({column.unit})" if column.unit else ""), column.is_number)
        for column in block.columns
    ]
    rows = [[Entry(words(cell.text), cell.is_number) for cell in row] for row in block.rows]
    yield table([column.width for column in block.columns], headings, rows)
    yield _under(block.note)


def fact_entries(label: str, content: str) -> list[Entry]:
    return [Entry(words(label, colour=MUTED)), Entry(words(content))]


def _facts(block: Facts) -> Iterator[str]:
    pairs = zip_longest(block.items[::2], block.items[1::2], fillvalue=("", ""))
    yield table([27, 23, 27, 23], [], [fact_entries(*left) + fact_entries(*right) for left, right in pairs])
    yield _under()


def _step(printed: PrintedLine, language: str) -> Iterator[str]:
    line = printed.line
    earlier = _("formula as in ({number})").format(number=printed.first_use)[language] if printed.first_use else ""
    details = [f"({printed.number}) {line.title}", line.note, line.clause, earlier, *(r.label for r in line.readings)]
    yield paragraph(words(" · ").join(words(detail) for detail in details if detail), "Step")
    *rows, last = equations(printed)
    yield from (paragraph(row, "Equation", "<w:keepNext/>") for row in rows)
    yield paragraph(last, "Equation")
    for reading in printed.new_readings:
        yield paragraph(words(f"{reading.label}\N{EN SPACE}") + words(reading.text), "Note")


def _checks(block: Checks, language: str) -> Iterator[str]:
    def heading(text: Text, is_number: bool = False) -> Entry:
        return Entry(words(text[language], bold=True), is_number)

    figures = [heading(text, True) for text in (_("Value"), _("Limit"), _("Used"))] if block.has_figures else []
    headings = [heading(_("Check")), heading(_("Condition and cargo")), *figures, heading(_("Status"))]
    rows = [entries for row in block.rows for entries in _check(row, block.has_figures)]
    yield table([36, 19, 12, 13, 8, 12] if figures else [48, 40, 12], headings, rows)
    yield _under()


def _check(row: CheckRow, has_figures: bool) -> Iterator[list[Entry]]:
    source = " · ".join([row.check.clause, *(reading.label for reading in row.readings)])
    figures = [Entry(words(text), True) for text in (row.value, row.limit, row.utilisation)] if has_figures else []
    yield [
        Entry(words(row.title, bold=True) + words(f"\N{EN SPACE}{source}", colour=MUTED)),
        Entry(words("; ".join(row.places))),
        *figures,
        Entry(words(row.status, bold=True, colour=TONES.get(row.check.status, MUTED))),
    ]
    if row.message:
        missing = words(f" {'; '.join(name for _path, name in row.lacking)}", colour=MUTED)
        yield [Entry(words(row.message) + missing, span=3 + len(figures))]
