"""docker-compose.yml: its form, and its very commands against a real PostgreSQL and Redis."""

import os
import re
import socket
import subprocess
import sys
from pathlib import Path
from urllib.parse import urlsplit
from uuid import uuid4

import psycopg
import pytest
import yaml

from tests.helpers import sample_plan, slow_plan
from tests.processes import Installation

COMPOSE = Path(__file__).parents[2] / "docker-compose.yml"
SERVICES = yaml.safe_load(COMPOSE.read_text("utf-8"))["services"]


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


@pytest.fixture
def database_url():
    url = os.environ.get("KEELBLOCK_TEST_DATABASE_URL")
    if not (url and os.environ.get("KEELBLOCK_TEST_REDIS_URL")):
        pytest.skip("Set KEELBLOCK_TEST_DATABASE_URL and KEELBLOCK_TEST_REDIS_URL.")
    name = f"keelblock_compose_{uuid4().hex}"
    with psycopg.connect(url, dbname="postgres", autocommit=True) as server:
        server.execute(f"CREATE DATABASE {name}")
        yield urlsplit(url)._replace(path=name).geturl()
        server.execute(f"DROP DATABASE {name} WITH (FORCE)")


@pytest.fixture
def stack(tmp_path, database_url):
    environment = dict.fromkeys(SERVICES["web"]["environment"], "") | {
        "DATABASE_URL": database_url,
        "REDIS_URL": os.environ["KEELBLOCK_TEST_REDIS_URL"],
        "KEELBLOCK_SECRET_KEY": uuid4().hex,
        "HOME": str(tmp_path),
    }
    with Installation(tmp_path, **environment) as stack:
        migration = stack.run(*SERVICES["migrate"]["command"])
        assert migration.returncode == 0, migration.stderr
        yield stack


def start_web(stack, **environment):
    command = [word.replace("0.0.0.0:8000", "127.0.0.1:0") for word in SERVICES["web"]["command"]]
    return stack.rest_client(stack.start(*command, **environment).printed(r"Listening at: (\S+)"))


def start_worker(stack):
    worker = stack.start(*SERVICES["worker"]["command"])
    worker.printed(r"celery@\S+ (ready)")
    return worker


def is_healthy(stack, service, address=""):
    kind, *words = SERVICES[service]["healthcheck"]["test"]
    words = [word.replace("http://127.0.0.1:8000", address).replace("$$", "$") for word in words]
    return stack.run(*(["sh", "-c", *words] if kind == "CMD-SHELL" else words)).returncode == 0


def attempts_and_results(stack):
    with psycopg.connect(stack.environment["DATABASE_URL"]) as database:
        query = "SELECT attempts, (SELECT COUNT(*) FROM assessments_storedresult) FROM assessments_job"
        return database.execute(query).fetchall()


@pytest.mark.services
def test_the_services_become_healthy_and_assess_a_plan(stack):
    stack.environment["KEELBLOCK_LEASE_SECONDS"] = "3600"  # No sweep will come: the message alone starts the job.
    rest, worker = start_web(stack), start_worker(stack)
    assert (is_healthy(stack, "web", rest.address), is_healthy(stack, "worker")) == (True, True)

    job = rest.submit(sample_plan())
    assert rest.result(job)["checks"]
    assert rest.fetch(f"assessments/{job}/pdf/").startswith(b"%PDF")

    worker.terminate()
    assert worker.wait(timeout=120) == 0
    assert not is_healthy(stack, "worker")


@pytest.mark.services
def test_a_job_outlives_a_worker_that_is_killed_in_the_middle_of_it(stack):
    rest, doomed = start_web(stack), start_worker(stack)
    job = rest.submit(slow_plan())
    rest.wait_until_running(job)
    doomed.kill_all()

    start_worker(stack)
    assert rest.result(job)["checks"]
    assert attempts_and_results(stack) == [(2, 1)]


@pytest.mark.services
def test_a_plan_posted_while_the_broker_is_down_is_not_lost(stack):
    with socket.socket() as deaf:  # Bound but not listening, so every connection is refused.
        deaf.bind(("127.0.0.1", 0))
        rest = start_web(stack, REDIS_URL=f"redis://127.0.0.1:{deaf.getsockname()[1]}")
        job = rest.submit(sample_plan())
    assert "the broker cannot be reached" in stack.processes[0].output()

    start_worker(stack)
    assert rest.result(job)["checks"]
    assert attempts_and_results(stack) == [(1, 1)]
