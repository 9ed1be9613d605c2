"""Changed copies of a plan. They keep its loaded hull, which reading the plan anew would need its files for."""

from typing import Any, TypeVar

from rules_core.plan import Plan
from rules_core.plan.cargo import Cargo
from rules_core.plan.fields import Part
from rules_core.plan.schema import Condition

AnyPart = TypeVar("AnyPart", bound=Part)


def revised(part: AnyPart, **fields: Any) -> AnyPart:
    """The fields are not validated. Parts among them learn their paths."""
    copy = part.model_copy(update=fields)
    for path, child in copy.children():
        if path.partition("[")[0] in fields:
            child.locate(copy.path(path))
    return copy


def without(part: AnyPart, *fields: str) -> AnyPart:
    """The fields, whose default must be None, are as if they had never been given."""
    copy = part.model_copy(update=dict.fromkeys(fields))
    copy.model_fields_set.difference_update(fields)
    return copy


def with_item(plan: Plan, item: Cargo) -> Plan:
    return revised(plan, cargo=[item if each.name == item.name else each for each in plan.cargo])


def with_condition(plan: Plan, condition: Condition) -> Plan:
    return revised(plan, conditions=[condition if each.name == condition.name else each for each in plan.conditions])


def moved(item: Cargo, along: float, across: float) -> Cargo:
    """With all that is fixed to it, and with its support. Lashings lose their deck points' meaning, and are dropped."""
    if not along and not across:
        return item
    data = item.model_dump(mode="json", exclude_unset=True, exclude={"lashings"})
    support = data.get("support") or {}
    for shift, axis, index in (along, "x", 0), (across, "y", 1):
        lists = (data, f"{axis}_m"), (data, f"bearing_{axis}_m"), (support, f"{axis}_m")
        for holder, field in (*lists, (support, f"tipping_line_{axis}_m")):
            if holder.get(field):
                holder[field] = [round(at + shift, 6) for at in holder[field]]
        for point in filter(None, [data.get("cog_m"), *(lug.get("point_m") for lug in data.get("lugs", []))]):
            point[index] = round(point[index] + shift, 6)
        for point in (point for point in support.get("points", []) if point.get(f"{axis}_m") is not None):
            point[f"{axis}_m"] = round(point[f"{axis}_m"] + shift, 6)
    copy = Cargo.model_validate(data)
    copy.locate(item.path())
    return copy
