"""Closed triangle meshes, and how a plane cuts their faces."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

Floats: TypeAlias = NDArray[np.float64]
Indices: TypeAlias = NDArray[np.intp]
Flags: TypeAlias = NDArray[np.bool_]

LARGEST_BLOCK = 50_000
FROM_EACH_CORNER = np.array([[0, 1, 2], [1, 2, 0], [2, 0, 1]])


@dataclass(frozen=True, eq=False)
class Mesh:
    """A closed surface. Seen from outside, each face's vertices run counter-clockwise."""

    vertices: Floats
    faces: Indices

    @classmethod
    def from_triangles(cls, triangles: Floats) -> "Mesh":
        """Each face has vertices of its own, which no integral minds."""
        return cls(triangles.reshape(-1, 3), np.arange(3 * len(triangles)).reshape(-1, 3))

    def with_faces(self, faces: Indices) -> "Mesh":
        """Other faces on the same vertices, less those that are no longer used."""
        used = np.zeros(len(self.vertices), dtype=bool)
        used[faces] = True
        return Mesh(self.vertices[used], (np.cumsum(used) - 1)[faces])

    def moved(self, shift: Floats) -> "Mesh":
        return Mesh(self.vertices + shift, self.faces)

    def counted(self, amounts: Floats, faces: Indices | slice) -> Floats:
        """An amount for each of the faces, as it counts in an integral. A `Composite` weighs them."""
        return amounts

    @cached_property
    def coordinates(self) -> Floats:
        return np.ascontiguousarray(self.vertices.T)

    @cached_property
    def face_corners(self) -> Indices:
        return np.ascontiguousarray(self.faces.T)

    @cached_property
    def bounds(self) -> Floats:
        """The least x, y and z, and the greatest."""
        return np.array([self.coordinates.min(axis=1), self.coordinates.max(axis=1)])

    @property
    def size(self) -> float:
        return float(np.ptp(self.bounds, axis=0).max())

    @cached_property
    def area_vectors(self) -> Floats:
        """For each face, its outward normal times its area."""
        a, b, c = self.triangles.transpose(1, 0, 2)
        return np.cross(b - a, c - a) / 2

    @cached_property
    def triangles(self) -> Floats:
        return self.vertices.take(self.faces, axis=0)

    @cached_property
    def cones(self) -> Floats:
        """For each face, the signed volume of its cone to the origin, then that volume's three first moments."""
        a, b, c = self.triangles.transpose(1, 0, 2)
        volumes = self.counted(np.einsum("ij,ij->i", a, np.cross(b, c)) / 6, slice(None))
        return np.column_stack([volumes, volumes[:, None] * (a + b + c) / 4])

    @cached_property
    def volume(self) -> float:
        return float(self.cones[:, 0].sum())


@dataclass(frozen=True, eq=False)
class Cuts:
    """The faces that planes pass through. A cut parts one vertex, the tip, from the other two.

    `tip`, `start` and `end` form the corner that is cut off, in the face's own order.
    """

    below: NDArray[np.uint8]  # For every face and plane: how many of its vertices are below.
    face: Indices
    plane: Indices
    sign: Floats  # +1 where the corner is below the plane, -1 where it is above.
    share: Floats  # The corner's share of the face's area.
    corners: Indices  # The face's vertices, tip first.
    tip: Floats
    start: Floats
    end: Floats


def blocks(rows: int, columns: int) -> Iterator[slice]:
    """Rows in blocks that fit the cache. BLAS gives larger products to threads, which stall on a busy machine."""
    step = LARGEST_BLOCK // columns + 1
    return (slice(first, first + step) for first in range(0, rows, step))


def cut(mesh: Mesh, normals: Floats, offsets: Floats) -> Cuts:
    """Cut by every plane normal·x = offset at once. A vertex on a plane counts as above it.

    Arrays of points are built with a row for each coordinate and gathered with `take`, which is twice as fast.
    """
    count = len(offsets)
    levels = np.empty((len(mesh.vertices), count))
    for block in blocks(*levels.shape):
        np.matmul(mesh.vertices[block], normals.T, out=levels[block])
    under = (levels < offsets).view(np.uint8)
    first, second, third = (under.take(corner, axis=0) for corner in mesh.face_corners)
    below = first + second + third
    crossed = np.flatnonzero((first ^ second | first ^ third).view(bool))
    face, plane = np.divmod(crossed, count)
    tip_below = below.take(crossed) == 1
    tip_corner = (second.take(crossed) == tip_below) + 2 * (third.take(crossed) == tip_below)
    corners = mesh.faces.take(3 * face + FROM_EACH_CORNER.take(tip_corner, axis=1))
    heights = levels.take(corners * count + plane) - offsets.take(plane)
    to_start, to_end = heights[0] / (heights[0] - heights[1:])
    tip, toward_start, toward_end = (mesh.coordinates.take(corner, axis=1) for corner in corners)
    start = tip + to_start * (toward_start - tip)
    end = tip + to_end * (toward_end - tip)
    return Cuts(below, face, plane, 2.0 * tip_below - 1, to_start * to_end, corners.T, tip.T, start.T, end.T)


def clipped(mesh: Mesh, normal: Floats, offset: float, *, lid: bool = True) -> Mesh:
    """The part of the solid below a plane, closed again unless no lid is wanted.

    The lid is a fan from one point. Its triangles may overlap, but their signs cancel in every integral.
    """
    cuts = cut(mesh, normal[None], np.array([offset]))
    crossings = np.concatenate([cuts.start, cuts.end])
    crossings -= np.outer(crossings @ normal - offset, normal)
    start, end = len(mesh.vertices) + np.arange(len(crossings)).reshape(2, -1)
    tip, second, third = cuts.corners.T
    hub = np.full_like(start, len(mesh.vertices))
    tips, stumps = [(tip, start, end)], [(start, second, third), (start, third, end)]
    if lid:
        tips.append((hub, end, start))
        stumps.append((hub, start, end))
    faces = [mesh.faces[cuts.below[:, 0] == 3]]
    faces += [np.column_stack(corners)[cuts.sign > 0] for corners in tips]
    faces += [np.column_stack(corners)[cuts.sign < 0] for corners in stumps]
    return Mesh(np.concatenate([mesh.vertices, crossings]), mesh.faces).with_faces(np.concatenate(faces))


def inside_box(mesh: Mesh, *extents: tuple[float, float]) -> Mesh:
    """The part of the solid within extents in x, y and z."""
    for axis, (low, high) in zip(np.eye(3), extents, strict=True):
        mesh = clipped(clipped(mesh, axis, high), -axis, -low)
    return mesh
