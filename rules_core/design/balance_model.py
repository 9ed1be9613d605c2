"""Ballast and stowage as an integer program, in which each limit is a plane fitted at some arrangement."""

from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np

from rules_core.design.headroom import Limit, Situation
from rules_core.design.program import Indices, Program
from rules_core.design.stowage import Gap, Slide
from rules_core.design.tanks import BallastTank
from rules_core.hull.mesh import Floats

# Further than a plane is ever missed by.
FAR = 100.0
TO_SPARE = 1e-5
# In tonnes of water for each t·m by which the ballast heels her: only enough to share equal water evenly.
HEELING_COST = 1e-4

Terms = list[tuple[Indices, Floats]]


@dataclass(frozen=True)
class Arrangement:
    """The fill of each tank in each setting, and how far each slide has gone."""

    fills: tuple[tuple[float, ...], ...]
    shifts: tuple[float, ...]


@dataclass(frozen=True)
class Plane:
    """A limit's headroom near one arrangement."""

    situation: Situation
    limit: Limit
    at: Arrangement
    room: float
    by_tank: Floats  # For each tank, per unit of each of its five effects.
    by_slide: Floats
    by_list: float = 0  # Per unit of the size of the heeling moment, which is this at the arrangement:
    heeling: float = 0
    heeling_by_slide: Floats | None = None


@dataclass(frozen=True)
class Problem:
    """`fixed` holds, for each setting, the fills of the tanks that are not free. `pumping` adds a transfer's rows."""

    situations: list[Situation]
    tanks: list[BallastTank]
    fixed: list[dict[str, float]]
    step: float
    slides: list[Slide] = field(default_factory=list)
    gaps: list[Gap] = field(default_factory=list)
    pumping: Callable[[Program, list[list[tuple[Indices, Floats]]]], None] | None = None

    def cost(self, arrangement: Arrangement) -> float:
        water = sum(
            tank.cost(fill) for fills in arrangement.fills for tank, fill in zip(self.tanks, fills, strict=True)
        )
        volumes = np.array(arrangement.fills).reshape(len(self.fixed), -1) * [tank.capacity for tank in self.tanks]
        pumped = abs(np.diff(volumes, axis=0)).sum() if self.pumping else 0
        moved = sum(slide.cost * abs(shift) for slide, shift in zip(self.slides, arrangement.shifts, strict=True))
        heeling = sum(
            abs(sum(tank.effect(fill)[2] for tank, fill in zip(self.tanks, fills, strict=True)))
            for fills in arrangement.fills
        )
        return float(water + pumped + moved + HEELING_COST * heeling)


class Model:
    """`is_elastic` lets the limits be missed, as little as can be."""

    def __init__(self, problem: Problem, planes: list[Plane], is_elastic: bool = False) -> None:
        self._problem, self._program = problem, Program()
        live = {setting for plane in planes for setting in plane.situation.blend}
        self._fills = [
            [self._tank(tank, fixed, bool(live and problem.pumping) or setting in live) for tank in problem.tanks]
            for setting, fixed in enumerate(problem.fixed)
        ]
        for setting in self._fills:
            tanks = zip(problem.tanks, setting, strict=True)
            moments = ((picks, [tank.effect(fill)[2] for fill in fills.tolist()]) for tank, (picks, fills) in tanks)
            self._program.magnitude(*moments, cost=HEELING_COST)
        self._steps = [self._slide(slide) for slide in problem.slides]
        for gap in problem.gaps:
            self._keep(gap)
        if problem.pumping:
            problem.pumping(self._program, self._fills)
        # One advisory outweighs all the water, and a miss by a hundredth does.
        dear = 10 * (1 + sum(tank.cost(1) for tank in problem.tanks) * len(problem.fixed) + len(problem.slides) * FAR)
        lists: dict[tuple[Situation, Arrangement], Indices] = {}
        excuses: dict[tuple[Situation, Limit], Indices] = {}
        for plane in (plane for plane in planes if not (is_elastic and plane.limit.is_advisory)):
            terms, offset = self._change(plane, plane.by_tank, plane.by_slide)
            if plane.by_list:
                if (plane.situation, plane.at) not in lists:
                    lists[plane.situation, plane.at] = self._heeling(plane)
                terms.append((lists[plane.situation, plane.at], np.array([plane.by_list])))
                offset -= plane.by_list * abs(plane.heeling)
            if is_elastic or plane.limit.is_advisory:
                if (key := (plane.situation, plane.limit)) not in excuses:
                    excuses[key] = self._program.add([dear], whole=not is_elastic)
                terms.append((excuses[key], np.array([0.1 if is_elastic else FAR])))
            self._program.require(*terms, low=min(TO_SPARE, abs(plane.room)) - plane.room - offset)
        self._gap = 1e-2 if is_elastic else 1e-6

    def solve(self) -> Arrangement | None:
        if (found := self._program.solve(gap=self._gap)) is None:
            return None
        fills = (tuple(float(levels[found.values[picks].argmax()]) for picks, levels in each) for each in self._fills)
        shifts = (slide.shift(found.values[n][0]) for slide, n in zip(self._problem.slides, self._steps, strict=True))
        return Arrangement(tuple(fills), tuple(shifts))

    def _tank(self, tank: BallastTank, fixed: dict[str, float], is_live: bool) -> tuple[Indices, Floats]:
        is_free = is_live and tank.name not in fixed
        fills = tank.fills(self._problem.step) if is_free else [fixed.get(tank.name, 0.0)]
        picks = self._program.add([tank.cost(fill) for fill in fills], high=1, whole=True)
        self._program.require((picks, 1), low=1, high=1)
        return picks, np.array(fills)

    def _slide(self, slide: Slide) -> Indices:
        steps = self._program.add([0], low=slide.least, high=slide.most, whole=True)
        self._program.magnitude((steps, slide.step), offset=slide.origin, cost=slide.cost)
        return steps

    def _keep(self, gap: Gap) -> None:
        terms, least = [], gap.least
        for slide, steps in zip(self._problem.slides, self._steps, strict=True):
            if slide.axis == gap.axis and slide.item in (gap.first, gap.second):
                sign = 1 if slide.item == gap.second else -1
                terms.append((steps, sign * slide.step))
                least -= sign * slide.origin
        if terms:
            self._program.require(*terms, low=least - 1e-6)

    def _heeling(self, plane: Plane) -> Indices:
        assert plane.heeling_by_slide is not None
        across = np.tile([0, 0, 1, 0, 0], (len(self._problem.tanks), 1))
        terms, offset = self._change(plane, across, plane.heeling_by_slide)
        return self._program.magnitude(*terms, offset=plane.heeling + offset)

    def _change(self, plane: Plane, by_tank: Floats, by_slide: Floats) -> tuple[Terms, float]:
        """A sum and an offset that together are zero at the plane's arrangement."""
        terms, offset, problem = [], 0.0, self._problem
        for setting, share in plane.situation.blend.items():
            tanks = zip(problem.tanks, self._fills[setting], plane.at.fills[setting], by_tank, strict=True)
            for tank, (picks, fills), present, rates in tanks:
                if tank.name not in plane.situation.kept:
                    effects = np.array([tank.effect(fill) for fill in fills.tolist()]) - tank.effect(present)
                    terms.append((picks, share * effects @ rates))
        for slide, steps, present, rate in zip(problem.slides, self._steps, plane.at.shifts, by_slide, strict=True):
            terms.append((steps, np.array([rate * slide.step])))
            offset += rate * (slide.origin - present)
        return terms, offset
