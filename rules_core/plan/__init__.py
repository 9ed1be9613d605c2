"""The plan: its schema, and the reader that reports every fault at once."""

from rules_core.plan.faults import Fault, PlanError
from rules_core.plan.reading import decode_json, parse_plan, read_plan
from rules_core.plan.schema import Plan

__all__ = ["Fault", "Plan", "PlanError", "decode_json", "parse_plan", "read_plan"]
