"""A transport on a semi-submersible ship."""

from collections.abc import Iterator
from typing import Literal

from rules_core.plan.base import BasePlan
from rules_core.plan.faults import Fault
from rules_core.plan.fields import required
from rules_core.plan.hull_loading import FileSource
from rules_core.text import _


class SemiSubmersiblePlan(BasePlan):
    """A transport on a semi-submersible ship."""

    kind: Literal["semi_submersible_transport"] = required(_("Kind"))


def inconsistencies(plan: SemiSubmersiblePlan, files: FileSource | None) -> Iterator[Fault]:
    yield from ()
