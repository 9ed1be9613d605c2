import pytest
from hypothesis import given as for_all
from hypothesis import strategies as st

from rules_core.text import Text
from rules_core.working.result import joined, split, verdict_of
from rules_core.working.sheet import Requirement, Sheet
from rules_core.working.values import Known, Unknown

TITLE = Text("Title", "标题")
SHALL = Requirement("shall", "Rule 1", TITLE, Text("Too much.", "过大。"))
SHOULD = Requirement("should", "Rule 2", TITLE, severity="advisory")
LACKING = Unknown(("field",))
HOPELESS = Unknown(reasons=(Text("It sinks.", "沉没。"),), fatal=True)


def given(number):
    return Known(number, "x", "m", TITLE)


@pytest.mark.parametrize(
    ("requirement", "value", "limit", "gaps", "status"),
    [
        (SHALL, given(1), given(2), None, "pass"),
        (SHALL, given(0.1 + 0.2), given(0.3), None, "pass"),
        (SHALL, given(2.000001), given(2), None, "fail"),
        (SHOULD, given(3), given(2), None, "advisory"),
        (SHALL, LACKING, given(2), None, "needs_input"),
        (SHALL, given(1), LACKING, None, "needs_input"),
        (SHALL, given(1), given(2), LACKING, "needs_input"),
        (SHALL, given(3), given(2), LACKING, "fail"),
        (SHALL, HOPELESS, LACKING, None, "fail"),
        (SHALL, given(1), given(2), HOPELESS, "fail"),
    ],
)
def test_status(requirement, value, limit, gaps, status):
    sheet = Sheet()
    sheet.at_most(requirement, value, limit, gaps)
    assert [check.status for check in sheet.checks] == [status]


def test_utilisation_is_demand_over_capacity_in_both_senses():
    sheet = Sheet()
    sheet.at_most(SHALL, given(1), given(4))
    sheet.at_least(SHALL, given(0.15), given(0.3))
    sheet.at_least(SHALL, given(-1), given(0.3))
    assert [(c.status, c.utilisation) for c in sheet.checks] == [("pass", 0.25), ("fail", 2), ("fail", None)]


def test_a_check_of_many_shows_the_worst_and_names_those_in_breach():
    sheet = Sheet()
    pairs = {"a": (given(3), given(2)), "b": (given(9), given(10)), "c": (given(2), given(1)), "d": (LACKING, given(1))}
    sheet.each(SHALL, "<=", pairs)
    (check,) = sheet.checks
    assert (check.status, check.value, check.limit, check.missing) == ("fail", 2, 1, ["field"])
    assert check.message.en == "Too much. This concerns a, c."


@pytest.mark.parametrize(
    ("statuses", "verdict"),
    [
        ([], "incomplete"),
        (["not_applicable"], "incomplete"),
        (["pass", "advisory", "not_applicable"], "pass"),
        (["pass", "needs_input"], "incomplete"),
        (["pass", "needs_input", "fail"], "fail"),
    ],
)
def test_verdict(statuses, verdict):
    sheet = Sheet()
    for status in statuses:
        sheet.state(SHALL, status)
    assert verdict_of(sheet.checks) == verdict


@for_all(st.lists(st.text("a/\\"), min_size=1))
def test_joined_names_come_apart_again(names):
    assert split(joined(*names)) == names
