"""Which checks of a plan could turn if its cargo is not quite as stated."""

import re
from collections.abc import Callable, Iterator
from itertools import product

from rules_core import __version__
from rules_core.assess import assess
from rules_core.design.margins.answers import Deviation, Limit, Sensitivity, Swing
from rules_core.design.margins.questions import Uncertainty
from rules_core.design.revising import revised
from rules_core.plan import AnyPlan, Fault, Plan, PlanError
from rules_core.plan.cargo import Cargo
from rules_core.plan.faults import fault
from rules_core.text import _
from rules_core.working.result import Check, Result, Status, verdict_of

Key = tuple[str | None, ...]

# A check that can no longer be made has turned, and further than one that only advises.
GRAVITY: dict[Status, int] = {"not_applicable": 0, "pass": 0, "advisory": 1, "needs_input": 2, "fail": 3}
STAGE = re.compile(r" #\d+′*$")
NOTICEABLE = 5e-4

ONLY_INLAND = _("This is calculated only for a plan of heavy cargo on an inland ship.")


def check_uncertainty(plan: AnyPlan, uncertainty: Uncertainty) -> Plan:
    """The plan, if the uncertainty can be applied to it. Raises PlanError."""
    if not isinstance(plan, Plan):
        raise PlanError([fault("kind", plan.kind, ONLY_INLAND)])
    if faults := list(_faults(plan, uncertainty)):
        raise PlanError(faults)
    return plan


def _faults(plan: Plan, uncertainty: Uncertainty) -> Iterator[Fault]:
    if not any(amount for _field, amount in uncertainty):
        yield Fault("mass_percent", None, _("State some uncertainty, of the mass or of the centre."))
    if not plan.cargo:
        yield Fault("cargo", None, _("The plan has no cargo."))
    outside = _('This would put the centre of gravity of "{name}" outside it.')
    for item in plan.cargo:
        if lacking := item.lacks("mass_t", "cog_m"):
            yield from (Fault(field, None, _("This field is required.")) for field in lacking.fields)
        for field, centre in zip(("x_m", "y_m", "z_m"), item.cog_m or (), strict=False):
            extent, amount = getattr(item, field), getattr(uncertainty, field)
            if extent and amount and not extent[0] <= centre - amount <= centre + amount <= extent[1]:
                yield fault(field, amount, outside.format(name=item.name))


def sensitivity(
    given: AnyPlan, uncertainty: Uncertainty, progress: Callable[[float], object] | None = None
) -> Sensitivity:
    """Assesses the plan at every corner of the uncertainty, without its shell models. Raises PlanError."""
    plan = check_uncertainty(given, uncertainty)
    result, corners = assess(plan, quick=True, checks_only=True), deviations(plan, uncertainty)
    planned = _by_key(plan, result)
    worst: dict[Key, tuple[Check, Deviation]] = {}
    for done, deviation in enumerate(corners, start=1):
        if progress:
            progress(done / (len(corners) + 1))
        for key, check in _by_key(plan, assess(deviated(plan, deviation), quick=True, checks_only=True)).items():
            if key not in worst or _badness(check) > _badness(worst[key][0]):
                worst[key] = check, deviation
    swings = [swing for key, found in worst.items() if (swing := _swing(planned.get(key), *found))]
    swings.sort(key=lambda swing: (swing.turns, *_badness(swing.worst)), reverse=True)
    unmade = {check.id: Limit.of(check) for check in result.checks if check.status == "needs_input"}
    return Sensitivity(
        product_version=__version__,
        uncertainty=uncertainty,
        corners=len(corners),
        planned_verdict=result.verdict,
        worst_verdict=verdict_of([*result.checks, *(check for check, _deviation in worst.values())]),
        swings=swings,
        not_judged=list(unmade.values()),
    )


def deviations(plan: Plan, uncertainty: Uncertainty) -> list[Deviation]:
    """The centres move together. The masses err together, and also against each other so as to trim and to heel her."""
    centres = [item.cog_m or (0, 0, 0) for item in plan.cargo]
    middle = [sum(centre[axis] for centre in centres) / len(centres) for axis in (0, 1)]
    patterns = [[1] * len(centres), *([1 if at[axis] >= middle[axis] else -1 for at in centres] for axis in (0, 1))]
    masses = [
        tuple(sense * sign * uncertainty.mass_percent + 0.0 for sign in each) for each in patterns for sense in (1, -1)
    ]
    shifts = [dict.fromkeys((amount, 0.0 - amount)) for amount in (uncertainty.x_m, uncertainty.y_m, uncertainty.z_m)]
    names = [item.name for item in plan.cargo]
    return [
        Deviation(mass_percent=dict(zip(names, percents, strict=True)), shift_m=(x, y, z))
        for percents, x, y, z in product(dict.fromkeys(masses), *shifts)
    ]


def deviated(plan: Plan, deviation: Deviation) -> Plan:
    def erring(item: Cargo) -> Cargo:
        assert item.mass_t and item.cog_m
        centre = tuple(at + shift for at, shift in zip(item.cog_m, deviation.shift_m, strict=True))
        return revised(item, mass_t=item.mass_t * (1 + deviation.mass_percent[item.name] / 100), cog_m=centre)

    return revised(plan, cargo=[erring(item) for item in plan.cargo])


def _by_key(plan: Plan, result: Result) -> dict[Key, Check]:
    """Which stages of a transfer are the worst differs from corner to corner, so they all count as their condition."""
    named, found = {condition.name for condition in plan.conditions}, {}
    for check in sorted(result.checks, key=_badness):
        condition = check.condition if check.condition in named else STAGE.sub("", check.condition or "")
        key: Key = check.id, condition, check.subject, check.case
        found[key] = check.model_copy(update={"value_step": None, "limit_step": None})
    return found


def _badness(check: Check) -> tuple[int, float]:
    return GRAVITY[check.status], check.closeness if check.status != "not_applicable" else -1e18


def _swing(planned: Check | None, worst: Check, deviation: Deviation) -> Swing | None:
    turns = GRAVITY[worst.status] > (GRAVITY[planned.status] if planned else 0)
    moves = planned and worst.value is not None and worst.closeness > planned.closeness + NOTICEABLE
    return Swing(planned=planned, worst=worst, deviation=deviation, turns=turns) if turns or moves else None
