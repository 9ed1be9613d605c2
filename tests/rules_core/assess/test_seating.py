"""Seating, the stiffness of the support, and wheels: the checks of the structure that need no model."""

import pytest

from rules_core.plan import parse_plan
from rules_core.plan.structure_lines import strong_members
from tests.plans import Outcome, pontoon
from tests.structures import framed_pontoon, member


def at_the_quay(**support):
    plan = framed_pontoon()
    plan["cargo"][0]["support"] |= support
    plan["conditions"][0]["phase"] = "loading"
    return plan


def test_the_strong_members_under_the_deck():
    lines = strong_members(parse_plan(framed_pontoon()).vessel)
    assert sorted((line.at, line.extent) for line in lines if line.axis == "y") == [
        (y, (0, 64)) for y in range(-6, 7, 2)
    ]
    assert sorted((line.at, line.extent) for line in lines if line.axis == "x") == [
        (x, (-6, 6)) for x in range(0, 65, 2)
    ]
    assert strong_members(parse_plan(pontoon()).vessel) == []


def test_piers_on_a_transverse_or_a_girder_are_seated():
    assert Outcome(at_the_quay(y_m=[-1, 0, 1])).status("structure.pier_seating") == "pass"
    assert Outcome(at_the_quay(x_m=[27, 32, 37], y_m=[-1.95, 0, 2])).status("structure.pier_seating") == "pass"


def test_a_pier_on_a_mere_longitudinal_fails_and_is_told_the_nearest_member():
    check = Outcome(at_the_quay(x_m=[26, 32.3, 38], y_m=[-2, 0, 1.5])).check("structure.pier_seating")
    assert (check.status, check.value) == ("fail", pytest.approx(0.3))
    assert 'x = 32.3 m, y = 1.5 m is 0.30 m from the nearest, "Deck", at x = 32.00 m, y = 1.50 m' in check.message.en


def test_a_member_counts_only_where_it_runs():
    plan = at_the_quay(x_m=[27, 32, 37])
    plan["vessel"]["structure"]["girders"][1]["to_frame"] = 68
    assert Outcome(plan).check("structure.pier_seating").value == 1


@pytest.mark.parametrize(
    ("point", "status"), [([25, 6, 4], "pass"), ([24, 5, 4], "pass"), ([25, 5, 4], "fail"), (None, "needs_input")]
)
def test_deck_points(point, status):
    plan = at_the_quay()
    plan["cargo"][0]["lashings"][0]["deck_point_m"] = point
    check = Outcome(plan).check("structure.deck_point_seating")
    assert check.status == status
    assert status != "fail" or '"P1"' in check.message.en


@pytest.mark.parametrize(
    ("more", "status"), [({}, "pass"), ({"x_m": [26.5, 37], "y_m": [-1, 1]}, "fail"), ({"area_m2": 30}, "needs_input")]
)
def test_a_strip_base_is_judged_by_its_corners(more, status):
    plan = at_the_quay(**{"type": "strip_base", "x_m": [26, 38], "y_m": [-2, 2], "mass_t": 5} | more)
    assert Outcome(plan).status("structure.pier_seating") == status


def test_without_a_structure_the_seating_asks_for_one():
    assert Outcome(pontoon()).check("structure.pier_seating").missing == ["vessel.structure"]


def test_the_supports_stiffness_is_left_to_the_reviewer_once_its_drawing_is_attached():
    plan = pontoon()
    assert Outcome(plan).status("structure.support_stiffness") == "needs_input"
    plan["attachments"] = [{"name": "Piers", "contents": ["pier_structure"], "file": "piers.pdf"}]
    assert Outcome(plan).status("structure.support_stiffness") == "advisory"


def test_a_vehicles_wheels_against_11_4():
    plan = at_the_quay(type="wheels", x_m=list(range(27, 38, 2)), y_m=[-1.5, -0.5, 0.5, 1.5])
    outcome = Outcome(plan)
    plating, modulus = outcome.check("direct.wheels.plating"), outcome.check("direct.wheels.modulus")
    # 300 t on six axles of four prints.
    assert (plating.status, plating.value, plating.limit) == ("fail", 10, pytest.approx(500 * 13.5 / 475.5))
    # A 100 x 10 bar on 500 x 10: I = 3.396e6 mm⁴, and its tip is 105 - 9.17 mm from the axis.
    assert (modulus.status, modulus.limit) == ("fail", pytest.approx(4.07 * 50 * 2))
    assert modulus.value == pytest.approx(3.396e3 / 95.83, rel=1e-3)
    assert outcome.status("structure.pier_seating") == "not_applicable"

    structure = plan["vessel"]["structure"]
    structure["plates"].append(structure["plates"][2] | {"name": "Lane", "to_m": [2, 4], "thickness_mm": 15})
    structure["longitudinals"].append(member("Lane", "Deck", "T250x10/120x12", at_m=[0.5, 1, 1.5]))
    outcome = Outcome(plan)
    assert [outcome.status(f"direct.wheels.{id}") for id in ("plating", "modulus", "inertia")] == ["pass"] * 3


def test_under_way_a_wheel_takes_its_dynamic_factor():
    plan = at_the_quay(type="wheels", x_m=[28, 36], y_m=[-1.5, 1.5])
    plan["conditions"][0]["phase"] = "departure"
    # Heave alone adds 4 x (L/250) / (0.16 L) = 10%, less a little for the roll's cosine.
    assert 1.08 * 75 < Outcome(plan).value("direct.wheels.print_load") < 1.3 * 75


def test_a_transporter_must_give_its_axles_and_tracks():
    plan = at_the_quay()
    roll = {"cargo": "Load", "method": "roll", "over": "bow", "bearing_length_m": 12, "carrier_mass_t": 20, "lift_m": 0}
    plan["conditions"][0]["transfer"] = roll
    missing = Outcome(plan).check("support.wheel_loads").missing
    assert missing == ["conditions[0].transfer.tracks_m", "conditions[0].transfer.axles"]
