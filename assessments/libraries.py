"""What the libraries of cargo and of lashing gear may hold."""

from rules_core.plan import Fault, Plan, PlanError, parse_plan
from rules_core.plan.cargo import Cargo, Lashing
from rules_core.plan.design import LashingGear
from rules_core.plan.fields import Part, optional
from rules_core.text import Text
from vessels.parts import Data


class LibraryContent(Part):
    cargo: list[Cargo] = optional(Plan.title_of("cargo"), [])
    gear: list[LashingGear] = optional(Lashing.title_of("gear"), [])


def library_faults(data: Data) -> list[Fault]:
    """Each list is checked in the place that it will have in a plan."""
    of_gear = [
        Fault(_as_gear(fault.field), fault.value, Text(_as_gear(fault.message.en), _as_gear(fault.message.zh)))
        for fault in _faults_in([{"name": "gear", "lashings": data.get("gear")}])
    ]
    return _faults_in(data.get("cargo") or []) + of_gear


def _as_gear(words: str) -> str:
    return words.replace("cargo[0].lashings", "gear")


def _faults_in(cargo: object) -> list[Fault]:
    try:
        parse_plan({"format": 1, "kind": "inland_heavy_cargo", "cargo": cargo})
    except PlanError as error:
        return list(error.faults)
    return []
