"""Fits a plane to each limit at a trial."""

from dataclasses import dataclass, field, replace

import numpy as np

from rules_core.design.balance_model import Arrangement, Plane
from rules_core.design.bench import figures_of
from rules_core.design.headroom import (
    Family,
    Headroom,
    Limit,
    Situation,
    depends_on_side,
    slopes,
)
from rules_core.design.trial import Trial, Watch
from rules_core.hull.mesh import Floats

# The steps by which the hull girder's response is measured.
FILL_STEP, SHIFT_M = 0.2, 0.5
# Slopes are measured again once the displacement has changed by this share, or the virtual KG by this many metres.
STALE_AFTER = {"floating": (0.25, 1.0), "stability": (0.03, 0.1)}
# A limit that is missed beyond measure is taken to be missed by this much, so that the search goes some way toward it.
BEYOND = -0.3


@dataclass
class Fitter:
    _measured: dict[Watch, tuple[float, float, dict[Limit, Floats]]] = field(default_factory=dict)

    def planes(self, trial: Trial, situation: Situation, family: Family) -> list[Plane]:
        base = trial.rooms.get((situation, family)) or trial.room(situation, family)
        condition, problem = trial.condition(situation), trial.problem
        loading = trial.bench.weigh(condition)
        if not base or not (figures := figures_of(loading)):
            return []
        if family == "strength":
            return _girder_planes(trial, situation, base)
        weight, x, y, z, correction = figures
        then, height, rates = self._measured.get((situation, family), (0, 0, {}))
        share, rise = STALE_AFTER[family]
        if abs(then / weight - 1) > share or abs(z + correction - height) > rise or base.keys() - rates.keys():
            rates = slopes(trial.bench, situation, condition, loading, family, base)
            self._measured[situation, family] = weight, z + correction, rates
        aboard = {item.name: item.mass_t or 0 for item in trial.bench.plan.aboard(condition)}
        along, across = (
            np.array([aboard.get(slide.item, 0) * (slide.axis == axis) for slide in problem.slides]) for axis in (0, 1)
        )
        planes = []
        for limit, room in base.items():
            by_moment = rates[limit] / weight
            by_list = 0.0 if depends_on_side(limit) else min(by_moment[2], 0)
            by_moment[2] *= depends_on_side(limit)
            by_mass = rates[limit][0] - by_moment[1:] @ (x, y, z, correction) - by_list * abs(y)
            by_tank = np.tile([by_mass, *by_moment[1:]], (len(problem.tanks), 1))
            by_slide = by_moment[1] * along + by_moment[2] * across
            at = situation, limit, trial.arrangement, BEYOND if limit.case == "beyond" else room
            planes.append(Plane(*at, by_tank, by_slide, by_list, weight * y, across))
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
