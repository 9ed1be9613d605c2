from functools import partial

import pytest

from assessments.models import Draft
from assessments.review.reviewing import start
from tests.helpers import JSON


def put(api, url, data, tag):
    return api.put(url, data, JSON, headers={"If-Match": tag})


def test_a_put_does_not_replace_what_the_editor_has_saved_since(api, pages, plan_url, plan_data):
    tag, draft = api.get(plan_url)["ETag"], Draft.objects.get()
    pages.post(f"/plans/{draft.id}/edit/", {"saves": draft.saves, "data": plan_data | {"title": "Typed"}}, JSON)

    stale = put(api, plan_url, plan_data, tag)
    assert (stale.status_code, stale.json()["code"]) == (412, "changed_meanwhile")
    assert api.delete(plan_url, headers={"If-Match": tag}).status_code == 412
    assert api.post(plan_url + "assessments/", headers={"If-Match": tag}).status_code == 412
    fresh = api.get(plan_url)
    assert fresh.json()["title"] == "Typed"
    assert put(api, plan_url, plan_data, fresh["ETag"]).status_code == 200


def test_each_write_gives_the_tag_for_the_next_to_any_part_of_the_plan(api, plan_data):
    made = api.post("/api/v1/plans/", plan_data, JSON)
    url = f"/api/v1/plans/{made.json()['id']}/"
    added = api.post(url + "conditions/", {"name": "Light"}, JSON, headers={"If-Match": made["ETag"]})
    condition = f"{url}conditions/{added.json()['id']}/"
    assert put(api, condition, {"name": "Ballast"}, made["ETag"]).status_code == 412
    removed = api.delete(condition, headers={"If-Match": added["ETag"]})
    replaced = put(api, url, plan_data, removed["ETag"])
    assert (replaced.status_code, replaced["ETag"]) == (200, api.get(url)["ETag"])


@pytest.mark.parametrize(
    ("header", "status"), [("*", 200), ('"other", {}', 200), ("W/{}", 200), ("", 412), ('""', 412), ("junk", 412)]
)
def test_the_forms_of_if_match(api, plan_url, plan_data, header, status):
    assert put(api, plan_url, plan_data, header.format(api.get(plan_url)["ETag"])).status_code == status


def test_another_plans_tag_does_not_match(api, plan_url, plan_data):
    assert put(api, plan_url, plan_data, api.post("/api/v1/plans/", plan_data, JSON)["ETag"]).status_code == 412


def test_a_vessel_has_tags_too(api, plan_data):
    made = api.post("/api/v1/vessels/", plan_data["vessel"], JSON)
    url, renamed = f"/api/v1/vessels/{made.json()['id']}/", plan_data["vessel"] | {"name": "Renamed"}
    assert [put(api, url, renamed, made["ETag"]).status_code for _time in range(2)] == [200, 412]


def test_a_decision_can_wait_on_the_submission_as_it_was_read(api, submission, surveyor):
    url = f"/api/v1/submissions/{submission.id}/"
    withdraw = partial(api.post, url + "decision/", {"decision": "withdrawn"}, JSON)
    tag = api.get(url)["ETag"]
    start(submission, surveyor)
    assert withdraw(headers={"If-Match": tag}).status_code == 412
    assert withdraw(headers={"If-Match": api.get(url)["ETag"]}).status_code == 200


def test_a_poll_gets_304_until_something_changes(api, job):
    url = f"/api/v1/assessments/{job.id}/"
    known = {"If-None-Match": api.get(url)["ETag"]}
    assert api.get(url, headers=known).status_code == 304
    api.post(url + "cancel/")
    assert api.get(url, headers=known).json()["status"] == "error"


def test_of_writes_at_once_with_one_tag_only_one_is_done(at_once, api, plan_url, plan_data):
    tag = api.get(plan_url)["ETag"]
    answers = at_once(*(partial(put, api, plan_url, plan_data | {"title": title}, tag) for title in "ABC"))
    assert sorted(answer.status_code for answer in answers) == [200, 412, 412]
    assert Draft.objects.get().title == next(a.json()["title"] for a in answers if a.status_code == 200)
