"""Writes a plan as a workbook, in the editor's words. `rules_core.plan.workbook` has the layout, and reads it back."""

from frontend.workbook.book import WORKBOOK_TYPE, render_workbook

__all__ = ["WORKBOOK_TYPE", "render_workbook"]
