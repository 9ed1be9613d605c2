"""Joins the pieces of a section, given as (y, z) about the centreline, into half a section from the keel up."""

from collections.abc import Iterable, Iterator
from itertools import pairwise

import numpy as np

from rules_core.hull.mesh import Floats
from rules_core.plan.hull_files.dxf.curves import TOUCHING_M, Curve
from rules_core.text import _

ALIKE_M = 0.01
STEEPEST_DECK = 0.25


def section_of(curves: list[Curve]) -> Floats:
    """The section that the curves draw, on either side of the centreline or on both."""
    sides = [_whole(joined(pieces)) for pieces in sides_of(curves) if pieces]
    if not sides:  # A stem or a sternpost, which has height and no breadth.
        heights = np.concatenate([curve.points[:, 1] for curve in curves])
        return np.array([(0, heights.min()), (0, heights.max())])
    if not are_alike(sides[0].points, sides[-1].points):
        cause = _("The section differs on the two sides of the centreline. Check the centreline, or draw one side.")
        raise sides[-1].refused(cause)
    return from_centreline(sides[0])


def from_centreline(half: Curve) -> Floats:
    """A section that starts off the centreline has a flat bottom."""
    if np.ptp(half.points[:, 1]) < TOUCHING_M:
        raise half.refused(_("It has no height, so it is no section. Erase it, or freeze its layer."))
    y, z = half.points[0]
    return np.concatenate([[(0, z)], half.points]) if y else half.points


def sides_of(curves: Iterable[Curve]) -> tuple[list[Curve], list[Curve]]:
    """The pieces on each side, both with positive breadths. What runs along the centreline is dropped."""
    right, left = sides = list[Curve](), list[Curve]()
    for curve in curves:
        for run in _cut_at_centreline(curve.points):
            (right if run[:, 0].max() > 0 else left).append(curve.through(np.column_stack([abs(run[:, 0]), run[:, 1]])))
    return sides


def _cut_at_centreline(points: Floats) -> Iterator[Floats]:
    run: list[tuple[float, float]] = []
    snapped = [(0.0 if abs(y) < TOUCHING_M else y, z) for y, z in points.tolist()]
    for (y0, z0), (y1, z1) in pairwise(snapped):
        run = run or [(y0, z0)]
        if y0 * y1 < 0:
            crossing = 0.0, z0 + (z1 - z0) * y0 / (y0 - y1)
            yield np.array([*run, crossing])
            run = [crossing]
        if (y1, z1) != run[-1]:
            run.append((y1, z1))
        if not y1:
            yield from [np.array(run)] if y0 else []
            run = []
    if len(run) > 1:
        yield np.array(run)


def joined(pieces: list[Curve]) -> list[Curve]:
    """Pieces are joined where just two of them end, off the centreline. Each run starts at its keel."""
    from scipy.spatial import KDTree  # Half a second, which every command would otherwise spend.

    pieces = _distinct(pieces)
    ends = np.array([piece.points[[0, -1]] for piece in pieces]).reshape(-1, 2)
    distances, nearest = map(np.asarray, KDTree(ends).query(ends, k=3, distance_upper_bound=TOUCHING_M))
    is_joint = (np.isfinite(distances).sum(axis=1) == 2) & (ends[:, 0] > 0)
    partner = {int(end): int(nearest[end, :2].sum() - end) for end in np.flatnonzero(is_joint)}
    runs, seen = [], set()
    for start in sorted(range(len(ends)), key=lambda end: end in partner):  # Free ends first; the rest are rings.
        parts: list[Floats] = []
        end: int | None = start
        while end is not None and end // 2 not in seen:
            seen.add(end // 2)
            parts.append(pieces[end // 2].points[:: -1 if end % 2 else 1][bool(parts) :])
            end = partner.get(end ^ 1)
        if parts:
            points = np.concatenate(parts)
            (y0, z0), (y1, z1) = points[[0, -1]]
            runs.append(pieces[start // 2].through(points if (z0, y0) <= (z1, y1) else points[::-1]))
    return runs


def _distinct(pieces: list[Curve]) -> list[Curve]:
    """Without those that are drawn twice, or are mere specks."""

    def key(piece: Curve) -> bytes:
        rounded = piece.points.round(4) + 0.0
        return min(rounded.tobytes(), rounded[::-1].tobytes())

    sizeable = [piece for piece in pieces if np.ptp(piece.points, axis=0).max() > TOUCHING_M]
    return list({key(piece): piece for piece in sizeable or pieces}.values())


def _whole(runs: list[Curve]) -> Curve:
    """Several runs make one section only if they return to the centreline in turn, as round a bulb."""
    runs = sorted(runs, key=lambda run: run.points[0, 1])
    for lower, upper in pairwise(runs):
        (y0, z0), (y1, z1) = lower.points[-1], upper.points[0]
        if y0 or y1 or z1 < z0 - TOUCHING_M:
            cause = _(
                "It does not join {other} in one section: look for a gap or a branch {y:.3f} m from the centreline, "
                "at a height of {z:.3f} m. Join the two, or erase what is no part of the section."
            )
            raise upper.refused(cause.format(other=lower.name, y=y1, z=z1))
    whole = runs[0].through(np.concatenate([run.points for run in runs]))
    check_open(whole)
    return whole


def check_open(half: Curve) -> None:
    if np.linalg.norm(half.points[0] - half.points[-1]) < TOUCHING_M:
        raise half.refused(_("It closes on itself beside the centreline. Export a hull of this kind as a mesh."))


def without_deck(half: Floats) -> Floats:
    """Up to the deck edge."""
    end = len(half) - 1
    while end > 1 and abs(half[end, 1] - half[end - 1, 1]) <= STEEPEST_DECK * (half[end - 1, 0] - half[end, 0]):
        end -= 1
    return half[: end + 1]


def are_alike(first: Floats, second: Floats) -> bool:
    if np.abs(first[[0, -1]] - second[[0, -1]]).max() > ALIKE_M:
        return False
    return first is second or all(
        distance(point, other) < ALIKE_M
        for one, other in ((first, second), (second, first))
        for point in one[:: len(one) // 50 + 1]
    )


def distance(point: Floats, run: Floats) -> float:
    starts, steps = run[:-1], np.diff(run, axis=0)
    shares = np.clip(((point - starts) * steps).sum(axis=1) / np.maximum((steps**2).sum(axis=1), 1e-18), 0, 1)
    return float(np.linalg.norm(starts + shares[:, None] * steps - point, axis=1).min())
