"""The search for ballast and stowage: solve the model, try its answer on the ship, fit the model there, and repeat."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from rules_core.design.balance_model import Arrangement, Model, Plane, Problem
from rules_core.design.bench import Bench
from rules_core.design.headroom import (
    FAMILIES,
    FIGURES,
    Family,
    Headroom,
    Limit,
    Situation,
    depends_on_side,
    headroom,
    is_weighed,
    slopes,
)
from rules_core.design.revising import moved, revised
from rules_core.plan.schema import Condition
from rules_core.working.values import numbers

MOST_ROUNDS = 12
MOST_ROUNDS_IN_VAIN = 2
ROUNDING = 1e-9
# The steps by which the hull girder's response is measured.
FILL_STEP, SHIFT_M = 0.2, 0.5

Watch = tuple[Situation, Family]


@dataclass(frozen=True)
class Trial:
    """An arrangement, as it is on the ship."""

    problem: Problem
    arrangement: Arrangement
    origin: Bench

    @cached_property
    def bench(self) -> Bench:
        plan = self.origin.plan
        shifts = {(s.item, s.axis): by for s, by in zip(self.problem.slides, self.arrangement.shifts, strict=True)}
        cargo = [moved(item, shifts.get((item.name, 0), 0), shifts.get((item.name, 1), 0)) for item in plan.cargo]
        filled = {each.condition.name: self.condition(each) for each in self.problem.situations if not each.stage}
        conditions = [filled.get(each.name, each) for each in plan.conditions]
        return self.origin.on(revised(plan, cargo=cargo, conditions=conditions))

    def condition(self, situation: Situation) -> Condition:
        fills = dict(situation.condition.tank_fill)
        for index, tank in enumerate(self.problem.tanks):
            if tank.name not in situation.kept:
                fill = sum(share * self.arrangement.fills[each][index] for each, share in situation.blend.items())
                fills = (
                    fills | {tank.name: min(fill, 1)} if fill else {k: v for k, v in fills.items() if k != tank.name}
                )
        if fills == situation.condition.tank_fill:
            return situation.condition
        return situation.condition.model_copy(update={"tank_fill": fills})

    def room(self, situation: Situation, family: Family) -> Headroom:
        condition = self.condition(situation)
        return headroom(self.bench, situation, condition, self.bench.weigh(condition), family)

    @cached_property
    def rooms(self) -> dict[Watch, Headroom]:
        """The many stages of a transfer are tried further only if they all float as they should."""
        rooms: dict[Watch, Headroom] = {}
        for family in FAMILIES:
            is_adrift = any(
                room < -ROUNDING and not limit.is_advisory
                for (situation, tried), found in rooms.items()
                if situation.stage and tried == "floating"
                for limit, room in found.items()
            )
            due = (each for each in self.problem.situations if not (each.stage and is_adrift))
            rooms |= {(situation, family): self.room(situation, family) for situation in due}
        return rooms

    @cached_property
    def missed(self) -> dict[tuple[Situation, Limit], float]:
        rooms = self.rooms.items()
        return {(at, limit): -room for (at, _family), each in rooms for limit, room in each.items() if room < -ROUNDING}

    @property
    def failed(self) -> set[str]:
        return {limit.id for _situation, limit in self.missed if not limit.is_advisory}

    @property
    def shortfall(self) -> float:
        return sum(miss for (_situation, limit), miss in self.missed.items() if not limit.is_advisory)

    @property
    def rank(self) -> tuple[bool, bool, int, int, float]:
        """The least is the best."""
        advisories = sum(limit.is_advisory for _situation, limit in self.missed)
        is_partial = len(self.rooms) < len(FAMILIES) * len(self.problem.situations)
        return bool(self.failed), is_partial, len(self.failed), advisories, self.problem.cost(self.arrangement)


def balance(problem: Problem, bench: Bench) -> list[Trial]:
    """All that was tried, the best first. Nothing was, if the items do not fit on the deck."""
    trials: list[Trial] = []
    watched: dict[Watch, None] = {}
    cuts: list[Plane] = []
    in_vain = 0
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
        planes = [plane for watch in watched for plane in _planes(trial, *watch)]
        arrangement = Model(problem, planes + cuts).solve() or Model(problem, planes, is_elastic=True).solve()
        # The planes that rule this trial out are kept, unless it is the first, which may lie far from the limits.
        cuts += [plane for plane in planes if len(trials) > 1 and -0.2 < plane.room < -ROUNDING]
    return sorted(trials, key=lambda trial: trial.rank)


def _planes(trial: Trial, situation: Situation, family: Family) -> list[Plane]:
    base = trial.rooms.get((situation, family)) or trial.room(situation, family)
    condition, problem = trial.condition(situation), trial.problem
    loading = trial.bench.weigh(condition)
    if not base or not is_weighed(loading):
        return []
    if family == "strength":
        return _girder_planes(trial, situation, base)
    weight, x, y, z, correction = numbers(getattr(loading, figure) for figure in FIGURES)
    aboard = {item.name: item.mass_t or 0 for item in trial.bench.plan.aboard(condition)}
    along, across = (
        np.array([aboard.get(slide.item, 0) * (slide.axis == axis) for slide in problem.slides]) for axis in (0, 1)
    )
    planes = []
    for limit, rates in slopes(trial.bench, situation, condition, loading, family, base).items():
        by_moment = rates / weight
        by_mass = rates[0] - by_moment[1:] @ (x, y, z, correction)
        by_list = 0.0 if depends_on_side(limit) else min(by_moment[2] * (1 if y >= 0 else -1), 0)
        by_moment[2] *= depends_on_side(limit)
        by_tank = np.tile([by_mass, *by_moment[1:]], (len(problem.tanks), 1))
        by_slide = by_moment[1] * along + by_moment[2] * across
        room = base[limit]
        if limit.case == "beyond":
            room = -0.3  # It has no true figure, so go some way toward where it will have one.
        planes.append(Plane(situation, limit, trial.arrangement, room, by_tank, by_slide, by_list, weight * y, across))
    return planes


def _girder_planes(trial: Trial, situation: Situation, base: Headroom) -> list[Plane]:
    """The bending depends on where each weight lies, so each tank and each item is tried by itself."""
    problem, at = trial.problem, trial.arrangement

    def rates(arrangement: Arrangement, change: float) -> dict[Limit, float]:
        rooms = replace(trial, arrangement=arrangement).room(situation, "strength")
        return {limit: (rooms.get(limit, room) - room) / change for limit, room in base.items()}

    by_tank, by_slide = [], []
    for index, tank in enumerate(problem.tanks):
        step = -FILL_STEP if any(at.fills[setting][index] > 1 - FILL_STEP for setting in situation.blend) else FILL_STEP
        fills = tuple((*each[:index], max(each[index] + step, 0), *each[index + 1 :]) for each in at.fills)
        change = sum(share * (fills[n][index] - at.fills[n][index]) for n, share in situation.blend.items())
        by_tank.append(rates(replace(at, fills=fills), change * tank.capacity * tank.density))
    for index, slide in enumerate(problem.slides):
        shifts = (*at.shifts[:index], at.shifts[index] + SHIFT_M, *at.shifts[index + 1 :])
        by_slide.append(rates(replace(at, shifts=shifts), SHIFT_M) if slide.axis == 0 else dict.fromkeys(base, 0.0))
    return [
        Plane(
            situation,
            limit,
            at,
            room,
            np.outer([each[limit] for each in by_tank], [1, 0, 0, 0, 0]),
            np.array([each[limit] for each in by_slide]),
        )
        for limit, room in base.items()
    ]
