"""The pontoon floats at 1 m in zone B, with a 12 x 4 m side of cargo whose top is 7.5 m above the water."""

import pytest

from tests.girders import anchor, built_pontoon
from tests.plans import Outcome

CURRENT = 0.368 * (2 * 1 + 12) * 64
NUMBER = CURRENT + 8.12 * (4 * 7.5 + 0.1 * (3 * 64 + 48))  # 768: the row up to 800.


def fitted(plan=None, **changes):
    plan = plan or built_pontoon()
    plan["vessel"]["equipment"] |= changes
    return Outcome(plan)


def shortened(length, **changes):
    plan = built_pontoon(cargo_region_x_m=None, sections=[])
    plan["vessel"]["length_m"] = plan["vessel"]["lightship"][0]["x_m"][1] = length
    return fitted(plan, **changes)


def test_the_number_counts_the_cargo_and_selects_the_row():
    outcome = fitted()
    assert outcome["equipment.number"] == pytest.approx(NUMBER)
    limits = {id: outcome.check(f"equipment.bow_{id}").limit for id in ("count", "mass", "cable_length", "cable_size")}
    assert limits == {"count": 2, "mass": 800, "cable_length": 220, "cable_size": 17.5}


def test_a_deckhouse_adds_area_height_and_breadth():
    plan = built_pontoon()
    plan["vessel"]["windage"] = [{"name": "House", "x_m": [0, 10], "z_m": [4, 11]}]
    assert Outcome(plan).check("equipment.number").missing == ["vessel.equipment.superstructure_breadth_m"]
    number = fitted(plan, superstructure_breadth_m=9)["equipment.number"]
    assert number == pytest.approx(CURRENT + 8.12 * (9 * 10 + 0.1 * (192 + 48 + 70)))


def test_cargo_in_a_hold_counts_above_the_deck_and_so_does_the_coaming():
    plan = built_pontoon()
    plan["vessel"]["hull"]["holds"] = [{"name": "Hold", "x_m": [12, 52], "y_m": [-4, 4], "coaming_top_z_m": 4.5}]
    plan["cargo"][0] |= {"z_m": [1, 5], "cog_m": [32, 0, 3], "lashings": []}
    plan["cargo"][0]["support"]["deck_z_m"] = 1
    assert Outcome(plan)["equipment.number"] == pytest.approx(CURRENT + 8.12 * (8 * 4 + 0.1 * (192 + 20 + 12)))


def test_the_largest_number_under_way_governs():
    plan = built_pontoon()
    plan["conditions"].insert(0, {"name": "Light", "phase": "arrival", "cargo": []})
    assert Outcome(plan)["equipment.number"] == pytest.approx(NUMBER)


@pytest.mark.parametrize(
    ("anchors", "id", "status"),
    [
        ([anchor("P", 390), anchor("S", 390)], "mass", "fail"),
        ([anchor("P", 300, type="high_holding"), anchor("S", 320, type="multi_fluke")], "mass", "pass"),
        ([anchor("P", 350), anchor("S", 600)], "share", "fail"),
        ([anchor("P", 900)], "count", "fail"),
        ([], "mass", "fail"),
        ([anchor("P"), anchor("S", cable_length_m=50)], "cable_length", "fail"),
        ([anchor("P"), anchor("S", cable="CCSAM1", cable_diameter_mm=19)], "cable_size", "fail"),
        ([anchor("P"), anchor("S", cable="studless")], "cable_kind", "fail"),
        ([anchor("P"), anchor("S", cable="rope")], "cable_kind", "pass"),
        ([anchor("P"), anchor("S", cable="rope")], "cable_size", "needs_input"),
        ([anchor(side, cable="rope", cable_length_m=160) for side in "PS"], "cable_length", "fail"),
    ],
)
def test_bow_anchors_and_their_cables(anchors, id, status):
    assert fitted(bow_anchors=anchors).status(f"equipment.bow_{id}") == status


def test_2012_allows_rope_only_up_to_600():
    outcome = fitted(built_pontoon(edition="2012"), bow_anchors=[anchor(side, cable="rope") for side in "PS"])
    assert outcome.status("equipment.bow_cable_kind") == "fail"


def test_a_ship_of_60_m_may_carry_one_anchor_on_a_thicker_cable():
    outcome = shortened(60, bow_anchors=[anchor("Only", 800)])
    assert outcome.status("equipment.bow_count") == "pass"
    assert outcome.check("equipment.bow_cable_length").limit == pytest.approx(0.55 * 220)
    assert outcome.check("equipment.bow_cable_size").limit == 22


@pytest.mark.parametrize(
    ("in_reservoir", "each", "status"), [(True, 120, "fail"), (None, 120, "needs_input"), (None, 137.5, "pass")]
)
def test_the_three_gorges_reservoir_needs_longer_cables(in_reservoir, each, status):
    outcome = fitted(three_gorges=in_reservoir, bow_anchors=[anchor(side, cable_length_m=each) for side in "PS"])
    assert outcome.status("equipment.bow_cable_length") == status


def test_stern_anchors_are_due_by_their_use():
    small = [anchor("Stern", 125, cable="rope", cable_diameter_mm=12)]
    heading = fitted(stern_anchoring="heading", stern_anchors=small)
    assert (heading.status("equipment.stern_anchor_mass"), heading.status("equipment.stern_rope")) == ("pass", "fail")
    assert fitted(stern_anchoring="with_current", stern_anchors=small).check("equipment.stern_mass").limit == 800
    assert fitted(stern_anchoring=None).status("equipment.stern_anchoring") == "needs_input"


@pytest.mark.parametrize(
    ("groups", "count", "strength"),
    [
        ([(2, 48), (2, 131), (2, 82)], "pass", "pass"),
        ([(1, 131), (5, 130)], "pass", "fail"),
        ([(4, 131)], "advisory", "pass"),
        ([], "advisory", "fail"),
    ],
)
def test_mooring_lines_are_matched_from_the_strongest_down(groups, count, strength):
    outcome = fitted(mooring_lines=[{"name": str(load), "count": n, "breaking_load_kn": load} for n, load in groups])
    assert (outcome.status("equipment.mooring_count"), outcome.status("equipment.mooring_strength")) == (
        count,
        strength,
    )


def test_nothing_fitted_passes_beyond_the_table():
    plan = built_pontoon()
    plan["cargo"][0]["side_area_m2"] = 9000
    outcome = Outcome(plan)
    assert (outcome.status("equipment.number"), outcome.status("equipment.bow_mass")) == ("fail", "needs_input")


@pytest.mark.parametrize(
    ("short", "each", "share"), [(96.25, "pass", "pass"), (96, "pass", "advisory"), (19, "fail", "advisory")]
)
def test_a_long_cable_does_not_make_up_for_a_short_one(short, each, share):
    """Of the 220 m that are due, the shorter part is (220 - 27.5) / 2 = 96.25 m."""
    outcome = fitted(bow_anchors=[anchor("Port", cable_length_m=short), anchor("Starboard", cable_length_m=220)])
    assert [outcome.status(f"equipment.bow_cable_{id}") for id in ("length", "each", "share")] == ["pass", each, share]
