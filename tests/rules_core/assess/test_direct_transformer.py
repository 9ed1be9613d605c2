"""The transformer example's two models against the hull girder, against each other, and against CalculiX."""

from dataclasses import replace

import numpy as np
import pytest

from rules_core.structure.fe.loads import nodal_loads
from rules_core.structure.fe.model import UZ
from tests import calculix
from tests.helpers import example
from tests.plans import Outcome
from tests.structures import solved

G = 9.81
RIGID = "Departure/harbour/rigid"
STATIONS = np.arange(1.25, 62, 2)


def as_on_a_beam(model, cases):
    """The departure in still water, with only the upright part of each load: all that the hull girder has."""
    (case,) = (case for case in cases if case.name == RIGID)
    upright = nodal_loads(model, case) * (np.arange(6) == UZ)
    return [replace(case, forces=upright, pressures=0 * case.pressures)]


@pytest.fixture(scope="module")
def whole():
    return solved(example("transformer"), "whole_ship", as_on_a_beam)


@pytest.fixture(scope="module")
def hold():
    plan = example("transformer")
    return solved(plan | {"conditions": plan["conditions"][:1]}, "hold")


def test_the_example_is_seated_and_passes_every_check_of_its_direct_calculation(whole):
    checks = whole.result.checks
    own = [check for check in checks if check.id.startswith(("direct.", "girder.")) or check.id.endswith("seating")]
    # The transporter crosses her bow, where the rake flattens the elements.
    assert [(each.id, each.status) for each in own if each.status != "pass"] == [
        ("direct.aspect_ratio.beyond", "advisory")
    ]
    kinds = {check.id.split(".")[1] for check in own if check.id.startswith("direct.")}
    assert kinds >= {"lengthwise_stress", "equivalent_stress", "shear_stress", "combined_stress", "compression"}
    assert kinds >= {"buckling", "wheels", "balance", "centres"}
    assert whole.check("direct.aspect_ratio").value == pytest.approx(0.4 / (0.275 / 2), abs=0.001)
    assert whole.result.verdict == "pass" and not [check for check in checks if check.id == "structure.direct"]


def test_under_the_same_loads_the_whole_ships_section_forces_match_the_hull_girder_within_3_percent(whole):
    """With no lengthwise force, the moment is the same about any level."""
    forces = np.array([whole.extra.section_forces(x, (0, 1.9))[0] for x in STATIONS])
    assert np.abs(forces[:, 0]).max() < 0.01
    for id, found in ("girder.shear_curve", forces[:, 2]), ("girder.moment_curve", forces[:, 4]):
        (curve,) = Outcome.rows(whole.result.curves, id, condition="Departure")
        expected = np.interp(STATIONS, curve.x.values, curve.ys[0].values)
        assert np.abs(found - expected).max() < 0.03 * np.abs(curve.ys[0].values).max()


def test_what_the_full_pressure_adds_to_the_moment_is_that_of_the_lengthwise_thrust(whole):
    """About mid-depth, from ½ρgd²B at a third of the draught; less that of 1.8 m of ballast in two 3.3 m tanks."""
    draught, trim = (
        Outcome.rows(whole.result.quantities, id, condition="Departure")[0].value for id in ("draught", "trim")
    )
    xs = STATIONS[(STATIONS > 8) & (STATIONS < 53)][::2]
    heads = draught + trim * (xs / 62 - 0.5)
    expected = G * heads**2 / 2 * 13.2 * (1.8 - heads / 3) - (xs > 46) * G * 1.8**2 / 2 * 6.6 * (1.8 - 0.6)
    solution = replace(whole.solution, cases=(None,), displacements=whole.solution.displacements[[whole.case(RIGID)]])
    full, beam = (np.array([each.section_forces(x, (0, 1.8))[0, 4] for x in xs]) for each in (solution, whole.extra))
    assert full - beam == pytest.approx(expected, abs=0.05 * expected.max())


@calculix.needed
def test_calculix_agrees_within_3_percent_on_deflection_and_5_percent_on_stresses(hold, tmp_path):
    """In the governing load case, which is symmetric: every node, element and group of the port half."""
    case, solution = hold.study.cases_by_utilisation[0], hold.solution
    half, loads, kept = calculix.port_half(hold.model, solution.cases[case])
    translations, theirs = calculix.solve(tmp_path, half, loads)

    nodes = np.unique(half.element_nodes)
    moved = solution.displacements[case, nodes, :3]
    assert np.abs(moved - translations[nodes]).max() < 0.03 * np.abs(moved[:, UZ]).max()

    ours = np.concatenate([solution.von_mises[case], solution.beam_axial[case], solution.rod_stress[case]])[kept]
    assert np.abs(ours - theirs).max() < 0.05 * np.abs(ours).max()
    for elements in hold.study.utilisation[case, kept] >= 0, True:  # In the checked length, and in the whole model.
        groups = {group.key: elements & (half.element_groups == index) for index, group in enumerate(half.groups)}
        peaks = [{key: np.abs(each[own]).max() for key, own in groups.items()} for each in (ours, theirs)]
        assert peaks[0] == pytest.approx(peaks[1], rel=0.05)


def test_the_hold_models_stresses_match_the_whole_ships_within_5_percent_of_their_peak(hold, whole):
    def places(run):
        return [corners.tobytes() for corners in run.model.nodes[run.model.element_nodes].round(3) + 0.0]

    def stresses(run):
        solution, case = run.solution, run.case(RIGID)
        return np.abs(np.hstack([solution.von_mises[case], solution.beam_stress[case], solution.rod_stress[case]]))

    checked = np.flatnonzero(~np.isnan(hold.study.utilisations["stress"][hold.case(RIGID)]))
    index, own = {place: n for n, place in enumerate(places(whole))}, places(hold)
    ours, theirs = stresses(hold)[checked], stresses(whole)[[index[own[n]] for n in checked]]
    assert hold.model.centres[checked, 0].min() < 24 and hold.model.centres[checked, 0].max() > 40
    assert np.abs(ours - theirs).max() < 0.05 * theirs.max()


@pytest.mark.parametrize(("water", "series"), [("hogging", 1), ("sagging", 2)])
def test_on_the_design_wave_the_whole_ship_bends_as_the_hull_girder(whole, water, series):
    name = "Light arrival"
    (curve,) = Outcome.rows(whole.result.curves, "girder.moment_curve", condition=name)
    found = whole.solution.section_forces(31.25, (0, 0.3))[whole.case(f"{name}/{water}"), 4]
    peak = np.abs(curve.ys[1].values).max()
    assert found == pytest.approx(np.interp(31.25, curve.x.values, curve.ys[series].values), abs=0.03 * peak)


def test_the_whole_ships_supports_carry_nothing_in_any_case(whole):
    assert np.abs(whole.solution.reactions).max() < 0.01


def test_a_transporter_is_tried_all_along_its_way(whole):
    stops = [float(case.name.split("/")[2]) for case in whole.solution.cases if case.name[-1].isdigit()]
    # Its leading end goes from the bow to 32 - 14/2 = 25 m.
    assert stops[-1] == 37 and stops[0] < 7 and np.diff(stops).max() < 7
    last = whole.study.utilisations["stress"][whole.case("Roll-on/harbour/37.000")]
    first = whole.study.utilisations["stress"][whole.case(f"Roll-on/harbour/{stops[0]:.3f}")]
    bow = whole.model.centres[:, 0] > 58
    assert np.isnan(last[bow]).all() and np.nanmax(first[bow]) > 0.3


def test_a_liquid_presses_on_the_walls_of_its_tank(hold):
    model, pressures = hold.model, hold.solution.cases[hold.case(RIGID)].pressures
    x, y, _z = model.centres[: len(pressures)].T
    wall = np.isclose(x, 46) & (y > 3.3)
    push = (model.corner_areas.sum(axis=1) * pressures[:, None])[wall].sum(axis=0)
    assert push == pytest.approx([-G * 1.8**2 / 2 * 3.3, 0, 0], rel=0.01)
