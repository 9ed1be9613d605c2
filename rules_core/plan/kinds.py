"""The kinds of plan: each one's schema, and the search for faults that lie between its fields."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

from rules_core.plan import consistency
from rules_core.plan.faults import Fault
from rules_core.plan.hull_loading import FileSource
from rules_core.plan.schema import Plan

AnyPlan = Plan


@dataclass(frozen=True)
class Kind:
    schema: type[AnyPlan]
    inconsistencies: Callable[[Any, FileSource | None], Iterable[Fault]]


KINDS = {
    "inland_heavy_cargo": Kind(Plan, consistency.inconsistencies),
}
