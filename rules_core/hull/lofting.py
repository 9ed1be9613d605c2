"""Surfaces stretched between lines. Offsets are joined by straight lines: nothing is faired."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from rules_core.hull.mesh import Floats, Mesh
from rules_core.hull.topology import welded, without_collapsed

ABREAST = 1e-9
MIRROR = np.array([1.0, -1.0, 1.0])


def stitch(first: Floats, second: Floats, along_first: Floats, along_second: Floats) -> Floats:
    """Triangles between two lines, whose points are matched by how far along they are.

    The faces run forward along the first line and backward along the second. Where four points lie abreast,
    they meet at their middle, so that no choice of diagonal favours one end of the ship.
    """
    here, there = 0, len(first)
    last_here, last_there = len(first) - 1, len(first) + len(second) - 1
    along = [*along_first.tolist(), *along_second.tolist()]
    triangles, quadrangles = [], []
    while here < last_here or there < last_there:
        lead = 1 if here == last_here else -1 if there == last_there else along[here + 1] - along[there + 1]
        if abs(lead) < ABREAST:
            quadrangles.append((here, here + 1, there + 1, there))
            here, there = here + 1, there + 1
        elif lead < 0:
            triangles.append((here, here + 1, there))
            here += 1
        else:
            triangles.append((here, there + 1, there))
            there += 1
    points = np.concatenate([first, second])
    corners = points[np.array(quadrangles, dtype=int).reshape(-1, 4)]
    middles = np.broadcast_to(corners.mean(axis=1, keepdims=True), corners.shape)
    quarters = np.stack([corners, np.roll(corners, -1, axis=1), middles], axis=2).reshape(-1, 3, 3)
    return np.concatenate([points[np.array(triangles, dtype=int).reshape(-1, 3)], quarters])


def lid(ring: Floats, axis: int) -> Floats:
    """Triangles that fill a ring and run the same way round, laid like planks across an axis."""
    ring = np.roll(ring, -ring[:, axis].argmin(), axis=0)
    far = ring[:, axis].argmax()
    out, back = ring[: far + 1], np.concatenate([ring[:1], ring[far:][::-1]])
    return stitch(out, back, np.maximum.accumulate(out[:, axis]), np.maximum.accumulate(back[:, axis]))


def from_half_sections(sections: Sequence[Floats], *, by_height: bool = False) -> Mesh:
    """A symmetric solid. The sections run from aft forward, each up the port side; bottom and deck are flat across."""
    pieces = [_to_centreline(sections[-1]), _to_centreline(sections[0])[:, ::-1]]
    for aft, fore in pairwise(sections):
        pieces.append(stitch(aft, fore, *_matched_heights(aft[:, 2], fore[:, 2], by_height)))
        pieces.append(_to_centreline(np.array([fore[0], aft[0]]))[:, ::-1])
        pieces.append(_to_centreline(np.array([aft[-1], fore[-1]]))[:, ::-1])
    port = np.concatenate(pieces)
    port = port[port[:, :, 1].any(axis=1)]  # Where there is no breadth there is no hull.
    return _joined(np.concatenate([port, port[:, ::-1] * MIRROR]))


def from_outlines(outlines: Sequence[Floats]) -> Mesh:
    """A solid through whole sections in order of x, each a ring that starts at its keel."""
    rings = [_anticlockwise(outline) for outline in outlines]
    pieces = [lid(rings[0][:-1], axis=2)[:, ::-1], lid(rings[-1][:-1], axis=2)]
    pieces += [stitch(aft, fore, _girths(aft), _girths(fore)) for aft, fore in pairwise(rings)]
    return _joined(np.concatenate(pieces))


def _to_centreline(line: Floats) -> Floats:
    steps = np.arange(len(line), dtype=float)
    return stitch(line, line * [1, 0, 1], steps, steps)


def _matched_heights(aft: Floats, fore: Floats, by_height: bool) -> tuple[Floats, Floats]:
    if len(aft) == len(fore) and not by_height:  # Point goes with point, which keeps a rising chine sharp.
        return np.arange(len(aft), dtype=float), np.arange(len(fore), dtype=float)
    top = max(aft[-1], fore[-1])
    return (aft - aft[0]) / (top - aft[0] or 1), (fore - fore[0]) / (top - fore[0] or 1)


def _anticlockwise(outline: Floats) -> Floats:
    """The closed ring, running toward +y along the bottom."""
    ring = np.concatenate([outline, outline[:1]])
    y, z = ring[:, 1], ring[:, 2]
    return ring if y[:-1] @ z[1:] >= y[1:] @ z[:-1] else ring[::-1]


def _girths(ring: Floats) -> Floats:
    """How far round each point lies: 1 and 2 at the deck's edges, so that these are joined to each other."""
    girth = np.concatenate([[0], np.cumsum(np.linalg.norm(np.diff(ring, axis=0), axis=1))])
    edges = sorted(girth[(2 * ring[:, 2] + side * ring[:, 1]).argmax()] for side in (1, -1))
    along: Floats = np.interp(girth, [0, *edges, girth[-1]], [0, 1, 2, 3])
    return along


def _joined(triangles: Floats) -> Mesh:
    loose = Mesh.from_triangles(triangles)
    return without_collapsed(welded(loose)) if len(triangles) else loose
