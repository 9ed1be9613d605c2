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

    def places(self, unknowns: Ints) -> Ints:
        """Where these stand among its own unknowns, followed by its border."""
        return np.where(
            unknowns < self.own.stop, unknowns - self.own.start, self.size + np.searchsorted(self.border, unknowns)
        )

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
            reached = np.sort(np.concatenate([own, *(waiting.pop() for _ in range(part.halves))]))
            waiting.append(reached[(reached >= stop) & (np.diff(reached, prepend=-1) > 0)].astype(np.int64))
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
            dense = _Dense(matrix.upper, front, shift)
            for _half in range(front.halves):
                dense.add(*waiting.pop())
            self.blocks.append(dense.eliminate())
            waiting.append((front.border, dense.remainder))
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


class _Dense:
    """A front's matrix in three blocks, on which LAPACK works in place. Only the upper triangle has a meaning."""

    def __init__(self, upper: sparse.csr_array, front: Front, shift: float) -> None:
        self.front, size, later = front, front.size, len(front.border)
        starts = upper.indptr[front.own.start : front.own.stop + 1]
        rows, values = np.repeat(np.arange(size), np.diff(starts)), upper.data[starts[0] : starts[-1]]
        columns = front.places(upper.indices[starts[0] : starts[-1]].astype(np.int64))
        self.pivots, self.coupling, self.remainder = (
            np.zeros(shape, order="F") for shape in ((size, size), (size, later), (later, later))
        )
        is_own = columns < size
        self.pivots[rows[is_own], columns[is_own]] = values[is_own]
        self.coupling[rows[~is_own], columns[~is_own] - size] = values[~is_own]
        self.pivots[np.diag_indices(size)] += shift

    def add(self, border: Ints, left: Floats) -> None:
        """What a half left. Unknowns come in long runs, and slices are much faster than indexing by element."""
        size, places = self.front.size, self.front.places(border)
        split = int(np.searchsorted(places, size))
        later = places[split:] - size
        run_starts = np.flatnonzero((np.diff(places, prepend=-2) != 1) | (places == size)).tolist()
        for start, stop in pairwise([*run_starts, len(places)]):
            first, run = places[start], left.T[:, start:stop]
            if start < split:
                self.pivots.T[places[start:split], first : first + stop - start] += run[start:split]
                self.coupling.T[later, first : first + stop - start] += run[split:]
            else:
                self.remainder.T[later[start - split :], first - size : first - size + stop - start] += run[start:]

    def eliminate(self) -> tuple[Floats, Floats]:
        """The factor of its own unknowns, packed, and its rows over the others, which are left the `remainder`."""
        pivots, coupling = self.pivots, self.coupling
        if pivots.size:
            pivots, failed = lapack.dpotrf(pivots, overwrite_a=True)
            if failed:
                raise NotPositive
        if coupling.size:
            coupling = blas.dtrsm(1.0, pivots, coupling, trans_a=True, overwrite_b=True)
            self.remainder = blas.dsyrk(-1.0, coupling, 1.0, self.remainder, trans=True, overwrite_c=True)
        return lapack.dtrttf(pivots)[0] if pivots.size else pivots, coupling
