"""The stiffness matrix of a model, and the freedoms that its supports and ties leave."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from rules_core.structure.fe.family import Family, rigid_links
from rules_core.structure.fe.model import Floats, Ints, Model


def assemble(model: Model, families: Sequence[Family]) -> sparse.csr_array:
    """Sums 6 by 6 blocks. It counts how often each block of each kind joins two nodes, and so copies no matrix."""
    count = len(model.nodes)
    pairs, sources, blocks, start = [], [], [], 0
    for family in families:
        corners = family.nodes.shape[1]
        pairs.append((family.nodes[:, :, None] * count + family.nodes[:, None, :]).ravel())
        sources.append((start + family.kind[:, None] * corners**2 + np.arange(corners**2)).ravel())
        blocks.append(family.stiffness.reshape(-1, corners, 6, corners, 6).swapaxes(2, 3).reshape(-1, 36))
        start += len(blocks[-1])
    joined, pair = np.unique(np.concatenate(pairs), return_inverse=True)
    uses = sparse.csr_array((np.ones(len(pair)), (pair, np.concatenate(sources))), shape=(len(joined), start))
    sums = (uses @ np.concatenate(blocks)).reshape(-1, 6, 6)
    rows = np.searchsorted(joined, np.arange(count + 1) * count)
    indices = (joined % count).astype(np.int32), rows.astype(np.int32)
    matrix = sparse.bsr_array((sums, *indices), shape=(6 * count, 6 * count)).tocsr()
    matrix.eliminate_zeros()
    return matrix


@dataclass(frozen=True, eq=False)
class Freedoms:
    """`independent` follow no other, and `spread` gives the motion of every freedom from theirs.

    Unused nodes have no freedoms, and a node where only rods meet has no rotations.
    """

    independent: Ints
    spread: sparse.csr_array

    @classmethod
    def of(cls, model: Model) -> "Freedoms":
        live = np.zeros((len(model.nodes), 6), bool)
        live[model.shells.nodes] = live[model.beams.nodes] = live[model.rods.nodes, :3] = True
        rows, columns, values = [], [], []
        for tie in model.ties:
            tied = np.array(tie.freedoms)
            links = rigid_links(model.nodes[tie.nodes] - model.nodes[tie.master])[:, tied]
            node, freedom, leader = np.nonzero(links)
            live[tie.nodes[:, None], tied], live[tie.master, leader] = False, True
            rows.append(6 * tie.nodes[node] + tied[freedom])
            columns.append(6 * tie.master + leader)
            values.append(links[node, freedom, leader])
        kept = np.flatnonzero(live)
        places = np.array([np.concatenate([kept, *rows]), np.searchsorted(kept, np.concatenate([kept, *columns]))])
        entries = np.concatenate([np.ones(len(kept)), *values]), tuple(places.astype(np.int32))
        return cls(kept, sparse.csr_array(entries, (model.freedoms, len(kept))))

    @property
    def dead(self) -> Ints:
        return np.flatnonzero(np.diff(self.spread.indptr) == 0)

    def followed(self, motion: Floats) -> Floats:
        """The motion (cases, nodes, 6), with tied nodes following their masters."""
        moved: Floats = motion.reshape(len(motion), -1)[:, self.independent] @ self.spread.T
        return moved.reshape(motion.shape)

    def gathered(self, loads: Floats) -> Floats:
        """The loads (cases, nodes, 6), with those on tied nodes moved to their masters."""
        moved = np.zeros((len(loads), self.spread.shape[0]))
        moved[:, self.independent] = loads.reshape(len(loads), -1) @ self.spread
        return moved.reshape(loads.shape)
