"""The pontoon is a 64 x 12 x 4 m box with a design draught of 3 m, in zone B. Her 300 t cargo stands on seven rows."""

import json
from math import pi, sqrt

import pytest

from rules_core.examples import example_file
from tests.girders import box_section, built_pontoon, plate
from tests.helpers import INLAND_EXAMPLES
from tests.partial_plans import holder_of, locations, path_of
from tests.plans import CASE_NAMES, Outcome, case

G = 9.81
# About midship: half the buoyancy that carries the cargo acts at 16 m, and three rows at 2, 4 and 6 m.
SAGGING = G * (150 * 16 - 300 / 7 * 12)
LEAST_MOMENT = 0.142 * 1 * (64 * 12 * 3) * 64
WAVE_MOMENT = 0.6 * (36.9 * 16 - 1.02 * 12 * 16 - 6.33 * 64 + 2420) * 1e-4 * 64**2 * 12 * 1.55
# The bare box, in cm²·m² and cm²·m: deck and bottom are 1200 cm² each, the sides 800 cm² together.
INERTIA = 2400 * 2**2 + 800 * 4**2 / 12
FIRST_MOMENT = 1200 * 2 + 400 * 1
PROPERTIES = {"inertia_m4": 1, "neutral_axis_m": 1.5, "first_moment_m3": 0.3, "side_thickness_mm": 10, "bulkheads": 0}


def with_section(section, **girder):
    return Outcome(built_pontoon(sections=[section], **girder))


def given_section(**changes):
    return {"name": "Given", "x_m": [0, 64], "properties": PROPERTIES | changes}


def plates_of(plan):
    return plan["vessel"]["girder"]["sections"][0]["plates"]


def girder_checks(outcome):
    return [check for check in outcome.result.checks if check.id.startswith("girder.")]


def curve(outcome, id):
    (found,) = outcome.rows(outcome.result.curves, id)
    return {series.symbol: series.values for series in (found.x, *found.ys)}


@pytest.fixture(scope="module")
def sound():
    return Outcome(built_pontoon())


@pytest.fixture(scope="module")
def bare():
    return with_section(box_section(stiffened=False))


@pytest.mark.parametrize("name", CASE_NAMES)
def test_still_water_loads_match_the_independent_calculation(name):
    outcome = Outcome(case(name))
    rows = [row for row in case(name, "expected")["quantities"] if row["id"].startswith("girder.")]
    assert len(rows) >= 9
    for row in rows:
        found = outcome.value(row["id"], condition=row["condition"])
        assert found == pytest.approx(row["value"], abs=row["tolerance"]), row


def test_still_water_loads_by_hand(sound):
    assert sound["girder.sagging_moment"] == pytest.approx(SAGGING, rel=1e-4)
    assert sound["girder.hogging_moment"] == pytest.approx(0, abs=1e-3)
    assert sound["girder.still_water_shear"] == pytest.approx(G * 300 * 26 / 64, rel=1e-4)


def test_the_curves_close_with_the_cargo_off_centre_and_a_tank_filled():
    plan = built_pontoon()
    plan["cargo"][0]["cog_m"][0] = 35
    plan["conditions"][0]["tank_fill"] = {"Centre": 0.5}
    outcome = Outcome(plan)
    for id, symbols in ("girder.shear_curve", "F_s F_h F_t"), ("girder.moment_curve", "M_s M_h M_t"):
        assert [curve(outcome, id)[symbol][-1] for symbol in symbols.split()] == [0, 0, 0]
    assert sum(curve(outcome, "girder.load_curve")["w"]) * 0.64 == pytest.approx(G * (468 + 300 + 60), rel=1e-4)


def test_a_strip_base_spreads_the_cargo_and_its_own_mass():
    plan = built_pontoon()
    plan["cargo"][0]["support"] = {"type": "strip_base", "deck_z_m": 4, "x_m": [26, 38], "y_m": [-2, 2], "mass_t": 20}
    assert Outcome(plan)["girder.sagging_moment"] == pytest.approx(G * 320 * (64 - 12) / 8, rel=1e-6)


def test_given_support_loads_act_where_they_are_given():
    plan = built_pontoon()
    corners = [(x, y) for x in (26, 38) for y in (-2, 2)]
    points = [{"name": f"{x} {y}", "x_m": x, "y_m": y, "load_kn": G * 75} for x, y in corners]
    plan["cargo"][0]["support"] = {"type": "custom", "deck_z_m": 4, "points": points}
    # Greatest under each pair of supports: 26 m of buoyancy, at 13 m.
    assert Outcome(plan)["girder.sagging_moment"] == pytest.approx(G * 300 / 64 * 26 * 13, rel=1e-4)


def test_a_box_on_a_cosine_wave_takes_the_closed_form_moment(sound):
    moments = curve(sound, "girder.moment_curve")
    middle = moments["x"].index(32)
    added = G * 12 * sound["girder.wave_height"] * 64**2 / (4 * pi**2)
    assert moments["M_h"][middle] - moments["M_s"][middle] == pytest.approx(added, rel=1e-3)
    assert moments["M_t"][middle] - moments["M_s"][middle] == pytest.approx(-added, rel=1e-3)


def test_the_bare_box_by_hand(bare):
    assert bare["section.inertia"] == pytest.approx(INERTIA, rel=1e-5)
    assert bare["section.first_moment"] == pytest.approx(FIRST_MOMENT)
    harbour, under_way = (bare.check("girder.bending", case=case) for case in ("harbour", "under_way"))
    assert (harbour.value, harbour.limit) == pytest.approx((10 * LEAST_MOMENT * 2 / INERTIA, 137), rel=1e-5)
    assert under_way.value == pytest.approx(10 * (LEAST_MOMENT + WAVE_MOMENT) * 2 / INERTIA, rel=1e-5)
    assert under_way.limit == 157
    shear = bare.check("girder.shear", case="harbour")
    assert (shear.value, shear.limit) == pytest.approx((G * 300 * 26 / 64 * FIRST_MOMENT / INERTIA / 20, 80), rel=1e-4)


def test_the_least_modulus_of_a_deck_ship_and_that_of_chapter_2(bare):
    rest = 0.85 * (2.369 - 2.787 * 0.85 + 1.345 * 0.85**2) * 64**2 * 12
    assert bare.check("girder.modulus").limit == pytest.approx((6619 - 40.7 * 64 + 0.22 * 64**2) * 1e-5 * rest)
    assert bare.check("girder.general_modulus").limit == pytest.approx((8195 - 50.4 * 64 + 0.27 * 64**2) * 1e-5 * rest)
    between = with_section(given_section(inertia_m4=0.55))  # 2200 cm²·m at the deck.
    assert (between.status("girder.modulus"), between.status("girder.general_modulus")) == ("pass", "advisory")
    assert with_section(given_section(inertia_m4=0.55), modulus_factor=0.06).status("girder.modulus") == "fail"


def test_a_deck_without_longitudinals_is_one_panel_from_side_to_side_and_buckles(bare):
    # The bottom is the thinner after its deduction: 8.5 mm, on frames 2 m apart, 12 m wide.
    check = bare.check("girder.panel_buckling", case="harbour")
    assert check.limit == pytest.approx(18.62 * (850 / 2) ** 2 * 1e-6 * (1 + (2 / 12) ** 2) ** 2)
    assert check.status == "fail"
    assert bare.check("girder.frame_inertia").missing[0] == "vessel.girder.sections[0].plates[0].frame_profile"


def test_the_frames_of_a_transversely_framed_plate_by_hand():
    plan = built_pontoon()
    side = plates_of(plan)[1]
    side.update(longitudinals=[], frame_spacing_m=0.5, frame_profile="FB100x10", frames_between_webs=3)
    check = Outcome(plan).check("girder.frame_inertia")
    assert check.limit == pytest.approx(8**3 * 4 * 10**3 * 0.348 / (120 * 0.91 * 1.25**4))
    assert check.value == pytest.approx(1000 / 12 + 50 / 12 + 10 * 50 / 60 * 5.5**2)
    assert check.status == "fail"


def test_buckling_limits_of_the_stiffened_box_by_hand(sound):
    def critical(elastic, yield_stress=235):
        return yield_stress * (1 - yield_stress / (4 * elastic))

    stockiness = (850 / 0.5) ** 2 * 1e-6
    inertia = 1000 / 12 + 25 / 12 + 10 * 25 / 35 * 5.5**2  # A 10 cm² bar, 5.5 cm from 25 cm² of plating.
    expected = {
        "panel": critical(18.62 * stockiness * 4),
        "longitudinal": critical(pi**2 * 206_000 * inertia * 1e-4 / (2**2 * 60)) / 1.35,
        "shear": critical(18.62 * stockiness * (5.34 + 4 / 16), 235 / sqrt(3)),
    }
    found = {kind: sound.check(f"girder.{kind}_buckling", case="under_way").limit for kind in expected}
    assert found == pytest.approx(expected)


def test_a_longitudinal_with_a_long_span_buckles():
    plan = built_pontoon()
    plates_of(plan)[2]["longitudinals"][0]["span_m"] = 4
    check = Outcome(plan).check("girder.longitudinal_buckling", case="under_way")
    assert check.status == "fail"
    assert "Midship/Deck/1" in check.message.en


def test_an_overhang_is_checked_as_an_outstand():
    plan = built_pontoon()
    plates_of(plan).append(plate("Overhang", "deck", (6, 4), (6.5, 4)))
    limit = Outcome(plan).value("buckling.limit", subject="Midship/Overhang")
    assert limit == pytest.approx(0.425 * 18.62 * (900 / 0.5) ** 2 * 1e-6)


def test_a_stronger_deck_raises_the_limit_only_with_a_sheer_strake_to_match():
    plan = built_pontoon()
    _bottom, side, deck = plates_of(plan)
    deck["yield_mpa"] = deck["longitudinals"][0]["yield_mpa"] = 315
    assert Outcome(plan)["section.deck_material_factor"] == 1
    side["to_m"] = [6, 3.5]
    plates_of(plan).append(plate("Sheer", "sheer_strake", (6, 3.5), (6, 4), yield_mpa=315))
    outcome = Outcome(plan)
    assert (outcome["section.deck_material_factor"], outcome["section.keel_material_factor"]) == (0.78, 1)


def test_two_bulkheads_share_the_shear_and_three_need_their_factors():
    plan = built_pontoon()
    plates_of(plan).append(plate("Wing", "bulkhead", (3, 0), (3, 4), thickness=8))
    outcome = Outcome(plan)
    mean = G * 300 * 26 / 64 * outcome["section.first_moment"] / outcome["section.inertia"] / 36
    assert outcome.value("girder.side_stress", case="harbour") == pytest.approx(0.84 * mean, rel=1e-4)
    assert outcome.check("girder.shear", case="harbour").value == pytest.approx(1.2 * mean, rel=1e-4)
    plates_of(plan).append(plate("Centre", "bulkhead", (0, 0), (0, 4)))
    assert "vessel.girder.sections[0].side_shear_factor" in Outcome(plan).check("girder.shear", case="harbour").missing


def test_given_properties_serve_for_stress_but_not_for_buckling():
    outcome = with_section(given_section())
    assert outcome.check("girder.bending", case="harbour").value == pytest.approx(10 * LEAST_MOMENT * 2.5 / 10_000)
    assert outcome.check("girder.panel_buckling", case="harbour").missing == ["vessel.girder.sections[0].plates"]


@pytest.mark.parametrize(("edition", "limit"), [("2016", 175), ("2012", 157)])
def test_the_coaming_has_its_own_limit_in_2016(edition, limit):
    outcome = with_section(given_section(coaming_top_m=5), edition=edition)
    assert outcome.check("girder.bending", case="under_way").limit == limit


def test_2012_has_no_minimum_moment_and_makes_the_design_wave_binding():
    weak = given_section(inertia_m4=0.4)
    older = with_section(weak, edition="2012")
    assert older.value("girder.design_sagging", case="harbour") == pytest.approx(SAGGING, rel=1e-4)
    assert "CCS-Inland 2012" in older.result.editions
    assert older.status("girder.design_wave") == "fail"
    assert with_section(weak).status("girder.design_wave") == "advisory"


def test_a_section_is_checked_for_the_loads_of_its_own_stretch():
    sections = [box_section() | {"name": "Aft", "x_m": [0, 16]}, box_section() | {"x_m": [16, 64]}]
    outcome = Outcome(built_pontoon(sections=sections, wave_moment_factors=[[0, 0], [0.5, 1], [1, 0]]))
    found = outcome.value("girder.design_hogging", subject="Aft", case="under_way")
    assert found == pytest.approx((LEAST_MOMENT + WAVE_MOMENT) / 2)


def test_nothing_passes_while_a_peak_lies_where_no_section_holds():
    outcome = with_section(box_section() | {"x_m": [28, 36]})  # The shear force peaks at the end rows.
    assert outcome.status("girder.sections") == "needs_input"
    assert outcome.status("girder.shear", case="harbour") == "needs_input"


def test_the_grillage_stress_adds_to_that_under_way(sound):
    check = sound.check("girder.combined_stress")
    assert (check.value, check.limit) == pytest.approx(
        (sound.check("girder.bending", case="under_way").value + 60, 181)
    )
    assert Outcome(built_pontoon(grillage_stress_mpa=140)).status("girder.combined_stress") == "fail"


def test_a_condition_in_harbour_meets_no_wave():
    plan = built_pontoon()
    plan["conditions"][0]["phase"] = "loading"
    assert {check.case for check in girder_checks(Outcome(plan))} == {None, "harbour"}


def test_a_peak_near_an_end_is_pointed_out():
    plan = built_pontoon(edition="2012")
    plan["conditions"][0] |= {"cargo": [], "weights": [{"name": "Block", "mass_t": 50, "x_m": [14, 14], "vcg_m": 4}]}
    assert Outcome(plan).status("girder.peak_amidships") == "advisory"


@pytest.mark.parametrize(("zone", "under_way"), [("A", "needs_input"), ("B", "pass")])
def test_beyond_the_proportions_zone_a_needs_seakeeping_loads(zone, under_way):
    plan = built_pontoon()
    plan["vessel"]["breadth_m"] = 24
    plan["route"]["zone"] = zone
    plan["vessel"]["girder"]["sections"] = [given_section(inertia_m4=3, first_moment_m3=0.8)]
    outcome = Outcome(plan)
    assert {outcome.status(f"girder.{id}") for id in ("breadth_to_depth", "length_to_breadth")} == {"needs_input"}
    assert outcome.status("girder.bending", case="harbour") == "pass"
    assert outcome.status("girder.bending", case="under_way") == under_way


@pytest.mark.parametrize(
    ("change", "id", "status"),
    [
        ({"hold_structure": "double_side"}, "hold_structure", "fail"),
        ({"hatches": [{"name": "H", "x_m": [16, 40], "breadth_m": 6, "hold_length_m": 24}]}, "hatch_size", "fail"),
        ({"hatches": [{"name": "H", "x_m": [9, 80], "breadth_m": 12, "hold_length_m": 75}]}, "hold_length", "fail"),
        ({"hatches": [{"name": "H", "x_m": [16, 76], "breadth_m": 13}]}, "hatch_breadth", "advisory"),
        ({"abrupt_change": True}, "continuity", "needs_input"),
        ({"warping_stress_mpa": None}, "torsion", "needs_input"),
        ({"warping_stress_mpa": 60}, "torsion", "fail"),
    ],
)
def test_the_clauses_of_a_large_hatch_ship(change, id, status):
    plan = json.loads(example_file("large-hatch"))
    plan["vessel"]["girder"] |= change
    # The example's hold and structure would contradict the hatches, and the structure gives a warping stress.
    if "hatches" in change or None in change.values():
        plan["vessel"]["hull"]["holds"], plan["vessel"]["structure"] = [], None
    assert status in {check.status for check in girder_checks(Outcome(plan)) if check.id == f"girder.{id}"}


def test_a_ship_that_sinks_passes_no_stress_check():
    plan = built_pontoon()
    plan["cargo"][0]["mass_t"] = 3000
    assert {check.status for check in girder_checks(Outcome(plan)) if check.condition} == {"needs_input"}


GIVEN = [
    ("vessel", "girder", *location)
    for location in locations(built_pontoon()["vessel"]["girder"])
    if isinstance(location[-1], str) and location[-1] not in ("name", "longitudinals")
]


@pytest.mark.parametrize("location", GIVEN, ids=path_of)
def test_every_field_that_is_left_out_is_asked_for_by_name(location):
    plan = built_pontoon()
    del holder_of(plan, location)[location[-1]]
    assert path_of(location) in {field for check in girder_checks(Outcome(plan)) for field in check.missing}


@pytest.mark.parametrize("name", INLAND_EXAMPLES)
@pytest.mark.slow
def test_an_example_meets_every_check_of_its_girder_and_equipment(name):
    checks = Outcome(json.loads(example_file(name))).result.checks
    own = [check for check in checks if check.id.startswith(("girder.", "equipment."))]
    assert len(own) > 30
    assert [check.key for check in own if check.status in ("fail", "needs_input")] == []
