"""The chapters of the lashing and support calculation book, which the result page shows too."""

from reports.blocks import Chapter, Facts, Section, Table, Working
from reports.chapters import arrangement, conditions, inputs, lashings, supports, under_way
from reports.report import Report


def chapters(report: Report) -> list[Chapter]:
    """Those that have anything to show for this plan."""
    makers = inputs, arrangement, conditions, supports, lashings, under_way
    whole = [_without_blanks(maker.chapter(report)) for maker in makers]
    return [chapter for chapter in whole if chapter.sections]


def _without_blanks(chapter: Chapter) -> Chapter:
    sections = [Section(part.title, [b for b in part.blocks if not _is_blank(b)]) for part in chapter.sections]
    return Chapter(chapter.title, [section for section in sections if section.blocks])


def _is_blank(block: object) -> bool:
    match block:
        case Table(rows=[]) | Facts(items=[]) | Working(steps=[]):
            return True
    return False
