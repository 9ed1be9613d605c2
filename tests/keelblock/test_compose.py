"""docker-compose.yml: its form, and its very commands against a real PostgreSQL and Redis."""

import os
import re
import subprocess
import sys

import pytest

from assessments.jobs.dispatch import QUEUES
from tests.direct_plans import coarse_hold
from tests.helpers import sample_plan, wait_for
from tests.keelblock.compose import COMPOSE, SERVICES, Stack

ROOT = COMPOSE.parent


def test_it_follows_the_compose_schema():
    command = [sys.executable, "-m", "check_jsonschema", "--builtin-schema", "vendor.compose-spec", COMPOSE]
    validation = subprocess.run(command, capture_output=True, text=True)
    assert validation.returncode == 0, validation.stdout


def test_every_lasting_service_has_a_health_check_and_a_volume():
    lasting = {name for name, service in SERVICES.items() if {"restart", "healthcheck", "volumes"} <= set(service)}
    assert lasting == {"web", "worker", "long-worker", "postgres", "redis"}


def test_it_has_no_secret_of_its_own():
    environment = SERVICES["web"]["environment"] | SERVICES["postgres"]["environment"]
    for name in ("KEELBLOCK_SECRET_KEY", "POSTGRES_PASSWORD"):
        assert re.fullmatch(rf"\$\{{{name}:\?.*\}}", environment[name])
    assert "${POSTGRES_PASSWORD:?" in environment["DATABASE_URL"]


def test_each_lane_has_workers_that_serve_no_other():
    commands = (service.get("command", []) for service in SERVICES.values())
    queues = [word for command in commands for word in command if word.startswith("--queues")]
    assert queues == [f"--queues={queue}" for queue in QUEUES.values()]


def test_every_setting_is_passed_on_and_documented():
    read = set(re.findall(r'"(KEELBLOCK_[A-Z_]+)"', (ROOT / "keelblock" / "settings.py").read_text("utf-8")))
    assert read - set(SERVICES["web"]["environment"]) == {"KEELBLOCK_DEBUG"}
    assert read <= set(re.findall(r"`(\w+)`", (ROOT / "docs" / "deployment.md").read_text("utf-8")))


@pytest.fixture
def stack(tmp_path, database_url):
    with Stack(tmp_path, database_url, os.environ["KEELBLOCK_TEST_REDIS_URL"]) as stack:
        stack.migrate()
        yield stack


def is_healthy(stack, service, address=""):
    kind, *words = SERVICES[service]["healthcheck"]["test"]
    words = [word.replace("http://127.0.0.1:8000", address).replace("$$", "$") for word in words]
    return stack.run(*(["sh", "-c", *words] if kind == "CMD-SHELL" else words)).returncode == 0


@pytest.mark.services
@pytest.mark.slow
def test_the_services_become_healthy_and_assess_each_plan_in_its_lane(stack):
    stack.environment["KEELBLOCK_LEASE_SECONDS"] = "3600"  # No sweep will come: the message alone starts the job.
    rest, worker = stack.rest_client(stack.start_web()), stack.start_worker()
    assert (is_healthy(stack, "web", rest.address), is_healthy(stack, "worker")) == (True, True)

    long, quick = rest.submit(coarse_hold()), rest.submit(sample_plan())
    assert rest.result(quick)["checks"]
    assert rest.status(long) == "queued"
    assert rest.fetch(f"assessments/{quick}/pdf/").startswith(b"%PDF")

    worker.terminate()
    assert worker.wait(timeout=120) == 0
    assert not is_healthy(stack, "worker")

    stack.start_worker(service="long-worker")
    assert rest.result(long)["checks"]
    wait_for(lambda: rest.metric("jobs_ended_total", outcome="finished") == 2)  # Counted by two other processes.
    posts = {line["request_id"] for line in stack.logged("Answered") if line["status"] == 202}
    assert {line["request_id"] for line in stack.logged("The job has started")} == posts
