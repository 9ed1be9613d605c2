"""Nothing passes unexamined, and nothing that a user can write ends in a traceback."""

from contextlib import suppress
from copy import deepcopy

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rules_core.plan import PlanError
from tests.partial_plans import NEEDED, filled_pontoon, holder_of, locations, path_of, without
from tests.plans import Outcome, pontoon


@pytest.mark.parametrize("location", NEEDED, ids=path_of)
def test_every_field_that_is_left_out_is_asked_for_by_name(location):
    plan = without(location)
    asked = {field for check in Outcome(plan).result.checks for field in check.missing}
    if location != ("conditions",):
        asked -= {"conditions"}
    assert any(field.startswith(path_of(location)) for field in asked)


def test_the_emptiest_plan_is_incomplete():
    result = Outcome({"format": 1, "kind": "inland_heavy_cargo"}).result
    assert result.verdict == "incomplete"
    assert {check.status for check in result.checks} == {"needs_input"}


def test_a_sound_plan_is_incomplete_while_parts_of_the_guidelines_are_not_calculated():
    outcome = Outcome(pontoon())
    assert outcome.result.verdict == "incomplete"
    for id in ("girder.bending", "structure.direct", "structure.ship_rules", "papers.operation_plan"):
        checks = outcome.rows(outcome.result.checks, id)
        assert {(check.status, check.message.en[:12]) for check in checks} == {("needs_input", "Not checked:")}


@pytest.mark.parametrize(
    ("condition", "more", "loading", "discharge"),
    [
        ({"phase": "loading", "cargo": []}, {}, "needs_input", "needs_input"),
        ({"phase": "loading"}, {}, "pass", "needs_input"),
        ({"phase": "loading"}, {"discharge_reverses_loading": True}, "pass", "pass"),
        ({"phase": "discharge"}, {"discharge_reverses_loading": True}, "needs_input", "pass"),
    ],
)
def test_a_phase_counts_only_with_the_cargo_aboard(condition, more, loading, discharge):
    plan = pontoon() | more
    plan["conditions"].append({"name": "Quay"} | condition)
    outcome = Outcome(plan)
    assert (outcome.status("conditions.loading"), outcome.status("conditions.discharge")) == (loading, discharge)
    assert not outcome.rows(outcome.result.quantities, "lashing.ny", condition="Quay")


@pytest.mark.parametrize(("deck_z", "status"), [(0.8, "pass"), (4, "fail")])
def test_a_large_hatch_ship_carries_her_cargo_in_the_hold(deck_z, status):
    plan = pontoon()
    plan["vessel"]["type"] = "large_hatch"
    plan["cargo"][0]["support"]["deck_z_m"] = deck_z
    assert Outcome(plan).status("scope.stowage") == status


ODD_VALUES = st.sampled_from([None, True, "", "x", [], {}, [[]], [1, 2], {"name": "x"}, 0, -1, 1e-300, 0.1, 1000, 1e6])


@settings(deadline=None, max_examples=400, derandomize=True)
@given(
    st.lists(st.tuples(st.sampled_from(list(locations(filled_pontoon()))), ODD_VALUES | st.floats(-70, 70)), max_size=3)
)
def test_any_edit_gives_a_refusal_or_a_result_without_a_pass(edits):
    plan = filled_pontoon()
    for location, value in edits:
        with suppress(LookupError, TypeError):
            holder_of(plan, location)[location[-1]] = deepcopy(value)
    try:
        result = Outcome(plan).result
    except PlanError as refusal:
        assert all(fault.field and fault.message.en for fault in refusal.faults)
    else:
        assert result.verdict != "pass"
        assert "NaN" not in result.model_dump_json()
