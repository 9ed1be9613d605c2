"""The cells of a workbook or of delimited text, and the numbers in them as people type them."""

import csv
import re
import unicodedata
import warnings
from dataclasses import dataclass
from io import BytesIO, StringIO
from typing import Any
from zipfile import ZipFile

from rules_core.hull.geometry import HullError
from rules_core.limits import LARGEST_TABLE, MOST_CELLS
from rules_core.plan.decoding import decoded_loosely
from rules_core.plan.faults import printable, quoted
from rules_core.text import Text, _, sentences

ZIP, OLD_WORKBOOK = b"PK", b"\xd0\xcf\x11\xe0"
PLAIN = str.maketrans("−–—‐。’", "----.'", "\u200b\u200e\u200f\ufeff")
WITH_POINT = re.compile(r"[+-]?((\d+|[1-9]\d{0,2}([, ']\d{3})+)(\.\d*)?|\.\d+)(e[+-]?\d{1,2})?", re.ASCII)
WITH_COMMA = re.compile(r"[+-]?((\d+|[1-9]\d{0,2}([. ']\d{3})+)(,\d*)?|,\d+)(e[+-]?\d{1,2})?", re.ASCII)

TOO_LARGE = _("The table is far larger than any table of offsets. Copy the offsets alone to a new file.")


@dataclass(frozen=True, slots=True)
class Cell:
    sheet: str
    row: int
    column: int
    text: str  # Trimmed, in lower case, with full-width characters made plain.
    stored: float | None = None  # A workbook's own number, which needs no reading.

    @property
    def address(self) -> str:
        letters, number = "", self.column + 1
        while number:
            number, letter = divmod(number - 1, 26)
            letters = chr(ord("A") + letter) + letters
        return f"{printable(self.sheet)}!{letters}{self.row + 1}".removeprefix("!")

    def refused(self, cause: Text) -> HullError:
        place = _("Cell {address} holds {text}.").format(address=self.address, text=quoted(self.text))
        return HullError(sentences([place, cause]))


Rows = list[list[Cell]]


class Notation:
    """Whether a sheet's decimal sign is the point or the comma, as those of its numbers show that admit only one."""

    def __init__(self, rows: Rows) -> None:
        typed = {cell.text for row in rows for cell in row if cell.stored is None}
        self.has_points = any(WITH_POINT.fullmatch(text) and not WITH_COMMA.fullmatch(text) for text in typed)
        self.has_commas = any(WITH_COMMA.fullmatch(text) and not WITH_POINT.fullmatch(text) for text in typed)

    def number(self, cell: Cell, text: str, *, is_small_unit: bool) -> float:
        """The number in a part of a cell's text."""
        if cell.stored is not None:
            return cell.stored
        with_point = float(re.sub("[, ']", "", text)) if WITH_POINT.fullmatch(text) else None
        with_comma = float(re.sub("[. ']", "", text).replace(",", ".")) if WITH_COMMA.fullmatch(text) else None
        if with_point is None or with_comma is None or with_point == with_comma:
            if (only := with_comma if with_point is None else with_point) is None:
                raise cell.refused(_("This is not a number. Correct it, or leave it empty where there is no hull."))
            return only
        if self.has_points != self.has_commas:
            return with_point if self.has_points else with_comma
        if not self.has_points and ("." in text or is_small_unit):
            return with_point
        raise cell.refused(
            _("Its sign may mark decimals or thousands. Write decimals with a point, and no other sign.")
        )


def is_number(text: str) -> bool:
    return bool(WITH_POINT.fullmatch(text) or WITH_COMMA.fullmatch(text))


def read_sheets(content: bytes) -> list[Rows]:
    """Each visible sheet's rows that are not empty, all of one length."""
    if content.startswith(OLD_WORKBOOK):
        raise HullError(_("This workbook is of the old kind, or has a password. Save it as .xlsx without one."))
    if len(content) > LARGEST_TABLE:
        raise HullError(TOO_LARGE)
    sheets = _workbook(content) if content.startswith(ZIP) else {"": _delimited(decoded_loosely(content))}
    return [_cells(name, values) for name, values in sheets.items()]


def _cells(sheet: str, values: list[list[Any]]) -> Rows:
    def cell(row: int, column: int) -> Cell:
        value = values[row][column] if column < len(values[row]) else None
        text = unicodedata.normalize("NFKC", "" if value is None else str(value)).translate(PLAIN)
        stored = float(value) if isinstance(value, int | float) and is_number(text) else None
        return Cell(sheet, row, column, " ".join(text.lower().split()).lstrip("'").strip(), stored)

    width = max(map(len, values), default=0)
    if width * len(values) > MOST_CELLS:
        raise HullError(TOO_LARGE)
    rows = ([cell(row, column) for column in range(width)] for row in range(len(values)))
    return [row for row in rows if any(cell.text for cell in row)]


def _delimited(text: str) -> list[list[str]]:
    text = unicodedata.normalize("NFKC", text)
    lines = [line.strip(" ") for line in text.splitlines() if re.search(r"\d", line)]
    for delimiter in "\t;|,":
        if sum(line.count(delimiter) >= 2 for line in lines) > len(lines) / 2:
            try:
                return list(csv.reader(StringIO(text, newline=None), delimiter=delimiter, skipinitialspace=True))
            except csv.Error:
                raise HullError(_("A quotation mark is never closed. Remove it, or save the table again.")) from None
    rows = [re.sub(r"\s+(?=[(\[])", "", line).split() for line in text.splitlines()]
    if len({len(row) for row in rows if row and is_number(row[0]) and is_number(row[-1])}) > 1:
        raise HullError(_("Blanks part the columns, and the rows differ in length. Save the table as CSV."))
    return rows


def _workbook(content: bytes) -> dict[str, list[list[Any]]]:
    from openpyxl import load_workbook

    try:
        _check_unpacked_size(content)
        with warnings.catch_warnings(action="ignore"):
            results, formulas = (load_workbook(BytesIO(content), data_only=only) for only in (True, False))
        shown = [sheet for sheet in results.worksheets if sheet.sheet_state == "visible"]
        return {sheet.title: _values(sheet, formulas[sheet.title]) for sheet in shown}
    except HullError:
        raise
    except Exception:  # A damaged workbook raises whatever its zip and XML readers happen to meet.
        raise HullError(_("The workbook is damaged. Open it and save it again as .xlsx.")) from None


def _check_unpacked_size(content: bytes) -> None:
    from openpyxl.worksheet.cell_range import CellRange

    with ZipFile(BytesIO(content)) as archive:
        if sum(member.file_size for member in archive.infolist()) > LARGEST_TABLE:
            raise HullError(TOO_LARGE)
        markup = b"".join(archive.read(member) for member in archive.infolist())
    # openpyxl makes an object of every cell that a merge or a link covers.
    ranges = re.findall(rb"(?:mergeCell|hyperlink)\s[^<>]*?ref=[\"']([^\"']+)", markup)
    sizes = (CellRange(cells.decode()).size for cells in ranges)
    if sum(size["rows"] * size["columns"] for size in sizes) > MOST_CELLS:
        raise HullError(TOO_LARGE)


def _values(results: Any, formulas: Any) -> list[list[Any]]:
    if results.max_row * results.max_column > MOST_CELLS:
        raise HullError(TOO_LARGE)
    for row in formulas.iter_rows():
        for cell in row:
            result = results[cell.coordinate]
            if cell.data_type == "f" and result.data_type == "n" and result.value is None:
                unsaved = Cell(results.title, cell.row - 1, cell.column - 1, str(cell.value))
                raise unsaved.refused(_("Its result is not in the file. Open the workbook and save it again."))
    values = [list(row) for row in results.iter_rows(values_only=True)]
    for merged in results.merged_cells.ranges:
        for row, column in merged.cells:
            values[row - 1][column - 1] = values[merged.min_row - 1][merged.min_col - 1]
    return values
