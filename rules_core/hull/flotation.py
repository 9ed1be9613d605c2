"""Where a hull floats: free in draught and trim at given heels, and free in heel as well."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from rules_core.hull.immersion import Immersion, immerse
from rules_core.hull.mesh import Floats, Mesh
from rules_core.hull.roots import root_between

TOLERANCE = 1e-10  # Relative to the volume, and to the hull's size for the trimming arm.
MOST_ITERATIONS = 150
LARGEST_TRIM_STEP = 0.1
STEEPEST_TRIM = math.radians(45)  # Beyond this she is going down by one end, not floating.


@dataclass(frozen=True, eq=False)
class Attitudes:
    """One floating position for each heel. Heel is positive starboard down, and trim bow down, in radians."""

    heel: Floats
    trim: Floats
    normal: Floats  # The true vertical in the ship's axes. The water's surface is normal·x = offset.
    offset: Floats
    immersion: Immersion
    righting_arm: Floats  # Positive when it lifts the starboard side.
    afloat: NDArray[np.bool_]  # False where no position was found; the other arrays mean nothing there.

    def draught(self, x: float, y: float = 0.0) -> Floats:
        draught: Floats = (self.offset - self.normal[:, 0] * x - self.normal[:, 1] * y) / self.normal[:, 2]
        return draught

    def heights(self, points: Floats) -> Floats:
        """Each point's true height above the water, in one column for each heel."""
        return points @ self.normal.T - self.offset


def _axes(heel: Floats, trim: Floats) -> tuple[Floats, Floats, Floats]:
    """The level directions ahead and to port, and the vertical, in the ship's axes."""
    sin_heel, cos_heel, sin_trim, cos_trim = np.sin(heel), np.cos(heel), np.sin(trim), np.cos(trim)
    ahead = np.column_stack([cos_trim, sin_trim * sin_heel, sin_trim * cos_heel])
    port = np.column_stack([np.zeros_like(heel), cos_heel, -sin_heel])
    up = np.column_stack([-sin_trim, cos_trim * sin_heel, cos_trim * cos_heel])
    return ahead, port, up


def _dot(a: Floats, b: Floats) -> Floats:
    products: Floats = np.einsum("ij,ij->i", a, b)
    return products


def _reach(mesh: Mesh, up: Floats) -> tuple[Floats, Floats]:
    """The levels between which the hull's bounding box lies."""
    ends = mesh.bounds[:, None] * up
    return ends.min(axis=0).sum(axis=1), ends.max(axis=0).sum(axis=1)


def float_at_heels(mesh: Mesh, volume: float, gravity: Floats, heel: Floats) -> Attitudes:
    """Find draught and trim so that the hull displaces `volume` with no trimming moment about `gravity`.

    Newton's method, with the waterplane's area and inertia as its exact derivatives. While the volume is far
    off, only the draught moves, inside a bracket; the trim's step halves whenever it overshoots.
    """
    size = mesh.size
    trim, last_turn = np.zeros_like(heel), np.zeros_like(heel)
    largest_turn = np.full_like(heel, LARGEST_TRIM_STEP)
    ahead, port, up = _axes(heel, trim)
    low, high = _reach(mesh, up)
    offset = low + (high - low) * min(volume / mesh.volume, 1.0)
    under, moving = Immersion.blank(len(heel)), np.ones(len(heel), dtype=bool)
    for iteration in range(MOST_ITERATIONS + 1):
        under.put(np.flatnonzero(moving), immerse(mesh, up[moving], offset[moving]))
        excess = under.volume - volume
        arm = under.centre - gravity
        settled = (np.abs(excess) < TOLERANCE * volume) & (np.abs(_dot(arm, ahead)) < TOLERANCE * size)
        moving = ~settled & (np.abs(trim) < STEEPEST_TRIM)
        if iteration == MOST_ITERATIONS or not moving.any():
            break

        rise = -excess / np.maximum(under.area, TOLERANCE)
        moment = under.volume * _dot(arm, ahead) - excess * _dot(under.area_centre - gravity, ahead)
        stiffness = under.inertia(ahead) + under.volume * _dot(arm, up)
        near = moving & (np.abs(excess) < 0.1 * min(volume, mesh.volume - volume))
        turn = np.where(near, -moment / np.maximum(stiffness, TOLERANCE), 0.0)
        largest_turn = np.where(turn * last_turn < 0, largest_turn / 2, largest_turn)
        turn = np.clip(turn, -largest_turn, largest_turn)
        last_turn = np.where(near & (np.abs(turn) == largest_turn), turn, np.where(near, 0.0, last_turn))

        pivot = under.area_centre + rise[:, None] * up
        low, high = np.where(excess < 0, offset, low), np.where(excess > 0, offset, high)
        trim = trim + turn
        ahead, port, up = _axes(heel, trim)
        low, high = np.where(near, _reach(mesh, up), (low, high))
        wanted = _dot(pivot, up)
        offset = np.where(moving, np.where((low < wanted) & (wanted < high), wanted, (low + high) / 2), offset)
    return Attitudes(heel, trim, up, offset, under, -_dot(arm, port), settled & (np.abs(trim) < STEEPEST_TRIM))


def float_freely(mesh: Mesh, volume: float, gravity: Floats, virtual_rise: float) -> Attitudes | None:
    """The first stable position that she reaches from upright, or None if she capsizes.

    `virtual_rise` is the free-surface correction: it takes virtual_rise·sin(heel) off the righting arm.
    """

    def float_at(*heels: float) -> tuple[Attitudes, Floats]:
        attitudes = float_at_heels(mesh, volume, gravity, np.array(heels))
        return attitudes, np.where(attitudes.afloat, attitudes.righting_arm - virtual_rise * np.sin(heels), np.nan)

    upright, (arm,) = float_at(0.0)
    balanced = abs(arm) < 1e-9
    side = 1.0 if balanced or arm < 0 else -1.0
    angles = side * np.radians(np.concatenate([[0.01], np.arange(0.5, 10, 0.5), np.arange(10, 90.5)]))
    before = (0.0, side * arm)
    for batch in np.split(angles, [1, 5, 20, 50]):
        for angle, restoring in zip(batch, side * float_at(*batch)[1], strict=True):
            if np.isnan(restoring):
                return None
            if restoring > 0 and balanced and before[0] == 0:
                return upright
            if restoring > 0:
                heel = root_between(lambda at: float(side * float_at(at)[1][0]), before, (angle, restoring))
                return None if heel is None else float_at(heel)[0]
            before = (angle, restoring)
    return None
