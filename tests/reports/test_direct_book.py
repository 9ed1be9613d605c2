"""The direct calculation book says what the checks say."""

import re
from html import unescape

import pytest

from reports.book import render_html
from reports.chapters.direct import loads, stresses
from reports.contents import books_for
from reports.figures import percentage
from reports.report import Report
from rules_core.assess import assess
from rules_core.plan import parse_plan
from tests.direct_plans import coarse_hold


@pytest.fixture(scope="module")
def report():
    plan = parse_plan(coarse_hold())
    return Report(plan, assess(plan), "en")


def texts(table):
    return [[cell.text for cell in row] for row in table.rows]


def test_the_book_is_due_only_if_a_model_was_solved(report):
    assert "direct" in books_for(report.result.model_copy(update={"fields": None}))
    assert "direct" not in books_for(assess(parse_plan(coarse_hold(direct_calculation=None))))


def test_each_groups_governing_element_is_that_of_its_closest_check(report):
    rows = {row[0]: row for row in texts(stresses.chapter(report).sections[0].blocks[0])}
    for group in report.studies[0].model.groups:
        checks = [c for c in report.result.checks if re.fullmatch(rf"direct\.\w+\.{group.key}", c.id)]
        closest = max(checks, key=lambda check: check.utilisation)
        assert rows[group.title.en][7] == percentage(closest.utilisation)
    deck = max((c for c in report.result.checks if re.fullmatch(r"direct\.\w+\.deck", c.id)), key=lambda c: c.closeness)
    place = re.search(r"x = (\S+) m", report.result.steps[deck.value_step].note.en)
    assert rows["Deck"][2] == place[1]


def test_the_loads_are_the_water_and_the_weights_and_the_reactions_hold_them(report):
    cases, balance = loads.chapter(report).sections
    # The pontoon floats at 1 m. Its hold is 48 m long, and bears 300 t of cargo and 48/64 of a 468 t hull.
    water, weights = 9.81 * 48 * 12, -9.81 * (300 + 468 * 48 / 64)
    first, sums, reactions = (
        [float(t.replace("−", "-")) for t in row]
        for row in (texts(cases.blocks[0])[0][2:4], texts(balance.blocks[0])[0][1:4], texts(balance.blocks[1])[0][1:])
    )
    assert first == pytest.approx([water, weights], rel=0.002)
    assert sums[2] == pytest.approx(-reactions[2] - reactions[5], abs=0.2)
    assert sums[2] == pytest.approx(sum(first), abs=0.2)


def test_the_chinese_book_has_no_english_captions_and_stays_small(report):
    book = render_html(Report(report.plan, report.result, "zh"), book="direct")
    captions = [unescape(caption) for caption in re.findall(r"<figcaption>(.*?)</figcaption>", book)]
    assert sum("相当应力" in caption for caption in captions) >= 9
    assert not [caption for caption in captions if re.search(r"[a-z]{3}", caption.replace("Berth", ""))]
    assert len(book) < 1_000_000
