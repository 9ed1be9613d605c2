"""When nothing passes. Each change that is named is made to the plan as it was given, which is then designed anew."""

import pytest

from tests.designs import bare, edited, proposed, unmet
from tests.plans import case, pontoon
from tests.rules_core.design.exhaustive import locks
from tests.seeded_plans import stripped

STRONG = {"name": "Chain", "gear": "high_tensile_chain", "breaking_load_kn": 4000}


def cures(plan, remedy):
    again = proposed(edited(plan, remedy.edits))
    return again.solved and not unmet(again.plan) and not unmet(remedy.plan)


@pytest.mark.slow
def test_the_tall_module_must_have_a_lower_centre():
    plan = stripped(case("tall-module"))
    proposal = proposed(plan)
    assert (proposal.solved, proposal.verdict) == (False, "fail")
    assert set(proposal.conflicts[0].checks) >= unmet(proposal.plan) >= {"stability.rapids_criterion"}
    remedies = {remedy.kind: remedy for remedy in proposal.remedies}
    lower = remedies["centre_of_gravity"]
    assert cures(plan, lower)
    assert "must really be so" in lower.provisos[0].en


def test_a_calmer_zone_is_named_where_it_would_do():
    """The cargo is off the centreline too, so the design moves it. The edits must not depend on that."""
    item = {"mass_t": 400, "x_m": [10, 54], "y_m": [-1.5, 2.5], "z_m": [4.5, 23], "cog_m": [32, 0.5, 13.2]}
    plan = bare({"tanks": []}, item, cautious=False, gear=[STRONG]) | {"route": {"zone": "A", "rapids": None}}
    proposal = proposed(plan)
    remedies = {remedy.kind: remedy for remedy in proposal.remedies}
    assert proposal.conflicts[0].checks == ["stability.wind_criterion"]
    assert [edit.field for edit in remedies["centre_of_gravity"].edits] == ["cargo[0].cog_m[2]"]
    assert "stowage" in [change.part for change in remedies["route"].changes]
    assert cures(plan, remedies["route"])


@pytest.mark.slow
def test_gear_that_is_far_too_weak_is_answered_with_the_strength_that_would_do():
    item = {"mass_t": 100, "x_m": [29, 35], "y_m": [-1.5, 1.5], "z_m": [4.5, 6], "cog_m": [32, 0, 5]}
    plan = bare(item=item, gear=[{"name": "Cord", "gear": "wire_rope", "breaking_load_kn": 30}], cautious=False)
    proposal = proposed(plan)
    assert (proposal.verdict, "lashing.strength" in proposal.conflicts[0].checks) == ("fail", True)
    (remedy,) = proposal.remedies
    assert (remedy.kind, unmet(remedy.plan)) == ("gear", set())


def test_a_lock_that_stands_in_the_way_is_named():
    plan = pontoon() | {"design": {"locks": locks("piers", "lashings")}}
    for lashing in plan["cargo"][0]["lashings"]:
        lashing["breaking_load_kn"] = 100
    proposal = proposed(plan)
    assert (proposal.verdict, proposal.plan["cargo"]) == ("fail", plan["cargo"])
    (remedy,) = proposal.remedies
    assert (remedy.description.en, cures(plan, remedy)) == ("Unlock the lashings.", True)


def test_the_plans_own_limit_gives_way_to_what_can_be_reached():
    """The pontoon floats at 1 m, and each tonne less lifts her by 1/768 m."""
    remedies = {remedy.kind: remedy.edits[0].proposed for remedy in proposed(bare(deepest_draught_m=0.9)).remedies}
    assert remedies == {"limits": 1.01, "mass": pytest.approx(300 - 76.8, abs=3)}
    assert remedies["mass"] <= 300 - 76.8


def test_with_the_stowage_settled_a_step_less_of_lowering_or_slowing_would_not_do():
    item = {"mass_t": 500, "z_m": [4.5, 14], "cog_m": [32, 0, 13.2]}
    vessel = {"tanks": [], "max_speed_kmh": 32, "rudder_areas_m2": [8, 8]}
    plan = bare(vessel, item, cautious=False, gear=[STRONG], locks=locks("stowage"))
    remedies = {remedy.kind: remedy for remedy in proposed(plan).remedies}
    nearly = remedies["centre_of_gravity"].plan
    assert unmet(nearly) == unmet(remedies["speed"].plan) == set()
    nearly["cargo"][0]["cog_m"][2] += 0.05
    assert unmet(nearly) == {"stability.turning_heel"}
    faster = remedies["speed"].plan
    faster["vessel"]["max_speed_kmh"] += 0.5
    assert unmet(faster) == {"stability.turning_heel"}
