"""Every change of a job's state. Each is one conditional update, timed by the database's clock alone."""

import logging
from dataclasses import dataclass
from datetime import timedelta
from typing import Any
from uuid import UUID

from django.conf import settings
from django.db import transaction
from django.db.models import Model, Q, QuerySet
from django.db.models.functions import Now

from assessments.models import Failure, Job, Lane, Status, StoredResult, tallies
from assessments.models.fields import StoredFields
from assessments.models.papers import Paper
from assessments.models.studies import Study
from assessments.tracing import traced
from assessments.webhooks.events import assessment_ended
from rules_core.working.result import Result

logger = logging.getLogger(__name__)

MOST_ATTEMPTS = 3

Work = type[Job] | type[Study] | type[Paper]

LAPSED = Q(status=Status.RUNNING, lease_expires_at__lt=Now())


def lease_time() -> timedelta:
    return timedelta(seconds=settings.JOB_LEASE_SECONDS)


def claimable(work: Work = Job) -> QuerySet[Any]:
    """The jobs that were never claimed or whose lease ran out, oldest first."""
    return work.objects.filter(Q(status=Status.QUEUED) | LAPSED, attempts__lt=MOST_ATTEMPTS).order_by("created_at")


def end_hopeless_jobs(work: Work) -> None:
    """Give up on jobs that have outlived their last worker, before they take down any more."""
    hopeless = work.objects.filter(LAPSED, attempts__gte=MOST_ATTEMPTS)
    for job_id, request_id in hopeless.values_list("id", "request_id"):
        with traced(request_id=request_id, job_id=str(job_id)):
            _end(hopeless, job_id, failure=Failure.WORKER_LOST)


def cancel(job_id: UUID, work: Work = Job) -> None:
    """End the job unless it has ended. Its worker stops when it next fails to renew the lease."""
    _end(work.objects.filter(status__in=(Status.QUEUED, Status.RUNNING)), job_id, failure=Failure.CANCELLED)


def _end(among: QuerySet[Any], job_id: UUID, *products: Model, failure: str = "", **changes: object) -> bool:
    """The one way in which a job ends. It stores all that goes with that, or nothing."""
    status = Status.ERROR if failure else Status.FINISHED
    with transaction.atomic():
        if not among.filter(id=job_id).update(status=status, failure=failure, ended_at=Now(), **changes):
            return False
        for product in products:
            product._state.adding = True  # An earlier try may have been rolled back.
            product.save(force_insert=True)
        if among.model is Job:
            assessment_ended(job_id)
    kind, outcome = among.model.KIND, str(failure or status)
    tallies.count("jobs_ended", kind, outcome)
    level = logging.INFO if failure in ("", Failure.CANCELLED) else logging.WARNING
    logger.log(level, "The job has ended", extra={"job_id": str(job_id), "kind": kind, "outcome": outcome})
    return True


@dataclass(frozen=True)
class Lease:
    """The right to run a job. It passes to whoever claims the next attempt, and then every method returns False."""

    job_id: UUID
    attempt: int
    work: Work = Job
    lane: str = Lane.QUICK

    @classmethod
    def claim(cls, job_id: UUID, work: Work = Job, lane: str | None = None) -> "Lease | None":
        """Given a lane, only if the job is still in it."""
        job = claimable(work).filter(id=job_id, lane__in=[lane] if lane else Lane.values)
        if (found := job.values_list("attempts", "lane").first()) is None:
            return None
        earlier, its_lane = found
        claimed = job.filter(attempts=earlier, lane=its_lane).update(
            status=Status.RUNNING, attempts=earlier + 1, progress=0, lease_expires_at=Now() + lease_time()
        )
        return cls(job_id, earlier + 1, work, its_lane) if claimed else None

    def renew(self, progress: float) -> bool:
        return bool(self._held().update(progress=progress, lease_expires_at=Now() + lease_time()))

    def finish(self, result: Result) -> bool:
        stored = StoredResult(job_id=self.job_id, content=result.model_dump_json())
        fields = [StoredFields(job_id=self.job_id, content=result.fields)] if result.fields else []
        return self.deliver(stored, *fields, verdict=result.verdict, has_fields=bool(fields))

    def deliver(self, *products: Model, **changes: Any) -> bool:
        """Finish, and store the rows that the work made: all or none."""
        return _end(self._held(), self.job_id, *products, progress=1, **changes)

    def fail(self, failure: str = Failure.CALCULATION) -> bool:
        return _end(self._held(), self.job_id, failure=failure)

    def move_to_long_lane(self) -> bool:
        """The job waits there as a new one would."""
        if moved := self._held().update(lane=Lane.LONG, status=Status.QUEUED, attempts=0, progress=0, sent_at=None):
            logger.info("The job has moved to the long lane")
        return bool(moved)

    def _held(self) -> QuerySet[Any]:
        return self.work.objects.filter(id=self.job_id, status=Status.RUNNING, attempts=self.attempt, lane=self.lane)
