"""Liquid in a tank, lying as it does on an even keel."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from rules_core.hull.immersion import immerse_level
from rules_core.hull.mesh import Floats, Mesh
from rules_core.hull.roots import root_between

ACROSS = np.array([0.0, 1.0, 0.0])


@dataclass(frozen=True, eq=False)
class Liquid:
    level: float
    centre: Floats
    surface_inertia: float  # About the surface's own fore-and-aft axis, in m⁴.


@lru_cache(maxsize=256)
def liquid(tank: Mesh, fill: float) -> Liquid:
    """The liquid that takes up a share of the tank, above 0 and up to 1."""
    bottom, top = _heights(tank)

    def surplus(level: float) -> float:
        return float(immerse_level(tank, np.array([level])).volume[0]) / tank.volume - fill

    level = root_between(surplus, (bottom, -fill), (top, 1 - fill))
    if level is None:
        raise ArithmeticError(f"No level holds {fill} of the tank")
    under = immerse_level(tank, np.array([level]))
    return Liquid(level, under.centre[0], float(under.inertia(ACROSS)[0]))


@lru_cache(maxsize=256)
def greatest_surface_inertia(tank: Mesh) -> float:
    """The worst free surface at any level, for a tank whose level changes on the voyage."""
    return float(immerse_level(tank, np.linspace(*_heights(tank), 41)[1:]).inertia(ACROSS).max())


def _heights(tank: Mesh) -> tuple[float, float]:
    return float(tank.vertices[:, 2].min()), float(tank.vertices[:, 2].max())


class Calibration:
    """A tank's liquid at any fill, interpolated between levels: quick, and exact for a wall-sided tank."""

    def __init__(self, tank: Mesh) -> None:
        bottom, top = _heights(tank)
        levels = bottom + (top - bottom) * np.linspace(1e-7, 1 - 1e-7, 101)
        under = immerse_level(tank, levels)
        self._fills = under.volume / tank.volume
        self._columns = [levels, *under.centre.T, under.inertia(ACROSS)]
        self.greatest_inertia = float(self._columns[-1].max())

    def liquid(self, fill: float) -> Liquid:
        level, *centre, inertia = (float(np.interp(fill, self._fills, column)) for column in self._columns)
        return Liquid(level, np.array(centre), inertia)
