"""The rule scantling book."""

from reports.chapters import arrangement, inputs
from reports.chapters.scantlings import members
from reports.chapters.strength import structure
from reports.layout import Contents
from reports.words import _
from rules_core.working.result import Result


def is_due(result: Result) -> bool:
    return any(check.id == members.EXTENT for check in result.checks)


BOOKS = {
    "scantlings": Contents(
        _("Rule scantling calculation book"),
        (inputs.without_securing, arrangement.stowage_only, structure.chapter, members.chapter),
        ("scantlings",),
        is_due,
    )
}
