"""The result file. Pages and reports show it and never calculate."""

import math
from collections import Counter
from typing import Any, Literal

from pydantic import BaseModel, ConfigDict, Field
from pydantic.json_schema import SkipJsonSchema

from rules_core.text import Text
from rules_core.working.values import Reading

Status = Literal["pass", "fail", "advisory", "needs_input", "not_applicable"]
Verdict = Literal["pass", "fail", "incomplete"]

URGENCY: tuple[Status, ...] = ("fail", "advisory", "needs_input", "pass", "not_applicable")


class Record(BaseModel):
    model_config = ConfigDict(frozen=True, allow_inf_nan=False, defer_build=True)


class Step(Record):
    """One number of the working: an input, a formula's value, or the outcome of the method in its note."""

    symbol: str
    title: Text
    value: float
    unit: str
    clause: str | None = None
    field: str | None = Field(None, description="The plan's field, if the number is an input.")
    expression: Any = Field(None, description='[operator, operand, …]. An argument is ["value", symbol, step].')
    inputs: list[int] = Field([], description="The earlier steps that this one uses.")
    note: Text | None = None
    readings: list[str] = []


class Row(Record):
    """`id`, `condition`, `subject` and `case` together name one row."""

    id: str
    condition: str | None = None
    subject: str | None = None
    case: str | None = None

    @property
    def key(self) -> tuple[str, str | None, str | None, str | None]:
        return self.id, self.condition, self.subject, self.case


class Quantity(Row):
    value: float
    unit: str
    step: int = Field(description="Its working, as an index into `steps`.")


class Check(Row):
    clause: str
    status: Status
    title: Text
    message: Text | None = None
    value: float | None = None
    relation: Literal["<=", ">="] | None = None
    limit: float | None = None
    unit: str | None = None
    utilisation: float | None = Field(None, description="Demand over capacity: above 1 the limit is passed.")
    missing: list[str] = Field([], description="The plan's fields that the check lacks.")
    attachment: str | None = Field(None, description="The attached outside calculation that a reviewer may accept.")
    value_step: int | None = None
    limit_step: int | None = None
    readings: list[str] = []

    @property
    def closeness(self) -> float:
        """Orders the instances of one check: the greater, the nearer to its limit or the further past it."""
        if self.value is None or self.limit is None:
            return math.inf
        if self.utilisation is not None:
            return self.utilisation
        excess = self.value - self.limit if self.relation == "<=" else self.limit - self.value
        return excess if excess <= 0 else 1e9 + excess


class Series(Record):
    symbol: str
    title: Text
    unit: str
    values: list[float]


class Curve(Row):
    """Values tabulated against `x`, for a plot or a table."""

    x: Series
    ys: list[Series]


class Outlines(Record):
    """The hull's silhouettes, as polygons for drawings."""

    profile: list[tuple[float, float]]
    deck: list[tuple[float, float]]
    section: list[tuple[float, float]]


class Result(Record):
    format: Literal[1] = 1
    kind: str = Field(description="The plan's kind.")
    verdict: Verdict
    product_version: str
    editions: list[str] = Field(description="The rule texts applied.")
    checks: list[Check]
    quantities: list[Quantity]
    curves: list[Curve] = []
    readings: list[Reading]
    outlines: Outlines | None = None
    steps: list[Step]
    # The finite-element models with their loads and stresses, as `structure.fe.fields.pack` writes them.
    fields: SkipJsonSchema[bytes | None] = Field(None, exclude=True, repr=False)

    @property
    def is_draft(self) -> bool:
        """Whether a text that is not in force was applied. Such a result serves comparison only."""
        return any("draft" in edition.casefold() for edition in self.editions)

    def governing_first(self) -> list[Check]:
        """The checks, most urgent status first, and the highest utilisation first within each."""
        return sorted(self.checks, key=lambda check: (URGENCY.index(check.status), -(check.utilisation or 0)))

    def status_counts(self) -> dict[Status, int]:
        counts = Counter(check.status for check in self.checks)
        return {status: counts[status] for status in URGENCY}


def verdict_of(checks: list[Check]) -> Verdict:
    statuses = {check.status for check in checks}
    if "fail" in statuses:
        return "fail"
    if "needs_input" in statuses or statuses <= {"not_applicable"}:
        return "incomplete"
    return "pass"


def joined(*names: str | int) -> str:
    """A subject made of several names. A backslash escapes `/` and itself inside a name."""
    return "/".join(str(name).replace("\\", "\\\\").replace("/", "\\/") for name in names)


def split(subject: str) -> list[str]:
    """The names in a subject that `joined` made."""
    names = [""]
    characters = iter(subject)
    for character in characters:
        if character == "/":
            names.append("")
        else:
            names[-1] += next(characters, "") if character == "\\" else character
    return names
