"""Health, logs and metrics. tests/keelblock/test_compose.py has the metrics of several processes."""

import json
import logging
import re

import pytest
from django.db import OperationalError
from django.db.backends.utils import CursorWrapper
from django.db.migrations.recorder import MigrationRecorder
from django.test import Client
from prometheus_client.parser import text_string_to_metric_families

from accounts.models import Invitation
from assessments.jobs import runner
from assessments.models import tallies
from frontend.views.account import reset_path
from keelblock import health
from keelblock.logs import JsonLines, TextLines
from tests.helpers import JSON, queued
from tests.plans import pontoon


@pytest.fixture
def lines(caplog):
    caplog.handler.setFormatter(JsonLines())
    caplog.set_level(logging.INFO, "keelblock.requests")
    return lambda: [json.loads(line) for line in caplog.text.splitlines()]


@pytest.fixture
def scrape(db, client, settings):
    settings.METRICS_TOKEN = "the monitor's"
    tallies.save_counts()
    tallies.Tally.objects.all().delete()

    def sample(name, **labels):
        text = client.get("/metrics/", headers={"Authorization": "Bearer the monitor's"}).text
        samples = (each for family in text_string_to_metric_families(text) for each in family.samples)
        return sum(s.value for s in samples if s.name == f"keelblock_{name}" and labels.items() <= s.labels.items())

    return sample


def statuses(client):
    return [(answer.status_code, answer.json()["status"]) for answer in map(client.get, ("/health/", "/ready/"))]


def test_a_server_that_awaits_a_migration_is_healthy_but_not_ready(db, client):
    assert statuses(client) == [(200, "ok"), (200, "ok")]
    MigrationRecorder.Migration.objects.filter(app="assessments").delete()
    assert statuses(client) == [(200, "ok"), (503, "not_migrated")]


def test_a_full_disk_is_not_ready(db, client, monkeypatch):
    monkeypatch.setattr(health, "free_bytes", lambda: 4096)
    assert statuses(client) == [(200, "ok"), (503, "disk_full")]


@pytest.mark.django_db(transaction=True)  # The health check closes a connection that has failed.
def test_without_the_database_every_answer_says_so(api, pages, monkeypatch):
    def refuse(*_arguments):
        raise OperationalError

    api.raise_request_exception = pages.raise_request_exception = False
    with monkeypatch.context() as patch:
        patch.setattr(CursorWrapper, "execute", refuse)
        assert statuses(Client()) == [(503, "no_database")] * 2
        rest, page = api.get("/api/v1/assessments/"), pages.get("/")
    assert (rest.status_code, rest.json()["code"], page.status_code) == (503, "unavailable", 503)
    assert "无法连接数据库" in page.text


def test_a_jobs_lines_carry_the_id_of_the_request_that_queued_it(api, owner, lines, monkeypatch):
    answer = api.post("/api/v1/assessments/", pontoon(), content_type=JSON)
    monkeypatch.setattr(runner, "assess", lambda plan, progress, cache: 1 / 0)
    runner.run_next()
    logging.getLogger("keelblock").info("Afterwards")

    request, started, broke, ended, afterwards = lines()
    assert (request["route"], request["status"], request["user_id"]) == ("api:assessments", 202, owner.id)
    assert {line["request_id"] for line in (request, started, broke, ended)} == {answer["X-Request-ID"]}
    assert {line["job_id"] for line in (started, broke, ended)} == {answer.json()["id"]}
    assert (ended["outcome"], "ZeroDivisionError" in broke["exception"]) == ("calculation", True)
    assert not {"request_id", "job_id"} & set(afterwards)


def test_a_callers_own_id_is_kept_if_it_is_plain(db, client):
    def echoed(id):
        return client.get("/sign-in/", headers={"X-Request-ID": id})["X-Request-ID"]

    assert echoed("yard-2026.0042") == "yard-2026.0042"
    assert all(re.fullmatch("[0-9a-f]{32}", echoed(id)) for id in ('two "words" here', "x" * 65, ""))


def test_no_secret_reaches_the_log(api, administrator, settings, lines, caplog):
    invitation, reset = Invitation(full_name="New").issue(administrator), reset_path(administrator)
    token, paper = api.defaults["HTTP_AUTHORIZATION"].split()[1], "5" * 32
    for path in (f"/join/{invitation}/", f"/join/{invitation}", reset, f"/verify/{paper}", f"/?key={token}"):
        api.get(path)
    Client(enforce_csrf_checks=True).post(f"/join/{invitation}/")
    mishap = ValueError(f"{token} {settings.SECRET_KEY} redis://:p@ssword@host/0")
    logging.getLogger("keelblock").error("Broke", exc_info=mishap)

    assert len(lines()) == 8
    for text in (caplog.text, "".join(map(TextLines().format, caplog.records))):
        for secret in (invitation, reset.split("/")[-2], paper, token, settings.SECRET_KEY, "ssword@"):
            assert secret not in text


@pytest.mark.parametrize(("token", "sent"), [("", ""), ("", "Bearer "), ("right", "Bearer wrong"), ("right", "right")])
def test_metrics_need_the_operators_token(db, client, settings, token, sent):
    settings.METRICS_TOKEN = token
    assert client.get("/metrics/", headers={"Authorization": sent}).status_code == 401


def test_metrics_count_requests_and_jobs(scrape, api, owner):
    for path in ("/api/v1/assessments/", "/api/v1/assessments/", "/nowhere", "/health/"):
        api.get(path)
    for _job in range(3):
        queued(pontoon(), owner)
    runner.run_next()

    assert scrape("http_requests_total", route="api:assessments", method="GET", status="200") == 2
    assert scrape("http_requests_total") == scrape("http_request_seconds_count") == 3
    assert scrape("jobs", kind="assessment", lane="quick", status="queued") == scrape("jobs") == 2
    assert scrape("jobs_ended_total", outcome="finished") == scrape("job_run_seconds_count", lane="quick") == 1
    assert scrape("oldest_job_seconds", status="queued") > scrape("oldest_job_seconds", status="running") == 0


def test_a_histogram_is_cumulative(scrape):
    for seconds in (0.2, 1, 2, 9999):
        tallies.observe("job_wait_seconds", "paper", "long", seconds=seconds)
    assert [scrape("job_wait_seconds_bucket", le=le) for le in ("0.1", "0.3", "1", "3000", "+Inf")] == [0, 1, 2, 3, 4]
    assert scrape("job_wait_seconds_sum") == pytest.approx(10002.2)
