"""The same plan under another edition of a rule."""

from typing import Any

from rules_core.plan import AnyPlan, Plan
from rules_core.text import _

GUIDELINES = {"2026": _("GD008-2026 as published"), "draft": _("GD008 consultation draft")}
HULL_RULES = {"2016": _("Hull rules of 2016"), "2012": _("Hull rules of 2012")}
EDITIONS = GUIDELINES | HULL_RULES


def other_editions(plan: AnyPlan) -> list[str]:
    """Those that the plan could choose instead of its own. The hull rules' edition is chosen with the girder."""
    if not isinstance(plan, Plan):
        return []
    girder = plan.vessel.girder
    guidelines = [edition for edition in GUIDELINES if plan.is_heavy_transport and edition != plan.guideline_edition]
    return guidelines + [edition for edition in HULL_RULES if girder and edition != girder.edition]


def under(data: dict[str, Any], edition: str) -> dict[str, Any]:
    """A plan's data with one of its `other_editions` chosen."""
    if edition in GUIDELINES:
        return data | {"guideline_edition": edition}
    vessel = data["vessel"]
    return data | {"vessel": vessel | {"girder": vessel["girder"] | {"edition": edition}}}
