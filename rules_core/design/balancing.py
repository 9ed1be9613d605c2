"""The search for ballast and stowage: solve the model, try its answer on the ship, fit the model there, and repeat."""

from rules_core.design.balance_model import Model, Plane, Problem
from rules_core.design.bench import Bench
from rules_core.design.fitting import Fitter
from rules_core.design.trial import ROUNDING, Trial, Watch

MOST_ROUNDS = 12
MOST_ROUNDS_IN_VAIN = 1


def balance(problem: Problem, bench: Bench) -> list[Trial]:
    """All that was tried, the best first. Nothing was, if the items do not fit on the deck."""
    trials: list[Trial] = []
    watched: dict[Watch, None] = {}
    cuts: list[Plane] = []
    fitter, in_vain = Fitter(), 0
    arrangement = Model(problem, []).solve()
    while arrangement and all(arrangement != each.arrangement for each in trials):
        trial = Trial(problem, arrangement, bench)
        in_vain += bool(trials) and trial.shortfall > 0.99 * min(each.shortfall for each in trials) > 0
        trials.append(trial)
        if (len(trials) == 1 and not trial.missed) or len(trials) == MOST_ROUNDS or in_vain > MOST_ROUNDS_IN_VAIN:
            break
        for (situation, family), rooms in trial.rooms.items():
            if any(room < -ROUNDING for room in rooms.values()):
                watched[situation, family] = None
        # What cures one state of the ship must not sink the next, and that is cheap to foresee.
        watched |= dict.fromkeys((each, "floating") for each in problem.situations)
        planes = [plane for watch in watched for plane in fitter.planes(trial, *watch)]
        arrangement = Model(problem, planes + cuts).solve() or Model(problem, planes, is_elastic=True).solve()
        # The planes that rule this trial out are kept, unless it is the first, which may lie far from the limits.
        cuts += [plane for plane in planes if len(trials) > 1 and -0.2 < plane.room < -ROUNDING]
    return sorted(trials, key=lambda trial: trial.rank)
