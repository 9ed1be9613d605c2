"""Finds on a mesh the lines that a lines plan would show: silhouettes, deck edge and bilge."""

import heapq
import math

import numpy as np

from rules_core.hull.immersion import waterline
from rules_core.hull.mesh import Flags, Floats, Mesh
from rules_core.hull.shapes import Polygon
from rules_core.hull.topology import Edges, spanned

MOST_POINTS = 75  # Of one line. A silhouette has four.
MOST_SAMPLES = 2000
FIDELITY = 1e-5  # Of a line's size.
STEEPEST_DECK = math.radians(45)


def silhouette(mesh: Mesh, across: int, up: int) -> Polygon:
    """The outline seen along the third axis, anticlockwise.

    Bottom and top are scanned across, and the two ends upward, which keeps the notch above a bulb.
    """
    facing = mesh.area_vectors[:, 3 - across - up] > 1e-9 * np.linalg.norm(mesh.area_vectors, axis=1)
    segments = mesh.vertices[Edges(mesh.faces[facing]).unbalanced][:, :, [across, up]]
    points = segments.reshape(-1, 2)
    corners = [points[(points @ towards).argmax()] for towards in ([-1, -1], [1, -1], [1, 1], [-1, 1])]
    sides = []
    for side, (ahead, out) in enumerate([([1, 0], [0, -1]), ([0, 1], [1, 0]), ([-1, 0], [0, 1]), ([0, -1], [-1, 0])]):
        turn = np.array([ahead, out], dtype=float)
        start, end = turn @ corners[side], turn @ corners[(side + 1) % 4]
        line = np.vstack([start, _envelope(segments @ turn.T, start[0], end[0]), end])
        sides.append(_simplified(line)[:-1] @ turn)
    return list(dict.fromkeys((a, b) for a, b in (np.concatenate(sides) + 0.0).tolist()))


def deck_faces(mesh: Mesh) -> Flags:
    """Which faces look upward."""
    upward: Flags = mesh.area_vectors[:, 2] > math.cos(STEEPEST_DECK) * np.linalg.norm(mesh.area_vectors, axis=1)
    return upward


def deck_edges(mesh: Mesh, above: float) -> list[Floats]:
    """The outer edge of all that faces upward above a height: to starboard and to port, each from aft forward."""
    deck = mesh.faces[deck_faces(mesh) & (mesh.triangles[:, :, 2].max(axis=1) > above)]
    if not len(deck):
        return []
    segments = mesh.vertices[Edges(deck).unbalanced]
    aft, fore = segments[:, :, 0].min(), segments[:, :, 0].max()
    return [_simplified(_envelope(segments * [1, side, 1], aft, fore)) * [1, side, 1] for side in (-1, 1)]


def section_points(mesh: Mesh, x: float) -> Floats:
    return waterline(mesh, np.array([1.0, 0.0, 0.0]), x)


def bilge_points(section: Floats) -> Floats:
    """Where the lower half of a section slopes at 45°, to port and to starboard: the middle of a round bilge."""
    lower = section[section[:, 2] <= (section[:, 2].min() + section[:, 2].max()) / 2]
    middles = []
    for side in (1, -1):
        reach = side * lower[:, 1] - lower[:, 2]
        outermost = lower[reach > reach.max() - 1e-4 * np.ptp(section[:, 1])]
        middles.append((outermost.min(axis=0) + outermost.max(axis=0)) / 2)
    return np.array(middles)


def _envelope(segments: Floats, start: float, end: float) -> Floats:
    """Where the segments reach farthest in their second coordinate, as the first goes from start to end."""
    knots = np.unique(np.clip(segments[:, :, 0], start, end))
    if len(knots) > MOST_SAMPLES:
        knots = knots[np.linspace(0, len(knots) - 1, MOST_SAMPLES).astype(int)]
    middles = (knots[:-1] + knots[1:]) / 2
    segments = segments[segments[:, 0, 0] != segments[:, 1, 0]]
    segment, interval = spanned(segments[:, :, 0].min(axis=1), segments[:, :, 0].max(axis=1), middles)

    def points_at(chosen: Floats, positions: Floats) -> Floats:
        first, run = chosen[:, 0], chosen[:, 1] - chosen[:, 0]
        points: Floats = first + np.clip((positions - first[:, 0]) / run[:, 0], 0, 1)[:, None] * run
        return points

    order = np.lexsort((-points_at(segments[segment], middles[interval])[:, 1], interval))
    covered, first = np.unique(interval[order], return_index=True)
    farthest = segments[segment[order[first]]]
    ends = [points_at(farthest, knots[covered]), points_at(farthest, knots[covered + 1])]
    return np.stack(ends, axis=1).reshape(-1, segments.shape[2])


def _simplified(line: Floats) -> Floats:
    """The few points that keep the line's shape: the one that strays farthest is added each time."""

    def worst(first: int, last: int) -> tuple[float, int, int, int]:
        run, reach = line[last] - line[first], line[first:last] - line[first]
        share = np.clip(reach @ run / (run @ run or 1), 0, 1)
        strays = np.linalg.norm(reach - share[:, None] * run, axis=1)
        return -float(strays.max()), first, first + int(strays.argmax()), last

    tolerance = FIDELITY * np.ptp(line, axis=0).max()
    kept, stretches = [0, len(line) - 1], [worst(0, len(line) - 1)]
    while len(kept) < MOST_POINTS and -stretches[0][0] > tolerance:
        _stray, first, between, last = heapq.heappop(stretches)
        kept.append(between)
        heapq.heappush(stretches, worst(first, between))
        heapq.heappush(stretches, worst(between, last))
    return line[sorted(kept)]
