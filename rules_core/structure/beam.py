"""Shear force and bending moment along a free beam. Downward loads are positive, and so is hogging."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]

# A point load is spread over this length, in m, so that the shear force has a value on either side of it.
POINT_LENGTH = 0.001


@dataclass(frozen=True, eq=False)
class Loads:
    """Forces, each spread evenly from its start to its end."""

    starts: Floats
    ends: Floats
    forces: Floats

    @classmethod
    def between(cls, edges: Floats, forces: Floats) -> "Loads":
        return cls(edges[:-1], edges[1:], forces)

    @classmethod
    def at_points(cls, xs: Floats, forces: Floats) -> "Loads":
        return cls(xs - POINT_LENGTH / 2, xs + POINT_LENGTH / 2, forces)

    @classmethod
    def together(cls, parts: Iterable["Loads"]) -> "Loads":
        return cls(*np.concatenate([[part.starts, part.ends, part.forces] for part in parts], axis=1))

    @property
    def total(self) -> float:
        return float(self.forces.sum())

    @property
    def centre(self) -> float:
        return float(self.forces @ (self.starts + self.ends)) / 2 / self.total

    @property
    def edges(self) -> Floats:
        return np.union1d(self.starts, self.ends)

    def times(self, factor: float) -> "Loads":
        return Loads(self.starts, self.ends, factor * self.forces)

    def abaft(self, xs: Floats) -> Floats:
        """The sum of the load that lies abaft each x."""
        sums: Floats = np.clip((xs[:, None] - self.starts) / (self.ends - self.starts), 0, 1) @ self.forces
        return sums


@dataclass(frozen=True, eq=False)
class Bending:
    xs: Floats
    shear: Floats
    moment: Floats


def bend(loads: Loads, stations: Floats) -> Bending:
    """At the stations and at every edge of a load. Between those the shear force is linear, so both are exact."""
    xs = np.union1d(stations, loads.edges)
    shear = loads.abaft(xs)
    return Bending(xs, shear, np.concatenate([[0], np.cumsum(np.diff(xs) * (shear[:-1] + shear[1:]) / 2)]))
