"""Flattens traced values into the numbered steps of a result."""

from collections.abc import Hashable, Iterable
from typing import Any

from rules_core.working.result import Step
from rules_core.working.values import Known, Reading


class Ledger:
    """Each distinct number is entered once, after all that it uses."""

    def __init__(self) -> None:
        self.steps: list[Step] = []
        self.readings: dict[str, Reading] = {}
        self._by_identity: dict[Known, int] = {}
        self._by_content: dict[Hashable, int] = {}

    def enter(self, value: Known) -> int:
        if value not in self._by_identity:
            inputs = tuple(dict.fromkeys(self.enter(source) for source in value.inputs))
            content = (value.symbol, value.title, value.number, value.clause, value.field, value.note, inputs)
            if content not in self._by_content:
                self._by_content[content] = len(self.steps)
                self.steps.append(self._step(value, inputs))
            self._by_identity[value] = self._by_content[content]
        return self._by_identity[value]

    def cite(self, readings: Iterable[Reading]) -> list[str]:
        return [self.readings.setdefault(reading.id, reading).id for reading in readings]

    def _step(self, value: Known, inputs: tuple[int, ...]) -> Step:
        return Step(
            symbol=value.symbol,
            title=value.title,
            value=value.number,
            unit=value.unit,
            clause=value.clause,
            field=value.field,
            expression=self._flattened(value.expression),
            inputs=list(inputs),
            note=value.note,
            readings=self.cite(value.readings),
        )

    def _flattened(self, expression: object) -> Any:
        if not isinstance(expression, tuple):
            return expression
        if expression[0] == "value":
            return ["value", expression[1], self._by_identity[expression[2]]]
        return [expression[0], *map(self._flattened, expression[1:])]
