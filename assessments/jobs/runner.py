"""Does each kind of work under its lease. Celery and the embedded workers both come through here."""

import logging
import time
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import TypeVar
from uuid import UUID

from django.db import Error as DatabaseError
from django.db import InterfaceError, OperationalError, connection
from django.utils import timezone

from assessments.jobs.lanes import NotQuick, OnlyWhatIsKept
from assessments.jobs.leases import Lease, Work, claimable, end_hopeless_jobs, lease_time
from assessments.jobs.watching import Heartbeat, LeaseLost, Watchdog
from assessments.models import Failure, Job, Lane, Revision, tallies
from assessments.models.fields import OrganisationCache, release_fields
from assessments.models.papers import Hitch, Paper
from assessments.models.studies import Study
from assessments.papers.issuing import CannotIssue, make_file
from assessments.studies.answering import Progress, answer
from assessments.tracing import traced
from rules_core.assess import assess

logger = logging.getLogger(__name__)

Ending = Callable[[], object]  # Writes a job's outcome to the database.
T = TypeVar("T")

TRIES_A_LEASE = 10
MOST_REFUSALS = 3  # Of an outcome, by a database that answers otherwise.
OUTAGES = (OperationalError, InterfaceError)


def _assess(lease: Lease, progress: Progress) -> Ending:
    revision = Revision.objects.get(jobs=lease.job_id)
    cache = OrganisationCache(revision.draft.organisation.id)
    result = assess(revision.to_plan(), progress, cache=OnlyWhatIsKept(cache) if lease.lane == Lane.QUICK else cache)

    def finish() -> None:
        if lease.finish(result) and result.fields:
            release_fields(revision.draft)

    return finish


def _study(lease: Lease, progress: Progress) -> Ending:
    if (asked := Study.objects.filter(id=lease.job_id).first()) is None:
        raise LeaseLost  # It has gone with its draft.
    return partial(lease.deliver, answer=answer(asked, progress))


def _issue(lease: Lease, _progress: Progress) -> Ending:
    try:
        file, particulars = make_file(Paper.objects.get(id=lease.job_id))
    except CannotIssue as error:
        logger.warning("The paper is not issued: %s", error)
        return partial(lease.fail, error.hitch)
    return partial(lease.deliver, file, **particulars)


# The more urgent first: a designer waits for each assessment and study.
KINDS_OF_WORK: dict[Work, Callable[[Lease, Progress], Ending]] = {Job: _assess, Study: _study, Paper: _issue}


def run(job_id: UUID, work: Work = Job, lane: str | None = None) -> None:
    """Run the job unless another worker has it."""
    lease = Lease.claim(job_id, work, lane)
    if not lease or not (row := work.objects.filter(id=job_id).values_list("request_id", "created_at").first()):
        return
    request_id, created_at = row
    started = time.monotonic()
    with traced(request_id=request_id, job_id=str(job_id)):
        logger.info("The job has started", extra={"kind": work.KIND, "lane": lease.lane, "attempt": lease.attempt})
        if lease.attempt == 1:
            waited = max((timezone.now() - created_at).total_seconds(), 0)
            tallies.observe("job_wait_seconds", work.KIND, lease.lane, seconds=waited)
        else:
            tallies.count("job_retries", work.KIND)
        with Heartbeat(lease) as heartbeat:
            if ending := _insist(lease, partial(_calculate, lease, heartbeat.report)):
                _insist(lease, partial(_store, lease, ending))
    tallies.observe("job_run_seconds", work.KIND, lease.lane, seconds=time.monotonic() - started)
    with suppress(DatabaseError):
        tallies.save_counts()


def study(study_id: UUID) -> None:
    run(study_id, Study)


def issue(paper_id: UUID) -> None:
    run(paper_id, Paper)


def run_next(lane: str | None = None) -> bool:
    """Sweep, and run the next job of the lane, or of any. Returns whether there was one."""
    for work in KINDS_OF_WORK:
        end_hopeless_jobs(work)
    for work in KINDS_OF_WORK:
        waiting = claimable(work).filter(lane__in=[lane] if lane else Lane.values)
        if job_id := waiting.values_list("id", flat=True).first():
            run(job_id, work, lane)
            return True
    return False


def _calculate(lease: Lease, progress: Progress) -> Ending | None:
    try:
        with Watchdog(lease):
            return KINDS_OF_WORK[lease.work](lease, progress)
    except LeaseLost:
        logger.info("The calculation has stopped, since the job is no longer this worker's")
        return None
    except NotQuick:
        return lease.move_to_long_lane
    except MemoryError:
        return partial(lease.fail, Failure.MEMORY_LIMIT)
    except OUTAGES:
        raise
    except Exception:
        logger.exception("The job broke down")
        return partial(lease.fail, Hitch.TYPESETTING if lease.work is Paper else Failure.CALCULATION)


def _store(lease: Lease, ending: Ending) -> None:
    try:
        ending()
    except OUTAGES:
        raise
    except Exception as error:
        logger.exception("The outcome cannot be stored")
        lease.fail(Failure.MEMORY_LIMIT if isinstance(error, MemoryError) else Failure.STORAGE)


def _insist(lease: Lease, step: Callable[[], T]) -> T | None:
    """Repeat the step until the database takes it, or takes the error that says that it will not.

    Giving up would cost the calculation and one of the job's attempts, and no other job could run meanwhile.
    """
    refusals = 0
    while True:
        try:
            return step()
        except OUTAGES as error:
            logger.warning("The job waits for the database: %s", error)
        refusals += database_answers()
        if refusals >= MOST_REFUSALS:
            with suppress(*OUTAGES):
                lease.fail(Failure.STORAGE)
                return None
        time.sleep(lease_time().total_seconds() / TRIES_A_LEASE)


def database_answers() -> bool:
    try:
        with connection.cursor() as cursor:
            cursor.execute("SELECT 1")
    except DatabaseError:
        connection.close()  # So that the next query connects anew.
        return False
    return True
