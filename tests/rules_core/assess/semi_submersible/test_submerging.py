"""A box with four casings lifts a floating box. Solid ballast keeps the sums short."""

import numpy as np
import pytest

from rules_core.hull.lifting import Floater, lift
from tests.hulls import box as cuboid
from tests.plans import Outcome
from tests.semis import box, curve, lighter, solid

CASINGS = 4 * 10 * 5
CASINGS_INERTIA = 4 * (10 * 5**3 / 12 + 50 * 7.5**2)
LIMITS = {"x_m": [0, 100], "hogging_knm": [2e5, 2e5], "sagging_knm": [1e5, 1e5], "shear_kn": [1e4, 1e4]}


def float_on(*ballast):
    plan = lighter()
    corners = [(x, y) for x in ((0, 10), (90, 100)) for y in ((5, 10), (-10, -5))]
    limits = {"least_gm_m": 0.15, "least_gm_deepest_m": 0.5, "greatest_draught_m": 14, "greatest_heel_deg": 2}
    plan["vessel"] |= {
        "casings": [box(f"{x}{y}", x, y, (8, 16)) for x, y in corners],
        "submerging": {"source": "Manual", **limits},
        "permissible": LIMITS,
    }
    steps = [{"name": f"{mass} t", "weights": [solid("Ballast", mass)]} for mass in ballast or (10200, 9000, 7000)]
    plan["operations"] = [
        {"name": "On", "phase": "loading", "floating_cargo": "Load", "clearance_m": 1, "steps": steps}
    ]
    return plan


@pytest.fixture(scope="module")
def lifted():
    return Outcome(float_on())


def test_the_reaction_grows_as_she_rises(lifted):
    steps = curve(lifted, "submerging.steps")
    # Seated: 6800 + 9000 + 1200 = 16000 + 200 (d - 8) + 400 (d - 8.3).
    seated = (1000 + 1600 + 3320) / 600
    assert steps["d_A"] == steps["d_F"] == pytest.approx([8 + 1000 / CASINGS, seated, 7.5])
    assert steps["R"] == pytest.approx([0, 1200 - 400 * (seated - 8.3), 1200])
    assert lifted["submerging.clearance"] == pytest.approx(13 - 3 - 8.3)
    assert lifted.status("submerging.lift") == "pass"


def test_gm_at_the_deepest_step_is_that_of_the_ship_alone(lifted):
    kb, kg = (16000 * 4 + 1000 * 10.5) / 17000, (6800 * 4 + 10200 * 2) / 17000
    assert lifted["submerging.deepest_gm"] == pytest.approx(kb + CASINGS_INERTIA / 17000 - kg)


def test_the_least_gm_is_found_in_the_gap_between_deck_and_cargo(lifted):
    # The deck is just under and the cargo just dry, for 60 t of the 2,000 t between two steps.
    expected = 4 + CASINGS_INERTIA / 16000 - (6800 * 4 + 8000 * 2 + 1200 * 12) / 16000
    assert lifted["submerging.least_gm"] == pytest.approx(expected, abs=0.002)
    assert min(curve(lifted, "submerging.steps")["GM"]) > expected + 0.3


def test_each_limit_can_fail():
    plan = float_on()
    plan["vessel"]["submerging"] |= {"least_gm_m": 1.2, "least_gm_deepest_m": 3, "greatest_draught_m": 12.9}
    plan["vessel"]["openings"] = [{"name": "Vent", "point_m": [5, 7, 12.5], "weathertight": True}]
    plan["operations"][0]["steps"][1]["weights"][0]["tcg_m"] = 0.2
    plan["operations"][0]["clearance_m"] = 1.8
    found = Outcome(plan)
    ids = "gm", "deepest_gm", "draught", "openings", "heel", "clearance"
    assert {found.status(f"submerging.{id}") for id in ids} == {"fail"}


def test_steps_that_stop_short_fail():
    found = Outcome(float_on(9500, 9000))
    assert found.status("submerging.clearance") == found.status("submerging.lift") == "fail"


def test_too_much_ballast_sinks_her():
    found = Outcome(float_on(11000, 7000))
    assert found.status("submerging.gm") == found.status("girder.moment", condition="On") == "fail"


def test_the_limits_need_their_source():
    plan = float_on()
    del plan["vessel"]["submerging"]["source"]
    assert Outcome(plan).check("submerging.gm").missing == ["vessel.submerging.source"]


def test_a_tank_that_is_being_pumped_is_slack_between_two_steps_that_are_not():
    plan = float_on(1, 2)
    plan["vessel"]["tanks"] = [box("Wide", (20, 80), (-10, 10), (0, 2), use="ballast", density_t_m3=1)]
    plan["operations"][0]["steps"][0]["tank_fill"] = {"Wide": 1}
    del plan["operations"][0]["floating_cargo"]
    found = Outcome(plan)
    assert found["submerging.least_gm"] < min(curve(found, "submerging.steps")["GM"]) - 60 * 20**3 / 12 / 10401 + 0.1
    assert found.status("stability.over_ballast") == "needs_input"


def test_a_trimmed_cargo_first_bears_on_one_end():
    ship = Floater(cuboid((0, 100), (-10, 10), (0, 20)), 20000, np.array([50, 0, 5.0]))
    cargo = Floater(cuboid((30, 70), (-5, 5), (7, 15)), 1200, np.array([49.8, 0, 8.5]))
    found = lift(ship, cargo, np.array([[30, 0, 7.0], [70, 0, 7.0]]))
    # Both waterplanes are springs in heave and trim. G lies at B in each, so the stiffness in trim is I_L.
    dip = 20 * 1200 * 0.2 / (10 * 40**3 / 12)
    yielding = 1 / 2000 + 20**2 / (20 * 100**3 / 12) + 1 / 400 + 20**2 / (10 * 40**3 / 12)
    assert (found.contact, found.reaction_x) == ("one_end", 30)
    assert found.reaction == pytest.approx(dip / yielding, rel=0.01)


def test_the_girder_of_a_box_with_its_cargo_amidships():
    plan = lighter()
    plan["vessel"]["permissible"] = LIMITS
    found = Outcome(plan)
    # 1,200 t over the middle 40 m, carried by buoyancy over 100 m.
    moment, shear = 9.81 * 1200 * (100 - 40) / 8, 9.81 * 12 * 30
    assert [found["girder.sagging_moment"], found["girder.still_water_shear"]] == pytest.approx(
        [moment, shear], rel=0.01
    )
    assert found.check("girder.moment").utilisation == pytest.approx(moment / 1e5, rel=0.01)
    plan["vessel"]["permissible"] = LIMITS | {"sagging_knm": [8e4, 8e4], "harbour_sagging_knm": [2e5, 2e5]}
    assert Outcome(plan).status("girder.moment") == "fail"
    plan["vessel"]["permissible"] = LIMITS | {"x_m": [40, 60]}
    assert Outcome(plan).status("girder.moment") == "needs_input"


def test_the_girder_is_checked_at_every_step(lifted):
    # Deepest, the four casings lift 1,000 t at 45 m from amidships against a load spread over the length.
    deepest = 9.81 * 500 * (45 - 25)
    assert curve(lifted, "submerging.steps")["M"][0] == pytest.approx(100 * deepest / 1e5, rel=0.01)
    assert lifted.check("girder.moment", condition="On").value == pytest.approx(deepest / 1000)
    plan = float_on()
    plan["vessel"]["permissible"] = LIMITS | {"harbour_sagging_knm": [9.5e4, 9.5e4]}
    found = Outcome(plan)
    assert [found.status("girder.moment", condition=name) for name in ("Out", "On")] == ["pass", "fail"]
