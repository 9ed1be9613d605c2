"""Shell elements in space: their axes, matrices and stresses."""

from collections.abc import Iterator

import numpy as np

from rules_core.structure.fe import quad
from rules_core.structure.fe.family import BATCH, Family, kinds_of, to_own_axes, unit
from rules_core.structure.fe.model import KN_PER_M2, Floats, Model

# A plate whose normal is within 45° of the ship's x axis is transverse.
TRANSVERSE = 0.5**0.5


def element_axes(corners: Floats) -> Floats:
    """(n, 3, 3), by rows: from the middle of side 4-1 to that of side 2-3, across that, and the normal."""
    a, b, c, d = corners.transpose(1, 0, 2)
    normal, along = unit(np.cross(c - a, d - b)), unit(b + c - a - d)
    return np.stack([along, np.cross(normal, along), normal], axis=1)


def ship_axes(normals: Floats) -> Floats:
    """(n, 2, 3): two axes in each plate, whatever the order of its nodes.

    The first is lengthwise, or to port in a transverse plate. The second points to port or up.
    """
    wanted = np.where(np.abs(normals[:, :1]) > TRANSVERSE, [0.0, 1.0, 0.0], [1.0, 0.0, 0.0])
    first = unit(wanted - (wanted * normals).sum(axis=1, keepdims=True) * normals)
    second = np.cross(normals, first)
    second *= np.sign(np.take_along_axis(second, np.abs(second).round(9).argmax(axis=1)[:, None], axis=1))
    return np.stack([first, second], axis=1)


def in_ship_axes(model: Model, stress: Floats) -> Floats:
    """Plane stresses (…, shells, 3), turned from the elements' axes."""
    own = element_axes(model.nodes[model.shells.nodes])
    (a, b), (c, d) = np.einsum("nik,njk->ijn", ship_axes(own[:, 2]), own[:, :2])
    turn = np.array([[a * a, b * b, 2 * a * b], [c * c, d * d, 2 * c * d], [a * c, b * d, a * d + b * c]])
    turned: Floats = np.einsum("ijn,...nj->...ni", turn, stress)
    return turned


def von_mises(stress: Floats) -> Floats:
    x, y, shear = np.moveaxis(stress, -1, 0)
    equivalent: Floats = np.sqrt(x * x + y * y - x * y + 3 * shear * shear)
    return equivalent


def shell_families(model: Model) -> Iterator[Family]:
    """Recovers mid-plane stress at the centre, in the element's axes."""
    shells = model.shells
    if not len(shells):
        return
    corners = model.nodes[shells.nodes]
    corners -= corners.mean(axis=1, keepdims=True)
    first, kind = kinds_of(corners.reshape(-1, 12), shells.thickness)
    stiffness, recovery = np.empty((len(first), 24, 24)), np.empty((len(first), 3, 24))
    for start in range(0, len(first), BATCH):
        batch = slice(start, start + BATCH)
        stiffness[batch], recovery[batch] = _matrices(model, corners[first[batch]], shells.thickness[first[batch]])
    yield Family(np.arange(len(shells)), shells.nodes, kind, stiffness, recovery)


def _matrices(model: Model, corners: Floats, thickness: Floats) -> tuple[Floats, Floats]:
    axes = element_axes(corners)
    local = corners @ axes.mT
    # A warped element is solved flat, and linked rigidly to its nodes: it would else strain in a rigid turn.
    transform = to_own_axes(axes, local * [0, 0, -1])
    stiffness = model.modulus * KN_PER_M2 * quad.stiffness(local[..., :2], thickness, model.poisson)
    stress = model.modulus * quad.plane_stress(model.poisson) @ quad.centre_strain(local[..., :2])
    return transform.mT @ stiffness @ transform, stress @ transform
