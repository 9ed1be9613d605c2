"""Hull forms that a few dimensions describe."""

from dataclasses import dataclass

import numpy as np

from rules_core.hull.mesh import Floats, Mesh

Polygon = list[tuple[float, float]]
Rake = tuple[float, float]


@dataclass(frozen=True, eq=False)
class HullShape:
    """The watertight body, its deck edge as points, and its silhouettes in (x, z), (x, y) and (y, z)."""

    mesh: Mesh
    deck_edge: Floats
    profile: Polygon
    deck: Polygon
    section: Polygon


def barge(length: float, breadth: float, depth: float, aft: Rake = (0, 0), fore: Rake = (0, 0)) -> HullShape:
    """A wall-sided hull. A rake is its length and the bottom's height at that end; without rakes it is a box."""
    half = breadth / 2
    corners = [(0, aft[1]), (aft[0], 0), (length - fore[0], 0), (length, fore[1]), (length, depth), (0, depth)]
    profile = list(dict.fromkeys(corners))
    starboard, port = (np.array([(x, y, z) for x, z in profile], dtype=float) for y in (-half, half))
    count = len(profile)
    faces = []
    for here in range(count):
        ahead = (here + 1) % count
        faces += [(here, count + here, count + ahead), (here, count + ahead, ahead)]
        if 0 < here < count - 1:
            faces += [(0, here, ahead), (count, count + ahead, count + here)]
    deck = [(0, -half), (length, -half), (length, half), (0, half)]
    return HullShape(
        Mesh(np.concatenate([starboard, port]), np.array(faces)),
        deck_edge=np.array([(x, y, depth) for x, y in deck], dtype=float),
        profile=profile,
        deck=deck,
        section=[(-half, 0), (half, 0), (half, depth), (-half, depth)],
    )
