"""How a sheet of the plan workbook looks: a title, a hint, headings, the hidden keys, and then the rows."""

import re
from dataclasses import dataclass
from typing import Any
from unicodedata import east_asian_width

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, NamedStyle, PatternFill, Side
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.hyperlink import Hyperlink
from openpyxl.worksheet.properties import PageSetupProperties

from rules_core.plan.sheets.cells import letters_of
from rules_core.plan.workbook.layout import KEY_ROW

TITLE_ROW, HINT_ROW, HEADING_ROW, FIRST_ROW = KEY_ROW - 3, KEY_ROW - 2, KEY_ROW - 1, KEY_ROW + 1
NAVY, PALE, CREAM, GREY, BLUE = "17365D", "DCE6F1", "FFFBE6", "5F6B7A", "0B5CAD"
LINE_HEIGHT, TALLEST_ROW = 15, 400
UNWRITABLE = re.compile("_(?=x[0-9A-Fa-f]{4}_)|[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True)
class Heading:
    key: str
    text: str
    width: float = 13
    is_text: bool = False  # So that Excel makes no date of "1-2", and no formula of "+x".


def new_workbook() -> Workbook:
    book = Workbook()
    book.remove(book.worksheets[0])
    line = Side(style="thin", color="BFC7D1")
    box, wrapped = Border(line, line, line, line), Alignment(vertical="center", wrap_text=True)
    centred = Alignment(horizontal="center", vertical="center", wrap_text=True)
    left = Alignment(horizontal="left", vertical="center", wrap_text=True, indent=1)
    styles: dict[str, dict[str, Any]] = {
        "title": {"font": _font(size=14, bold=True, color=NAVY)},
        "hint": {"font": _font(size=9, color=GREY), "alignment": wrapped},
        "heading": {"font": _font(bold=True, color="FFFFFF"), "fill": _fill(NAVY), "alignment": centred, "border": box},
        "band": {"font": _font(bold=True, color=NAVY), "fill": _fill(PALE), "border": box},
        "label": {"alignment": left},
        "link": {"font": _font(color=BLUE, underline="single"), "alignment": wrapped},
        "count": {"alignment": centred},
        "text": {"alignment": left, "number_format": "@"},
        "number entry": {"fill": _fill(CREAM), "border": box, "alignment": left},
        "text entry": {"fill": _fill(CREAM), "border": box, "alignment": left, "number_format": "@"},
    }
    for name, style in styles.items():
        book.add_named_style(NamedStyle(f"Plan {name}", **{"font": _font(), "border": Border(), **style}))
    return book


def _font(size: int = 11, **features: Any) -> Font:
    return Font(name="Calibri", size=size, **features)


def _fill(colour: str) -> PatternFill:
    return PatternFill("solid", fgColor=colour)


def width_of(text: str) -> int:
    return max(sum(1 + (east_asian_width(each) in "WF") for each in line) for line in text.split("\n"))


def lines_in(text: str, width: float) -> int:
    return sum(1 + int(1.15 * width_of(line) // width) for line in text.split("\n"))


class Page:
    """Rows and columns count from 0."""

    def __init__(self, book: Workbook, name: str, table: str, headings: list[Heading], title: str, hint: str) -> None:
        self.sheet = sheet = book.create_sheet(name)
        self.headings = headings
        shown = [index for index, heading in enumerate(headings) if heading.width]
        self.put(TITLE_ROW, shown[0], title, "title")
        self.put(HINT_ROW, shown[0], hint, "hint")
        widths = [headings[index].width for index in shown][:8]
        widths += [9] * max(0, round((90 - sum(widths)) / 9))
        sheet.merge_cells(f"{self.address(HINT_ROW, shown[0])}:{self.address(HINT_ROW, shown[0] + len(widths) - 1)}")
        self.fit(HINT_ROW, lines_in(hint, 1.2 * sum(widths)))
        for index, heading in enumerate(headings):
            self.put(HEADING_ROW, index, heading.text, "heading")
            self.put(KEY_ROW, index, heading.key and f"{table}:{heading.key}")
            column = sheet.column_dimensions[letters_of(index)]
            column.width, column.hidden = heading.width or 30, not heading.width
            if heading.is_text:
                column.number_format = "@"
        self.fit(HEADING_ROW, max(lines_in(headings[index].text, headings[index].width) for index in shown))
        self.hide(KEY_ROW)
        sheet.freeze_panes = self.address(FIRST_ROW, 0)
        sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
        sheet.page_setup.orientation, sheet.page_setup.fitToHeight, sheet.page_setup.paperSize = "landscape", 0, 9

    @staticmethod
    def address(row: int, column: int) -> str:
        return f"{letters_of(column)}{row + 1}"

    @staticmethod
    def span(sheet: str, column: int, first: int, last: int) -> str:
        """A range as another sheet refers to it."""
        return f"'{sheet}'!${letters_of(column)}${first + 1}:${letters_of(column)}${last + 1}"

    def put(self, row: int, column: int, value: str | float, style: str = "") -> None:
        cell: Any = self.sheet.cell(row + 1, column + 1)
        if style:
            cell.style = f"Plan {style}"
        if not isinstance(value, str):
            cell.value = value
        elif value:
            cell.value = UNWRITABLE.sub(lambda match: f"_x{ord(match[0]):04X}_", value)
            cell.data_type = "s"  # Never a formula or an error, whatever it begins with.
            if value.startswith(("=", "+", "-", "@", "'")):
                cell.quotePrefix = True

    def link(self, row: int, column: int, text: str, target: str) -> None:
        self.put(row, column, text, "link")
        cell: Any = self.sheet.cell(row + 1, column + 1)
        cell.hyperlink = Hyperlink(cell.coordinate, location=f"'{target}'!A1")

    def span_heading(self, column: int) -> None:
        """Lets the column's heading cover all that follow."""
        self.sheet.merge_cells(
            f"{self.address(HEADING_ROW, column)}:{self.address(HEADING_ROW, len(self.headings) - 1)}"
        )
        self.fit(HEADING_ROW, 2)

    def fit(self, row: int, lines: int) -> None:
        self.sheet.row_dimensions[row + 1].height = min(LINE_HEIGHT * lines + 4, TALLEST_ROW)

    def hide(self, row: int) -> None:
        self.sheet.row_dimensions[row + 1].hidden = True

    def guide(self, cells: str, advice: str, offered: str | None, *, is_strict: bool) -> None:
        """A drop-down list of what is offered, and advice that shows while one of the cells is selected."""
        if advice or offered:
            guide = DataValidation("list" if offered else None, offered, allow_blank=True, sqref=cells)
            guide.showErrorMessage = is_strict and bool(offered)
            guide.prompt, guide.showInputMessage = advice[:255] or None, bool(advice)
            self.sheet.add_data_validation(guide)
