"""How a kind of plan is laid out in books and on the result page."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from reports.blocks import Chapter
from reports.report import Report
from rules_core.text import Text
from rules_core.working.result import Result

Maker = Callable[[Report[Any]], Chapter]


@dataclass(frozen=True)
class Contents:
    """`topics` are the first words of the ids of the checks that belong to this book and no other."""

    title: Text
    makers: tuple[Maker, ...]
    topics: tuple[str, ...]
    is_due: Callable[[Result], bool] = lambda result: True
    is_sheet: bool = False  # One page to hang on a wall, with no cover, contents or appendices.


@dataclass(frozen=True)
class Layout:
    """How one kind of plan is shown. `cover` gives the facts that say what a paper is about."""

    books: tuple[str, ...]
    page: tuple[Maker, ...]
    cover: Callable[[Report[Any]], list[tuple[Text, str]]]
    # A declaration that the rules prescribe, given the organisation and whether it makes exceptions.
    declared: Callable[[Report[Any], str, bool], str] | None = None
