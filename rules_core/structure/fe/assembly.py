"""The stiffness matrix of a model, and the freedoms that its supports and ties leave."""

from collections.abc import Sequence

import numpy as np
from scipy import sparse

from rules_core.structure.fe.family import Family, rigid_links
from rules_core.structure.fe.model import Ints, Model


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


def independent_freedoms(model: Model) -> tuple[Ints, sparse.csr_array]:
    """The freedoms that follow no other, and the matrix that gives the motion of every freedom from theirs.

    Left out are those of unused nodes, and the rotations of nodes where only rods meet.
    """
    live = np.zeros((len(model.nodes), 6), bool)
    live[model.shells.nodes] = live[model.beams.nodes] = live[model.rods.nodes, :3] = True
    live[[tie.master for tie in model.ties]] = True
    rows, columns, values = [], [], []
    for tie in model.ties:
        freedoms = np.array(tie.freedoms)
        live[tie.nodes[:, None], freedoms] = False
        links = rigid_links(model.nodes[tie.nodes] - model.nodes[tie.master])[:, freedoms]
        node, freedom, leader = np.nonzero(links)
        rows.append(6 * tie.nodes[node] + freedoms[freedom])
        columns.append(6 * tie.master + leader)
        values.append(links[node, freedom, leader])
    for tie in model.ties:
        # A master has only the freedoms that move something.
        if tie.master not in model.element_nodes:
            live[tie.master] = np.isin(6 * tie.master + np.arange(6), np.concatenate(columns))
    kept = np.flatnonzero(live)
    places = np.concatenate([kept, *rows]), np.searchsorted(kept, np.concatenate([kept, *columns]))
    spread = sparse.csr_array((np.concatenate([np.ones(len(kept)), *values]), places), (model.freedoms, len(kept)))
    return kept, spread
