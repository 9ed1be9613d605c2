"""Refuses data that is larger than any real plan, before work is spent on it."""

from collections.abc import Iterable, Iterator
from itertools import islice

from rules_core.limits import (
    DEEPEST_NESTING,
    LONGEST_LIST,
    MOST_ENTRIES,
    MOST_FAULTS,
    MOST_LOADINGS,
    MOST_OBJECTS,
    MOST_VALUES,
)
from rules_core.plan.faults import Fault, PlanError, printable, refusal
from rules_core.text import _

TOO_DEEP = _("The file is nested far more deeply than any plan.")
TOO_MUCH = _("The file holds more than {values:,} values or {objects:,} objects, far more than any plan.").format(
    values=MOST_VALUES, objects=MOST_OBJECTS
)


def check_text(text: str) -> None:
    """Counts by the punctuation, since parsing is what takes the memory."""
    values, objects, quotes = (sum(map(text.count, signs)) for signs in (",[", "{", '"“”＂'))
    if values > MOST_VALUES or objects > MOST_OBJECTS or quotes > 2 * MOST_VALUES:
        raise refusal(TOO_MUCH)


def check_lists(data: object) -> None:
    """For a plan or any part of one, valid or not. Raises PlanError."""
    if faults := at_most(_long_lists(data, "", 0)):
        raise PlanError(faults)


def check_work(plan: object) -> None:
    """Lists that are each within their limit may still multiply to too much. Raises PlanError."""
    items = _list(plan, "cargo")
    parts = sum(len(_list(item, "lashings")) + len(_list(_field(item, "support"), "points")) for item in items)
    parts += len(items) + len(_list(plan, "container_rows")) + len(_list(plan, "vehicles"))
    conditions = len(_list(plan, "conditions")) + sum(len(_list(each, "steps")) for each in _list(plan, "operations"))
    if conditions * parts > MOST_LOADINGS:
        message = _(
            "{conditions} conditions times {parts} cargo items, lashings and support points is more than {most:,}. "
            "Split the plan."
        )
        raise PlanError(
            [Fault("conditions", None, message.format(conditions=conditions, parts=parts, most=MOST_LOADINGS))]
        )


def at_most(faults: Iterable[Fault]) -> list[Fault]:
    """Stops looking once there are more than anyone would read."""
    found = list(islice(faults, MOST_FAULTS + 1))
    more = _("There are more faults than these {most:,}. Correct them, and send the plan again.")
    return [*found[:MOST_FAULTS], Fault("", None, more.format(most=MOST_FAULTS))] if len(found) > MOST_FAULTS else found


def _long_lists(data: object, path: str, depth: int) -> Iterator[Fault]:
    if depth > DEEPEST_NESTING:
        raise refusal(TOO_DEEP)
    if isinstance(data, list):
        for index, item in enumerate(data):
            if isinstance(item, list | dict):
                yield from _long_lists(item, f"{path}[{index}]", depth + 1)
    elif isinstance(data, dict):
        for key, content in data.items():
            if not isinstance(content, list | dict):
                continue
            field = f"{path}.{str(key)[:200]}".removeprefix(".")
            if len(content) > (most := MOST_ENTRIES.get(key, LONGEST_LIST)):
                message = _("This has {count:,} entries, and takes at most {most:,}. Combine some, or split the plan.")
                yield Fault(printable(field), None, message.format(count=len(content), most=most))
            else:
                yield from _long_lists(content, field, depth + 1)


def _field(data: object, name: str) -> object:
    return data.get(name) if isinstance(data, dict) else None


def _list(data: object, name: str) -> list[object]:
    return found if isinstance(found := _field(data, name), list) else []
