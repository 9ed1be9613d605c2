"""A rigid body held by elastic ties that can only pull and have no pretension. Its movements are small."""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]

# A spring this much softer than the ties keeps a free movement finite. If it takes load, the ties do not hold.
TETHER = 1e-11
UNHELD = 1e-4
MOST_STEPS = 100


def tensions(stretch: Floats, stiffness: Floats, load: Floats) -> Floats | None:
    """The tension in each tie, or None if no tensions balance the load.

    stretch[i, j] is how much tie i lengthens with a unit of movement j, and load[j] the force along that movement.
    The potential energy is convex, and quadratic while the same ties are taut, so Newton's method ends exactly.
    """
    tether, size = TETHER * stiffness.sum(), float(np.abs(load).max())
    movement, taut = np.zeros(len(load)), np.ones(len(stiffness), bool)
    for _step in range(MOST_STEPS):
        pulls = stiffness * (stretch @ movement).clip(0)
        unbalanced = load - pulls @ stretch
        residual = unbalanced - tether * movement
        if np.abs(residual).max() <= 1e-7 * size:
            return pulls if np.abs(unbalanced).max() <= UNHELD * size else None
        matrix = (stretch.T * (stiffness * taut)) @ stretch + tether * np.eye(len(load))
        step = np.linalg.solve(matrix, residual)
        movement = movement + step * _lowest_along(stretch, stiffness, tether, load, movement, step)
        taut = stretch @ movement > 0
    return None


def _lowest_along(stretch: Floats, stiffness: Floats, tether: float, load: Floats, at: Floats, step: Floats) -> float:
    """The share of the step at which the energy is least. Its slope is linear between ties going taut or slack."""
    now, change = stretch @ at, stretch @ step
    turns = -now[change != 0] / change[change != 0]
    shares = np.concatenate([[0], np.sort(turns[(turns > 0) & (turns < 1)]), [1]])
    slopes = (now + np.outer(shares, change)).clip(0) @ (stiffness * change)
    slopes += tether * (at @ step + shares * (step @ step)) - load @ step
    return float(np.interp(0, slopes, shares))
