"""The meshes of the hold and whole-ship models, and their loads against statics."""

import json
import re
from functools import cache

import numpy as np
import pytest

from rules_core.assess.inland.direct.hold import extent_of
from rules_core.assess.inland.direct.mesher import Fineness, mesh
from rules_core.assess.inland.direct.shape import aspect_ratios, check_shape
from rules_core.assess.inland.ship import Ship
from rules_core.examples import example_file
from rules_core.plan import parse_plan
from rules_core.structure.fe.errors import ModelError
from rules_core.working.sheet import Sheet
from tests.plans import Outcome
from tests.structures import framed_pontoon, plate, small_pontoon, solved

G = 9.81


def example(name):
    return json.loads(example_file(name))


@cache
def pontoon(model):
    plan = small_pontoon()
    plan["conditions"][0]["tank_fill"] = {"Centre": 0.5}
    return solved(plan, model)


def meshed(plan, extent=None, size=None):
    ship = Ship(parse_plan(plan))
    return mesh(ship.layout, ship.hull, extent, Fineness(size))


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


def test_the_lashings_lengthwise_pull_does_not_ease_the_hold_models_moment():
    """They lead in from both ends, and so shorten the deck between them."""
    run = pontoon("hold")
    moments = sum(run.solution.section_forces(x, (0, 2))[:, 4] for x in (31.5, 32.5)) / 2
    for water, sense in ("hogging", 1), ("sagging", -1):
        pulled, plain = (sense * moments[run.case(f"Out/{water}/{each}")] for each in ("port_lashings", "rule"))
        assert pulled > 0.998 * plain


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


def shallow_floors(**more):
    plan = framed_pontoon(**more)
    for row in plan["vessel"]["structure"]["girders"] + plan["vessel"]["structure"]["web_frames"]:
        row["profile"] = "T420x10/200x15"
    return plan


def test_elements_are_shortened_to_three_times_the_narrowest():
    """Floors have rows of 140 mm, and the side's longitudinal at 0.5 m leaves one of 80 mm above them."""
    found = meshed(shallow_floors(), (24, 28))
    assert aspect_ratios(found.model).max() <= 3
    assert np.diff(found.grid.x) == pytest.approx(2 / 9)


def test_a_mesh_that_would_grow_too_large_leaves_only_its_narrowest_elements_slender():
    ship = Ship(parse_plan(shallow_floors()))
    found = mesh(ship.layout, ship.hull, (24, 28), Fineness(most_freedoms=30_000))
    assert found.model.freedoms < 30_000 and np.diff(found.grid.x) == pytest.approx(0.4)
    sheet = Sheet()
    check_shape(found, np.ones(len(found.made), bool), (24, 28), sheet)
    (check,) = sheet.checks
    assert (check.status, check.value) == ("advisory", pytest.approx(0.4 / 0.08))
    assert re.search(r"z = (0\.46|3\.54) m", check.message.en) or "y = 5.54 m" in check.message.en.replace("-", "")


def test_a_seam_beside_a_stiffener_makes_no_sliver():
    plan = framed_pontoon()
    plan["vessel"]["structure"]["plates"].append(plate("Lane", "deck", (0, 4), (2.52, 4), 16))
    assert meshed(plan, (24, 28)).grid.y.places == meshed(framed_pontoon(), (24, 28)).grid.y.places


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


@pytest.mark.slow
def test_the_large_hatch_example_passes_on_its_whole_ship_model():
    plan = example("large-hatch")
    plan["conditions"] = plan["conditions"][:1]
    checks = solved(plan, "whole_ship").result.checks
    own = [check for check in checks if check.id.startswith(("direct.", "girder.")) or check.id.endswith("seating")]
    # Stays 250 mm deep and floors 450 mm deep would take four times the elements to keep the aspect ratio.
    assert [(each.id, each.status) for each in own if each.status != "pass"] == [("direct.aspect_ratio", "advisory")]
    assert {f"direct.buckling.{group}" for group in ("inner_bottom", "coaming", "plate_floor")} <= {c.id for c in own}
