"""The deck, or the floor of the holds, as far as the plan tells: its height, what is free and what is under it."""

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from rules_core.assess.inland.ship import Ship
from rules_core.hull.mesh import Floats
from rules_core.hull.shapes import HullShape
from rules_core.plan import Plan
from rules_core.plan.cargo import Cargo
from rules_core.plan.consistency import DECK_ALLOWANCE_M
from rules_core.plan.structure_layout import Layout
from rules_core.plan.structure_lines import StrongLine, strong_lines
from rules_core.plan.structure_pieces import Interval
from rules_core.text import _
from rules_core.working.values import Unknown

Mask = NDArray[np.bool_]
Rectangle = tuple[Interval, Interval]

# Where the plan does not give the free deck, a pad eye keeps this far from its edge.
EDGE_M = 0.3
TOUCHING_M = 1e-6


@dataclass(frozen=True)
class Deck:
    ship: Ship

    def height_under(self, item: Cargo) -> float | Unknown:
        vessel = self.ship.vessel
        if item.support and item.support.deck_z_m is not None:
            return item.support.deck_z_m
        height = vessel.depth_m
        if vessel.type == "large_hatch":
            holds = sorted(vessel.hull.holds if vessel.hull else [], key=lambda hold: _apart(hold.x_m, item.x_m))
            floors = [hold.floor_z_m for hold in holds[:1] if hold.floor_z_m is not None]
            plates = vessel.structure.plates if vessel.structure else []
            floors += [plate.from_m[1] for plate in plates if plate.role == "inner_bottom" and plate.from_m]
            height = next(iter(floors), None)
        if height is None or vessel.type is None:
            return vessel.lacks("type", "depth_m") or Unknown((item.path("support.deck_z_m"),))
        if item.z_m and item.z_m[0] < height:
            reason = _("The cargo reaches below the deck that carries it, at {z:g} m.").format(z=height)
            return Unknown((item.path("z_m"),), (reason,))
        return height

    @cached_property
    def stated(self) -> list[Rectangle]:
        return [(area.x_m, area.y_m) for area in self.ship.vessel.free_deck if area.x_m and area.y_m]

    @cached_property
    def areas(self) -> list[Rectangle]:
        """Those that the plan states; else the holds of a large-hatch ship, or the deck between the erections."""
        vessel = self.ship.vessel
        if self.stated or not (vessel.length_m and vessel.breadth_m):
            return self.stated
        holds = [(hold.x_m, hold.y_m) for hold in vessel.hull.holds] if vessel.hull else []
        if vessel.type == "large_hatch" and holds:
            return holds
        taken = [along for along, _across in holds] + [each.x_m for each in vessel.windage if each.x_m]
        cuts = sorted({0, vessel.length_m, *(x for extent in taken for x in extent if 0 < x < vessel.length_m)})
        free = [span for span in pairwise(cuts) if not any(a < sum(span) / 2 < b for a, b in taken)]
        # A bulwark or a coaming is windage too, and may run her whole length.
        return [(span, (-vessel.breadth_m / 2, vessel.breadth_m / 2)) for span in free or [(0, vessel.length_m)]]

    def is_free(self, points: Floats) -> Mask:
        """Whether a pad eye may be fitted at each."""
        x, y, edge = points[:, 0], points[:, 1], (0 if self.stated else EDGE_M) - TOUCHING_M
        free = np.zeros(len(points), dtype=bool)
        for (aft, fore), (starboard, port) in self.areas:
            free |= (aft + edge <= x) & (x <= fore - edge) & (starboard + edge <= y) & (y <= port - edge)
        vessel = self.ship.vessel
        free &= (x >= 0) & (x <= (vessel.length_m or math.inf)) & (abs(y) <= (vessel.breadth_m or math.inf) / 2)
        if isinstance(hull := self.ship.hull, HullShape):
            side = hull.deck_edge[: len(hull.deck_edge) // 2]
            free &= abs(y) <= np.interp(x, side[:, 0], abs(side[:, 1])) - edge
        return free

    @cached_property
    def _members(self) -> list[StrongLine]:
        return strong_lines(self.ship.layout) if isinstance(self.ship.layout, Layout) else []

    def members(self, z: float) -> list[StrongLine]:
        """The strong members at that height. There are none unless the structure is described."""
        height = min({line.z for line in self._members}, key=lambda height: abs(height - z), default=math.inf)
        return [line for line in self._members if line.z == height and abs(height - z) <= DECK_ALLOWANCE_M]


def nearest_on(members: list[StrongLine], points: Floats) -> tuple[Floats, Floats]:
    """For each (x, y), the nearest place on any of the members, and the distance to it."""
    if not members or not len(points):
        return points, np.full(len(points), math.inf)
    boxes = np.array([((m.at, m.at), m.extent) if m.axis == "x" else (m.extent, (m.at, m.at)) for m in members])
    places = points[:, None].clip(boxes[..., 0], boxes[..., 1])
    distances = np.linalg.norm(places - points[:, None], axis=2)
    return places[np.arange(len(points)), distances.argmin(axis=1)], distances.min(axis=1)


def shipmates(plan: Plan, item: Cargo) -> list[Cargo]:
    """The other items that are ever aboard with it."""
    loads = [{each.name for each in plan.aboard(condition)} for condition in plan.conditions]
    others = (other for other in plan.cargo if other.name != item.name)
    return [other for other in others if not loads or any({item.name, other.name} <= load for load in loads)]


def _apart(extent: Interval, other: Interval | None) -> float:
    return abs(sum(extent) - sum(other or extent))
