"""The example, its manual, and what becomes of both when the plan lacks something or is wrong."""

import copy
import re
from io import BytesIO

import docx
import pytest

from reports.book import render_html
from reports.report import Report
from reports.word import render_docx
from rules_core.assess.semi_submersible import operators
from rules_core.plan import PlanError, parse_plan
from rules_core.seakeeping import panels
from tests.helpers import example
from tests.papers import approval_of
from tests.partial_plans import holder_of, locations
from tests.plans import Outcome, case
from tests.semis import STOPPER, blocks, box, lighter


@pytest.fixture(scope="module")
def worked():
    with pytest.MonkeyPatch.context() as coarse:
        coarse.setattr(panels, "SQUARES", 120)
        coarse.setattr(operators, "SOLVED_FREQUENCIES", 12)
        return Outcome(example("semi-submersible"))


def manual(outcome, language="en"):
    return render_html(Report(outcome.plan, outcome.result, language), book="manual")


def test_the_example_is_complete_and_passes(worked):
    assert worked.result.verdict == "pass"
    for rows in worked.result.quantities, worked.result.checks, worked.result.curves:
        assert len({row.key for row in rows}) == len(rows)


@pytest.mark.parametrize("language", ["en", "zh"])
def test_the_manual_has_the_fourteen_contents_and_the_declaration(worked, language):
    html = manual(worked, language)
    assert re.findall(r"1\.4\.1\((\d+)\)</h2>", html) == [str(item) for item in range(1, 15)]
    assert re.search(r"<p>[^<]*(TM-001 A[^<]*South Field|South Field[^<]*TM-001 A)", html)
    assert "[[" not in html


def test_the_sealed_declaration_names_what_appendix_3_asks_for(worked):
    report = Report(worked.plan, worked.result, "en")
    html = render_html(report, book="declaration", approval=approval_of(worked.result))
    assert (
        "Society has reviewed transport manual TM-001 A, prepared for the semi-submersible Example semi-submersible "
        "to carry Accommodation barge from North Yard to South Field"
    ) in html


def test_the_manual_can_be_had_for_word(worked):
    document = docx.Document(BytesIO(render_docx(worked.plan, worked.result, "en", book="manual")))
    assert any(paragraph.text.startswith("Once the deck is dry") for paragraph in document.paragraphs)


def test_tables_stand_where_the_text_places_them(worked):
    html = manual(worked)
    marks = (
        "for 24 hours",
        "Float-on: Limits",
        "Two tugs",
        "Float-on: Steps",
        "Once the deck is dry",
        "in reverse: Steps",
    )
    assert [html.index(mark) for mark in marks] == sorted(html.index(mark) for mark in marks)


def test_a_bare_plan_gets_a_manual_that_says_what_it_lacks():
    for plan in case("seafastening"), {"format": 1, "kind": "semi_submersible_transport"}:
        found = Outcome(plan)
        assert found.result.verdict == "incomplete"
        assert manual(found).count("This chapter has not been written") == 5


@pytest.mark.parametrize(
    ("at_quay", "status"), [(False, "not_applicable"), (True, "needs_input"), (None, "needs_input")]
)
def test_mooring_is_due_only_at_a_quay(at_quay, status):
    assert Outcome(lighter() | {"operations": [{"name": "On", "at_quay": at_quay}]}).status("manual.mooring") == status


def test_local_requirements_must_be_looked_into():
    found = [Outcome(lighter() | {"consents": {"local_requirements": each}}) for each in (None, [], [{"name": "Port"}])]
    assert [each.status("stability.local_requirements") for each in found] == ["needs_input", "pass", "advisory"]


def secured():
    plan = lighter()
    plan["cargo"][0]["stoppers"] = [{"name": "Port", "side": "port", "x_m": 50, "y_m": 5, **STOPPER}]
    plan["cargo"][0]["braces"] = [{"name": "Tie", "cargo_point_m": [50, -5, 12], "deck_point_m": [50, -8, 8]}]
    plan["vessel"]["tanks"] = [box("Tank", (45, 55), (-2, 2), (0, 2), use="ballast", density_t_m3=1)]
    plan["vessel"]["deck"] = {"permitted_load_t_m2": 20, "panel_length_m": 2.5, "panel_breadth_m": 2}
    plan["conditions"][0]["tank_fill"] = {"Tank": 0.5}
    return plan


def test_leaving_a_field_out_never_breaks_the_manual_or_turns_a_failure_into_a_pass():
    whole, tried = secured(), 0
    unmet = {check.key for check in Outcome(whole).result.checks if check.status in ("fail", "needs_input")}
    for location in (each for each in locations(whole) if isinstance(each[-1], str)):
        plan = copy.deepcopy(whole)
        del holder_of(plan, location)[location[-1]]
        try:
            found = Outcome(plan)
        except PlanError:
            continue
        tried += 1
        assert not unmet & {check.key for check in found.result.checks if check.status == "pass"}, location
        assert "Transport manual" in manual(found)
    assert tried > 60


CARGO = "cargo", 0
FAULTS = [
    (("vessel", "hull"), {"form": "tables"}, "vessel.hull.form"),
    (("vessel", "compartments"), [box("Void", (50, 60), (0, 5), (0, 8))], "vessel.compartments[0].x_m"),
    (("vessel", "casings"), [box("Casing", (65, 80), (4, 10), (8, 16))], "cargo[0].x_m"),
    (
        ("vessel", "subdivision"),
        {"limiting_kg": {"draught_m": [5, 4], "kg_m": [9, 9]}},
        "vessel.subdivision.limiting_kg.draught_m",
    ),
    (
        (*CARGO, "cribbing", "blocks"),
        [blocks("A", 50, 0, 8, 1), blocks("B", 50, 0, 8, 1, angle_deg=45)],
        "cargo[0].cribbing.blocks[1].x_m",
    ),
    (
        (*CARGO, "cribbing", "blocks"),
        [blocks("A", 50, 0, 8, 1, count=9, step_y_m=1)],
        "cargo[0].cribbing.blocks[0].y_m",
    ),
    ((*CARGO, "stoppers", 0, "contact_height_mm"), 250, "cargo[0].stoppers[0].contact_height_mm"),
    ((*CARGO, "stoppers", 0, "count"), 4, "cargo[0].stoppers[0].count"),
    ((*CARGO, "braces", 0, "deck_point_m"), [50, -11, 8], "cargo[0].braces[0].deck_point_m"),
    ((*CARGO, "braces", 0, "name"), "Port", "cargo[0].braces[0].name"),
    (("conditions", 0, "tank_fill"), {"Tnak": 1}, "conditions[0].tank_fill.Tnak"),
    (("operations",), [{"name": "Out"}], "operations[0].name"),
    (("operations",), [{"name": "On", "floating_cargo": "Lode"}], "operations[0].floating_cargo"),
    (("procedures",), {"loading": "See [[step]]."}, "procedures.loading"),
    (("weather",), {"source": "scatter", "wave_height_m": 5}, "weather.wave_height_m"),
    (
        ("route", "sea_areas"),
        [{"name": "A", "waves": {"height_m": [1, 2, 3], "occurrences": [1, 2]}}],
        "route.sea_areas[0].waves.occurrences",
    ),
]


@pytest.mark.parametrize(("location", "content", "field"), FAULTS)
def test_a_contradiction_is_refused_at_its_field(location, content, field):
    plan = secured()
    holder_of(plan, location)[location[-1]] = content
    with pytest.raises(PlanError) as refusal:
        parse_plan(plan)
    assert [fault.field for fault in refusal.value.faults] == [field]


def test_slanting_blocks_may_lie_side_by_side():
    plan = lighter()
    plan["cargo"][0]["cribbing"]["blocks"] = [blocks("Bones", 40, 0, 8, 0.3, angle_deg=45, count=20, step_x_m=0.5)]
    assert Outcome(plan).value("cribbing.area", subject="Load/transverse") == pytest.approx(48)
