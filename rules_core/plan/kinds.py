"""The kinds of plan: each one's schema, and the search for faults that lie between its fields."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

from rules_core.plan import consistency, dock, semi_submersible
from rules_core.plan.faults import Fault
from rules_core.plan.hull_loading import FileSource
from rules_core.plan.schema import Plan

AnyPlan = Plan | semi_submersible.SemiSubmersiblePlan | dock.DockPlan


@dataclass(frozen=True)
class Kind:
    schema: type[AnyPlan]
    inconsistencies: Callable[[Any, FileSource | None], Iterable[Fault]]


KINDS = {
    "inland_heavy_cargo": Kind(Plan, consistency.inconsistencies),
    "floating_dock": Kind(dock.DockPlan, dock.inconsistencies),
    "semi_submersible_transport": Kind(semi_submersible.SemiSubmersiblePlan, semi_submersible.inconsistencies),
}
