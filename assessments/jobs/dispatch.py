"""Queues jobs and tells Celery of them. A message may be lost or repeated without harm."""

import logging
from uuid import UUID

from celery import shared_task
from django.conf import settings
from django.db import transaction
from django.db.models import Q
from django.db.models.functions import Now
from kombu.exceptions import OperationalError as BrokerError

from accounts.models import User
from assessments.jobs import runner
from assessments.jobs.leases import Work, claimable, end_hopeless_jobs, lease_time
from assessments.models import Draft, Job, Revision
from vessels.models import VesselVersion
from vessels.parts import Data

logger = logging.getLogger(__name__)

SWEEP_BATCH = 100


def queue(revision: Revision, user: User) -> Job:
    job = Job.objects.create(organisation=revision.draft.organisation, revision=revision, requested_by=user)
    announce(Job, [job.id])
    return job


def announce(work: Work, ids: list[UUID]) -> None:
    """Once the rows are committed. The embedded worker needs no telling."""
    if settings.CELERY_BROKER_URL:
        transaction.on_commit(lambda: all(_send(work, job_id) for job_id in ids), robust=True)


@transaction.atomic
def request_assessment(draft: Draft, user: User) -> Job:
    """Freeze the draft and queue a job for that revision. Raises PlanError."""
    return queue(Revision.freeze(draft, user), user)


@transaction.atomic
def store_and_assess(draft: Draft, data: Data, user: User, pin: VesselVersion | None = None) -> Job:
    """Put a whole plan in the draft and queue a job for exactly that plan. Raises PlanError."""
    draft.replace(data, pin)
    return request_assessment(draft, user)


def sweep() -> None:
    """Send again each job that no worker holds, at most once in a lease's time however many workers sweep."""
    for work in runner.KINDS_OF_WORK:
        end_hopeless_jobs(work)
    for work in runner.KINDS_OF_WORK:
        overdue = claimable(work).filter(Q(sent_at=None) | Q(sent_at__lt=Now() - lease_time()))
        for job_id in overdue.values_list("id", flat=True)[:SWEEP_BATCH]:
            if not _send(work, job_id):
                return


def _send(work: Work, job_id: UUID) -> bool:
    try:
        work_on.delay(work.__name__, str(job_id))
    except BrokerError as error:
        logger.warning("Job %s waits for a sweep, because the broker cannot be reached: %s", job_id, error)
        return False
    work.objects.filter(id=job_id).update(sent_at=Now())
    return True


@shared_task(name="keelblock.work")
def work_on(kind: str, job_id: str) -> None:
    by_name = {work.__name__: do for work, do in runner.KINDS_OF_WORK.items()}
    by_name[kind](UUID(job_id))
