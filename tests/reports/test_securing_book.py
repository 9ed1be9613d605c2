"""The securing book and the securing manual."""

import pytest

from reports.book import render_html
from reports.papers import drafts_for
from reports.report import Report
from tests.plans import Outcome, pontoon
from tests.units import alone, lorry, row, with_units

SECURING = {"securing", "securing_manual"}


def html(plan, book, language="en"):
    outcome = Outcome(plan)
    return render_html(Report(outcome.plan, outcome.result, language), book=book)


def test_each_plan_has_the_papers_that_its_loads_call_for():
    heavy, units, both = (
        set(drafts_for(Outcome(plan).result))
        for plan in (pontoon(), alone([row()]), with_units(pontoon(), vehicles=[lorry()]))
    )
    assert both == heavy | SECURING and not heavy & SECURING
    assert units == both - {"lashing", "operation"}


def test_the_book_works_the_loads_and_the_manual_has_its_three_contents():
    plan = alone([row()], [lorry()])
    book, manual = html(plan, "securing"), html(plan, "securing_manual", "zh")
    assert all(clause in book for clause in ("II.4.3.4", "II.4.4.2", "III.3.2.3", "II.2.3.4"))
    assert all(f"2.1.2.4({item})" in manual for item in (1, 2, 3))
    assert "系固点布置图" in manual and ">60</td>" in manual  # 48 twistlocks, 6 bridge fittings and 6 on the lorry.


@pytest.mark.parametrize("book", [*sorted(SECURING), "stability", "strength"])
def test_a_plan_that_only_names_its_units_has_its_books(book):
    plan = pontoon() | {"cargo": [], "container_rows": [{"name": "Bay"}], "vehicles": [{"name": "Van"}]}
    plan["securing"] = {"gear": [{"name": "Lock"}]}
    assert "Bay" in html(plan, book)
