"""Closed triangle meshes, and how a plane cuts their faces."""

from dataclasses import dataclass
from functools import cached_property
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

Floats: TypeAlias = NDArray[np.float64]
Indices: TypeAlias = NDArray[np.intp]


@dataclass(frozen=True, eq=False)
class Mesh:
    """A closed surface. Seen from outside, each face's vertices run counter-clockwise."""

    vertices: Floats
    faces: Indices

    @classmethod
    def from_triangles(cls, triangles: Floats) -> "Mesh":
        vertices, faces = np.unique(triangles.reshape(-1, 3), axis=0, return_inverse=True)
        return cls(vertices, faces.reshape(-1, 3))

    @cached_property
    def triangles(self) -> Floats:
        return self.vertices[self.faces]

    @cached_property
    def cones(self) -> Floats:
        """For each face, the signed volume of its cone to the origin, then that volume's three first moments."""
        a, b, c = self.triangles.transpose(1, 0, 2)
        volumes = np.einsum("ij,ij->i", a, np.cross(b, c)) / 6
        return np.column_stack([volumes, volumes[:, None] * (a + b + c) / 4])

    @property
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


def cut(mesh: Mesh, normals: Floats, offsets: Floats) -> Cuts:
    """Cut by every plane normal·x = offset at once. A vertex on a plane counts as above it."""
    heights = mesh.vertices @ normals.T - offsets
    under = (heights < 0).view(np.uint8)
    below = under[mesh.faces[:, 0]] + under[mesh.faces[:, 1]] + under[mesh.faces[:, 2]]
    face, plane = np.divmod(np.flatnonzero((below == 1) | (below == 2)), len(offsets))
    tip_below = below[face, plane] == 1
    first = (under[mesh.faces[face], plane[:, None]] == tip_below[:, None]).argmax(axis=1)
    corners = mesh.faces[face[:, None], (first[:, None] + np.arange(3)) % 3]
    tip, second, third = mesh.vertices[corners.T]
    tip_height, second_height, third_height = heights[corners.T, plane]
    to_start = tip_height / (tip_height - second_height)
    to_end = tip_height / (tip_height - third_height)
    start = tip + to_start[:, None] * (second - tip)
    end = tip + to_end[:, None] * (third - tip)
    return Cuts(below, face, plane, np.where(tip_below, 1.0, -1.0), to_start * to_end, corners, tip, start, end)


def clipped(mesh: Mesh, normal: Floats, offset: float) -> Mesh:
    """The part of the solid below a plane, closed again.

    The lid is a fan from one point. Its triangles may overlap, but their signs cancel in every integral.
    """
    cuts = cut(mesh, normal[None], np.array([offset]))
    pieces = [mesh.triangles[cuts.below[:, 0] == 3]]
    if len(cuts.face):
        start, end = (points - np.outer(points @ normal - offset, normal) for points in (cuts.start, cuts.end))
        second, third = mesh.vertices[cuts.corners[:, 1:].T]
        hub = np.broadcast_to(start[0], start.shape)
        kept_tip = cuts.sign > 0
        pieces += [np.stack(corners, axis=1)[kept_tip] for corners in ((cuts.tip, start, end), (hub, end, start))]
        stumps = (start, second, third), (start, third, end), (hub, start, end)
        pieces += [np.stack(corners, axis=1)[~kept_tip] for corners in stumps]
    return Mesh.from_triangles(np.concatenate(pieces))


def inside_box(mesh: Mesh, *extents: tuple[float, float]) -> Mesh:
    """The part of the solid within extents in x, y and z."""
    for axis, (low, high) in zip(np.eye(3), extents, strict=True):
        mesh = clipped(clipped(mesh, axis, high), -axis, -low)
    return mesh
