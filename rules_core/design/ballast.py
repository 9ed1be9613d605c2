"""The cargo's position and the ballast of every condition, which are searched for together."""

from rules_core.design.balance_model import Problem
from rules_core.design.balancing import balance
from rules_core.design.bench import Bench
from rules_core.design.deck import Deck
from rules_core.design.headroom import Situation, heel_aim
from rules_core.design.notes import Notes
from rules_core.design.stowage import gaps_of, slides_of
from rules_core.design.tanks import BallastTank
from rules_core.design.trial import Trial
from rules_core.plan import Plan
from rules_core.plan.schema import Condition
from rules_core.text import _, listed

# A limit with less headroom than this is one that held the search back.
BINDING = 0.03


def stow_and_ballast(bench: Bench, deck: Deck, tanks: list[BallastTank], as_one: bool, notes: Notes) -> list[Trial]:
    """The trials, best first. `as_one` gives all laden conditions under way the same ballast, whatever is aboard."""
    plan = bench.plan
    settings: dict[object, int] = {}
    situations, fixed = [], list[dict[str, float]]()
    for condition in plan.conditions:
        setting = settings.setdefault(_voyage(plan, condition, as_one), len(settings))
        locked = locked_fills(plan, condition, tanks)
        aim = heel_aim(bench, condition, {tank.name for tank in tanks} - locked.keys())
        situations.append(Situation(condition, {setting: 1}, frozenset(locked), aim))
        if setting == len(fixed):
            fixed.append({})
        fixed[setting] = locked | fixed[setting]
    step = plan.design.fill_step
    trials = balance(Problem(situations, tanks, fixed, step, slides_of(plan, deck), gaps_of(plan)), bench)
    if not trials:
        message = _("The items do not fit on the free deck in their present order, so none was moved.")
        notes.conflict(message, "stowage.cargo_clear", "vessel.free_deck")
        trials = balance(Problem(situations, tanks, fixed, step), bench)
    return trials


def locked_fills(plan: Plan, condition: Condition, tanks: list[BallastTank]) -> dict[str, float]:
    locked = (tank for tank in tanks if plan.design.is_locked("ballast", condition=condition.name, tank=tank.name))
    return {tank.name: condition.tank_fill.get(tank.name, 0) for tank in locked}


def _voyage(plan: Plan, condition: Condition, as_one: bool) -> object:
    """The two ends of a voyage share their ballast, as a tank that changed on the way would be slack."""
    if not condition.is_under_way:
        return condition.name
    aboard = tuple(each.name for each in [*plan.aboard(condition), *plan.units_aboard(condition)])
    return bool(aboard) if as_one else aboard


def explain(trials: list[Trial], notes: Notes) -> None:
    """Which limits the nearest miss did not meet, and which stood in the way."""
    if not trials[0].failed:
        return
    nearest = nearest_miss(trials)
    missed = {limit.id: limit.title for _situation, limit in nearest.missed if not limit.is_advisory}
    places = dict.fromkeys((at.parent or at.condition).name for at, limit in nearest.missed if not limit.is_advisory)
    rooms = (pair for each in nearest.rooms.values() for pair in each.items())
    others = [limit for limit, room in rooms if room < BINDING and limit.id not in missed]
    # So did whatever failed instead, in the trials that met these.
    others += [limit for trial in trials if not trial.failed & missed.keys() for _situation, limit in trial.missed]
    binding = {limit.id: limit.title for limit in others if not limit.is_advisory}
    message = _("In {conditions}, no stowage and ballast that were tried meet: {missed}.")
    if binding:
        message = _("In {conditions}, no stowage and ballast that were tried meet {missed} together with {binding}.")
    words = {"conditions": listed(places), "missed": listed(missed.values()), "binding": listed(binding.values())}
    notes.conflict(message.format(**words), *missed, *binding)


def nearest_miss(trials: list[Trial]) -> Trial:
    return min(trials, key=lambda trial: (trial.rank[1], trial.shortfall))
