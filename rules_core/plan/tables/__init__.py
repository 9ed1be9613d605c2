"""Imports one table of a plan from a file as people have it, and tells what was understood."""

from rules_core.plan.tables.importing import TableImport, importable
from rules_core.plan.tables.options import Options
from rules_core.plan.tables.preview import TablePreview

__all__ = ["Options", "TableImport", "TablePreview", "importable"]
