"""Plans that look sound field by field, and must not pass."""

import copy
import math

import numpy as np
import pytest
from scipy.optimize import brentq

from rules_core.plan import PlanError, parse_plan
from rules_core.seakeeping.climate import fitted
from tests.plans import Outcome
from tests.rules_core.assess.semi_submersible.test_sea_stability import subdivided
from tests.rules_core.assess.semi_submersible.test_securing import changed, laid, stoppers, with_deck
from tests.rules_core.assess.semi_submersible.test_submerging import float_on
from tests.rules_core.assess.semi_submersible.test_voyage import area, imported, routed
from tests.semis import blocks, box, curve, lighter


def with_pontoons(plan, mass):
    """A 10 x 10 m box at each end of the load."""
    for name, x in ("Aft", (15, 25)), ("Fore", (75, 85)):
        outline = box(name, x, (-5, 5), (8.3, 16.3))
        cribbing = plan["cargo"][0]["cribbing"] | {"blocks": [blocks("Bed", sum(x) / 2, 0, 10, 10)]}
        plan["cargo"].append(
            outline | {"mass_t": mass, "cog_m": [sum(x) / 2, 0, 9], "buoyancy": [outline], "cribbing": cribbing}
        )
    return plan


def test_cargo_that_is_already_stowed_buoys_her_up():
    found = Outcome(with_pontoons(float_on(9200, 6000), 500))
    steps = curve(found, "submerging.steps")
    # The load is still seated: 6800 + 9200 + 1000 + 1200 = 16000 + 200 (d - 8) + (200 + 400) (d - 8.3).
    draught = (2200 + 1600 + 4980) / 800
    assert steps["d_A"][0] == pytest.approx(draught)
    assert found.status("submerging.clearance") == "fail"
    # Amidships, about which each load's half has its lever.
    wetted = draught - 8.3
    moment = 100 * (draught - 8) * 45 - (500 - 100 * wetted) * 30 - (600 - 200 * wetted) * 10
    assert steps["M"][0] == pytest.approx(100 * 9.81 * abs(moment) / (1e5 if moment > 0 else 2e5), rel=0.02)


def test_stowed_cargo_that_would_float_off_fails():
    check = Outcome(with_pontoons(float_on(), 100)).check("submerging.gm")
    assert (check.status, '"Aft" floats off' in check.message.en) == ("fail", True)


def test_some_operation_must_have_all_the_floated_cargo_aboard():
    plan = with_pontoons(float_on(), 300) | {"discharge_reverses_loading": True}
    first = plan["operations"][0] | {"cargo": []}
    for aboard, status in ([], "needs_input"), (["Load"], "pass"):
        plan["operations"] = [first, copy.deepcopy(first) | {"name": "Next", "floating_cargo": "Aft", "cargo": aboard}]
        assert Outcome(plan).status("submerging.operations") == status


def test_a_cargo_that_is_unstable_afloat_cannot_be_floated_on():
    plan = float_on()
    # KM is 1.5 + 100 / 36 = 4.28 m above its bottom, which lies at 8.3 m.
    for height, status in (12.5, "pass"), (12.7, "fail"):
        plan["cargo"][0]["cog_m"][2] = height
        assert Outcome(plan).status("submerging.deepest_gm") == status


def test_a_cargo_that_lists_afloat_has_less_clearance():
    plan = float_on()
    plan["cargo"][0]["cog_m"][1] = 0.2
    bm = 100 / 36
    heel = math.atan(brentq(lambda t: t * (1.5 + bm - 3.7 + bm / 2 * t**2) - 0.2, 0, 1))
    found = Outcome(plan)
    assert found["submerging.clearance"] == pytest.approx(4.7 - 3 * math.cos(heel) - 4.25 * math.sin(heel), abs=1e-3)
    assert found.status("submerging.clearance") == "fail"


@pytest.mark.parametrize(("kg", "status"), [(5.9, "fail"), (6, "pass"), (None, "needs_input")])
def test_a_reduced_freeboard_is_flooded_at_the_kg_of_its_limiting_curve(kg, status):
    plan = subdivided(freeboard="B-60", summer_kg_m=kg, limiting_kg={"draught_m": [3, 6], "kg_m": [8, 5]})
    # At the summer draught of 5 m, the curve gives 6 m.
    assert Outcome(plan).status("damage.summer_kg") == status


def test_an_extreme_is_no_less_than_a_storm_that_the_table_holds():
    bounds, counts = np.arange(1, 13.0), np.array([4000, 3000, 2000, 700, 200, 50, 0, 0, 0, 0, 0, 10.0])
    # One sea state in a thousand lies between 11 and 12 m.
    assert fitted(bounds, counts).once_in(2400) == 12
    # With a thinner tail beyond it, 1 in 2,400 lies between the 11 and the 1 in 9,961 that exceed 11 and 12 m.
    tailed = fitted(np.append(bounds, 13), np.append(counts, 1))
    assert tailed.once_in(2400) == pytest.approx(11 + math.log(11 * 2400 / 9961) / math.log(11))


def test_a_rough_sea_that_is_listed_as_two_areas_is_pointed_out():
    plan = routed(short_exposure=True)
    assert Outcome(plan).status("weather.whole_passage") == "pass"
    # Three days give the design value, and two more days of the same sea make that 5/3 times in ten passages.
    plan["route"]["sea_areas"].append(area("As rough", 1))
    plan["route"]["legs"][2]["sea_area"] = "As rough"
    assert Outcome(plan).status("weather.whole_passage") == "advisory"


def test_imported_operators_must_reach_past_the_peak_of_the_longest_sea():
    # At 3 knots the longest peak period is 12.1 s. The sea of √120 s has energy up to one and a half times that.
    for longest, status in (13, "needs_input"), (16.5, "pass"):
        plan = imported(periods=(4, longest))
        plan["vessel"]["max_speed_knots"] = 3
        assert Outcome(plan).status("motions.responses") == status


def test_a_cargo_that_rocks_on_to_the_edge_of_its_cribbing_is_pointed_out():
    # The resultant lies 0.3 × 3.7 = 1.11 m off the middle of a bed that is 2 m wide.
    found = Outcome(laid(blocks("Bed", 50, 0, 40, 2)))
    assert (found.status("cribbing.pressure"), found.status("cribbing.lifted")) == ("pass", "advisory")


def test_a_given_wind_is_held_against_the_design_wind_and_the_list():
    plan = lighter() | {"weather": {"source": "given", "wind_speed_m_s": 20, "wind_coefficient": 1}}
    force, place = 1.21**2 * 245 * 320 / 9810, {"subject": "Load/transverse"}
    for given, status in (11, "advisory"), (12, "pass"):
        plan["motions"]["transverse"] |= {"wind_force_t": given, "wind_angle_deg": 1}
        check = Outcome(plan).check("motions.wind_force", **place)
        assert (check.status, check.limit) == (status, pytest.approx(force))
    assert Outcome(plan).status("motions.wind_angle", **place) == "pass"
    plan["cargo"][0]["cog_m"][1] = 1  # A list of 1200 / (8000 × 5.13) rad, which is 1.7°.
    assert Outcome(plan).status("motions.wind_angle", **place) == "advisory"


def hurried():
    plan = routed(short_exposure=True)
    plan["route"]["legs"][0]["speed_knots"] = 30
    return plan


def gustless():
    plan = lighter()
    plan["motions"]["transverse"]["mean_wind_angle_deg"] = 2
    return plan


BONES = [blocks(str(y), 40, y, 4, 0.3, angle_deg=15 * y, count=9, step_x_m=2) for y in (3, -3)]
CONTRADICTIONS = [
    (changed(stoppers=[stoppers(y_m=-5)]), "stoppers[0].side"),
    (changed(stoppers=[stoppers(70, 1, side="aft", y_m=0)]), "stoppers[0].side"),
    (changed(stoppers=[stoppers(), stoppers(55, 1, name="Again")]), "stoppers[1].x_m"),
    (changed(stoppers=[stoppers(step_x_m=0.01)]), "stoppers[0].x_m"),
    (laid(*BONES), "cribbing.pattern"),
    (changed(z_m=[8.05, 16.3]), "cribbing.protrusion_m"),
    (changed(y_m=[-5, 12], z_m=[8, 17], buoyancy=[box("Keel", (30, 70), (0, 1), (8.05, 9))]), "cribbing.protrusion_m"),
    (changed(side_area_m2=300), "side_area_m2"),
    (changed(end_area_m2=70), "end_area_m2"),
    (with_deck(lighter(), 5, panel_breadth_m=25), "deck.panel_breadth_m"),
    (hurried(), "legs[0].speed_knots"),
    (gustless(), "transverse.mean_wind_angle_deg"),
]


@pytest.mark.parametrize(("plan", "field"), CONTRADICTIONS)
def test_figures_that_contradict_each_other_are_refused(plan, field):
    with pytest.raises(PlanError) as refusal:
        parse_plan(plan)
    assert {fault.field.partition(".")[2] for fault in refusal.value.faults} == {field}


def test_what_only_resembles_a_contradiction_is_accepted():
    legs = [box("Leg", (30, 70), (11, 12), (2, 9))]
    for plan in laid(*BONES, pattern="herringbone"), changed(y_m=[-5, 12], z_m=[2, 17], buoyancy=legs):
        assert Outcome(plan).status("cribbing.clearance") == "pass"


def test_a_wind_centre_at_the_cargos_foot_is_questioned():
    plan = lighter()
    assert not Outcome(plan).has("motions.wind_centre")
    plan["cargo"][0]["wind_centre_z_m"] = 8.5
    assert Outcome(plan).status("motions.wind_centre") == "advisory"
