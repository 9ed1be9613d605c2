"""A formula is written once, and yields its value, its working and its clause."""

import inspect
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TypeAlias

from rules_core.text import Text, _, listed
from rules_core.working.terms import Num, Term, as_term
from rules_core.working.values import Choice, Known, Reading, Unknown, Value, unknown_among

Argument: TypeAlias = Value | Choice | Sequence[Value]
_LISTS = (list, tuple)


@dataclass(frozen=True)
class Formula:
    """Call it with traced values for a traced value. `plain` is the bare function, for floats and arrays."""

    plain: Callable[..., Num]
    clause: str | None
    symbol: str
    unit: str
    title: Text
    readings: tuple[Reading, ...]

    @cached_property
    def _parameters(self) -> list[str]:
        return list(inspect.signature(self.plain).parameters)

    def __call__(self, *positional: Argument, **named: Argument) -> Value:
        arguments = dict(zip(self._parameters[: len(positional)], positional, strict=True), **named)
        flat = [item for given in arguments.values() for item in (given if isinstance(given, _LISTS) else [given])]
        if unknown := unknown_among(*flat):
            return unknown
        try:
            term = as_term(self.plain(**{symbol: _operand(symbol, given) for symbol, given in arguments.items()}))
        except (ArithmeticError, ValueError):
            return self._undefined()
        if not math.isfinite(term.number):
            return self._undefined()
        choices = [item.label for item in flat if isinstance(item, Choice)]
        return Known(
            term.number + 0.0,  # Adding zero turns -0.0 into 0.0.
            self.symbol,
            self.unit,
            self.title,
            self.clause,
            expression=term.expression,
            inputs=tuple(dict.fromkeys(item for item in flat if isinstance(item, Known))),
            note=listed(choices) if choices else None,
            readings=self.readings,
        )

    def _undefined(self) -> Unknown:
        reason = _("{title}: its formula has no value for these inputs.").format(title=self.title)
        return Unknown(reasons=(reason,), fatal=True)


def _operand(symbol: str, given: object) -> Term | str | list[object]:
    match given:
        case Known():
            return Term(given.number, ("value", symbol, given))
        case Choice():
            return given.key
        case list() | tuple():
            return [_operand(symbol, item) for item in given]
    raise TypeError(f"{symbol} = {given!r} has no source. Pass a Known, or call the formula's `plain`.")


def formula(
    clause: str | None, symbol: str, unit: str, title: Text, *readings: Reading
) -> Callable[[Callable[..., Num]], Formula]:
    """Declare a formula. Its parameters' names are the symbols printed; plain mechanics has no clause."""
    return lambda function: Formula(function, clause, symbol, unit, title, readings)
