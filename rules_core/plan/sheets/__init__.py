"""The one reader of tables: workbooks old and new, and delimited text. It gives cells, and knows no meanings."""

from rules_core.limits import LARGEST_TABLE, too_large
from rules_core.plan.sheets.cells import Cell, Rows, Sheet, SheetBuilder, TableError
from rules_core.plan.sheets.delimited import read_delimited
from rules_core.plan.sheets.xls import read_xls
from rules_core.plan.sheets.xlsx import read_xlsx
from rules_core.text import _

__all__ = ["TABLE_ENDINGS", "Cell", "Rows", "Sheet", "TableError", "is_workbook", "read_sheets"]

TABLE_ENDINGS = (".csv", ".tsv", ".txt", ".xlsx", ".xls")
ZIP, COMPOUND_FILE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def is_workbook(content: bytes) -> bool:
    return content.startswith((ZIP, COMPOUND_FILE))


def read_sheets(content: bytes) -> list[Sheet]:
    """Every sheet, hidden or not. The content tells the kind of file, whatever its name. Raises TableError."""
    if len(content) > LARGEST_TABLE:
        raise TableError(too_large(LARGEST_TABLE))
    builder = SheetBuilder()
    if not is_workbook(content):
        return [read_delimited(content, builder)]
    try:
        return list((read_xlsx if content.startswith(ZIP) else read_xls)(content, builder))
    except TableError:
        raise
    except Exception:  # A damaged workbook raises whatever its zip, XML and record readers happen to meet.
        raise TableError(_("The workbook is damaged. Open it and save it again as .xlsx.")) from None
