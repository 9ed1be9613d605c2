"""From a model and its load cases to a solution that is in balance, or to an error that says where it is not."""

from collections.abc import Callable, Sequence
from functools import reduce

import numpy as np

from rules_core.structure.fe.beams import beam_families, rod_families
from rules_core.structure.fe.cache import Cache, key_of, recall, remember
from rules_core.structure.fe.errors import at_node
from rules_core.structure.fe.loads import nodal_loads, resultant, support_motion
from rules_core.structure.fe.model import Floats, Ints, LoadCase, Model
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
    # Importing scipy takes longer than a plan without finite elements takes in all.
    from threadpoolctl import threadpool_limits

    from rules_core.structure.fe.assembly import Freedoms
    from rules_core.structure.fe.equations import displacements_under

    report = progress or (lambda share: None)
    report(0.0)
    examine(model, cases)
    loads = np.array([nodal_loads(model, case) for case in cases])
    freedoms = Freedoms.of(model)
    _refuse_lost_loads(model, cases, loads, freedoms.dead)
    families = (*shell_families(model), *beam_families(model), *rod_families(model))
    report(0.05)

    def resistance(motion: Floats) -> Floats:
        return reduce(np.add, (family.resistance(motion) for family in families))

    moves = any(case.displacements is not None for case in cases)
    imposed = freedoms.followed(np.array([support_motion(model, case) for case in cases])) if moves else None
    driving = loads if imposed is None else loads - resistance(imposed)
    key = key_of(model, driving) if cache else ""
    remembered = recall(cache, key) if cache else None
    if remembered is None:
        # The blocks are too small to share out: on a busy machine, two threads took six times as long as one.
        with threadpool_limits(limits=1, user_api="blas"):
            motion = displacements_under(driving, model, families, freedoms, lambda share: report(0.1 + 0.8 * share))
    else:
        motion = remembered.reshape(loads.shape)
    displacements = motion if imposed is None else motion + imposed
    report(0.95)

    # From the elements themselves, so that this also checks the assembly, the factor and the cache.
    surplus = freedoms.gathered(resistance(displacements) - loads)
    reactions = np.zeros((len(cases), len(model.supports), 6))
    for index, support in enumerate(model.supports):
        held = list(support.freedoms)
        reactions[:, index, held] = surplus[:, support.node, held]
        surplus[:, support.node, held] = 0
    residual = np.linalg.norm(surplus, axis=(1, 2)) / np.linalg.norm(driving, axis=(1, 2)).clip(np.finfo(float).tiny)
    for case in np.flatnonzero(~(residual <= MOST_RESIDUAL)).tolist():
        message = _("{case}: the solution is not in balance at {where}. Look there for a member that is nearly loose.")
        raise at_node(model, int(np.abs(surplus[case]).argmax()) // 6, message, case=cases[case].title)
    _refuse_unbalanced(model, cases, reactions)
    if cache and remembered is None:
        remember(cache, key, motion)
    report(1.0)
    return Solution(model, tuple(cases), families, displacements, reactions, resultant(model.nodes, loads), residual)


def _refuse_lost_loads(model: Model, cases: Sequence[LoadCase], loads: Floats, dead: Ints) -> None:
    for index, freedom in zip(*np.nonzero(loads.reshape(len(cases), -1)[:, dead]), strict=True):
        message = _("{case}: no member can carry the load at {where}.")
        raise at_node(model, dead[freedom] // 6, message, case=cases[index].title)


def _refuse_unbalanced(model: Model, cases: Sequence[LoadCase], reactions: Floats) -> None:
    for case, forces in zip(cases, np.linalg.norm(reactions[..., :3], axis=2), strict=True):
        if case.largest_reaction is not None and forces.max() > case.largest_reaction:
            message = _(
                "{case}: the loads are not in balance. "
                "The support at {where} carries {force} kN, and may carry {limit} kN."
            )
            parts = {"case": case.title, "force": f"{forces.max():.1f}", "limit": f"{case.largest_reaction:.1f}"}
            raise at_node(model, model.supports[int(forces.argmax())].node, message, **parts)
