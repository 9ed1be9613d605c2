"""A plan and its result, as the chapters read them in one language."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Generic

from django.utils.html import format_html, format_html_join
from typing_extensions import TypeVar

from reports.blocks import Cell, Column
from reports.figures import exact, figure, rounded, unit_sign
from reports.typeset import symbol
from reports.words import TERMS, _
from rules_core.plan import Plan
from rules_core.plan.base import BasePlan
from rules_core.plan.fields import Part, unit_of
from rules_core.structure.fe.fields import Study, unpack
from rules_core.text import Text, listed
from rules_core.working.result import Curve, Result

NOTHING = "–"

Kind = TypeVar("Kind", bound=BasePlan, default=Plan)


@dataclass(frozen=True)
class Report(Generic[Kind]):
    plan: Kind
    result: Result
    language: str

    def say(self, text: Text) -> str:
        return text[self.language]

    @cached_property
    def _steps(self) -> dict[tuple[str, str | None, str | None, str | None], int]:
        return {quantity.key: quantity.step for quantity in self.result.quantities}

    @cached_property
    def studies(self) -> list[Study]:
        """The finite-element models. A result that was read without its fields has none."""
        return unpack(self.result.fields) if self.result.fields else []

    def step(
        self, id: str, condition: str | None = None, subject: str | None = None, case: str | None = None
    ) -> int | None:
        """A quantity's step, or None if it could not be calculated."""
        return self._steps.get((id, condition, subject, case))

    def curve(
        self, id: str, condition: str | None = None, subject: str | None = None, case: str | None = None
    ) -> Curve | None:
        return next((curve for curve in self.result.curves if curve.key == (id, condition, subject, case)), None)

    @cached_property
    def conditions(self) -> list[str]:
        """The plan's conditions, each followed by those stages of its cargo's transfer that were assessed."""
        return list(dict.fromkeys(check.condition for check in self.result.checks if check.condition))

    def steps(self, ids: Iterable[str], condition: str | None = None, subject: str | None = None) -> list[int]:
        return present(self.step(id, condition, subject) for id in ids)

    def number(self, id: str, condition: str | None = None, subject: str | None = None) -> float | None:
        step = self.step(id, condition, subject)
        return None if step is None else self.result.steps[step].value

    def cell(self, index: int | None, in_degrees: bool = False) -> Cell:
        if index is None:
            return Cell(NOTHING, is_number=True)
        step = self.result.steps[index]
        digits = rounded(math.degrees(step.value), "deg") if in_degrees else rounded(step.value, step.unit)
        return Cell(figure(step) if step.unit == "-" else digits, index, is_number=True)

    def column(self, heading: Text | str, unit: str = "-", width: float = 1) -> Column:
        """A column of numbers, headed by words or by a symbol."""
        return Column(self.say(heading) if isinstance(heading, Text) else symbol(heading), unit_sign(unit), width)

    def text_column(self, heading: Text, width: float = 2) -> Column:
        return Column(self.say(heading), width=width, is_number=False)

    def titled(self, index: int) -> str:
        step = self.result.steps[index]
        return format_html("{} {}", self.say(step.title), symbol(step.symbol))

    def unit(self, index: int) -> str:
        return unit_sign(self.result.steps[index].unit)

    def legend(self, symbols: Iterable[tuple[str, Text]]) -> str:
        return format_html_join(" · ", "{} {}", ((symbol(name), self.say(title)) for name, title in symbols))

    def given(self, part: Part, field: str) -> str:
        """A field's content as it was entered, without its unit."""
        content = getattr(part, field)
        match content:
            case None:
                return NOTHING
            case bool():
                return self.say(_("Yes") if content else _("No"))
            case str():
                return (
                    self.say(TERMS[content]) if content in TERMS and field not in ("name", "cargo", "file") else content
                )
            case tuple() if len(content) == 2:
                return " … ".join(map(exact, content))
            case tuple() | list():
                return ", ".join(map(exact, content)) or NOTHING
        return exact(content)

    def fact(self, part: Part, field: str) -> tuple[str, str]:
        content = self.given(part, field)
        unit = "" if content == NOTHING else unit_sign(unit_of(field))
        return self.say(part.title_of(field)), f"{content} {unit}".strip()

    def names(self, names: Iterable[str]) -> str:
        return self.say(listed(names)) or NOTHING


def present(steps: Iterable[int | None]) -> list[int]:
    return [step for step in steps if step is not None]
