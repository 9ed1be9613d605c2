"""The chapters of the lashing and support calculation book, which the result page shows too."""

from collections.abc import Callable

from reports.blocks import Block, Chapter, Facts, Section, Table, Working
from reports.chapters import arrangement, conditions, inputs, lashings, supports, under_way
from reports.report import Report


def chapters(report: Report, wanted: Callable[[Block], bool]) -> list[Chapter]:
    """The wanted blocks that have anything to show for this plan, and the sections and chapters that hold them."""
    makers = inputs, arrangement, conditions, supports, lashings, under_way
    pruned = [_pruned(maker.chapter(report), wanted) for maker in makers]
    return [chapter for chapter in pruned if chapter.sections]


def _pruned(chapter: Chapter, wanted: Callable[[Block], bool]) -> Chapter:
    sections = [
        Section(section.title, [block for block in section.blocks if wanted(block) and not _is_blank(block)])
        for section in chapter.sections
    ]
    return Chapter(chapter.title, [section for section in sections if section.blocks])


def _is_blank(block: Block) -> bool:
    match block:
        case Table(rows=[]) | Facts(items=[]) | Working(steps=[]):
            return True
    return False
