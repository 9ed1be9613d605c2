"""A floating condition as loads on a mesh of the dock, or of a part of it (2.5.3)."""

from itertools import pairwise

import numpy as np

from rules_core.assess.dock.afloat import Afloat
from rules_core.assess.dock.hull import GRAVITY, Hull
from rules_core.structure.beam import Loads
from rules_core.structure.fe.model import UZ, Floats, Model
from rules_core.structure.lattice import Flags
from rules_core.structure.panels import TOUCHING_M

# The water on either face of a plate is looked for this far from it, in m.
BESIDE = 2 * TOUCHING_M
# A ship's weight over a gap comes down on this length of each pontoon beside it, in m.
END_BLOCK = 1.2


def pressures(model: Model, afloat: Afloat) -> Floats:
    """The river on one face of each shell, or ballast, less whatever is on the other."""
    normals = model.shell_areas / np.linalg.norm(model.shell_areas, axis=1)[:, None]
    centres = model.centres[: len(model.shells)]
    heights = model.nodes[model.shells.nodes, 2]
    low, high = heights.min(axis=1), heights.max(axis=1) + 1e-6

    def head(points: Floats) -> Floats:
        level = np.where(_within(afloat.hull.boxes, points), -1.0, afloat.draught_at(points[:, 0]))
        for tank, its_level in zip(afloat.hull.tanks, afloat.levels, strict=True):
            level[_within(tank.boxes, points)] = its_level
        wet = np.clip(level, low, high)
        mean: Floats = (wet - low) / (high - low) * (level - (low + wet) / 2)
        return mean

    return GRAVITY * afloat.hull.density * (head(centres - BESIDE * normals) - head(centres + BESIDE * normals))


def _within(boxes: Floats, points: Floats) -> Flags:
    folded = np.abs(points[:, 1])
    inside = np.zeros(len(points), bool)
    for (x0, x1), (y0, y1), (z0, z1) in boxes:
        x, z = points[:, 0], points[:, 2]
        inside |= (x0 <= x) & (x <= x1) & (y0 <= folded) & (folded <= y1) & (z0 <= z) & (z <= z1)
    return inside


def steel_volumes(model: Model) -> Floats:
    """The steel that each node stands for."""
    lengths = [
        np.linalg.norm(np.diff(model.nodes[one.nodes], axis=1)[:, 0], axis=1) for one in (model.beams, model.rods)
    ]
    plates = np.linalg.norm(model.shell_areas, axis=1) * model.shells.thickness / 4
    lines = np.concatenate([lengths[0] * model.beams.each("area"), lengths[1] * model.rods.area]) / 2
    nodes = np.concatenate([model.shells.nodes.ravel(), model.beams.nodes.ravel(), model.rods.nodes.ravel()])
    return np.bincount(nodes, np.concatenate([plates.repeat(4), lines.repeat(2)]), len(model.nodes)).astype(float)


def weight_per_volume(whole: Model, hull: Hull) -> tuple[Floats, Floats]:
    """Along x: what a cubic metre of the model's steel must weigh, for the model to weigh what the plan says."""
    xs, station = np.unique(whole.nodes[:, 0], return_inverse=True)
    return xs, _lumped(hull.lightship, xs) / np.bincount(station, steel_volumes(whole))


def forces(model: Model, afloat: Afloat, unit_weight: tuple[Floats, Floats]) -> Floats:
    """The dock's own weight, and the ship's along the centreline of the pontoon deck."""
    x, y, z = model.nodes.T
    nodal = np.zeros((len(model.nodes), 6))
    nodal[:, UZ] = -steel_volumes(model) * np.interp(x, *unit_weight)
    keel = np.flatnonzero((np.abs(y) < TOUCHING_M) & (np.abs(z - afloat.hull.pontoon_depth) < TOUCHING_M))
    if afloat.on_blocks and len(keel):
        keel = keel[np.argsort(x[keel])]
        reach = x.min() - TOUCHING_M, x.max() + TOUCHING_M
        nodal[keel, UZ] -= _lumped(_off_the_gaps(afloat.on_blocks, afloat.hull), x[keel], reach)
    return nodal


def _lumped(loads: Loads, xs: Floats, reach: tuple[float, float] = (-np.inf, np.inf)) -> Floats:
    return np.diff(loads.abaft(np.array([reach[0], *(xs[:-1] + xs[1:]) / 2, reach[1]])))


def _off_the_gaps(ship: Loads, hull: Hull) -> Loads:
    parts = []
    halves = [-np.inf, *((one[1] + other[0]) / 2 for one, other in pairwise(hull.pontoons)), np.inf]
    for (aft, fore), start, end in zip(hull.pontoons, halves[:-1], halves[1:], strict=True):
        edges = np.unique(np.clip([aft, *ship.edges, fore], aft, fore))
        beside = np.diff(ship.abaft(np.array([start, aft, fore, end])))[::2]
        block = min(END_BLOCK, fore - aft)
        parts.append(Loads.between(edges, np.diff(ship.abaft(edges))))
        parts.append(Loads(np.array([aft, fore - block]), np.array([aft + block, fore]), beside))
    return Loads.together(parts)
