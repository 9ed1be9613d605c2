"""Does each kind of work under its lease. Celery and the embedded worker both come through here."""

import logging
import threading
from collections.abc import Callable
from typing import TypeVar
from uuid import UUID

from django.db import Error as DatabaseError
from django.db import connection

from assessments.jobs.leases import Lease, Work, claimable, end_hopeless_jobs, lease_time
from assessments.models import Job, Revision
from assessments.models.fields import OrganisationCache
from assessments.models.papers import Hitch, Paper
from assessments.models.studies import Study
from assessments.papers.issuing import CannotIssue, make_file
from assessments.studies.answering import Progress, answer
from rules_core.assess import assess

logger = logging.getLogger(__name__)

Outcome = TypeVar("Outcome")


def run(job_id: UUID) -> None:
    """Run the job unless another worker has it. If the database fails, the lease lapses and the job is tried again."""
    lease = Lease.claim(job_id)
    if lease is None:
        return
    revision = Revision.objects.get(jobs=job_id)
    cache = OrganisationCache(revision.draft.organisation.id)
    _calculate(lease, lambda progress: assess(revision.to_plan(), progress, cache=cache), lease.finish)


def study(study_id: UUID) -> None:
    """Answer the study unless another worker has it, or it has gone with its draft."""
    lease = Lease.claim(study_id, Study)
    if lease and (asked := Study.objects.filter(id=study_id).first()):
        _calculate(lease, lambda progress: answer(asked, progress), lambda found: lease.deliver(answer=found))


def _calculate(lease: Lease, calculate: Callable[[Progress], Outcome], store: Callable[[Outcome], object]) -> None:
    with Heartbeat(lease) as heartbeat:
        try:
            outcome = calculate(heartbeat.report)
        except LeaseLost:
            logger.info("Job %s was cancelled, or has passed to another worker", lease.job_id)
        except Exception:
            logger.exception("Job %s broke down", lease.job_id)
            lease.fail()
        else:
            store(outcome)


def issue(paper_id: UUID) -> None:
    """Issue the paper unless another worker has it, or has done so."""
    lease = Lease.claim(paper_id, Paper)
    if lease is None:
        return
    paper = Paper.objects.get(id=paper_id)
    with Heartbeat(lease):
        try:
            file, particulars = make_file(paper)
        except CannotIssue as error:
            logger.warning("Paper %s is not issued: %s", paper_id, error)
            lease.fail(error.hitch)
        except DatabaseError:
            raise  # The lease lapses, and the paper is tried again.
        except Exception:
            logger.exception("Paper %s broke down", paper_id)
            lease.fail(Hitch.TYPESETTING)
        else:
            lease.deliver(file, **particulars)


# The rows that workers take up, the more urgent first: a designer waits for each assessment and study.
KINDS_OF_WORK: dict[Work, Callable[[UUID], None]] = {Job: run, Study: study, Paper: issue}


def run_next() -> bool:
    """Sweep, and run the job that has waited longest. Returns whether there was one."""
    for work in KINDS_OF_WORK:
        end_hopeless_jobs(work)
    for work, do in KINDS_OF_WORK.items():
        if job_id := claimable(work).values_list("id", flat=True).first():
            do(job_id)
            return True
    return False


class LeaseLost(Exception):
    """Stops a calculation whose result could no longer be stored."""


class Heartbeat:
    """Renews a lease and saves progress from its own thread, however long the calculation stays silent."""

    def __init__(self, lease: Lease) -> None:
        self._lease = lease
        self._progress = 0.0
        self._is_held = True
        self._stopped = threading.Event()
        self._thread = threading.Thread(target=self._beat, name="heartbeat", daemon=True)

    def __enter__(self) -> "Heartbeat":
        self._thread.start()
        return self

    def __exit__(self, *_exception: object) -> None:
        self._stopped.set()
        self._thread.join()

    def report(self, progress: float) -> None:
        if not self._is_held:
            raise LeaseLost
        self._progress = progress

    def _beat(self) -> None:
        interval = min(0.5, lease_time().total_seconds() / 4)
        while not self._stopped.wait(interval):
            try:
                self._is_held = self._lease.renew(self._progress)
            except DatabaseError as error:
                logger.warning("Could not renew the lease of job %s: %s", self._lease.job_id, error)
                connection.close()
        connection.close()
