"""Whether straight lashings keep clear of boxes and of each other. A segment is its two ends, in an array."""

import numpy as np

from rules_core.design.deck import Mask
from rules_core.hull.mesh import Floats

BETWEEN_LASHINGS_M = 0.25
# Nearer than 0.3 m, the cautious result adds their loads.
BETWEEN_DECK_POINTS_M = 0.31


def pierces(segments: Floats, box: Floats) -> Mask:
    """The box is its extents in x, y and z."""
    start, run = segments[:, 0], segments[:, 1] - segments[:, 0]
    run = np.where(abs(run) < 1e-12, 1e-12, run)
    crossings = np.sort((box - start[..., None]) / run[..., None], axis=2)
    pierced: Mask = crossings[..., 0].max(axis=1).clip(0) < crossings[..., 1].min(axis=1).clip(None, 1)
    return pierced


def distances(ones: Floats, others: Floats) -> Floats:
    """The least distance between each segment of the first and the one in the same place of the second."""
    u, v, w = ones[:, 1] - ones[:, 0], others[:, 1] - others[:, 0], ones[:, 0] - others[:, 0]
    uu, uv, vv, uw, vw = (np.einsum("ij,ij->i", a, b) for a, b in ((u, u), (u, v), (v, v), (u, w), (v, w)))
    s = ((uv * vw - vv * uw) / np.maximum(uu * vv - uv**2, 1e-12)).clip(0, 1)
    t = ((uv * s + vw) / vv).clip(0, 1)
    s = ((uv * t - uw) / uu).clip(0, 1)
    least: Floats = np.linalg.norm(w + s[:, None] * u - t[:, None] * v, axis=1)
    return least


def fouling(ones: Floats, others: Floats) -> Mask:
    """Whether each of the first comes too near to each of the second. The deck point is a segment's second end."""
    near = np.ones((len(ones), len(others)), dtype=bool)
    for axis in (0, 1):
        a, b = np.sort(ones[:, :, axis]), np.sort(others[:, :, axis])
        near &= (a[:, :1] <= b[:, 1] + BETWEEN_DECK_POINTS_M) & (b[:, 0] <= a[:, 1:] + BETWEEN_DECK_POINTS_M)
    i, j = np.nonzero(near)
    on_deck = np.linalg.norm(ones[i, 1] - others[j, 1], axis=1)
    near[i, j] = (on_deck < BETWEEN_DECK_POINTS_M) | (distances(ones[i], others[j]) < BETWEEN_LASHINGS_M)
    return near
