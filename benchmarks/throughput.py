"""Assessments a minute with one and two workers, and a plan of ten times the usual size. Run it on an idle Linux.

python -m benchmarks.throughput

It starts a PostgreSQL and a Redis of its own, as the fault test does.
"""

import io
import json
import os
import tempfile
import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager, redirect_stdout, suppress
from functools import partial
from pathlib import Path
from typing import Any

import django
import psutil

PLANS, CLIENTS, TIMES = 30, 4, 10
USUAL = json.loads((Path(__file__).parents[1] / "tests" / "cases" / "reactor.plan.json").read_text("utf-8"))

Plan = dict[str, Any]
Server = tuple[Any, Any]  # The installation, and a REST client of it.


@contextmanager
def quietly() -> Iterator[tuple[ExitStack, Path]]:
    """An installation prints its logs when it is left."""
    with tempfile.TemporaryDirectory() as folder, ExitStack() as started:
        try:
            yield started, Path(folder)
        finally:
            with redirect_stdout(io.StringIO()):
                started.close()


@contextmanager
def embedded(workers: int) -> Iterator[Server]:
    from tests.processes import ADDRESS, Installation

    with quietly() as (started, folder):
        installation = started.enter_context(Installation(folder, KEELBLOCK_LEASE_SECONDS=""))
        server = installation.start("keelblock", "serve", "--port=0", f"--workers={workers}")
        yield installation, installation.rest_client(server.printed(ADDRESS))


@contextmanager
def production(workers: int) -> Iterator[Server]:
    from tests.faults.services import Redis, own_postgresql
    from tests.keelblock.compose import Stack

    with quietly() as (started, folder):
        postgresql, redis = started.enter_context(own_postgresql()), started.enter_context(Redis(folder))
        stack = started.enter_context(Stack(folder, postgresql.url, redis.url))
        stack.environment["KEELBLOCK_LEASE_SECONDS"] = ""
        stack.migrate()
        stack.start_worker(f"--concurrency={workers}")
        yield stack, stack.rest_client(stack.start_web())


def assess_all(server: Server, plans: list[Plan]) -> list[str]:
    installation, rest = server
    with ThreadPoolExecutor(CLIENTS) as clients:
        jobs = list(clients.map(rest.submit, plans))
    with installation.database() as database:
        while statuses := database.execute("SELECT status FROM assessments_job WHERE status <> 'finished'").fetchall():
            if ("error",) in statuses:
                raise SystemExit("A job has ended in an error.")
            time.sleep(0.02)
    return jobs


def per_minute(server: Server) -> float:
    """From the first post to the last result."""
    assess_all(server, [USUAL] * CLIENTS)  # Every process has then loaded all that it needs.
    started = time.perf_counter()
    assess_all(server, [USUAL] * PLANS)
    return 60 * PLANS / (time.perf_counter() - started)


def enlarged() -> Plan:
    """Every check and table is made anew for each condition."""
    rows = [row | {"name": f"{row['name']} {number}"} for number in range(TIMES) for row in USUAL["conditions"]]
    return USUAL | {"conditions": rows}


def measured(action: Callable[[], Any], server: Server) -> tuple[Any, str]:
    """What the action gives, with its time and the most memory that any one of the server's processes held."""
    main, done, peak = psutil.Process(server[0].processes[0].pid), threading.Event(), 0

    def watch() -> None:
        nonlocal peak
        while not done.wait(0.05):
            with suppress(psutil.Error):
                peak = max(peak, *(each.memory_info().rss for each in (main, *main.children(recursive=True))))

    (watcher := threading.Thread(target=watch, daemon=True)).start()
    started = time.perf_counter()
    answer = action()
    seconds = time.perf_counter() - started
    done.set()
    watcher.join()
    return answer, f"{seconds:.1f} s, {peak / 2**20:.0f} MB"


def main() -> None:
    for name, set_up in {"keelblock serve": embedded, "PostgreSQL, Redis and Celery": production}.items():
        for workers in (1, 2):
            with set_up(workers) as server:
                print(f"{name:29} {workers} worker(s): {per_minute(server):.0f} assessments a minute", flush=True)

    for name, plan in {"usual": USUAL, f"{TIMES} times the conditions": enlarged()}.items():
        with embedded(1) as server:
            rest = server[1]
            assess_all(server, [USUAL])
            (job,), assessing = measured(partial(assess_all, server, [plan]), server)
            size = len(rest.fetch(f"assessments/{job}/result/")) / 2**20
            _pdf, typesetting = measured(partial(rest.fetch, f"assessments/{job}/pdf/"), server)
        print(f"{name:24} assessment {assessing}; result {size:.1f} MB; lashing book {typesetting}", flush=True)


if __name__ == "__main__":
    os.environ["DJANGO_SETTINGS_MODULE"] = "tests.settings"  # The tests' helpers import the models.
    django.setup()
    main()
