"""What stability asks of a hull, and the answers of one that is known as a mesh. `booklet.py` answers from tables."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Protocol

import numpy as np

from rules_core.hull.flotation import Attitudes, float_at_heels, float_freely
from rules_core.hull.immersion import Immersion, immerse_level, waterline
from rules_core.hull.mesh import Floats
from rules_core.hull.shapes import HullShape

# Finer than the 2° and 5° that the statutory rules ask for.
HEELS = np.radians(np.concatenate([np.arange(0, 40.0), np.arange(40, 90.1, 2.5)]))


@dataclass(frozen=True)
class Waterline:
    """An upright ship's waterline, z = aft + slope·x, and what it cuts off. Inertias are projected on the base."""

    aft: float
    slope: float
    volume: float
    lcb: float
    kb: float
    area: float
    lcf: float
    inertia: float
    longitudinal_inertia: float
    breadth: float
    length: float

    def draught(self, x: float) -> float:
        return self.aft + self.slope * x


@dataclass(frozen=True)
class Rest:
    """Where a ship comes to rest. `heights` gives points' true heights above the water."""

    heel: float
    heights: Callable[[Floats], Floats]


@dataclass(frozen=True, eq=False)
class RightingCurve:
    """Toward one side, without free surface, in rad and m. An angle that the curve does not reach is infinite."""

    heels: Floats
    arms: Floats
    flooding: float
    deck_edge: float
    bilge: float


class Body(Protocol):
    """`side` is +1 for a heel to starboard and -1 for one to port. None means that she does not float so."""

    @property
    def full_volume(self) -> float: ...
    def level(self, draught: float) -> Waterline: ...
    def upright(self, volume: float, gravity: Floats) -> Waterline | None: ...
    def rest(self, volume: float, gravity: Floats, virtual_rise: float) -> Rest | None: ...
    def righting(self, volume: float, gravity: Floats, side: int, heels: Floats = HEELS) -> RightingCurve: ...


@dataclass(frozen=True, eq=False)
class MeshBody:
    shape: HullShape
    openings: Floats

    @property
    def full_volume(self) -> float:
        return self.shape.mesh.volume

    def level(self, draught: float) -> Waterline:
        return self._waterline(immerse_level(self.shape.mesh, np.array([draught])), np.array([0.0, 0, 1]), draught)

    def upright(self, volume: float, gravity: Floats) -> Waterline | None:
        found = float_at_heels(self.shape.mesh, volume, gravity, np.zeros(1))
        return self._waterline(found.immersion, found.normal[0], found.offset[0]) if found.afloat[0] else None

    def _waterline(self, under: Immersion, normal: Floats, offset: float) -> Waterline:
        edge = waterline(self.shape.mesh, normal, offset)
        length, breadth, _height = np.ptp(edge, axis=0) if len(edge) else np.zeros(3)
        # Projected, the inertia makes GM the exact slope of the righting arm, trimmed or not.
        spread = under.spread[0] * normal[2]
        plane = offset / normal[2], -normal[0] / normal[2]
        buoyancy = under.volume[0], under.centre[0, 0], under.centre[0, 2]
        surface = under.area[0] * normal[2], under.area_centre[0, 0], spread[1, 1], spread[0, 0], breadth, length
        return Waterline(*map(float, (*plane, *buoyancy, *surface)))

    def rest(self, volume: float, gravity: Floats, virtual_rise: float) -> Rest | None:
        found = float_freely(self.shape.mesh, volume, gravity, virtual_rise)
        if found is None:
            return None
        return Rest(float(found.heel[0]), lambda points: found.heights(points)[:, 0])

    def righting(self, volume: float, gravity: Floats, side: int, heels: Floats = HEELS) -> RightingCurve:
        """Free to trim. The curve ends where she would go down by one end."""
        found = float_at_heels(self.shape.mesh, volume, gravity, side * heels)
        end = len(heels) if found.afloat.all() else int(found.afloat.argmin())
        return RightingCurve(
            heels[:end],
            side * found.righting_arm[:end],
            flooding=_first_wet(found, self.openings, heels[:end]),
            deck_edge=_first_wet(found, self.shape.deck_edge, heels[:end]),
            bilge=_first_zero(heels[:end], -found.heights(self.shape.bilge).max(axis=0)[:end]),
        )


def _first_wet(found: Attitudes, points: Floats, heels: Floats) -> float:
    return _first_zero(heels, found.heights(points).min(axis=0)[: len(heels)]) if len(points) else math.inf


def _first_zero(heels: Floats, clearances: Floats) -> float:
    if not np.any(clearances <= 0):
        return math.inf
    after = int(np.argmax(clearances <= 0))
    if after == 0:
        return float(heels[0])
    return float(np.interp(0, clearances[[after, after - 1]], heels[[after, after - 1]]))
