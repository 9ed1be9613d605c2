"""Numbers that know where they came from, or why they could not be had."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Self, TypeAlias

from rules_core.text import Text

# A constant, or an operator followed by its operands. The leaf ("value", symbol, Value) is a formula's argument.
Expression: TypeAlias = "float | tuple[str | Value | Expression, ...]"


@dataclass(frozen=True, slots=True)
class Reading:
    """How an ambiguous clause is read. It is printed beside every result that depends on it."""

    id: str
    clause: str
    text: Text


@dataclass(frozen=True, slots=True)
class Choice:
    """A formula's argument that selects a table row or a coefficient, such as the navigation zone."""

    key: str
    label: Text


@dataclass(frozen=True, slots=True, eq=False)
class Known:
    """A number with its source: a plan's field, a formula, or a method described in the note."""

    number: float
    symbol: str
    unit: str
    title: Text
    clause: str | None = None
    field: str | None = None
    expression: "Expression | None" = None
    inputs: "tuple[Known, ...]" = ()
    note: Text | None = None
    readings: tuple[Reading, ...] = ()

    def noted(self, note: Text) -> Self:
        return replace(self, note=note)

    def named(self, symbol: str, title: Text) -> Self:
        return replace(self, symbol=symbol, title=title)

    def read_as(self, reading: Reading) -> Self:
        return replace(self, readings=(*self.readings, reading))


@dataclass(frozen=True, slots=True)
class Unknown:
    """Stands in for what cannot be calculated. It has no number, so nothing can pass on it by accident.

    `fatal` means that no further data would help: the plan as given is unsafe, and checks on it fail.
    """

    fields: tuple[str, ...] = ()
    reasons: tuple[Text, ...] = ()
    fatal: bool = False

    def noted(self, note: Text) -> Self:
        return self

    def named(self, symbol: str, title: Text) -> Self:
        return self

    def read_as(self, reading: Reading) -> Self:
        return self


Value: TypeAlias = Known | Unknown


def unknown_among(*things: object) -> Unknown | None:
    """All that is unknown among the things, merged; None if everything is known."""
    unknowns = [thing for thing in things if isinstance(thing, Unknown)]
    if not unknowns:
        return None
    return Unknown(
        fields=tuple(dict.fromkeys(field for unknown in unknowns for field in unknown.fields)),
        reasons=tuple(dict.fromkeys(reason for unknown in unknowns for reason in unknown.reasons)),
        fatal=any(unknown.fatal for unknown in unknowns),
    )


def derived(number: float, symbol: str, unit: str, title: Text, method: Text, *inputs: Value) -> Known:
    """The outcome of a method that is no formula, such as an integration over the hull."""
    return Known(float(number) + 0.0, symbol, unit, title, inputs=tuple(map(known, inputs)), note=method)


def numbers(values: Iterable[Value]) -> list[float]:
    """The numbers of values that the caller has already found to be known."""
    return [known(value).number for value in values]


def known(value: Value) -> Known:
    if isinstance(value, Unknown):
        raise LookupError(f"An unknown value was used as a number: {value}")
    return value


def largest(values: Iterable[Value]) -> Value:
    """The value that governs, with its own working. If one is unknown, so is the largest."""
    candidates = list(values)
    return unknown_among(*candidates) or max(map(known, candidates), key=lambda value: value.number)


def smallest(values: Iterable[Value]) -> Value:
    candidates = list(values)
    return unknown_among(*candidates) or min(map(known, candidates), key=lambda value: value.number)
