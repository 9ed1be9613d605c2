"""Columns and notes that would change what the figures mean, and so may not be passed over."""

import re

from rules_core.plan.numbers import is_number
from rules_core.plan.sheets import Cell, Rows
from rules_core.plan.sheets.cells import letters_of
from rules_core.plan.sheets.words import phrases, says_total, units_in, units_noted
from rules_core.plan.tables.header import Header
from rules_core.plan.tables.meanings import AXES, COUNT, Meaning
from rules_core.plan.tables.measures import DIRECTIONS
from rules_core.text import _

# Stability books write 距中 for "from midships", and drawings for "from the centreline".
FROM_THE_MIDDLE, LENGTHWISE = re.compile("距中(?![线心纵])"), phrases("lcg|xg", "[前后]")
STATES_UNITS = phrases("unit|in", "单位|计")


def check_columns(header: Header, meanings: list[Meaning], used: dict[int, Meaning], stated: dict[str, str]) -> None:
    """What the user has stated of a column settles it. Raises TableError."""
    rows = [row for row in header.below if not says_total([cell.text for cell in row])]
    is_whole = any(
        re.search("total|总", header.cells[column].text) and meaning.dimension in ("mass", "force")
        for column, meaning in used.items()
    )
    for heading in (cell for cell in header.cells if letters_of(cell.column) not in stated):
        cells = [row[heading.column] for row in rows if row[heading.column].text]
        if heading.column in used:
            _check_axis(heading, used[heading.column], meanings)
        elif COUNT.search(heading.text) and not is_whole:
            _check_counts(cells)
        elif cells:
            _check_directions(cells, used, rows)
    seen: dict[str, int] = {}
    for column, meaning in used.items():
        if (first := seen.setdefault(meaning.key, column)) != column:
            message = _('Column {other} also means "{title}". Say which to use.')
            raise header.cells[column].refused(message.format(other=letters_of(first), title=meaning.title), "columns")


def check_notes(header: Header, notes: list[Cell]) -> None:
    """`notes` are those between the rows, which cannot speak for the whole table. Raises TableError."""
    known = {unit for cell in header.cells for unit in units_in(cell.text)}
    known |= {unit for row in header.above for cell in row for unit in units_noted(cell.text)}
    for note in notes:
        if STATES_UNITS.search(note.text) and set(units_noted(note.text)) - known:
            raise note.refused(_("A column has one unit throughout. State it in the heading, and convert the rest."))


def _check_axis(heading: Cell, meaning: Meaning, meanings: list[Meaning]) -> None:
    is_said = AXES["x"].search(heading.text) or LENGTHWISE.search(heading.text)
    could_be_y = meaning.axis == "x" and any(each.axis == "y" for each in meanings)
    if could_be_y and FROM_THE_MIDDLE.search(heading.text) and not is_said:
        raise heading.refused(_("This may be from midships or from the centreline. Say what the column is."), "columns")


def _check_counts(cells: list[Cell]) -> None:
    if many := next((cell for cell in cells if re.sub(r"^\D*1(\.0*)?\D*$|^\D+$", "", cell.text)), None):
        message = _("Each row is read as one thing. If the row's figures are for all, set this column unused.")
        raise many.refused(message, "columns")


def _check_directions(cells: list[Cell], used: dict[int, Meaning], rows: Rows) -> None:
    """A column of "port" and "starboard" beside distances that have no sign."""
    for axis, signs in DIRECTIONS.items():
        texts = [row[column].text for column, meaning in used.items() if meaning.axis == axis for row in rows]
        is_unsigned = any(map(is_number, texts)) and not any(text.startswith("-") for text in texts)
        worded = [cell for cell in cells if re.fullmatch("|".join(signs.values()), cell.text)]
        if is_unsigned and len(worded) > len(cells) / 2:
            message = _(
                "This column gives the side or the direction, and is not read. Write that beside each distance, as in "
                '"3.5 P", or set the column unused if the distances need none.'
            )
            raise worded[0].refused(message, "columns")
