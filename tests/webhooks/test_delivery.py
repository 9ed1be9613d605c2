import json
import threading
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import pytest
from django.db import connection, transaction
from django.utils import timezone

from assessments.jobs.leases import Lease, cancel
from assessments.models import Job
from assessments.models.webhooks import Delivery, Topic, Webhook
from assessments.review.reviewing import decide, revoke
from assessments.webhooks import delivery as deliveries
from assessments.webhooks.delivery import attempt, deliver_due
from assessments.webhooks.managing import keep, ping
from tests.helpers import approved, finished, wait_for
from tests.receivers import Receiver

LONG_AGO = timezone.now() - timedelta(days=1)


def told(webhook):
    return [json.loads(each.body) for each in webhook.deliveries.order_by("created_at")]


@pytest.fixture
def senders(transactional_db):
    yield
    for sender in deliveries._senders.values():
        sender.join()


def test_a_finished_assessment_is_sent_once_as_rest_gives_it(webhook, receiver, job, api):
    Job.objects.update(reference="订单 7")
    finished(job)
    cancel(job.id)  # Too late to be an event.
    delivery = Delivery.objects.get()
    assert attempt(delivery.id) and attempt(delivery.id)
    (request,) = receiver.requests
    message = json.loads(request.body)
    assert (request.path, request.headers["Webhook-Id"]) == ("/in?a=1", message["id"])
    assert (message["type"], message["data"]["reference"]) == ("assessment.finished", "订单 7")
    assert message["data"] == api.get(f"/api/v1/assessments/{job.id}/").json()
    assert Delivery.objects.get().state == "delivered"


@pytest.mark.parametrize("end", [cancel, lambda id: Lease.claim(id).fail()])
def test_an_error_is_sent_without_a_verdict(webhook, job, end):
    end(job.id)
    assert [(each["type"], each["data"]["verdict"]) for each in told(webhook)] == [("assessment.error", None)]


def test_both_parties_hear_of_a_submission_and_nobody_else(webhook, chief, outsider, surveyor, request):
    societys, rivals, paused, choosy = (
        keep(Webhook(organisation=user.organisation), user, webhook.url, events, is_active)
        for user, events, is_active in (
            (chief, Topic.values, True),
            (outsider, Topic.values, True),
            (chief, Topic.values, False),
            (chief, [Topic.SUBMITTED], True),
        )
    )
    revoke(approved(request.getfixturevalue("submission"), surveyor), surveyor, "A wrong draught.")
    assert [(each["type"], each["data"]["state"]) for each in told(societys)] == [
        ("submission.submitted", "submitted"),
        ("submission.decided", "approved"),
        ("submission.decided", "revoked"),
    ]
    assert (told(webhook)[1:], told(choosy)) == (told(societys), told(societys)[:1])
    assert told(rivals) == told(paused) == []


def test_a_decision_that_is_undone_is_not_sent(submission, surveyor, webhook):
    with transaction.atomic():
        decide(submission, surveyor, "rejected", "No.")
        assert Delivery.objects.exists()
        transaction.set_rollback(True)
    assert not Delivery.objects.exists()


def test_attempts_back_off_and_then_end(webhook, receiver):
    receiver.status, delivery, minutes = 503, ping(webhook), []
    while delivery.state == "pending":
        Delivery.objects.update(due_at=LONG_AGO)
        started = timezone.now()
        assert not attempt(delivery.id)
        assert not deliveries.due()
        delivery.refresh_from_db()
        minutes.append(delivery.due_at and (delivery.due_at - started + timedelta(seconds=1)) // timedelta(minutes=1))
    assert minutes == [0, 1, 5, 30, 120, 360, 720, 1440, None]
    assert (delivery.state, [each["status"] for each in delivery.attempts]) == ("failed", [503] * 9)
    assert len({(request.headers["Webhook-Id"], request.body) for request in receiver.requests}) == 1


def test_the_host_is_checked_again_at_each_attempt(webhook, receiver, settings):
    delivery, settings.WEBHOOK_HOSTS = ping(webhook), []
    attempt(delivery.id)
    assert (Delivery.objects.get().attempts[0]["failure"], receiver.requests) == ("not_allowed", [])


def test_an_attempt_whose_process_died_is_made_again(webhook, receiver, monkeypatch):
    delivery = ping(webhook)
    with monkeypatch.context() as patch, pytest.raises(ZeroDivisionError):
        patch.setattr(deliveries, "send", lambda delivery: 1 / 0)
        attempt(delivery.id)
    assert not deliveries.due()
    assert Delivery.objects.get().due_at < timezone.now() + timedelta(seconds=61)
    Delivery.objects.update(due_at=LONG_AGO)
    assert attempt(delivery.id) and len(receiver.requests) == 1


def test_workers_at_once_send_a_delivery_once(transactional_db, webhook, receiver):
    id, barrier = ping(webhook).id, threading.Barrier(4)

    def work(_number):
        barrier.wait()
        attempt(id)
        connection.close()

    with ThreadPoolExecutor(4) as pool:
        list(pool.map(work, range(4)))
    assert len(receiver.requests) == 1


def test_a_slow_host_holds_up_no_other_and_old_deliveries_go(senders, webhook, receiver, administrator, settings):
    released, old = threading.Event(), ping(webhook)
    Delivery.objects.update(created_at=timezone.now() - timedelta(days=31), due_at=None)
    receiver.answer = lambda line: released.wait(100)
    with Receiver() as quick:
        settings.WEBHOOK_HOSTS.append(quick.url)
        slow_ones = [ping(webhook) for _each in range(10)]
        ping(keep(Webhook(organisation=webhook.organisation), administrator, quick.url, Topic.values))
        assert deliver_due()
        wait_for(lambda: quick.requests and receiver.requests)
        assert not deliver_due()
        assert not Delivery.objects.get(id=slow_ones[0].id).attempts
        released.set()
        wait_for(lambda: not Delivery.objects.filter(id=old.id).exists())
