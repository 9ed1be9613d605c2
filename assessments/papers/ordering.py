"""Gives an approval its number, and queues its papers."""

import hashlib
from typing import get_args

from django.db import transaction
from django.db.models import Max
from django.utils import timezone

from accounts.models import Organisation
from assessments.jobs.dispatch import announce
from assessments.models import State, Status, Submission
from assessments.models.papers import Paper, PaperSet
from assessments.tracing import current_request_id
from reports.papers import papers_for
from rules_core.text import Language


@transaction.atomic
def order(submission: Submission) -> None:
    if submission.state != State.APPROVED or submission.decided_by is None:
        raise ValueError(f"Submission {submission} is not approved, so it has no papers.")
    # The lock makes approvals that are given at once take their numbers in turn.
    issuer = Organisation.objects.select_for_update(no_key=True).get(id=submission.reviewing_organisation_id)
    day = timezone.localdate(submission.decided_at)
    last = PaperSet.objects.filter(issuer=issuer, year=day.year).aggregate(last=Max("serial"))["last"]
    paper_set = PaperSet.objects.create(
        submission=submission,
        issuer=issuer,
        day=day,
        year=day.year,
        serial=(last or 0) + 1,
        issuer_name=issuer.name,
        reviewer_name=submission.decided_by.name,
        applicant_name=submission.organisation.name,
        result_sha256=hashlib.sha256(submission.job.result.content.encode()).hexdigest(),
    )
    papers = Paper.objects.bulk_create(
        Paper(set=paper_set, position=position, kind=kind, language=language)
        for position, kind in enumerate(papers_for(submission.result), start=1)
        for language in sorted(get_args(Language), reverse=True)
    )
    announce(Paper, [paper.id for paper in papers])


@transaction.atomic
def order_again(submission: Submission) -> None:
    """Queue the papers that could not be issued, under the same numbers. Those that were issued stay as they are."""
    failed = Paper.objects.filter(set__submission=submission, status=Status.ERROR)
    ids = list(failed.values_list("id", flat=True))
    failed.update(
        status=Status.QUEUED, failure="", attempts=0, ended_at=None, sent_at=None, request_id=current_request_id()
    )
    announce(Paper, ids)
