"""What each calculation book holds. The result page shows them all."""

from collections.abc import Iterable
from typing import Any

from reports.blocks import Block, Chapter, Facts, Section, Table, Working
from reports.chapters import (
    arrangement,
    conditions,
    direct,
    dock,
    inputs,
    lashings,
    scantlings,
    seating,
    securing,
    semi_submersible,
    sharing,
    stability,
    strength,
    supports,
    under_way,
)
from reports.chapters.strength import structure
from reports.layout import Contents, Layout, Maker
from reports.report import Report
from reports.words import BOOK_TITLES, _
from rules_core.working.result import Check, Result


def has_heavy_cargo(result: Result) -> bool:
    """False for containers or vehicles alone."""
    return any(check.id == "scope.stowage" for check in result.checks) or not securing.is_due(result)


LASHING = supports.chapter, lashings.chapter, under_way.chapter, sharing.chapter
BOOKS = {
    "lashing": Contents(
        BOOK_TITLES["lashing"],
        (inputs.chapter, arrangement.chapter, conditions.governing_only, *LASHING),
        ("lashing", "piers", "support"),
        has_heavy_cargo,
    ),
    "stability": Contents(
        BOOK_TITLES["stability"],
        (inputs.without_securing, arrangement.stowage_only, conditions.chapter, *stability.CHAPTERS),
        ("stability", "flotation", "transfer"),
    ),
    "strength": Contents(
        BOOK_TITLES["strength"],
        (inputs.without_securing, arrangement.stowage_only, *strength.CHAPTERS, seating.chapter),
        ("girder", "equipment"),
    ),
    "direct": Contents(
        _("Direct strength calculation book"),
        (inputs.without_securing, arrangement.stowage_only, structure.chapter, seating.chapter, *direct.CHAPTERS),
        ("direct",),
        direct.is_due,
    ),
    **securing.BOOKS,
    **scantlings.BOOKS,
    **dock.BOOKS,
    **semi_submersible.BOOKS,
}
LAYOUTS = {
    "inland_heavy_cargo": Layout(
        ("lashing", "stability", "strength", *scantlings.BOOKS, "direct", *securing.BOOKS),
        (
            arrangement.chapter,
            conditions.chapter,
            *stability.CHAPTERS,
            *strength.CHAPTERS,
            scantlings.members.chapter,
            seating.chapter,
            direct.checks.chapter,
            *LASHING,
            *securing.CHAPTERS,
            inputs.chapter,
            securing.given.chapter,
        ),
        inputs.cover,
    ),
    "floating_dock": dock.LAYOUT,
    "semi_submersible_transport": semi_submersible.LAYOUT,
}


def books_for(result: Result) -> list[str]:
    """The names of the books that this result has. The first is the one to give when none is named."""
    return [name for name in LAYOUTS[result.kind].books if BOOKS[name].is_due(result)]


def belongs(check: Check, book: str, result: Result) -> bool:
    """A failure is shown in every book, and so is a check that belongs to none."""
    topic = check.id.partition(".")[0]
    homes = [name for name in books_for(result) if topic in BOOKS[name].topics]
    return check.status == "fail" or book in homes or not homes


def chapters(report: Report[Any], makers: Iterable[Maker], with_workings: bool) -> list[Chapter]:
    """The blocks that have anything to show for this plan, and the sections and chapters that hold them."""
    pruned = [_pruned(make(report), with_workings) for make in makers]
    return [chapter for chapter in pruned if chapter.sections]


def _pruned(chapter: Chapter, with_workings: bool) -> Chapter:
    sections = [Section(s.title, [b for b in s.blocks if _is_shown(b, with_workings)]) for s in chapter.sections]
    return Chapter(chapter.title, [section for section in sections if section.blocks])


def _is_shown(block: Block, with_workings: bool) -> bool:
    match block:
        case Table(rows=[]) | Facts(items=[]) | Working(steps=[]):
            return False
    return with_workings or not isinstance(block, Working)
