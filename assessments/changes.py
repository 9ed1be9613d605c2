"""How two plan files differ."""

from collections.abc import Iterator
from typing import Any

ABSENT = object()


def changed_fields(before: Any, after: Any, field: str = "") -> Iterator[dict[str, Any]]:
    """Each has `field`, and `before` and `after` unless it is absent there: a null may mean something of its own.

    Items with names are paired by them. A path is that in the later plan, or in the earlier for an item that has gone.
    """
    if isinstance(before, dict) and isinstance(after, dict):
        for key in before | after:
            yield from changed_fields(
                before.get(key, ABSENT), after.get(key, ABSENT), f"{field}.{key}" if field else key
            )
    elif (earlier := _items(before)) and (later := _items(after)):
        for name, (index, item) in later.items():
            yield from changed_fields(earlier.pop(name, (index, ABSENT))[1], item, f"{field}[{index}]")
        yield from ({"field": f"{field}[{index}]", "before": item} for index, item in earlier.values())
    elif before != after:
        sides = {"before": before, "after": after}
        yield {"field": field} | {side: value for side, value in sides.items() if value is not ABSENT}


def _items(content: object) -> dict[object, tuple[int, Any]]:
    """The objects of a list with their places, by name where each has its own."""
    if not (isinstance(content, list) and all(isinstance(item, dict) for item in content)):
        return {}
    names = [item.get("name") for item in content]
    keys = names if all(names) and len(set(names)) == len(names) else range(len(content))
    return dict(zip(keys, enumerate(content), strict=True))
