import re
from datetime import timedelta

import pytest
from django.core.serializers import serialize
from django.test import Client
from django.utils import timezone

from accounts.models import ApiToken
from assessments.models.requests import KeptAnswer
from assessments.models.webhooks import Delivery, Topic, Webhook
from assessments.webhooks.delivery import attempt, due
from tests.helpers import JSON

WEBHOOKS = "/api/v1/webhooks/"


@pytest.fixture
def owner(administrator):
    return administrator


def test_rest_shows_the_secret_once_and_stores_it_nowhere(api, receiver):
    def add():
        return api.post(WEBHOOKS, {"url": receiver.url}, JSON, headers={"Idempotency-Key": "a"}).json()

    added = add()
    url = f"{WEBHOOKS}{added['id']}/"
    assert (added["secret"], added["events"]) == (Webhook.objects.get().secret, Topic.values)
    assert add()["code"] == "answer_not_kept"
    assert bytes(KeptAnswer.objects.get().content) == b""
    assert added["secret"][6:] not in api.get(url).text + serialize("json", Webhook.objects.all())
    assert added["secret"] != api.post(url + "secret/").json()["secret"] == Webhook.objects.get().secret


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"url": "https://other.invalid/in"}, "has not allowed https://other.invalid."),
        ({"url": "other.invalid"}, "Write it like"),
        ({"events": ["plan.eaten"]}, "not a valid choice"),
        ({"events": []}, "at least 1"),
    ],
)
def test_unfit_settings_are_refused(api, webhook, change, words):
    for send, url in (api.post, WEBHOOKS), (api.put, f"{WEBHOOKS}{webhook.id}/"):
        (fault,) = send(url, {"url": webhook.url} | change, JSON).json()["faults"]
        assert [fault["field"]] == list(change)
        assert words in fault["message"]["en"]
    assert Webhook.objects.get().url == webhook.url


def test_a_token_that_expires_sets_up_no_lasting_feed(owner, receiver):
    token = ApiToken.issue(owner, "short", expires_at=timezone.now() + timedelta(days=1))
    refused = Client().post(WEBHOOKS, {"url": receiver.url}, JSON, headers={"Authorization": f"Bearer {token}"})
    assert refused.json()["code"] == "beyond_token"


def test_the_log_and_redelivery_over_rest(api, webhook, receiver):
    url, receiver.status = f"{WEBHOOKS}{webhook.id}/", 500
    first = api.post(url + "ping/").json()
    attempt(first["id"])
    receiver.status = 200
    attempt(api.post(f"{url}deliveries/{first['id']}/again/").json()["id"])
    log = api.get(url + "deliveries/").json()["results"]
    assert [(each["state"], each["attempts"][0]["status"]) for each in log] == [("delivered", 200), ("pending", 500)]
    assert log[0]["message"] == log[1]["message"] == first["message"]
    assert api.get(url + "deliveries/?state=pending").json()["count"] == 1


def test_the_page_adds_tests_pauses_and_deletes(pages, receiver, settings):
    form = {"url": "https://other.invalid/kept", "events": ["assessment.finished"]}
    refused = pages.post("/webhooks/", form).text
    assert "has not allowed" in refused and form["url"] in refused
    added = pages.post("/webhooks/", form := form | {"url": receiver.url}).text
    webhook = Webhook.objects.get()
    url, receiver.status = f"/webhooks/{webhook.id}/", 302
    assert re.search(r'class="secret">(\S+)<', added)[1] == webhook.secret not in pages.get(url).text

    pages.post(url + "ping/")
    attempt((delivery := Delivery.objects.get()).id)
    assert "HTTP 302 · The host answered with a redirect" in pages.get(url).text
    pages.post(f"{url}deliveries/{delivery.id}/again/")
    assert due().count() == 1
    settings.WEBHOOK_HOSTS = []
    assert "no longer allows" in pages.post(url, form | {"action": "pause"}, follow=True).text
    assert not due()
    pages.post(url + "delete/")
    assert not Delivery.objects.exists()
    assert "No host is allowed yet" in pages.get("/webhooks/").text
