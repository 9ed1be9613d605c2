from typing import Any, cast, get_args
from uuid import UUID

import django_filters
from django.db import transaction
from django.db.models import QuerySet
from django.http import HttpResponseBase
from django.shortcuts import get_object_or_404
from django.urls import reverse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.exceptions import PermissionDenied, ValidationError
from rest_framework.generics import ListAPIView, RetrieveAPIView
from rest_framework.permissions import IsAuthenticated
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.language import current_language
from assessments import downloads
from assessments.api.base import OwnedView
from assessments.api.bodies import plan_body, reference_in
from assessments.api.errors import error_response
from assessments.api.openapi import ANY_FILE, OWN_REFERENCE, PIN, WHOLE_PLAN, schema
from assessments.api.serializers import AssessmentSerializer
from assessments.jobs.dispatch import queue, request_assessment, store_and_assess
from assessments.models import Draft, Job, Revision
from assessments.review.visibility import readable_jobs
from reports.papers import DECLARATION, TITLES, drafts_for
from rules_core import __version__
from rules_core.text import Language

BOOK = OpenApiParameter(
    "book",
    enum=[name for name in TITLES if name != DECLARATION],
    description="By default, the first that the plan has.",
)
LANGUAGE = OpenApiParameter("lang", enum=["zh", "en"], description="By default, that of `Accept-Language`, or `en`.")


class AssessmentFilter(django_filters.FilterSet):  # type: ignore[misc]
    plan = django_filters.UUIDFilter("revision__draft")
    search = django_filters.CharFilter(method="matching", help_text="Words of the title or of the vessel's name.")

    def matching(self, jobs: QuerySet[Job], _name: str, words: str) -> QuerySet[Job]:
        return jobs.filter(revision__in=Revision.matching(words))

    class Meta:
        model = Job
        fields = ["plan", "status", "verdict"]


class JobView(OwnedView):
    """A job of the caller's organisation, or one that was submitted to it."""

    queryset = Job.objects.select_related("revision").defer("revision__content")
    serializer_class = AssessmentSerializer

    def get_object(self) -> Job:
        jobs = readable_jobs(self.user).select_related("revision").defer("revision__content")
        return get_object_or_404(jobs, id=self.kwargs["id"])


class JobActView(JobView):
    """Whoever can read the job may GET. Only its own designers act on it."""

    permission_classes: Any = [IsAuthenticated]

    def own_job(self) -> Job:
        job: Job = get_object_or_404(self.get_queryset(), id=self.kwargs["id"])
        if not self.user.can_design:
            raise PermissionDenied
        return job


class AssessmentList(JobView, ListAPIView[Job]):
    """The organisation's assessments, newest first."""

    filterset_class = AssessmentFilter

    @extend_schema(request=WHOLE_PLAN, parameters=[PIN, OWN_REFERENCE], responses={202: AssessmentSerializer})
    def post(self, request: Request) -> Response:
        """Store a whole plan and assess it. Poll the address in `Location` for status and progress."""
        data, pin = plan_body(request)
        return _accepted(store_and_assess(Draft.by(self.user, reference_in(request)), data, self.user, pin))


class PlanAssessments(OwnedView):
    queryset = Draft.objects.all()

    @extend_schema(request=None, parameters=[OWN_REFERENCE], responses={202: AssessmentSerializer})
    def post(self, request: Request, id: UUID) -> Response:
        """Freeze the plan as a revision and assess it. Poll the address in `Location` for status and progress."""
        with transaction.atomic():
            job = request_assessment(self.get_object(), self.user)
            return _accepted(_referenced(job, reference_in(request, job.reference)))


class AssessmentAgain(JobActView):
    @extend_schema(request=None, responses={202: AssessmentSerializer})
    def post(self, request: Request, id: UUID) -> Response:
        """Assess the same revision again, as after an error or an upgrade of Keelblock."""
        earlier = self.own_job()
        with transaction.atomic():
            return _accepted(_referenced(queue(earlier.revision, self.user), earlier.reference))


class AssessmentDetail(JobView, RetrieveAPIView[Job]):
    """Status and progress. A plan that fails its checks is `finished`, with the verdict `fail`."""


class AssessedPlan(JobView):
    @extend_schema(responses={200: schema("Plan")})
    def get(self, request: Request, id: UUID) -> HttpResponseBase:
        """The frozen plan file, whose hash is `revision_sha256`."""
        return downloads.plan_file(self.get_object())


class AssessedHull(JobView):
    @extend_schema(responses={(200, ANY_FILE): OpenApiTypes.BINARY})
    def get(self, request: Request, id: UUID) -> HttpResponseBase:
        """The hull file that the frozen plan names, or 404 if it names none."""
        return downloads.hull_file(self.get_object())


class AssessmentResult(JobView):
    @extend_schema(responses={200: schema("Result")})
    def get(self, request: Request, id: UUID) -> HttpResponseBase:
        """The result file, or 409 if the assessment is not finished."""
        job = self.get_object()
        return downloads.result_file(job) if job.is_finished else _unfinished(job)


class AssessmentBook(JobView):
    @extend_schema(parameters=[BOOK, LANGUAGE], responses={(200, "application/pdf"): OpenApiTypes.BINARY})
    def get(self, request: Request, id: UUID) -> HttpResponseBase:
        """A calculation book, or 409 if the assessment is not finished. The first request takes some seconds."""
        job, language = self.get_object(), language_asked(request)
        return downloads.book_file(job, _book(request, job), language) if job.is_finished else _unfinished(job)


def _book(request: Request, job: Job) -> str:
    """A book that has been rendered is known to exist, which saves reading the result."""
    rendered, asked = job.books.filter(product_version=__version__), request.query_params.get("book")
    wanted = rendered.filter(is_first=True) if asked is None else rendered.filter(name=asked)
    if known := wanted.values_list("name", flat=True).first():
        return known
    books = drafts_for(job.result.load())
    if (book := request.query_params.get("book", books[0])) not in books:
        raise ValidationError({"book": "invalid"})
    return book


def language_asked(request: Request) -> Language:
    language = request.query_params.get("lang", current_language())
    if language not in get_args(Language):
        raise ValidationError({"lang": "invalid"})
    return cast(Language, language)


def _referenced(job: Job, reference: str) -> Job:
    job.reference = reference
    job.save(update_fields=["reference"])
    return job


def _accepted(job: Job) -> Response:
    return Response(AssessmentSerializer(job).data, 202, headers={"Location": reverse("api:assessment", args=[job.id])})


def _unfinished(job: Job) -> HttpResponseBase:
    return error_response("not_finished" if job.is_pending else "no_result")
