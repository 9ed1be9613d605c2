"""The elements against closed forms. Plate coefficients are from Timoshenko's Theory of Plates and Shells."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from rules_core.structure.fe.loads import nodal_loads, resultant
from rules_core.structure.fe.model import ALL_FREEDOMS, RX, RY, RZ, UX, UY, UZ, Section, Support, Tie
from rules_core.structure.fe.solver import solve
from tests.meshes import NU, E, G, Mesh, box, loaded

# The distorted patch of MacNeal and Harder, ten times its size.
OUTER = [(0, 0, 0), (2.4, 0, 0), (2.4, 1.2, 0), (0, 1.2, 0)]
INNER = [(0.4, 0.2, 0), (1.8, 0.3, 0), (1.6, 0.8, 0), (0.8, 0.8, 0)]
T = 0.01
RIGIDITY = E * T**3 / (12 * (1 - NU**2))
shapes = pytest.mark.parametrize("triangles", [False, True], ids=["quadrilaterals", "triangles"])


def patch(triangles):
    mesh = Mesh()
    for a, b, c, d in [INNER, *([OUTER[i - 1], OUTER[i], INNER[i], INNER[i - 1]] for i in range(4))]:
        for corners in [(a, b, c), (a, c, d)] if triangles else [(a, b, c, d)]:
            mesh.shell(corners, T)
    return mesh


@shapes
def test_a_distorted_patch_takes_uniform_membrane_stress_exactly(triangles):
    mesh = patch(triangles)
    a, b, c, d = corners = [mesh.node(*point) for point in OUTER]
    sx, sy, txy = 100, -40, 25
    forces = []
    for node, (end, side) in zip(corners, [(-1, -1), (1, -1), (1, 1), (-1, 1)], strict=True):
        forces += [(node, UX, 1000 * T * (sx * end * 0.6 + txy * side * 1.2))]
        forces += [(node, UY, 1000 * T * (sy * side * 1.2 + txy * end * 0.6))]
    edge = [Support(node, (UZ, RX, RY, RZ)) for node in corners]
    model = mesh.model([*edge, Support(a, (UX, UY))])
    solution = solve(model, [loaded(model, forces)])
    assert solution.ship_stress[0] == approx(np.tile([sx, sy, txy], (len(model.shells), 1)), rel=1e-8)
    assert solution.von_mises[0] == approx((100**2 + 40**2 + 100 * 40 + 3 * 25**2) ** 0.5)
    assert solution.displacements[0, b, UX] == approx(2.4 * 1000 * (sx - NU * sy) / E)
    assert solution.displacements[0, d, UY] == approx(1.2 * 1000 * (sy - NU * sx) / E)
    assert solution.displacements[0, c, UY] - solution.displacements[0, d, UY] == approx(2.4 * 1000 * txy / G / 2)


@shapes
def test_a_distorted_patch_takes_uniform_curvature_exactly(triangles):
    mesh = patch(triangles)
    a, b, c, d = (mesh.node(*point) for point in OUTER)
    # m about y on the ends, with ν·m on the sides, bends it into a cylinder: w = −m·x²/2D.
    m = 0.5
    moments = [(b, RY, 0.6 * m), (c, RY, 0.6 * m)]
    moments += [(node, RX, sign * 1.2 * NU * m) for node, sign in ((b, 1), (c, -1))]
    model = mesh.model([Support(a, ALL_FREEDOMS), Support(d, ALL_FREEDOMS)])
    moved = solve(model, [loaded(model, moments)]).displacements[0]
    x = model.nodes[:, 0]
    assert moved[:, UZ] == approx(-m * x**2 / (2 * RIGIDITY), rel=1e-6)
    assert moved[:, RY] == approx(m * x / RIGIDITY, rel=1e-6)


@shapes
@pytest.mark.parametrize(
    ("clamped", "ratio", "coefficient"),
    [(False, 1, 0.00406), (False, 2, 0.01013), (True, 1, 0.00126), (True, 2, 0.00254)],
)
def test_a_plate_under_pressure_deflects_as_tabulated(clamped, ratio, coefficient, triangles):
    mesh, count = Mesh(), 32
    mesh.plate((0, 0, 0), (ratio, 0, 0), (0, 1, 0), (count * ratio, count), T, triangles=triangles)
    ends, sides = (ALL_FREEDOMS, ALL_FREEDOMS) if clamped else ((UX, UY, UZ, RX), (UX, UY, UZ, RY))
    edges = mesh.held(ends, x=0) + mesh.held(ends, x=ratio) + mesh.held(sides, y=0) + mesh.held(sides, y=1)
    model = mesh.model(edges)
    solution = solve(model, [loaded(model, pressure=10)])
    assert solution.displacements[0, mesh.node(ratio / 2, 0.5, 0), UZ] == approx(coefficient * 10 / RIGIDITY, rel=0.01)
    assert solution.reacted[0, UZ] == approx(-10 * ratio)


def test_a_plate_only_two_elements_wide_is_not_too_stiff():
    """As between two stiffeners. Without the softening of its shear it deflects 21% too little."""
    mesh = Mesh()
    mesh.plate((0, 0, 0), (1, 0, 0), (0, 1, 0), (2, 2), T)
    model = mesh.model([held for axis in "xy" for at in (0, 1) for held in mesh.held((UX, UY, UZ), **{axis: at})])
    moved = solve(model, [loaded(model, pressure=10)]).displacements
    assert moved[0, mesh.node(0.5, 0.5, 0), UZ] == approx(0.00406 * 10 / RIGIDITY, rel=0.03)


def test_pressure_keeps_its_force_and_centre_on_a_trapezium_and_a_triangle():
    mesh = Mesh()
    mesh.shell([(0, 0, 0), (4, 0, 0), (1, 3, 0), (0, 3, 0)], T)
    mesh.shell([(0, 0, 1), (3, 0, 1), (0, 6, 1)], T)
    model = mesh.model()
    # The trapezium is a 1 by 3 rectangle centred on (0.5, 1.5), and a triangle of 4.5 m² centred on (2, 1).
    for pressures, (area, x_moment, y_moment) in (([1, 0], (7.5, 10.5, 9)), ([0, 1], (9, 9, 18))):
        loads = nodal_loads(model, loaded(model, pressure=np.array(pressures)))
        assert resultant(model.nodes, loads) == approx([0, 0, area, y_moment, -x_moment, 0])


@pytest.mark.parametrize(("thickness", "deflections"), [(0.32, [0.005424, 0.001754]), (0.0032, [5256, 1294])])
def test_a_twisted_strip_of_warped_elements_bends_as_published_and_stays_in_balance(thickness, deflections):
    """MacNeal and Harder's twisted beam under a unit load, with E = 29e6 and ν = 0.22, and its thin variant."""
    mesh = Mesh()

    def point(i, j):
        turn, across = np.pi / 2 * i / 24, 1.1 * (j / 4 - 0.5)
        return i / 2, across * np.cos(turn), across * np.sin(turn)

    for i, j in np.ndindex(24, 4):
        mesh.shell([point(i, j), point(i + 1, j), point(i + 1, j + 1), point(i, j + 1)], thickness)
    model = replace(mesh.model(mesh.held(x=0)), modulus=29e3, poisson=0.22)
    tip = list(zip(mesh.where(x=12)[np.argsort(mesh.nodes[mesh.where(x=12), 2])], [1, 2, 2, 2, 1], strict=True))
    solution = solve(model, [loaded(model, [(node, axis, share / 8) for node, share in tip]) for axis in (UZ, UY)])
    middle = solution.displacements[:, mesh.node(12, 0, 0)]
    assert [middle[0, UZ], middle[1, UY]] == approx(deflections, rel=0.02)
    assert solution.reacted == approx(-solution.applied, abs=1e-4)


def test_a_skew_cantilever_gives_timoshenkos_deflections_forces_and_stresses():
    section = Section(0.01, 2e-4, 5e-5, 3e-5, 0.004, 0.006, points=((0.1, 0.2), (-0.05, -0.1)))
    along, web = np.array([2, 1, 2]) / 3, np.array([-2, 2, 1]) / 3
    axes = np.array([along, np.cross(web, along), web])
    mesh = Mesh()
    mesh.beam((0, 0, 0), 3 * along, 3, section, web + along)
    model, tip = mesh.model([Support(0, ALL_FREEDOMS)]), mesh.node(*3 * along)
    load = np.concatenate([[100, 2, 10] @ axes, 4 * along])
    solution = solve(model, [loaded(model, [(tip, freedom, amount) for freedom, amount in enumerate(load)])])
    moved = solution.displacements[0, tip].reshape(2, 3) @ axes.T
    sideways, up = 2 * 27 / (3 * E * 5e-5) + 2 * 3 / (G * 0.006), 10 * 27 / (3 * E * 2e-4) + 10 * 3 / (G * 0.004)
    assert moved[0] == approx([100 * 3 / (E * 0.01), sideways, up])
    assert moved[1, 0] == approx(4 * 3 / (G * 3e-5))
    assert solution.beam_forces[0, 0] == approx(np.array([[100, 2, 10, 4, -30, 6], [100, 2, 10, 4, -20, 4]]))
    # At the root the first point has 10 − 30 − 12 N/mm², and the second 10 + 15 + 6.
    assert solution.beam_stress[0, 0] == approx(-32)
    assert (solution.beam_axial[0, 0], solution.beam_shear[0, 0]) == approx((10, 2.5))


def test_a_support_that_settles_bends_a_built_in_beam():
    mesh = Mesh()
    mesh.beam((0, 0, 0), (4, 0, 0), 4, Section(0.01, 2e-4, 5e-5, 3e-5, 0.004, 0.006))
    end = Tie(mesh.node(4, 0, 1), np.array([4]))
    model = mesh.model([Support(0, ALL_FREEDOMS), Support(end.master, ALL_FREEDOMS)], [end])
    settled = np.zeros((6, 6))
    settled[1:, UZ] = -0.01
    solution = solve(model, [replace(loaded(model), displacements=settled), loaded(model)])
    force = 0.01 / (4**3 / (12 * E * 2e-4) + 4 / (G * 0.004))
    assert solution.displacements[0, [2, 4], UZ] == approx([-0.005, -0.01])
    assert solution.reactions[:, :, UZ] == approx(np.array([[force, -force], [0, 0]]))


def test_a_tripod_of_rods_needs_no_support_against_rotation():
    mesh = Mesh()
    for angle in np.radians([0, 120, 240]):
        mesh.rod((3 * np.cos(angle), 3 * np.sin(angle), 0), (0, 0, 4), 0.001)
    model = mesh.model(mesh.held((UX, UY, UZ), z=0))
    solution = solve(model, [loaded(model, [(mesh.node(0, 0, 4), UZ, -120)])])
    assert solution.rod_forces[0] == approx([-50] * 3)
    assert solution.rod_stress[0] == approx([-50] * 3)
    assert solution.displacements[0, mesh.node(0, 0, 4), UZ] == approx(-50 * 5 / (E * 0.001) * 5 / 4)


def stiffened_strip():
    """6 m of 600 by 10 plating under a tee of 200 by 8 and 100 by 12, built in at x = 0."""
    mesh = Mesh()
    mesh.plate((0, -0.3, 0), (6, 0, 0), (0, 0.6, 0), (40, 4), T)
    mesh.beam((0, 0, 0), (6, 0, 0), 40, Section.tee(0.2, 0.008, 0.1, 0.012, foot=0.005))
    tip = mesh.tie(6, 0, 0)
    return mesh.model(mesh.held(x=0), [tip]), tip.master


def test_an_eccentric_stiffener_bends_with_its_plating():
    # Areas 60, 16 and 12 cm², at 0, 10.5 and 21.1 cm.
    axis = (16 * 10.5 + 12 * 21.1) / 88
    inertia = 60 * (1 / 12 + axis**2) + 16 * (400 / 12 + (10.5 - axis) ** 2) + 12 * (1.44 / 12 + (21.1 - axis) ** 2)
    axis, inertia = axis / 100, inertia / 1e8
    model, tip = stiffened_strip()
    solution = solve(model, [loaded(model, [(tip, RY, 20)])])
    assert solution.displacements[0, tip, UZ] == approx(-20 * 36 / (2 * E * inertia), rel=0.01)
    assert solution.beam_stress[0, 20] == approx(20 * (0.217 - axis) / inertia / 1000, rel=0.005)
    assert solution.ship_stress[0, 80:84, 0] == approx(-20 * axis / inertia / 1000, rel=0.005)


def stiffened_panel(sizes, span, count, triangles=False):
    """Five tees 500 apart on 10 mm plating. Also the area, neutral axis and inertia of one with its plating."""
    height, web, width, flange = sizes
    mesh = Mesh()
    mesh.plate((0, 0, 0), (span, 0, 0), (0, 2, 0), (count, 4), T, triangles=triangles)
    for y, share in zip(np.arange(5) / 2, (0.5, 1, 1, 1, 0.5), strict=True):
        mesh.beam((0, y, 0), (span, y, 0), count, Section.tee(height, share * web, share * width, flange, T / 2))
    depths, areas = np.array([T, height, flange]), np.array([0.5 * T, height * web, width * flange])
    heights = np.cumsum(depths) - depths / 2 - T / 2
    axis = areas @ heights / areas.sum()
    return mesh, areas.sum(), axis, areas @ (depths**2 / 12 + (heights - axis) ** 2)


@shapes
@pytest.mark.parametrize(
    ("sizes", "span", "count"),
    [((0.1, 0.01, 0, 0), 2, 4), ((0.117, 0.008, 0.08, 0.008), 4, 8), ((1, 0.012, 0.3, 0.02), 10, 16)],
)
def test_a_built_in_stiffener_takes_the_whole_shear_and_its_moment_at_the_end(sizes, span, count, triangles):
    """The plating's elements would take 98% of the flat bar's shear, and hide 60% of its stress."""
    mesh, _area, axis, inertia = stiffened_panel(sizes, span, count, triangles)
    model = mesh.model(mesh.held(x=0) + mesh.held(x=span) + mesh.held((RX,), y=0) + mesh.held((RX,), y=2))
    # 25 kN/m on each tee, as equal forces on its nodes.
    forces = [(node, UZ, (12.5 if y in (0, 2) else 25) * span / count) for node, y in enumerate(model.nodes[:, 1])]
    solution, (height, web, _width, flange) = solve(model, [loaded(model, forces)]), sizes
    shear, moment = 25 * span / 2 * (1 - 1 / count), 25 * span**2 / 12 * (1 - 1 / count**2)
    assert solution.beam_shear[0, 2 * count] == approx(shear / (height * web) / 1000, rel=0.02)
    found, expected = (
        abs(solution.beam_stress[0, 2 * count]),
        moment * (T / 2 + height + flange - axis) / inertia / 1000,
    )
    # A triangle's strain is constant, so it cannot follow the moment. It must still not hide it.
    assert found > 0.97 * expected if triangles else found == approx(expected, rel=0.03)


def test_a_load_in_the_plane_of_the_plating_bends_a_stiffener_as_an_eccentric_column():
    mesh, area, axis, inertia = stiffened_panel((0.117, 0.008, 0.08, 0.008), 4, 8)
    model = mesh.model(mesh.held((UX, UZ), x=0) + mesh.held((UZ,), x=4) + mesh.held((UY,), x=0, y=0))
    forces = [(mesh.node(4, y, 0), UX, -150 if y in (0, 2) else -300) for y in np.arange(5) / 2]
    centroid = (936 * 0.0635 + 640 * 0.126) / 1576
    expected = -300 / area + 300 * axis * (centroid - axis) / inertia
    assert solve(model, [loaded(model, forces)]).beam_axial[0, 20] == approx(expected / 1000, rel=0.03)


def test_plating_that_is_stretched_across_its_stiffeners_compresses_them():
    """The plating would shorten by ν·σ/E, and shares that with the stiffeners as the two areas do."""
    mesh, *_section = stiffened_panel((0.117, 0.008, 0.08, 0.008), 4, 8)
    flat = [Support(node, (UZ, RY)) for node in range(len(mesh.nodes))]
    model = mesh.model(flat + mesh.held((UX,), x=0) + mesh.held((UY,), y=0))
    forces = [(mesh.node(x, 2, 0), UY, 250 if x in (0, 4) else 500) for x in np.arange(9) / 2]
    assert solve(model, [loaded(model, forces)]).beam_axial[0, 18] == approx(-NU * 100 * 5000 / 6576, rel=0.01)


def test_an_eccentric_stiffener_adds_only_its_own_torsion_constant():
    """An offset that is wrong in torsion adds the area times its square, a hundred times the true constant."""
    torsion = (0.6 * T**3 + 0.2 * 0.008**3 + 0.1 * 0.012**3) / 3
    model, tip = stiffened_strip()
    twist = solve(model, [loaded(model, [(tip, RX, 0.1)])]).displacements[0, :, RX]
    at = [np.flatnonzero(np.isclose(model.nodes, (x, 0, 0)).all(axis=1))[0] for x in (2.4, 3.6)]
    # Far from the ends, which cannot warp.
    assert (twist[at[1]] - twist[at[0]]) / 1.2 == approx(0.1 / (G * torsion), rel=0.02)


@pytest.fixture(scope="module")
def girder():
    """A box 60 by 4 by 2 m between tied ends, under a hogging moment, a weight amidships and a torque."""
    mesh = box(60, 4, 2, (120, 8, 4), bulkheads=(15, 30, 45))
    aft, fore = mesh.tie(0, 0, 1), mesh.tie(60, 0, 1)
    model = mesh.model([Support(aft.master, (UX, UY, UZ, RX)), Support(fore.master, (UY, UZ))], [aft, fore])
    sides = [*mesh.where(x=30, y=2), *mesh.where(x=30, y=-2)]
    cases = [
        [(aft.master, RY, -9000), (fore.master, RY, 9000)],
        [(node, UZ, -600 / len(sides)) for node in sides],
        [(fore.master, RX, 4000)],
    ]
    return mesh, solve(model, [loaded(model, forces) for forces in cases])


BOX_INERTIA = 2 * 4 * T * 1**2 + 2 * T * 2**3 / 12


def plating(solution, group, x):
    model = solution.model
    index = [each.key for each in model.groups].index(group)
    return (model.element_groups == index) & np.isclose(model.centres[:, 0], x)


def test_a_box_girder_bends_as_a_beam(girder):
    mesh, solution = girder
    hogged, sagged, _twisted = solution.displacements[:, mesh.node(30, 2, 1), UZ]
    assert hogged == approx(9000 * 60**2 / (8 * E * BOX_INERTIA), rel=0.01)
    assert sagged == approx(-600 * 60**3 / (48 * E * BOX_INERTIA) - 600 * 60 / (4 * G * 2 * 2 * T), rel=0.01)
    stress = solution.ship_stress[:, :, 0]
    assert stress[0, plating(solution, "deck", 22.25)] == approx(9 / BOX_INERTIA, rel=0.01)
    assert stress[0, plating(solution, "bottom", 22.25)] == approx(-9 / BOX_INERTIA, rel=0.01)
    assert stress[1, plating(solution, "deck", 22.25)] == approx(-0.3 * 22.25 / BOX_INERTIA, rel=0.01)


def test_stress_in_the_ships_axes_does_not_depend_on_the_order_of_nodes(girder):
    _mesh, solution = girder
    deck, sides = plating(solution, "deck", 22.25), plating(solution, "side", 22.25)
    # The deck's elements run athwartships, and so do those of one side only.
    assert solution.shell_stress[0, deck, 1] == approx(solution.ship_stress[0, deck, 0])
    # At 0.25 m from the axis the first moment of half the section is 0.02 + 0.005·(1 − 0.25²) m³.
    shear = 0.3 * (0.02 + 0.005 * (1 - 0.25**2)) / (BOX_INERTIA * T)
    near_axis = sides & (np.abs(solution.model.centres[:, 2] - 1) < 0.3)
    assert solution.ship_stress[1, near_axis, 2] == approx([-shear] * 4, rel=0.01)


def test_a_box_girder_twists_as_bredt_says(girder):
    mesh, solution = girder
    assert solution.displacements[2, mesh.node(60, 0, 1), RX] == approx(4000 * 60 / (G * 4 * 8**2 * T / 12), rel=0.01)
    assert np.abs(solution.ship_stress[2, plating(solution, "deck", 22.25), 2]) == approx(4 / (2 * 8 * T), rel=0.01)


def test_section_forces_and_reactions_are_those_of_statics(girder):
    _mesh, solution = girder
    expected = np.array([[0, 0, 0, 0, 9000, 0], [0, 0, -300, 0, -300 * 20.2, 0], [0, 0, 0, 4000, 0, 0]])
    assert solution.section_forces(20.2, about=(0, 1)) == approx(expected, abs=1e-3)
    assert solution.section_forces(30)[1, UZ] == approx(300)
    assert solution.reactions[1, :, UZ] == approx([300, 300])
    assert solution.reacted == approx(-solution.applied, abs=1e-3)
