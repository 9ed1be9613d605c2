"""Solves the equations for all load cases on one factorisation, or finds where the model is free to move."""

from collections.abc import Callable, Sequence

import numpy as np
from scipy import sparse

from rules_core.structure.fe.assembly import Freedoms, assemble
from rules_core.structure.fe.cholesky import Cholesky, NotPositive, Ordered
from rules_core.structure.fe.errors import ModelError, at_node
from rules_core.structure.fe.family import Family
from rules_core.structure.fe.model import FREEDOM_NAMES, Floats, Model
from rules_core.text import _

# The energy of the softest motion, with each freedom's own stiffness as 1. Rounding leaves a mechanism about 1e-16;
# the hull girder of a finely meshed ship has about 1e-9.
LEAST_ENERGY = 1e-13


def displacements_under(
    loads: Floats, model: Model, families: Sequence[Family], freedoms: Freedoms, progress: Callable[[float], object]
) -> Floats:
    """With the supports at rest."""
    free = np.flatnonzero(~model.held.ravel()[freedoms.independent])
    if not len(free):
        return np.zeros(loads.shape)
    spread = freedoms.spread[:, free]
    stiffness = spread.T.tocsr() @ assemble(model, families) @ spread
    if (limp := stiffness.diagonal() <= 0).any():
        raise _mechanism(model, spread @ limp.astype(float))
    # Each unknown is scaled to a stiffness of 1.
    scale = sparse.diags_array(stiffness.diagonal() ** -0.5, format="csr")
    stiffness, spread = scale @ stiffness @ scale, spread @ scale
    progress(0.0)
    matrix = Ordered(stiffness, freedoms.independent[free] // 6, model.nodes)
    del stiffness
    try:
        factor = Cholesky(matrix, progress)
    except NotPositive:
        factor = None
    # With a trace of stiffness everywhere, a free motion can be found even where the factorisation failed.
    softest = _softest_motion(factor or Cholesky(matrix, progress, shift=10 * LEAST_ENERGY))
    # Rounding may leave a mechanism a positive pivot, and the loads may leave it at rest.
    if factor is None or not matrix.energy(softest) > LEAST_ENERGY:
        raise _mechanism(model, spread @ softest)
    motion = factor.solve(spread.T @ loads.reshape(len(loads), -1).T)
    del factor
    return np.asarray(spread @ motion).T.reshape(loads.shape)


def _softest_motion(factor: Cholesky) -> Floats:
    """By inverse iteration, in which a mechanism outgrows all else at once."""
    motion = np.random.default_rng(0).standard_normal((len(factor.order), 1))
    for _round in range(2):
        motion = factor.solve(motion)
        motion /= np.linalg.norm(motion)
    return motion[:, 0]


def _mechanism(model: Model, motion: Floats) -> ModelError:
    """Names the node that moves furthest. A rotation counts as the motion that it gives 10 mm away."""
    reach = np.abs(motion.reshape(-1, 6)) * [1, 1, 1, 0.01, 0.01, 0.01]
    node, freedom = divmod(int(np.nan_to_num(reach).argmax()), 6)
    message = _("The model is a mechanism: nothing resists {freedom} at {where}. Add a support or a member.")
    return at_node(model, node, message, freedom=FREEDOM_NAMES[freedom])
