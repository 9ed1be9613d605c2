"""What a paper is made of, beyond the blocks that it shares with the result page."""

from dataclasses import dataclass, field
from typing import ClassVar

from reports.blocks import Facts, Figure, Prose, Table
from reports.checks import CheckRow
from reports.working import PrintedWorking, ReadingNote


@dataclass(frozen=True)
class Banner:
    """A `tone` is a verdict, or "exceptions" for an approval that rests on what a reviewer accepted."""

    template: ClassVar[str] = "reports/banner.html"

    tone: str
    heading: str
    lines: list[str]
    note: str = ""


@dataclass(frozen=True)
class Checks:
    template: ClassVar[str] = "reports/printed_checks.html"

    caption: str
    rows: list[CheckRow]

    @property
    def has_figures(self) -> bool:
        return any(row.value for row in self.rows)


@dataclass(frozen=True)
class Accepted:
    """Checks that Keelblock did not pass, framed together with the reviewer's word on them."""

    template: ClassVar[str] = "reports/accepted.html"

    heading: str
    checks: Checks
    facts: list[tuple[str, str]]


@dataclass(frozen=True)
class Readings:
    template: ClassVar[str] = "reports/printed_readings.html"

    notes: list[ReadingNote]


Printed = Table | Facts | Figure | PrintedWorking | Prose | Banner | Checks | Accepted | Readings


@dataclass(frozen=True)
class Part:
    """A chapter, an annex, or one of their sections."""

    number: str
    title: str
    blocks: list[Printed] = field(default_factory=list)
    sections: list["Part"] = field(default_factory=list)
    starts_page: bool = False

    @property
    def heading(self) -> str:
        return f"{self.number}\N{EM SPACE}{self.title}".strip()


@dataclass(frozen=True)
class Cover:
    """`standing` heads every page. `statement` is the declaration's, which needs no list of contents."""

    standing: str
    kind: str
    title: str
    subject: str
    banner: Banner
    facts: list[tuple[str, str]]
    note: str
    statement: str = ""


@dataclass(frozen=True)
class Paper:
    cover: Cover
    parts: list[Part]
    is_sheet: bool = False


def has_content(block: Printed) -> bool:
    match block:
        case Table(rows=[]) | Facts(items=[]) | Checks(rows=[]) | Readings(notes=[]) | Prose(text=""):
            return False
    return True


def filled(*blocks: Printed | None) -> list[Printed]:
    return [block for block in blocks if block and has_content(block)]
