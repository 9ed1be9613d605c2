"""Pressures as nodal forces, and the resultants of forces."""

import numpy as np

from rules_core.structure.fe.model import Floats, LoadCase, Model


def corner_areas(model: Model) -> Floats:
    """(shells, 4, 3): the area that each corner carries, times the normal.

    These are the integrals of the bilinear shape functions, so they keep the force and its line of action on any
    quadrilateral, and give a third to each corner of a triangle.
    """
    corners = model.nodes[model.shells.nodes]
    at_corner = np.cross(np.roll(corners, -1, axis=1) - corners, np.roll(corners, 1, axis=1) - corners)
    shares: Floats = model.shell_areas[:, None] / 6 + at_corner / 12
    return shares


def nodal_loads(model: Model, case: LoadCase) -> Floats:
    """(nodes, 6): the case's forces, with its pressures lumped."""
    loads = np.array(case.forces, float)
    pushes = (corner_areas(model) * case.pressures[:, None, None]).reshape(-1, 3)
    for axis in range(3):
        loads[:, axis] += np.bincount(model.shells.nodes.ravel(), pushes[:, axis], len(loads))
    return loads


def support_motion(model: Model, case: LoadCase) -> Floats:
    """(nodes, 6): how far the case moves each freedom that is held."""
    return np.where(model.held, 0.0 if case.displacements is None else case.displacements, 0.0)


def resultant(points: Floats, loads: Floats, about: Floats | tuple[float, float, float] = (0.0, 0.0, 0.0)) -> Floats:
    """(…, 6): the force and the moment of `loads` (…, n, 6), which act at `points` (n, 3)."""
    total: Floats = loads.sum(axis=-2)
    total[..., 3:] += np.cross(points - about, loads[..., :3]).sum(axis=-2)
    return total
