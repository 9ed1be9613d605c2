"""Solves a model with CalculiX, as an outside comparison.

CalculiX expands shells and beams into bricks, and offsets only a rectangular beam. So each beam becomes the rectangle
with its area, inertia and offset, and each rod a spring. Ties hold the translations of their nodes.
"""

import subprocess

import numpy as np

from rules_core.structure.fe.beams import beam_axes, spans_of
from rules_core.structure.fe.family import unit
from rules_core.structure.fe.shells import element_axes, von_mises


def write(folder, model, case):
    (folder / "model.inp").write_text("\n".join([*_structure(model), *_ties(model), *_step(model, case), ""]))


def run(folder):
    log = subprocess.run(["ccx", "model"], cwd=folder, stdout=subprocess.PIPE, text=True, check=False).stdout
    assert "Job finished" in log, log[-2000:]


def read(folder, model):
    """Translations (nodes, 3) in m; mid-plane σe of each shell, then axial stress of each beam and rod, in N/mm²."""
    moved, stressed = (folder / "model.dat").read_text().split("stresses (elem")
    nodes, points = (
        np.loadtxt(table.strip().splitlines()[1:], usecols=range(n)) for table, n in [(moved, 4), (stressed, 8)]
    )
    translations = np.zeros((len(model.nodes), 3))
    translations[nodes[:, 0].astype(int) - 1] = nodes[:, 1:]
    elements = points[:, 0].astype(int) - 1
    means = np.array([np.bincount(elements, column) for column in points[:, 2:].T]) / np.bincount(elements) / 1000
    tensors, plates = means.T[:, [[0, 3, 4], [3, 1, 5], [4, 5, 2]]], len(model.shells)
    in_plane = element_axes(model.nodes[model.shells.nodes])[:, :2]
    membrane = (in_plane @ tensors[:plates] @ in_plane.mT)[:, [0, 1, 0], [0, 1, 1]]
    along = unit(spans_of(model, model.beams.nodes))
    axial = np.einsum("ni,nij,nj->n", along, tensors[plates:], along)
    spans, stretches = spans_of(model, model.rods.nodes), np.diff(translations[model.rods.nodes], axis=1)[:, 0]
    rods = model.modulus * (spans * stretches).sum(axis=1) / (spans * spans).sum(axis=1)
    return translations, np.concatenate([von_mises(membrane), axial, rods])


def _row(*numbers):
    return ", ".join(f"{number:.12g}" for number in numbers)


def _structure(model):
    shells, beams, rods = model.shells, model.beams, model.rods
    yield "*NODE, NSET=USED"
    yield from (_row(node + 1, *model.nodes[node]) for node in np.unique(model.element_nodes))
    yield from ["*MATERIAL, NAME=STEEL", "*ELASTIC", _row(1000 * model.modulus, model.poisson)]
    across = beam_axes(spans_of(model, beams.nodes), beams.web)[:, 1].round(6)
    rates = 1000 * model.modulus * rods.area / np.linalg.norm(spans_of(model, rods.nodes), axis=1)
    kinds = [("S3" if three else "S4", t) for three, t in zip(shells.triangular, shells.thickness, strict=True)]
    kinds += [("B31", section, *axis) for section, axis in zip(beams.section, across, strict=True)]
    kinds += [("SPRINGA", rate) for rate in rates.round()]
    sets = {}
    for element, kind in enumerate(kinds):
        sets.setdefault(kind, []).append(element)
    for number, ((kind, size, *axis), elements) in enumerate(sets.items()):
        yield f"*ELEMENT, TYPE={kind}, ELSET=E{number}"
        yield from (_row(each + 1, *dict.fromkeys(model.element_nodes[each] + 1)) for each in elements)
        if kind == "SPRINGA":
            yield from [f"*SPRING, ELSET=E{number}", "", f"{size:.1f}"]
            continue
        if kind == "B31":
            section = beams.sections[size]
            height = (12 * section.inertia / section.area) ** 0.5
            offset = f"OFFSET2={-section.offset / height:.9f}"
            yield f"*BEAM SECTION, ELSET=E{number}, MATERIAL=STEEL, SECTION=RECT, {offset}"
            yield from [_row(section.area / height, height), _row(*axis)]
        else:
            yield from [f"*SHELL SECTION, ELSET=E{number}, MATERIAL=STEEL", _row(size)]
        yield from ["*ELSET, ELSET=STRESSED", f"E{number}"]


def _freedom(model, node, freedom):
    """The rotations of a tie's master are the translations of a node of their own."""
    if freedom >= 3 and node in [tie.master for tie in model.ties]:
        return len(model.nodes) + node + 1, freedom - 2
    return node + 1, freedom + 1


def _ties(model):
    for tie in model.ties:
        yield from ["*NODE", *(_row(_freedom(model, tie.master, f)[0], *model.nodes[tie.master]) for f in (0, 3))]
        yield "*EQUATION"
        for node in tie.nodes:
            levers = np.cross(np.eye(3), model.nodes[node] - model.nodes[tie.master])
            for axis in set(tie.freedoms) & {0, 1, 2}:
                terms = [(node + 1, axis + 1, 1), (tie.master + 1, axis + 1, -1)]
                terms += [(*_freedom(model, tie.master, 3 + k), -levers[k, axis]) for k in range(3) if levers[k, axis]]
                yield from [str(len(terms)), *(_row(*term) for term in terms)]


def _step(model, case):
    yield "*BOUNDARY"
    yield from (_row(*_freedom(model, each.node, f)) for each in model.supports for f in each.freedoms)
    yield from ["*STEP", "*STATIC", "*CLOAD"]
    yield from (_row(*_freedom(model, node, f), case.forces[node, f]) for node, f in np.argwhere(case.forces))
    yield "*DLOAD"
    yield from (f"{shell + 1}, P, {case.pressures[shell]:.9g}" for shell in np.flatnonzero(case.pressures))
    yield from ["*NODE PRINT, NSET=USED", "U", "*EL PRINT, ELSET=STRESSED, GLOBAL=YES", "S", "*END STEP"]
