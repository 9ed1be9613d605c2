"""The scantlings of the framed pontoon: L = 64, B = 12, D = 4, d + r = 3.75, in zone B.

Its 300 t stand on 12 × 4 m and stow at 0.64 m³/t, so their head is 1.15 × 300 / 48 = 7.1875 m.
"""

import json
import math

import numpy as np
import pytest

from rules_core.assess import assess
from rules_core.assess.inland.scantlings import check_scantlings
from rules_core.assess.inland.ship import Ship
from rules_core.examples import example_file
from rules_core.plan import parse_plan
from rules_core.working.sheet import Sheet
from tests.plans import Outcome, pontoon
from tests.structures import framed_pontoon, halves, member, plate

HEAD = 7.1875


def example(name):
    return json.loads(example_file(name))


def checks_of(plan):
    check_scantlings(Ship(parse_plan(plan)), sheet := Sheet())
    return {(check.id.removeprefix("scantlings."), check.subject): check for check in sheet.checks}


def changed(edition="2016", **lists):
    plan = framed_pontoon()
    plan["vessel"]["girder"]["edition"] = edition
    for name, rows in lists.items():
        plan["vessel"]["structure"].setdefault(name, []).extend(rows)
    return plan


def truss(ys, **more):
    return {"name": "Truss", "y_m": ys, "section": "2L90x90x8", "diagonals": "crossed", "every": 4, **more}


@pytest.fixture(scope="module")
def plain():
    return checks_of(framed_pontoon())


@pytest.fixture(scope="module")
def trussed():
    return checks_of(changed(trusses=[truss([0, 2])]))


@pytest.fixture(scope="module")
def hatched():
    """With rows of their own at the ends, so that the hold governs the others."""
    plan = example("large-hatch")
    rows = plan["vessel"]["structure"]["longitudinals"]
    ends = {"aft": {"to_frame": 25}, "forward": {"from_frame": 125}}
    rows += [row | run | {"name": f"{row['name']} {end}"} for row in (rows[0], rows[2]) for end, run in ends.items()]
    return checks_of(plan)


@pytest.mark.parametrize(
    ("id", "name", "required"),
    [
        ("bottom.plating.thickness", "Bottom", 5.5),  # The bilge: 0.85 (0.055 × 64 + 1.9 + 0.3) + 0.5 = 5.36.
        ("side.plating.thickness", "Side", 7),  # The sheer strake: 0.85 × 6.3 × 0.5 √7.1875 = 7.18.
        ("deck.plating.thickness", "Deck", 8.5),  # 6.3 × 0.5 √7.1875 = 8.44.
        ("bottom.longitudinal.modulus", "Bottom", 6.56 * 0.5 * 3.75 * 4),
        ("side.longitudinal.modulus", "Side", 4.63 * 0.5 * 3.75 * 4),
        ("deck.longitudinal.modulus", "Deck", 7.2 * 0.5 * HEAD * 4),
        ("side.web_frame.modulus", "Side", 1.1 * 4 * 2 * 3.75 * 16),
        ("bottom.web_frame.modulus", "Bottom", (7.1 - 8.64 + 8.064) * 2 * 3.75 * 144),  # No pillar is rigid.
        ("cross_bulkhead.plating.thickness", "Bulkheads", 5.5),  # 4.2 × 0.5 √4.5 + 1 = 5.45.
        ("cross_bulkhead.stiffener.modulus", "Bulkheads", 0.97 * 6.6 * 0.5 * 2.5 * 16),
        ("truss.layout.bulkhead_spacing", None, 12),
    ],
)
def test_a_member_is_held_to_its_clause(plain, id, name, required):
    assert plain[id, name].limit == pytest.approx(required)


def test_a_fitted_modulus_is_that_of_the_profile_on_its_plating(plain):
    # 500 × 10 and 100 × 10: the axis is 55 / 6 mm above the plate's middle, and 105 mm is the bar's top.
    inertia = 500 * 10**3 / 12 + 10 * 100**3 / 12 + 5000 * 1000 / 6000 * 55**2
    check = plain["deck.longitudinal.modulus", "Deck"]
    assert (check.value, check.status) == (pytest.approx(inertia / (105 - 55 / 6) / 1000), "fail")


def test_a_pillar_carries_halfway_to_its_neighbours(plain):
    assert plain["truss.pillar.load", "Pillars"].value == pytest.approx(9.81 * (HEAD + 3) / 2 * 2 * 3)


def test_what_is_absent_fails(plain):
    for key, value in (("truss.layout.truss_spacing", None), 12), (("truss.layout.bulkhead_spacing", None), 16):
        assert (plain[key].value, plain[key].status) == (value, "fail")
    assert plain["cross_bulkhead.vertical_web.unaligned", "Bulkheads"].value == 3


def test_pillars_that_are_uneven_leave_the_transverse_unchecked(plain):
    """The gaps are 4, 2, 2 and 4 m, a third off the even 3 m."""
    assert plain["deck.web_frame.modulus", "Deck"].status == "needs_input"


def test_crossed_trusses_are_rigid_supports(trussed):
    assert trussed["truss.layout.truss_spacing", None].value == 4
    assert trussed["bottom.web_frame.modulus", "Bottom"].limit == pytest.approx((7.1 - 2.88 + 0.896) * 2 * 3.75 * 16)
    assert trussed["deck.web_frame.modulus", "Deck"].limit == pytest.approx(5.7 * 2 * HEAD * 4)
    assert trussed["truss.diagonal.load", "Truss"].value == pytest.approx(9.81 * (HEAD + 3) / 2 * 3)


@pytest.mark.parametrize("more", [{"diagonals": "single"}, {"from_frame": 52}])
def test_a_truss_that_is_single_or_broken_is_no_support(more):
    found = checks_of(changed(trusses=[truss([0, 2]) | more]))
    assert found["bottom.web_frame.modulus", "Bottom"].limit == pytest.approx(6.524 * 2 * 3.75 * 144)


def test_the_2012_amendment_has_its_own_transverse():
    found = checks_of(changed("2012", trusses=[truss([0, 2])]))
    assert found["deck.web_frame.modulus", "Deck"].limit == pytest.approx(8 * 2 * HEAD * 4)


def test_reinforcement_under_the_cargo_takes_its_head_alone():
    lane = member("Lane", "Deck", "T200x8/120x12", at_m=halves(0.5, 2), from_frame=52, to_frame=76, yield_mpa=315)
    found = checks_of(changed(longitudinals=[lane]))
    assert found["deck.longitudinal.modulus", "Lane"].limit == pytest.approx(0.78 * 7.2 * 0.5 * HEAD * 4)
    assert found["deck.longitudinal.modulus", "Deck"].limit == pytest.approx(7.2 * 1.2 * 0.5 * 0.5 * 4)


def test_transverse_framing_has_its_own_clauses():
    plan = changed(frames=[member(on, on, "L100x63x8", every=1) for on in ("Bottom", "Side", "Deck")])
    plan["vessel"]["structure"] |= {"longitudinals": [], "pillars": []}
    found = checks_of(plan)
    assert found["bottom.frame.modulus", "Bottom"].limit == pytest.approx(0.97 * (4.2 * 0.5 * 3.75 * 4 + 5))
    assert found["side.frame.modulus", "Side"].limit == pytest.approx(0.97 * 3.2 * 0.5 * 3.75 * 16)
    assert found["deck.frame.modulus", "Deck"].limit == pytest.approx(0.97 * 5 * 0.5 * HEAD * 4)
    assert found["deck.girder.modulus", "Deck"].limit == pytest.approx(6.72 * 2 * HEAD * 16**2)


def test_a_row_that_no_clause_covers_is_not_passed_in_silence():
    found = checks_of(changed(plates=[plate("Tween deck", "platform", (0, 2), (6, 2))]))
    assert found["platform.plating.thickness", "Tween deck"].status == "needs_input"


def test_what_is_not_calculated_needs_the_ships_own_approval(plain):
    extent, approval = plain["extent", None], plain["structure.own_approval", None]
    assert (extent.status, approval.status, approval.missing) == ("advisory", "needs_input", ["vessel.hull_approval"])
    assert all(words in extent.message.en for words in ("from x = 8 to 56 m", "welding", "machinery space"))
    plan = framed_pontoon()
    plan["vessel"]["hull_approval"] = "Certificate 17"
    found = checks_of(plan)
    assert found["structure.own_approval", None].status == "pass"
    assert "Certificate 17" in found["extent", None].message.en


def test_a_cargo_without_a_mass_leaves_its_deck_unchecked():
    plan = framed_pontoon()
    del plan["cargo"][0]["mass_t"]
    check = checks_of(plan)["deck.plating.thickness", "Deck"]
    assert (check.status, check.missing) == ("needs_input", ["cargo[0].mass_t"])


def test_without_a_structure_nothing_is_checked():
    ((key, check),) = checks_of(pontoon()).items()
    assert (key[0], check.status) == ("structure.ship_rules", "needs_input")


@pytest.mark.parametrize(
    ("id", "name", "required"),
    [
        ("inner_bottom.plating.thickness", "Inner bottom", 7.5),  # 5.5 × 0.5 √5.3 + 1 = 7.33.
        ("inner_bottom.longitudinal.modulus", "Inner bottom", 0.97 * 5.8 * 0.5 * 5.3 * 1.8**2),
        ("bottom.longitudinal.modulus", "Bottom", 0.97 * 0.85 * 5.8 * 0.5 * 5.3 * 1.8**2),
        ("side.longitudinal.modulus", "Side", 0.97 * 5 * 0.5 * (3.42 + 0.75) * 1.8**2),
        ("deck.plating.thickness", "Deck", 10),  # 1.1 √88 = 10.32.
        ("inner_side.plating.thickness", "Inner side", 9),  # 0.85 × 10.32 = 8.77.
        ("deck.longitudinal.modulus", "Deck", 0.97 * 0.4564 * 1.2 * 0.5 * 88),
        ("wing.web_frame.modulus", "Wing diaphragms", 7.6 * 1.8 * (1.2 + 0.75) * 5.2**2),
        ("coaming.plating.thickness", "Coaming", 9.5),  # √0.78 × 0.95 × 11.3 = 9.48.
        ("double_bottom.floor.thickness", "Watertight floors", 7.5),  # 1.15 × 5.5 + 1 = 7.33.
        ("wing.layout.tight_spacing", None, 26.4),
    ],
)
def test_a_large_hatch_ship_is_held_to_chapter_8(hatched, id, name, required):
    assert hatched[id, name].limit == pytest.approx(required)


@pytest.mark.parametrize("name", ["transformer", "large-hatch"])
def test_the_examples_meet_every_scantling(name):
    assert {key for key, check in checks_of(example(name)).items() if check.status != "pass"} == {("extent", None)}


def twisted(offset=0, covers=True, **girder):
    plan = example("large-hatch")
    plan["conditions"] = plan["conditions"][:1]
    plan["cargo"][0]["cog_m"][1] = offset
    plan["vessel"]["girder"]["hatches"][0]["has_covers"] = covers
    plan["vessel"]["girder"] |= girder
    return assess(parse_plan(plan), quick=True)


@pytest.fixture(scope="module")
def upright():
    return twisted()


def test_the_wave_torque_follows_from_the_shear_centre(upright):
    (centre,), (torque,) = (Outcome.rows(upright.quantities, f"girder.{id}") for id in ("shear_centre", "wave_torque"))
    coefficient = (5.372 * 88 / 5.2 - 38.836 * 15 / 5.2 + 42.592 - 185.68 + 287.7) / 1e4
    assert torque.value == pytest.approx(0.6 * coefficient * 88 * 15**3 * 0.85 * (1.75 + 1.5 * centre.value / 5.2))


def test_the_sections_beyond_both_ends_of_the_hatch_are_checked(upright):
    """8.2.4.2. The hatch, and the cargo region with it, runs from 16 to 76 m."""
    names = {row.subject for row in Outcome.rows(upright.quantities, "girder.keel_warping_stress")}
    ends = [float(x) for name in names for x in name[2:-2].split("–")]
    assert min(ends) < 16 and max(ends) > 76


def test_the_torsion_constant_is_bredts_for_three_cells(upright):
    """Two wings of 7.8 m² and a double bottom of 10.8 m² share walls with s/t = 100."""
    wing = 1500 / 10 + 4400 / 9 + 2300 / 18 + 5200 / 9
    bottom = 12_000 / 10 + 12_000 / 12 + 200
    in_wing, in_bottom = np.linalg.solve([[wing, -100], [-200, bottom]], [7.8, 10.8])
    (constant,) = Outcome.rows(upright.quantities, "girder.torsion_constant")
    assert constant.value == pytest.approx(4 * (2 * 7.8 * in_wing + 10.8 * in_bottom), rel=1e-3)


def test_cargo_off_the_centreline_twists_her_more(upright):
    offset = twisted(offset=0.2)
    assert Outcome.rows(offset.quantities, "girder.cargo_torque")[0].value == pytest.approx(9.81 * 620 * 0.2)
    for id in "girder.torsion", "girder.hatch_twist", "girder.hatch_stretch":
        assert Outcome.rows(offset.checks, id)[0].value > Outcome.rows(upright.checks, id)[0].value


def test_a_greater_stress_that_is_given_governs_and_an_open_hatch_has_no_limit():
    result = twisted(covers=False, warping_stress_mpa=60)
    assert Outcome.rows(result.checks, "girder.torsion")[0].status == "fail"
    assert Outcome.rows(result.checks, "girder.hatch_twist")[0].status == "not_applicable"


def test_the_2012_amendment_limits_the_deflection(upright):
    assert not Outcome.rows(upright.checks, "girder.deflection")
    found = Outcome.rows(twisted(edition="2012").checks, "girder.deflection")
    assert [(check.case, check.limit) for check in found] == [("harbour", 0.22), ("under_way", 0.22)]
    assert 0 < found[0].value < found[1].value


def test_a_girder_is_the_size_of_the_webs_that_it_crosses(trussed):
    assert trussed["bottom.girder.size", "Bottom"].status == "pass"
    light = checks_of(changed(girders=[member("Light", "Bottom", "T400x10/200x15", at_m=[4])]))
    assert light["bottom.girder.size", "Light"].status == "fail"
    assert light["bottom.girder.face_area", "Bottom"].limit == 1.5 * 30


def test_a_closed_hull_twists_as_bredt_found():
    """J = 4 (12 × 4)² 0.01 / 32, and the wave torque averages half its peak over the 64 m."""
    plan = framed_pontoon()
    plan["vessel"]["type"] = "large_hatch"
    result = assess(parse_plan(plan), quick=True)
    (torque,), (curve,) = (
        Outcome.rows(result.quantities, "girder.wave_torque"),
        Outcome.rows(result.curves, "girder.torsion"),
    )
    assert Outcome.rows(result.quantities, "girder.shear_centre")[0].value == pytest.approx(2)
    assert curve.ys[1].values[-1] == pytest.approx(math.degrees(torque.value * 32 / (2.06e8 / 2.6 * 2.88)), rel=1e-4)
