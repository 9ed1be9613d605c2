"""Reads a workbook of Excel 97 to 2003."""

import math
from collections.abc import Iterator
from io import StringIO
from typing import Any

from rules_core.limits import MOST_SHEETS
from rules_core.plan.sheets.cells import A_DATE, AN_ERROR, Sheet, SheetBuilder, TableError, number_text
from rules_core.plan.sheets.xlsx import DATE_FORMATS, TOO_MANY_SHEETS, date_text, is_date_format
from rules_core.text import _

LOCKED = _("The workbook has a password, or is no workbook. Save it as .xlsx without one.")


def read_xls(content: bytes, builder: SheetBuilder) -> Iterator[Sheet]:
    import xlrd

    options = {"formatting_info": True, "on_demand": True, "ragged_rows": True, "logfile": StringIO()}
    try:
        book = xlrd.open_workbook(file_contents=_stream(content), **options)
    except xlrd.XLRDError as error:
        if "encrypted" in str(error):
            raise TableError(LOCKED) from None
        raise
    if book.nsheets > MOST_SHEETS:
        raise TableError(TOO_MANY_SHEETS)
    codes = {key: each.format_str or "" for key, each in book.format_map.items()}
    dates = DATE_FORMATS | {key for key, code in codes.items() if is_date_format(code)}
    date_styles = {index for index, style in enumerate(book.xf_list) if style.format_key in dates}
    for index in range(book.nsheets):
        yield _sheet(book.sheet_by_index(index), builder, date_styles)
        book.unload_sheet(index)


def _stream(content: bytes) -> bytes:
    """The workbook's records. xlrd would follow for ever a chain of small sectors that a damage has made circular."""
    from xlrd.compdoc import CompDoc

    document = CompDoc(content, logfile=StringIO())
    for entry in document.dirlist:
        if entry.name.lower() in ("workbook", "book"):
            sector, seen = entry.first_SID, set()
            while entry.tot_size < document.min_size_std_stream and sector >= 0:
                if sector in seen:
                    raise ValueError(sector)
                seen.add(sector)
                sector = document.SSAT[sector]
    for name in ("Workbook", "Book"):
        if stream := document.get_named_stream(name):
            return bytes(stream)
    raise TableError(LOCKED)


def _sheet(sheet: Any, builder: SheetBuilder, date_styles: set[int]) -> Sheet:
    import xlrd

    builder.start(sheet.name)
    for row in range(sheet.nrows):
        for column, value in enumerate(sheet.row_values(row)):
            if value == "":
                continue
            kind = sheet.cell_type(row, column)
            if kind == xlrd.XL_CELL_TEXT:
                builder.put(row, column, value)
            elif kind == xlrd.XL_CELL_BOOLEAN:
                builder.put(row, column, "TRUE" if value else "FALSE")
            elif kind == xlrd.XL_CELL_ERROR or not math.isfinite(value):
                builder.put(row, column, xlrd.error_text_from_code.get(value, "#NUM!"), defect=AN_ERROR)
            elif sheet.cell_xf_index(row, column) in date_styles:
                builder.put(row, column, date_text(value), defect=A_DATE)
            else:
                builder.put(row, column, number_text(float(value)), float(value))
    for top, bottom, left, right in sheet.merged_cells:
        builder.merge(range(top, bottom), range(left, right))
    return builder.finish(bool(sheet.visibility), (row for row, info in sheet.rowinfo_map.items() if info.hidden))
