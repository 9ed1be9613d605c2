"""The rule scantling book, and the torsion chapter of the strength book."""

import re

import pytest

from reports.book import render_html
from reports.contents import books_for
from reports.report import Report
from rules_core.assess import assess
from rules_core.examples import example_file
from rules_core.plan import parse_plan, read_plan
from tests.plans import pontoon


@pytest.fixture(scope="module")
def hatched():
    plan = read_plan(example_file("large-hatch"))
    return plan, assess(plan, quick=True)


def words(hatched, book, language):
    return re.sub(r"\s+", " ", re.sub(r"<[^>]*>", " ", render_html(Report(*hatched, language), book=book)))


def test_the_book_is_due_only_with_a_structure(hatched):
    assert "scantlings" in books_for(hatched[1])
    assert "scantlings" not in books_for(assess(parse_plan(pontoon())))


@pytest.mark.parametrize(("language", "check"), [("en", "Plating: thickness"), ("zh", "板：厚度")])
def test_it_sets_required_against_fitted_with_the_clause(hatched, language, check):
    assert re.search(rf"Inner bottom {check} 8\.3\.5\.2 12 mm ≥ 7\.50* mm", words(hatched, "scantlings", language))


def test_the_strength_book_shows_the_torsion(hatched):
    text = words(hatched, "strength", "en")
    assert [
        title for title in ("Wave torque amidships", "Bimoment", "Mean twist of a hatch") if title not in text
    ] == []
