"""The rows that a request may reach. Another organisation's are not found, so that their existence stays private."""

from uuid import UUID

from django.core.exceptions import PermissionDenied
from django.db.models import QuerySet
from django.http import HttpRequest
from django.shortcuts import get_object_or_404

from accounts.models import User
from accounts.ownership import user_of
from assessments.models import Job, Status, Submission
from assessments.review.visibility import readable_jobs


def own_jobs(request: HttpRequest) -> QuerySet[Job]:
    return _for_lists(Job.objects.visible_to(user_of(request)))


def visible_jobs(request: HttpRequest) -> QuerySet[Job]:
    """The organisation's own jobs, and those that were submitted to it."""
    return _for_lists(readable_jobs(user_of(request)))


def own_job(request: HttpRequest, id: UUID) -> Job:
    return get_object_or_404(own_jobs(request), id=id)


def visible_job(request: HttpRequest, id: UUID) -> Job:
    return get_object_or_404(visible_jobs(request), id=id)


def finished_job(request: HttpRequest, id: UUID) -> Job:
    return get_object_or_404(visible_jobs(request), id=id, status=Status.FINISHED)


def visible_submission(request: HttpRequest, id: UUID) -> Submission:
    submissions = Submission.objects.visible_to(user_of(request)).select_related("job__revision")
    return get_object_or_404(submissions, id=id)


def designer_of(request: HttpRequest) -> User:
    user = user_of(request)
    if not user.can_design:
        raise PermissionDenied
    return user


def administrator_of(request: HttpRequest) -> User:
    user = user_of(request)
    if not user.can_administer:
        raise PermissionDenied
    return user


def _for_lists(jobs: QuerySet[Job]) -> QuerySet[Job]:
    return jobs.select_related("revision", "requested_by").defer("revision__content")
