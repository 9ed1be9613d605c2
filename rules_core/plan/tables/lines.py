"""Reads a table that has a heading for each column and a row for each thing."""

import re
from dataclasses import dataclass, field
from typing import Any

from rules_core.limits import MOST_TABLE_ROWS
from rules_core.plan.faults import printable
from rules_core.plan.numbers import Notation, is_number
from rules_core.plan.sheets import Cell, Rows, TableError
from rules_core.plan.sheets.cells import letters_of
from rules_core.plan.sheets.words import NOTHING, says_total, unit_named
from rules_core.plan.tables import datums, doubts
from rules_core.plan.tables.header import Header, assigned
from rules_core.plan.tables.meanings import Meaning
from rules_core.plan.tables.measures import DIRECTED, FRAME, WITH_UNIT, Measure, numbers_in
from rules_core.plan.tables.preview import TableColumn, TableRow
from rules_core.plan.tables.scope import Scope
from rules_core.text import Text, _, listed

RANGE_SIGNS = (r" ?(?:~|至|到|\.\.+|…|\bto\b) ?", r"(?<=[\d#]) ?- ?(?=fr|#)", r"(?<=[\d#]) ?- ?")
BOTH_SIDES = re.compile(r"(?:±|\+/-) ?(.+)")

TITLE, NOTE, A_TOTAL, HIDDEN = _("Title or remark"), _("No figures"), _("Total"), _("Hidden")
REPEATED = _("Headings")


@dataclass(eq=False)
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
    doubts.check_columns(header, meanings, used, stated)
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


def _lines(header: Header, used: dict[int, Meaning], scope: Scope) -> list[Line]:
    lines = []
    for row in header.above:
        scope.remarks += row
        scope.preview.skip(row, TITLE)
    headings = [[cell.text for cell in row] for row in header.rows]
    named = [column for column, meaning in used.items() if meaning.key == "name"]
    for row in header.below:
        if all(cell.is_copy or not cell.text for cell in row):
            continue
        if reason := _why_no_line(row, used, headings):
            scope.remarks += row if reason == NOTE else []
            scope.preview.skip(row, reason)
        elif says_total([cell.text for cell in row], "".join(row[column].text for column in named)):
            scope.preview.skip(row, A_TOTAL)
            lines.append(Line(row, is_total=True))
        elif scope.is_left_out(next(cell for cell in row if cell.text)):
            scope.preview.skip(row, HIDDEN)
        else:
            check_width(row, header.cells, scope)
            lines.append(Line(row))
        if len(lines) > MOST_TABLE_ROWS:
            raise TableError(_("The table has more than {most} rows.").format(most=MOST_TABLE_ROWS))
    if all(line.is_total for line in lines):
        raise TableError(_("No rows of figures were found under the headings."))
    doubts.check_notes(
        header, [cell for cell in scope.remarks if lines[0].row[0].row < cell.row < lines[-1].row[0].row]
    )
    return lines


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
    if measure and (meaning.is_range or (meaning.key == "y_m" and BOTH_SIDES.fullmatch(cell.text))):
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
    if both := BOTH_SIDES.fullmatch(cell.text):
        return [cell._replace(text=f"{side} {both[1]}") for side in "sp"]
    for sign in RANGE_SIGNS if cell.stored is None else ():
        if len(ends := re.split(sign, cell.text)) == 2:
            return [cell._replace(text=_like(end, other, cell)) for end, other in (ends, ends[::-1])]
    return [cell, cell]


def _like(end: str, other: str, cell: Cell) -> str:
    """People mark one end for both, as in "#10~20" and "400~900 mm". Raises TableError."""
    frame, measured = FRAME.fullmatch(other), WITH_UNIT.fullmatch(other)
    if frame and (frame[1] or frame[3]):
        return f"#{end}" if end[:1] in "-0123456789" and (own := FRAME.fullmatch(end)) and not own[3] else end
    if not is_number(end) or is_number(other) or not end.strip("0.,"):
        return end
    if measured and measured[2] and unit_named(measured[2]):
        return f"{end} {measured[2]}"
    if any(pattern.fullmatch(other) for signs in DIRECTED.values() for pattern in signs.values()):
        raise cell.refused(_("Give each end its own direction."))
    return end
