from typing import Any, ClassVar
from uuid import UUID

import django_filters
from django.db.models import Q, QuerySet
from django.http import HttpResponseBase
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext_noop as _
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework.generics import ListAPIView, RetrieveAPIView
from rest_framework.permissions import IsAuthenticated
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.models import Organisation, Scope
from accounts.ownership import user_of
from accounts.permissions import ReadOrDesign
from assessments.api import review_serializers as shapes
from assessments.api.base import ApiView, OwnedView, validated
from assessments.api.openapi import ANY_FILE
from assessments.models import Job, Revision, State, Submission
from assessments.review import reviewing, submitting
from assessments.review.comments import comment
from assessments.review.files import submitted_attachment
from assessments.review.refusals import Invalid


class ReviewingOrganisationList(ApiView, ListAPIView[Organisation]):
    """Those that your organisation can submit to."""

    queryset = Organisation.objects.none()
    serializer_class = shapes.OrganisationSerializer
    pagination_class = None

    def get_queryset(self) -> QuerySet[Organisation]:
        return submitting.reviewing_organisations(user_of(self.request))


class SubmissionFilter(django_filters.FilterSet):  # type: ignore[misc]
    plan = django_filters.UUIDFilter("draft")
    search = django_filters.CharFilter(method="matching", help_text="Words of the title, vessel or design office.")

    def matching(self, submissions: QuerySet[Submission], _name: str, words: str) -> QuerySet[Submission]:
        return submissions.filter(
            Q(job__revision__in=Revision.matching(words)) | Q(organisation__name__icontains=words)
        )

    class Meta:
        model = Submission
        fields = ["plan", "state"]


class SubmissionView(OwnedView):
    """Both parties reach a submission. Each act checks the role that it needs."""

    queryset = Submission.objects.prefetch_related(
        "job", "organisation", "reviewing_organisation", "submitted_by", "decided_by"
    )
    serializer_class = shapes.ReviewSerializer
    permission_classes: Any = [IsAuthenticated]
    write_scopes: ClassVar[tuple[Scope, ...]] = (Scope.REVIEW,)

    def lock(self, row: Submission) -> None:
        super().lock(row.draft)  # As every act of a review does.


class SubmissionList(SubmissionView, ListAPIView[Submission]):
    """What your organisation has submitted or been sent, newest first."""

    serializer_class: Any = shapes.SubmissionSerializer
    permission_classes = [ReadOrDesign]
    write_scopes = (Scope.SUBMIT,)
    filterset_class = SubmissionFilter

    @extend_schema(request=shapes.SubmittingSerializer, responses={201: shapes.ReviewSerializer})
    def post(self, request: Request) -> Response:
        """Submit a finished assessment of a plan's latest revision."""
        body = validated(request, shapes.SubmittingSerializer)
        job: Job = get_object_or_404(Job.objects.visible_to(self.user), id=body["assessment"])
        to = Organisation(id=body["reviewing_organisation"])
        submission = submitting.submit(job, to, self.user, body["note"])
        return Response(shapes.ReviewSerializer(self.get_queryset().get(id=submission.id)).data, 201)


class SubmissionDetail(SubmissionView, RetrieveAPIView[Submission]):
    """A submission, with what must be settled before it can be approved."""


class Start(SubmissionView):
    @extend_schema(request=None)
    def post(self, request: Request, id: UUID) -> Response:
        """Take the submission up. A reviewer's first act does so too."""
        return self.respond(reviewing.start(self.get_object(), self.user))


class Decision(SubmissionView):
    write_scopes = (Scope.REVIEW, Scope.SUBMIT)

    @extend_schema(request=shapes.DecisionSerializer)
    def post(self, request: Request, id: UUID) -> Response:
        """A reviewer approves, returns, rejects or revokes. A designer withdraws. A second decision gets 409."""
        submission, body = self.get_object(), validated(request, shapes.DecisionSerializer)
        self.require(Scope.SUBMIT if body["decision"] == State.WITHDRAWN else Scope.REVIEW)
        return self.respond(reviewing.conclude(submission, self.user, body["decision"], body["reasons"]))


class AcceptanceList(SubmissionView):
    @extend_schema(request=shapes.AcceptingSerializer, responses={201: shapes.AcceptanceSerializer})
    def post(self, request: Request, id: UUID) -> Response:
        """Accept one check or one outside calculation, or acknowledge one advisory."""
        submission, body = self.get_object(), validated(request, shapes.AcceptingSerializer)
        if (body["check"] is None) == (body["attachment"] is None):
            raise Invalid("check", _("Give either a check or an attachment."))
        acceptance = reviewing.accept(submission, self.user, body["attachment"] or body["check"], body["grounds"])
        return Response(shapes.AcceptanceSerializer(acceptance).data, 201)


class AcceptanceDetail(SubmissionView):
    @extend_schema(responses={204: None})
    def delete(self, request: Request, id: UUID, acceptance_id: UUID) -> Response:
        """Take an acceptance back before the decision. The history keeps it."""
        reviewing.retract(get_object_or_404(self.get_object().acceptances.all(), id=acceptance_id), self.user)
        return Response(status=204)


class CommentList(SubmissionView):
    write_scopes = (Scope.SUBMIT, Scope.REVIEW)
    pagination_class = None

    @extend_schema(responses=shapes.CommentSerializer(many=True))
    def get(self, request: Request, id: UUID) -> Response:
        """Every comment and reply, oldest first."""
        return Response(shapes.CommentSerializer(self.get_object().comments.select_related("author"), many=True).data)

    @extend_schema(request=shapes.CommentingSerializer, responses={201: shapes.CommentSerializer})
    def post(self, request: Request, id: UUID) -> Response:
        """Comment on a check, on an input or on the whole, or reply."""
        submission, body = self.get_object(), validated(request, shapes.CommentingSerializer)
        said = comment(submission, self.user, body["text"], body["check"], body["field"] or "", body["reply_to"])
        return Response(shapes.CommentSerializer(said).data, 201)


class History(SubmissionView):
    pagination_class = None

    @extend_schema(responses=shapes.EventSerializer(many=True))
    def get(self, request: Request, id: UUID) -> Response:
        """Who did what, oldest first."""
        return Response(shapes.EventSerializer(self.get_object().events.all(), many=True).data)


class SubmittedAttachment(SubmissionView):
    @extend_schema(responses={(200, ANY_FILE): OpenApiTypes.BINARY})
    def get(self, request: Request, id: UUID, index: int) -> HttpResponseBase:
        """The file of the frozen plan's `attachments[index]`."""
        return submitted_attachment(self.get_object(), index)
