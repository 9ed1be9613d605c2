"""Solves the equations for all load cases on one factorisation, or finds where the model is free to move."""

from collections.abc import Callable

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import SuperLU, splu

from rules_core.structure.fe.model import Floats

# The energy of the softest motion, with each freedom's own stiffness as 1. Rounding leaves a mechanism about 1e-16;
# the hull girder of a finely meshed ship has about 1e-9.
LEAST_ENERGY = 1e-13


class Mechanism(Exception):
    """`motion` strains nothing."""

    def __init__(self, motion: Floats) -> None:
        self.motion = motion


def solve_equations(stiffness: sparse.csr_array, loads: Floats, progress: Callable[[float], object]) -> Floats:
    """`loads` has a column for each case."""
    diagonal = stiffness.diagonal()
    if (diagonal <= 0).any():
        raise Mechanism((diagonal <= 0).astype(float))
    scale = sparse.diags_array(diagonal**-0.5)
    scaled = (scale @ stiffness @ scale).tocsc()
    try:
        factors = _factorised(scaled)
    except RuntimeError:
        # A pivot was exactly zero. A trace of stiffness everywhere lets the free motion be found.
        shifted = _factorised((scaled + LEAST_ENERGY * sparse.eye_array(len(diagonal))).tocsc())
        raise Mechanism(scale @ _softest_motion(shifted)) from None
    progress(0.9)
    # The loads may happen to leave a mechanism at rest, so it is looked for apart from them.
    softest = _softest_motion(factors)
    if not softest @ (scaled @ softest) > LEAST_ENERGY:
        raise Mechanism(scale @ softest)
    displacements: Floats = scale @ factors.solve(scale @ loads)
    return displacements


def _factorised(matrix: sparse.csc_array) -> SuperLU:
    return splu(matrix, permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})


def _softest_motion(factors: SuperLU) -> Floats:
    """By inverse iteration, in which a mechanism outgrows all else at once."""
    motion = np.random.default_rng(0).standard_normal(factors.shape[0])
    for _ in range(2):
        motion = factors.solve(motion)
        motion /= np.linalg.norm(motion)
    return motion
