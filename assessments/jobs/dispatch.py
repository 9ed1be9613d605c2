"""Queues jobs and tells Celery of them. A message may be lost or repeated without harm."""

import logging
from typing import Any
from uuid import UUID

from celery import shared_task
from django.conf import settings
from django.db import connection, transaction
from django.db.models import Q, QuerySet
from django.db.models.functions import Now
from kombu.exceptions import OperationalError as BrokerError

from accounts.models import User
from assessments.jobs import runner
from assessments.jobs.lanes import lane_of
from assessments.jobs.leases import Work, claimable, end_hopeless_jobs, lease_time
from assessments.models import Draft, Job, Lane, Revision, Status
from vessels.models import VesselVersion
from vessels.parts import Data

logger = logging.getLogger(__name__)

SWEEP_BATCH = 100
QUEUES = {Lane.QUICK: "keelblock", Lane.LONG: "keelblock-long"}


def queue(revision: Revision, user: User) -> Job:
    organisation, lane = revision.draft.organisation, lane_of(revision)
    job = Job.objects.create(organisation=organisation, revision=revision, requested_by=user, lane=lane)
    announce(Job, [job.id])
    return job


def announce(work: Work, ids: list[UUID]) -> None:
    """Once the rows are committed. The embedded workers need no telling."""
    if settings.CELERY_BROKER_URL:
        transaction.on_commit(lambda: _send(work.objects.filter(id__in=ids)), robust=True)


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
        if not all(_send(overdue.filter(lane=lane)) for lane in Lane):
            return


class Sweeper:
    """Leases lapse while the database is away. So after an outage it sits out one turn, in which they are renewed."""

    _was_cut_off = False

    def sweep(self) -> None:
        try:
            connection.ensure_connection() if self._was_cut_off else sweep()
        except runner.OUTAGES:
            self._was_cut_off = True
            raise
        self._was_cut_off = False


def _send(jobs: QuerySet[Any]) -> bool:
    """Whether the broker could be reached."""
    for job_id, lane in jobs.values_list("id", "lane")[:SWEEP_BATCH]:
        try:
            work_on.apply_async((jobs.model.KIND, str(job_id), lane), queue=QUEUES[lane])
        except BrokerError as error:
            cause = "The job waits for a sweep, because the broker cannot be reached: %s"
            logger.warning(cause, error, extra={"job_id": str(job_id)})
            return False
        jobs.model.objects.filter(id=job_id, lane=lane).update(sent_at=Now())
    return True


@shared_task(name="keelblock.work")
def work_on(kind: str, job_id: str, lane: str) -> None:
    (work,) = (work for work in runner.KINDS_OF_WORK if kind == work.KIND)
    try:
        runner.run(UUID(job_id), work, lane)
        _send(work.objects.filter(id=job_id, status=Status.QUEUED, sent_at=None))  # It has moved to another lane.
    except runner.OUTAGES as error:
        logger.warning("The job waits for a sweep, because the database is away: %s", error, extra={"job_id": job_id})
