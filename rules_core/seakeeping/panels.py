"""Quadrilateral panels on the wetted part of a body, whatever the size and shape of its own triangles.

The water's surface is z = 0. The body is lofted anew through the outer outlines of its sections, so a tunnel or the
gap between two skegs is filled in: compare `Panels.volume` with the true one.
"""

import math
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from rules_core.hull.immersion import waterline
from rules_core.hull.mesh import Floats, Mesh, clipped

AHEAD, UP = np.eye(3)[[0, 2]]
MIRROR = np.array([1.0, -1.0, 1.0])
SECTIONS = 161
LEVELS = 49
INSET = 1e-6  # Of the body's size. It keeps a section or a level off a flat end or a flat bottom.
FEWEST_ON_A_SIDE = 6
LEAST_KNUCKLE = 0.05  # In rad, along the keel or the waterline.
ELONGATION = 1.6  # The flow varies less along a ship than round her.
LID_COARSENESS = 2.0
SQUARES = 1150  # Of the panel size, in the wetted surface.


@dataclass(frozen=True, eq=False)
class Panels:
    """Corners (panels, 4, 3), anticlockwise seen from the water. The lid closes the waterplane inside the body."""

    hull: Floats
    lid: Floats

    @property
    def volume(self) -> float:
        return float(np.einsum("px,px->", self.hull.mean(axis=1), area_vectors(self.hull)) / 3)

    def moved(self, shift: Floats) -> "Panels":
        return Panels(self.hull + shift, self.lid + shift)

    def port_half(self) -> "Panels | None":
        """None unless the other half is its mirror image."""
        centres = np.concatenate([self.hull, self.lid]).mean(axis=1)
        port, starboard = centres[centres[:, 1] > 0], centres[centres[:, 1] <= 0] * MIRROR
        if len(port) != len(starboard):
            return None
        if max(np.abs(starboard - centre).sum(axis=1).min() for centre in port) > 1e-5 * np.ptp(centres):
            return None
        return Panels(*(part[part[:, :, 1].mean(axis=1) > 0] for part in (self.hull, self.lid)))


def area_vectors(corners: Floats) -> Floats:
    return np.cross(corners[:, 2] - corners[:, 0], corners[:, 3] - corners[:, 1]) / 2


def panel_size(body: Mesh) -> float:
    """The size at which the motions of a full hull are within 5% of their peaks."""
    wetted = np.linalg.norm(clipped(body, UP, 0.0, lid=False).area_vectors, axis=1).sum()
    return math.sqrt(wetted / SQUARES)


def panelled(bodies: Iterable[Mesh], size: float) -> Panels:
    """Panels about `size` across, on each body that reaches under the water."""
    parts = [_panelled(body, size) for body in bodies if body.bounds[0, 2] < -size / 100]
    return Panels(np.concatenate([part.hull for part in parts]), np.concatenate([part.lid for part in parts]))


def _panelled(body: Mesh, size: float) -> Panels:
    (aft, starboard, _keel), (fore, port, _top) = clipped(body, UP, 0.0, lid=False).bounds
    inset = INSET * body.size
    xs = aft + inset + (fore - aft - 2 * inset) * _closer_at_the_ends(SECTIONS)
    sections = [section for x in xs if (section := _half_section(body, x)) is not None]
    bottoms, sides = zip(*map(_parted_at_the_bilge, sections), strict=True)
    across = 1 + math.ceil(max(_run(bottom)[-1] for bottom in bottoms) / size)
    up = max(FEWEST_ON_A_SIDE, math.ceil(max(_run(side)[-1] for side in sides) / size))
    # The flow changes fastest at the bilge and at the surface.
    outward, upward = np.sin(np.linspace(0, np.pi / 2, across + 1)), _closer_at_the_ends(up + 1)
    rings = np.hstack([[_spaced(line, outward)[:-1] for line in bottoms], [_spaced(line, upward) for line in sides]])
    middle = _spaced(rings, _stations(rings, ELONGATION * size))
    # A flat end is closed by drawing its ring in to the centreplane.
    ends = (np.array([rings[0] * [1, 0, 1], rings[0]]), np.array([rings[-1], rings[-1] * [1, 0, 1]]))
    hull = np.concatenate([_quadrilaterals(grid) for grid in (middle, *(_lofted(end, size) for end in ends))])
    centreplane = np.array([0, (starboard + port) / 2, 0])
    return Panels(*(_both_sides(part, size) for part in (hull, _lid(middle, size)))).moved(centreplane)


def _closer_at_the_ends(count: int) -> Floats:
    return (1 - np.cos(np.linspace(0, np.pi, count))) / 2


def _graded(panels: int) -> Floats:
    return 0.85 * _closer_at_the_ends(panels + 1) + 0.15 * np.linspace(0, 1, panels + 1)


def _half_section(body: Mesh, x: float) -> Floats | None:
    """From the keel on the centreplane, round the port side to the water's surface."""
    start, end = waterline(body, AHEAD, x).reshape(2, -1, 3)
    heights = np.concatenate([start[:, 2], end[:, 2]])
    if not len(heights) or heights.min() >= 0:
        return None
    keel, top = heights.min(), min(heights.max(), 0.0)
    levels = keel + (top - keel) * _closer_at_the_ends(LEVELS)
    probes = np.clip(levels, keel + INSET * (top - keel), top - INSET * (top - keel))[:, None]
    crosses = (start[:, 2] < probes) != (end[:, 2] < probes)
    share = np.divide(probes - start[:, 2], end[:, 2] - start[:, 2], out=np.zeros(crosses.shape), where=crosses)
    ys = start[:, 1] + share * (end[:, 1] - start[:, 1])
    breadths = np.where(crosses, ys, -np.inf).max(axis=1) - np.where(crosses, ys, np.inf).min(axis=1)
    outline = [(0.0, keel), *zip(breadths.clip(0) / 2, levels, strict=True), *([(0.0, top)] if top < 0 else [])]
    return np.array([(x, y, z) for y, z in outline])


def _parted_at_the_bilge(section: Floats) -> tuple[Floats, Floats]:
    """So that a chine is a corner of the panels."""
    scaled = section[:, 1:] / np.maximum(np.ptp(section[:, 1:], axis=0), 1e-12)
    bilge = int(np.argmax(scaled[:, 0] - scaled[:, 1]))
    return section[: bilge + 1], section[bilge:]


def _run(line: Floats) -> Floats:
    """The distance covered up to each point. Along a row of rings, that of the point that moves most."""
    steps = np.linalg.norm(np.diff(line, axis=0), axis=-1)
    return np.concatenate([[0], np.cumsum(steps.max(axis=1) if steps.ndim > 1 else steps)])


def _spaced(line: Floats, marks: Floats) -> Floats:
    run = _run(line)
    columns = [np.interp(run[-1] * marks / marks[-1], run, column) for column in line.reshape(len(line), -1).T]
    return np.transpose(columns).reshape(len(marks), *line.shape[1:])


def _lofted(rings: Floats, size: float) -> Floats:
    return _spaced(rings, np.linspace(0, 1, max(1, math.ceil(_run(rings)[-1] / size)) + 1))


def _stations(rings: Floats, size: float) -> Floats:
    """Where to part the panels along the run of the rings: closer at the ends, and at every knuckle."""
    run = _run(rings)
    marks = run[-1] * _graded(max(2, math.ceil(run[-1] / size)))
    steps = np.diff(rings[:, [0, -1]], axis=0)
    turns = np.linalg.norm(np.diff(steps / np.linalg.norm(steps, axis=2, keepdims=True), axis=0), axis=2).max(axis=1)
    free = np.arange(len(marks)) % (len(marks) - 1) > 0
    for knuckle in run[1:-1][np.argsort(-turns.round(6), kind="stable")[: np.sum(turns > LEAST_KNUCKLE)]]:
        nearest = np.abs(marks - knuckle).argmin()
        if free[nearest] and np.abs(marks[~free] - knuckle).min() > size / 2:
            marks[nearest], free[nearest] = knuckle, False
    return marks


def _quadrilaterals(grid: Floats) -> Floats:
    return np.stack([grid[:-1, :-1], grid[:-1, 1:], grid[1:, 1:], grid[1:, :-1]], axis=2).reshape(-1, 4, 3)


def _lid(rings: Floats, size: float) -> Floats:
    """It stays clear of the shell, and of ends so shallow that it would all but touch the bottom."""
    edge = rings[(rings[:, -1, 2] == 0) & (rings[:, 0, 2] < -size / 4), -1]
    if len(edge) < 2:
        return np.empty((0, 4, 3))
    edge = _lofted(edge, LID_COARSENESS * size)
    edge[:, 0] = edge[:, 0].mean() + (edge[:, 0] - edge[:, 0].mean()) * 0.99
    shares = np.linspace(0, 0.95, math.ceil(edge[:, 1].max() / (LID_COARSENESS * size)) + 1)
    return _quadrilaterals(np.stack([edge * [1, share, 1] for share in shares], axis=1))


def _both_sides(port: Floats, size: float) -> Floats:
    is_sound = np.linalg.norm(area_vectors(port), axis=1) > 1e-3 * size**2
    port = port[is_sound & (port[:, :, 1].max(axis=1) > 1e-3 * size)]
    return np.concatenate([port, port[:, ::-1] * MIRROR])
