"""Exact volume and waterplane integrals of a mesh under many planes at once."""

from dataclasses import dataclass

import numpy as np

from rules_core.hull.mesh import Cuts, Floats, Indices, Mesh, blocks, cut

LARGEST_BATCH = 2_000_000  # Pairs of a face and a plane that are handled together. It bounds the memory.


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

    @classmethod
    def blank(cls, count: int) -> "Immersion":
        return cls(*(np.zeros((count, *shape)) for shape in [(), (3,), (), (3,), (3, 3)]))

    def put(self, rows: Indices, part: "Immersion") -> None:
        for name, values in vars(part).items():
            getattr(self, name)[rows] = values


def immerse(mesh: Mesh, normals: Floats, offsets: Floats) -> Immersion:
    """Under every plane normal·x = offset."""
    count = len(offsets)
    under = Immersion.blank(count)
    batches = min(count, count * len(mesh.faces) // LARGEST_BATCH) + 1
    for rows in np.array_split(np.arange(count), batches):
        if len(rows):
            under.put(rows, _immerse(mesh, normals[rows], offsets[rows]))
    return under


def _immerse(mesh: Mesh, normals: Floats, offsets: Floats) -> Immersion:
    """The solid is summed as cones to the origin: whole faces, the corners cut off, and the waterplane."""
    cuts = cut(mesh, normals, offsets)

    def by_plane(*rows: Floats) -> Floats:
        return np.array([np.bincount(cuts.plane, row, len(offsets)) for row in rows], dtype=float).T

    corner = cuts.sign * cuts.share * mesh.cones[:, 0][cuts.face]
    cones = _whole_faces(mesh, cuts) + by_plane(corner, *corner / 4 * (cuts.tip + cuts.start + cuts.end).T)

    # The waterplane is a fan of triangles from the plane's point nearest to the origin, in two axes of its own.
    hub, axes = normals * offsets[:, None], _axes_in(normals)
    u, v = (axis.T.take(cuts.plane, axis=1) for axis in axes.transpose(1, 0, 2))
    u0, v0, u1, v1 = (np.einsum("xc,cx->c", axis, point) for point in (cuts.start, cuts.end) for axis in (u, v))
    fan = mesh.counted(cuts.sign * (u1 * v0 - u0 * v1) / 2, cuts.face)
    u_sum, v_sum = u0 + u1, v0 + v1
    area = by_plane(fan)[:, 0]
    from_hub = _ratio(by_plane(fan * u_sum, fan * v_sum) / 3, area)
    products = u_sum**2 - u0 * u1, (u_sum * v_sum + u0 * v0 + u1 * v1) / 2, v_sum**2 - v0 * v1
    second = by_plane(*(fan * product for product in products))[:, [[0, 1], [1, 2]]] / 6
    spread = second - area[:, None, None] * from_hub[:, :, None] * from_hub[:, None, :]
    area_centre = hub + np.einsum("pa,pax->px", from_hub, axes)

    lid = offsets * area / 3
    volume = cones[:, 0] + lid
    moment = cones[:, 1:] + 0.75 * lid[:, None] * area_centre
    return Immersion(volume, _ratio(moment, volume), area, area_centre, axes.transpose(0, 2, 1) @ spread @ axes)


def _whole_faces(mesh: Mesh, cuts: Cuts) -> Floats:
    """The cones of the faces that are mostly under each plane, summed."""
    total = np.zeros((4, cuts.below.shape[1]))
    for block in blocks(*cuts.below.shape):
        total += mesh.cones[block].T @ (cuts.below[block] >= 2).astype(float)
    return total.T


def _axes_in(normals: Floats) -> Floats:
    """For each plane two unit vectors that lie in it, and are right-handed with its normal."""
    first = np.cross(normals, np.eye(3)[np.abs(normals).argmin(axis=1)])
    first /= np.linalg.norm(first, axis=1, keepdims=True)
    return np.stack([first, np.cross(normals, first)], axis=1)


def immerse_level(mesh: Mesh, levels: Floats) -> Immersion:
    """Under horizontal planes at the given heights."""
    return immerse(mesh, np.tile([0.0, 0.0, 1.0], (len(levels), 1)), levels)


def waterline(mesh: Mesh, normal: Floats, offset: float) -> Floats:
    """The corner points of the line along which a plane meets the surface."""
    cuts = cut(mesh, normal[None], np.array([offset]))
    return np.concatenate([cuts.start, cuts.end])


def _ratio(moments: Floats, totals: Floats) -> Floats:
    ratio: Floats = np.divide(moments, totals[:, None], out=np.zeros_like(moments), where=totals[:, None] > 0)
    return ratio
