"""The sheet on which an assessment records its quantities and checks."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Literal

from rules_core.text import Text, _, listed, sentences
from rules_core.working.ledger import Ledger
from rules_core.working.result import Check, Curve, Quantity, Series, Status
from rules_core.working.values import Known, Reading, Unknown, Value, known, unknown_among

Relation = Literal["<=", ">="]

# A value that equals its limit on paper must not fail on binary fractions.
ROUNDING = 1e-9


@dataclass(frozen=True, slots=True)
class Requirement:
    """What a clause demands. `breach` tells the user what is wrong and what would cure it."""

    id: str
    clause: str
    title: Text
    breach: Text | None = None
    readings: tuple[Reading, ...] = ()
    severity: Literal["fail", "advisory"] = "fail"
    is_capacity: bool = True  # False where the limit is a tolerance or a count, of which no share is "used".


@dataclass(frozen=True)
class Sheet:
    """Records rows under one condition and subject. `at` gives a view of the same sheet under others."""

    ledger: Ledger = field(default_factory=Ledger)
    quantities: list[Quantity] = field(default_factory=list)
    checks: list[Check] = field(default_factory=list)
    curves: list[Curve] = field(default_factory=list)
    place: Mapping[str, Any] = field(default_factory=dict)
    fields: list[bytes] = field(default_factory=list)  # The packed finite-element fields, if there are any.
    is_for_books: bool = True
    is_scratch: bool = False  # A trial: only its checks are kept.

    def at(self, **place: str) -> "Sheet":
        return replace(self, place={**self.place, **place})

    def quantity(self, id: str, value: Value) -> Value:
        """Record the value if it is known, and hand it back."""
        if isinstance(value, Known) and not self.is_scratch:
            step = self.ledger.enter(value)
            self.quantities.append(Quantity(id=id, value=value.number, unit=value.unit, step=step, **self.place))
        return value

    def curve(self, id: str, x: Series, *ys: Series) -> None:
        if not self.is_scratch:
            self.curves.append(Curve(id=id, x=x, ys=list(ys), **self.place))

    def at_most(self, requirement: Requirement, value: Value, limit: Value, gaps: Unknown | None = None) -> None:
        """`gaps` is what else the check lacks. It withholds a pass, but cannot undo a breach already shown."""
        self._compare(requirement, value, "<=", limit, gaps)

    def at_least(self, requirement: Requirement, value: Value, limit: Value, gaps: Unknown | None = None) -> None:
        self._compare(requirement, value, ">=", limit, gaps)

    def each(
        self,
        requirement: Requirement,
        relation: Relation,
        pairs: Mapping[str, tuple[Value, Value]],
        gaps: Unknown | None = None,
    ) -> None:
        """One check over many named (value, limit) pairs. It shows the worst and names all that breach."""
        gaps = unknown_among(gaps, *(value for pair in pairs.values() for value in pair))
        decided = {name: (known(a), known(b)) for name, (a, b) in pairs.items() if not unknown_among(a, b)}
        if not decided:
            return self.not_made(requirement, gaps) if gaps else self.state(requirement, "not_applicable")

        def severity(name: str) -> tuple[bool, float]:
            value, limit = decided[name]
            utilisation = _utilisation(value.number, relation, limit.number)
            return not _within(value, relation, limit), math.inf if utilisation is None else utilisation

        breaching = [name for name in decided if severity(name)[0]]
        value, limit = decided[max(decided, key=severity)]
        detail = concerning(breaching) if len(breaching) < max(len(pairs), 2) else _("This concerns all of them.")
        return self._compare(requirement, value, relation, limit, gaps, detail)

    def holds(self, requirement: Requirement, holds: bool, detail: Text | None = None) -> None:
        """A check with no figure to compare."""
        if holds:
            self.state(requirement, "pass")
        else:
            self.state(requirement, requirement.severity, _message(requirement.breach, detail))

    def not_made(self, requirement: Requirement, unknown: Unknown) -> None:
        status = requirement.severity if unknown.fatal else "needs_input"
        lacking = _("Not checked: the plan lacks data.") if unknown.fields and not unknown.fatal else None
        self.state(requirement, status, _message(lacking, *unknown.reasons), missing=list(unknown.fields))

    def state(self, requirement: Requirement, status: Status, message: Text | None = None, **figures: Any) -> None:
        self.checks.append(
            Check(
                id=requirement.id,
                clause=requirement.clause,
                title=requirement.title,
                status=status,
                message=message,
                readings=self.ledger.cite(requirement.readings),
                **self.place,
                **figures,
            )
        )

    def _compare(
        self,
        requirement: Requirement,
        value: Value,
        relation: Relation,
        limit: Value,
        gaps: Unknown | None,
        detail: Text | None = None,
    ) -> None:
        gaps = unknown_among(value, limit, gaps)
        comparable = isinstance(value, Known) and isinstance(limit, Known)
        breached = comparable and not _within(known(value), relation, known(limit))
        if gaps and (gaps.fatal or not breached):
            return self.not_made(requirement, gaps)
        value, limit = known(value), known(limit)
        return self.state(
            requirement,
            requirement.severity if breached else "pass",
            _message(requirement.breach, detail) if breached else None,
            value=value.number,
            relation=relation,
            limit=limit.number,
            unit=value.unit,
            utilisation=_utilisation(value.number, relation, limit.number) if requirement.is_capacity else None,
            missing=list(gaps.fields) if gaps else [],
            value_step=self.ledger.enter(value),
            limit_step=self.ledger.enter(limit),
        )


def series(symbol: str, unit: str, title: Text, values: Iterable[float]) -> Series:
    return Series(symbol=symbol, title=title, unit=unit, values=[round(float(value), 6) + 0.0 for value in values])


def concerning(names: Iterable[str]) -> Text:
    return _("This concerns {names}.").format(names=listed(names))


def _within(value: Known, relation: Relation, limit: Known) -> bool:
    excess = value.number - limit.number if relation == "<=" else limit.number - value.number
    return excess <= ROUNDING * max(1.0, abs(limit.number))


def _utilisation(value: float, relation: Relation, limit: float) -> float | None:
    """Demand over capacity, where that ratio means something."""
    demand, capacity = (value, limit) if relation == "<=" else (limit, value)
    return demand / capacity if capacity > ROUNDING and demand >= 0 and limit != 0 else None


def _message(*parts: Text | None) -> Text | None:
    given = [part for part in parts if part]
    return sentences(given) if given else None
