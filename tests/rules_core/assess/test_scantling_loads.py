"""Loads and data that must not escape the scantlings or the torsion. The pontoon is that of test_scantlings."""

import pytest

from rules_core.assess import assess
from rules_core.assess.inland.girder.cargo_torque import cargo_torque
from rules_core.assess.inland.ship import Ship
from rules_core.plan import parse_plan
from tests.plans import Outcome
from tests.rules_core.assess.test_scantlings import changed, checks_of, example, twisted
from tests.structures import plate

DECK, LONGITUDINALS = ("deck.plating.thickness", "Deck"), ("deck.longitudinal.modulus", "Deck")


def row(name, masses, *, tiers=2, x=20, y=0, z=4):
    half = 2.438 * len(masses) / 2
    return {
        "name": name,
        "size": "20ft",
        "x_m": [x, x + 6.058],
        "y_m": [y - half, y + half],
        "z_m": [z, z + 2.6 * tiers],
        "tiers": [{"name": str(tier), "height_m": 2.6, "masses_t": masses} for tier in range(tiers)],
    }


def lorry(y=0, z=4):
    box = {"x_m": [17, 23], "y_m": [y - 1.25, y + 1.25], "z_m": [z, z + 3]}
    return {"name": "Lorry", "mass_t": 30, "cog_m": [20, y, z + 1.5], **box}


def carrying(**units):
    plan = changed() | {"cargo": [], **units}
    plan["conditions"] = []
    return checks_of(plan)


def test_containers_load_the_deck():
    found = carrying(container_rows=[row("Row", [30, 30], tiers=4, x=1)])  # Aft of the cargo region.
    head = 1.15 * 240 / (6.058 * 4.876)
    assert found[DECK].limit == 9.5  # 6.3 × 0.5 √9.344 = 9.63.
    assert found[LONGITUDINALS].limit == pytest.approx(7.2 * 0.5 * head * 4)


def test_a_container_deck_is_thicker():
    found = carrying(container_rows=[row("Row", [3, 3], tiers=1)])
    assert found[DECK].limit == 6.5  # 0.85 × 0.83 × (3.89 + 0.038 × 64) + 2 = 6.46.


def test_a_transverse_carries_the_corners_of_containers():
    """Without pillars it spans the 12 m. The corners at y = ±2.438 m are 3.562 m from the sides."""
    plan = changed() | {"cargo": [], "conditions": [], "container_rows": [row("Row", [0.5, 0.5], tiers=3)]}
    plan["vessel"]["structure"]["pillars"] = []
    k = 3.562 / 12
    assert checks_of(plan)["deck.web_frame.modulus", "Deck"].limit == pytest.approx(1070 * k * (1 - k) ** 2 * 3 * 12)


def test_nothing_under_a_vehicle_is_passed():
    found = carrying(vehicles=[lorry()])
    assert found[DECK].status == found[LONGITUDINALS].status == "needs_input"
    assert found["bottom.plating.thickness", "Bottom"].status == "pass"


def test_containers_load_a_hold():
    plan = example("large-hatch") | {"container_rows": [row("Row", [30, 30], tiers=4, z=0.9)]}
    assert checks_of(plan)["inner_bottom.plating.thickness", "Inner bottom"].limit == 9.5  # 5.5 × 0.5 √9.344 + 1.


def test_an_overhang_spreads_no_load():
    plan = changed()
    plan["cargo"][0] |= {"y_m": [-9, 9], "lashings": []}
    assert checks_of(plan)[LONGITUDINALS].limit == pytest.approx(7.2 * 0.5 * 1.15 * 300 / (12 * 12) * 4)


def test_stacked_cargo_adds_up():
    plan = changed()
    lower = plan["cargo"][0]
    top = lower["z_m"][1]
    box = {"x_m": lower["x_m"], "y_m": lower["y_m"], "z_m": [top, top + 2]}
    plan["cargo"].append({"name": "Upper", "mass_t": 100, **box})
    assert checks_of(plan)[LONGITUDINALS].limit == pytest.approx(7.2 * 0.5 * 1.15 * 400 / 48 * 4)


def test_a_coaming_that_carries_cargo_is_not_passed():
    plan = example("large-hatch")
    structure = plan["vessel"]["structure"]
    upright, top = structure["plates"][-2:]
    upright["to_m"][1] = top["from_m"][1] = top["to_m"][1] = plan["vessel"]["hull"]["holds"][0]["coaming_top_z_m"] = 5.6
    structure["longitudinals"].pop()
    box = {"x_m": [20, 30], "y_m": [-6.25, 6.25], "z_m": [5.7, 8], "support": {"type": "piers", "deck_z_m": 5.6}}
    plan["cargo"].append({"name": "Girder", "mass_t": 300, **box})
    assert checks_of(plan)["coaming.plating.thickness", "Coaming top"].status == "needs_input"


def test_she_is_built_for_the_draught_at_which_she_floats():
    plan = changed()
    plan["vessel"]["design_draught_m"] = 0.5  # She floats at 1 m.
    (check,) = Outcome.rows(assess(parse_plan(plan), quick=True).checks, "scantlings.bottom.longitudinal.modulus")
    assert check.limit == pytest.approx(6.56 * 0.5 * (1 + 0.75) * 4, rel=1e-3)


def test_a_bulkhead_beside_a_tank_is_not_dry():
    plan = example("transformer")
    structure = plan["vessel"]["structure"]
    structure["bulkheads"][0]["tank_sides"] = structure["plates"][4]["tank_sides"] = 0
    structure["bulkheads"][0]["frames"] = [23, 38, 52, 76, 92, 107]  # Without the transoms.
    found = checks_of(plan)
    assert found["cross_bulkhead.plating.thickness", "Bulkheads"].limit == 5.5  # 4.2 × 0.55 √4.1 + 1 = 5.68.
    assert found["bulkhead.plating.thickness", "Bulkhead"].limit == 5  # 4.2 × 0.45 √4.1 + 1 = 4.83.


def test_a_stays_face_plate_is_as_thick_as_its_web():
    plan = example("large-hatch")
    plan["vessel"]["structure"]["web_frames"][0]["profile"] = "T250x14/120x12"
    check = checks_of(plan)["coaming.web_frame.face_thickness", "Coaming stays"]
    assert (check.value, check.limit, check.status) == (12, 14, "fail")


def test_the_2012_amendment_asks_more_of_platforms_and_coamings():
    plan = example("large-hatch")
    plan["vessel"]["girder"]["edition"] = "2012"
    plan["vessel"]["structure"]["plates"].append(plate("Platform", "platform", (6, 2.9), (7.5, 2.9)))
    plan["vessel"]["structure"]["longitudinals"].append(
        {"name": "Platform", "on": "Platform", "profile": "L125x80x10", "at_m": [6.5, 7]}
    )
    found = checks_of(plan)
    assert found["platform.plating.thickness", "Platform"].limit == 7.5  # 0.75 × 1.1 √88 = 7.74.
    check = found["coaming.layout.spacing", None]
    assert (check.value, check.limit, check.status) == (0.5, pytest.approx(30 * 0.016), "fail")


@pytest.mark.parametrize(
    ("units", "torque"),
    [
        ({"container_rows": [row("A", [20] * 4, z=0.9)]}, 15.7 * 15 * 4 * 2),
        ({"container_rows": [row("A", [20] * 2, y=3, z=0.9), row("B", [20] * 2, y=-3, z=0.9)]}, 15.7 * 15 * 4 * 2),
        ({"container_rows": [row("A", [20] * 4, z=0.9), row("B", [20] * 4, tiers=1, z=6.2)]}, 15.7 * 15 * 4 * 3),
        ({"container_rows": [row("A", [20] * 2, y=3, z=0.9)]}, 15.7 * 15 * 2 * 2 + 9.81 * 80 * 3),
        ({"vehicles": [lorry(y=-4, z=0.9)]}, 9.81 * 30 * 4),
    ],
)
def test_containers_and_vehicles_twist_her(units, torque):
    plan = parse_plan(example("large-hatch") | units)
    assert cargo_torque(Ship(plan), plan.conditions[0]).number == pytest.approx(torque)


def test_a_short_cargo_region_does_not_hide_the_ends_of_a_hatch():
    result = twisted(cargo_region_x_m=[33, 59])
    assert "needs_input" in {check.status for check in Outcome.rows(result.checks, "girder.torsion")}
    (extent,) = Outcome.rows(result.checks, "scantlings.extent")
    assert "from x = 16 to 76 m" in extent.message.en


def test_a_given_warping_stress_does_not_stand_in_for_one_that_could_not_be_calculated():
    result = twisted(cargo_region_x_m=[33, 59], warping_stress_mpa=1)
    assert {check.status for check in Outcome.rows(result.checks, "girder.torsion")} - {"fail"} == {"needs_input"}
