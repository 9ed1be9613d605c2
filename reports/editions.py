"""What differs between two results, as rows for the page and for the command line."""

from dataclasses import dataclass

from reports.checks import CheckRow, check_rows
from reports.figures import figure, with_unit
from reports.words import CASES, VERDICTS, _
from rules_core.working.comparison import compare
from rules_core.working.result import Check, Quantity, Result, Row


@dataclass(frozen=True)
class Figure:
    shown: str
    step: int


@dataclass(frozen=True)
class Difference:
    """A side is None if that result has no such row."""

    title: str
    place: str
    first: CheckRow | Figure | None
    second: CheckRow | Figure | None


@dataclass(frozen=True)
class Differences:
    names: tuple[str, str]
    verdicts: tuple[str, str]
    checks: list[Difference]
    quantities: list[Difference]
    agreeing: str


def differences(first: Result, second: Result, language: str) -> Differences:
    """Checks whose status changed come first."""
    paired = compare(first, second)
    moved = [pair for pair in paired.checks if pair.differs]
    moved.sort(key=lambda pair: bool(pair.first and pair.second and pair.first.status == pair.second.status))
    checks = [
        Difference(
            check.title[language],
            _place(check, language),
            _row(first, pair.first, language),
            _row(second, pair.second, language),
        )
        for pair in moved
        if (check := pair.first or pair.second)
    ]
    quantities = [
        Difference(
            (first if pair.first else second).steps[quantity.step].title[language],
            _place(quantity, language),
            _figure(first, pair.first),
            _figure(second, pair.second),
        )
        for pair in paired.quantities
        if pair.differs and (quantity := pair.first or pair.second)
    ]
    agreeing = _("The same in both: {checks} checks and {quantities} quantities.").format(
        checks=len(paired.checks) - len(checks), quantities=len(paired.quantities) - len(quantities)
    )
    names = _name(first, second), _name(second, first)
    verdicts = VERDICTS[first.verdict][language], VERDICTS[second.verdict][language]
    return Differences(names, verdicts, checks, quantities, agreeing[language])


def as_text(found: Differences) -> str:
    lines = []
    for each in [*found.checks, *found.quantities]:
        lines += [f"{each.title} ({each.place})" if each.place else each.title]
        lines += [f"    {_cell(each.first)}  →  {_cell(each.second)}"]
    ends = (f"{name}: {verdict}" for name, verdict in zip(found.names, found.verdicts, strict=True))
    return "\n".join([*lines, "", found.agreeing, "  →  ".join(ends)])


def _name(result: Result, other: Result) -> str:
    return "; ".join([edition for edition in result.editions if edition not in other.editions] or result.editions[:1])


def _place(row: Row, language: str) -> str:
    case = CASES[row.case][language] if row.case in CASES else row.case
    cautious = _("cautious result")[language] if row.id.startswith("cautious.") else None
    return " · ".join(name for name in (row.condition, row.subject, case, cautious) if name)


def _row(result: Result, check: Check | None, language: str) -> CheckRow | None:
    return check_rows(result, language, [check])[0] if check else None


def _figure(result: Result, quantity: Quantity | None) -> Figure | None:
    return Figure(with_unit(figure(result.steps[quantity.step]), quantity.unit), quantity.step) if quantity else None


def _cell(side: CheckRow | Figure | None) -> str:
    if isinstance(side, CheckRow):
        return f"[{side.status}] {side.value} {side.limit}".strip()
    return side.shown if side else "–"
