"""The workers of the set-up without a broker: child processes that poll the job rows, each in one lane."""

import logging
import multiprocessing
import os
import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from multiprocessing.connection import Connection

import django
from django.conf import settings
from django.db import connection

logger = logging.getLogger(__name__)

POLL_SECONDS = 0.25
RESTART_SECONDS = 1
GRACE_SECONDS = 10


@contextmanager
def embedded_workers(per_lane: int) -> Iterator[None]:
    """Keeps the processes alive while the context lasts. A calculation that kills one leaves the pages up."""
    from assessments.models import Lane

    stopping = threading.Event()
    supervisors = [threading.Thread(target=_supervise, args=[lane, stopping]) for lane in Lane.values * per_lane]
    for supervisor in supervisors:
        supervisor.start()
    try:
        yield
    finally:
        stopping.set()
        for supervisor in supervisors:
            supervisor.join()


def _supervise(lane: str, stopping: threading.Event) -> None:
    while True:
        try:
            exit_code = _keep_one_process(lane, stopping)
        except OSError as error:
            logger.error("A %s worker cannot be started: %s", lane, error)
            exit_code = None
        if stopping.wait(RESTART_SECONDS):
            return
        if exit_code:
            logger.warning("A %s worker ended with code %s, and is started again", lane, exit_code)


def _keep_one_process(lane: str, stopping: threading.Event) -> int | None:
    context = multiprocessing.get_context("spawn")
    # Nothing is sent down this pipe. When it closes, the worker ends after the job in hand.
    far_end, lifeline = context.Pipe(duplex=False)
    process = context.Process(target=_work, args=[lane, far_end], name=f"keelblock-{lane}")
    process.start()
    far_end.close()
    logger.info("A %s worker is process %s", lane, process.pid)
    while process.is_alive() and not stopping.wait(POLL_SECONDS):
        pass
    lifeline.close()
    process.join(GRACE_SECONDS)
    process.kill()  # A job that is cut short is run again once its lease has lapsed.
    process.join()
    return process.exitcode


def _work(lane: str, lifeline: Connection) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C reaches this process too, but the job in hand is finished.
    threading.Thread(target=_end_with_the_server, daemon=True).start()
    django.setup()
    from assessments.jobs.runner import run_next
    from assessments.jobs.watching import megabytes_in_use
    from assessments.models.tallies import save_counts

    busy = False
    while not _is_cut(lifeline, wait=0 if busy else POLL_SECONDS):
        try:
            busy = run_next(lane)
            save_counts()  # Of the jobs that it gave up on.
        except django.db.Error as error:
            logger.warning("The worker cannot use the database: %s", error)
            connection.close()
            busy = False
            _is_cut(lifeline, wait=RESTART_SECONDS)
        if busy and megabytes_in_use() > settings.IDLE_WORKER_MEGABYTES:
            return


def _end_with_the_server() -> None:
    """A server that is killed leaves no worker behind, however long the job in hand."""
    if server := multiprocessing.parent_process():
        server.join()
        os._exit(1)


def _is_cut(lifeline: Connection, wait: float) -> bool:
    try:
        return lifeline.poll(wait)
    except BrokenPipeError:  # How Windows reports it.
        return True
