"""Faults in what a plan tells the design assistant."""

from collections.abc import Iterator

from rules_core.plan.design import DesignOptions, Lock
from rules_core.plan.faults import Fault, fault, with_suggestion
from rules_core.plan.schema import Plan
from rules_core.text import _

NARROWED_BY = {
    "stowage": ("cargo",),
    "piers": ("cargo",),
    "lashings": ("cargo", "lashing"),
    "ballast": ("condition", "tank"),
}


def lock_faults(plan: Plan, options: DesignOptions) -> Iterator[Fault]:
    """A lock that matches nothing would leave unlocked what its author meant to keep."""
    for lock in options.locks:
        for field, names in _names(plan, lock).items():
            if (name := getattr(lock, field)) is None:
                continue
            if field not in NARROWED_BY[lock.part]:
                message = _('A lock on "{part}" does not take this. Leave it out.').format(part=lock.part)
                yield fault(lock.path(field), name, message)
            elif name not in names:
                message = with_suggestion(_("The plan has nothing of this name to lock."), name, names)
                yield fault(lock.path(field), name, message)


def _names(plan: Plan, lock: Lock) -> dict[str, list[str]]:
    items = [item for item in plan.cargo if lock.cargo in (None, item.name)] or plan.cargo
    return {
        "cargo": [item.name for item in plan.cargo],
        "lashing": [lashing.name for item in items for lashing in item.lashings or []],
        "condition": [condition.name for condition in plan.conditions],
        "tank": [tank.name for tank in plan.vessel.tanks],
    }
