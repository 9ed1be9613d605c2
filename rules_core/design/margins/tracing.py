"""Follows every route's ceiling over the masses, closely enough for straight lines to stay under it."""

import heapq
import statistics
from collections.abc import Callable
from itertools import groupby, pairwise

from rules_core.design.margins.answers import EdgePoint, Limit
from rules_core.design.margins.ceilings import Ceiling, ceilings
from rules_core.design.margins.trials import LOWEST_CENTRE_M, Trials

FIRST_SHARES = 0.05, 0.08, 0.125, 0.19, 0.28, 0.4, 0.55, 0.7, 0.85, 0.999, 1.004, 1.1  # Of her deadweight.
MOST_MASSES = 90
NARROWEST = 0.008  # A step in mass, as a share of it.
# A stretch is straight if its middle is this near its chord. The two halves are then about four times nearer.
STRAIGHT_SHARE, STRAIGHT_M = 0.015, 0.03
RESERVE_SHARE, RESERVE_M = 0.01, 0.02


class Tracing:
    def __init__(self, routes: list[Trials], progress: Callable[[float], object]) -> None:
        self._routes, self._progress = routes, progress
        self._columns: dict[float, list[Ceiling | None]] = {}
        self._straight: set[tuple[int, float, float]] = set()  # A route, and the masses between which it is.
        masses = [round(share * routes[0].berth.deadweight, 2) for share in FIRST_SHARES]
        for lighter, mass in zip([None, *masses], masses, strict=False):
            self._calculate(mass, lighter)
        # Where a route ends comes first, then the widest stretch.
        waiting = sorted(self._ranked(low, high) for low, high in pairwise(masses))
        while waiting and len(self._columns) < MOST_MASSES:
            _rank, low, high = heapq.heappop(waiting)
            for half in self._halve(low, high):
                heapq.heappush(waiting, self._ranked(*half))

    def _calculate(self, mass: float, neighbour: float | None) -> None:
        heights = [each.height for each in self._columns[neighbour] if each] if neighbour else []
        self._columns[mass] = ceilings(self._routes, mass, statistics.median(heights or [LOWEST_CENTRE_M]))
        self._progress(len(self._columns) / MOST_MASSES)

    def _ranked(self, low: float, high: float) -> tuple[float, float, float]:
        ends = any(bool(a) != bool(b) for a, b in zip(self._columns[low], self._columns[high], strict=True))
        return 0 if ends else low / high, low, high

    def _halve(self, low: float, high: float) -> list[tuple[float, float]]:
        """Returns the halves, unless there was nothing to learn between the two masses."""
        pairs = list(enumerate(zip(self._columns[low], self._columns[high], strict=True)))
        doubtful = [route for route, (a, b) in pairs if (a or b) and (route, low, high) not in self._straight]
        if not doubtful or high - low <= max(NARROWEST * high, 0.04):
            return []
        middle = round((low + high) / 2, 2)
        self._calculate(middle, high if any(self._columns[high]) else low)
        for route, (a, b) in pairs:
            if a and b and (found := self._columns[middle][route]):
                bow = abs((a.height + b.height) / 2 - found.height)
                if bow <= STRAIGHT_SHARE * found.height + STRAIGHT_M:
                    self._straight |= {(route, low, middle), (route, middle, high)}
        return [(low, middle), (middle, high)]

    def edge(self, route: int) -> tuple[list[EdgePoint], float | None, float | None]:
        """The route's widest range of masses, with the masses tried next below it and above it."""
        masses = sorted(self._columns)
        runs = [list(run) for passes, run in groupby(masses, lambda m: bool(self._columns[m][route])) if passes]
        run = max(runs, key=lambda each: each[-1] - each[0], default=[])
        found = {mass: ceiling for mass in run if (ceiling := self._columns[mass][route])}
        heights = {mass: ceiling.height for mass, ceiling in found.items()}
        for low, high in pairwise(run):
            if (route, low, high) not in self._straight:  # It may step anywhere between them.
                lower = min(found[low].height, found[high].height)
                heights[low], heights[high] = min(heights[low], lower), min(heights[high], lower)
        points = [
            EdgePoint(
                mass_t=mass,
                centre_height_m=with_reserve(heights[mass]),
                limit=Limit.of(ceiling.limit) if ceiling.limit else None,
            )
            for mass, ceiling in found.items()
        ]
        if len(run) < 2:
            return [], None, None
        below, above = [mass for mass in masses if mass < run[0]], [mass for mass in masses if mass > run[-1]]
        return points, max(below, default=None), min(above, default=None)


def with_reserve(height: float) -> float:
    return max(int(1000 * (height * (1 - RESERVE_SHARE) - RESERVE_M)) / 1000, LOWEST_CENTRE_M)
