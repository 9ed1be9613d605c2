"""Finds a workbook's tables and columns by their hidden keys, and refuses whatever would otherwise go unread."""

import re
from dataclasses import dataclass

from rules_core.plan.faults import printable
from rules_core.plan.numbers import Notation
from rules_core.plan.sheets import Cell, Rows, Sheet, TableError
from rules_core.plan.workbook.layout import CONTENTS, IGNORED, KEY_ROW
from rules_core.text import _

KEY = re.compile(r"([a-z][a-z0-9_.]*):([a-z0-9_.@#\[\]]*)")

NO_KEYS = _(
    'The sheet "{name}" is not one of the template, or has lost its hidden row of keys. Copy its figures into the '
    "template. To keep it as notes, which are not read, begin its name with #."
)


@dataclass(frozen=True)
class Keyed:
    sheet: Sheet
    table: str
    keys: dict[str, Cell]  # For each column's key, the cell that holds it.
    headings: list[Cell]
    rows: Rows  # Those below the keys.

    def cell(self, row: list[Cell], key: str) -> Cell:
        """An empty one if the column is not there."""
        return row[self.keys[key].column] if key in self.keys else Cell(self.sheet.name, row[0].row, 0)

    def notation(self, key: str) -> Notation:
        cells = (self.cell(row, key) for row in self.rows)
        return Notation(cell.text for cell in cells if cell.stored is None)

    def check_all_is_read(self, known: set[str], grid: str = "") -> None:
        """The unkeyed columns to the right of a grid's first are the grid's. Raises TableError."""
        keys = {cell.column: key for key, cell in self.keys.items()}
        for heading in self.headings:
            key = keys.get(heading.column)
            is_in_grid = key is None and grid in self.keys and heading.column > self.keys[grid].column
            if key in known or is_in_grid or (key or heading.text).startswith(IGNORED):
                continue
            if filled := next((row[heading.column] for row in self.rows if row[heading.column].text), None):
                unknown = _("This version of Keelblock does not know its column, or this kind of plan has none such.")
                own = _("Its column is not one of the template. To keep it as notes, begin its heading with #.")
                raise filled.refused(unknown if key else own)


def keyed(sheet: Sheet) -> Keyed | None:
    """None for the contents, or a sheet of notes. Raises TableError."""
    is_contents = any(cell.text == f"{CONTENTS}:{IGNORED}" for row in sheet.rows[:100] for cell in row)
    if sheet.name.startswith(IGNORED) or is_contents or not sheet.rows:
        return None
    index = next((index for index, row in enumerate(sheet.rows) if _is_keys(row)), None)
    if index is None:
        raise TableError(NO_KEYS.format(name=printable(sheet.name[:40])))
    found = [(match, cell) for cell in sheet.rows[index] if (match := KEY.fullmatch(cell.text))]
    if index > KEY_ROW:
        raise found[0][1].refused(_("Rows were put above this hidden row of keys. Move them below it."))
    keys: dict[str, Cell] = {}
    for match, cell in found:
        if match[1] != found[0][0][1] or match[2] in keys:
            raise cell.refused(_("This column was copied from another. Delete it."))
        keys[match[2]] = cell
    blank = [Cell(sheet.name, 0, cell.column) for cell in sheet.rows[index]]
    return Keyed(sheet, found[0][0][1], keys, sheet.rows[index - 1] if index else blank, sheet.rows[index + 1 :])


def _is_keys(row: list[Cell]) -> bool:
    return all(KEY.fullmatch(cell.text) for cell in row if cell.text)
