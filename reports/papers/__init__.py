"""What each paper says: the calculation books, the operation plan and the declaration. PDF and Word lay them out."""

from reports.contents import BOOKS, books_for, has_heavy_cargo
from reports.words import _
from rules_core.working.result import Result

OPERATION, DECLARATION = "operation", "declaration"

TITLES = {name: book.title for name, book in BOOKS.items()} | {
    OPERATION: _("Heavy-cargo transport operation plan"),
    DECLARATION: _("Declaration of compliance"),
}


def has_operation_plan(result: Result) -> bool:
    """Of the rules, GD008 alone calls for one."""
    return result.kind == "inland_heavy_cargo" and has_heavy_cargo(result)


def drafts_for(result: Result) -> list[str]:
    """The papers that need no approval. The first is the one to give when none is named."""
    return books_for(result) + [OPERATION] * has_operation_plan(result)


def papers_for(result: Result) -> list[str]:
    """The papers of an approval, in the order of their numbers."""
    return [DECLARATION, *drafts_for(result)]
