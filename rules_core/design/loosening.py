"""The limits that are the plan's own rather than the rules': how far they must give for a design to meet them."""

import math
from typing import TypeVar

from rules_core.design import pumping
from rules_core.design.arranging import Design
from rules_core.design.headroom import Situation, headroom
from rules_core.design.levers import Amended, edit
from rules_core.design.notes import Notes
from rules_core.design.proposal import Edit
from rules_core.design.revising import revised, with_condition, without
from rules_core.plan import Plan
from rules_core.plan.fields import Part, unit_of
from rules_core.rules.gd008_2026.stability import RAMP_STEP
from rules_core.text import Text, _, sentences

AnyPart = TypeVar("AnyPart", bound=Part)

OWN_LIMITS = "deepest_draught_m", "largest_trim_m", "largest_heel_deg"


def loosened(design: Design) -> Amended | None:
    """To what the nearest miss reaches. A time for pumping is lifted first, since it may be all that is wrong."""
    concerned = {check for conflict in design.notes.conflicts for check in conflict.checks}
    if not any(each.startswith(("design.", "conditions[", RAMP_STEP.id)) for each in concerned):
        return None
    untimed = design.given
    for each in (each for each in design.given.conditions if each.transfer and each.transfer.pumping_time_min):
        assert each.transfer
        untimed = with_condition(untimed, revised(each, transfer=without(each.transfer, "pumping_time_min")))
    if untimed is not design.given:
        given, design = design.given, Design(untimed)
        design.balance()
    else:
        given = untimed
    bench = design.bench.on(design.nearest_miss or design.plan)
    edits: list[Edit] = []
    words: list[Text] = []

    def allowing(part: AnyPart, stated: AnyPart, field: str, reached: float | None) -> AnyPart:
        if (limit := getattr(stated, field)) is None:
            return part
        if reached is not None and reached > limit:
            limit = math.ceil(100 * reached + 0.1) / 100
            edits.append(edit(stated, field, limit))
            said = {"title": stated.title_of(field), "limit": limit, "unit": unit_of(field)}
            words.append(_("{title}: allow {limit:g} {unit}.").format(**said))
        return revised(part, **{field: limit})

    plan: Plan = bench.plan
    rooms = [
        pair
        for at in [Situation(each, {}) for each in plan.conditions] + pumping.staged(plan)
        for pair in headroom(bench, at, at.condition, bench.weigh(at.condition), "floating").items()
    ]
    for field in (field for field in OWN_LIMITS if getattr(given.design, field) is not None):
        stated = getattr(given.design, field)
        least = min((room for limit, room in rooms if limit.id == f"design.{field}"), default=0)
        plan = revised(plan, design=allowing(plan.design, given.design, field, stated - least * max(stated, 0.1)))
    for condition, original in zip(plan.conditions, given.conditions, strict=True):
        if (transfer := condition.transfer) and original.transfer:
            pumping.schedule(bench, condition, design.tanks, notes := Notes())
            steps = [abs(step.ramp_step_m or 0) for each in notes.schedules for step in each.steps]
            minutes = notes.schedules[0].duration_min if notes.schedules else None
            transfer = allowing(transfer, original.transfer, "largest_step_m", max(steps, default=None))
            transfer = allowing(transfer, original.transfer, "pumping_time_min", minutes)
            plan = with_condition(plan, revised(condition, transfer=transfer))
    return Amended(plan, sentences(words), edits) if edits else None
