"""The securing book for containers and vehicles, and the securing manual of the hull rules' 2.1.2.4."""

from reports.chapters import arrangement, conditions, inputs
from reports.chapters.securing import given, loads, manual
from reports.layout import Contents
from reports.words import _
from rules_core.working.result import Result


def is_due(result: Result) -> bool:
    return any(check.id == "securing.conditions" for check in result.checks)


CHAPTERS = loads.chapter, manual.gear
BOOKS = {
    "securing": Contents(
        _("Securing strength calculation book"),
        (inputs.without_securing, given.chapter, arrangement.stowage_only, conditions.governing_only, *CHAPTERS),
        ("securing",),
        is_due,
    ),
    "securing_manual": Contents(
        _("Securing manual for containers and vehicles"),
        (manual.points, manual.gear_list, manual.loadings),
        ("securing",),
        is_due,
    ),
}
