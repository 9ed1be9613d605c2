"""Rare values of wave height or wind speed, from a table of how often each class was seen."""

import math
from dataclasses import dataclass

import numpy as np

from rules_core.hull.mesh import Floats

FEWEST_POINTS = 3


@dataclass(frozen=True, eq=False)
class Weibull:
    """P(X > x) = exp(-(x / scale)^shape), with the observed points that it was fitted to."""

    scale: float
    shape: float
    bounds: Floats
    exceeded: Floats

    def exceedance(self, xs: Floats) -> Floats:
        return np.exp(-((xs / self.scale) ** self.shape))

    def once_in(self, count: float) -> float:
        """No less than the table itself shows, however the line may lie."""
        seen = self.bounds[self.exceeded * count >= 1].max(initial=0)
        return float(max(self.scale * math.log(count) ** (1 / self.shape), seen))


def fitted(upper_bounds: Floats, counts: Floats) -> Weibull | None:
    """A straight line on Weibull paper through the upper half of the observations, which decides the extremes.

    Rows with the same bound are added up. None if too few classes are occupied.
    """
    bounds, place = np.unique(upper_bounds[counts > 0], return_inverse=True)
    if len(bounds) <= FEWEST_POINTS:
        return None
    totals = np.bincount(place, counts[counts > 0])
    bounds, exceeded = bounds[:-1], np.cumsum(totals[::-1])[::-1][1:] / totals.sum()
    upper = slice(-max(FEWEST_POINTS, int(np.sum(exceeded <= 0.5))), None)
    bounds, exceeded = bounds[upper], exceeded[upper]
    shape, intercept = np.polyfit(np.log(bounds), np.log(-np.log(exceeded)), 1)
    return Weibull(math.exp(-intercept / shape), float(shape), bounds, exceeded) if shape > 0.1 else None
