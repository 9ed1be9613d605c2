"""Solids put together from parts, and the stiffness with which they float."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from rules_core.hull.flotation import Attitudes
from rules_core.hull.mesh import Floats, Indices, Mesh, inside_box
from rules_core.hull.shapes import barge

Extents = tuple[tuple[float, float], tuple[float, float], tuple[float, float]]


@dataclass(frozen=True, eq=False)
class Composite(Mesh):
    """Each face counts with a weight: -0.95 takes a flooded space out of a hull. Only `immerse` heeds the weights."""

    weights: Floats

    @classmethod
    def of(cls, parts: Iterable[tuple[Mesh, float]]) -> "Composite":
        meshes, weights = zip(*parts, strict=True)
        whole = together(meshes)
        return cls(whole.vertices, whole.faces, np.repeat(weights, [len(mesh.faces) for mesh in meshes]))

    def counted(self, amounts: Floats, faces: Indices | slice) -> Floats:
        return amounts * self.weights[faces]


def cuboid(extents: Extents) -> Mesh:
    unit = barge(1, 1, 1).mesh
    low, high = np.transpose(extents)
    return Mesh(low + (unit.vertices + np.array([0, 0.5, 0])) * (high - low), unit.faces)


def together(meshes: Iterable[Mesh]) -> Mesh:
    """Solids that do not overlap, as one."""
    parts = list(meshes)
    firsts = np.cumsum([0, *(len(part.vertices) for part in parts[:-1])])
    faces = [part.faces + first for part, first in zip(parts, firsts, strict=True)]
    return Mesh(np.concatenate([part.vertices for part in parts]), np.concatenate(faces))


def with_boxes(solid: Mesh, boxes: Iterable[Extents]) -> Mesh:
    """The solid and boxes that do not overlap each other. What it shares with one is added again inside out."""
    parts = [solid]
    for extents in boxes:
        shared = inside_box(solid, *extents)
        parts.append(cuboid(extents))
        if abs(shared.volume) > 1e-9 * solid.volume:
            parts.append(Mesh(shared.vertices, shared.faces[:, ::-1]))
    return together(parts)


def metacentric_heights(found: Attitudes, gravity: Floats) -> tuple[Floats, Floats]:
    """Transverse, free to trim, and longitudinal, in each position. An uneven waterplane couples the two."""
    under, up = found.immersion, found.normal
    port = np.column_stack([np.zeros_like(found.heel), np.cos(found.heel), -np.sin(found.heel)])
    ahead = np.cross(port, up)
    rise = np.einsum("px,px->p", under.centre - gravity, up)
    transverse, longitudinal = (under.inertia(axis) / under.volume + rise for axis in (port, ahead))
    coupling = np.einsum("pi,pij,pj->p", port, under.spread, ahead) / under.volume
    return transverse - np.divide(coupling**2, longitudinal, out=0 * rise, where=longitudinal > 0), longitudinal
