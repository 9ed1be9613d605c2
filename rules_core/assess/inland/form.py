"""Shapes the rectangle in which a structure is described to the hull's own section at each x."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from rules_core.hull.mesh import Floats, cut
from rules_core.hull.shapes import HullShape
from rules_core.plan.structure_layout import Layout
from rules_core.plan.structure_pieces import SAME_PLACE_M

INSET_M = 1e-4
# The steel within this many times the hull's shortfall from the rectangle is drawn in with it; the rest stays put.
DRAWN_IN = 3
THINNEST_END = 0.1  # Of the depth and of the half-breadth: a smaller section is left out of a model.


@dataclass(frozen=True, eq=False)
class Station:
    """The hull at one x. `outline` holds its segments as (n, 2 ends, (y, z)); `heights` maps nominal z to true z."""

    outline: Floats
    heights: tuple[Floats, Floats]
    half_breadth: float

    @property
    def keel(self) -> float:
        return float(self.heights[1][0])

    @property
    def deck(self) -> float:
        return float(self.heights[1][-2])

    @property
    def size(self) -> float:
        """Grows with the section's depth, breadth and fullness."""
        (y_1, z_1), (y_2, z_2) = self.outline.transpose(1, 2, 0)
        return float(abs(((y_1 + y_2) / 2) @ (z_2 - z_1))) * (self.deck - self.keel)

    @property
    def is_slight(self) -> bool:
        is_shallow = self.deck - self.keel < THINNEST_END * self.heights[0][-2]
        return bool(is_shallow or self.outline[..., 0].max(initial=0) < THINNEST_END * self.half_breadth)

    def place(self, points: Floats) -> Floats:
        """From nominal (y, z) to true (y, z).

        The rectangle is first narrowed and flattened until it just holds the section. Its bottom and side then move
        on to the outline, and the steel near them follows as in a Coons patch.
        """
        breadth, shortfall = self._breadth, self.half_breadth - self._breadth
        kept = max(self.half_breadth - DRAWN_IN * abs(shortfall) - INSET_M, 0)
        y = np.interp(np.abs(points[:, 0]), (0, kept, self.half_breadth), (0, kept, breadth))
        z = np.interp(points[:, 1], *self.heights)
        below, corner = np.minimum(z, self.deck), np.array([[breadth, self.keel]])
        to_bottom = self._shift(np.column_stack([y, np.full_like(y, self.keel)]))
        to_side = self._shift(np.column_stack([np.full_like(y, breadth), below]))
        near_side, near_bottom = (
            (1 - np.abs(np.column_stack([y, below]) - corner) / self._zones).clip(min=0).T[..., None]
        )
        shift = near_bottom * to_bottom + near_side * to_side - near_bottom * near_side * self._shift(corner)
        placed: Floats = (np.column_stack([y, z]) + shift).round(6)
        placed[:, 0] *= np.sign(points[:, 0])
        return placed

    @cached_property
    def _breadth(self) -> float:
        below_deck = self.outline[self.outline[..., 1].min(axis=1) < self.deck - SAME_PLACE_M]
        breadth = float(below_deck[..., 0].max(initial=THINNEST_END))
        return self.half_breadth if abs(breadth - self.half_breadth) < SAME_PLACE_M else breadth

    @cached_property
    def _zones(self) -> Floats:
        """How far in from the side, and up from the bottom, the steel follows them."""
        sides, steps = np.array([self._breadth, self.deck - self.keel]), np.linspace(0, 1, 9)
        edges = np.array([(step, 0) for step in steps] + [(1, step) for step in steps]) * sides + (0, self.keel)
        zones: Floats = (2 * DRAWN_IN * np.abs(self._shift(edges)).max(axis=0)).clip(INSET_M, sides)
        return zones

    def _shift(self, points: Floats) -> Floats:
        """What takes each point to the outline, along its ray from the middle of the deck."""
        rays = points - (0, self.deck)
        shifts = rays * (self._reach(rays)[:, None] - 1)
        return np.where(np.linalg.norm(shifts, axis=1, keepdims=True) < SAME_PLACE_M / 4, 0, shifts)

    def _reach(self, rays: Floats) -> Floats:
        """How many times each ray's length away the outline lies."""
        start = self.outline[:, 0] - (0, self.deck - 10 * INSET_M)
        run = self.outline[:, 1] - self.outline[:, 0]
        with np.errstate(divide="ignore", invalid="ignore"):
            crossing = np.outer(rays[:, 0], run[:, 1]) - np.outer(rays[:, 1], run[:, 0])
            reach = (start[:, 0] * run[:, 1] - start[:, 1] * run[:, 0]) / crossing
            along = (np.outer(rays[:, 1], start[:, 0]) - np.outer(rays[:, 0], start[:, 1])) / crossing
        farthest = np.where((along >= -1e-9) & (along <= 1 + 1e-9), reach, 0).max(axis=1, initial=0)
        # A ray that leaves the hull at once, as under a tunnel or beside a stem, must still leave its elements an area.
        reaches: Floats = np.maximum(farthest, THINNEST_END / 10)
        return reaches


def stations_of(layout: Layout, hull: HullShape, xs: Floats) -> list[Station]:
    inside = np.clip(xs, hull.mesh.bounds[0, 0] + INSET_M, hull.mesh.bounds[1, 0] - INSET_M)
    cuts = cut(hull.mesh, np.tile([1.0, 0, 0], (len(xs), 1)), inside)
    segments = np.stack([cuts.start[:, 1:], cuts.end[:, 1:]], axis=1)
    segments = np.where(cuts.sign[:, None, None] > 0, segments, segments[:, ::-1])
    edge = hull.deck_edge[: len(hull.deck_edge) // 2]
    bottom, top = _layers(layout)
    depth, stations = layout.depth, []
    for index, x in enumerate(inside):
        outline, deck = segments[cuts.plane == index], float(np.interp(x, edge[:, 0], edge[:, 2]))
        keel = float(outline[..., 1].min(initial=deck))
        # Floors and deck transverses keep their depth until the hull is too shallow for them.
        squeeze = min(1.0, 0.8 * (deck - keel) / (bottom + top))
        nominal = np.array([0, bottom, depth - top, depth, 2 * depth])
        true = np.array([keel, keel + squeeze * bottom, deck - squeeze * top, deck, deck + depth])
        stations.append(Station(outline, (nominal, true), layout.half_breadth))
    return stations


def _layers(layout: Layout) -> tuple[float, float]:
    """The depth of the bottom's framing, and of the deck's."""
    members = [
        *((each.surface, each.profile) for stretch in layout.stretches for each in stretch.runners),
        *((each.surface, each.profile) for frame in layout.frames for each in frame.ribs),
    ]
    depths = [(surface.role, profile.web[0] / 1000) for surface, profile in members]
    floors = (strake.surface for stretch in layout.stretches for strake in stretch.strakes)
    depths += [("bottom", surface.at) for surface in floors if surface.role == "inner_bottom"]
    bottom, top = (max((depth for on, depth in depths if on == role), default=0.1) for role in ("bottom", "deck"))
    return min(bottom, 0.4 * layout.depth), min(top, 0.4 * layout.depth)
