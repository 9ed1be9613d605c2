from io import BytesIO

from django.urls import reverse
from openpyxl import load_workbook

from assessments.models import Job
from reports.book import render_html
from reports.papers import drafts_for
from reports.report import Report
from reports.workbook import render_xlsx
from tests.helpers import assessed, finished
from tests.plans import Outcome, pontoon


def test_from_the_result_to_the_comparison(pages, owner):
    job = assessed(pontoon(), owner)
    start = reverse("compare", args=[job.id])
    assert start in pages.get(reverse("assessment", args=[job.id])).text
    url = pages.post(start, {"edition": "draft"})["Location"]
    assert "<progress" in pages.get(url).text

    other = finished(Job.objects.exclude(id=job.id).get())
    page = pages.get(url).text
    assert all(words in page for words in ("1000.0", "909.1", "for comparison only", "GD008 consultation draft"))
    assert "for comparison only" in pages.get(reverse("assessment", args=[other.id])).text
    assert pages.post(start, {"edition": "draft"})["Location"] == url
    assert job.revision.draft.revisions.count() == 1


def test_an_edition_that_is_not_on_offer_starts_nothing(pages, owner):
    start = reverse("compare", args=[assessed(pontoon(), owner).id])
    assert [pages.post(start, body).status_code for body in ({}, {"edition": "2012"})] == [404, 404]
    assert Job.objects.count() == 1


def test_another_organisations_job_cannot_be_the_other_side(pages, owner, outsider):
    jobs = [assessed(pontoon(), user).id for user in (owner, outsider)]
    assert pages.get(reverse("comparison", args=jobs)).status_code == 404


def test_every_book_under_the_draft_says_what_it_is_for():
    outcome = Outcome(pontoon() | {"guideline_edition": "draft"})
    for book in drafts_for(outcome.result):
        assert "For comparison only" in render_html(Report(outcome.plan, outcome.result, "en"), book=book)
    verdict_sheet = load_workbook(BytesIO(render_xlsx(outcome.plan, outcome.result, "en"))).worksheets[0]
    assert verdict_sheet["B3"].value.startswith("For comparison only")
