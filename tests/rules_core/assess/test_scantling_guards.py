"""Arrangements that the rule forbids although every member is stout enough. The ships are those of test_scantlings."""

import pytest

from tests.plans import Outcome
from tests.rules_core.assess.test_scantlings import changed, checks_of, example, truss
from tests.structures import member, plate


def found(plan, id, name=None):
    return outcome(checks_of(plan), id, name)


def outcome(checks, id, name=None):
    check = checks[id, name]
    return pytest.approx(check.value), pytest.approx(check.limit), check.status


def hatched(edition="2016"):
    plan = example("large-hatch")
    plan["vessel"]["girder"]["edition"] = edition
    return plan, plan["vessel"]["structure"]


def test_a_step_in_thickness_counts_at_a_butt_and_at_the_bilge():
    checks = checks_of(changed(plates=[plate("Thick", "bottom", (0, 0), (6, 0), 22, from_frame=48, to_frame=80)]))
    assert outcome(checks, "bottom.plating.step", "Bottom") == (10, 11, "fail")
    assert outcome(checks, "side.plating.step", "Side") == (10, 11, "fail")


def test_the_keel_and_the_bilge_do_not_taper():
    """Amidships the bottom needs 0.85 (0.055 × 64 + 1.9 + 0.3) = 4.86 mm, and 0.8 of that from 0.1 to 0.3 L."""
    strakes = {"Keel": (0, 1), "Between": (1, 5), "Bilge": (5, 6)}
    plates = [plate(name, "bottom", (a, 0), (b, 0), 5, from_frame=16, to_frame=36) for name, (a, b) in strakes.items()]
    checks = checks_of(changed(plates=plates))
    assert [checks["bottom.plating.thickness", name].limit for name in strakes] == [5, 4, 5.5]


def test_webs_must_form_rings_and_deck_girders_lie_over_keelsons():
    plan = changed()
    structure = plan["vessel"]["structure"]
    structure["pillars"], structure["web_frames"][1]["from_frame"], structure["girders"][1]["at_m"] = (
        [],
        2,
        [0, 1.5, 3.5],
    )
    checks = checks_of(plan)
    assert checks["side.layout.web_spacing", None].status == checks["deck.layout.girder_spacing", None].status == "pass"
    assert outcome(checks, "side.layout.ring_spacing") == (16, 2.5, "fail")  # Only the bulkheads are rings.
    assert outcome(checks, "deck.layout.aligned_spacing") == (6, 2.5, "fail")


def test_further_webs_and_girders_do_no_harm():
    more = {"web_frames": [member("More", "Deck", "T500x10/200x15", every=2)]}
    checks = checks_of(changed(girders=[member("More", "Deck", "T500x10/200x15", at_m=[1])], **more))
    assert checks["side.layout.ring_spacing", None].value == checks["deck.layout.aligned_spacing", None].value == 2


def test_trusses_are_due_up_to_the_fore_peak_however_short_the_cargo_region():
    plan = changed(trusses=[truss([0, 2], from_frame=16, to_frame=96)])
    plan["vessel"]["structure"]["bulkheads"][0]["frames"] = [16, 48, 80, 96, 112]
    plan["vessel"]["girder"] |= {"cargo_region_x_m": [20, 44], "machinery_space_x_m": [0, 8]}
    assert found(plan, "truss.layout.truss_spacing") == (12, 4, "fail")
    plan["vessel"]["structure"]["trusses"][0]["to_frame"] = 112
    assert found(plan, "truss.layout.truss_spacing") == (4, 4, "pass")


def test_floors_in_a_machinery_space_are_tees_or_closely_stiffened_plates():
    plan = changed(web_frames=[member("Flanged", "Bottom", "L500x110x10", every=2, to_frame=14)])
    plan["vessel"]["girder"]["machinery_space_x_m"] = [0, 8]
    assert checks_of(plan)["bottom.web_frame.flanged", "Flanged"].status == "fail"
    plan, structure = hatched()
    plan["vessel"]["girder"]["machinery_space_x_m"] = [6.4, 20]
    structure["diaphragms"][0]["stiffener_spacing_m"] = 1
    checks = checks_of(plan)
    assert outcome(checks, "double_bottom.floor.spacing", "Plate floors") == (1, 0.9, "fail")
    assert outcome(checks, "cross_bulkhead.layout.open_ends") == (1, 0, "fail")  # No bulkhead parts it from the hold.


def test_a_hold_is_as_long_as_its_bulkheads_make_it():
    plan, structure = hatched()
    structure["bulkheads"][0]["frames"] = [9, 25]
    checks = checks_of(plan)
    assert outcome(checks, "cross_bulkhead.layout.open_ends") == (1, 0, "fail")
    structure["bulkheads"][0]["frames"] = [9, 135]
    assert found(plan, "cross_bulkhead.layout.hold_length") == (75.6, -42 + 181.28 - 65.0496, "fail")


def test_chapter_2_sets_the_bottom_longitudinals_beyond_a_hold():
    limit = checks_of(hatched()[0])["bottom.longitudinal.modulus", "Bottom"].limit
    assert limit == pytest.approx(0.97 * (0.015 * 88 + 5.6) * 0.5 * 4.55 * 1.8**2)


@pytest.mark.parametrize(("edition", "depth", "thickness"), [("2016", 450, 6), ("2012", 900, 6.5)])
def test_a_wings_floor_follows_the_holds(edition, depth, thickness):
    """The bottom needs 0.85 (4.4 + 1.95 + 1) = 6.25 mm, and the hold's floors 1.15 × 5.5 = 6.33 mm."""
    plan, structure = hatched(edition)
    structure["diaphragms"][1]["z_m"] = [0.9, 5.2]
    structure["web_frames"].append(member("Wing", "Bottom", "T500x5/100x4", every=3, across_m=[6, 7.5], from_frame=27))
    structure["web_frames"][-1]["to_frame"] = 123
    checks = checks_of(plan)
    assert checks["bottom.web_frame.depth", "Wing"].limit == depth
    assert outcome(checks, "bottom.web_frame.thickness", "Wing") == (5, thickness, "fail")
    assert (("bottom.web_frame.face_thickness", "Wing") in checks) == (edition == "2016")


def double_hull(depth=4, inner_bottom=1.0, inner_side=4.0, edition="2016", **lists):
    """The pontoon with a hatch between frames 16 and 112."""
    plan, hold = changed(edition, **lists), {"from_frame": 16, "to_frame": 112}
    vessel, structure = plan["vessel"], plan["vessel"]["structure"]
    vessel["type"], vessel["depth_m"], plan["cargo"], structure["pillars"] = "large_hatch", depth, [], []
    structure["plates"][1:3] = [
        plate("Side", "side", (6, 0), (6, depth)),
        plate("Deck", "deck", (inner_side, depth), (6, depth)),
        plate("Deck aft", "deck", (0, depth), (inner_side, depth), to_frame=16),
        plate("Deck forward", "deck", (0, depth), (inner_side, depth), from_frame=112),
        plate("Inner side", "inner_side", (inner_side, 0), (inner_side, depth), **hold),
        plate("Inner bottom", "inner_bottom", (0, inner_bottom), (inner_side, inner_bottom), **hold),
    ]
    structure["girders"][1]["at_m"] = [0, 2]
    return plan


def test_a_deck_of_exactly_2_m_beside_the_hatch_needs_a_girder():
    assert found(double_hull(), "deck.layout.girders") == (0, 1, "fail")
    assert ("deck.layout.girders", None) not in checks_of(double_hull(inner_side=4.1))


def test_a_double_bottom_may_be_too_high_and_a_platform_too_near_the_deck():
    platform = plate("Platform", "platform", (4, 4.5), (6, 4.5), from_frame=16, to_frame=112)
    checks = checks_of(double_hull(depth=6, inner_bottom=1.6, edition="2012", plates=[platform]))
    assert outcome(checks, "double_bottom.layout.greatest_height") == (1600, 1500, "fail")
    assert outcome(checks, "platform.layout.headroom") == (1.5, 1.8, "fail")


@pytest.mark.parametrize(("rapids", "is_due"), [("J2", True), (None, False)])
def test_what_rapids_ask_of_the_hull_is_said_not_to_be_checked(rapids, is_due):
    plan = changed()
    plan["route"]["rapids"] = rapids
    assert ("1.6.5" in checks_of(plan)["structure.own_approval", None].message.en) == is_due


def test_the_section_at_the_fore_end_of_the_machinery_space_is_checked():
    plan = example("transformer")
    plan["vessel"]["girder"] |= {"cargo_region_x_m": [20, 44], "machinery_space_x_m": [0, 5]}
    plan["conditions"] = plan["conditions"][:1]
    quantities = Outcome(plan, checks_only=True).result.quantities
    extents = [row.subject[2:-2].split("–") for row in Outcome.rows(quantities, "girder.keel_stress")]
    assert any(float(aft) <= 5 <= float(fore) for aft, fore in extents)
