"""How a rigid body shares its weight among equal springs that cannot pull."""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]

TOLERANCE = 1e-9


def rigid_shares(points: Floats, resultant: tuple[float, float]) -> Floats | None:
    """Each point's share of a load at `resultant`; None if that lies outside them, so that the body tips.

    The body settles as a plane, and a spring that the plane does not reach carries nothing. The plane
    minimises a convex energy, so damped Newton steps find it whenever it exists.
    """
    arms = points - resultant
    basis = np.column_stack([np.ones(len(points)), arms / np.maximum(np.abs(arms).max(axis=0), 1e-3)])
    load = np.array([1.0, 0.0, 0.0])

    def energy(plane: Floats) -> float:
        return float(np.square(np.maximum(basis @ plane, 0)).sum() / 2 - plane[0])

    plane = load / len(points)
    for _iteration in range(100):
        shares: Floats = np.maximum(basis @ plane, 0)
        unbalanced = load - basis.T @ shares
        if np.abs(unbalanced).max() < TOLERANCE:
            return shares
        touching = basis[shares > 0]
        # The small diagonal lets the plane turn about a line of springs until it meets the next one.
        step = np.linalg.solve(touching.T @ touching + 1e-12 * np.eye(3), unbalanced)
        while energy(plane + step) > energy(plane) + 1e-15:
            step /= 2
        plane = plane + step
    return None


def reach_at(points: Floats, x: float) -> tuple[float, float] | None:
    """The least and greatest y of the points' convex outline at x; None if it does not reach there."""
    aft, fore = points[points[:, 0] <= x][:, None], points[points[:, 0] >= x][None]
    if not aft.size or not fore.size:
        return None
    span = fore[..., 0] - aft[..., 0]
    share = np.divide(x - aft[..., 0], span, out=np.zeros_like(span), where=span > 0)
    crossings = aft[..., 1] + share * (fore[..., 1] - aft[..., 1])
    return float(crossings.min()), float(crossings.max())
