"""Faults of a model that show before it is assembled. Each would else give no answer, or a plausible wrong one."""

from collections.abc import Sequence
from dataclasses import astuple

import numpy as np
from numpy.typing import NDArray

from rules_core.structure.fe.beams import spans_of
from rules_core.structure.fe.errors import ModelError, at_element, at_node
from rules_core.structure.fe.loads import support_motion
from rules_core.structure.fe.model import Ints, LoadCase, Model
from rules_core.text import Text, _

MOST_FREEDOMS = 600_000
# Load cases times freedoms: each takes about 100 bytes while the stresses are recovered.
MOST_RESULTS = 24_000_000
# Nodes closer than this, in m, were meant to be one.
SAME_PLACE = 1e-5


def refuse_size(nodes: int, cases: int = 1) -> None:
    if 6 * nodes > MOST_FREEDOMS:
        message = _("The model has {count} degrees of freedom, and the limit is {limit}. Use a coarser mesh.")
        raise ModelError(message.format(count=f"{6 * nodes:,}", limit=f"{MOST_FREEDOMS:,}"))
    if 6 * nodes * cases > MOST_RESULTS:
        message = _("The model has {count} load cases, and the limit at its size is {limit}. Use fewer conditions.")
        raise ModelError(message.format(count=cases, limit=MOST_RESULTS // (6 * nodes)))


def examine(model: Model, cases: Sequence[LoadCase]) -> None:
    refuse_size(len(model.nodes), len(cases))
    if not len(model.element_nodes) or not cases:
        raise ModelError(_("The model has no elements, or no load case."))
    _refuse_bad_elements(model)
    _refuse_bad_restraints(model)
    _refuse_loose_members(model)
    for case in cases:
        if case.forces.shape != (len(model.nodes), 6) or case.pressures.shape != (len(model.shells),):
            raise ValueError(f"The loads of {case.name} are not those of this model.")
        message = _("{case}: the load at {where} is not a number.")
        for node in np.flatnonzero(~np.isfinite(case.forces + support_motion(model, case)).all(axis=1)):
            raise at_node(model, node, message, case=case.title)
        for element in np.flatnonzero(~np.isfinite(case.pressures)):
            raise at_element(model, element, message, case=case.title)


def _refuse_bad_elements(model: Model) -> None:
    shells, beams, rods = model.shells, model.beams, model.rods

    def require(*sound: NDArray[np.bool_], message: Text) -> None:
        for element in np.flatnonzero(~np.concatenate(sound)):
            raise at_element(model, element, message)

    corners = model.nodes[shells.nodes]
    sides = np.roll(corners, -1, axis=1) - corners
    turns = np.einsum("nck,nk->nc", np.cross(np.roll(sides, 1, axis=1), sides), model.shell_areas)
    turns[shells.triangular, 2:] = 1
    # A corner of 180° is let pass, as a mesh has them where it grows finer.
    convex = (turns > -(SAME_PLACE**3)).all(axis=1) & (np.linalg.norm(model.shell_areas, axis=1) > SAME_PLACE**2)
    pinched = np.linalg.norm(sides, axis=2) < SAME_PLACE
    pinched[shells.triangular, 2] = False
    require(
        convex & ~pinched.any(axis=1),
        np.linalg.norm(np.cross(spans_of(model, beams.nodes), beams.web), axis=1) > SAME_PLACE**2,
        np.linalg.norm(spans_of(model, rods.nodes), axis=1) > SAME_PLACE,
        message=_("The element at {where} is collapsed or folded."),
    )
    solid = np.array([all(0 < value < np.inf for value in astuple(section)[:6]) for section in beams.sections], bool)
    require(
        shells.thickness > 0,
        solid[beams.section],
        rods.area > 0,
        message=_("The element at {where} has no thickness or section."),
    )


def _refuse_bad_restraints(model: Model) -> None:
    claims = np.zeros((len(model.nodes), 6), int)
    for tie in model.ties:
        claims[tie.nodes[:, None], list(tie.freedoms)] += 1
    followers = np.flatnonzero(claims.any(axis=1))
    for support in model.supports:
        claims[support.node, list(support.freedoms)] += 1
    masters = [tie.master for tie in model.ties if tie.master in followers]
    for node in [*np.flatnonzero((claims > 1).any(axis=1)), *masters]:
        raise at_node(model, node, _("The node at {where} is tied or supported twice."))
    used = np.zeros(len(model.nodes), bool)
    used[model.element_nodes] = used[[tie.master for tie in model.ties]] = True
    for support in model.supports:
        if not used[support.node]:
            raise at_node(model, support.node, _("The support at {where} holds no member."))


def _refuse_loose_members(model: Model) -> None:
    from scipy.sparse import coo_array
    from scipy.sparse.csgraph import connected_components
    from scipy.spatial import KDTree

    nodes, count = model.element_nodes, len(model.nodes)
    used = np.unique(nodes)
    supported = [support.node for support in model.supports]
    links: list[Ints] = [nodes[:, [0, corner]] for corner in (1, 2, 3)]
    links += [np.column_stack([tie.nodes, np.full(len(tie.nodes), tie.master)]) for tie in model.ties]
    starts, ends = np.concatenate(links).T
    _count, part = connected_components(coo_array((np.ones(len(starts)), (starts, ends)), (count, count)), False)
    # With no support at all the largest part stands for the ship, and is found to be a mechanism.
    held = part[supported] if supported else [np.bincount(part[used]).argmax()]
    for element in np.flatnonzero(~np.isin(part[nodes[:, 0]], held)):
        raise at_element(model, element, _("The member at {where} is not connected to the rest of the structure."))
    for pair in KDTree(model.nodes[used]).query_pairs(SAME_PLACE, output_type="ndarray"):
        raise at_node(model, used[pair.max()], _("Members meet at {where} but are not connected there."))
    if len(model.shells):
        # Among plating, a pillar that misses its footing would hang as a cantilever and carry nothing.
        attached = [np.append(model.shells.nodes, supported), *(np.append(t.nodes, t.master) for t in model.ties)]
        line_ends = np.bincount(np.concatenate([model.beams.nodes, model.rods.nodes]).ravel(), minlength=count)
        for node in np.setdiff1d(np.flatnonzero(line_ends == 1), np.concatenate(attached)):
            raise at_node(model, node, _("The end of the member at {where} is connected to nothing."))
