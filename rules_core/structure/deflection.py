"""The deflection of a free beam of constant stiffness."""

import numpy as np

from rules_core.structure.beam import Floats


def deflection(xs: Floats, moment: Floats, stiffness: float) -> Floats:
    """Upward from the line between the ends, so that hogging is positive. The moment is linear between the xs."""
    steps, curvature = np.diff(xs), -moment / stiffness
    slope = np.concatenate([[0], np.cumsum(steps * (curvature[:-1] + curvature[1:]) / 2)])
    rise = np.concatenate([[0], np.cumsum(steps * slope[:-1] + steps**2 * (2 * curvature[:-1] + curvature[1:]) / 6)])
    from_chord: Floats = rise - rise[-1] * (xs - xs[0]) / (xs[-1] - xs[0])
    return from_chord
