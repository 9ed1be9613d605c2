"""Exact volume and waterplane integrals of a mesh under many planes at once."""

from dataclasses import dataclass

import numpy as np

from rules_core.hull.mesh import Floats, Mesh, cut


@dataclass(frozen=True, eq=False)
class Immersion:
    """What lies under each plane. Every array has one row for each plane, in the mesh's axes."""

    volume: Floats
    centre: Floats
    area: Floats
    area_centre: Floats
    spread: Floats  # The waterplane's second moments ∫ r rᵀ dA about its own centre.

    def inertia(self, direction: Floats) -> Floats:
        """The waterplane's second moment, with distances measured along a direction."""
        direction = np.broadcast_to(direction, self.centre.shape)
        inertia: Floats = np.einsum("pi,pij,pj->p", direction, self.spread, direction)
        return inertia


def immerse(mesh: Mesh, normals: Floats, offsets: Floats) -> Immersion:
    """The solid is summed as cones to the origin: whole faces, the corners cut off, and the waterplane."""
    cuts = cut(mesh, normals, offsets)
    count = len(offsets)

    def by_plane(rows: Floats) -> Floats:
        width = rows.shape[1]
        bins = (cuts.plane[:, None] * width + np.arange(width)).ravel()
        return np.bincount(bins, rows.ravel(), count * width).reshape(count, width).astype(float)

    corner = cuts.sign * cuts.share * mesh.cones[cuts.face, 0]
    cones = (cuts.below >= 2).T.astype(float) @ mesh.cones
    cones += by_plane(np.column_stack([corner, corner[:, None] * (cuts.tip + cuts.start + cuts.end) / 4]))

    # The waterplane is a fan of triangles from the plane's point nearest to the origin.
    hub = normals * offsets[:, None]
    start, end = cuts.start - hub[cuts.plane], cuts.end - hub[cuts.plane]
    fan = cuts.sign * np.einsum("ij,ij->i", np.cross(end, start), normals[cuts.plane]) / 2
    both = start + end
    area = np.bincount(cuts.plane, fan, count).astype(float)
    first = by_plane(fan[:, None] * both / 3)
    second = by_plane(fan[:, None] * (_outer(start) + _outer(end) + _outer(both)).reshape(-1, 9) / 12)
    from_hub = _ratio(first, area)

    lid = offsets * area / 3
    volume = cones[:, 0] + lid
    moment = cones[:, 1:] + 0.75 * lid[:, None] * (hub + from_hub)
    spread = second.reshape(-1, 3, 3) - area[:, None, None] * _outer(from_hub)
    return Immersion(volume, _ratio(moment, volume), area, hub + from_hub, spread)


def immerse_level(mesh: Mesh, levels: Floats) -> Immersion:
    """Under horizontal planes at the given heights."""
    return immerse(mesh, np.tile([0.0, 0.0, 1.0], (len(levels), 1)), levels)


def waterline(mesh: Mesh, normal: Floats, offset: float) -> Floats:
    """The corner points of the line along which a plane meets the surface."""
    cuts = cut(mesh, normal[None], np.array([offset]))
    return np.concatenate([cuts.start, cuts.end])


def _outer(rows: Floats) -> Floats:
    return rows[:, :, None] * rows[:, None, :]


def _ratio(moments: Floats, totals: Floats) -> Floats:
    ratio: Floats = np.divide(moments, totals[:, None], out=np.zeros_like(moments), where=totals[:, None] > 0)
    return ratio
