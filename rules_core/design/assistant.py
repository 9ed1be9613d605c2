"""The design assistant: from a plan to a proposal, which the ordinary assessment then judges."""

from collections.abc import Callable
from functools import partial

from rules_core.assess import assess
from rules_core.design.arranging import Design
from rules_core.design.changes import changes
from rules_core.design.judging import failing, unjudged
from rules_core.design.proposal import Proposal
from rules_core.design.provisos import provisos_of
from rules_core.design.remedies import Remedies
from rules_core.design.revising import revised
from rules_core.plan import Plan, PlanError
from rules_core.plan.design import DesignOptions
from rules_core.plan.design_consistency import lock_faults
from rules_core.rules.inland_statutory.requirements import SHIFTING
from rules_core.structure.fe.cache import Cache
from rules_core.text import _, listed
from rules_core.working.result import Result
from rules_core.working.values import Unknown

# The checks that the pull of a few strong lashings can fail, where more and weaker ones would pass.
UNDER_THE_DECK = "direct.", "girder.combined_stress"
WEAKER, MOST_WEAKENINGS = 0.6, 2

Assess = Callable[[Plan], Result]


def propose(
    plan: Plan,
    options: DesignOptions | None = None,
    progress: Callable[[float], object] | None = None,
    *,
    cache: Cache | None = None,
) -> Proposal:
    """`options` stand in for the plan's own. `progress` is told the share done. Raises PlanError for a bad lock."""
    tell = progress or (lambda share: None)
    given = revised(plan, design=options.model_copy(deep=True)) if options else plan
    if faults := list(lock_faults(given, given.design)):
        raise PlanError(faults)
    judge = partial(assess, cache=cache, checks_only=True)
    design, result = _designed(given, judge, tell)
    notes = design.notes
    _name_the_rest(design, result)
    _name_the_unjudged(design, result)
    remedies = []
    for done, remedy in enumerate(Remedies(design, result, judge).found() if notes.conflicts else ()):
        remedies.append(remedy)
        tell(min(0.7 + done / 10, 0.95))
    tell(1)
    changed = changes(plan, design.plan)
    data = {field: content for field, content in design.plan.to_data().items() if field != "design"}
    return Proposal(
        plan=data | plan.model_dump(mode="json", exclude_unset=True, include={"design"}),
        verdict=result.verdict,
        solved=notes.is_complete and not notes.conflicts,
        open_checks=[check for check in result.governing_first() if check.status not in ("pass", "not_applicable")],
        changes=changed,
        materials=notes.materials,
        schedules=notes.schedules,
        provisos=provisos_of(design, changed),
        conflicts=notes.conflicts,
        remedies=remedies,
        result=result,
    )


def _designed(given: Plan, judge: Assess, tell: Callable[[float], object]) -> tuple[Design, Result]:
    """Two kinds of check are too dear to search on. If the assessment fails one, another design is tried."""

    def attempt(balanced: Design, ceiling: float | None = None) -> tuple[Design, Result]:
        design = balanced.fork()
        design.secure(ceiling)
        return design, judge(design.plan)

    balanced = Design(given)
    balanced.balance()
    tell(0.3)
    best = attempt(balanced)
    if failing(best[1].checks, (SHIFTING.id,)):
        (alike := Design(given)).balance(as_one=True)
        if len(failing((other := attempt(alike))[1].checks)) < len(failing(best[1].checks)):
            balanced, best = alike, other
    tell(0.6)
    latest = best
    for _weakening in range(MOST_WEAKENINGS):
        levels = [each.level for each in latest[0].selections.values()]
        if not levels or latest[0].notes.conflicts or not failing(best[1].checks, UNDER_THE_DECK):
            break
        latest = attempt(balanced, WEAKER * max(levels))
        best = latest if not latest[0].notes.conflicts and not failing(latest[1].checks) else best
    return best


def _name_the_rest(design: Design, result: Result) -> None:
    """What fails that no search has explained: it is locked, or no search foresees it."""
    explained = {id for conflict in design.notes.conflicts for id in conflict.checks}
    if rest := {check.id: check.title for check in failing(result.checks) if check.id not in explained}:
        message = _("With what is locked and what was designed, these fail: {checks}.")
        design.notes.conflict(message.format(checks=listed(rest.values())), *rest)


def _name_the_unjudged(design: Design, result: Result) -> None:
    """A search meets only the limits that it can work out, so it may have taken out ballast that the others need."""
    notes = design.notes
    if notes.is_complete and not notes.conflicts and (blind := unjudged(result.checks, design.plan)):
        message = _("The design does not allow for these checks, which could not be made: {checks}.")
        lacking = Unknown(tuple(dict.fromkeys(field for check in blind for field in check.missing)))
        notes.undesigned(message.format(checks=listed(dict.fromkeys(check.title for check in blind))), lacking)
