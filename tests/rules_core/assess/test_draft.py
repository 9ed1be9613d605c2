"""The consultation draft of GD008, and two editions side by side."""

import math

import pytest
from pytest import approx

from rules_core.plan import parse_plan
from rules_core.plan.editions import other_editions, under
from rules_core.rules.gd008_draft import lashing
from rules_core.rules.gd008_draft.numbering import cited
from rules_core.working.comparison import compare
from tests.helpers import example
from tests.plans import Outcome, pontoon


@pytest.fixture(scope="module")
def published():
    return Outcome(pontoon())


@pytest.fixture(scope="module")
def draft():
    return Outcome(under(pontoon(), "draft"))


def test_the_formulas():
    # 1.2 + 0.3 (cos 60° + cos 0°) = 1.65
    assert lashing.sum_with_friction.plain(1.2, lashing.FRICTION.number, [math.pi / 3, 0]) == approx(1.65)
    for sign in 1, -1:
        assert lashing.transverse_tension.plain(sign * 330, 1.65) == approx(200)
        assert lashing.longitudinal_tension.plain(sign * 165, 1.65) == approx(100)
        assert lashing.tipping_moment.plain(sign * 500, 4, sign * 900, 2) == approx(2000 - 1800)


@pytest.mark.parametrize(
    ("gear", "swl"), [("wire_rope", 200), ("mild_steel_chain", 330), ("high_tensile_chain", 330), ("fitting", 330)]
)
def test_table_3_2_6(gear, swl):
    assert lashing.safe_working_load.plain(660, gear) == approx(swl)  # 660 / 3.3, and 660 / 2


def test_friction_relieves_the_lashings_and_rope_counts_for_less(published, draft):
    # Two lashings hold each way. Each runs 3 m along, 4 m across and 1 m down: cos α = 1/√26.
    across, along = 2 * (4 + 0.3) / math.sqrt(26), 2 * (3 + 0.3) / math.sqrt(26)
    assert draft["lashing.tension_transverse"] == approx(published["lashing.ny"] / across)
    assert draft["lashing.tension_longitudinal"] == approx(published["lashing.nx"] / along)
    assert draft.check("lashing.strength").limit == approx(3000 / 3.3)
    assert draft.value("lashing.swl", subject="Load/P1") == approx(3000 / 3.3)
    assert draft["cautious.required_swl"] == published["cautious.required_swl"]
    assert (draft.result.is_draft, published.result.is_draft) == (True, False)


def test_a_lashing_that_pulls_upward_gives_no_friction():
    plan = under(pontoon(), "draft")
    plan["cargo"][0]["z_m"] = [4, 8.5]
    for each in plan["cargo"][0]["lashings"]:
        each["cargo_point_m"][2], each["deck_point_m"][2] = 4, 4.5  # So its length is √25.25 m.
    outcome = Outcome(plan)
    assert outcome["lashing.tension_transverse"] == approx(outcome["lashing.ny"] / (2 * 4 / math.sqrt(25.25)))


def test_zone_c_has_no_motions_so_no_lashing_passes():
    outcome = Outcome(under(pontoon(), "draft") | {"route": {"zone": "C", "rapids": None}})
    assert outcome.status("lashing.strength") == "needs_input"
    assert "zone C" in outcome.check("lashing.strength").message.en
    assert not any(outcome.has(f"motion.{name}_amplitude") for name in ("roll", "pitch", "heave"))


def test_only_the_lashings_differ(published, draft):
    paired = compare(published.result, draft.result)
    assert len(paired.checks) == len(published.result.checks)
    differing = {pair.first.id for pair in paired.checks if pair.differs}
    assert differing == {"lashing.strength", "lashing.cautious_strength", "lashing.deck_points", "lashing.sharing"}
    differing = {pair.first.id.removeprefix("lashing.") for pair in paired.quantities if pair.differs}
    assert differing == {"swl", "required_swl", "tension_transverse", "tension_longitudinal"}


def test_a_row_that_one_result_lacks_differs(published):
    whole = published.result
    short = whole.model_copy(update={"checks": whole.checks[1:]})
    assert [(p.first, p.second) for p in compare(whole, short).checks if p.differs] == [(whole.checks[0], None)]
    assert [(p.first, p.second) for p in compare(short, whole).checks if p.differs] == [(None, whole.checks[0])]


def test_the_editions_on_offer():
    assert other_editions(parse_plan(pontoon())) == ["draft"]
    assert other_editions(parse_plan(example("transformer"))) == ["draft", "2012"]
    assert other_editions(parse_plan(under(under(example("transformer"), "2012"), "draft"))) == ["2026", "2016"]
    assert other_editions(parse_plan(example("floating-dock"))) == []


def test_only_the_published_text_is_said_to_ignore_friction(published, draft):
    said = [
        {each.id for each in outcome.result.readings if "riction" in each.text.en} for outcome in (published, draft)
    ]
    assert said == [{"no-friction"}, {"draft-friction"}]
    used = {id for row in (*draft.result.checks, *draft.result.steps) for id in row.readings}
    assert used == {each.id for each in draft.result.readings}


def test_a_draft_result_cites_the_published_text_only_where_that_is_applied(draft):
    result, prefix = draft.result, "GD008-2026 "
    assert draft.check("lashing.strength").clause == "GD008 consultation draft 3.2.6"
    assert draft.check("lashing.sliding_angle").clause == "GD008 consultation draft 3.2.1(6)"
    parts = (part for row in (*result.checks, *result.readings) for part in row.clause.split("; "))
    kept = [part.removeprefix(prefix) for part in parts if part.startswith(prefix)]
    assert sorted({each for each in kept if not each.startswith(("1.1.", "4.2.1"))}) == ["3.2.1(2)", "3.2.1(7)"]
    by_rule, cautious = (
        Outcome.rows(result.quantities, f"{id}.tension_transverse")[0] for id in ("lashing", "cautious")
    )
    assert [result.steps[row.step].clause for row in (by_rule, cautious)] == [lashing.TENSION, f"{prefix}3.2.5"]


def test_a_citation_of_several_clauses_is_split():
    found = cited("GD008-2026 2.2.3, 2.2.4, 4.2.1; CCS-Inland 2016 2.2.4")
    assert found == "GD008 consultation draft 2.2.2, 2.2.3; GD008-2026 4.2.1; CCS-Inland 2016 2.2.4"
