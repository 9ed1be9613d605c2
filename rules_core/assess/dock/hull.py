"""The dock as it floats: box pontoons under two walls, its own weight, and the tanks inside."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from rules_core.plan.dock.schema import BallastTank, Dock, SpreadMass
from rules_core.structure.beam import POINT_LENGTH, Floats, Loads
from rules_core.working.values import Unknown, known, numbers, unknown_among

GRAVITY = 9.81
SLICES = 200
DIMENSIONS = ("length_m", "breadth_m", "depth_m", "pontoon_depth_m", "wall_breadth_m")

Extent = tuple[float, float]


@dataclass(frozen=True, eq=False)
class Tank:
    """`boxes` (n, axis, end) make up its port half. Its figures are for both halves, and a level is a z."""

    name: str
    boxes: Floats
    is_pair: bool
    residual_depth: float

    @cached_property
    def _areas(self) -> Floats:
        areas: Floats = 2 * np.diff(self.boxes[:, :2]).prod(axis=(1, 2))
        return areas

    @cached_property
    def _soundings(self) -> tuple[Floats, Floats]:
        levels = np.unique(self.boxes[:, 2])
        return levels, np.array([self.volumes(level).sum() for level in levels])

    @property
    def floor(self) -> float:
        return float(self._soundings[0][0])

    @property
    def top(self) -> float:
        return float(self._soundings[0][-1])

    @property
    def lowest(self) -> float:
        """The level down to which it can be pumped."""
        return min(self.floor + self.residual_depth, self.top)

    @cached_property
    def middle(self) -> float:
        return float(np.average(self.boxes[:, 0].mean(axis=1), weights=self.volumes(self.top)))

    def depths(self, level: float) -> Floats:
        depths: Floats = np.clip(level, *self.boxes[:, 2].T) - self.boxes[:, 2, 0]
        return depths

    def volumes(self, level: float) -> Floats:
        """The water in each box."""
        return self._areas * self.depths(level)

    def volume(self, level: float) -> float:
        return float(np.interp(level, *self._soundings))

    def level(self, volume: float) -> float:
        return float(np.interp(volume, *self._soundings[::-1]))

    def height_moment(self, level: float) -> float:
        return float(self.volumes(level) @ (self.boxes[:, 2, 0] + self.depths(level) / 2))

    def surface_inertia(self, level: float) -> float:
        """Of the free surface, about its own axis. Only a full tank has none."""
        cut = self.boxes[(self.boxes[:, 2, 0] <= level) & (level < self.boxes[:, 2, 1])]
        lengths = np.diff(cut[:, 0])[:, 0]
        area, first, second = (lengths @ np.diff(cut[:, 1] ** power)[:, 0] / power for power in (1, 2, 3))
        return 2 * float(second - (first**2 / area if self.is_pair and area else 0))


@dataclass(frozen=True, eq=False)
class Hull:
    source: Dock
    length: float
    breadth: float
    depth: float
    pontoon_depth: float
    wall_breadth: float
    pontoons: list[Extent]

    @classmethod
    def of(cls, dock: Dock) -> "Hull | Unknown":
        pontoons = pontoons_of(dock)
        gaps = [dock.lacks(*DIMENSIONS, "residual_water_m"), pontoons]
        gaps += [Unknown((dock.path(field),)) for field in ("lightship", "tanks") if not getattr(dock, field)]
        gaps += [weight.lacks("mass_t", "x_m") for weight in dock.lightship]
        gaps += [tank.lacks("x_m", "y_m", "z_m") for tank in dock.tanks]
        if unknown := unknown_among(*gaps):
            return unknown
        assert isinstance(pontoons, list)
        length, breadth, depth, pontoon_depth, wall = numbers(dock.value(field, "") for field in DIMENSIONS)
        return cls(dock, length, breadth, depth, pontoon_depth, wall, pontoons)

    @property
    def density(self) -> float:
        return self.source.water_density_t_m3

    @property
    def inner_wall(self) -> float:
        return self.breadth / 2 - self.wall_breadth

    @cached_property
    def boxes(self) -> Floats:
        """(n, axis, end): the port half."""
        wall = (0, self.length), (self.inner_wall, self.breadth / 2), (self.pontoon_depth, self.depth)
        return np.array([wall, *((extent, (0, self.breadth / 2), (0, self.pontoon_depth)) for extent in self.pontoons)])

    @cached_property
    def tanks(self) -> list[Tank]:
        return [self._tank(tank) for tank in self.source.tanks]

    @cached_property
    def lightship(self) -> Loads:
        return spread(self.source.lightship)

    @cached_property
    def edges(self) -> Floats:
        """They cut the dock into slices, each with or without a pontoon."""
        return np.unique(np.union1d(np.linspace(0, self.length, SLICES + 1), self.pontoons).round(9))

    @cached_property
    def middles(self) -> Floats:
        return (self.edges[:-1] + self.edges[1:]) / 2

    @cached_property
    def pontoon_breadths(self) -> Floats:
        aft, fore = np.array(self.pontoons).T
        breadths: Floats = self.breadth * ((aft < self.middles[:, None]) & (self.middles[:, None] < fore)).any(axis=1)
        return breadths

    def immersed(self, draughts: Floats | float) -> tuple[Floats, Floats]:
        """The volume of each slice's pontoon and of its walls."""
        pontoon = self.pontoon_breadths * np.clip(draughts, 0, self.pontoon_depth)
        walls = 2 * self.wall_breadth * (np.clip(draughts, self.pontoon_depth, self.depth) - self.pontoon_depth)
        return pontoon * np.diff(self.edges), walls * np.diff(self.edges)

    def buoyancy(self, draughts: Floats | float) -> Loads:
        return Loads.between(self.edges, GRAVITY * self.density * np.add(*self.immersed(draughts)))

    def water(self, tank: Tank, level: float) -> Loads:
        return Loads(tank.boxes[:, 0, 0], tank.boxes[:, 0, 1], GRAVITY * self.density * tank.volumes(level))

    def _tank(self, tank: BallastTank) -> Tank:
        assert tank.y_m
        box = np.array([tank.x_m, tank.y_m, tank.z_m])
        shared = np.clip(self.boxes, box[:, :1], box[:, 1:])
        residual = known(self.source.value("residual_water_m", "")).number
        return Tank(tank.name, shared[(np.diff(shared) > 1e-6).all(axis=(1, 2))], tank.y_m[0] >= 0, residual)


def pontoons_of(dock: Dock) -> list[Extent] | Unknown:
    """From aft forward. An integral dock has one."""
    if unknown := unknown_among(dock.lacks("type", "length_m"), *(pontoon.lacks("x_m") for pontoon in dock.pontoons)):
        return unknown
    if dock.type == "integral":
        return [(0, dock.length_m or 0)]
    return sorted(pontoon.x_m for pontoon in dock.pontoons if pontoon.x_m) or Unknown((dock.path("pontoons"),))


def spread(weights: Sequence[SpreadMass]) -> Loads:
    starts, ends = np.array([weight.x_m for weight in weights], float).T
    widening = np.maximum(POINT_LENGTH - (ends - starts), 0) / 2
    return Loads(starts - widening, ends + widening, GRAVITY * np.array([weight.mass_t for weight in weights]))
