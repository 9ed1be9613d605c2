"""A rigid body on an elastic bed of rectangles."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]

FINEST_CELL_M = 0.25
MOST_CELLS = 20_000


@dataclass(frozen=True, eq=False)
class Bed:
    """`corners` (rectangles, 4, 2) run round each rectangle. None overlaps another."""

    corners: Floats

    @cached_property
    def _sides(self) -> Floats:
        return self.corners[:, [1, 3]] - self.corners[:, :1]

    @cached_property
    def areas(self) -> Floats:
        areas: Floats = np.linalg.norm(self._sides, axis=2).prod(axis=1)
        return areas

    @cached_property
    def centre(self) -> Floats:
        centre: Floats = self.areas @ self.corners.mean(axis=1) / self.areas.sum()
        return centre

    @cached_property
    def spread(self) -> Floats:
        """The second moments ∫ r rᵀ dA about the centre."""
        arms = self.corners.mean(axis=1) - self.centre
        own = np.einsum("b,bsi,bsj->ij", self.areas, self._sides, self._sides) / 12
        spread: Floats = arms.T * self.areas @ arms + own
        return spread

    @cached_property
    def outline(self) -> Floats:
        """The corners that lie farthest in each of many directions: those of the convex hull, or nearly all."""
        corners, angles = self.corners.reshape(-1, 2), np.radians(np.arange(0.25, 360, 0.5))
        outline: Floats = corners[np.unique((corners @ [np.cos(angles), np.sin(angles)]).argmax(axis=0))]
        return outline

    def under_moment(self, points: Floats) -> Floats:
        """The pressure at points for a unit of ∫ p·x dA and for a unit of ∫ p·y dA, if the bed can pull."""
        return (points - self.centre) @ np.linalg.inv(self.spread)

    @cached_property
    def cells(self) -> tuple[Floats, Floats]:
        """The centres and areas of small pieces of the rectangles."""
        lengths = np.linalg.norm(self._sides, axis=2)
        size = max(FINEST_CELL_M, math.sqrt(self.areas.sum() / MOST_CELLS), lengths.max(axis=1).sum() / MOST_CELLS)
        centres, areas = [], []
        for first, sides, area, length in zip(self.corners[:, 0], self._sides, self.areas, lengths, strict=True):
            along, across = ((np.arange(count) + 0.5) / count for count in np.ceil(length / size).clip(2))
            centres.append(first + (along[:, None, None] * sides[0] + across[:, None] * sides[1]).reshape(-1, 2))
            areas.append(np.full(len(centres[-1]), area / len(centres[-1])))
        return np.concatenate(centres), np.concatenate(areas)

    def settled(self, resultant: Floats, points: Floats) -> Floats | None:
        """The pressure at points under a unit load at `resultant`, where nothing pulls. None if the body tips."""
        centres, areas = self.cells
        basis = np.column_stack([np.ones(len(areas)), centres - resultant])
        bears = np.ones(len(areas), dtype=bool)
        for _iteration in range(60):
            stiffness = basis[bears].T * areas[bears] @ basis[bears]
            if np.linalg.cond(stiffness) > 1e12:
                return None
            plane = np.linalg.solve(stiffness, [1.0, 0.0, 0.0])
            before, bears = bears, basis @ plane > 0
            if np.array_equal(before, bears):
                pressures: Floats = np.maximum(plane[0] + (points - resultant) @ plane[1:], 0)
                return pressures
        return None


def heaviest_window(points: Floats, loads: Floats, window: tuple[float, float]) -> float:
    """The greatest sum of point loads that a window of this length and breadth can cover."""
    steps = 20
    cells = ((points - points.min(axis=0)) / window * steps + 1e-6).astype(int)
    greatest = 0.0
    for first in np.unique(cells[:, 0]):
        inside = (cells[:, 0] >= first) & (cells[:, 0] < first + steps)
        strip = np.bincount(cells[inside, 1], loads[inside])
        greatest = max(greatest, float(np.convolve(strip, np.ones(steps)).max()))
    return greatest
