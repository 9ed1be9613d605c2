"""Turns a file into a plan, or into the list of all its faults."""

import json
from collections import Counter
from collections.abc import Iterator
from itertools import chain
from typing import Any

from pydantic import ValidationError

from rules_core.limits import LARGEST_PLAN_FILE, MOST_FAULTS, too_large
from rules_core.plan import json_text, size
from rules_core.plan.consistency import repeated_names
from rules_core.plan.decoding import decoded
from rules_core.plan.faults import Fault, PlanError, fault, refusal
from rules_core.plan.hull_loading import FileSource
from rules_core.plan.kinds import KINDS, AnyPlan, Kind
from rules_core.plan.places import with_places
from rules_core.plan.schema_errors import explained, sound_remainder
from rules_core.plan.sheets import is_workbook
from rules_core.plan.workbook.reading import read_workbook
from rules_core.text import _


def read_plan(content: bytes, files: FileSource | None = None) -> AnyPlan:
    """The plan in a file's content. `files` supplies the hull file that it may name. Raises PlanError."""
    return parse_plan(decode_plan(content), files)


def parse_plan(data: object, files: FileSource | None = None) -> AnyPlan:
    """The plan in decoded JSON. `files` supplies the hull file that it may name. Raises PlanError."""
    if not isinstance(data, dict):
        raise refusal(_("A plan is a JSON object: it starts with a curly bracket."))
    size.check_lists(data)
    size.check_work(data)
    kind = _kind_of(data)
    faults = size.at_most(_repeated_keys(data, ""))
    plan: AnyPlan | None
    try:
        plan = kind.schema.model_validate(data)
    except ValidationError as error:
        faults = size.at_most(chain(faults, explained(error, kind.schema)))
        plan = sound_remainder(data, error, kind.schema) if len(faults) <= MOST_FAULTS else None
    if plan is not None:
        faults = size.at_most(chain(faults, repeated_names(plan), kind.inconsistencies(plan, files)))
    if plan is None or faults:
        faults = json_text.with_lines(faults, data.text) if isinstance(data, _Object) else faults
        raise PlanError(with_places(faults, data))
    return plan


def decode_plan(content: bytes) -> Any:
    """The data in a plan file, which is JSON or a workbook. Raises PlanError."""
    return read_workbook(content) if is_workbook(content) else decode_json(content)


def decode_json(content: bytes) -> Any:
    """JSON as editors on Windows save it: UTF-8 or UTF-16 with or without a mark, or GB18030. Raises PlanError."""
    if len(content) > LARGEST_PLAN_FILE:
        raise refusal(too_large(LARGEST_PLAN_FILE))
    text = decoded(content)
    if text is None:
        raise refusal(_("The file is not text in UTF-8, UTF-16 or GB18030. Save it as JSON in UTF-8."))
    if not text.strip():
        raise refusal(_("The file is empty."))
    return _parsed(text.replace("\r\n", "\n").replace("\r", "\n"))


def _parsed(text: str, *, is_mended: bool = False) -> Any:
    size.check_text(text)
    try:
        data = json.loads(text, object_pairs_hook=_Object, parse_int=_integer)
    except json.JSONDecodeError as error:
        if is_mended or text.isascii():
            raise PlanError([json_text.syntax_fault(text, error)]) from None
        return _parsed(json_text.mended(text), is_mended=True)
    except RecursionError:
        raise refusal(size.TOO_DEEP) from None
    if doubt := json_text.doubtful_list(text):
        raise PlanError([doubt])
    if isinstance(data, _Object):
        data.text = text
    return data


def _kind_of(data: dict[str, Any]) -> Kind:
    """A plan that misstates its kind is read as the kind that it most resembles, so that its other faults show too."""
    given = data.get("kind")
    if isinstance(given, str) and given in KINDS:
        return KINDS[given]
    return max(KINDS.values(), key=lambda kind: len(data.keys() & kind.schema.model_fields))


def _integer(digits: str) -> int | float:
    # Python refuses to convert very long integers; as floats they meet the field's own bounds.
    return int(digits) if len(digits) < 18 else float(digits)


class _Object(dict[str, Any]):
    """A JSON object that remembers which keys were written twice, where `json` would keep the last in silence."""

    text = ""  # Of the whole file, in its outermost object.

    def __init__(self, pairs: list[tuple[str, Any]]) -> None:
        super().__init__(pairs)
        counts = Counter(key for key, _value in pairs) if len(self) < len(pairs) else {}
        self.repeated = {key for key, count in counts.items() if count > 1}


def _repeated_keys(data: object, path: str) -> Iterator[Fault]:
    if isinstance(data, dict):
        for key, content in data.items():
            field = f"{path}.{str(key)[:200]}".removeprefix(".")
            if isinstance(data, _Object) and key in data.repeated:
                yield fault(field, content, _("This field is written more than once. Keep one."))
            yield from _repeated_keys(content, field)
    elif isinstance(data, list):
        for index, item in enumerate(data):
            if isinstance(item, dict | list):
                yield from _repeated_keys(item, f"{path}[{index}]")
