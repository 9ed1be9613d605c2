"""A ship that rises under a floating cargo: how much of the cargo's weight she bears, and how stable she is.

Masses are given as the volumes of water that they displace. Both bodies are upright and in the ship's axes, with the
cargo where it is stowed. It bears at the height of the cribbing, somewhere between the cribbing's two ends.
"""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np

from rules_core.hull.composite import metacentric_heights, together
from rules_core.hull.flotation import Attitudes, float_at_heels
from rules_core.hull.immersion import immerse
from rules_core.hull.mesh import Floats, Mesh
from rules_core.hull.roots import root_between

Contact = Literal["afloat", "one_end", "seated"]


@dataclass(frozen=True, eq=False)
class Floater:
    mesh: Mesh
    volume: float
    gravity: Floats

    def loaded(self, volume: float, point: Floats) -> "Floater":
        total = self.volume + volume
        return Floater(self.mesh, total, (self.volume * self.gravity + volume * point) / total)

    @cached_property
    def upright(self) -> Attitudes | None:
        if self.volume >= self.mesh.volume:
            return None
        found = float_at_heels(self.mesh, self.volume, self.gravity, np.zeros(1))
        return found if found.afloat[0] else None

    def heights(self, points: Floats) -> Floats:
        return self.upright.heights(points)[:, 0] if self.upright else np.full(len(points), np.nan)

    @property
    def stiffness(self) -> float:
        """Volume times GM, with every liquid frozen. Casings alone can leave her less stiff in trim than in heel."""
        if not self.upright:
            return math.nan
        return self.volume * float(np.min(metacentric_heights(self.upright, self.gravity)))


@dataclass(frozen=True, eq=False)
class Lifted:
    """`body` is what heels as one: the ship with the reaction as a weight, or ship and cargo together."""

    contact: Contact
    body: Floater
    stiffness: float
    reaction: float
    reaction_x: float
    clearance: float


def alone(ship: Floater, clearance: float = 0.0) -> Lifted | None:
    return Lifted("afloat", ship, ship.stiffness, 0.0, 0.0, clearance) if ship.upright else None


def lift(ship: Floater, cargo: Floater, ends: Floats) -> Lifted | None:
    """`ends` are the aft and the fore end of the cribbing's top. The cargo must float. None if the ship does not."""
    clearances = cargo.heights(ends) - ship.heights(ends)
    if clearances.min() >= 0:
        return alone(ship, float(clearances.min()))
    both = Floater(together([ship.mesh, cargo.mesh]), ship.volume, ship.gravity).loaded(cargo.volume, cargo.gravity)
    if not both.upright:
        return None
    up = both.upright.normal[0]
    under = immerse(cargo.mesh, both.upright.normal, both.upright.offset)
    reaction = cargo.volume - float(under.volume[0])
    # The cargo's own trimming moment about each end: where both press it down, it is seated.
    ahead = np.array([up[2], 0, -up[0]])
    moments = (cargo.volume * cargo.gravity - under.volume[0] * under.centre[0] - reaction * ends) @ ahead
    if moments[0] >= 0 >= moments[1] and reaction > 0:
        return Lifted("seated", both, both.stiffness, reaction, ends[0, 0] + moments[0] / reaction / up[2], 0.0)
    if np.isnan(clearances).any():
        return None
    trials = (_on_one_end(ship, cargo, ends[[end, 1 - end]]) for end in np.argsort(clearances) if clearances[end] < 0)
    return next((found for found in trials if found), None)


def _on_one_end(ship: Floater, cargo: Floater, ends: Floats) -> Lifted | None:
    """The reaction at the first end brings both bodies to the same height there, and leaves the other end clear."""

    def gaps(reaction: float) -> Floats:
        return cargo.loaded(-reaction, ends[0]).heights(ends) - ship.loaded(reaction, ends[0]).heights(ends)

    low, step = (0.0, float(gaps(0.0)[0])), cargo.volume / 16
    while not (high := float(gaps(low[0] + step)[0])) >= 0:
        low, step = (low, step / 2) if math.isnan(high) else ((low[0] + step, high), step)
        if step < 1e-6 * cargo.volume or low[0] + step >= cargo.volume:
            return None
    reaction = root_between(lambda trial: float(gaps(trial)[0]), low, (low[0] + step, high), 1e-5)
    if reaction is None or gaps(reaction)[1] < -0.01:
        return None
    bearing, borne = ship.loaded(reaction, ends[0]), cargo.loaded(-reaction, ends[0])
    # A cargo that is unstable on its end leans on the ship.
    return Lifted("one_end", bearing, bearing.stiffness + min(borne.stiffness, 0), reaction, float(ends[0, 0]), 0.0)
