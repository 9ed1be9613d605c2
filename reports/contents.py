"""What each calculation book holds. The result page shows them all."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

from reports.blocks import Block, Chapter, Facts, Section, Table, Working
from reports.chapters import arrangement, conditions, inputs, lashings, stability, strength, supports, under_way
from reports.report import Report
from reports.words import BOOK_TITLES
from rules_core.text import Text
from rules_core.working.result import Check, Result

Maker = Callable[[Report[Any]], Chapter]


@dataclass(frozen=True)
class Contents:
    """`topics` are the first words of the ids of the checks that belong to this book and no other."""

    title: Text
    makers: tuple[Maker, ...]
    topics: tuple[str, ...]
    is_due: Callable[[Result], bool] = lambda result: True

    def shows(self, check: Check) -> bool:
        """A failure is shown in every book, and so is a check that belongs to none."""
        topic = check.id.partition(".")[0]
        return check.status == "fail" or topic in self.topics or not any(topic in b.topics for b in BOOKS.values())


@dataclass(frozen=True)
class Layout:
    """How one kind of plan is shown. `cover` gives the facts that say what a paper is about."""

    books: tuple[str, ...]
    page: tuple[Maker, ...]
    cover: Callable[[Report[Any]], list[tuple[Text, str]]]


LASHING = supports.chapter, lashings.chapter, under_way.chapter
BOOKS = {
    "lashing": Contents(
        BOOK_TITLES["lashing"],
        (inputs.chapter, arrangement.chapter, conditions.governing_only, *LASHING),
        ("lashing", "piers", "support"),
    ),
    "stability": Contents(
        BOOK_TITLES["stability"],
        (inputs.without_securing, arrangement.stowage_only, conditions.chapter, *stability.CHAPTERS),
        ("stability", "flotation", "transfer"),
    ),
    "strength": Contents(
        BOOK_TITLES["strength"],
        (inputs.without_securing, arrangement.stowage_only, *strength.CHAPTERS),
        ("girder", "equipment"),
    ),
}
LAYOUTS = {
    "inland_heavy_cargo": Layout(
        ("lashing", "stability", "strength"),
        (arrangement.chapter, conditions.chapter, *stability.CHAPTERS, *strength.CHAPTERS, *LASHING, inputs.chapter),
        inputs.cover,
    ),
}


def books_for(result: Result) -> list[str]:
    """The names of the books that this result has. The first is the one to give when none is named."""
    return [name for name in LAYOUTS[result.kind].books if BOOKS[name].is_due(result)]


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
