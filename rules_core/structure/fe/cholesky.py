"""A multifrontal Cholesky factorisation: each cut of a dissection is one dense block for LAPACK.

It takes a fraction of the time and memory of SuperLU, and can be stopped between two blocks.
"""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from scipy import sparse
from scipy.linalg import blas, lapack

from rules_core.structure.fe.dissection import dissect
from rules_core.structure.fe.model import Floats, Ints


class NotPositive(ArithmeticError):
    """The matrix is singular, to within rounding."""


@dataclass(frozen=True, eq=False)
class Front:
    """Unknowns that are eliminated together, and the later ones that this couples."""

    own: slice
    border: Ints
    halves: int

    @property
    def size(self) -> int:
        return int(self.own.stop - self.own.start)

    @property
    def work(self) -> float:
        """Roughly, in operations: the arithmetic, the copying, and Python's own share."""
        return (self.size + 100.0) * (self.size + len(self.border)) ** 2 + 1e7


class Ordered:
    """A symmetric matrix in its order of elimination. Unknown i belongs to the node at `points[owners[i]]`."""

    def __init__(self, matrix: sparse.csr_array, owners: Ints, points: Floats) -> None:
        nodes, owners = np.unique(owners, return_inverse=True)
        of_node = sparse.csr_array((np.ones(len(owners), bool), (owners, np.arange(len(owners)))))
        parts = dissect(points[nodes], *(of_node @ matrix.astype(bool) @ of_node.T).nonzero())
        rank = np.argsort(np.concatenate([part.nodes for part in parts]))
        self.order = np.argsort(rank[owners], kind="stable")
        self.upper = sparse.triu(matrix[self.order][:, self.order], format="csr")
        unknowns = np.bincount(owners)
        bounds = np.cumsum([0, *(unknowns[part.nodes].sum() for part in parts)]).tolist()
        self.fronts: list[Front] = []
        waiting: list[Ints] = []
        for (start, stop), part in zip(pairwise(bounds), parts, strict=True):
            own = self.upper.indices[self.upper.indptr[start] : self.upper.indptr[stop]]
            border = np.unique(np.concatenate([own, *(waiting.pop() for _ in range(part.halves))])).astype(np.int64)
            waiting.append(border[border >= stop])
            self.fronts.append(Front(slice(start, stop), waiting[-1], part.halves))

    def energy(self, x: Floats) -> float:
        """x·A·x."""
        x = x[self.order]
        return float(2 * x @ (self.upper @ x) - x**2 @ self.upper.diagonal())


class Cholesky:
    """Of the matrix with `shift` added to its diagonal."""

    def __init__(self, matrix: Ordered, progress: Callable[[float], object], shift: float = 0.0) -> None:
        self.order, self.fronts = matrix.order, matrix.fronts
        self.blocks: list[tuple[Floats, Floats]] = []
        done = np.cumsum([front.work for front in self.fronts])
        percents = (100 * done / done[-1]).astype(int)
        waiting: list[tuple[Ints, Floats]] = []
        for front, percent, step in zip(self.fronts, percents, np.diff(percents, prepend=0), strict=True):
            dense = _gathered(matrix.upper, front, [waiting.pop() for _ in range(front.halves)])
            dense[np.diag_indices(front.size)] += shift
            pivots, coupling, remainder = _eliminated(dense, front.size)
            self.blocks.append((pivots, coupling))
            waiting.append((front.border, remainder))
            if step:
                progress(percent / 100)

    def solve(self, loads: Floats) -> Floats:
        """`loads` has a column for each right-hand side."""
        x = loads[self.order]
        steps = [(front, *blocks) for front, blocks in zip(self.fronts, self.blocks, strict=True) if front.size]
        for front, pivots, coupling in steps:
            x[front.own] = lapack.dtfsm(1.0, pivots, x[front.own], trans="T")
            x[front.border] -= coupling.T @ x[front.own]
        for front, pivots, coupling in reversed(steps):
            x[front.own] = lapack.dtfsm(1.0, pivots, x[front.own] - coupling @ x[front.border])
        solved = np.empty_like(x)
        solved[self.order] = x
        return solved


def _gathered(upper: sparse.csr_array, front: Front, remainders: list[tuple[Ints, Floats]]) -> Floats:
    """The front's own rows of the matrix, plus what its halves left. Only the upper triangle has a meaning."""
    unknowns = np.concatenate([np.arange(front.own.start, front.own.stop), front.border])
    dense = np.zeros((len(unknowns), len(unknowns)), order="F")
    row_starts = upper.indptr[front.own.start : front.own.stop + 1]
    entries = slice(row_starts[0], row_starts[-1])
    rows = np.repeat(np.arange(front.size), np.diff(row_starts))
    dense[rows, np.searchsorted(unknowns, upper.indices[entries])] = upper.data[entries]
    for border, remainder in remainders:
        places = np.searchsorted(unknowns, border)
        # Unknowns come in long runs, and slices are much faster than indexing by element.
        run_starts = np.flatnonzero(np.diff(places, prepend=-2) != 1).tolist()
        for start, stop in pairwise([*run_starts, len(places)]):
            first = places[start]
            dense.T[places[start:], first : first + stop - start] += remainder.T[start:, start:stop]
    return dense


def _eliminated(dense: Floats, size: int) -> tuple[Floats, Floats, Floats]:
    """The factor of the first unknowns, packed; its rows over the others; and the matrix that is left for those."""
    pivots, coupling, remainder = dense[:size, :size], dense[:size, size:], dense[size:, size:]
    if size:
        pivots, failed = lapack.dpotrf(pivots)
        if failed:
            raise NotPositive
    if coupling.size:
        coupling = blas.dtrsm(1.0, pivots, coupling, trans_a=True)
        remainder = blas.dsyrk(-1.0, coupling, 1.0, remainder, trans=True)
    return lapack.dtrttf(pivots)[0] if size else pivots, coupling, remainder
