"""An order of elimination that keeps a factor small: cut the structure in two, cut each half, and so on."""

from dataclasses import dataclass

import numpy as np

from rules_core.structure.fe.model import Floats, Ints

SMALLEST_PART = 24
# A node with more neighbours than this is the master of a tie. It would be on every cut, so it goes last.
MOST_NEIGHBOURS = 40


@dataclass(frozen=True, eq=False)
class Part:
    """The nodes of a cut, and how many parts lie directly below it. Those parts touch each other nowhere."""

    nodes: Ints
    halves: int


def dissect(points: Floats, starts: Ints, ends: Ints) -> list[Part]:
    """Each part comes after those that it separates. `starts` and `ends` are the links, given in both directions."""
    hubs = np.bincount(starts, minlength=len(points)) > MOST_NEIGHBOURS
    ordinary = ~hubs[starts] & ~hubs[ends]
    points = points.round(6)
    reach = points.copy()
    np.maximum.at(reach, starts[ordinary], points[ends[ordinary]])
    parts: list[Part] = []

    def divide(nodes: Ints) -> None:
        cut = _best_cut(points[nodes], reach[nodes]) if len(nodes) > SMALLEST_PART else None
        if cut is None:
            parts.append(Part(nodes, 0))
            return
        axis, at = cut
        behind, beyond = reach[nodes, axis] <= at, points[nodes, axis] > at
        divide(nodes[behind])
        divide(nodes[beyond])
        separator = nodes[~behind & ~beyond]
        parts.append(Part(separator[np.lexsort(points[separator].T[::-1])], 2))

    divide(np.flatnonzero(~hubs))
    return [*parts, Part(np.flatnonzero(hubs), 1)]


def _best_cut(points: Floats, reach: Floats) -> tuple[int, float] | None:
    """The axis and place that cut the fewest nodes for the most even halves. A node is cut if it reaches across."""
    best, least = None, np.inf
    for axis, (places, reaches) in enumerate(zip(np.sort(points.T), np.sort(reach.T), strict=True)):
        behind = np.searchsorted(reaches, places, side="right")
        beyond = len(places) - np.searchsorted(places, places, side="right")
        even = np.flatnonzero(np.minimum(behind, beyond) > len(places) // 20)
        if len(even):
            costs = (len(places) + 1 - behind[even] - beyond[even]) / (behind[even] * beyond[even])
            if costs.min() < least:
                best, least = (axis, float(places[even[costs.argmin()]])), costs.min()
    return best
