"""A submission's checks one by one, since each is accepted and discussed alone."""

from collections.abc import Iterable
from dataclasses import dataclass

from accounts.language import current_language
from reports.checks import CheckRow, check_rows
from reports.words import HEADLINE_CHECKS
from rules_core.working.result import URGENCY, Result


@dataclass(frozen=True)
class Line:
    index: int
    row: CheckRow

    @property
    def name(self) -> str:
        return " · ".join([self.row.title, *self.row.places])


@dataclass(frozen=True)
class Move:
    """One check in two revisions. It may be absent from either."""

    before: Line | None
    after: Line | None

    @property
    def line(self) -> Line | None:
        return self.after or self.before

    @property
    def points(self) -> float | None:
        """By how many percentage points the utilisation rose."""
        was, now = (line.row.check.utilisation if line else None for line in (self.before, self.after))
        return None if was is None or now is None else 100 * (now - was)

    @property
    def is_turned(self) -> bool:
        return bool(self.before and self.after and self.before.row.check.status != self.after.row.check.status)


def lines(result: Result, indices: Iterable[int]) -> list[Line]:
    language = current_language()
    return [Line(index, check_rows(result, language, [result.checks[index]])[0]) for index in indices]


def by_urgency(result: Result) -> list[int]:
    checks = result.checks
    return sorted(range(len(checks)), key=lambda i: (URGENCY.index(checks[i].status), -(checks[i].utilisation or 0)))


def margins(result: Result) -> list[Line]:
    """Of each check that measures the margin of safety, the instance that passes with least to spare."""
    closest: dict[str, int] = {}
    for index in by_urgency(result):
        check = result.checks[index]
        if check.id in HEADLINE_CHECKS and check.status == "pass" and check.value is not None:
            closest.setdefault(check.id, index)
    return lines(result, closest.values())


def moves(before: Result, after: Result) -> list[Move]:
    """The checks that read differently. A changed status comes first, then the furthest moved, then new and gone."""
    earlier = {line.row.check.key: line for line in lines(before, by_urgency(before))}
    pairs = [Move(earlier.pop(line.row.check.key, None), line) for line in lines(after, by_urgency(after))]
    pairs += [Move(line, None) for line in earlier.values()]
    moved = [move for move in pairs if _reading(move.before) != _reading(move.after)]
    return sorted(moved, key=lambda m: (not m.is_turned, not (m.before and m.after), -abs(m.points or 0)))


def _reading(line: Line | None) -> tuple[str, ...] | None:
    """The figures count only where no utilisation sums them up."""
    if line is None:
        return None
    row = line.row
    return (row.status, row.utilisation) if row.utilisation else (row.status, row.value, row.limit)
