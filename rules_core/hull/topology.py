"""How a mesh's faces hang together."""

from collections import defaultdict

import numpy as np

from rules_core.hull.mesh import Floats, Indices, Mesh

FINEST_CELL = 2.0**-20  # Of the mesh's size: three cell numbers then fit in one integer.


def same_cell(points: Floats, cell: float, shift: float = 0.5) -> Indices:
    """For each point, the first point that lies in the same cell of a grid."""
    numbers = ((points - points.min(axis=0)) / cell + shift).astype(np.int64)
    _keys, first, which = np.unique(numbers @ [1 << 42, 1 << 21, 1], return_index=True, return_inverse=True)
    return first[which]


def welded(mesh: Mesh) -> Mesh:
    """With one vertex wherever several coincide."""
    return mesh.with_faces(same_cell(mesh.vertices, FINEST_CELL * mesh.size or 1.0)[mesh.faces])


def without_collapsed(mesh: Mesh) -> Mesh:
    """Without the faces that name a vertex twice."""
    return mesh.with_faces(mesh.faces[(mesh.faces != np.roll(mesh.faces, 1, axis=1)).all(axis=1)])


def groups(count: int, first: Indices, second: Indices) -> Indices:
    """For each of `count` things, the lowest one to which it is linked through the pairs."""
    lowest = np.arange(count)
    while (apart := lowest[first] != lowest[second]).any():
        first, second = lowest[first[apart]], lowest[second[apart]]
        np.minimum.at(lowest, np.maximum(first, second), np.minimum(first, second))
        while (lowest != (nearer := lowest[lowest])).any():
            lowest = nearer
    return lowest


def spanned(lows: Floats, highs: Floats, ascending: Floats) -> tuple[Indices, Indices]:
    """Every pair of an interval and a number that lies in it, ends included, as two arrays of indices."""
    first = np.searchsorted(ascending, lows)
    counts = np.searchsorted(ascending, highs, side="right") - first
    interval = np.repeat(np.arange(len(lows)), counts)
    return interval, np.arange(len(interval)) + (first - np.cumsum(counts) + counts)[interval]


class Edges:
    """The distinct edges of some faces. Side 3f + k of the faces runs from corner k of face f to the next."""

    def __init__(self, faces: Indices) -> None:
        start, end = faces.ravel(), np.roll(faces, -1, axis=1).ravel()
        keys = np.minimum(start, end).astype(np.int64) << 32 | np.maximum(start, end)
        keys, self.of_side, self.face_count = np.unique(keys, return_inverse=True, return_counts=True)
        self.ends = np.column_stack([keys >> 32, keys & 0xFFFFFFFF])
        self.sense_of_side = np.where(start < end, 1, -1)

    @property
    def free(self) -> Indices:
        """The ends of the edges that only one face has."""
        free: Indices = self.ends[self.face_count == 1]
        return free

    @property
    def unbalanced(self) -> Indices:
        """The edges along which more faces run one way than the other, in that direction. A solid has none."""
        surplus = np.bincount(self.of_side, self.sense_of_side, len(self.ends)).astype(np.intp)
        return np.repeat(np.where(surplus[:, None] > 0, self.ends, self.ends[:, ::-1]), np.abs(surplus), axis=0)

    @property
    def paired_sides(self) -> Indices:
        """The two sides of each edge that just two faces share."""
        sides = np.flatnonzero(self.face_count[self.of_side] == 2)
        return sides[np.argsort(self.of_side[sides], kind="stable")].reshape(-1, 2)


def loops(edges: Indices) -> list[Indices]:
    """Directed edges strung into closed loops of vertices. As many must leave each vertex as reach it."""
    onward = defaultdict(list)
    for start, end in edges.tolist():
        onward[start].append(end)
    found = []
    for start, ends in onward.items():
        while ends:
            loop = [start]
            while (following := onward[loop[-1]].pop()) != start:
                loop.append(following)
            found.append(np.array(loop))
    return found
