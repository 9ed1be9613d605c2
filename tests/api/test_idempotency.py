from datetime import timedelta

import pytest
from django.db import OperationalError
from django.utils import timezone

from assessments.models import Draft, Job
from assessments.models.requests import KeptAnswer
from tests.helpers import JSON


def post(api, data, key="order-1", url="/api/v1/assessments/"):
    return api.post(url, data, JSON, headers={"Idempotency-Key": key})


def test_a_repeat_gets_the_first_answer_and_does_nothing(api, client_of, owner, plan_data):
    first, repeat = post(api, plan_data), post(client_of(owner), plan_data)
    assert (repeat.status_code, repeat.content, repeat["Location"]) == (202, first.content, first["Location"])
    assert (first.get("Idempotent-Replayed"), repeat["Idempotent-Replayed"]) == (None, "true")
    assert Job.objects.count() == 1


def test_a_repeated_put_is_not_taken_for_a_stale_one(api, plan_url, plan_data):
    headers = {"Idempotency-Key": "put", "If-Match": api.get(plan_url)["ETag"]}
    assert [api.put(plan_url, plan_data, JSON, headers=headers).status_code for _time in range(2)] == [200, 200]


def test_a_key_is_refused_with_another_body_route_or_query(api, plan_data):
    post(api, plan_data)
    for other in (
        post(api, plan_data | {"title": "Other"}),
        post(api, plan_data, url="/api/v1/plans/"),
        post(api, plan_data, url="/api/v1/assessments/?reference=7"),
    ):
        assert (other.status_code, other.json()["code"]) == (422, "key_reused")
    assert Draft.objects.count() == 1


def test_each_user_has_keys_of_their_own(api, client_of, outsider, plan_data):
    assert post(api, plan_data).json()["id"] != post(client_of(outsider), plan_data).json()["id"]


def test_a_refusal_leaves_the_key_unused(api, plan_data, job):
    assert post(api, {"format": 1}).status_code == 400
    assert api.delete(f"/api/v1/plans/{job.revision.draft_id}/", headers={"Idempotency-Key": "a"}).status_code == 409
    assert not KeptAnswer.objects.exists()
    assert post(api, plan_data).status_code == 202


@pytest.mark.parametrize("key", ["", "two words", "k" * 201, "é"])
def test_an_unfit_key_is_named(api, plan_data, key):
    assert post(api, plan_data, key).json()["faults"][0]["field"] == "Idempotency-Key"


@pytest.mark.parametrize(("days", "jobs"), [(6.9, 1), (7.1, 2)])
def test_a_key_is_kept_for_a_week(api, plan_data, days, jobs):
    post(api, plan_data)
    KeptAnswer.objects.update(created_at=timezone.now() - timedelta(days=days))
    post(api, plan_data)
    assert Job.objects.count() == jobs


def test_work_whose_answer_cannot_be_recorded_is_undone(transactional_db, api, plan_data, monkeypatch):
    save = KeptAnswer.save

    def fail_after_the_work(kept):
        if kept.status:
            assert Job.objects.exists()
            raise OperationalError("server closed the connection unexpectedly")
        save(kept)

    with monkeypatch.context() as patch:
        patch.setattr(KeptAnswer, "save", fail_after_the_work)
        broken = post(api, plan_data)
    assert (broken.status_code, broken.json()["code"], broken["Retry-After"]) == (503, "unavailable", "2")
    assert not Draft.objects.exists()
    assert post(api, plan_data).json()["id"] == str(Job.objects.get().id)


def test_repeats_at_once_all_get_the_one_answer(at_once, api, plan_data):
    answers = at_once(*[lambda: post(api, plan_data)] * 4)
    assert {(answer.status_code, answer.json()["id"]) for answer in answers} == {(202, str(Job.objects.get().id))}
