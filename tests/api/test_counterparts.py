"""All that the pages do, REST does."""

import json

import pytest
from django.urls import get_resolver

from assessments.changes import changed_fields
from assessments.jobs.leases import cancel
from assessments.models import Draft, Job, Status
from assessments.models.papers import Paper
from assessments.review.reviewing import revoke
from assessments.review.submitting import submit
from rules_core.examples import example_file
from tests.access.counterparts import COUNTERPARTS
from tests.access.papers import picture
from tests.helpers import JSON, assessed, finished
from tests.keelblock.test_access import ROUTES, route_names

API = "/api/v1/"


def test_every_page_has_a_rest_counterpart_or_a_reason_for_none():
    pages = set(route_names(get_resolver("frontend.urls").url_patterns))
    assert pages == set(COUNTERPARTS), "Say in tests/access/counterparts.py how REST does what the page does."
    for page, counterparts in COUNTERPARTS.items():
        if isinstance(counterparts, list):
            writes = [bool(ROUTES[f"api:{name}"].writes) for name in counterparts]
            assert any(writes) or not ROUTES[page].writes or page == "verify", f"{page} writes, and REST only reads."


def test_a_plan_starts_from_an_example_and_is_copied(api):
    assert "reactor" in api.get(API + "examples/").json()
    assert api.get(API + "examples/ark/").status_code == 404
    example = api.get(API + "examples/reactor/").json()
    assert example == json.loads(example_file("reactor"))
    original = api.post(API + "plans/?reference=1", example, JSON).json()
    copy = api.post(f"{API}plans/{original['id']}/copy/")
    assert copy.json()["plan"] == example | {"title": f"{example['title']} (copy)"}
    assert (copy.json()["reference"], copy["ETag"]) == (None, api.get(f"{API}plans/{copy.json()['id']}/")["ETag"])


def test_a_preview_stores_nothing_and_gives_no_verdict(api, plan_data):
    plan_data["cargo"][0]["lashings"] = []
    preview = api.post(API + "preview/", plan_data, JSON).json()
    assert (list(preview), preview["checks"][0]["status"]) == (["checks"], "fail")
    assert not Draft.objects.exists()
    assert api.post(API + "preview/", plan_data | {"title": 7}, JSON).json()["faults"][0]["field"] == "title"


def test_the_libraries_are_the_editors(api, pages, plan_data):
    url, library = API + "libraries/", {"cargo": plan_data["cargo"], "gear": [{"name": "Wire"}]}
    tag = {"If-Match": api.put(url, library, JSON, headers={"If-Match": api.get(url)["ETag"]})["ETag"]}
    pages.post("/libraries/add/", {"list": "gear", "item": {"name": "Wire"}}, JSON)
    assert api.put(url, library, JSON, headers=tag).status_code == 412
    assert api.get(url).json() == library | {"gear": [{"name": "Wire"}, {"name": "Wire 2"}]}


@pytest.mark.parametrize(
    ("library", "field"),
    [
        ({"gear": [{"name": "Wire", "breaking_load_kn": -1}]}, "gear[0].breaking_load_kn"),
        ({"gear": [{"name": "Wire"}, {"name": "Wire"}]}, "gear[1].name"),
        ({"cargo": [{"name": "Crate", "mass": 1}]}, "cargo[0].mass"),
        ({"ships": []}, "ships"),
    ],
)
def test_a_faulty_library_is_refused(api, library, field):
    assert [fault["field"] for fault in api.put(API + "libraries/", library, JSON).json()["faults"]] == [field]


def test_a_revision_is_assessed_again_under_its_reference(api, job):
    Job.objects.update(reference="7")
    cancel(job.id)
    again = api.post(f"{API}assessments/{job.id}/again/").json()
    assert (again["status"], again["revision_sha256"], again["reference"]) == ("queued", job.revision.sha256, "7")


def test_editions_are_compared(api, finished_job):
    url = f"{API}assessments/{finished_job.id}/"
    assert "draft" in api.get(url + "editions/").json()
    assert api.post(url + "editions/", {"edition": "1066"}, JSON).json()["faults"][0]["field"] == "edition"
    other = api.post(url + "editions/", {"edition": "draft"}, JSON).json()["id"]
    assert api.get(f"{url}comparison/{other}/").json()["code"] == "not_finished"
    finished(Job.objects.get(id=other))
    found = api.get(f"{url}comparison/{other}/").json()
    assert {change["field"] for change in found["inputs"]} == {"title", "guideline_edition"}
    assert found["checks"] and all(pair["first"] != pair["second"] for pair in found["checks"])


def test_a_reviewer_starts_and_sees_what_changed_but_not_what_was_not_sent(client_of, surveyor, submission, owner):
    reviewer, plan = client_of(surveyor), json.loads(submission.job.revision.content)
    assert reviewer.get(f"{API}submissions/{submission.id}/changes/").json() == {"changes": None}
    job = assessed(plan | {"title": "Second"}, owner, submission.draft)
    assert reviewer.get(f"{API}assessments/{submission.job_id}/comparison/{job.id}/").status_code == 404
    url = f"{API}submissions/{submit(job, surveyor.organisation, owner).id}/"
    changes = reviewer.get(url + "changes/").json()["changes"]
    assert changes["inputs"] == [{"field": "title", "before": plan["title"], "after": "Second"}]
    assert (changes["first"], changes["checks"], changes["quantities"]) == (str(submission.job_id), [], [])
    assert reviewer.post(url + "start/").json()["state"] == "in_review"
    assert reviewer.get(API + "submissions/?search=second").json()["count"] == 1

    unread = reviewer.get(API + "notices/?is_read=false").json()["results"]
    assert [notice["event"]["act"] for notice in unread] == ["submitted", "superseded", "submitted"]
    reviewer.post(API + "notices/read/")
    assert reviewer.get(API + "notices/?is_read=false").json()["count"] == 0


def test_changed_fields_follow_names_and_tell_null_from_absent():
    before = {"cargo": [{"name": "A"}, {"name": "B", "at": [1, 2]}], "route": {}, "piers": [{"x": 1}]}
    after = {"cargo": [{"name": "B", "at": [1, 3]}], "route": {"rapids": None}, "piers": [{"x": 1.0}, {"x": 2}]}
    assert list(changed_fields(before, after)) == [
        {"field": "cargo[0].at", "before": [1, 2], "after": [1, 3]},
        {"field": "cargo[0]", "before": {"name": "A"}},
        {"field": "route.rapids", "after": None},
        {"field": "piers[1]", "after": {"x": 2}},
    ]


def test_papers_are_ordered_again_and_verified_by_anyone(api, client, approval, surveyor):
    Paper.objects.update(status=Status.ERROR)
    api.post(f"{API}submissions/{approval.id}/papers/again/")
    paper = Paper.objects.first()
    url = f"{API}verify/{paper.token}/"
    assert (paper.status, client.get(url).status_code) == ("queued", 404)

    def verified(**query):
        answer = client.get(url, query).json()
        return answer["is_valid"], answer["differs"], answer["state"]

    Paper.objects.update(status=Status.FINISHED, sha256="ab", covers={"en": {}})
    assert verified(n=paper.number, h=approval.job.revision.sha256, sha256="AB") == (True, [], "approved")
    assert verified(n="2026-0002", sha256="") == (False, ["n", "sha256"], "approved")
    revoke(approval, surveyor, "A wrong draught.")
    assert verified() == (False, [], "revoked")


def test_the_seal_is_set(client_of, chief):
    keeper, url = client_of(chief), API + "seal/"
    first = keeper.get(url).json()
    assert keeper.put(url + "key/", {"pkcs12": None}, JSON).json()["certificate"] != first["certificate"]
    for unfit in ("é", "bm8ga2V5"):
        assert keeper.put(url + "key/", {"pkcs12": unfit}, JSON).json()["faults"][0]["field"] == "pkcs12"
    assert keeper.put(url + "stamp/", b"no picture").status_code == 400
    assert keeper.put(url + "stamp/", picture(None)).json()["has_own_stamp"]
    keeper.delete(url + "stamp/")
    assert not keeper.get(url).json()["has_own_stamp"]
