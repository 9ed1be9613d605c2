"""A paper as a Word file, for offices that add chapters of their own. It is always a draft: it can be edited."""

from reports.word.document import render_docx

__all__ = ["render_docx"]
