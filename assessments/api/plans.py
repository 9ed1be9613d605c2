from uuid import UUID

import django_filters
from django.db import transaction
from django.db.models import ProtectedError, Q, QuerySet
from django.http import HttpResponse
from drf_spectacular.utils import extend_schema
from rest_framework.generics import ListAPIView, RetrieveAPIView
from rest_framework.request import Request
from rest_framework.response import Response

from assessments.api.base import OwnedView
from assessments.api.bodies import plan_body, reference_in
from assessments.api.errors import error_response
from assessments.api.openapi import OWN_REFERENCE, PIN, WHOLE_PLAN
from assessments.api.serializers import PlanSummarySerializer, StoredPlanSerializer
from assessments.models import Draft


class PlanFilter(django_filters.FilterSet):  # type: ignore[misc]
    search = django_filters.CharFilter(method="matching", help_text="Words of the title or of the vessel's name.")
    vessel = django_filters.UUIDFilter("fleet_version__vessel", help_text="A vessel of the fleet.")

    def matching(self, drafts: QuerySet[Draft], _name: str, words: str) -> QuerySet[Draft]:
        return drafts.filter(Q(listed_title__icontains=words) | Q(vessel_name__icontains=words))

    class Meta:
        model = Draft
        fields = ["search", "vessel"]


class PlanList(OwnedView, ListAPIView[Draft]):
    """The organisation's plans, newest first."""

    queryset = Draft.objects.all()
    serializer_class = PlanSummarySerializer
    filterset_class = PlanFilter

    @extend_schema(request=WHOLE_PLAN, parameters=[PIN, OWN_REFERENCE], responses={201: StoredPlanSerializer})
    def post(self, request: Request) -> Response:
        """Store a whole plan without assessing it. Its vessel does not join the fleet."""
        draft = Draft.by(self.user, reference_in(request))
        draft.replace(*plan_body(request))
        self.edited = draft
        return Response(StoredPlanSerializer(draft).data, 201)


class PlanDetail(OwnedView, RetrieveAPIView[Draft]):
    """The plan as it stands now."""

    queryset = Draft.objects.all()
    serializer_class = StoredPlanSerializer

    @extend_schema(request=WHOLE_PLAN, parameters=[PIN, OWN_REFERENCE])
    def put(self, request: Request, id: UUID) -> Response:
        """Replace the whole plan. Its revisions and the fleet stay as they are."""
        draft, (data, pin) = self.get_object(), plan_body(request)
        with transaction.atomic():
            draft.replace(data, pin)
            draft.reference = reference_in(request, draft.reference)
            draft.save(update_fields=["reference"])
        return self.respond(draft)

    def delete(self, request: Request, id: UUID) -> HttpResponse:
        """Delete a plan that has never been assessed."""
        try:
            self.get_object().discard()
        except ProtectedError:
            return error_response("has_revisions")
        return Response(status=204)
