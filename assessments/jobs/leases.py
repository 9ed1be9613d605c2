"""Every change of a job's state. Each is one conditional update, timed by the database's clock alone."""

from dataclasses import dataclass
from datetime import timedelta
from typing import Any
from uuid import UUID

from django.conf import settings
from django.db import transaction
from django.db.models import Model, Q, QuerySet
from django.db.models.functions import Now

from assessments.models import Failure, Job, Status, StoredResult
from assessments.models.fields import StoredFields
from assessments.models.papers import Paper
from assessments.models.studies import Study
from rules_core.working.result import Result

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
    if hopeless.exists():  # Even an update of no rows takes SQLite's write lock.
        hopeless.update(status=Status.ERROR, failure=Failure.WORKER_LOST, ended_at=Now())


def cancel(job_id: UUID, work: Work = Job) -> None:
    """End the job unless it has ended. Its worker stops when it next fails to renew the lease."""
    pending = work.objects.filter(id=job_id, status__in=(Status.QUEUED, Status.RUNNING))
    pending.update(status=Status.ERROR, failure=Failure.CANCELLED, ended_at=Now())


@dataclass(frozen=True)
class Lease:
    """The right to run a job. It passes to whoever claims the next attempt, and then every method returns False."""

    job_id: UUID
    attempt: int
    work: Work = Job

    @classmethod
    def claim(cls, job_id: UUID, work: Work = Job) -> "Lease | None":
        job = claimable(work).filter(id=job_id)
        earlier = job.values_list("attempts", flat=True).first()
        if earlier is None:
            return None
        claimed = job.filter(attempts=earlier).update(
            status=Status.RUNNING, attempts=earlier + 1, progress=0, lease_expires_at=Now() + lease_time()
        )
        return cls(job_id, earlier + 1, work) if claimed else None

    def renew(self, progress: float) -> bool:
        return self._update(progress=progress, lease_expires_at=Now() + lease_time())

    def finish(self, result: Result) -> bool:
        stored = StoredResult(job_id=self.job_id, content=result.model_dump_json())
        fields = [StoredFields(job_id=self.job_id, content=result.fields)] if result.fields else []
        return self.deliver(stored, *fields, verdict=result.verdict)

    def deliver(self, *products: Model, **changes: object) -> bool:
        """Finish, and store the rows that the work made: all or none."""
        with transaction.atomic():
            if held := self._update(status=Status.FINISHED, progress=1, ended_at=Now(), **changes):
                for product in products:
                    product.save(force_insert=True)
        return held

    def fail(self, failure: str = Failure.CALCULATION) -> bool:
        return self._update(status=Status.ERROR, failure=failure, ended_at=Now())

    def _update(self, **changes: object) -> bool:
        held = self.work.objects.filter(id=self.job_id, status=Status.RUNNING, attempts=self.attempt)
        return bool(held.update(**changes))
