"""Timoshenko beams, whose centroid may lie off their nodes, and rods."""

from collections.abc import Iterator

import numpy as np

from rules_core.structure.fe.family import Family, kinds_of, to_own_axes, unit
from rules_core.structure.fe.model import KN_PER_M2, RX, RY, RZ, UX, UY, UZ, Beams, Floats, Ints, Model

STRETCH = np.array([[1.0, -1.0], [-1.0, 1.0]])


def beam_axes(spans: Floats, webs: Floats) -> Floats:
    """(n, 3, 3), by rows: along the beam, across its web, and along its web."""
    along, across = unit(spans), unit(np.cross(webs, spans))
    return np.stack([along, across, np.cross(along, across)], axis=1)


def spans_of(model: Model, nodes: Ints) -> Floats:
    return model.nodes[nodes[:, 1]] - model.nodes[nodes[:, 0]]


def beam_families(model: Model) -> Iterator[Family]:
    """Recovers N, Vy, Vz, T, My and Mz at each end: what the part ahead of a cut exerts on the part behind."""
    beams = model.beams
    if not len(beams):
        return
    spans = spans_of(model, beams.nodes)
    first, kind = kinds_of(spans, beams.web, beams.section)
    length = np.linalg.norm(spans[first], axis=1)
    modulus = model.modulus * KN_PER_M2
    shear_modulus = modulus / (2 + 2 * model.poisson)

    def each(name: str) -> Floats:
        return beams.each(name)[first]

    own = np.zeros((len(first), 12, 12))

    def place(freedoms: list[int], block: Floats) -> None:
        both_ends = np.array(freedoms + [freedom + 6 for freedom in freedoms])
        own[:, both_ends[:, None], both_ends] = block

    place([UX], np.multiply.outer(modulus * each("area") / length, STRETCH))
    place([RX], np.multiply.outer(shear_modulus * each("torsion") / length, STRETCH))
    place([UY, RZ], _bending(modulus * each("lateral_inertia"), shear_modulus * each("lateral_shear_area"), length, 1))
    place([UZ, RY], _bending(modulus * each("inertia"), shear_modulus * each("web_area"), length, -1))
    transform = to_own_axes(beam_axes(spans[first], beams.web[first]), np.zeros((len(first), 2, 3)))
    # The offset stretches the centroid as the section turns. It does not sway the centroid as the section twists:
    # a stiffener twists about its toe, and a link that swayed it would add the shear of its flange to its torsion.
    transform[:, UX::6] += each("offset")[:, None, None] * transform[:, RY::6]
    end_forces = own @ transform
    stiffness = transform.mT @ end_forces
    end_forces[:, :6] *= -1
    yield Family(len(model.shells) + np.arange(len(beams)), beams.nodes, kind, stiffness, end_forces)


def _bending(flexural: Floats, shear: Floats, length: Floats, sense: int) -> Floats:
    """(n, 4, 4) for deflection and rotation at each end. `sense` is the slope that a unit rotation gives."""
    phi = 12 * flexural / (shear * length**2)
    sway, lever = np.full_like(length, 12.0), 6 * sense * length
    near, far = (4 + phi) * length**2, (2 - phi) * length**2
    matrix = np.array(
        [
            [sway, lever, -sway, lever],
            [lever, near, -lever, far],
            [-sway, -lever, sway, -lever],
            [lever, far, -lever, near],
        ]
    )
    blocks: Floats = np.moveaxis(matrix * flexural / (length**3 * (1 + phi)), -1, 0)
    return blocks


def extreme_stress(beams: Beams, forces: Floats) -> Floats:
    """(cases, beams): of the normal stresses at both ends and all stress points, the one furthest from zero."""
    if not len(beams):
        return np.zeros((len(forces), 0))
    points = np.array([np.resize(section.points, (4, 2)) for section in beams.sections])[beams.section]
    factors = np.zeros((len(beams), 6, 4))
    factors[:, UX] = 1 / beams.each("area")[:, None]
    factors[:, RY] = points[..., 1] / beams.each("inertia")[:, None]
    factors[:, RZ] = -points[..., 0] / beams.each("lateral_inertia")[:, None]
    stresses = (forces @ factors).reshape(len(forces), len(beams), 8) / KN_PER_M2
    highest, lowest = stresses.max(axis=2), stresses.min(axis=2)
    extremes: Floats = np.where(highest >= -lowest, highest, lowest)
    return extremes


def rod_families(model: Model) -> Iterator[Family]:
    """Recovers the tension."""
    rods = model.rods
    if not len(rods):
        return
    spans = spans_of(model, rods.nodes)
    first, kind = kinds_of(spans, rods.area * 1e6)
    stretch = np.zeros((len(first), 1, 12))
    stretch[:, 0, 6:9] = unit(spans[first])
    stretch[:, 0, :3] = -stretch[:, 0, 6:9]
    rate = model.modulus * KN_PER_M2 * rods.area[first] / np.linalg.norm(spans[first], axis=1)
    tension = rate[:, None, None] * stretch
    elements = len(model.shells) + len(model.beams) + np.arange(len(rods))
    yield Family(elements, rods.nodes, kind, stretch.mT @ tension, tension)
