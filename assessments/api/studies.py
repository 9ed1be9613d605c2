from collections.abc import Callable
from dataclasses import asdict
from typing import Any, TypeVar
from uuid import UUID

import django_filters
from django.http import Http404, HttpResponseBase
from django.urls import reverse
from django.utils.translation import gettext_noop as _
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import serializers
from rest_framework.generics import ListAPIView, RetrieveDestroyAPIView
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.language import in_both_languages
from assessments.api.base import ApiView, OwnedView, validated
from assessments.api.bodies import json_body
from assessments.api.errors import Declined
from assessments.api.fleet import WITH_A_VERSION
from assessments.api.jobs import LANGUAGE, language_asked
from assessments.api.openapi import json_of, schema
from assessments.api.serializers import Envelope, StoredPlanSerializer
from assessments.jobs.leases import cancel
from assessments.models import Draft, Status
from assessments.models.studies import Study, Topic
from assessments.studies import asking
from assessments.studies.accepting import accept
from assessments.studies.files import XLSX, materials_file
from rules_core.plan import PlanError
from rules_core.plan.faults import fault
from vessels.editing import EditedMeanwhile

Method = TypeVar("Method", bound=Callable[..., Response])

ANSWERS = {"anyOf": [schema(name) for name in ("Proposal", "Sensitivity", "Envelope", "FleetSearch")]}


class StudySerializer(Envelope):
    topic = serializers.ChoiceField(Topic.values)
    plan = serializers.UUIDField(source="draft_id", allow_null=True)
    vessel = serializers.UUIDField(source="vessel_id", allow_null=True)
    question = serializers.DictField(help_text="What was asked, with what the plan or the library added.")
    status = serializers.ChoiceField(Status.values)
    progress = serializers.FloatField(min_value=0, max_value=1)
    error = serializers.SerializerMethodField(help_text="Null unless the status is `error`.")
    created_at = serializers.DateTimeField()
    ended_at = serializers.DateTimeField(allow_null=True)

    @extend_schema_field({"oneOf": [schema("Text"), {"type": "null"}]})
    def get_error(self, study: Study) -> dict[str, str] | None:
        return asdict(study.error) if study.error else None


class ProposalChoiceSerializer(serializers.Serializer[Any]):
    remedy = serializers.IntegerField(min_value=0, required=False, help_text="Take this of `remedies` instead, from 0.")
    despite_edits = serializers.BooleanField(
        default=False, help_text="Join it to later edits, overwriting those of the same parts. Its verdict then lapses."
    )


class StudyFilter(django_filters.FilterSet):  # type: ignore[misc]
    plan = django_filters.UUIDFilter("draft")
    vessel = django_filters.UUIDFilter("vessel")

    class Meta:
        model = Study
        fields = ["topic", "status", "plan", "vessel"]


def _asks(question: str) -> Callable[[Method], Method]:
    return extend_schema(request=json_of(schema(question)), responses={202: StudySerializer})


def _accepted(study: Study) -> Response:
    return Response(StudySerializer(study).data, 202, headers={"Location": reverse("api:study", args=[study.id])})


class PlanProposals(OwnedView):
    queryset = Draft.objects.all()

    @_asks("DesignOptions")
    def post(self, request: Request, id: UUID) -> Response:
        """Ask the design assistant for a plan that passes. The body overrides the plan's `design`, and may be `{}`."""
        return _accepted(asking.ask_proposal(self.get_object(), json_body(request), self.user))


class PlanSensitivities(OwnedView):
    queryset = Draft.objects.all()

    @_asks("Uncertainty")
    def post(self, request: Request, id: UUID) -> Response:
        """Ask which checks could turn if the cargo's mass and centre are out by this much."""
        return _accepted(asking.ask_sensitivity(self.get_object(), json_body(request), self.user))


class VesselEnvelopes(OwnedView):
    queryset = WITH_A_VERSION

    @_asks("EnvelopeTerms")
    def post(self, request: Request, id: UUID) -> Response:
        """Ask which cargoes the vessel's current version can take. The body may be `{}`."""
        return _accepted(asking.ask_envelope(self.get_object(), json_body(request), self.user))


class FleetSearches(ApiView):
    @_asks("Consignment")
    def post(self, request: Request) -> Response:
        """Ask which vessels of the fleet can take this cargo."""
        return _accepted(asking.ask_fleet(json_body(request), self.user))


class StudyView(OwnedView):
    queryset = Study.objects.defer("basis", "answer")
    serializer_class = StudySerializer

    def finished(self, topic: Topic | None = None) -> Study:
        study: Study = self.get_object()
        if topic not in (None, study.topic):
            raise Http404
        if not study.is_finished:
            raise Declined("not_answered" if study.is_pending else "no_answer")
        return study


class StudyList(StudyView, ListAPIView[Study]):
    """The organisation's proposals, sensitivities, envelopes and searches of the fleet, newest first."""

    filterset_class = StudyFilter


class StudyDetail(StudyView, RetrieveDestroyAPIView[Study]):
    """Status and progress. Deleting a study discards it, and stops it if it is running."""


class StudyAnswer(StudyView):
    @extend_schema(responses={200: ANSWERS})
    def get(self, request: Request, id: UUID) -> Response:
        """The answer, in the form of the study's topic, or 409 if it is not finished."""
        return Response(self.finished().answer["found"])


class StudyCancellation(StudyView):
    @extend_schema(request=None, responses={200: StudySerializer})
    def post(self, request: Request, id: UUID) -> Response:
        """Stop a study that is queued or running: its status becomes `error`. One that has ended stays as it is."""
        cancel(self.get_object().id, Study)
        return self.respond(self.get_object())


class ProposalAcceptance(StudyView):
    @extend_schema(request=ProposalChoiceSerializer, responses={200: StoredPlanSerializer})
    def post(self, request: Request, id: UUID) -> Response:
        """Put the proposal into its plan. 409 if the plan has been edited since the proposal was asked for."""
        study, choice = self.finished(Topic.PROPOSAL), validated(request, ProposalChoiceSerializer)
        if (remedy := choice.get("remedy")) is not None and remedy >= len(study.answer["found"]["remedies"]):
            raise PlanError([fault("remedy", remedy, in_both_languages(_("The proposal has no such remedy.")))])
        try:
            accept(study, self.user, remedy, despite_edits=choice["despite_edits"])
        except EditedMeanwhile:
            raise Declined("plan_edited") from None
        self.edited = study.draft
        return Response(StoredPlanSerializer(study.draft).data)


class ProposalMaterials(StudyView):
    @extend_schema(parameters=[LANGUAGE], responses={(200, XLSX): OpenApiTypes.BINARY})
    def get(self, request: Request, id: UUID) -> HttpResponseBase:
        """A proposal's bill of materials and pumping schedules, for Excel."""
        return materials_file(self.finished(Topic.PROPOSAL), language_asked(request))
