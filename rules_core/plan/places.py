"""Data that came from cells, and remembers which, so that a fault in it can name its cell."""

import re
from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from rules_core.plan.faults import Fault
from rules_core.plan.schema_errors import NOT_A_NUMBER
from rules_core.text import _, sentences

Steps = tuple[str | int, ...]


class Placed(dict[str, Any]):
    """`places` has a cell's address for the path of each field."""

    def __init__(self, data: dict[str, Any], places: dict[str, str]) -> None:
        super().__init__(data)
        self.places = places

    def __or__(self, changes: Any) -> "Placed":  # type: ignore[override]
        return Placed({**self, **changes}, self.places)


def path_of(steps: Steps, within: str = "") -> str:
    return (within + "".join(f"[{step}]" if isinstance(step, int) else f".{step}" for step in steps)).removeprefix(".")


def with_places(faults: Iterable[Fault], data: object) -> list[Fault]:
    return [_placed(fault, data.places) for fault in faults] if isinstance(data, Placed) else list(faults)


def _placed(fault: Fault, places: dict[str, str]) -> Fault:
    ends = [len(fault.field), *reversed([match.start() for match in re.finditer(r"[.\[]", fault.field)])]
    address = next((places[fault.field[:end]] for end in ends if fault.field[:end] in places), None)
    if address is None:
        return fault
    cause = _("A number is missing.") if fault.message == NOT_A_NUMBER else fault.message
    return replace(fault, message=sentences([cause, _("See cell {address}.").format(address=address)]))
