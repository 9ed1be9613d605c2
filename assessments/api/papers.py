from typing import Any
from uuid import UUID

from django.db.models import QuerySet
from django.http import HttpResponseBase
from django.shortcuts import get_object_or_404
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.exceptions import ValidationError
from rest_framework.generics import ListAPIView
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.models import Scope
from assessments.api.base import OwnedView
from assessments.api.errors import error_response
from assessments.api.jobs import LANGUAGE, JobView, _unfinished, language_asked
from assessments.api.review import SubmissionView
from assessments.models import Submission
from assessments.models.papers import Hitch, Paper, PaperSet
from assessments.papers import files
from assessments.papers.ordering import order_again
from reports.papers import DECLARATION, TITLES, drafts_for

DRAFT = OpenApiParameter(
    "book",
    enum=[kind for kind in TITLES if kind != DECLARATION],
    description="By default, the first that the plan has.",
)


class PaperSerializer(serializers.Serializer[Paper]):
    id = serializers.UUIDField()
    number = serializers.CharField(help_text="Unique within the reviewing organisation.")
    kind = serializers.CharField(help_text="`declaration`, `operation`, or the name of a calculation book.")
    language = serializers.CharField(help_text="`zh` or `en`.")
    status = serializers.CharField(help_text="`queued`, `running`, `finished` once it is issued, or `error`.")
    failure = serializers.CharField(help_text=f"Empty, or the error's cause: {', '.join(Hitch.values)}.")
    sha256 = serializers.CharField(help_text="Of the signed PDF. Empty until it is issued.")
    size = serializers.IntegerField(allow_null=True)
    verify_url = serializers.CharField(help_text="The public page. Only a path if the server has no public address.")


class PaperList(OwnedView, ListAPIView[Paper]):
    """The papers of a submission that was approved. They are issued in the minute or so after the approval."""

    queryset = Paper.objects.select_related("set")
    serializer_class = PaperSerializer

    def filter_queryset(self, queryset: QuerySet[Any, Any]) -> QuerySet[Any, Any]:
        submission = get_object_or_404(Submission.objects.visible_to(self.user), id=self.kwargs["id"])
        return queryset.filter(set__submission=submission)


class PapersAgain(SubmissionView):
    write_scopes = (Scope.SUBMIT, Scope.REVIEW)

    @extend_schema(request=None, responses={204: None})
    def post(self, request: Request, id: UUID) -> Response:
        """Try again to issue the papers whose status is `error`, under the same numbers."""
        order_again(get_object_or_404(PaperSet, submission=self.get_object()).submission)
        return Response(status=204)


class PaperContent(OwnedView):
    queryset = Paper.objects.all()

    @extend_schema(responses={(200, "application/pdf"): OpenApiTypes.BINARY})
    def get(self, request: Request, id: UUID) -> HttpResponseBase:
        """The signed PDF, or 409 if it has not been issued."""
        paper = self.get_object()
        return files.paper_file(paper) if paper.is_issued else error_response("not_issued")


class Package(OwnedView):
    queryset = Submission.objects.all()

    @extend_schema(responses={(200, "application/zip"): OpenApiTypes.BINARY})
    def get(self, request: Request, id: UUID) -> HttpResponseBase:
        """Every paper, with the plan, hull file, result and attachments, or 409 until all are issued."""
        papers = PaperSet.objects.filter(submission=self.get_object()).first()
        return files.package(papers) if papers and files.is_complete(papers) else error_response("not_issued")


class WordFile(JobView):
    @extend_schema(parameters=[DRAFT, LANGUAGE], responses={(200, files.DOCX): OpenApiTypes.BINARY})
    def get(self, request: Request, id: UUID) -> HttpResponseBase:
        """A book or the operation plan for Word, never sealed, or 409 if the assessment is not finished."""
        job, language = self.get_object(), language_asked(request)
        if not job.is_finished:
            return _unfinished(job)
        books = drafts_for(job.result.load())
        if (book := request.query_params.get("book", books[0])) not in books:
            raise ValidationError({"book": "invalid"})
        return files.word_file(job, book, language)


class ExcelFile(JobView):
    @extend_schema(parameters=[LANGUAGE], responses={(200, files.XLSX): OpenApiTypes.BINARY})
    def get(self, request: Request, id: UUID) -> HttpResponseBase:
        """The result for Excel, or 409 if the assessment is not finished."""
        job, language = self.get_object(), language_asked(request)
        return files.excel_file(job, language) if job.is_finished else _unfinished(job)
