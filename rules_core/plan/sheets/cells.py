"""Sheets and their cells, whatever file they came from."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from rules_core.limits import MOST_CELLS, MOST_ROWS
from rules_core.plan.faults import printable, quoted
from rules_core.plan.numbers import AMBIGUOUS, Notation, NumberError, plain
from rules_core.text import Text, _, sentences

MOST_COLUMNS = 16_384  # As in Excel.
LONGEST_READ = 300  # Of a cell's text, for its number or its meaning.

TOO_LARGE = _("The file has more than {rows} rows on a sheet, or {cells} cells. Copy the table alone to a new file.")
TOO_LARGE = TOO_LARGE.format(rows=MOST_ROWS, cells=MOST_CELLS)
A_DATE = _("Excel has made a date or a time of it. Format the cell as General or as Text, and type it again.")
AN_ERROR = _("Its formula gives an error. Correct it.")


class TableError(Exception):
    """The table is refused. `option` names the option of an import that would settle the matter, if one does."""

    def __init__(self, message: Text, option: str = "", column: str = "") -> None:
        super().__init__(message.en)
        self.message, self.option, self.column = message, option, column


class Cell(NamedTuple):
    sheet: str
    row: int
    column: int
    typed: str = ""
    text: str = ""  # The same, made plain.
    stored: float | None = None  # A workbook's own number, which needs no reading.
    defect: Text | None = None  # Why it cannot be used.
    is_copy: bool = False  # It is merged with a cell above or to its left, whose content it repeats.

    @property
    def address(self) -> str:
        return f"{printable(self.sheet[:40])}!{letters_of(self.column)}{self.row + 1}".removeprefix("!")

    def number(self, notation: Notation, text: str | None = None, *, is_small_unit: bool = False) -> float:
        """The number that is the cell's text, or a given part of it. Raises TableError."""
        if self.defect:
            raise self.refused(self.defect)
        if self.stored is not None:
            return self.stored
        try:
            return notation.number(self.text if text is None else text, is_small_unit=is_small_unit)
        except NumberError as error:
            raise self.refused(error.message, "decimal" if error.message == AMBIGUOUS else "") from None

    def refused(self, cause: Text, option: str = "") -> TableError:
        place = _("Cell {address} holds {text}.") if self.text else _("Cell {address} is empty.")
        place = place.format(address=self.address, text=quoted(self.typed.strip()))
        return TableError(
            sentences([place, self.defect or cause]), "" if self.defect else option, letters_of(self.column)
        )


Rows = list[list[Cell]]


@dataclass(frozen=True)
class Sheet:
    name: str
    rows: Rows  # Those that are not empty, all of one length.
    is_hidden: bool = False
    hidden_rows: frozenset[int] = frozenset()
    field_counts: Mapping[int, int] = field(default_factory=dict)  # Of each line of delimited text.


def letters_of(column: int) -> str:
    letters, number = "", column + 1
    while number:
        number, letter = divmod(number - 1, 26)
        letters = chr(ord("A") + letter) + letters
    return letters


class SheetBuilder:
    """Collects one sheet after another, and holds them all to the limits."""

    def __init__(self) -> None:
        self._allowance = MOST_CELLS
        self.start("")

    def start(self, name: str) -> None:
        self.name, self._width = name, 0
        self._rows: dict[int, dict[int, Cell]] = defaultdict(dict)

    def put(self, row: int, column: int, typed: str, stored: float | None = None, defect: Text | None = None) -> None:
        if text := plain(typed.strip()[:LONGEST_READ]):
            self._keep(Cell(self.name, row, column, typed, text, stored, defect))

    def merge(self, rows: range, columns: range) -> None:
        if not (first := self._rows.get(rows.start, {}).get(columns.start)):
            return
        self._allowance -= len(rows) * len(columns)  # Merges may overlap, so they are paid for apart.
        for row in rows:
            for column in columns:
                if (row, column) != (first.row, first.column):
                    self._keep(Cell(self.name, row, column, *first[3:-1], is_copy=True))

    def finish(
        self, is_hidden: bool = False, hidden_rows: Iterable[int] = (), field_counts: Mapping[int, int] | None = None
    ) -> Sheet:
        self._allowance -= len(self._rows) * self._width
        rows = [
            [cells.get(column) or Cell(self.name, row, column) for column in range(self._width)]
            for row, cells in sorted(self._rows.items())
        ]
        return Sheet(self.name, rows, is_hidden, frozenset(hidden_rows), field_counts or {})

    def _keep(self, cell: Cell) -> None:
        self._rows[cell.row][cell.column] = cell
        self._width = max(self._width, cell.column + 1)
        count = len(self._rows)
        if count > MOST_ROWS or self._width > MOST_COLUMNS or count * self._width > self._allowance:
            raise TableError(TOO_LARGE)


def number_text(number: float) -> str:
    return repr(number).removesuffix(".0")
