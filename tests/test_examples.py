"""Each example can be read on its page and in its books. The semi-submersible is slow, and has its own test."""

import pytest
from django.urls import reverse
from django.utils.html import escape

from reports.book import compose
from reports.contents import books_for
from reports.report import Report
from tests.helpers import INLAND_EXAMPLES, assessed, example


@pytest.mark.parametrize("name", [*INLAND_EXAMPLES, "floating-dock"])
@pytest.mark.slow
def test_the_page_shows_every_check_and_every_book_is_laid_out(name, pages, owner):
    job = assessed(example(name), owner)
    result = job.result.load()
    page = pages.get(reverse("assessment", args=[job.id]), headers={"Accept-Language": "zh-CN"}).text
    assert {check.id for check in result.checks if escape(check.title.zh) not in page} == set()

    report, books = Report(job.revision.to_plan(), result, "en"), books_for(result)
    assert all(compose(report, "", book).parts for book in books)
