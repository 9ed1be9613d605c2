"""Two results side by side."""

import math
from collections.abc import Sequence
from typing import TypeVar

from rules_core.working.result import Check, Quantity, Record, Result, Row, Verdict

AnyRow = TypeVar("AnyRow", bound=Row)


class CheckPair(Record):
    """A side is None if that result has no such row."""

    first: Check | None
    second: Check | None
    differs: bool


class QuantityPair(Record):
    first: Quantity | None
    second: Quantity | None
    differs: bool


class Comparison(Record):
    editions: tuple[list[str], list[str]]
    verdicts: tuple[Verdict, Verdict]
    checks: list[CheckPair]
    quantities: list[QuantityPair]


def compare(first: Result, second: Result) -> Comparison:
    """Every row of both, in the first's order. Rows that only the second has come last."""
    return Comparison(
        editions=(first.editions, second.editions),
        verdicts=(first.verdict, second.verdict),
        checks=[
            CheckPair(first=a, second=b, differs=not (a and b and _agree(a, b)))
            for a, b in _paired(first.checks, second.checks)
        ],
        quantities=[
            QuantityPair(first=a, second=b, differs=not (a and b and _same(a.value, b.value)))
            for a, b in _paired(first.quantities, second.quantities)
        ],
    )


def _paired(first: Sequence[AnyRow], second: Sequence[AnyRow]) -> list[tuple[AnyRow | None, AnyRow | None]]:
    waiting: dict[object, list[AnyRow]] = {}
    for row in second:
        waiting.setdefault(row.key, []).append(row)
    pairs = [(row, waiting[row.key].pop(0) if waiting.get(row.key) else None) for row in first]
    return [*pairs, *((None, row) for rows in waiting.values() for row in rows)]


def _agree(a: Check, b: Check) -> bool:
    return a.status == b.status and _same(a.value, b.value) and _same(a.limit, b.limit)


def _same(a: float | None, b: float | None) -> bool:
    return a is b if a is None or b is None else math.isclose(a, b, rel_tol=1e-9, abs_tol=1e-9)
