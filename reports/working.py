"""A step, written out: its formula, the same with numbers in it, its value, its clause and its readings."""

import math
import re
from dataclasses import dataclass

from django.utils.safestring import SafeString

from reports.blocks import Working
from reports.figures import figure, rounded, with_unit
from reports.typeset import in_numbers, in_symbols, prose, symbol
from rules_core.working.result import Result


@dataclass(frozen=True)
class ReadingNote:
    label: str
    clause: str
    text: str


@dataclass(frozen=True)
class Line:
    index: int
    title: str
    note: str
    clause: str
    field: str
    symbol: SafeString
    formula: SafeString | None
    numbers: SafeString | None
    value: str
    readings: list[ReadingNote]

    @property
    def is_long(self) -> bool:
        """Too long for its symbols and its numbers to share a line."""
        return len(re.sub("<[^>]*>|nbsp;", "", f"{self.formula}{self.numbers}")) > 125


def reading_notes(result: Result, language: str) -> dict[str, ReadingNote]:
    return {
        reading.id: ReadingNote(f"R{number}", reading.clause, prose(reading.text[language]))
        for number, reading in enumerate(result.readings, start=1)
    }


def line(result: Result, index: int, language: str) -> Line:
    steps = result.steps
    step, notes = steps[index], reading_notes(result, language)
    is_formula = isinstance(step.expression, list)
    numbers = in_numbers(step, steps, language) if is_formula else None
    value = with_unit(figure(step), step.unit)
    return Line(
        index,
        step.title[language],
        prose(step.note[language]) if step.note else "",
        step.clause or "",
        step.field or "",
        symbol(step.symbol),
        in_symbols(step, steps, language) if is_formula else None,
        None if numbers == figure(step) else numbers,
        f"{value} ({rounded(math.degrees(step.value), 'deg')}°)" if step.unit == "rad" else value,
        [notes[reading] for reading in step.readings],
    )


@dataclass(frozen=True)
class PrintedLine:
    """`first_use` is the number of the line that gave this formula in symbols, if an earlier one did."""

    line: Line
    number: int
    first_use: int | None
    new_readings: list[ReadingNote]


@dataclass(frozen=True)
class PrintedWorking:
    template = "reports/printed_working.html"

    caption: str
    lines: list[PrintedLine]


class Printer:
    """Writes out the book's workings in order, so that each step, formula and reading is spelled out once."""

    def __init__(self, result: Result, language: str) -> None:
        self.result, self.language = result, language
        self._done: set[int] = set()
        self._formulas: dict[tuple[str, str], int] = {}
        self.readings: set[ReadingNote] = set()
        self._count = 0

    def print(self, working: Working) -> PrintedWorking:
        self._done |= set(working.tabulated) - set(working.steps)
        indices = [index for root in working.steps for index in self._unfolded(root)]
        return PrintedWorking(
            working.caption, [self._printed(line(self.result, index, self.language)) for index in indices]
        )

    def _unfolded(self, index: int) -> list[int]:
        step = self.result.steps[index]
        if index in self._done or step.field:  # The chapter of inputs has the plan's own numbers.
            return []
        self._done.add(index)
        return [*(earlier for source in step.inputs for earlier in self._unfolded(source)), index]

    def _printed(self, line: Line) -> PrintedLine:
        self._count += 1
        first_use = self._formulas.setdefault((line.symbol, line.formula or ""), self._count)
        is_repeat = line.numbers and first_use != self._count
        new_readings = [reading for reading in line.readings if reading not in self.readings]
        self.readings.update(new_readings)
        return PrintedLine(line, self._count, first_use if is_repeat else None, new_readings)
