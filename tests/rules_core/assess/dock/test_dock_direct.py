"""The generated model against beam theory and hydrostatics, and the checks that are made on it."""

import re

import numpy as np
import pytest
from pytest import approx

from rules_core.assess import assess
from rules_core.assess.dock.conditions import conditions_of
from rules_core.assess.dock.direct import STAGES
from rules_core.assess.dock.direct.framework import framework_of
from rules_core.assess.dock.direct.hot_spots import MOST_HOT_SPOTS, hot_spots
from rules_core.assess.dock.direct.loads import steel_volumes
from rules_core.assess.dock.direct.members import GROUP
from rules_core.assess.dock.direct.models import WholeModel
from rules_core.assess.dock.hull import Hull
from rules_core.plan import parse_plan
from rules_core.structure.fe.fields import unpack
from rules_core.working.values import Unknown
from tests.docks import bulkheads, plates, sectional_dock, small_dock, stiffened, with_ship
from tests.plans import Outcome

SUBMERGED, BLOCKS, LIFTED = range(3)


def solved(data):
    plan = parse_plan(data)
    hull = Hull.of(plan.dock)
    floating = {one.stage: one.afloat for one in conditions_of(plan, hull, Unknown())}
    return WholeModel(hull, framework_of(hull), {stage: floating[stage] for stage in STAGES}, lambda share: None), hull


@pytest.fixture(scope="module")
def whole():
    pillar = {"name": "Pillar", "from_m": [2, 0.5], "to_m": [2, 1.5], "profile": "L100x63x8"}
    return solved(stiffened(small_dock(bulkheads=[bulkheads([0, 5, 10, 15, 20, 25, 30, 35, 40])], braces=[pillar])))[0]


@pytest.fixture(scope="module")
def sectional():
    return Outcome(stiffened(sectional_dock()))


def nearest(model, group, point):
    centres = model.centres[: len(model.shells)]
    return int((np.linalg.norm(centres - point, axis=1) + 1e3 * (model.shells.group != GROUP[group])).argmin())


def worst_weld(outcome):
    return max(outcome.rows(outcome.result.checks, "direct.dock_fine_welds"), key=lambda check: check.value)


def test_the_model_holds_the_steel_of_the_plan(whole):
    model = whole.model
    areas = np.bincount(model.shells.group, np.linalg.norm(model.shell_areas, axis=1))
    assert areas[[GROUP["bottom"], GROUP["bulkhead"], GROUP["outer_wall"]]] == approx([480, 80, 480])
    assert areas[GROUP["transverse_bulkhead"]] == approx(9 * (24 + 2 * 6))
    # 16 web frames 0.5 m deep. A side has 6 + 4.5 + 1.5 m of web in the pontoon and 8.5 m in the wall; the centre 1 m.
    assert areas[GROUP["web_frame"]] == approx(16 * 0.5 * (2 * 20.5 + 1))
    assert np.count_nonzero(model.beams.group == GROUP["brace"]) == 2 * 16
    # (11 + 8 + 3 + 7 + 7 + 2) × 2 + 3 longitudinals of 92 × 8 + 63 × 8 mm².
    along = model.beams.group == GROUP["longitudinal"]
    lengths = np.ptp(model.nodes[model.beams.nodes[along], 0], axis=1)
    assert lengths @ model.beams.each("area")[along] == approx(79 * 40 * 1240e-6)
    assert steel_volumes(model).sum() > 0.46 * 40


def test_the_loads_balance(whole):
    assert np.abs(whole.solution.reactions).max() < 1e-3 * 9.81 * 840


def test_the_model_carries_the_rules_moment_and_the_push_on_its_ends(whole):
    # The river pushes on each end with 180.26 kN at z = 0.583 m, and ballast back with 10.22 kN at z = 0.139 m.
    ends = 180.26 * (2.3 - 0.583) - 10.22 * (2.3 - 0.139)
    assert whole.solution.section_forces(20, (0, 2.3))[LIFTED, 4] == approx(ends - 5232, rel=0.005)


def test_the_top_deck_is_stressed_as_beam_theory_says(whole):
    stresses = whole.solution.ship_stress[LIFTED, :, 0]
    top = [nearest(whole.model, "top_deck", (19.5, y, 6)) for y in (4.75, 5.25, 5.75)]
    by_beam = Outcome(stiffened(small_dock())).value("dock.top_stress", case="lifted")
    assert stresses[top].mean() == approx(-by_beam * (5232 - 287) / 5232, rel=0.05)


@pytest.mark.parametrize(
    ("group", "point", "head"),
    [
        ("bottom", (12, 3, 0), 4.5 - 2.5),  # The river, against ballast that stands at 2.5 m.
        ("pontoon_deck", (12, 3, 2), 2.5 - 0.5),
        ("inner_wall", (12, 4.5, 3.25), 1.25),
        ("outer_wall", (12, 6, 5.25), 0),
        ("transverse_bulkhead", (10, 3, 1), 0),
    ],
)
def test_the_water_pressures_when_submerged(whole, group, point, head):
    pressure = whole.solution.cases[SUBMERGED].pressures[nearest(whole.model, group, point)]
    assert abs(pressure) == approx(9.81 * head, abs=1e-4)


def test_web_shear_is_the_mean_over_the_depth(whole):
    model, depth = whole.model, [0.25, 0.75, 1.25, 1.75]
    column = [nearest(model, "transverse_bulkhead", (20, 0.75, z)) for z in depth]
    mean = abs(whole.solution.ship_stress[LIFTED, column, 2].mean())
    assert whole.web_shear[LIFTED, column] == approx([mean] * 4)


def test_the_bulkheads_together_carry_the_shear_force_across_the_dock():
    """Statics fixes only their sum, since the centre bulkhead and the walls pass load from one to the next."""
    bare = solved(small_dock())[0]
    elements = [nearest(bare.model, "transverse_bulkhead", (x, 0.75, 1)) for x in range(0, 41, 2)]
    # Half of 400 t at the centreline, less 523.2 kN/m of buoyancy, plus 102.4 kN/m of steel, on 2 m × 10 mm.
    force = 1962 - 420.8 * 0.75
    assert bare.web_shear[LIFTED, elements].sum() == approx(force / 20, rel=0.05)


def test_a_fine_model_repeats_a_smooth_stress_on_elements_of_50_mm(whole):
    element = nearest(whole.model, "top_deck", (17.5, 5.25, 6))
    fine = whole.refined(element)
    model = fine.solution.model
    corners = model.nodes[model.shells.nodes[fine.is_fine[: len(model.shells)]]]
    assert 0.04 < np.ptp(corners, axis=1).max(axis=1).min() <= np.ptp(corners, axis=1).max() < 0.0501
    middle = nearest(model, "top_deck", whole.model.centres[element])
    assert not fine.at_weld[middle] and fine.at_weld[nearest(model, "top_deck", (17.5, 5.01, 6))]
    assert fine.solution.ship_stress[LIFTED, middle, 0] == approx(
        whole.solution.ship_stress[LIFTED, element, 0], rel=0.02
    )


def test_a_sectional_dock_is_checked_in_three_conditions_and_refined_at_its_joints(sectional):
    assert sectional.status("direct.dock_model") == sectional.status("direct.dock_hot_spots") == "pass"
    limits = {"plates": 185, "joints": 205, "webs": 100, "beams": 176}
    for stage, displacement in zip(STAGES, (912 + 300, 912 + 120, 798), strict=True):
        assert {id: sectional.check(f"direct.dock_{id}", case=stage).limit for id in limits} == limits
        balance = sectional.check("direct.dock_balance", case=stage)
        assert balance.limit == approx(0.03 * 9.81 * displacement) and balance.utilisation < 0.05
    coarse = sectional.value("direct.dock_hot_spot", subject="1")
    fine = worst_weld(sectional)
    assert fine.limit == 277.5
    assert fine.value > 1.5 * coarse > 1.5 * sectional.value("dock.bottom_stress", case="lifted")


def test_a_joint_fails_on_the_fine_mesh_where_the_girder_passes():
    plan = stiffened(sectional_dock(shortest_ship_m=16))
    for plate in plates(plan):
        plate["thickness_mm"] = 4
    outcome = Outcome(plan)
    assert outcome.status("dock.bending", case="lifted") == "pass"
    assert len(outcome.rows(outcome.result.quantities, "direct.dock_hot_spot")) >= 4  # Both plates at both ends.
    check = worst_weld(outcome)
    assert check.status == "fail"
    assert re.search(r"x = (18.9|19.0|20.9|21.0)., y = -?4.[45]., z = (1.9|2.0)", check.message.en)


def test_every_separate_peak_is_a_hot_spot_up_to_the_most(whole):
    model, hull = whole.model, Hull.of(parse_plan(small_dock()).dock)
    used = np.zeros(len(model.shells))
    peak, beside, mirrored, far, cool = (
        nearest(model, "bottom", (x, y, 0)) for x, y in ((10, 3), (11, 3), (10, -3), (30, 3), (20, 3))
    )
    used[[peak, beside, mirrored, far, cool]] = 0.99, 0.98, 0.97, 0.91, 0.89
    assert hot_spots(whole, hull, used) == [peak, far]
    assert len(hot_spots(whole, hull, used + 1)) == MOST_HOT_SPOTS + 1


@pytest.mark.parametrize(
    ("changes", "status"),
    [
        ({}, "not_applicable"),
        ({"web_frame_spacing_m": 2.01}, "needs_input"),
        ({"bulkheads": [bulkheads([0, *range(3, 41)])]}, "needs_input"),
    ],
)
def test_the_model_is_due_above_a_sixth_of_the_breadth(changes, status):
    assert Outcome(small_dock(tanks=[], **changes)).status("direct.dock_model") == status


@pytest.mark.parametrize(
    ("index", "change", "field"),
    [
        (1, {"from_m": [0, 2.1]}, "to_m"),
        (1, {"from_m": [0, 1.9], "to_m": [4.5, 1.9]}, "to_m"),
        (0, {"frame_spacing_m": 0.5}, "frame_profile"),
    ],
)
def test_what_cannot_be_modelled_is_named_and_an_attachment_may_meet_it(index, change, field):
    plan = sectional_dock()
    plates(plan)[index] |= change
    assert Outcome(plan).check("direct.dock_model").missing == [f"dock.midship_section.plates[{index}].{field}"]
    plan["attachments"] = [{"name": "Outside", "contents": ["direct_calculation"], "file": "fe.pdf"}]
    check = Outcome(plan).check("direct.dock_model")
    assert (check.status, check.attachment) == ("needs_input", "Outside")


@pytest.mark.parametrize("index", [0, 1, 3, 5, 6, 7])
def test_a_dock_that_lets_the_river_in_is_not_modelled(index):
    plan = sectional_dock()
    del plates(plan)[index]
    assert Outcome(plan).check("direct.dock_model").missing == ["dock.midship_section.plates"]


def test_a_preview_leaves_the_model_out_and_says_so():
    result = assess(parse_plan(stiffened(sectional_dock())), quick=True)
    assert [check.status for check in result.checks if check.id == "direct.dock_model"] == ["needs_input"]
    assert result.fields is None


def test_the_fields_hold_the_whole_dock_and_its_worst_hot_spot(sectional):
    whole, worst = unpack(sectional.result.fields)
    assert len(whole.model.nodes) == sectional["direct.dock_nodes"]
    assert np.nanmax(worst.utilisations["stress"]) == approx(worst_weld(sectional).utilisation)


@pytest.mark.parametrize(("ship", "is_beyond"), [({"length_m": 32, "mass_t": 400}, False), ({"length_m": 20}, True)])
def test_a_ship_that_loads_the_dock_more_than_the_model_is_pointed_out(ship, is_beyond):
    """The full lift is 400 t on 32 m, or 12.5 t/m. 300 t on 20 m are 15 t/m."""
    checks = assess(parse_plan(with_ship(stiffened(sectional_dock()), **ship)), quick=True).checks
    found = [(check.subject, check.status) for check in Outcome.rows(checks, "dock.beyond_model")]
    assert found == [("Ship", "advisory")] * is_beyond
