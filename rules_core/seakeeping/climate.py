"""Rare values of wave height or wind speed, from a table of how often each class was seen."""

import math
from dataclasses import dataclass

import numpy as np

from rules_core.hull.mesh import Floats

FEWEST_POINTS = 3


@dataclass(frozen=True, eq=False)
class Weibull:
    """P(X > x) = exp(-(x / scale)^shape), with the observed points that it was fitted to.

    `classes` are all the table's upper bounds, occupied or not, and `beyond` the share that exceeds each.
    """

    scale: float
    shape: float
    bounds: Floats
    exceeded: Floats
    classes: Floats
    beyond: Floats

    def exceedance(self, xs: Floats) -> Floats:
        return np.exp(-((xs / self.scale) ** self.shape))

    def once_in(self, count: float) -> float:
        """No less than the table itself shows, however the line may lie."""
        return float(max(self.scale * math.log(count) ** (1 / self.shape), self._seen(1 / count)))

    def _seen(self, share: float) -> float:
        """The share falls exponentially across a class. The highest that is occupied counts with its upper bound."""
        within = int(np.argmax(self.beyond < share))
        if within == 0 or self.beyond[within] == 0:
            return float(self.classes[within])
        ends = slice(within - 1, within + 1)
        return float(np.interp(-math.log(share), -np.log(self.beyond[ends]), self.classes[ends]))


def fitted(upper_bounds: Floats, counts: Floats) -> Weibull | None:
    """A straight line on Weibull paper through the upper half of the observations, which decides the extremes.

    Rows with the same bound are added up. None if too few classes are occupied.
    """
    classes, place = np.unique(upper_bounds, return_inverse=True)
    totals = np.bincount(place, counts)
    if np.count_nonzero(totals) <= FEWEST_POINTS:
        return None
    beyond = np.append(np.cumsum(totals[::-1])[::-1][1:], 0) / totals.sum()
    bounds, exceeded = classes[totals > 0][:-1], beyond[totals > 0][:-1]
    upper = slice(-max(FEWEST_POINTS, int(np.sum(exceeded <= 0.5))), None)
    bounds, exceeded = bounds[upper], exceeded[upper]
    shape, intercept = np.polyfit(np.log(bounds), np.log(-np.log(exceeded)), 1)
    if not shape > 0.1:
        return None
    return Weibull(math.exp(-intercept / shape), float(shape), bounds, exceeded, classes, beyond)
