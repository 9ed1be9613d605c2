"""What holds for every route: scopes, the rate limit, references, filters, pages and the error format."""

import json
from datetime import timedelta
from pathlib import Path

import pytest
from django.urls import URLResolver
from django.utils import timezone

from accounts.models import ApiToken, Scope
from assessments.api import urls
from assessments.api.base import ApiView
from assessments.api.rate_limits import draw
from assessments.models import Draft, Job
from assessments.models.attachments import AttachedFile
from tests.helpers import JSON

PLANS = "/api/v1/plans/"


def code_of(response):
    error = response.json()
    assert set(error) == {"code", "message", "faults"}
    assert error["message"]["zh"] != error["message"]["en"]
    return response.status_code, error["code"]


def views_in(patterns):
    for pattern in patterns:
        yield from views_in(pattern.url_patterns) if isinstance(pattern, URLResolver) else [pattern.callback]


def test_no_route_escapes_the_base_class_and_a_token_that_only_reads_changes_nothing(rf, chief):
    headers = {"Authorization": f"Bearer {ApiToken.issue(chief, 'tests', [])}"}
    for view in views_in(urls.urlpatterns[: len(urls.AREAS)]):
        assert issubclass(view.cls, ApiView), view.cls
        for method in ("post", "put", "patch", "delete"):
            if hasattr(view.cls, method) and view.cls.stores:
                answer = view(rf.generic(method, "/", headers=headers))
                assert json.loads(answer.content)["code"] == "missing_scope", view.cls


def test_each_act_needs_its_own_scope(client_of, owner, surveyor, submission, plan_data):
    url = f"/api/v1/submissions/{submission.id}/decision/"
    returned, withdrawn = {"decision": "returned", "reasons": "No."}, {"decision": "withdrawn"}
    assert "scope design" in client_of(owner, [Scope.SUBMIT]).post(PLANS, plan_data, JSON).json()["message"]["en"]
    assert client_of(surveyor, [Scope.SUBMIT]).post(url, returned, JSON).status_code == 403
    assert client_of(owner, [Scope.DESIGN, Scope.REVIEW]).post(url, withdrawn, JSON).status_code == 403
    assert code_of(client_of(owner, [Scope.REVIEW]).post(url, returned, JSON)) == (403, "forbidden")
    assert client_of(surveyor, [Scope.REVIEW]).post(url, returned, JSON).status_code == 200
    assert client_of(owner, []).get(PLANS).status_code == 200


@pytest.mark.parametrize(("minutes", "status"), [(1, 200), (-1, 401)])
def test_a_token_works_until_it_expires(client_of, owner, minutes, status):
    assert client_of(owner, expires_at=timezone.now() + timedelta(minutes=minutes)).get(PLANS).status_code == status


def test_a_users_tokens_share_one_rate_limit(settings, client_of, owner, colleague):
    settings.REST_RATE_LIMIT = 2
    first, second, third = (client_of(owner).get(PLANS) for _time in range(3))
    assert (first.status_code, second.status_code, code_of(third)) == (200, 200, (429, "rate_limited"))
    assert 0 < int(third["Retry-After"]) <= 30
    assert client_of(colleague).get(PLANS).status_code == 200
    settings.REST_RATE_LIMIT = 0
    assert client_of(owner).get(PLANS).status_code == 200


def test_the_bucket_holds_a_minutes_requests_and_refills_evenly(db):
    now = 1.8e9
    assert [draw("a", 7, now) for _time in range(9)] == [0] * 7 + [9, 9]  # 60 s / 7 = 8.6 s
    assert [draw("a", 7, now + later) for later in (8, 9, 9)] == [1, 0, 9]
    assert [draw("a", 7, now + 3600) for _time in range(8)] == [0] * 7 + [9]


def test_requests_at_once_on_many_connections_are_all_counted(at_once):
    waits = at_once(*[lambda: [draw("a", 10, 1.8e9) for _time in range(5)]] * 4)
    assert sum(each.count(0) for each in waits) == 10


def test_a_reference_follows_the_plan_and_filters_lists(api, pages, plan_data, job):
    first = api.post("/api/v1/assessments/?reference=订单 7", plan_data, JSON).json()
    url = f"{PLANS}{first['plan']}/"
    assert api.put(url, plan_data, JSON).json()["reference"] == first["reference"] == "订单 7"
    assert api.post(url + "assessments/?reference=trial").json()["reference"] == "trial"
    pages.post(f"/assessments/{first['id']}/again/")
    assert api.get("/api/v1/assessments/?reference=订单 7").json()["count"] == 2
    assert [plan["id"] for plan in api.get(PLANS + "?reference=订单 7").json()["results"]] == [first["plan"]]
    assert [plan["id"] for plan in api.get(PLANS + "?reference=").json()["results"]] == [str(job.revision.draft_id)]
    assert api.put(url + "?reference=", plan_data, JSON).json()["reference"] is None
    assert api.put(f"{url}?reference={'x' * 201}", plan_data, JSON).json()["faults"][0]["field"] == "reference"


def test_a_submission_has_the_reference_of_its_assessment(api, submission):
    Job.objects.update(reference="7")
    assert [each["reference"] for each in api.get("/api/v1/submissions/?reference=7").json()["results"]] == ["7"]
    assert api.get("/api/v1/submissions/?reference=8").json()["count"] == 0


def test_lists_are_filtered_and_paged(api, owner):
    for day, title in enumerate(["Reactor", "Rotor", "Stator"], start=1):
        Draft.by(owner).replace({"format": 1, "kind": "inland_heavy_cargo", "title": title})
        Draft.objects.filter(listed_title=title).update(created_at=f"2026-03-0{day}T00:00Z")

    def titles(url):
        return [plan["title"] for plan in api.get(url).json()["results"]]

    assert titles(PLANS + "?search=rot") == ["Rotor"]
    assert titles(PLANS + "?created_after=2026-03-01T00:00:00Z&created_before=2026-03-02T04:00:00-20:00") == ["Rotor"]
    assert titles(PLANS + "?page_size=2") == ["Stator", "Rotor"]
    assert titles(api.get(PLANS + "?page_size=2").json()["next"]) == ["Reactor"]


@pytest.mark.parametrize(
    "query",
    [
        "page_size=0",
        "page_size=201",
        "search=%00",
        "created_after=soon",
        "updated_after=0001-01-01T00:00:00%2B08:00",
        "created_after=2026-03-01",
        "vessel=",
        "search=a&search=b",
        "page=last",
    ],
)
def test_an_unfit_parameter_is_named(api, query):
    assert [fault["field"] for fault in api.get(f"{PLANS}?{query}").json()["faults"]] == [query.partition("=")[0]]


def test_a_value_of_another_type_is_not_guessed_at(client_of, administrator, colleague):
    api = client_of(administrator)
    assert api.get("/api/v1/members/?is_active=maybe").json()["faults"][0]["field"] == "is_active"
    refused = api.put(f"/api/v1/members/{colleague.id}/", {"role": "\ud800", "is_active": 0}, JSON)
    assert sorted(fault["field"] for fault in refused.json()["faults"]) == ["is_active", "role"]


def test_refusals_of_a_body_or_an_address_have_the_one_format(api):
    with Path(__file__).open("rb") as file:
        as_form = api.post("/api/v1/attached-files/?name=a.pdf", {"file": file})
    assert code_of(as_form) == (415, "unsupported_media_type")
    assert not AttachedFile.objects.exists()
    assert code_of(api.post(PLANS, "{}", JSON, headers={"Content-Encoding": "gzip"})) == (415, "unsupported_media_type")
    assert code_of(api.post(PLANS, "{}", JSON, CONTENT_LENGTH=str(2**30))) == (413, "too_large")
    for unknown in ("/api/v1/nothing/", "/api/v2/plans/", PLANS + "7/", PLANS + "?page=9"):
        assert code_of(api.get(unknown)) == (404, "not_found")
