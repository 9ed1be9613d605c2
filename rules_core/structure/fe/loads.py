"""Pressures as nodal forces, and the resultants of forces."""

import numpy as np

from rules_core.structure.fe.model import Floats, LoadCase, Model


def nodal_loads(model: Model, case: LoadCase) -> Floats:
    """(nodes, 6): the case's forces, with its pressures lumped."""
    loads = np.array(case.forces, float)
    pushes = (model.corner_areas * case.pressures[:, None, None]).reshape(-1, 3)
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
