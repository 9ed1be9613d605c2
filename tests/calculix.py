"""Solves a model with CalculiX, as an outside comparison.

CalculiX has no shells or beams of its own: it makes each a brick, whose section moves as one knot with all others at
its node. Of plain steel, such bricks lock in bending, twist as solid blocks, and pass Poisson's swelling from plate to
stiffener. So each brick is given the orthotropic material with which it acts as a plate, or as its beam.
"""

import os
import shutil
import subprocess
from dataclasses import replace

import numpy as np
import pytest

from rules_core.structure.fe.beams import beam_axes, spans_of
from rules_core.structure.fe.family import unit
from rules_core.structure.fe.model import RX, RZ, UY, Beams, Rods, Shells, Support
from rules_core.structure.fe.shells import element_axes, von_mises

SOFTENING = 0.1  # Lyly, Stenberg and Vihinen's, of transverse shear.
EXTENSIVE = ("area", "inertia", "lateral_inertia", "torsion", "web_area", "lateral_shear_area")

needed = pytest.mark.skipif(
    not shutil.which("ccx") and not os.environ.get("CI"), reason="CalculiX (ccx) is not on the PATH."
)


def port_half(model, case):
    """A model and a symmetric case, cut at the centreplane. Also which of the whole model's elements that keeps."""
    sides, split = np.sign(model.centres[:, 1].round(6)), np.cumsum([len(model.shells), len(model.beams)])
    kept, shares = np.split(sides >= 0, split), np.split(np.where(sides == 0, 0.5, 1), split)
    shells, beams, rods, y = model.shells, model.beams, model.rods, model.nodes[:, 1]
    halved = [replace(each, **{name: getattr(each, name) / 2 for name in EXTENSIVE}) for each in beams.sections]
    section = beams.section + len(halved) * (shares[1] < 1)
    ties = tuple(replace(tie, nodes=tie.nodes[y[tie.nodes] >= 0]) for tie in model.ties)
    held = {each.node: each.freedoms for each in model.supports}
    middle = np.setdiff1d(np.flatnonzero(y == 0), np.concatenate([tie.nodes for tie in ties]))
    half = replace(
        model,
        shells=Shells(*(each[kept[0]] for each in (shells.nodes, shells.thickness * shares[0], shells.group))),
        beams=Beams(
            *(each[kept[1]] for each in (beams.nodes, beams.web, section, beams.group)), (*beams.sections, *halved)
        ),
        rods=Rods(*(each[kept[2]] for each in (rods.nodes, rods.area * shares[2], rods.group))),
        supports=tuple(Support(node, tuple({UY, RX, RZ, *held.get(node, ())})) for node in middle),
        ties=ties,
    )
    forces = case.forces * np.where(y == 0, 0.5, y > 0)[:, None]
    return half, replace(case, forces=forces, pressures=case.pressures[kept[0]]), sides >= 0


def solve(folder, model, case):
    write(folder, model, case)
    log = subprocess.run(["ccx", "model"], cwd=folder, stdout=subprocess.PIPE, text=True, check=False).stdout
    assert "Job finished" in log, log[-2000:]
    return read(folder, model)


def write(folder, model, case):
    (folder / "model.inp").write_text("\n".join([*_structure(model), *_ties(model), *_step(model, case), ""]))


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
    shells, beams, rods, modulus = model.shells, model.beams, model.rods, 1000 * model.modulus
    yield "*NODE, NSET=USED"
    yield from (_row(node + 1, *model.nodes[node]) for node in np.unique(model.element_nodes))
    corners = model.nodes[model.element_nodes]
    lengths = np.linalg.norm(corners - np.roll(corners, 1, axis=1), axis=2).max(axis=1)
    of_shells, of_beams, of_rods = np.split(lengths, np.cumsum([len(shells), len(beams)]))
    axes = beam_axes(spans_of(model, beams.nodes), beams.web)[:, :2].reshape(-1, 6).round(6) + 0.0
    kinds = list(zip(np.where(shells.triangular, "S3", "S4"), shells.thickness, of_shells.round(3), strict=True))
    kinds += [("B31", *each) for each in zip(beams.section, of_beams.round(3), *axes.T, strict=True)]
    kinds += [("SPRINGA", rate) for rate in (modulus * rods.area / of_rods).round()]
    sets = {}
    for element, kind in enumerate(kinds):
        sets.setdefault(kind, []).append(element)
    for number, ((kind, *sizes), elements) in enumerate(sets.items()):
        name = f"E{number}"
        yield f"*ELEMENT, TYPE={kind}, ELSET={name}"
        yield from (_row(each + 1, *dict.fromkeys(model.element_nodes[each] + 1)) for each in elements)
        if kind == "SPRINGA":
            yield from [f"*SPRING, ELSET={name}", "", f"{sizes[0]:.1f}"]
        else:
            yield from (_bar if kind == "B31" else _plate)(name, model, *sizes)
            yield from ["*ELSET, ELSET=STRESSED", name]


def _material(name, model, poisson, *rigidities):
    """`rigidities` are G12, G13 and G23, as shares of the steel's. Nothing swells along axis 3."""
    modulus = 1000 * model.modulus
    g_12, g_13, g_23 = (share * modulus / (2 + 2 * model.poisson) for share in rigidities)
    yield from [f"*MATERIAL, NAME={name}", "*ELASTIC, TYPE=ENGINEERING CONSTANTS"]
    yield from [_row(modulus, modulus, modulus, poisson, 0, 0, g_12, g_13), _row(g_23, 0)]


def _plate(name, model, thickness, side):
    through = 5 / 6 * thickness**2 / (thickness**2 + SOFTENING * side**2)
    yield from _material(name, model, model.poisson, 1, through, through)
    yield from [f"*SHELL SECTION, ELSET={name}, MATERIAL={name}", _row(thickness)]


def _bar(name, model, index, length, *axes):
    """The rectangle with the section's area, inertia and offset, and as nearly as can be its shear and its torsion."""
    section = model.beams.sections[index]
    height = (12 * section.inertia / section.area) ** 0.5
    width = section.area / height
    # A brick has one curvature, so the bending that a shear force adds along it is counted as shear.
    along = 1 / (1 / section.web_area + length**2 / (24 * (1 + model.poisson) * section.inertia)) / section.area
    across, twist = section.lateral_shear_area / section.area, 12 * section.torsion / section.area
    # It cannot warp, so its torsion is that of G12 h² + G13 b². Its shear the weak way gives way to that.
    if height > width:
        across = max(twist - along * width**2, twist / 10) / height**2
    else:
        along = max(twist - across * height**2, twist / 10) / width**2
    yield from _material(name, model, 0, across, along, 1)
    yield from [f"*ORIENTATION, NAME={name}", _row(*axes)]
    offset = f"OFFSET2={-section.offset / height:.9f}"
    yield f"*BEAM SECTION, ELSET={name}, MATERIAL={name}, ORIENTATION={name}, SECTION=RECT, {offset}"
    yield from [_row(width, height), _row(*axes[3:])]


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
            for turn in set(tie.freedoms) & {3, 4, 5}:
                yield from ["2", _row(node + 1, turn + 1, 1), _row(*_freedom(model, tie.master, turn), -1)]


def _step(model, case):
    yield "*BOUNDARY"
    yield from (_row(*_freedom(model, each.node, f)) for each in model.supports for f in each.freedoms)
    yield from ["*STEP", "*STATIC", "*CLOAD"]
    yield from (_row(*_freedom(model, node, f), case.forces[node, f]) for node, f in np.argwhere(case.forces))
    yield "*DLOAD"
    yield from (f"{shell + 1}, P, {case.pressures[shell]:.9g}" for shell in np.flatnonzero(case.pressures))
    yield from ["*NODE PRINT, NSET=USED", "U", "*EL PRINT, ELSET=STRESSED, GLOBAL=YES", "S", "*END STEP"]
