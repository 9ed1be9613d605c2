"""Picks lashings from among the leads, as an integer program.

The rule gives every lashing of an item the same tension, so they all take the same gear. For one gear, each holding
sum is linear in the leads that are picked.
"""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from rules_core.assess.inland.rigging import ACROSS, Direction
from rules_core.design.clearance import fouling
from rules_core.design.gear import Choice
from rules_core.design.holding import Duty, Holding
from rules_core.design.leads import Lead, segments
from rules_core.design.program import Indices, Optimum, Program
from rules_core.hull.mesh import Floats
from rules_core.rules.gd008_2026.lashing_requirements import FEWEST_A_SIDE

# More than the solver's tolerance, so that what it accepts the assessment does.
SURPLUS = 1 + 1e-5
# Where lugs are to be fitted, those near the cargo's ends are preferred by this share, as they check slewing best.
PREFERENCE_FOR_ENDS = 0.05
# The share of one lashing's tension that still counts as no pull along the ship.
UNOPPOSED = 0.1
# With more leads and more lashings than these, packing them is too hard a problem to solve exactly.
CROWDED_LEADS, CROWDED_LASHINGS = 200, 16


@dataclass(frozen=True)
class Selection:
    """`level` is the safe working load that every part has."""

    leads: list[Lead]
    choice: Choice
    level: float

    @property
    def weakest(self) -> float:
        return min(self.choice.swl, *(lead.strength for lead in self.leads))


@dataclass(frozen=True)
class Selector:
    """`in_pairs` takes a lead only with its mirror image. `gap` is the share by which the mass may miss the least."""

    holding: Holding
    leads: list[Lead]
    is_cautious: bool
    in_pairs: bool = False
    gap: float = 1e-6
    is_opposed: bool = False  # Whether the lashings of each side must pull as much forward as aft.
    is_hasty: bool = False  # Whether a crowded deck may be searched only in part.

    def best(self, choices: list[Choice], fewest: bool) -> Selection | None:
        """The lightest, or the lightest of those that are fewest."""
        levels, most = self._levels(choices), math.inf
        if fewest:
            # Of the levels that leave the same leads, the highest needs the fewest.
            for level in {int((self._strengths >= level).sum()): level for level in sorted(levels)}.values():
                if found := self._solve(*self._program(level, np.ones(len(self.leads)), most - 1), 1e-6):
                    most = round(found.cost)
            if math.isinf(most):
                return None
        programs = {
            level: self._program(level, choice.weight * self._lengths, most) for level, choice in levels.items()
        }
        relaxed = {level: program.solve(relaxed=True) for level, (program, _picks) in programs.items()}
        best, least = None, math.inf
        for bound, level in sorted((found.cost, level) for level, found in relaxed.items() if found):
            program, picks = programs[level]
            if bound >= least * (1 - self.gap):
                break
            program.require((picks, levels[level].weight * self._lengths), high=least)
            if (found := self._solve(program, picks, self.gap)) and found.cost < least:
                best, least = Selection(self._picked(found.values[picks]), levels[level], level), found.cost
        return best

    def strongest(self) -> tuple[list[Lead], float] | None:
        """The leads that ask the least of their gear, with what they ask; None if none hold in every direction."""
        program, picks = self._arrangement(np.zeros(len(self.leads)), 0)
        scale = max(1.0, *(duty.load for duty in self._pulls))
        inverse = program.add([-1.0], high=1000)
        for duty, pulls in self._pulls.items():
            program.require((self._working(program, picks, duty), pulls), (inverse, -duty.load / scale), low=0)
        found = self._solve(program, picks, max(self.gap, 0.005))
        if found is None or found.cost > -1e-6:
            return None
        return self._picked(found.values[picks]), SURPLUS * scale / -found.cost

    def unheld(self) -> list[Duty]:
        """The duties for which there are too few leads."""
        return [duty for duty, pulls in self._pulls.items() if np.count_nonzero(pulls) < _fewest(duty)]

    def _solve(self, program: Program, picks: Indices, gap: float) -> Optimum | None:
        """On a crowded deck, only among the leads of which the linear program takes some share."""
        if self.is_hasty and len(self.leads) > CROWDED_LEADS:
            if (relaxed := program.solve(relaxed=True)) is None:
                return None
            if (shares := relaxed.values[picks]).sum() > CROWDED_LASHINGS:
                program.forbid(picks[shares < 1e-6])
        return program.solve(gap=gap)

    def _levels(self, choices: list[Choice]) -> dict[float, Choice]:
        """Each safe working load that could be the weakest part's, with the lightest gear that has it."""
        kept = [lead.strength for lead in self.leads if lead.kept]
        highest = min([choices[-1].swl, *kept])
        levels = {highest, *(choice.swl for choice in choices), *self._strengths.tolist()}
        return {at: next(each for each in choices if each.swl >= at) for at in sorted(levels) if at <= highest}

    def _program(self, level: float, costs: Floats, most: float) -> tuple[Program, Indices]:
        program, picks = self._arrangement(costs, level)
        program.require((picks, 1), high=most)
        for duty, pulls in self._pulls.items():
            program.require((self._working(program, picks, duty), pulls), low=SURPLUS * duty.load / level)
        return program, picks

    def _arrangement(self, costs: Floats, level: float) -> tuple[Program, Indices]:
        program, is_kept = Program(), [lead.kept is not None for lead in self.leads]
        picks = program.add(costs, low=is_kept, high=self._strengths >= level, whole=True)
        for rivals in self._rivals:
            program.require((picks[rivals], 1), high=1)
        for duty, pulls in self._pulls.items():
            program.require((picks[pulls > 0], 1), low=_fewest(duty))
        for way in ACROSS if self.is_opposed else ():
            run = self._ends[:, 1] - self._ends[:, 0]
            forward = (way.sign * run[:, 1] < 0) * run[:, 0] / np.linalg.norm(run, axis=1)
            program.require((picks, forward), low=-UNOPPOSED, high=UNOPPOSED)
        for one, other in self._mirrors if self.in_pairs else ():
            program.require((picks[[one, other]], [1, -1]), low=0, high=0)
        return program, picks

    def _working(self, program: Program, picks: Indices, duty: Duty) -> Indices:
        """Each lead's share of the full tension. Cautiously, some slacken so that the cargo does not slew."""
        if not (duty.is_cautious and isinstance(duty.way, Direction)):
            return picks
        pulling, working = np.flatnonzero(self._pulls[duty]), picks.copy()
        working[pulling] = program.add(np.zeros(len(pulling)), high=1)
        program.each_at_most(working[pulling], picks[pulling])
        program.require((working[pulling], self.holding.slewing(self._ends[pulling])), low=0, high=0)
        return working

    def _picked(self, values: Floats) -> list[Lead]:
        return [self.leads[index] for index in np.flatnonzero(values > 0.5)]

    @cached_property
    def _ends(self) -> Floats:
        return segments(self.leads)

    @cached_property
    def _strengths(self) -> Floats:
        return np.array([lead.strength for lead in self.leads])

    @cached_property
    def _pulls(self) -> dict[Duty, Floats]:
        duties = (duty for duty in self.holding.duties if self.is_cautious or not duty.is_cautious)
        return {duty: self.holding.pulls(duty, self._ends) for duty in duties}

    @cached_property
    def _lengths(self) -> Floats:
        item = self.holding.footing.item
        assert item.x_m
        inward = 1 - abs(2 * self._ends[:, 0, 0] - sum(item.x_m)) / (item.x_m[1] - item.x_m[0])
        lengths = np.array([0 if lead.kept else lead.length for lead in self.leads])
        return lengths if item.lugs else lengths * (1 + PREFERENCE_FOR_ENDS * inward)

    @cached_property
    def _rivals(self) -> list[Indices]:
        """Sets of which one at most is picked: those from one lug, and each lead with those that it fouls there."""
        free = np.flatnonzero([lead.kept is None for lead in self.leads])
        fouls = fouling(self._ends[free], self._ends[free])
        lugs = np.unique(self._ends[free, 0], axis=0, return_inverse=True)[1].ravel()
        sets = [free[lugs == lug] for lug in np.unique(lugs)]
        for lead, row in enumerate(fouls):
            later = row & (lugs > lugs[lead])
            sets += [free[np.append(np.flatnonzero(later & (lugs == lug)), lead)] for lug in np.unique(lugs[later])]
        return sets

    @cached_property
    def _mirrors(self) -> list[tuple[int, int]]:
        item = self.holding.footing.item
        assert item.y_m
        places = {tuple(ends.round(2).ravel()): index for index, ends in enumerate(self._ends)}
        images = (self._ends * [1, -1, 1] + [0, sum(item.y_m), 0]).round(2)
        pairs = ((index, places.get(tuple(image.ravel()), -1)) for index, image in enumerate(images))
        return [(one, other) for one, other in pairs if one < other]


def _fewest(duty: Duty) -> int:
    return int(FEWEST_A_SIDE.number) if duty.way in ACROSS else 1
