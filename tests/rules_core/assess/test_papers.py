import pytest

from tests.plans import Outcome, pontoon

DRAWINGS = ["general_arrangement", "lines_plan", "construction_plan", "cross_sections", "pier_structure"]
TEXTS = dict.fromkeys(["handling", "securing", "weather", "signals", "manoeuvring", "other_papers"], "First\nSecond")


def with_attached(contents, **fields):
    return Outcome(pontoon() | {"attachments": [{"name": "A", "contents": contents, "file": "a.pdf"} | fields]})


def test_listed_drawings_are_left_to_the_reviewer():
    assert with_attached(DRAWINGS).status("papers.drawings") == "advisory"


def test_an_absent_drawing_is_named():
    check = with_attached([name for name in DRAWINGS if name != "lines_plan"]).check("papers.drawings")
    assert (check.status, check.missing) == ("needs_input", ["attachments"])
    assert "Attach: Lines plan." in check.message.en


def test_an_entry_without_a_file_counts_for_nothing():
    outcome = with_attached([*DRAWINGS, "scantlings"], file=None)
    assert outcome.status("papers.drawings") == "needs_input"
    assert outcome.check("structure.ship_rules").attachment is None


@pytest.mark.parametrize(("fill", "missing"), [({}, []), ({"Centre": 1}, ["operation_plan.ballasting"])])
def test_the_operation_plan_needs_a_ballast_text_only_with_ballast(fill, missing):
    plan = pontoon() | {"operation_plan": TEXTS}
    plan["conditions"][0]["tank_fill"] = fill
    check = Outcome(plan).check("papers.operation_plan")
    assert (check.status, check.missing) == ("needs_input" if missing else "pass", missing)


def test_an_outside_calculation_is_named_by_its_own_checks_and_passes_none():
    outcome = with_attached(["seating"])
    named = {check.id: check.status for check in outcome.result.checks if check.attachment == "A"}
    assert named == {"structure.pier_seating": "needs_input", "structure.deck_point_seating": "needs_input"}


def test_an_outline_with_a_blank_is_not_written():
    check = Outcome(pontoon() | {"operation_plan": TEXTS | {"weather": "Wind up to force ____."}}).check(
        "papers.operation_plan"
    )
    assert (check.status, check.missing) == ("needs_input", ["operation_plan.weather"])
