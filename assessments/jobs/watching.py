"""The two threads that attend a job: one keeps its lease, and one holds it to its limits."""

import faulthandler
import itertools
import logging
import os
import sys
import threading
import time
from contextlib import suppress
from contextvars import copy_context
from typing import Self

import psutil
from django.conf import settings
from django.db import Error as DatabaseError
from django.db import connection

from assessments.jobs import lanes
from assessments.jobs.leases import Lease, lease_time
from assessments.models import Failure, Lane, tallies

logger = logging.getLogger(__name__)

LOOK_SECONDS = 0.05
LOOKS_A_SEARCH = 10  # For the job's own processes, which means reading the list of all.
GRACE_SECONDS = 2
STUCK_SECONDS = 60
STOPPED_BY_LIMIT = 75  # The exit code of a worker that has ended itself.


class LeaseLost(Exception):
    """Stops a calculation whose result could no longer be stored."""


def megabytes_in_use(*others: psutil.Process) -> float:
    """By this process and the others together."""
    total = 0
    for process in (psutil.Process(), *others):
        with suppress(psutil.Error):
            total += process.memory_info().rss
    return total / 2**20


class Attendant:
    """Runs `_attend` in a thread for as long as the context lasts, with the job's ids on its log lines."""

    def __init__(self, lease: Lease) -> None:
        self.lease = lease
        self._stopped = threading.Event()
        self._thread = threading.Thread(target=copy_context().run, args=[self._run], daemon=True)

    def __enter__(self) -> Self:
        self._thread.start()
        return self

    def __exit__(self, *_exception: object) -> None:
        self._stopped.set()
        self._thread.join()

    def _run(self) -> None:
        try:
            self._attend()
        finally:
            connection.close()

    def _attend(self) -> None:
        raise NotImplementedError


class Heartbeat(Attendant):
    """Renews a lease and saves progress, however long the calculation stays silent."""

    _progress = 0.0
    _is_held = True

    def report(self, progress: float) -> None:
        if not self._is_held:
            raise LeaseLost
        self._progress = progress

    def _attend(self) -> None:
        interval = min(0.5, lease_time().total_seconds() / 4)
        while not self._stopped.wait(interval):
            try:
                self._is_held = self.lease.renew(self._progress)
            except DatabaseError as error:
                logger.warning("Could not renew the lease: %s", error)
                connection.close()


class Watchdog(Attendant):
    """Takes a job that passes a limit from its worker, and ends the process if the calculation does not then stop.

    It needs no signal, fork or rlimit, so it is the same on every system. A new process takes the place of this one.
    A process that the job starts, such as the typesetter, counts towards its memory and ends with it.
    """

    def __enter__(self) -> Self:
        self._started, self._cpu_before = time.monotonic(), time.process_time()
        self._earlier_children = set(psutil.Process().children())
        if sys.__stderr__:  # This timer runs even if a library never lets another Python thread have its turn.
            faulthandler.dump_traceback_later(settings.JOB_SECONDS + STUCK_SECONDS, exit=True, file=sys.__stderr__)
        return super().__enter__()

    def __exit__(self, *exception: object) -> None:
        faulthandler.cancel_dump_traceback_later()
        super().__exit__(*exception)

    def _attend(self) -> None:
        looks, children = itertools.count(), set[psutil.Process]()
        while not self._stopped.wait(LOOK_SECONDS):
            if next(looks) % LOOKS_A_SEARCH == 0:
                children = self._children()
            if megabytes_in_use(*children) > settings.JOB_MEGABYTES:
                return self._stop(Failure.MEMORY_LIMIT, grace=0)
            if time.monotonic() - self._started > settings.JOB_SECONDS:
                return self._stop(Failure.TIME_LIMIT, GRACE_SECONDS)
            if self.lease.lane == Lane.QUICK and time.process_time() - self._cpu_before > lanes.QUICK_CPU_SECONDS:
                return self._stop(None, GRACE_SECONDS)
        return None

    def _children(self) -> set[psutil.Process]:
        return set(psutil.Process().children()) - self._earlier_children

    def _stop(self, failure: Failure | None, grace: float) -> None:
        """With no failure, the job starts again in the long lane."""
        try:
            self.lease.fail(failure) if failure else self.lease.move_to_long_lane()
            tallies.save_counts()  # They would end with the process.
        except DatabaseError as error:
            logger.warning("Could not record that the job passed a limit: %s", error)
        if not self._stopped.wait(grace):
            logger.warning("The worker ends, to stop the calculation")
            for child in self._children():
                with suppress(psutil.Error):
                    child.kill()
            os._exit(STOPPED_BY_LIMIT)
