"""Says pydantic's errors in the user's terms, and salvages the rest of a faulty plan for further checks."""

import json
from collections.abc import Iterator
from dataclasses import replace
from typing import Any, TypeVar, get_args

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from rules_core.limits import MOST_FAULTS
from rules_core.plan.faults import Fault, fault, printable, with_suggestion
from rules_core.plan.fields import Named, Part, parts_in
from rules_core.text import Text, _

Location = tuple[str | int, ...]
Root = TypeVar("Root", bound=Part)

NOT_A_NUMBER = _("This is not a number. Write digits with a decimal point, without quotation marks or a unit.")
NOT_AN_OBJECT = _("This must be an object, in curly brackets.")
NOT_A_LIST = _("This must be a list, in square brackets.")
NOT_PRINTABLE = _("This holds a control character or a broken one. Remove it.")
CAUSES = {
    "float_type": NOT_A_NUMBER,
    "finite_number": _("This is not a finite number."),
    "greater_than": _("This must be greater than {gt:g}."),
    "greater_than_equal": _("This must be at least {ge:g}."),
    "less_than_equal": _("This must be at most {le:.10g}. Check its unit."),
    "string_type": _("This must be text, in quotation marks."),
    "string_too_long": _("This is longer than {max_length} characters."),
    "string_unicode": NOT_PRINTABLE,
    "unprintable": NOT_PRINTABLE,
    "string_pattern_mismatch": _("A SHA-256 is 64 hexadecimal digits."),
    "blank": _("A name cannot be blank."),
    "bool_type": _("This must be true or false, without quotation marks."),
    "literal_error": _("This must be one of: {expected}."),
    "union_tag_invalid": _("This must be one of: {expected_tags}."),
    "model_type": NOT_AN_OBJECT,
    "model_attributes_type": NOT_AN_OBJECT,
    "dict_type": NOT_AN_OBJECT,
    "list_type": NOT_A_LIST,
    "tuple_type": NOT_A_LIST,
    "too_short": _("This needs at least {min_length} entries."),
    "too_long": _("This takes at most {max_length} entries."),
    "descending": _("The smaller end must come first."),
    "empty_extent": _("The two ends coincide. An extent needs a length."),
}


def explained(error: ValidationError, root: type[Part]) -> Iterator[Fault]:
    if error.error_count() > 10 * MOST_FAULTS:
        yield from _first_of_many(error, root)
        return
    for detail in error.errors(include_url=False):
        yield _fault(detail, *_resolved(detail["loc"], root))


def _first_of_many(error: ValidationError, root: type[Part]) -> Iterator[Fault]:
    """Without their values. Listing them all, as pydantic would, takes hundreds of megabytes."""
    text, decoder, end = error.json(include_url=False, include_input=False), json.JSONDecoder(), 0
    while text[end] != "]":
        detail, end = decoder.raw_decode(text, end + 1)
        yield replace(_fault(detail | {"input": {"type": None}}, *_resolved(detail["loc"], root)), value=None)


def _fault(detail: ErrorDetails, location: Location, owner: type[Part]) -> Fault:
    field, given, kind = _path(location), detail["input"], detail["type"]
    if kind == "missing" and isinstance(location[-1], int):
        too_few = _("A number is missing: an extent is [from, to] and a point is [x, y, z].")
        return fault(_path(location[:-1]), given, too_few)
    if kind in ("missing", "union_tag_not_found"):
        return Fault(printable(field if kind == "missing" else f"{field}.type"), None, _("This field is required."))
    if kind == "extra_forbidden":
        return fault(field, given, with_suggestion(_("There is no such field."), str(location[-1]), owner.model_fields))
    if kind == "union_tag_invalid":
        field, given = f"{field}.type", given["type"]
    return fault(field, given, _cause(detail, field))


def _cause(detail: ErrorDetails, field: str) -> Text:
    context = {
        name: part.replace(" or ", ", ").replace("'", '"') if isinstance(part, str) else part
        for name, part in detail.get("ctx", {}).items()
    }
    if context.get("ge") == 0:
        return _("This cannot be negative.")
    if ".tank_fill." in field and detail["type"] == "less_than_equal":
        return _("A fill is a share of the tank's volume, from 0 to 1: write 0.95 for 95%.")
    return CAUSES.get(detail["type"], _("This value is not valid here.")).format(**context)


def _path(location: Location) -> str:
    return "".join(f"[{step}]" if isinstance(step, int) else f".{step}" for step in location).removeprefix(".")


def _resolved(location: Location, root: type[Part]) -> tuple[Location, type[Part]]:
    """The location without pydantic's own markers, and the part of the plan in which it ends."""
    steps: list[str | int] = []
    owner, candidates = root, [root]
    for step in location:
        if len(candidates) > 1:  # This step is no field but the tag that picks one of a union.
            candidates = [part for part in candidates if step in get_args(part.model_fields["type"].annotation)]
        elif step != "[key]":
            steps.append(step)
            if isinstance(step, str) and candidates:
                owner = candidates[0]
                declared = owner.model_fields.get(step)
                candidates = list(parts_in(declared.annotation)) if declared else []
    return tuple(steps), owner


def sound_remainder(data: dict[str, Any], error: ValidationError, root: type[Root]) -> Root | None:
    """The plan without its faulty fields, so that contradictions among the others are reported in the same go."""
    remainder = json.loads(json.dumps(data, default=repr, skipkeys=True))
    (kind,) = get_args(root.model_fields["kind"].annotation)
    # Removing a required field makes its owner faulty in turn, so this may take a few rounds.
    for _round in range(5):
        for detail in error.errors():
            _remove(remainder, _resolved(detail["loc"], root)[0], detail["type"] == "missing", root)
        try:
            return root.model_validate(remainder | {"format": 1, "kind": kind})
        except ValidationError as next_error:
            error = next_error
    return None


def _remove(data: Any, location: Location, missing: bool, root: type[Part]) -> None:
    """Take out the smallest piece that holds the fault. List items stay, so that paths keep their indices."""
    if not location:
        return
    holders = [data]
    try:
        for step in location[:-1]:
            holders.append(holders[-1][step])
    except (LookupError, TypeError):
        return  # It went with an earlier fault.
    holder, last = holders[-1], location[-1]
    stand_in = f"({_path(location[:-1])})"
    if isinstance(last, int) and _lists_named_parts(location[:-1], root):
        holder[last] = {"name": f"{stand_in}{last}"}
    elif last == "name" and len(location) > 1 and isinstance(location[-2], int):
        holder[last] = stand_in
    elif isinstance(last, int) or missing:
        _remove(data, location[:-1], False, root)
    elif len(location) > 1 and location[-2] == "tank_fill" and holder.get(last) != 0:
        holder[last] = 0
    else:
        holder.pop(last, None)


def _lists_named_parts(location: Location, root: type[Part]) -> bool:
    parts = [root]
    for step in location:
        if isinstance(step, str):
            fields = [part.model_fields[step] for part in parts if step in part.model_fields]
            parts = [part for field in fields for part in parts_in(field.annotation)]
    return any(issubclass(part, Named) for part in parts)
