"""Shapes the rectangle in which a structure is described to the hull's own section at each x."""

from dataclasses import dataclass

import numpy as np

from rules_core.hull.mesh import Floats, cut
from rules_core.hull.shapes import HullShape
from rules_core.plan.structure_layout import Layout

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
        """From nominal (y, z) to true (y, z). Each point moves along its ray from the middle of the deck."""
        z = np.interp(points[:, 1], *self.heights)
        rays = np.column_stack([np.abs(points[:, 0]), np.minimum(z - self.deck, 0)])
        share = np.maximum(rays[:, 0] / self.half_breadth, rays[:, 1] / (self.keel - self.deck)).clip(min=1e-9)
        reach = self._reach(rays / share[:, None])
        kept = (1 - DRAWN_IN * np.abs(1 - reach)).clip(0, 1 - 1e-6)
        moved = np.where(share <= kept, share, kept + (share - kept) * (reach - kept) / (1 - kept))
        scale = np.where(np.abs(1 - reach) < 1e-3, 1, moved / share)
        return np.column_stack([points[:, 0] * scale, z + rays[:, 1] * (scale - 1)]).round(6)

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
        return np.maximum(farthest, THINNEST_END / 10)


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
