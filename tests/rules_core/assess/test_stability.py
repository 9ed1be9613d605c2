import math

import pytest

from tests.plans import CASE_NAMES, Outcome, case, pontoon

KG, BM = 3.5625, 12
GM = 0.5 + BM - KG


def wall_sided(degrees):
    heel = math.radians(degrees)
    return math.sin(heel) * (GM + BM * math.tan(heel) ** 2 / 2)


def with_opening(y, z):
    plan = pontoon()
    plan["vessel"]["openings"] = [{"name": "Vent", "point_m": [10, y, z]}]
    return plan


def test_the_pontoons_curve_and_limiting_heel():
    plan = pontoon()
    plan["conditions"].append({"name": "Light", "phase": "arrival", "cargo": []})
    outcome = Outcome(plan)
    assert outcome.value("stability.gz", condition="Out", subject="5") == pytest.approx(wall_sided(5))
    assert outcome.value("stability.bilge_angle", condition="Out") == pytest.approx(
        math.degrees(math.atan(1 / 6)), abs=0.02
    )
    assert outcome.value("stability.limiting_heel", condition="Out") == 8
    light = math.degrees(math.atan(468 / 768 / 6))
    assert outcome.value("stability.limiting_heel", condition="Light") == pytest.approx(light, abs=0.02)


def test_the_pontoons_wind_lever_worked_by_hand():
    area, moment = 64 * 3 + 48, 64 * 3 * 2.5 + 48 * 6.5
    centre = 1.05 * moment / (1.025 * area)
    pressure = 241 + (256 - 241) * (centre - 1 - 2) / 0.5
    expected = 1.3 * pressure * 1.025 * area * (centre - 0.5 * 1) / 1000 / (9.81 * 768)
    assert Outcome(pontoon())["stability.wind_lever"] == pytest.approx(expected)


def test_the_curve_ends_at_the_flooding_angle():
    outcome = Outcome(with_opening(0, 9) | {"route": {"zone": "C", "rapids": None}})
    assert outcome["stability.flooding_angle"] > 30
    plan = with_opening(6, 1 + 6 * math.tan(math.radians(9)))
    plan["vessel"]["openings"].append(
        {"name": "Twin", "point_m": [10, -6, plan["vessel"]["openings"][0]["point_m"][2]]}
    )
    outcome, heel = Outcome(plan | {"route": {"zone": "C", "rapids": None}}), math.radians(9)
    area = GM * (1 - math.cos(heel)) + BM / 2 * (1 / math.cos(heel) + math.cos(heel) - 2)
    assert outcome["stability.flooding_angle"] == pytest.approx(9, abs=0.02)
    assert outcome["stability.gz_area"] == pytest.approx(area, rel=0.005)
    assert outcome["stability.capsizing_lever"] == pytest.approx(area / heel, rel=0.005)


@pytest.mark.parametrize("y", [6, -6])
def test_a_low_opening_on_either_side_fails_the_wind_criterion(y):
    outcome = Outcome(with_opening(y, 1.3))  # It floods at 2.9°, within her roll.
    statuses = [check.status for check in outcome.rows(outcome.result.checks, "stability.wind_criterion")]
    assert sorted(statuses) == ["fail", "pass"]


def test_a_listed_ship_is_assessed_toward_her_low_side():
    plan = pontoon()
    plan["cargo"][0]["cog_m"] = [32, 1, 6]
    outcome, offset = Outcome(plan), 300 / 768
    assert outcome.value("stability.gz", subject="5") == pytest.approx(
        wall_sided(5) - offset * math.cos(math.radians(5))
    )
    assert outcome["stability.turning_heel"] > -outcome["heel"] > 2


@pytest.mark.parametrize(
    ("route", "due"),
    [
        ({"zone": "A", "rapids": None}, {"gz_area", "angle_of_max_gz"}),
        ({"zone": "B", "rapids": "J2"}, {"gz_area", "rapids_area", "rapids_criterion"}),
        ({"zone": "C", "rapids": None}, set()),
    ],
)
def test_each_route_has_its_criteria(route, due):
    checks = Outcome(pontoon() | {"route": route}).result.checks
    always = {"gm", "list", "bow_trim", "static_heel", "wind_criterion", "turning_heel"}
    assert {c.id.removeprefix("stability.") for c in checks if c.id.startswith("stability.")} == always | due


def test_a_barge_does_not_turn_by_herself_but_meets_rapids_at_her_convoys_speed():
    plan = pontoon() | {"route": {"zone": "B", "rapids": "J1"}}
    plan["vessel"] |= {"rudder_areas_m2": []}
    outcome = Outcome(plan)
    assert outcome.status("stability.turning_heel") == "not_applicable"
    assert outcome.check("stability.rapids_criterion").missing == ["vessel.convoy"]
    plan["vessel"]["convoy"] = {"max_speed_kmh": 7.2}  # f_J is below 1 at 2 m/s, so C_J is 0.255.
    assert Outcome(plan)["stability.rapids_lever"] == pytest.approx(0.255 * 64 * (KG - 0.085) / 768)


def test_a_large_hatch_ship_floods_over_her_coaming_and_hides_her_cargo_behind_it():
    plan = pontoon()
    plan["vessel"]["type"] = "large_hatch"
    plan["cargo"][0] |= {"z_m": [1, 7], "cog_m": [32, 0, 4], "lashings": None}
    plan["cargo"][0]["support"]["deck_z_m"] = 0.8
    assert Outcome(plan).check("stability.wind_criterion").missing == ["vessel.hull.holds"]
    plan["vessel"]["hull"]["holds"] = [{"name": "Hold", "x_m": [10, 54], "y_m": [-5, 5], "coaming_top_z_m": 5}]
    outcome = Outcome(plan)
    assert outcome["stability.flooding_angle"] < 90
    assert outcome.value("windage.area", subject="coaming/Hold") == 44
    assert outcome.value("windage.area", subject="cargo/Load") == 12 * 2


def failures(plan, condition):
    checks = Outcome(plan).result.checks
    return [c.id for c in checks if c.condition == condition and c.id.startswith("stability") and c.status == "fail"]


@pytest.mark.parametrize("name", [name for name in CASE_NAMES if name != "two-items"])
def test_the_greatest_cargo_height_is_where_the_full_assessment_starts_to_fail(name):
    plan = case(name)
    item = plan["cargo"][0]
    item["z_m"][1] = 200  # Its windage is given, so the box is free to hold the centre of gravity.
    limit = Outcome(plan).value("limits.cargo_centre", condition="Arrival")
    for height, fails in (limit - 0.03, False), (limit + 0.03, True):
        item["cog_m"][2] = height
        assert bool(failures(plan, "Arrival")) == fails


def test_the_greatest_turning_speed_is_where_the_turn_starts_to_fail():
    plan = case("tall-module")
    limit = Outcome(plan).value("limits.turning_speed", condition="Departure")
    assert 10 < limit < plan["vessel"]["max_speed_kmh"]
    for speed, fails in (limit, False), (limit + 0.1, True):
        plan["vessel"]["max_speed_kmh"] = speed
        assert ("stability.turning_heel" in failures(plan, "Departure")) == fails


def test_the_kg_curve_agrees_with_a_level_condition_of_the_same_displacement():
    outcome = Outcome(pontoon() | {"conditions": [{"name": "Out", "phase": "arrival"}]})
    (curve,) = outcome.rows(outcome.result.curves, "limits.kg")
    assert curve.x.values[0] == pytest.approx(768)
    assert curve.ys[1].values[0] == pytest.approx(outcome["limits.kg"], abs=0.01)


def test_the_pontoons_own_curves():
    outcome = Outcome(pontoon())
    (table,), (bonjean,), (cross,) = (
        outcome.rows(outcome.result.curves, f"hull.{id}") for id in ("hydrostatics", "bonjean", "cross_curves")
    )
    columns = {series.symbol: series.values for series in table.ys}
    assert columns["Delta"] == pytest.approx([768 * d for d in table.x.values])
    assert columns["KM"] == pytest.approx([d / 2 + 12 / d for d in table.x.values])
    assert bonjean.ys[-1].values == pytest.approx([12 * 3] * 21)
    assert cross.ys[0].values[-1] == pytest.approx(2)  # On her side, B is half the depth from the keel.


@pytest.mark.parametrize(("tank_length", "status"), [(10, "pass"), (46, "fail")])
def test_ballast_taken_in_under_way_is_slack_on_the_way(tank_length, status):
    plan = pontoon()
    extents = {"x_m": [32 - tank_length / 2, 32 + tank_length / 2], "y_m": [-6, 6], "z_m": [0, 0.5]}
    plan["vessel"]["tanks"][0] |= extents | {"density_t_m3": 1.05}
    plan["conditions"].append({"name": "In", "phase": "arrival", "tank_fill": {"Centre": 1}})
    outcome = Outcome(plan)
    assert outcome.value("gm", condition="Out") == pytest.approx(GM)
    loss = 1.05 * tank_length * 12**3 / 12 / 768
    assert outcome.value("stability.gm_while_shifting", condition="Out") == pytest.approx(GM - loss)
    assert outcome.status("stability.shifting_liquids", condition="Out") == status


def test_a_listed_ship_stores_the_true_energy_of_a_roll_to_the_high_side():
    plan = with_opening(-6, 4)
    plan["cargo"][0]["cog_m"] = [32, -1, 6]
    plan["route"]["zone"], plan["vessel"]["bilge_keel_area_m2"] = "B", 30
    outcome = Outcome(plan)
    steps, check = outcome.result.steps, outcome.check("stability.listed_wind_criterion", case=None)
    lever = next(steps[index] for index in steps[check.value_step].inputs if steps[index].symbol == "l_q")
    (energy,) = (steps[index].value for index in lever.inputs if steps[index].symbol == "l_1")

    def potential(degrees):  # The integral of the wall-sided formula, less that of y·cos θ.
        heel = math.radians(degrees)
        return -GM * math.cos(heel) + BM / 2 * (1 / math.cos(heel) + math.cos(heel)) - 300 / 768 * math.sin(heel)

    heel, roll = outcome["heel"], outcome.value("stability.roll_angle", case=None)
    assert roll - heel < math.degrees(math.atan(1 / 6))
    assert energy == pytest.approx(potential(heel - roll) - potential(heel), rel=0.005)


def test_ballast_shifts_also_toward_an_arrival_with_part_of_the_cargo():
    plan = pontoon()
    plan["cargo"].append({"name": "Crate", "mass_t": 1, "cog_m": [10, 0, 5]})
    plan["conditions"].append({"name": "In", "phase": "arrival", "cargo": ["Load"], "tank_fill": {"Centre": 1}})
    outcome = Outcome(plan)
    loss = outcome.value("gm", condition="Out") - outcome.value("stability.gm_while_shifting", condition="Out")
    assert loss == pytest.approx(10 * 6**3 / 12 / 769)
