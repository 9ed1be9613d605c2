"""Piers, lashings and ballast, each against a search or a sum that is written out in the tests."""

import math
from itertools import combinations

import numpy as np
import pytest
from pytest import approx

from rules_core.design.arranging import Design
from rules_core.design.clearance import distances
from rules_core.plan import parse_plan
from tests.designs import bare, proposed, unmet
from tests.plans import Outcome, case
from tests.rules_core.design import exhaustive
from tests.rules_core.design.exhaustive import gap, locks, slope, tank
from tests.seeded_plans import stripped
from tests.structures import framed_pontoon


def ends(lashing):
    return lashing["cargo_point_m"], lashing["deck_point_m"]


@pytest.mark.parametrize(("seed", "objective"), [(11, "fewest"), (5, "lightest")])
def test_the_lashings_are_those_of_an_exhaustive_search(seed, objective):
    plan = exhaustive.lashing_problem(seed, objective)
    found = proposed(plan).plan
    lashings = found["cargo"][0]["lashings"]
    per_metre = {gear["breaking_load_kn"]: gear["mass_kg_m"] for gear in exhaustive.GEAR}
    mass = sum(per_metre[each["breaking_load_kn"]] * math.dist(*ends(each)) for each in lashings)
    assert (len(lashings), mass) == approx(exhaustive.best_lashings(plan))
    assert unmet(found) == set()


def test_the_piers_are_those_of_an_exhaustive_search():
    plan = exhaustive.pier_problem(0)
    (design := Design(parse_plan(plan))).secure()
    outcome = Outcome(design.plan.to_data())
    peak = max(row.value for row in outcome.rows(outcome.result.quantities, "piers.design_load"))
    assert peak == approx(exhaustive.least_pier_load(plan))


@pytest.mark.parametrize(("seed", "step"), [(1, 0.25), (5, 1)])
def test_the_ballast_is_that_of_an_exhaustive_search(seed, step):
    plan = exhaustive.ballast_problem(seed, step)
    least = exhaustive.least_water(plan)
    assert least > 0
    assert exhaustive.water(plan, proposed(plan).plan["conditions"][0]["tank_fill"]) == approx(least)


def test_piers_and_pad_eyes_stand_on_the_strong_members():
    """The pontoon has a web frame at each even x, and a girder at each even y."""
    plan = stripped(framed_pontoon())
    plan["cargo"][0] |= {"x_m": [26.7, 38.7], "cog_m": [32.7, 0, 6]}
    (design := Design(parse_plan(plan))).balance()
    design.secure()
    (item,) = design.plan.to_data()["cargo"]
    assert item["x_m"] == [27, 39]
    assert (item["support"]["x_m"], item["support"]["y_m"]) == ([28, 30, 32, 34, 36, 38], [-2, 0, 2])
    assert all(x % 2 == 0 or y % 2 == 0 for x, y, _z in (each["deck_point_m"] for each in item["lashings"]))


def test_the_piers_of_a_cargo_that_overhangs_stay_on_the_deck():
    proposal = proposed(bare(item={"y_m": [-7, 7]}, locks=locks("lashings")))
    assert max(map(abs, parse_plan(proposal.plan).cargo[0].support.y_m)) <= 6


def test_the_distance_between_lashings_agrees_with_bounded_least_squares():
    ones, others = np.random.default_rng(1).uniform(-2, 2, (2, 60, 2, 3))
    others[:10] = ones[:10] + others[:10, :1]  # Parallel.
    assert distances(ones, others) == approx([gap(*pair) for pair in zip(ones, others, strict=True)], abs=1e-6)


def test_many_light_lashings_keep_their_angles_and_clear_of_all_else():
    plan = stripped(case("two-items"))
    plan["design"] = {"gear": [{"name": "Wire", "gear": "wire_rope", "breaking_load_kn": 600}], "cautious": False}
    found = proposed(plan).plan
    lashings = [each for item in found["cargo"] for each in item["lashings"]]
    assert (len(lashings) > 16, unmet(found)) == (True, set())
    assert min(gap(ends(a), ends(b)) for a, b in combinations(lashings, 2)) >= 0.25
    for each in lashings:
        least, most = (0, 25) if each["purpose"] == "sliding" else (45, 60)
        assert least <= slope(*ends(each)) <= most
        along = np.linspace(*ends(each), 200)[1:]
        for item in found["cargo"]:
            low, high = np.array([item["x_m"], item["y_m"], (0, item["z_m"][1])]).T
            assert not ((low < along) & (along < high)).all(axis=1).any()


def test_the_bill_of_materials_is_that_of_the_plan():
    chain = {"name": "Chain", "gear": "high_tensile_chain", "breaking_load_kn": 1500, "mass_kg_m": 14}
    proposal = proposed(
        bare(gear=[chain | {"fittings": [{"name": "Shackle", "breaking_load_kn": 1000}]}], cautious=False)
    )
    item, bill = proposal.plan["cargo"][0], {line.kind: line for line in proposal.materials}
    count, length = len(item["lashings"]), sum(math.dist(*ends(each)) for each in item["lashings"])
    piers = len(item["support"]["x_m"]) * len(item["support"]["y_m"])
    counts = {"pier": piers} | dict.fromkeys(("lashing", "fitting", "pad_eye", "lug"), count)
    assert {kind: line.count for kind, line in bill.items()} == counts
    assert (bill["lashing"].length_m, bill["lashing"].mass_kg) == approx((length, 14 * length), abs=0.05)
    # The shackle's 1000 kN over 2 is less than the chain's 1500 kN over 2.5.
    assert [bill[kind].load_kn for kind in ("lashing", "pad_eye", "lug")] == [500] * 3
    assert {each["deck_point_swl_kn"] for each in item["lashings"]} == {500}
    assert bill["pier"].load_kn >= Outcome(proposal.plan)["piers.max_dynamic_load"]
    assert any(f"Fit {count} pad eyes" in each.en and "500 kN" in each.en for each in proposal.provisos)


def test_the_ships_own_deck_points_are_given_no_strength_that_the_plan_does_not_state():
    points = [{"name": f"{x}/{y}", "point_m": [x, y, 4]} for x in (24, 30, 34, 40) for y in (-5.5, 5.5)]
    proposal = proposed(bare({"deck_points": points}))
    lashings = proposal.plan["cargo"][0]["lashings"]
    assert all(each["deck_point_m"] in [point["point_m"] for point in points] for each in lashings)
    assert (proposal.solved, unmet(proposal.plan)) == (False, {"lashing.deck_points"})


def test_ballast_does_not_sink_her_past_her_design_draught():
    """She needs her bottom tank full, and with it she would float at 1.76 m."""
    plan = exhaustive.ballast_problem(5, step=1)
    plan["vessel"]["design_draught_m"] = 1.5
    (design := Design(parse_plan(plan))).balance()
    assert "flotation.design_draught" in design.notes.conflicts[0].checks


@pytest.mark.slow
def test_a_roll_on_is_pumped_within_the_rates_and_keeps_the_deck_at_the_quay():
    roll = {"cargo": "Load", "method": "roll", "over": "stern", "bearing_length_m": 16, "carrier_mass_t": 20}
    roll |= {"lift_m": 0.5, "quay_height_m": 2.6, "largest_step_m": 0.3, "pumping_time_min": 25}
    tanks = [tank("Aft P", [2, 12], [0, 3], pump_rate_m3_h=60), tank("Aft S", [2, 12], [-3, 0], pump_rate_m3_h=60)]
    plan = bare({"tanks": tanks, "ballast_rate_m3_h": 100}, {"mass_t": 150}, locks=locks("stowage", "lashings"))
    plan["conditions"] = [{"name": "Quay", "phase": "loading", "transfer": roll}]
    (design := Design(parse_plan(plan))).balance()
    design.secure()
    (schedule,), outcome = design.notes.schedules, Outcome(design.plan.to_data(), checks_only=True)
    assert (outcome.status("transfer.ramp_step"), design.notes.conflicts) == ("pass", [])
    assert max(abs(step.ramp_step_m or 0) for step in schedule.steps) == approx(outcome["transfer.ramp_step"], abs=1e-3)

    quay = design.plan.to_data()["conditions"][0]
    assert schedule.steps[0].tank_fill == quay["tank_fill"] | quay["transfer"]["tank_fill_ashore"]
    assert schedule.steps[-1].tank_fill == approx({"Aft P": 0, "Aft S": 0} | quay["tank_fill"])
    volumes = abs(np.diff([list(step.tank_fill.values()) for step in schedule.steps], axis=0)) * 10 * 3 * 4
    minutes = 60 * np.maximum(volumes.max(axis=1) / 60, volumes.sum(axis=1) / 100)
    assert [step.duration_min for step in schedule.steps[1:]] == approx(minutes, abs=0.03)
    assert 0 < schedule.duration_min <= 25
    # Equal water could be shared unevenly, but that would list her for nothing.
    assert all(abs(step.tank_fill["Aft P"] - step.tank_fill["Aft S"]) <= 0.0501 for step in schedule.steps)
