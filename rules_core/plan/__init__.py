"""The plan: its schema, and the reader that reports every fault at once."""

from rules_core.plan.faults import Fault, PlanError
from rules_core.plan.hull_loading import FileSource, files_in
from rules_core.plan.kinds import AnyPlan
from rules_core.plan.reading import decode_json, decode_plan, parse_plan, read_plan
from rules_core.plan.schema import Plan

__all__ = [
    "AnyPlan",
    "Fault",
    "FileSource",
    "Plan",
    "PlanError",
    "decode_json",
    "decode_plan",
    "files_in",
    "parse_plan",
    "read_plan",
]
