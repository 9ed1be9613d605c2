"""The rows that a request may reach. Another organisation's are not found, so that their existence stays private."""

from uuid import UUID

from django.core.exceptions import PermissionDenied
from django.http import HttpRequest
from django.shortcuts import get_object_or_404

from accounts.models import User
from accounts.ownership import OwnedQuerySet, user_of
from assessments.models import Job, Status


def visible_jobs(request: HttpRequest) -> OwnedQuerySet[Job]:
    jobs = Job.objects.visible_to(user_of(request))
    return jobs.select_related("revision", "requested_by").defer("revision__content")


def visible_job(request: HttpRequest, id: UUID) -> Job:
    return get_object_or_404(visible_jobs(request), id=id)


def finished_job(request: HttpRequest, id: UUID) -> Job:
    return get_object_or_404(visible_jobs(request), id=id, status=Status.FINISHED)


def designer_of(request: HttpRequest) -> User:
    user = user_of(request)
    if not user.can_design:
        raise PermissionDenied
    return user
