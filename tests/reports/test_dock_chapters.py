import json
from xml.etree import ElementTree

import pytest

from reports.blocks import Facts, Figure, Table
from reports.book import render_html, render_pdf
from reports.chapters.dock import BOOKS
from reports.contents import books_for, chapters
from reports.report import Report
from rules_core.examples import example_file
from tests.docks import given_section, sectional_dock, small_dock, stiffened, with_ship
from tests.papers import approval_of, pages_of
from tests.plans import Outcome, case

PARTS = {"plates": [{"name": "A", "longitudinals": [{}]}]}
PLANS = {
    "empty": {"format": 1, "kind": "floating_dock"},
    "case": case("floating-dock"),
    "partial": with_ship(small_dock(midship_section=PARTS, bulkheads=[{"name": "B"}], braces=[{"name": "C"}])),
    "sunk": small_dock(lift_capacity_t=5000),
    "sectional": sectional_dock(web_frame_spacing_m=None) | {"conditions": [{"name": "Own"}]},
    "example": json.loads(example_file("floating-dock")),
}


def report_of(plan, language="en"):
    outcome = Outcome(plan)
    return Report(outcome.plan, outcome.result, language)


def blocks_of(report, book, kind):
    made = chapters(report, BOOKS[book].makers, with_workings=True)
    return [b for chapter in made for section in chapter.sections for b in section.blocks if isinstance(b, kind)]


@pytest.mark.parametrize("name", PLANS)
def test_every_plan_has_a_book_with_sound_tables_and_drawings(name):
    report = report_of(PLANS[name], "zh")
    assert "浮船坞强度计算书" in render_html(report, book="dock")
    assert all(len(row) == len(table.columns) for table in blocks_of(report, "dock", Table) for row in table.rows)
    for figure in blocks_of(report, "dock", Figure):
        assert all(ElementTree.fromstring(svg).tag.endswith("svg") for _title, svg in figure.views)


def test_there_is_no_sheet_without_a_curve():
    assert books_for(report_of(PLANS["empty"]).result) == ["dock"]


def test_the_sheet_rounds_down_and_says_when_the_plan_does_not_pass():
    report = report_of(PLANS["case"])
    table = blocks_of(report, "curve", Table)[0]
    masses = {row[n].text: row[n + 1].text for row in table.rows for n in (0, 3, 6)}
    assert (masses["40 m"], masses["60 m"], masses["100 m"]) == ("1879", "2645", "3500")
    # 0.7 × 208,478 × 100² / (10 × 2.06e8 × 10.5) = 0.06747 m.
    assert ("Alarm setting and allowable deflection", "67 mm") in blocks_of(report, "curve", Facts)[0].items
    sheet = render_html(report, book="curve")
    assert "Failed" in sheet and "Contents" not in sheet


@pytest.mark.parametrize(
    ("plan", "answer"),
    [
        (PLANS["example"], "Yes, with the ballast below"),
        (with_ship(stiffened(small_dock()), mass_t=500), "No"),
        (with_ship(stiffened(small_dock())), "Her own checks are met, but not all of the dock's"),
        (with_ship(small_dock(midship_section=given_section(1))), "Not shown: some checks were not made"),
    ],
)
def test_a_ship_may_be_docked_only_if_both_she_and_the_dock_pass(plan, answer):
    facts = blocks_of(report_of(plan), "dock", Facts)
    answers = [content for block in facts for label, content in block.items if label == "May she be docked?"]
    assert set(answers) == {answer}


@pytest.mark.parametrize("language", ["en", "zh"])
def test_the_sheet_of_the_longest_dock_is_one_page_even_when_sealed_with_exceptions(language):
    plan = case("floating-dock")
    plan["dock"]["length_m"] = 129.5
    outcome = Outcome(plan)
    (page,) = pages_of(render_pdf(outcome.plan, outcome.result, language, "R1", "curve", approval_of(outcome.result)))
    assert "Surveyor One" in page and "129.5 m" in page
