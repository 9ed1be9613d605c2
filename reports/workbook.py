"""A result as an Excel workbook. Numbers are unrounded numbers, and text is never a formula."""

import re
from collections.abc import Iterable, Iterator, Sequence
from io import BytesIO
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import Cell
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.worksheet import Worksheet

from reports.figures import RELATIONS, rounded, unit_sign
from reports.office_text import for_xml
from reports.papers.cover import NOT_AN_APPROVAL, facts
from reports.report import Report
from reports.words import CASES, NOT_IN_FORCE, STATUSES, VERDICT_MEANINGS, VERDICTS, _
from rules_core.plan import AnyPlan
from rules_core.text import Text
from rules_core.working.result import Result, Row, Series

Value = str | float | None

BOLD, HEADING_FILL = Font(name="Calibri", bold=True), PatternFill("solid", fgColor="E8EDF2")
COLOURS = {"pass": "1B7343", "fail": "B3261E", "advisory": "8F5B00", "needs_input": "5B4BA8", "incomplete": "5B4BA8"}
PLACE = ((_("Condition"), 18), (_("Item"), 20), (_("Case"), 16))
EXCEL_ESCAPE = re.compile("_(?=x[0-9A-Fa-f]{4}_)")  # Excel would read _x0041_ as "A".


def render_xlsx(plan: AnyPlan, result: Result, language: str, reference: str = "") -> bytes:
    report: Report[Any] = Report(plan, result, language)
    workbook = Workbook()
    workbook.remove(workbook.worksheets[0])
    workbook.properties.creator = "Keelblock"
    sheets = (_("Verdict"), _verdict), (_("Checks"), _checks), (_("Quantities"), _quantities), (_("Curves"), _curves)
    for title, fill in sheets:
        sheet = workbook.create_sheet(report.say(title))
        sheet.page_setup.orientation, sheet.page_setup.paperSize = "landscape", sheet.PAPERSIZE_A4
        sheet.sheet_properties.pageSetUpPr.fitToPage, sheet.page_setup.fitToHeight = True, 0
        fill(sheet, report)
    for label, content in facts(report, reference, None):
        _append(workbook.worksheets[0], [label, content])[0].font = BOLD
    _append(workbook.worksheets[0], [None, report.say(NOT_AN_APPROVAL)])
    workbook.save(file := BytesIO())
    return file.getvalue()


def _append(sheet: Worksheet, values: Sequence[Value]) -> list[Cell]:
    cells = [Cell(sheet, row=1, column=1) for _value in values]
    for cell, value in zip(cells, values, strict=True):
        if isinstance(value, str):
            cell.value = EXCEL_ESCAPE.sub("_x005F_", for_xml(value))
            cell.data_type = "s"  # openpyxl takes "=…" for a formula, and "#N/A" for an error.
            if value.lstrip().startswith(("=", "+", "-", "@")):
                cell.quotePrefix = True  # So that it stays text when someone edits the cell.
        else:
            cell.value = value
    sheet.append(cells)
    return cells


def _headings(sheet: Worksheet, headings: Iterable[str]) -> None:
    for cell in _append(sheet, list(headings)):
        cell.font, cell.fill, cell.alignment = BOLD, HEADING_FILL, Alignment(wrap_text=True, vertical="center")


def _widen(sheet: Worksheet, widths: Iterable[float]) -> None:
    for index, width in enumerate(widths, start=1):
        sheet.column_dimensions[get_column_letter(index)].width = width


def _start_list(sheet: Worksheet, report: Report[Any], columns: Sequence[tuple[Text, float]], length: int) -> None:
    _headings(sheet, (report.say(heading) for heading, _width in columns))
    _widen(sheet, (width for _heading, width in columns))
    sheet.freeze_panes, sheet.print_title_rows = "A2", "1:1"
    sheet.auto_filter.ref = f"A1:{get_column_letter(len(columns))}{length + 1}"


def _place(report: Report[Any], row: Row) -> list[Value]:
    return [row.condition, row.subject, report.say(CASES[row.case]) if row.case in CASES else row.case]


def _show_as(cell: Cell, unit: str) -> None:
    """With the decimals that the books give it."""
    if isinstance(cell.value, float):
        cell.number_format = re.sub(r"\d", "0", "0" + rounded(cell.value, unit).lstrip("−0123456789"))


def _verdict(sheet: Worksheet, report: Report[Any]) -> None:
    verdict = report.result.verdict
    _widen(sheet, [22, 100])
    _append(sheet, [report.say(_("Plan")), report.plan.title])[0].font = BOLD
    label, name = _append(sheet, [report.say(_("Verdict")), report.say(VERDICTS[verdict])])
    label.font, name.font = BOLD, Font(name="Calibri", bold=True, size=14, color=COLOURS[verdict])
    _append(sheet, [None, report.say(NOT_IN_FORCE if report.result.is_draft else VERDICT_MEANINGS[verdict])])
    for status, count in report.result.status_counts().items():
        _append(sheet, [report.say(STATUSES[status]), count])[1].alignment = Alignment(horizontal="left")
    sheet.append([])


def _checks(sheet: Worksheet, report: Report[Any]) -> None:
    figures = (_("Value"), 12), (Text("", ""), 3), (_("Limit"), 12), (_("Unit"), 9), (_("Used"), 9)
    rest = (_("Clause"), 30), (_("Message"), 60), (_("Fields lacking"), 30), (Text("id", "id"), 28)
    columns = [(_("Status"), 14), (_("Check"), 48), *PLACE, *figures, *rest]
    _start_list(sheet, report, columns, len(report.result.checks))
    for check in report.result.governing_first():
        unit, message = check.unit or "-", report.say(check.message) if check.message else None
        compared = [check.value, RELATIONS.get(check.relation or ""), check.limit, unit_sign(unit), check.utilisation]
        named = [report.say(STATUSES[check.status]), report.say(check.title), *_place(report, check)]
        cells = _append(sheet, [*named, *compared, check.clause, message, ", ".join(check.missing), check.id])
        status, value, _relation, limit, _unit, used = cells[0], *cells[len(named) : len(named) + len(compared)]
        status.font = Font(name="Calibri", bold=True, color=COLOURS.get(check.status, "5A6876"))
        _show_as(value, unit)
        _show_as(limit, unit)
        used.number_format = "0.0%"


def _quantities(sheet: Worksheet, report: Report[Any]) -> None:
    figures = (_("Symbol"), 10), (_("Value"), 14), (_("Unit"), 9), (_("Clause"), 30), (Text("id", "id"), 32)
    _start_list(sheet, report, [(_("Quantity"), 56), *PLACE, *figures], len(report.result.quantities))
    for quantity in report.result.quantities:
        step = report.result.steps[quantity.step]
        named = [report.say(step.title), *_place(report, quantity), step.symbol]
        cells = _append(sheet, [*named, quantity.value, unit_sign(quantity.unit), step.clause, quantity.id])
        _show_as(cells[len(named)], quantity.unit)


def _curves(sheet: Worksheet, report: Report[Any]) -> None:
    """One under another, each ready to be selected for a chart."""
    for curve in report.result.curves:
        columns = [curve.x, *curve.ys]
        _widen(sheet, [20] * len(columns))
        _append(sheet, [curve.id, *filter(None, _place(report, curve))])[0].font = BOLD
        _headings(sheet, _named(report, columns))
        for values in zip(*(series.values for series in columns), strict=True):
            for cell, series in zip(_append(sheet, values), columns, strict=True):
                _show_as(cell, series.unit)
        sheet.append([])


def _named(report: Report[Any], columns: list[Series]) -> Iterator[str]:
    for series in columns:
        unit = unit_sign(series.unit)
        yield f"{report.say(series.title)} ({unit})" if unit else report.say(series.title)
