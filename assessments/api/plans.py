from uuid import UUID

from django.db.models import ProtectedError
from django.http import HttpResponse
from drf_spectacular.utils import extend_schema
from rest_framework.generics import ListAPIView, RetrieveAPIView
from rest_framework.request import Request
from rest_framework.response import Response

from assessments.api.base import OwnedView
from assessments.api.bodies import plan_body
from assessments.api.errors import error_response
from assessments.api.openapi import PIN, json_of, schema
from assessments.api.serializers import PlanSummarySerializer, StoredPlanSerializer
from assessments.models import Draft


class PlanList(OwnedView, ListAPIView[Draft]):
    """The organisation's plans, newest first."""

    queryset = Draft.objects.all()
    serializer_class = PlanSummarySerializer

    @extend_schema(request=json_of(schema("Plan")), parameters=[PIN], responses={201: StoredPlanSerializer})
    def post(self, request: Request) -> Response:
        """Store a whole plan without assessing it. Its vessel does not join the fleet."""
        draft = Draft.by(self.user)
        draft.replace(*plan_body(request))
        return Response(StoredPlanSerializer(draft).data, 201)


class PlanDetail(OwnedView, RetrieveAPIView[Draft]):
    """The plan as it stands now."""

    queryset = Draft.objects.all()
    serializer_class = StoredPlanSerializer

    @extend_schema(request=json_of(schema("Plan")), parameters=[PIN])
    def put(self, request: Request, id: UUID) -> Response:
        """Replace the whole plan. Its revisions and the fleet stay as they are."""
        draft = self.get_object()
        draft.replace(*plan_body(request))
        return self.respond(draft)

    def delete(self, request: Request, id: UUID) -> HttpResponse:
        """Delete a plan that has never been assessed."""
        try:
            self.get_object().discard()
        except ProtectedError:
            return error_response("has_revisions")
        return Response(status=204)
