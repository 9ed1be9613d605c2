"""Whether a form can show some data. A wrong value can be shown with its fault; an unknown field has no place."""

import math
from typing import Any

from frontend.editor.forms import Node


def fits(node: Node, data: Any) -> bool:
    if data is None:
        return True
    match node["type"]:
        case "group" | "columns":
            return _fits_fields(node["fields"], data)
        case "union":
            tag = data.get(node["tag"]) if isinstance(data, dict) else None
            return isinstance(tag, str) and tag in node["variants"] and fits(node["variants"][tag], data)
        case "map":
            return _is_object(data) and all(fits(node["item"], value) for value in data.values())
        case "tuple":
            return _fits_items(node["item"], data) and len(data) == len(node["parts"])
        case "list":
            return _fits_items(node["item"], data) and not (None in data and "fields" in node["item"])
        case "series" | "choices":
            return _fits_items(node["item"], data)
        case "text" | "paragraphs":
            return isinstance(data, str)
    return isinstance(data, str | int) or (isinstance(data, float) and math.isfinite(data))


def _is_object(data: Any) -> bool:
    """One that was read from a file may have had a field twice, of which a form would show only the last."""
    return isinstance(data, dict) and not getattr(data, "repeated", None)


def _fits_fields(fields: list[Node], data: Any) -> bool:
    known = {field["key"]: field for field in fields}
    return _is_object(data) and all(key in known and fits(known[key], value) for key, value in data.items())


def _fits_items(item: Node, data: Any) -> bool:
    return isinstance(data, list) and all(fits(item, each) for each in data)
