import pytest

from tests.plans import Outcome, pontoon


def test_the_pontoon_floats_as_its_closed_forms_say():
    outcome = Outcome(pontoon())
    kg = (468 * 2 + 300 * 6) / 768
    assert [outcome[id] for id in ("displacement", "lcg", "kg", "draught", "trim", "heel", "freeboard")] == (
        pytest.approx([768, 32, kg, 1, 0, 0, 3], abs=1e-8)
    )
    assert outcome["gm0"] == outcome["gm"] == pytest.approx(0.5 + 12**2 / 12 - kg)


def test_denser_water_floats_her_higher():
    plan = pontoon()
    plan["route"]["water_density_t_m3"] = 1.025
    assert Outcome(plan)["draught"] == pytest.approx(1 / 1.025)


@pytest.mark.parametrize(
    ("use", "fill", "slack"),
    [
        *(("ballast", fill, slack) for fill, slack in [(0.04, False), (0.05, True), (0.98, True), (0.99, False)]),
        *(("fuel", fill, slack) for fill, slack in [(0, False), (0.01, True), (1, True)]),
    ],
)
def test_which_tanks_are_slack(use, fill, slack):
    plan = pontoon()
    plan["vessel"]["tanks"][0] |= {"use": use, "density_t_m3": 0.9}
    plan["conditions"][0]["tank_fill"] = {"Centre": fill}
    outcome, mass = Outcome(plan), 768 + 0.9 * 120 * fill
    assert outcome["displacement"] == pytest.approx(mass)
    assert outcome["kg"] == pytest.approx((936 + 1800 + 0.9 * 120 * fill * fill) / mass)
    assert outcome["gm0"] - outcome["gm"] == pytest.approx(slack * 0.9 * 10 * 6**3 / 12 / mass)


def loaded(mass_t, x_m=(0, 64), vcg_m=2, tcg_m=0):
    plan = pontoon()
    plan["conditions"][0]["weights"] = [{"name": "Extra", "mass_t": mass_t, "x_m": x_m, "vcg_m": vcg_m, "tcg_m": tcg_m}]
    return plan


@pytest.mark.parametrize(
    ("plan", "id", "words"),
    [
        (loaded(2400), "flotation.buoyancy", "sinks"),
        (loaded(2400), "stability.gm", "sinks"),
        (loaded(1900, x_m=(60, 64)), "flotation.freeboard", "sinks by one end"),
        (loaded(768, vcg_m=30), "stability.gm", "no positive GM"),
        (loaded(768, vcg_m=30), "stability.static_heel", "capsizes"),
        (loaded(768, vcg_m=10.2), "stability.gm", "too tender"),
        (loaded(1200, x_m=(40, 48)), "flotation.freeboard", "deck edge is under water"),
        (loaded(768, tcg_m=2), "stability.static_heel", "beyond the limiting static heel"),
        (loaded(20, tcg_m=5), "stability.list", "lists too far"),
    ],
)
def test_an_unseaworthy_ship_fails_and_says_why(plan, id, words):
    outcome = Outcome(plan)
    assert (outcome.result.verdict, outcome.status(id)) == ("fail", "fail")
    assert words in outcome.check(id).message.en


@pytest.mark.parametrize("plan", [loaded(2400), loaded(768, vcg_m=30)])
def test_the_lashings_of_a_ship_that_sinks_or_capsizes_do_not_pass(plan):
    outcome = Outcome(plan)
    assert outcome.status("lashing.strength") == outcome.status("lashing.deck_points") == "needs_input"


def test_an_opening_under_water_fails():
    plan = pontoon()
    plan["vessel"]["openings"] = [{"name": "Door", "point_m": [5, 6, 4.5]}, {"name": "Port", "point_m": [5, 6, 0.9]}]
    check = Outcome(plan).check("flotation.openings")
    assert (check.status, check.value) == ("fail", pytest.approx(-0.1))
    assert check.message.en.endswith("This concerns Port.")


@pytest.mark.parametrize(("phase", "status"), [("departure", "fail"), ("arrival", "fail"), ("loading", "advisory")])
def test_she_may_not_sail_deeper_than_her_design_draught(phase, status):
    plan = loaded(1600)
    plan["conditions"][0]["phase"] = phase
    assert Outcome(plan).status("flotation.design_draught") == status


@pytest.mark.parametrize(
    ("length", "rudders", "status"),
    [(61.5, [2], "pass"), (61.3, [2], "needs_input"), (64, [], "pass"), (63.8, [], "needs_input")],
)
def test_the_length_is_no_less_than_the_waterline_allows(length, rudders, status):
    """The waterline is 64 m long, and 96% of that is 61.44 m."""
    plan = pontoon()
    stations = [{"x_m": x, "z_m": [0, 4], "half_breadth_m": [6, 6]} for x in (0, 32, 64)]
    plan["vessel"] |= {
        "length_m": length,
        "rudder_areas_m2": rudders,
        "hull": {"form": "offsets", "stations": stations},
    }
    plan["vessel"]["lightship"][0]["x_m"] = [2, 61]
    assert Outcome(plan).status("girder.rule_length") == status
