import math

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import linprog, nnls

from rules_core.assess.inland.sharing import Ties
from rules_core.structure.elastic_ties import tensions
from tests.plans import Outcome, lashing, pontoon


def real(outcome, name):
    return outcome.value("lashing.real_tension", subject=f"Load/{name}")


def with_short_lashings(**more):
    """Each side gains one lashing amidships, square to the ship: 0.8 m across and 0.2 m down."""
    plan = pontoon()
    plan["cargo"][0]["lashings"] += [
        lashing(f"{side}3", (32, 2 * sign, 4.2), (32, 2.8 * sign, 4), **more) for side, sign in (("P", 1), ("S", -1))
    ]
    plan["cargo"][0]["z_m"][0] = 4
    return plan


def short_share(ratio):
    """T/N_y = k·c / Σ k·c², with k = EA/l and c the cosine to the beam. `ratio` is of the short one's EA."""
    short, long = math.sqrt(0.68), math.sqrt(26)
    return (ratio * 0.8 / short**2) / (ratio * 0.8**2 / short**3 + 2 * 4**2 / long**3)


def test_three_bars_share_as_in_the_textbook():
    """The middle bar takes P / (1 + 2cos³θ), and each outer one cos²θ of that."""
    cos, sin = math.cos(0.6), math.sin(0.6)
    found = tensions(np.array([[-sin, cos], [0, 1], [sin, cos]]), np.array([cos, 1, cos]), np.array([0, 100.0]))
    assert found == approx(100 / (1 + 2 * cos**3) * np.array([cos**2, 1, cos**2]))


def test_ties_agree_with_least_complementary_energy_and_with_a_linear_programme():
    random, held = np.random.default_rng(8), 0
    for _ in range(150):
        count = random.integers(3, 14)
        stretch, stiffness, load = random.normal(size=(count, 4)), random.uniform(0.1, 10, count), random.normal(size=4)
        found = tensions(stretch, stiffness, load)
        assert (found is not None) == linprog(np.zeros(count), A_eq=stretch.T, b_eq=load).success
        if found is not None:
            rows = np.vstack([1e7 * stretch.T, np.diag(stiffness**-0.5)])
            assert found == approx(nnls(rows, np.append(1e7 * load, np.zeros(count)))[0], rel=1e-3, abs=1e-4)
            held += 1
    assert 40 < held < 140


@pytest.mark.parametrize("low", [1, -1])
@pytest.mark.parametrize(("down", "upright_tension"), [(100, (400 * 3 - 100 * 2) / 4), (700, 0)])
def test_a_tipping_cargo_loads_its_upright_lashing_by_statics(low, down, upright_tension):
    """A level lashing at the deck takes all the sliding. An upright one, 4 m from the line, takes (N_y·h − N_z·b)/4."""
    ends = np.array([[0, -2.0 * low, -3], [0, -2 * low, 1]])
    ties = Ties(ends, np.array([[0, -1.0 * low, 0], [0, 0, -1]]), np.array([1.0, 5]))
    assert ties.heeled(low, 400, down, arm=2, height=3) == approx([400, upright_tension])


def test_an_eccentric_cargo_loads_the_nearer_lashing_by_the_lever_rule():
    ties = Ties(np.array([[-1.0, -2, 0], [3, -2, 0]]), np.array([[0, -1.0, 0]] * 2), np.ones(2))
    assert ties.under(0, 100) == approx([75, 25])


def test_like_lashings_take_the_rules_tension():
    outcome = Outcome(pontoon())
    assert [real(outcome, name) for name in ("P1", "P2", "S1", "S2")] == approx(
        [outcome["lashing.ny"] * math.sqrt(26) / 8] * 4
    )
    assert outcome.status("lashing.sharing") == "pass"


def test_a_short_lashing_is_overloaded_though_the_rule_is_met():
    plan = with_short_lashings()
    force = Outcome(plan)["lashing.ny"]
    for each in plan["cargo"][0]["lashings"]:
        each["breaking_load_kn"] = 3 * 0.7 * force  # The rule asks an SWL of 1.5·N_y / 2.54, or 0.59·N_y.
    outcome = Outcome(plan)
    assert real(outcome, "P3") == approx(force * short_share(1))
    check = outcome.check("lashing.sharing")
    assert (outcome.status("lashing.strength"), check.status) == ("pass", "advisory")
    assert check.utilisation == approx(short_share(1) / 0.7)
    assert "This concerns P3, S3." in check.message.en


def test_stiffness_goes_with_breaking_load_unless_it_is_given():
    plan = with_short_lashings(breaking_load_kn=1500)
    outcome = Outcome(plan)
    assert real(outcome, "S3") == approx(outcome["lashing.ny"] * short_share(0.5))
    for each in plan["cargo"][0]["lashings"]:
        each |= (
            {"gear": "mild_steel_chain", "axial_stiffness_kn": 2e4}
            if "3" in each["name"]
            else {"axial_stiffness_kn": 1e5}
        )
    assert real(Outcome(plan), "S3") == approx(outcome["lashing.ny"] * short_share(0.2))


@pytest.mark.parametrize("unlike", [{"gear": "mild_steel_chain"}, {"axial_stiffness_kn": 5e4}])
def test_no_stiffness_is_invented(unlike):
    outcome = Outcome(with_short_lashings(**unlike))
    check = outcome.check("lashing.sharing")
    assert (check.status, check.value, outcome.has("lashing.real_tension")) == ("advisory", None, False)
    assert "axial stiffness of every lashing" in check.message.en
