"""From a model and its load cases to a solution that is in balance, or to an error that says where it is not."""

from collections.abc import Callable, Sequence

import numpy as np

from rules_core.structure.fe.beams import beam_families, rod_families
from rules_core.structure.fe.cache import Cache, key_of, recall, remember
from rules_core.structure.fe.errors import ModelError, at_node
from rules_core.structure.fe.loads import nodal_loads, resultant
from rules_core.structure.fe.model import FREEDOM_NAMES, Floats, Ints, LoadCase, Model
from rules_core.structure.fe.shells import shell_families
from rules_core.structure.fe.solution import Solution
from rules_core.structure.fe.soundness import MOST_FREEDOMS, examine
from rules_core.text import _

__all__ = ["MOST_FREEDOMS", "solve"]

# The share of the load that rounding may leave unresisted.
MOST_RESIDUAL = 1e-5


def solve(
    model: Model,
    cases: Sequence[LoadCase],
    progress: Callable[[float], object] | None = None,
    cache: Cache | None = None,
) -> Solution:
    """`progress` is told the share done, from 0 to 1, and stops the work by raising."""
    # These two import scipy, which takes longer than a plan without finite elements takes in all.
    from rules_core.structure.fe.assembly import assemble, independent_freedoms
    from rules_core.structure.fe.factor import Mechanism, solve_equations

    report = progress or (lambda share: None)
    report(0.0)
    examine(model, cases)
    loads = np.array([nodal_loads(model, case) for case in cases])
    kept, spread = independent_freedoms(model)
    _refuse_lost_loads(model, cases, loads, np.flatnonzero(np.diff(spread.indptr) == 0))
    families = (*shell_families(model), *beam_families(model), *rod_families(model))
    report(0.05)
    stiffness = assemble(model, families)
    held = [6 * support.node + freedom for support in model.supports for freedom in support.freedoms]
    free = np.flatnonzero(~np.isin(kept, held))
    columns = loads.reshape(len(cases), -1).T
    report(0.1)

    key = key_of(model, loads) if cache else ""
    remembered = recall(cache, key) if cache else None
    if remembered is None:
        moving = spread[:, free]
        try:
            motion = solve_equations(
                (moving.T @ stiffness @ moving).tocsr(), moving.T @ columns, lambda share: report(0.1 + 0.85 * share)
            )
        except Mechanism as mechanism:
            raise _free_to_move(model, moving @ mechanism.motion) from None
        displacements = np.ascontiguousarray((moving @ motion).T).reshape(loads.shape)
    else:
        displacements = remembered.reshape(loads.shape)

    surplus = np.zeros((len(cases), model.freedoms))
    surplus[:, kept] = (spread.T @ (stiffness @ displacements.reshape(len(cases), -1).T - columns)).T
    reactions = np.zeros((len(cases), len(model.supports), 6))
    for index, support in enumerate(model.supports):
        freedoms = np.array(support.freedoms, int)
        reactions[:, index, freedoms] = surplus[:, 6 * support.node + freedoms]
    surplus[:, held] = 0
    residual = np.linalg.norm(surplus, axis=1) / np.maximum(np.linalg.norm(columns, axis=0), np.finfo(float).tiny)
    for index in np.flatnonzero(~(residual <= MOST_RESIDUAL)):
        message = _("{case}: the solution is not in balance at {where}. Look there for a member that is nearly loose.")
        raise at_node(model, int(np.abs(surplus[index]).argmax()) // 6, message, case=cases[index].title)
    solution = Solution(
        model, tuple(cases), families, displacements, reactions, resultant(model.nodes, loads), residual
    )
    _refuse_unbalanced(solution)
    if cache and remembered is None:
        remember(cache, key, displacements)
    report(1.0)
    return solution


def _refuse_lost_loads(model: Model, cases: Sequence[LoadCase], loads: Floats, dead: Ints) -> None:
    for index, freedom in zip(*np.nonzero(loads.reshape(len(cases), -1)[:, dead]), strict=True):
        message = _("{case}: no member can carry the load at {where}.")
        raise at_node(model, dead[freedom] // 6, message, case=cases[index].title)


def _free_to_move(model: Model, motion: Floats) -> ModelError:
    """Names the node that moves furthest. A rotation counts as the motion that it gives 10 mm away."""
    reach = np.abs(motion.reshape(-1, 6)) * [1, 1, 1, 0.01, 0.01, 0.01]
    node, freedom = divmod(int(np.nan_to_num(reach).argmax()), 6)
    message = _("The model is a mechanism: nothing resists {freedom} at {where}. Add a support or a member.")
    return at_node(model, node, message, freedom=FREEDOM_NAMES[freedom])


def _refuse_unbalanced(solution: Solution) -> None:
    model = solution.model
    for case, reactions in zip(solution.cases, solution.reactions, strict=True):
        forces = np.linalg.norm(reactions[:, :3], axis=1)
        if case.largest_reaction is not None and forces.max() > case.largest_reaction:
            message = _(
                "{case}: the loads are not in balance. "
                "The support at {where} carries {force} kN, and may carry {limit} kN."
            )
            parts = {"case": case.title, "force": f"{forces.max():.1f}", "limit": f"{case.largest_reaction:.1f}"}
            raise at_node(model, model.supports[int(forces.argmax())].node, message, **parts)
