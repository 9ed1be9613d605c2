"""What a report is made of. The result page and the book lay out the same blocks."""

from dataclasses import dataclass, field
from typing import ClassVar

from django.utils.safestring import SafeString


@dataclass(frozen=True)
class Cell:
    """`step` is the number's working."""

    text: str = ""
    step: int | None = None
    is_number: bool = False


@dataclass(frozen=True)
class Column:
    heading: str
    unit: str = ""
    width: float = 1
    is_number: bool = True


@dataclass(frozen=True)
class Table:
    template: ClassVar[str] = "reports/table.html"

    caption: str
    columns: list[Column]
    rows: list[list[Cell]]
    note: str = ""

    @property
    def widths(self) -> list[int]:
        """Each column's width in per cent, rounded down so that the table keeps within the margins."""
        return [
            max(int(100 * column.width / sum(column.width for column in self.columns)), 1) for column in self.columns
        ]


@dataclass(frozen=True)
class Facts:
    """Labelled values, set side by side."""

    template: ClassVar[str] = "reports/facts.html"

    caption: str
    items: list[tuple[str, str]]


@dataclass(frozen=True)
class Figure:
    template: ClassVar[str] = "reports/figure.html"

    caption: str
    views: list[tuple[str, SafeString]]
    note: str = ""
    is_to_scale: bool = False


@dataclass(frozen=True)
class Working:
    """The book prints these steps, and all that they rest on. The page opens a number's working on a click."""

    caption: str
    steps: list[int]
    tabulated: list[int] = field(default_factory=list)  # A table shows these, so the book does not work them again.


@dataclass(frozen=True)
class Prose:
    """Running text, with its own line breaks. A `kind` is "plain", "note", "given" (by a user) or "absent"."""

    template: ClassVar[str] = "reports/printed_prose.html"

    text: str
    kind: str = "plain"
    caption: str = ""

    @property
    def lines(self) -> list[str]:
        return [line.rstrip() for line in self.text.splitlines() if line.strip()]


Block = Table | Facts | Figure | Working | Prose


@dataclass(frozen=True)
class Section:
    title: str
    blocks: list[Block]


@dataclass(frozen=True)
class Chapter:
    title: str
    sections: list[Section]

    @property
    def is_drawings(self) -> bool:
        return all(
            isinstance(block, Figure) and block.is_to_scale for section in self.sections for block in section.blocks
        )
