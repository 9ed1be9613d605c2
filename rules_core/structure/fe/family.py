"""Elements of one type. A hull repeats a few shapes many thousand times, so equal elements share their matrices."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from rules_core.structure.fe.model import Floats, Ints

# Elements are equal if their dimensions agree to this many decimals of a metre.
DECIMALS = 9
BATCH = 2048


@dataclass(frozen=True, eq=False)
class Family:
    """`stiffness` and `recovery` hold one matrix for each kind. Both act on displacements in the ship's axes."""

    elements: Ints
    nodes: Ints
    kind: Ints
    stiffness: Floats
    recovery: Floats

    def recovered(self, displacements: Floats) -> Floats:
        """(cases, elements, rows of `recovery`)."""
        return self._times(self.recovery, displacements, np.arange(len(self.kind)))

    def nodal_forces(self, displacements: Floats, chosen: Ints) -> Floats:
        """(cases, chosen, nodes, 6): what its nodes exert on each chosen element."""
        forces = self._times(self.stiffness, displacements, chosen)
        return forces.reshape(len(displacements), len(chosen), self.nodes.shape[1], 6)

    def resistance(self, displacements: Floats) -> Floats:
        """(cases, nodes, 6): the loads that hold these elements so displaced."""
        from scipy.sparse import csr_array

        total = np.zeros((displacements.shape[1], 6 * len(displacements)))
        for batch, forces in self._products(self.stiffness, displacements, np.arange(len(self.kind))):
            nodes, rows = np.unique(self.nodes[batch].ravel(), return_inverse=True)
            summing = csr_array((np.ones(len(rows)), (rows, np.arange(len(rows)))))
            total[nodes] += np.asarray(summing @ forces.reshape(len(rows), -1))
        return total.reshape(-1, 6, len(displacements)).transpose(2, 0, 1)

    def _times(self, matrices: Floats, displacements: Floats, chosen: Ints) -> Floats:
        products = np.empty((len(displacements), len(chosen), matrices.shape[1]))
        for batch, product in self._products(matrices, displacements, chosen):
            products[:, batch] = product.transpose(2, 0, 1)
        return products

    def _products(self, matrices: Floats, displacements: Floats, chosen: Ints) -> Iterator[tuple[slice, Floats]]:
        """A batch of the chosen, and its (elements, rows, cases). It is quickest if a node's cases lie together."""
        by_node = displacements.transpose(1, 2, 0)
        for start in range(0, len(chosen), BATCH):
            elements = chosen[start : start + BATCH]
            moved = by_node[self.nodes[elements]].reshape(len(elements), -1, len(displacements))
            yield slice(start, start + BATCH), matrices[self.kind[elements]] @ moved


def kinds_of(*dimensions: Floats | Ints) -> tuple[Ints, Ints]:
    """The first element of each kind, and the kind of each element."""
    # Adding zero makes −0.0 into 0.0, since rows are compared as bytes.
    rows = np.ascontiguousarray(np.column_stack(dimensions).round(DECIMALS) + 0.0)
    _, first, kind = np.unique(rows.view(f"V{8 * rows.shape[1]}").ravel(), return_index=True, return_inverse=True)
    return first, kind


def unit(vectors: Floats) -> Floats:
    units: Floats = vectors / np.linalg.norm(vectors, axis=-1, keepdims=True)
    return units


def rigid_links(arms: Floats) -> Floats:
    """(…, 6, 6): from the motion of a node to that of a point fixed to it at the end of an arm."""
    links = np.tile(np.eye(6), (*arms.shape[:-1], 1, 1))
    links[..., :3, 3:] = np.cross(arms[..., None, :], np.eye(3))
    return links


def to_own_axes(axes: Floats, arms: Floats) -> Floats:
    """From the nodes' motion in the ship's axes to the motion of an element's own points in its own.

    The rows of `axes` (n, 3, 3) are the element's axes. `arms` (n, nodes, 3) reach its points, in those axes.
    """
    count, nodes = arms.shape[:2]
    turn = np.zeros((count, 6, 6))
    turn[:, :3, :3] = turn[:, 3:, 3:] = axes
    transform = np.zeros((count, 6 * nodes, 6 * nodes))
    for node in range(nodes):
        block = slice(6 * node, 6 * node + 6)
        transform[:, block, block] = rigid_links(arms[:, node]) @ turn
    return transform
