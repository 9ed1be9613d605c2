import math
from copy import deepcopy

import pytest

from tests.plans import Outcome, lashing, pontoon

LENGTH = math.sqrt(26)


@pytest.fixture
def plan():
    return pontoon()


@pytest.fixture
def item(plan):
    return plan["cargo"][0]


def test_the_pontoons_forces_worked_by_hand(plan):
    outcome = Outcome(plan)
    period = (0.55 + 0.07 * 12) * 12 / math.sqrt(12.5 - 3.5625)  # 5.58 s, between the columns 5.5 and 6.0.
    roll = 0.205 * (0.130 - 0.020 * (period - 5.5) / 0.5) * math.sqrt(1 / (0.00863 + 0.025))
    pitch, vertical = 0.27 / 8, 1 + 4 * 0.256 / 3.2**2
    pressure = -0.0027 * 5.5**2 + 0.0425 * 5.5 + 0.1657
    turning = 1.543 * 1.5 * 16**2 * 4 / 64**2
    ny = 2943 * (vertical * math.sin(roll) + 4 * roll * 3 / period**2) + 48 * pressure * math.cos(roll) + 300 * turning
    nx = 2943 * (vertical * math.sin(pitch) + 4 * pitch * 3 / 5.76**2) + 16 * pressure * math.cos(pitch)
    nz = 2943 * vertical * math.cos(roll) - 48 * pressure * math.sin(roll)
    assert [outcome[f"lashing.{id}"] for id in ("nx", "ny", "nz")] == pytest.approx([nx, ny, nz])
    assert outcome["lashing.tension_transverse"] == pytest.approx(ny / (2 * 4 / LENGTH))
    assert outcome["lashing.tension_longitudinal"] == pytest.approx(nx / (2 * 3 / LENGTH))
    assert outcome["lashing.tension_tipping"] == 0
    assert outcome["lashing.required_swl"] == pytest.approx(1.5 * ny / (8 / LENGTH))


def make_tall(item):
    item |= {"z_m": [4.5, 20], "cog_m": [32, 0, 16]}


@pytest.mark.parametrize(("given", "line"), [({}, 2), ({"tipping_line_y_m": [-1, 1]}, 1)])
def test_tipping_is_about_the_outermost_piers_or_the_given_line(plan, item, given, line):
    make_tall(item)
    item["support"] |= given
    outcome = Outcome(plan)
    arm = ((2 + line) * 1 + 1 * 4) / LENGTH  # Across times the pull down, plus up times the pull across.
    moment = outcome["lashing.ny"] * 12 - outcome["lashing.nz"] * line
    assert moment > 0
    assert outcome["lashing.tension_tipping"] == pytest.approx(moment / (2 * arm))


def test_the_weaker_side_governs(plan, item):
    before = Outcome(plan)["lashing.tension_transverse"]
    item["lashings"].append(lashing("P3", (32, 2, 5), (32, 6, 4)))
    assert Outcome(plan)["lashing.tension_transverse"] == pytest.approx(before)


@pytest.mark.parametrize(("kept", "words"), [("P1 P2", "to port"), ("P1 S1", "aft"), ("", "to port, to starboard")])
def test_a_direction_that_no_lashing_holds_fails(plan, item, kept, words):
    item["lashings"] = [each for each in item["lashings"] if each["name"] in kept]
    outcome = Outcome(plan)
    assert outcome.status("lashing.held") == outcome.status("lashing.strength") == "fail"
    assert f"sliding {words}" in outcome.check("lashing.held").message.en
    assert not outcome.has("lashing.required_swl")


def test_a_tall_cargo_that_nothing_holds_down_fails(plan, item):
    make_tall(item)
    item["lashings"] = [
        lashing(f"{x}/{y}", (x, y, 4.5), (2 * x - 32, 1.5 * y, 4.5)) for x in (28, 36) for y in (-2, 2)
    ] + [lashing("Down", (32, 0, 4.5), (32, 0, 4))]
    item["support"]["deck_z_m"] = 4.5
    assert "No lashing holds it from tipping" in Outcome(plan).check("lashing.strength").message.en


def ending_at(degrees, purpose, z=8):
    return lashing("Test", (32, 2, z), (32, 2 + (z - 4) / math.tan(math.radians(degrees)), 4), purpose)


@pytest.mark.parametrize(
    ("extra", "id", "status"),
    [
        (ending_at(25, "sliding", z=5), "lashing.sliding_angle", "pass"),
        (ending_at(25.1, "sliding", z=5), "lashing.sliding_angle", "fail"),
        (ending_at(45, "tipping"), "lashing.tipping_angle_least", "pass"),
        (ending_at(44.9, "tipping", z=7), "lashing.tipping_angle_least", "fail"),
        (ending_at(60, "tipping"), "lashing.tipping_angle_greatest", "pass"),
        (ending_at(60.1, "tipping"), "lashing.tipping_angle_greatest", "fail"),
        (ending_at(50, "tipping", z=5.9), "lashing.tipping_height", "advisory"),
        (lashing("Test", (20, 2, 5), (20, 6, 4)), "lashing.on_cargo", "fail"),
    ],
)
def test_checks_of_one_lashing(plan, item, extra, id, status):
    item["lashings"].append(extra)
    assert Outcome(plan).status(id) == status


def test_each_side_needs_two_lashings(plan, item):
    del item["lashings"][3]
    outcome = Outcome(plan)
    assert (outcome.status("lashing.count"), outcome.check("lashing.count").value) == ("fail", 1)
    assert "can slew" in outcome.check("lashing.cautious_strength").message.en


def test_a_fore_and_aft_lashing_belongs_to_neither_side(plan, item):
    item["lashings"][3] = lashing("S2", (38, -1, 5), (42, -1, 4))
    assert Outcome(plan).status("lashing.count") == "fail"


def test_lopsided_lashings_must_not_slew_the_cargo_in_the_cautious_result(plan, item):
    item["lashings"] = [lashing(f"{x}/{y}", (x, y, 5), (x, 3 * y, 4)) for x in (31, 36) for y in (-2, 2)]
    outcome = Outcome(plan)
    # With arms of 1 m and 4 m about the centre of gravity, the nearer lashing takes four fifths.
    assert outcome["cautious.tension_transverse"] == pytest.approx(0.8 * outcome["cautious.ny"] * math.sqrt(17) / 4)


def test_a_tapering_support_tips_about_its_outline_abreast_of_the_centre_of_gravity(plan, item):
    places = [(27, -2, 736), (27, 2, 736), (37, 0, 1472), (37, 2, 0)]
    points = [{"name": f"{x}/{y}", "x_m": x, "y_m": y, "load_kn": load} for x, y, load in places]
    item["support"] = {"type": "custom", "deck_z_m": 4, "points": points}
    outcome = Outcome(plan)
    assert [outcome.value("lashing.stabilising_arm", case=side) for side in ("port", "starboard")] == [1, 1]


def test_lashings_do_not_pass_while_rapids_are_unstated(plan):
    del plan["route"]["rapids"]
    check = Outcome(plan).check("lashing.strength")
    assert (check.status, check.missing) == ("needs_input", ["route.rapids"])


@pytest.mark.parametrize(("height", "is_raised"), [(5.49, True), (5.5, False)])
def test_a_wind_centre_in_the_lowest_quarter_is_an_advisory(plan, item, height, is_raised):
    item["wind_centre_z_m"] = height  # The cargo reaches from 4.5 to 8.5 m.
    assert Outcome(plan).has("lashing.wind_centre") == is_raised


def test_an_implausibly_small_windage_area_is_an_advisory(plan, item):
    item["side_area_m2"] = 23
    assert Outcome(plan).status("lashing.windage") == "advisory"


def test_a_cargo_below_the_roll_axis_relieves_nothing_in_the_cautious_result(plan, item):
    plan["vessel"]["type"] = "large_hatch"
    item["support"]["deck_z_m"] = 0.5
    above, below = (Outcome(plan | {"cargo": [item | {"z_m": [0.5, 8.5], "cog_m": [32, 0, z]}]}) for z in (5, 1))
    assert below["lashing.nx"] < below["cautious.nx"] == pytest.approx(above["lashing.nx"])


def test_an_overhanging_cargo_is_left_to_the_surveyor(plan, item):
    item["y_m"] = [-7.5, 7.5]
    outcome = Outcome(plan)
    assert (outcome.status("lashing.overhang"), outcome.status("lashing.lengthwise")) == ("needs_input", "advisory")
    assert "by 1.50 m" in outcome.check("lashing.overhang").message.en


def test_the_weakest_fitting_sets_the_strength(plan, item):
    item["lashings"][2]["fittings"] = [{"name": "Shackle", "breaking_load_kn": 500}]
    check = Outcome(plan).check("lashing.strength")
    assert (check.status, check.limit) == ("fail", 250)
    assert check.message.en.endswith("This concerns S1.")


def test_a_part_of_unknown_strength_withholds_a_pass_but_not_a_failure(plan, item):
    item["lashings"][0]["fittings"] = [{"name": "Shackle"}]
    check = Outcome(plan).check("lashing.strength")
    assert (check.status, check.missing) == ("needs_input", ["cargo[0].lashings[0].fittings[0].breaking_load_kn"])
    item["lashings"][0]["breaking_load_kn"] = 30
    assert Outcome(plan).status("lashing.strength") == "fail"


def test_lashings_of_two_cargo_items_add_up_on_a_shared_deck_point(plan, item):
    other = deepcopy(item) | {"name": "Other", "mass_t": 200, "x_m": [40, 52], "cog_m": [46, 0, 6]}
    other["support"]["x_m"] = [x + 14 for x in other["support"]["x_m"]]
    for each in other["lashings"]:
        each["cargo_point_m"][0] += 14
        each["deck_point_m"][0] += 14.01  # Its aft deck points then lie 10 mm from the first item's forward ones.
    plan["cargo"].append(other)
    outcome = Outcome(plan)
    both = sum(outcome.value("lashing.required_swl", subject=name) for name in ("Load", "Other"))
    assert [outcome.check("lashing.deck_points", subject=name).value for name in ("Load", "Other")] == (
        pytest.approx([both, both])
    )


CONVOY = {"max_speed_kmh": 12, "rudder_areas_m2": [5], "length_m": 100, "draught_m": 2}


@pytest.mark.parametrize(
    ("vessel", "expected"),
    [
        ({"rudder_areas_m2": [5]}, 1.543 * 1.5 * 1.5 * 16**2 * 5 / 64**2),
        ({"rudder_areas_m2": [2, 1, 2]}, 1.543 * 1.5 * 1.5 * 16**2 * 4 / 64**2),
        ({"rudder_areas_m2": [], "convoy": CONVOY}, 1.543 * 1.5 * 1.5 * 12**2 * 5 / (100**2 * 2)),
        ({"self_propelled": False, "turning_acceleration_m_s2": 0.2}, 1.5 * 0.2),
    ],
)
def test_turning_in_a_j1_reach(plan, vessel, expected):
    plan["vessel"] |= vessel
    plan["route"]["rapids"] = "J1"
    assert Outcome(plan)["motion.turning_acceleration"] == pytest.approx(expected)


def test_a_barge_without_her_convoy_is_not_taken_to_turn_gently(plan):
    plan["vessel"]["rudder_areas_m2"] = []
    check = Outcome(plan).check("lashing.strength")
    assert (check.status, check.missing) == ("needs_input", ["vessel.convoy", "vessel.turning_acceleration_m_s2"])


def test_the_cautious_result_advises_where_the_rule_passes(plan, item):
    outcome = Outcome(plan)
    f = 0.00606 - 0.0014 * (outcome["motion.roll_period"] - 5.5) / 0.5
    assert outcome["cautious.roll_amplitude"] == (
        pytest.approx(outcome["motion.roll_amplitude"] * math.sqrt(0.03363 / (f + 0.025)))
    )
    assert outcome["cautious.turning_acceleration"] == pytest.approx(outcome["motion.turning_acceleration"] / 0.8)
    for each in item["lashings"]:
        each["breaking_load_kn"] = 3.01 * outcome["lashing.required_swl"]
    narrow = Outcome(plan)
    assert (narrow.status("lashing.strength"), narrow.status("lashing.cautious_strength")) == ("pass", "advisory")
