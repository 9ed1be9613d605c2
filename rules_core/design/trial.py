"""One arrangement of ballast and cargo, tried on the ship."""

from dataclasses import dataclass
from functools import cached_property

from rules_core.design.balance_model import Arrangement, Problem
from rules_core.design.bench import Bench
from rules_core.design.headroom import (
    FAMILIES,
    Family,
    Headroom,
    Limit,
    Situation,
    headroom,
)
from rules_core.design.revising import moved, revised
from rules_core.plan.schema import Condition

ROUNDING = 1e-9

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
