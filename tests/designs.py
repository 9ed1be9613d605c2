"""Plans for the design assistant, and ways to judge what it proposes without asking it."""

from copy import deepcopy

from rules_core.design.assistant import propose
from rules_core.plan import parse_plan
from tests.plans import Outcome, pontoon
from tests.seeded_plans import CHECKS, stripped


def proposed(data):
    return propose(parse_plan(data))


def bare(vessel=(), item=(), **design):
    """The pontoon without piers and lashings."""
    plan = stripped(pontoon())
    plan["vessel"] |= vessel
    plan["cargo"][0] |= item
    return plan | ({"design": design} if design else {})


def unmet(data, ids=CHECKS):
    """The ids of the checks that fail or lack data when the plan is read anew and assessed."""
    checks = [check for check in Outcome(data, checks_only=True).result.checks if check.id.startswith(ids)]
    assert checks
    return {check.id for check in checks if check.status in ("fail", "needs_input")}


def without_design(data):
    """All that the assistant has no business changing."""
    data = stripped(data)
    for item in data["cargo"]:
        item["x_m"], item["y_m"], item["cog_m"] = (
            *([round(end - at, 5) for end in item[f"{axis}_m"]] for axis, at in zip("xy", item["cog_m"], strict=False)),
            item["cog_m"][2],
        )
    return data


def edited(data, edits):
    """With a remedy's edits made, as a user would type them."""
    data = deepcopy(data)
    for edit in edits:
        *steps, last = (int(s) if s.isdigit() else s for s in edit.field.replace("]", "").replace("[", ".").split("."))
        holder = data
        for step in steps:
            holder = holder[step]
        holder[last] = edit.proposed
    return data
