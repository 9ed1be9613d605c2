"""The hold and whole-ship models against the hull girder, against each other, and against statics."""

import json
from functools import cache

import numpy as np
import pytest

from rules_core.assess.inland.direct.hold import extent_of
from rules_core.assess.inland.direct.mesher import mesh
from rules_core.assess.inland.ship import Ship
from rules_core.examples import example_file
from rules_core.plan import parse_plan
from rules_core.structure.fe.errors import ModelError
from rules_core.structure.fe.loads import corner_areas
from tests.plans import Outcome
from tests.structures import framed_pontoon, small_pontoon, solved

G = 9.81
RIGID = "Departure/harbour/rigid"


def example(name):
    return json.loads(example_file(name))


@cache
def transformer(model):
    """The example's departure, in harbour and under way for the whole ship; in harbour only for the hold."""
    plan = example("transformer")
    if model == "hold":
        plan["conditions"] = [plan["conditions"][0] | {"phase": "loading"}]
    return solved(plan, model)


@cache
def pontoon(model):
    plan = small_pontoon()
    plan["conditions"][0]["tank_fill"] = {"Centre": 0.5}
    return solved(plan, model)


def meshed(plan, extent=None, size=None):
    ship = Ship(parse_plan(plan))
    return mesh(ship.layout, ship.hull, extent, size)


def test_the_transformer_example_is_seated_and_passes_every_check_of_its_direct_calculation():
    checks = transformer("whole_ship").result.checks
    own = [check for check in checks if check.id.startswith(("direct.", "girder.")) or check.id.endswith("seating")]
    assert {check.status for check in own} == {"pass"}
    kinds = {check.id.split(".")[1] for check in own if check.id.startswith("direct.")}
    assert kinds >= {"lengthwise_stress", "equivalent_stress", "shear_stress", "combined_stress", "compression"}
    assert kinds >= {"buckling", "wheels", "balance", "centres"}
    assert not [check for check in checks if check.id == "structure.direct" or check.status == "fail"]


def test_the_whole_ships_section_forces_match_the_hull_girder_within_3_percent_of_their_peak():
    """Moments are taken about the water's thrust on the section, at a third of the draught, which a beam lacks."""
    run = transformer("whole_ship")
    (draught,) = Outcome.rows(run.result.quantities, "draught", condition="Departure")
    xs = np.arange(1.25, 62, 2)
    forces = np.array([run.solution.section_forces(x, (0, draught.value / 3))[run.case(RIGID)] for x in xs])
    for id, found in ("girder.shear_curve", forces[:, 2]), ("girder.moment_curve", forces[:, 4]):
        (curve,) = Outcome.rows(run.result.curves, id, condition="Departure")
        expected = np.interp(xs, curve.x.values, curve.ys[0].values)
        assert np.abs(found - expected).max() < 0.03 * np.abs(curve.ys[0].values).max()


def test_the_hold_models_stresses_match_the_whole_ships_within_5_percent_of_their_peak():
    hold, whole = transformer("hold"), transformer("whole_ship")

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
def test_on_the_design_wave_the_whole_ship_bends_as_the_hull_girder(water, series):
    run, name = transformer("whole_ship"), "Light arrival"
    (curve,) = Outcome.rows(run.result.curves, "girder.moment_curve", condition=name)
    found = run.solution.section_forces(31.25, (0, 0.3))[run.case(f"{name}/{water}"), 4]
    peak = np.abs(curve.ys[1].values).max()
    assert found == pytest.approx(np.interp(31.25, curve.x.values, curve.ys[series].values), abs=0.03 * peak)


def test_the_whole_ships_supports_carry_nothing_in_any_case():
    assert np.abs(transformer("whole_ship").solution.reactions).max() < 0.01


def test_a_transporter_is_tried_all_along_its_way():
    run = transformer("whole_ship")
    stops = [float(case.name.split("/")[2]) for case in run.solution.cases if case.name[-1].isdigit()]
    # Its leading end goes from the bow to 32 - 14/2 = 25 m.
    assert stops[-1] == 37 and stops[0] < 7 and np.diff(stops).max() < 7
    last = run.study.utilisations["stress"][run.case("Roll-on/harbour/37.000")]
    first = run.study.utilisations["stress"][run.case(f"Roll-on/harbour/{stops[0]:.3f}")]
    bow = run.model.centres[:, 0] > 58
    assert np.isnan(last[bow]).all() and np.nanmax(first[bow]) > 0.3


def test_the_hold_models_moment_in_its_middle_is_the_rules():
    run = pontoon("hold")
    (wave,) = Outcome.rows(run.result.quantities, "girder.wave_moment")
    # 300 t on seven rows and 60 t over 10 m, against a buoyancy of 360 t over 64 m.
    still = G * (300 / 7 * (2 + 4 + 6) + 30 * 2.5 - 180 * 16)
    for name, expected in (
        ("harbour/rigid", still),
        ("sagging/rule", still - wave.value),
        ("sagging_high/rigid", still - wave.value),
    ):
        sides = [run.solution.section_forces(x, (0, 2))[run.case(f"Out/{name}")] for x in (31.5, 32.5)]
        assert sides[0][4] + sides[0][2] / 2 == pytest.approx(expected, rel=0.005)


def test_the_hold_model_takes_the_draught_with_half_a_wave():
    run = pontoon("hold")
    bottom = run.model.shells.group == [group.key for group in run.model.groups].index("bottom")
    draught = (468 + 300 + 60) / (64 * 12)
    for name, head in ("harbour", draught), ("hogging", draught + 0.75), ("sagging", draught - 0.75):
        pressures = run.solution.cases[run.case(f"Out/{name}/rigid")].pressures[bottom]
        assert pressures == pytest.approx(G * head, rel=1e-6)


def test_piers_take_their_dynamic_loads_and_lashings_pull_with_the_greatest_tension():
    run = pontoon("hold")
    values = {(each.id, each.subject): each.value for each in run.result.quantities}

    def at(point, name):
        (node,) = np.flatnonzero(np.isclose(run.model.nodes, point).all(axis=1))
        return run.loads(name)[node, :3]

    steel = at((26, 2, 4), "Out/harbour/rigid")[2] + G * 300 / 21
    assert steel - at((26, 2, 4), "Out/harbour/rule")[2] == pytest.approx(values["piers.rule_load", "Load/1"])
    assert steel - at((26, 2, 4), "Out/sagging/rule")[2] == pytest.approx(values["piers.dynamic_load", "Load/1"])
    pull = at((25, 6, 4), "Out/sagging/port_lashings") - at((25, 6, 4), "Out/sagging/rule")
    assert pull == pytest.approx(values["lashing.required_swl", "Load"] / 1.5 * np.array([3, -4, 1]) / 26**0.5)
    assert at((25, 6, 4), "Out/sagging/starboard_lashings") == pytest.approx(at((25, 6, 4), "Out/sagging/rule"))


def test_a_liquid_presses_on_the_walls_of_its_tank():
    run = transformer("hold")
    model, pressures = run.model, run.solution.cases[run.case(RIGID)].pressures
    x, y, _z = model.centres[: len(pressures)].T
    wall = np.isclose(x, 46) & (y > 3.3)
    push = (corner_areas(model).sum(axis=1) * pressures[:, None])[wall].sum(axis=0)
    assert push == pytest.approx([-G * 1.8**2 / 2 * 3.3, 0, 0], rel=0.01)


@pytest.mark.parametrize(
    ("loaded", "extent", "checked"),
    [
        ((30, 34), (8, 56), (24, 40)),
        ((24, 39), (8, 56), (22, 41)),  # The checks reach at least one web frame past the loads.
    ],
)
def test_the_extent_of_a_hold_model(loaded, extent, checked):
    assert extent_of(Ship(parse_plan(framed_pontoon())).layout, loaded) == (extent, checked)


def test_a_hold_model_cannot_pass_an_end_of_the_ship():
    with pytest.raises(ModelError, match="whole_ship"):
        extent_of(Ship(parse_plan(framed_pontoon())).layout, (20, 30))


def test_the_mesh_is_as_fine_as_the_rule_asks():
    found = meshed(framed_pontoon(), (24, 28))
    model = found.model
    corners = model.nodes[model.shells.nodes]
    assert np.linalg.norm(corners - np.roll(corners, 1, axis=1), axis=2).max() == pytest.approx(0.5)
    for group, axis, least in ("keelson", 2, 3), ("floor", 2, 3), ("deck_transverse", 2, 2), ("web_frame", 1, 2):
        assert len(np.unique(np.abs(model.centres[found.in_groups(group), axis]).round(6))) >= least
    assert np.ptp(meshed(framed_pontoon(), (24, 28), 0.25).model.nodes[:, 0]) == 4
    assert len(meshed(framed_pontoon(), (24, 28), 0.25).grid.x) == 17


def test_the_mesh_holds_the_steel_that_was_described():
    """One bay, between web frames: 32 m of 10 mm plating, ten girders, and 2 x (9 + 7 + 9) flat bars."""
    model = meshed(framed_pontoon(), (26.5, 27)).model
    plates = np.linalg.norm(model.shell_areas, axis=1) @ model.shells.thickness / 0.5
    assert plates == pytest.approx(32 * 0.01 + 10 * 0.5 * 0.01)
    assert model.beams.each("area").sum() == pytest.approx(10 * 0.2 * 0.015 + 50 * 0.001)


def test_the_mesh_follows_a_shaped_hull():
    plan = example("shaped-hull")
    vessel = plan["vessel"]
    half, depth = vessel["breadth_m"] / 2, vessel["depth_m"]
    structure = small_pontoon(girders=[], pillars=[], bulkheads=[])["vessel"]["structure"]
    for row, (start, end) in zip(
        structure["plates"], [((0, 0), (half, 0)), ((half, 0), (half, depth)), ((0, depth), (half, depth))], strict=True
    ):
        row |= {"from_m": start, "to_m": end}
    vessel |= {"structure": structure, "frame_spacing_m": 1, "girder": {"cargo_region_x_m": [15, 45]}}
    plan["conditions"] = [plan["conditions"][0] | {"phase": "loading", "cargo": []}]
    run = solved(plan, "whole_ship")
    (curve,) = Outcome.rows(run.result.curves, "girder.moment_curve")
    xs = np.arange(5.5, vessel["length_m"] - 5, 5)
    found = [run.solution.section_forces(x, (0, 0.3))[0, 4] for x in xs]
    peak = np.abs(curve.ys[0].values).max()
    assert found == pytest.approx(np.interp(xs, curve.x.values, curve.ys[0].values), abs=0.03 * peak)


def test_the_large_hatch_example_passes_on_its_whole_ship_model():
    plan = example("large-hatch")
    plan["conditions"] = plan["conditions"][:1]
    checks = solved(plan, "whole_ship").result.checks
    own = [check for check in checks if check.id.startswith(("direct.", "girder.")) or check.id.endswith("seating")]
    assert {check.status for check in own} == {"pass"}
    assert {f"direct.buckling.{group}" for group in ("inner_bottom", "coaming", "plate_floor")} <= {c.id for c in own}
