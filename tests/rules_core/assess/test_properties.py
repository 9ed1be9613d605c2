from copy import deepcopy

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.plans import Outcome, lashing, pontoon

TENSIONS = ("lashing.tension_transverse", "lashing.tension_longitudinal", "lashing.tension_tipping")
SIGNED = ("heel", "tcg", "weights.tcg")
SWAPPED = {"port": "starboard", "starboard": "port"}


def between(low, high):
    return st.integers(round(100 * low), round(100 * high)).map(lambda centimetres: centimetres / 100)


def lashings(name):
    on_cargo = st.tuples(between(26, 38), between(-2, 2), between(4.6, 16))
    on_deck = st.tuples(between(15, 50), between(-6, 6), st.just(4))
    return st.builds(lashing, st.just(name), on_cargo, on_deck, st.sampled_from(["sliding", "tipping"]))


@st.composite
def plans(draw):
    """The pontoon with a tall, lopsided cargo, uneven piers, stray lashings and a wing tank."""
    plan = pontoon()
    item = plan["cargo"][0]
    item |= {"mass_t": draw(between(50, 400)), "z_m": [4.5, 16]}
    item["cog_m"] = [draw(between(29, 35)), draw(between(-1.5, 1.5)), draw(between(5, 14))]
    item["support"]["x_m"] = [26, *draw(st.sets(between(26.1, 37.9), min_size=1, max_size=9)), 38]
    item["support"]["y_m"] = [-1.8, *draw(st.sets(between(-1.5, 1.5), min_size=1, max_size=3)), 2]
    item["lashings"] += [draw(lashings(f"X{number}")) for number in range(draw(st.integers(0, 3)))]
    plan["vessel"]["tanks"][0]["y_m"] = [2, 6]
    plan["conditions"][0]["tank_fill"] = {"Centre": draw(between(0, 1))}
    plan["route"]["zone"] = draw(st.sampled_from("ABC"))
    return plan


def mirrored(plan):
    mirror = deepcopy(plan)
    item = mirror["cargo"][0]
    for part in (item, item["support"], *mirror["vessel"]["tanks"]):
        part["y_m"] = [-y for y in reversed(part["y_m"])]
    for point in (
        item["cog_m"],
        *(each[end] for each in item["lashings"] for end in ("cargo_point_m", "deck_point_m")),
    ):
        point[1] = -point[1]
    return mirror


@settings(deadline=None, max_examples=30)
@given(plans(), between(12, 70))
def test_pier_loads_add_up_to_the_weight(plan, length):
    item = plan["cargo"][0]
    item["x_m"] = [32 - length / 2, 32 + length / 2]
    outcome = Outcome(plan, checks_only=True)
    loads = [row.value for row in outcome.rows(outcome.result.quantities, "piers.rule_load")]
    assert len(loads) == len(item["support"]["x_m"])
    assert sum(loads) * len(item["support"]["y_m"]) == pytest.approx(9.81 * item["mass_t"])


@settings(deadline=None, max_examples=30)
@given(plans())
@pytest.mark.slow
def test_a_mirrored_plan_gives_mirrored_results(plan):
    result, mirror = Outcome(plan).result, Outcome(mirrored(plan)).result
    expected = {
        (row.id, row.subject, SWAPPED.get(row.case, row.case)): -row.value if row.id in SIGNED else row.value
        for row in result.quantities
    }
    assert {(row.id, row.subject, row.case): row.value for row in mirror.quantities} == pytest.approx(
        expected, abs=1e-4
    )
    assert [(check.key, check.status) for check in mirror.checks] == [
        (check.key, check.status) for check in result.checks
    ]


@settings(deadline=None, max_examples=30)
@given(plans(), lashings("Another"))
@pytest.mark.slow
def test_another_lashing_never_raises_a_tension(plan, another):
    before = Outcome(plan, checks_only=True)
    plan["cargo"][0]["lashings"].append(another)
    after = Outcome(plan, checks_only=True)
    for id in TENSIONS:
        assert after[id] <= before[id] * (1 + 1e-12)


@settings(deadline=None, max_examples=30)
@given(plans())
def test_the_cautious_result_is_never_below_the_rules(plan):
    outcome = Outcome(plan, checks_only=True)
    if outcome.has("cautious.required_swl"):  # It has none if she capsizes.
        assert outcome["cautious.required_swl"] >= outcome["lashing.required_swl"]
