"""What the calculations need of a hull, and the forms that a few dimensions describe."""

from dataclasses import dataclass, field

import numpy as np

from rules_core.hull.mesh import Floats, Mesh
from rules_core.text import Text

Polygon = list[tuple[float, float]]
Rake = tuple[float, float]

SHEER_STATIONS = 21


@dataclass(frozen=True, eq=False)
class HullShape:
    """The watertight body, the lines on it that rules ask about, and its silhouettes in (x, z), (x, y) and (y, z)."""

    mesh: Mesh
    deck_edge: Floats  # Points joined by straight lines: forward along the starboard side, then aft along the port.
    bilge: Floats  # The mid-points of the bilge amidships: port, then starboard.
    profile: Polygon
    deck: Polygon
    section: Polygon
    repairs: list[Text] = field(default_factory=list)  # All that was changed or assumed in the user's geometry.
    flooding_points: dict[str, Floats] = field(default_factory=dict)  # By hold: its coaming's four top corners.


def barge(
    length: float,
    breadth: float,
    depth: float,
    aft: Rake = (0, 0),
    fore: Rake = (0, 0),
    sheer: tuple[float, float] = (0, 0),
) -> HullShape:
    """A wall-sided hull. A rake is its length and the bottom's height at that end; without rakes it is a box.

    The sheer is the deck's rise at the aft and the fore end, each along a parabola from amidships.
    """
    half = breadth / 2
    bottom = [(0, aft[1]), (aft[0], 0), (length - fore[0], 0), (length, fore[1])]
    sheer_line = _sheer_line(length, depth, *sheer)
    profile = list(dict.fromkeys(bottom + sheer_line[::-1]))
    starboard = [(x, -half, z) for x, z in sheer_line]
    midship_bottom = float(np.interp(length / 2, *np.transpose(bottom)))
    return HullShape(
        _extruded(profile, half),
        deck_edge=both_sides(np.array(starboard, dtype=float)),
        bilge=np.array([(length / 2, y, midship_bottom) for y in (half, -half)]),
        profile=profile,
        deck=[(0, -half), (length, -half), (length, half), (0, half)],
        section=[(-half, 0), (half, 0), (half, depth), (-half, depth)],
    )


def both_sides(starboard: Floats) -> Floats:
    """A line along the starboard side, and its mirror image back along the port side."""
    return np.concatenate([starboard, starboard[::-1] * [1, -1, 1]])


def _sheer_line(length: float, depth: float, aft: float, fore: float) -> Polygon:
    from_midship = np.linspace(-1, 1, SHEER_STATIONS if aft or fore else 2).tolist()
    return [(length * (1 + u) / 2, depth + (aft if u < 0 else fore) * u**2) for u in from_midship]


def _extruded(profile: Polygon, half_breadth: float) -> Mesh:
    starboard, port = (np.array([(x, y, z) for x, z in profile], dtype=float) for y in (-half_breadth, half_breadth))
    count = len(profile)
    faces = []
    for here in range(count):
        ahead = (here + 1) % count
        faces += [(here, count + here, count + ahead), (here, count + ahead, ahead)]
        if 0 < here < count - 1:
            faces += [(0, here, ahead), (count, count + ahead, count + here)]
    return Mesh(np.concatenate([starboard, port]), np.array(faces))
