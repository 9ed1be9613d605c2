import re

from django.urls import reverse

from tests.plans import case


def test_the_page_leads_with_the_verdict_and_any_number_opens_down_to_the_plan(pages, finished_job):
    page = pages.get(reverse("assessment", args=[finished_job.id])).text
    assert page.index("This is not a pass.") < page.index("Governing margins") < page.index("<svg")
    expected = case("transformer", "expected")["quantities"]
    required = max(row["value"] for row in expected if row["id"] == "lashing.required_swl")
    address = re.search(rf'href="([^"]+)" data-working>{required:.1f}\xa0kN', page)[1]
    working = pages.get(address, headers={"HX-Request": "true"}).text
    assert "GD008-2026 3.2.6" in working
    assert "<html" not in working
    while "From the plan:" not in working:
        working = pages.get(re.search(r'href="([^"]+)" data-working', working)[1]).text
    assert "<code>cargo[0].mass_t</code>" in working


def test_a_step_that_does_not_exist_is_not_found(pages, finished_job):
    assert pages.get(reverse("working", args=[finished_job.id, 10**6])).status_code == 404
