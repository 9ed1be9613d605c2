"""Reads a table that has a heading for each column and a row for each thing."""

import re
from dataclasses import dataclass, field
from typing import Any

from rules_core.plan.faults import printable
from rules_core.plan.numbers import Notation, is_number
from rules_core.plan.sheets import Cell, Rows, TableError
from rules_core.plan.sheets.cells import letters_of
from rules_core.plan.sheets.words import NOTHING, TOTAL
from rules_core.plan.tables import datums
from rules_core.plan.tables.header import Header, assigned
from rules_core.plan.tables.meanings import COUNT, Meaning
from rules_core.plan.tables.measures import Measure, numbers_in
from rules_core.plan.tables.preview import TableColumn, TableRow
from rules_core.plan.tables.scope import Scope
from rules_core.text import Text, _, listed

MOST_LINES = 2000
RANGE_SIGNS = (r" ?(?:~|至|到|\.\.+|…|\bto\b) ?", r"(?<=[\d#]) ?- ?(?=fr|#)", r"(?<=[\d#]) ?- ?")

TITLE, NOTE, A_TOTAL, HIDDEN = _("Title or remark"), _("No figures"), _("Total"), _("Hidden")
REPEATED = _("Headings")


@dataclass
class Line:
    row: list[Cell]
    is_total: bool = False
    values: dict[str, Any] = field(default_factory=dict)  # By meaning, where the cell is not empty.
    cells: dict[str, Cell] = field(default_factory=dict)  # By meaning, for each column that the table has.


def read_lines(header: Header, meanings: list[Meaning], scope: Scope, summed: str = "") -> list[Line]:
    """Totals are among them only if there is a column to check, which `summed` names. Raises TableError."""
    preview, stated = scope.preview, dict(pair.split(":") for pair in (scope.options.columns or "").split(",") if pair)
    preview.columns = [TableColumn(column=letters_of(c.column), heading=printable(c.typed)) for c in header.cells]
    used = assigned(header, meanings, stated)
    for column, meaning in used.items():
        preview.columns[column].meaning, preview.columns[column].title = meaning.key, meaning.title
    _check_columns(header, used, stated)
    lines = _lines(header, used, scope)
    items = [line.row for line in lines if not line.is_total]
    measures = _measures(header, used, items, scope)
    for line in lines:
        line.cells = {meaning.key: line.row[column] for column, meaning in used.items()}
        for column, meaning in used.items():
            if not NOTHING.fullmatch((cell := line.row[column]).text) and (not line.is_total or meaning.key == summed):
                with preview.noting():
                    line.values[meaning.key] = _value(cell, meaning, measures.get(column))
        if not line.is_total:
            values = [line.values.get(used[cell.column].key) if cell.column in used else None for cell in line.row]
            preview.rows.append(TableRow(row=line.row[0].row + 1, values=values))
    for column, measure in measures.items():
        describe(preview.columns[column], measure)
    unused = [c.column for c in header.cells if c.column not in used and any(row[c.column].text for row in items)]
    if unused:
        preview.note(_("These columns were not used: {names}.").format(names=listed(map(letters_of, unused))))
    return [line for line in lines if summed or not line.is_total]


def describe(column: TableColumn, measure: Measure) -> None:
    column.unit = ", ".join(measure.units_met) or None
    column.datum = listed(datums.WORDS[each] for each in measure.datums_met) if measure.datums_met else None


def _check_columns(header: Header, used: dict[int, Meaning], stated: dict[str, str]) -> None:
    seen: dict[str, int] = {}
    for column, meaning in used.items():
        if (first := seen.setdefault(meaning.key, column)) != column:
            message = _('Column {other} also means "{title}". Say which to use.')
            raise header.cells[column].refused(message.format(other=letters_of(first), title=meaning.title), "columns")
    is_whole = any(re.search("total|总", header.cells[column].text) for column in used)
    for heading in header.cells:
        if COUNT.search(heading.text) and letters_of(heading.column) not in stated and not is_whole:
            cells = (row[heading.column] for row in header.below if not any(TOTAL.search(cell.text) for cell in row))
            if many := next((cell for cell in cells if is_number(cell.text) and cell.text != "1"), None):
                message = _("Each row is read as one thing. If the row's figures are for all, set this column unused.")
                raise many.refused(message, "columns")


def _lines(header: Header, used: dict[int, Meaning], scope: Scope) -> list[Line]:
    lines = []
    for row in header.above:
        scope.remarks += row
        scope.preview.skip(row, TITLE)
    headings = [[cell.text for cell in row] for row in header.rows]
    for row in header.below:
        if all(cell.is_copy or not cell.text for cell in row):
            continue
        if reason := _why_no_line(row, used, headings):
            scope.remarks += row if reason == NOTE else []
            scope.preview.skip(row, reason)
        elif any(
            is_total(cell.text)
            for cell in row
            if cell.column not in used or used[cell.column].dimension == "text" or cell.column == 0
        ):
            scope.preview.skip(row, A_TOTAL)
            lines.append(Line(row, is_total=True))
        elif scope.is_left_out(next(cell for cell in row if cell.text)):
            scope.preview.skip(row, HIDDEN)
        else:
            check_width(row, header.cells, scope)
            lines.append(Line(row))
        if len(lines) > MOST_LINES:
            raise TableError(_("The table has more than {most} rows.").format(most=MOST_LINES))
    if all(line.is_total for line in lines):
        raise TableError(_("No rows of figures were found under the headings."))
    return lines


def is_total(text: str) -> bool:
    """The word must begin or end the cell, unlike that in "Deckhouse (total of both) aft"."""
    bare = text.strip(" :()*")
    return any(match.start() == 0 or match.end() == len(bare) for match in TOTAL.finditer(bare))


def _why_no_line(row: list[Cell], used: dict[int, Meaning], headings: list[list[str]]) -> Text | None:
    texts = [cell.text for cell in row]
    own = [cell for cell in row if cell.text and not cell.is_copy]
    numbering = [f"({number})" for number in range(1, len(own) + 1)]
    if texts in headings or (len(own) > 2 and [cell.text for cell in own] == numbering):
        return REPEATED
    if all(re.fullmatch(r"[a-z_.]+:\S+", cell.text) for cell in own):
        return REPEATED  # The keys of a plan workbook.
    figures = [cell for cell in own if cell.column in used and used[cell.column].dimension != "text"]
    if len(own) == 1 and not (figures and re.match(r"[^a-z\d]{0,2}(fr\W*)?\d[^ ]*( \S+)?$", own[0].text)):
        return NOTE
    if not figures and not any(used[cell.column].choices for cell in own if cell.column in used):
        return NOTE
    return None


def check_width(row: list[Cell], headings: list[Cell], scope: Scope) -> None:
    """A comma inside a number shifts every cell after it."""
    width = max(cell.column for cell in headings if cell.text) + 1
    counts = scope.sheet.field_counts
    if stray := next((cell for cell in row[width:] if is_number(cell.text)), None):
        raise stray.refused(_("This column has no heading. Look for a decimal comma that has split a number."))
    if counts.get(row[0].row, 0) > max(counts.get(cell.row, 0) for cell in headings) + scope.has_trailing_signs:
        raise row[0].refused(_("Its line has more fields than there are headings. Look for a comma inside one."))


def _measures(header: Header, used: dict[int, Meaning], rows: Rows, scope: Scope) -> dict[int, Measure]:
    measures = {
        column: Measure(meaning, header.cells[column], [row[column] for row in rows], scope)
        for column, meaning in used.items()
        if meaning.dimension != "text"
    }
    scope.notation = Notation(text for measure in measures.values() for text in numbers_in(measure.cells))
    for measure in measures.values():
        measure.fellows = [each for each in measures.values() if each.meaning.axis == measure.meaning.axis]
    return measures


def _value(cell: Cell, meaning: Meaning, measure: Measure | None) -> Any:
    if cell.defect:
        raise cell.refused(cell.defect)
    if measure and meaning.is_range:
        return [measure.read(end) for end in _ends(cell)]
    if measure:
        if cell.is_copy and meaning.key in ("mass_t", "load_kn"):
            raise cell.refused(_("It is merged with another, so its mass would count twice. Unmerge it."))
        return measure.read(cell)
    text = cell.text.replace("_", " ")
    found = [choice for choice, pattern in meaning.choices.items() if pattern.search(text)]
    if len(found) == 1:
        return found[0]
    if meaning.choices and meaning.key != "use":
        raise cell.refused(_("This must be one of: {expected}.").format(expected=listed(meaning.choices)))
    return printable(" ".join(cell.typed.split()))


def _ends(cell: Cell) -> list[Cell]:
    for sign in RANGE_SIGNS if cell.stored is None else ():
        if len(ends := re.split(sign, cell.text)) == 2:
            return [cell._replace(text=end) for end in ends]
    return [cell, cell]
