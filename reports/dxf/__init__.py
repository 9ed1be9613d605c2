"""The stowage, support and lashing drawings for AutoCAD: full size in model space, with a sheet to plot for each."""

from typing import Any

from reports.dxf.drawings import drawings_of
from reports.report import Report
from reports.words import _
from rules_core.plan import AnyPlan
from rules_core.working.result import Result

NO_DRAWINGS = _("There is nothing to draw. Drawings need a ship's hull or a cargo item's extents; docks have none.")


def has_drawings(plan: AnyPlan, result: Result) -> bool:
    return bool(drawings_of(Report(plan, result, "en")))


def render_dxf(plan: AnyPlan, result: Result, language: str, reference: str = "") -> bytes:
    from reports.dxf.sheets import dxf_file

    report: Report[Any] = Report(plan, result, language)
    return dxf_file(report, drawings_of(report), reference)
