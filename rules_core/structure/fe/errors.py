"""Why a model has no answer."""

import numpy as np

from rules_core.structure.fe.model import Floats, Model
from rules_core.text import Text, _, listed


class ModelError(ValueError):
    """The model cannot be solved. `message` says why and where; `place` and `groups` say where to a program."""

    def __init__(self, message: Text, place: Floats | None = None, groups: tuple[str, ...] = ()) -> None:
        super().__init__(message.en)
        self.message, self.place, self.groups = message, place, groups


def at_node(model: Model, node: int | np.integer, message: Text, **parts: object) -> ModelError:
    """`message` has a placeholder `where`, for the node's coordinates and the members that meet there."""
    touching = (model.element_nodes == node).any(axis=1)
    return _located(model, model.nodes[node], set(model.element_groups[touching].tolist()), message, parts)


def at_element(model: Model, element: int | np.integer, message: Text, **parts: object) -> ModelError:
    return _located(model, model.centres[element], {int(model.element_groups[element])}, message, parts)


def _located(model: Model, place: Floats, indices: set[int], message: Text, parts: dict[str, object]) -> ModelError:
    groups = [model.groups[index] for index in sorted(indices)]
    x, y, z = (f"{coordinate:z.2f}" for coordinate in place)
    members = listed(group.title for group in groups) if groups else _("no member")
    where = _("x = {x} m, y = {y} m, z = {z} m ({members})").format(x=x, y=y, z=z, members=members)
    return ModelError(message.format(where=where, **parts), place, tuple(group.key for group in groups))
