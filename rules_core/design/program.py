"""A linear or integer program, built row by row and solved by HiGHS."""

import math
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy.optimize import Bounds, LinearConstraint, milp
from scipy.sparse import coo_array

from rules_core.hull.mesh import Floats

Indices = NDArray[np.intp]

# A limit on time would make the answer depend on the machine.
MOST_NODES = 400


@dataclass(frozen=True)
class Optimum:
    values: Floats
    cost: float


@dataclass
class Program:
    _variables: list[tuple[float, float, float, bool]] = field(default_factory=list)
    _rows: list[tuple[Indices, Floats, float, float]] = field(default_factory=list)

    def add(self, costs: ArrayLike, low: ArrayLike = 0, high: ArrayLike = math.inf, whole: bool = False) -> Indices:
        """One variable for each cost."""
        first = len(self._variables)
        columns = zip(*np.broadcast_arrays(costs, low, high), strict=True)
        self._variables += [(cost, least, most, whole) for cost, least, most in columns]
        return np.arange(first, len(self._variables))

    def require(self, *terms: tuple[ArrayLike, ArrayLike], low: float = -math.inf, high: float = math.inf) -> None:
        """Bounds a sum. Each term is some variables and their coefficients."""
        pairs = [np.broadcast_arrays(np.atleast_1d(variables), factors) for variables, factors in terms]
        variables, factors = (np.concatenate([np.empty(0), *(pair[side] for pair in pairs)]) for side in (0, 1))
        self._rows.append((variables.astype(np.intp), factors, low, high))

    def each_at_most(self, lesser: Indices, greater: Indices) -> None:
        signs = np.array([1.0, -1.0])
        self._rows += [(pair, signs, -math.inf, 0) for pair in np.column_stack([lesser, greater])]

    def forbid(self, variables: Indices) -> None:
        """Holds each at its lower bound."""
        for index in variables:
            cost, low, _high, whole = self._variables[index]
            self._variables[index] = cost, low, low, whole

    def magnitude(self, *terms: tuple[ArrayLike, ArrayLike], offset: float = 0, cost: float = 0) -> Indices:
        """A variable that is at least the size of the sum and the offset."""
        size = self.add([cost])
        for sign in (1, -1):
            self.require((size, 1), *((each, -sign * np.asarray(by)) for each, by in terms), low=sign * offset)
        return size

    def solve(self, relaxed: bool = False, gap: float = 1e-6) -> Optimum | None:
        """The best that was found; None if nothing meets the rows. `relaxed` lets whole numbers be fractions."""
        costs, low, high, whole = np.array(self._variables or [(0, 0, 0, False)], dtype=float).T
        rows = []
        if self._rows:
            variables, factors, least, most = zip(*self._rows, strict=True)
            numbers = np.repeat(np.arange(len(variables)), [len(each) for each in variables])
            entries = np.concatenate(factors), (numbers, np.concatenate(variables))
            rows = [LinearConstraint(coo_array(entries, shape=(len(variables), len(costs))).tocsc(), least, most)]
        found = milp(
            costs,
            constraints=rows,
            bounds=Bounds(low, high),
            integrality=whole * (not relaxed),
            options={"mip_rel_gap": gap, "node_limit": MOST_NODES},
        )
        return None if found.x is None else Optimum(found.x, float(found.fun))
