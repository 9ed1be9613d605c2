"""Small finite-element models for tests, built without the product's mesher."""

from functools import cache
from itertools import pairwise

import numpy as np

from rules_core.structure.fe.fields import Study, pack
from rules_core.structure.fe.model import (
    ALL_FREEDOMS,
    RX,
    UX,
    UY,
    UZ,
    Beams,
    Group,
    LoadCase,
    Model,
    Rods,
    Section,
    Shells,
    Support,
    Tie,
)
from rules_core.structure.fe.solver import solve
from rules_core.text import Text

E, NU = 2.06e8, 0.3  # kN/m²
G = E / (2 * (1 + NU))


class Mesh:
    """Nodes at one place are one node."""

    def __init__(self):
        self.places, self.groups, self.sections = {}, {}, {}
        self.shells, self.beams, self.rods = [], [], []

    def node(self, *point):
        return self.places.setdefault(tuple(round(float(c), 10) + 0.0 for c in point), len(self.places))

    def group(self, name):
        return self.groups.setdefault(name, len(self.groups))

    def shell(self, corners, thickness, group="plate"):
        nodes = [self.node(*corner) for corner in corners]
        self.shells.append((nodes + nodes[-1:] * (4 - len(nodes)), thickness, self.group(group)))

    def plate(self, origin, along, across, counts, thickness, group="plate", triangles=False):
        steps = np.array([along, across]) / np.array(counts)[:, None]
        for cell in np.ndindex(*counts):
            a, b, c, d = origin + (np.array([(0, 0), (1, 0), (1, 1), (0, 1)]) + cell) @ steps
            halves = [(a, b, c), (a, c, d)] if sum(cell) % 2 else [(a, b, d), (b, c, d)]
            for corners in halves if triangles else [(a, b, c, d)]:
                self.shell(corners, thickness, group)

    def beam(self, start, end, count, section, web=(0, 0, 1), group="stiffener"):
        index = self.sections.setdefault(section, len(self.sections))
        for a, b in pairwise(np.linspace(start, end, count + 1)):
            self.beams.append(([self.node(*a), self.node(*b)], web, index, self.group(group)))

    def rod(self, start, end, area, group="pillar"):
        self.rods.append(([self.node(*start), self.node(*end)], area, self.group(group)))

    @property
    def nodes(self):
        return np.array(list(self.places))

    def where(self, **coordinates):
        chosen = [np.isclose(self.nodes[:, "xyz".index(axis)], value) for axis, value in coordinates.items()]
        return np.flatnonzero(np.all(chosen, axis=0))

    def held(self, freedoms=ALL_FREEDOMS, **coordinates):
        return [Support(node, freedoms) for node in self.where(**coordinates)]

    def tie(self, *master):
        """The section at the master's x."""
        nodes = self.where(x=master[0])
        return Tie(self.node(*master), nodes[nodes != self.node(*master)])

    def model(self, supports=(), ties=()):
        def columns(rows):
            return [np.array(column) for column in zip(*rows, strict=True)]

        merged = {}
        for support in supports:
            freedoms = {*support.freedoms, *merged.get(support.node, support).freedoms}
            merged[support.node] = Support(support.node, tuple(sorted(freedoms)), support.name)
        return Model(
            self.nodes,
            tuple(Group(name, Text(name.capitalize(), f"构件{name}")) for name in self.groups),
            Shells(*columns(self.shells)),
            Beams(*columns(self.beams), sections=tuple(self.sections)),
            Rods(*columns(self.rods)),
            tuple(merged.values()),
            tuple(ties),
        )


def loaded(model, forces=(), pressure=0.0, name="case", largest_reaction=None):
    """`forces` are (node, freedom, amount)."""
    nodal = np.zeros((len(model.nodes), 6))
    for node, freedom, amount in forces:
        nodal[node, freedom] += amount
    pressures = np.zeros(len(model.shells)) + pressure
    return LoadCase(name, Text(name.capitalize(), f"工况{name}"), nodal, pressures, largest_reaction)


def box(length, breadth, depth, counts, thickness=0.01, bulkheads=()):
    """A tube along x, whose normals point inward."""
    mesh, (nx, ny, nz), half = Mesh(), counts, breadth / 2
    x, y, z = np.diag([length, breadth, depth])
    mesh.plate((0, -half, 0), x, y, (nx, ny), thickness, "bottom")
    mesh.plate((0, -half, depth), y, x, (ny, nx), thickness, "deck")
    mesh.plate((0, -half, 0), z, x, (nz, nx), thickness, "side")
    mesh.plate((0, half, 0), x, z, (nx, nz), thickness, "side")
    for at in bulkheads:
        mesh.plate((at, -half, 0), y, z, (ny, nz), thickness, "bulkhead")
    return mesh


def small_hold():
    """A hold with every kind of element and load, and two load cases."""
    mesh = box(12, 4, 2, (24, 8, 4), bulkheads=(3, 9))
    mesh.plate((6, -2, 0), (0, 4, 0), (0, 0, 0.5), (8, 1), 0.008, "floor", triangles=True)
    for y in np.arange(-1.5, 2, 0.5):
        mesh.beam((0, y, 0), (12, y, 0), 24, Section.tee(0.12, 0.008, 0.06, 0.01), group="longitudinal")
        mesh.beam((0, y, 2), (12, y, 2), 24, Section.tee(0.14, 0.01), (0, 0, -1), "longitudinal")
    mesh.beam((6, -2, 2), (6, 2, 2), 8, Section.tee(0.3, 0.008, 0.1, 0.01), (0, 0, -1), "transverse")
    mesh.rod((6, 0, 0.5), (6, 0, 2), 0.002)
    aft, fore = mesh.tie(0, 0, 1), mesh.tie(12, 0, 1)
    supports = [Support(aft.master, (UX, UY, UZ, RX), "N1"), Support(fore.master, (UY, UZ), "N2")]
    model = mesh.model(supports, [aft, fore])
    water = np.where(model.shells.group == mesh.groups["deck"], 0, 9.81 * (1.5 - model.centres[: len(model.shells), 2]))
    water *= (water > 0) & np.isin(model.shells.group, [mesh.groups["bottom"], mesh.groups["side"]])
    pier = [(mesh.node(6, 0, 2), UZ, -300), (mesh.node(6, 0, 2), UY, 40)]
    moments = [(aft.master, 4, -4000), (fore.master, 4, 4000)]
    return model, [loaded(model, pier, water, "harbour"), loaded(model, pier + moments, water, "hogging")]


def small_study(name="hold"):
    """The small hold, with its plates checked against 100 N/mm²."""
    solution = solve(*small_hold())
    usage = np.full((2, len(solution.model.centres)), np.nan)
    usage[:, : len(solution.model.shells)] = solution.von_mises / 100
    return Study.of(name, Text(name.capitalize(), "舱段"), solution, {"stress": usage})


@cache
def small_fields():
    return pack([small_study(), small_study("corner")])
