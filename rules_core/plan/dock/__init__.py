"""An inland floating dock and the ships that it lifts."""

from collections.abc import Iterator
from typing import Literal

from rules_core.plan.base import BasePlan
from rules_core.plan.faults import Fault
from rules_core.plan.fields import required
from rules_core.plan.hull_loading import FileSource
from rules_core.text import _


class DockPlan(BasePlan):
    """An inland floating dock and the ships that it lifts."""

    kind: Literal["floating_dock"] = required(_("Kind"))


def inconsistencies(plan: DockPlan, files: FileSource | None) -> Iterator[Fault]:
    yield from ()
