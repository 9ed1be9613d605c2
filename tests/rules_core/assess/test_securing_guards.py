"""Plans whose figures pass the appendices' formulas, but which are not what those formulas assume."""

from math import cos, sin

import pytest
from pytest import approx

from rules_core.plan import PlanError, parse_plan
from tests.plans import Outcome, pontoon
from tests.units import alone, lorry, row, with_units

LASHED = {"method": "cross_lashings", "lashing_gear": ["Chain"], "lashing_run_m": 2.4}


def in_hold(unit):
    plan = alone([unit])
    hold = {"name": "Hold", "x_m": [10, 54], "y_m": [-5, 5], "floor_z_m": 1, "coaming_top_z_m": 4.5}
    plan["vessel"] |= {"type": "large_hatch", "hull": {"form": "box", "holds": [hold]}}
    return plan


def test_a_stack_cannot_shed_its_load_by_being_given_as_two_rows():
    outcome = Outcome(alone([row(masses=[10]), row("Upper", masses=[10], z_m=[6.6, 9.2])]))
    assert outcome.status("securing.unstacked") == "fail"
    assert not Outcome(alone([row(masses=[10]), row("Next", aft=35.029, masses=[10])])).has("securing.unstacked")


def test_a_vehicle_on_a_heavy_cargo_fails():
    plan = pontoon()
    top = plan["cargo"][0]["z_m"][1]
    perched = lorry(aft=28, z_m=[top, top + 4], cog_m=[32, 0, top + 2])
    assert Outcome(with_units(plan, vehicles=[perched])).status("securing.unstacked") == "fail"


@pytest.mark.parametrize(("foot", "is_asked"), [(1, False), (1.5, False), (1.6, True)])
def test_what_bears_a_raised_row_is_asked_for(foot, is_asked):
    assert Outcome(in_hold(row(masses=[10], z_m=[foot, foot + 2.6]))).has("securing.footing") == is_asked


@pytest.mark.parametrize(("aft", "foot"), [(20, 0.5), (2, 1), (7, 1)])
def test_a_row_cannot_lie_under_a_holds_floor_or_in_the_hull_beside_it(aft, foot):
    with pytest.raises(PlanError, match="reaches below the deck"):
        parse_plan(in_hold(row(aft=aft, masses=[10], z_m=[foot, foot + 2.6])))


def test_a_vehicles_point_must_bear_its_lashing():
    # Twenty points need only 30 × 12 / 20 = 18 kN each by III.3.2.6, but one of them takes the whole pull.
    outcome = Outcome(alone(vehicles=[lorry(aft=28, points_per_side=20, point_strength_kn=18, lashings_per_side=1)]))
    sliding = outcome.value("securing.vehicle_sliding", subject="Lorry")
    check = outcome.check("securing.point_load")
    assert outcome.status("securing.point_strength") == "pass"
    assert (check.value, check.status) == (approx(sliding / 0.483013, rel=1e-5), "fail")


@pytest.mark.parametrize(("lashings", "shared", "status"), [(3, 1, "pass"), (4, 2, "fail"), (7, 3, "fail")])
def test_vehicles_abreast_share_the_points_between_them(lashings, shared, status):
    # From 26 − 2.5 to 36 + 2.5 m there are six points, at 25 to 37.5 m, for the lashings of two sides.
    abreast = [lorry(name, 26, y, points_per_side=8, lashings_per_side=lashings) for name, y in (("P", 3), ("M", 0))]
    check = Outcome(alone(vehicles=abreast, lashings_per_deck_point=1)).check("securing.enough_points")
    assert (check.value, check.status) == (shared, status)


@pytest.mark.parametrize(("y", "status"), [(0, "pass"), (1, "advisory")])
def test_a_vehicle_tips_about_its_nearer_side(y, status):
    # A lorry to starboard balances it, so that there is no list. Its centre is 2 m above the deck, at the pitch axis.
    pair = [lorry(aft=28, y=3, cog_m=[32, 3 + y, 6]), lorry("Other", aft=28, y=-3, cog_m=[32, -3 - y, 6])]
    outcome = Outcome(alone(vehicles=pair))
    roll, period, wind = (
        outcome["securing.roll"],
        outcome["securing.roll_period"],
        outcome.value("securing.vehicle_wind", subject="Lorry"),
    )
    rolling, turning = 4 * roll / period**2, outcome["securing.turning"] / 0.8
    moments = [
        2 * (294.3 * (heaving * sin(roll) + 3 * rolling) + wind * cos(roll) + 30 * turning)
        - (1.25 - y) * (294.3 * (heaving * cos(roll) - (3 + y) * rolling) - wind * sin(roll))
        for heaving in (0.9, 1.1)
    ]
    (check,) = (c for c in outcome.result.checks if (c.id, c.subject) == ("securing.upright", "Lorry"))
    assert (check.value, check.status) == (approx(max(moments), rel=1e-3), status)


def test_an_unlashed_vehicle_has_a_cautious_result_and_a_very_heavy_one_is_questioned():
    for mass, is_asked in (60, False), (61, True):
        outcome = Outcome(alone(vehicles=[lorry(aft=28, mass_t=mass, lashings_per_side=0)], service="ferry"))
        assert outcome.has("securing.not_heavy_cargo") == is_asked
        turning = mass * outcome["securing.turning"]
        assert outcome.check("securing.cautious").value > outcome.check("securing.held_by_friction").value + turning


def test_tiers_above_the_lashing_point_must_not_lift_off_their_cones():
    low, high = (Outcome(alone([row(masses=[25, 3, 3, 3], lashing_height_m=h, **LASHED)])) for h in (2.6, 10.4))
    assert low.status("securing.no_lift") == "advisory"
    assert not high.has("securing.no_lift")


@pytest.mark.parametrize(("height", "status"), [(2.7, "pass"), (4, "advisory"), (5.1, "pass")])
def test_a_lashing_ends_at_a_corner(height, status):
    plan = alone([row(masses=[10, 10], lashing_height_m=height, **LASHED)])
    assert Outcome(plan).status("securing.at_a_corner") == status


@pytest.mark.parametrize(("mass", "height", "is_noticed"), [(30.48, 2.438, False), (31, 2.6, True), (10, 1.3, True)])
def test_an_unusual_container_is_noticed(mass, height, is_noticed):
    unit = row(masses=[mass], z_m=[4, 4 + height])
    unit["tiers"][0]["height_m"] = height
    assert Outcome(alone([unit])).has("securing.standard_boxes") == is_noticed


@pytest.mark.parametrize(("arrivals", "status"), [([["A", "B"]], "pass"), ([["A"], ["B"]], "needs_input")])
def test_each_loading_needs_both_ends_of_its_voyage(arrivals, status):
    plan = with_units(pontoon(), vehicles=[lorry("A"), lorry("B", aft=12)])
    plan["conditions"] = [{"name": "Out", "phase": "departure"}]
    plan["conditions"] += [{"name": f"In {names}", "phase": "arrival", "vehicles": names} for names in arrivals]
    assert Outcome(plan).status("securing.conditions") == status
