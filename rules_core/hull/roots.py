"""A bracketed root finder. Importing scipy's would double the time that `keelblock check` takes to start."""

import math
from collections.abc import Callable

Sample = tuple[float, float]


def root_between(function: Callable[[float], float], a: Sample, b: Sample, tolerance: float = 1e-10) -> float | None:
    """Where the function is zero between two samples (x, f(x)) of opposite sign; None if it is undefined there.

    False position, with the Illinois halving that keeps one end from sticking.
    """
    (x0, f0), (x1, f1) = a, b
    for _iteration in range(200):
        if f1 == 0 or abs(x1 - x0) < tolerance:
            return x1
        x = x1 - f1 * (x1 - x0) / (f1 - f0)
        f = function(x)
        if math.isnan(f):
            return None
        if abs(f) < tolerance:
            return x
        x0, f0 = (x1, f1) if f * f1 < 0 else (x0, f0 / 2)
        x1, f1 = x, f
    return None
