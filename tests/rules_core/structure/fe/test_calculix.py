"""The bricks that stand for plates and beams in CalculiX, against closed forms: they may then judge a hull."""

import numpy as np
from pytest import approx

from rules_core.structure.fe.model import ALL_FREEDOMS, RX, RY, RZ, UX, UY, UZ, Section, Support
from rules_core.structure.fe.solver import solve
from tests import calculix
from tests.meshes import NU, E, Mesh, loaded

pytestmark = calculix.needed


def test_a_thin_plate_does_not_lock(tmp_path):
    """Bricks of plain steel give 74% of Timoshenko's deflection at twice this thickness."""
    mesh = Mesh()
    mesh.plate((0, 0, 0), (1, 0, 0), (0, 1, 0), (8, 8), 0.005)
    model = mesh.model([held for axis in "xy" for at in (0, 1) for held in mesh.held((UX, UY, UZ), **{axis: at})])
    translations, _stresses = calculix.solve(tmp_path, model, loaded(model, pressure=10))
    rigidity = E * 0.005**3 / (12 * (1 - NU**2))
    assert translations[mesh.node(0.5, 0.5, 0), UZ] == approx(0.00406 * 10 / rigidity, rel=0.02)


def test_stress_across_a_stiffener_compresses_it_by_poissons_contraction_alone(tmp_path):
    """100 N/mm² across 10 mm plating, kept flat, with 1,576 mm² of stiffener to each 5,000 mm² of it."""
    mesh = Mesh()
    mesh.plate((0, 0, 0), (8, 0, 0), (0, 0.5, 0), (16, 2), 0.01)
    mesh.beam((0, 0.25, 0), (8, 0.25, 0), 16, Section.tee(0.117, 0.008, 0.08, 0.008, 0.005))
    flat = [Support(node, (UZ, RX, RY, RZ)) for node in mesh.where(y=0.25)]
    model = mesh.model([*flat, Support(mesh.node(0, 0.25, 0), ALL_FREEDOMS)])
    shares = {node: 250 if mesh.nodes[node, 0] in (0, 8) else 500 for node in range(len(mesh.nodes))}
    pulls = [(node, UY, sense * shares[node]) for y, sense in ((0, -1), (0.5, 1)) for node in mesh.where(y=y)]
    case, middle = loaded(model, pulls), 8
    found = calculix.solve(tmp_path, model, case)[1][32 + middle], solve(model, [case]).beam_axial[0, middle]
    assert np.array(found) == approx(-NU * 100 * 5000 / 6576, rel=0.01)
