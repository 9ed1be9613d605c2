from uuid import UUID

import django_filters
from django.db.models import Exists, OuterRef, QuerySet
from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema
from rest_framework.generics import ListAPIView, RetrieveDestroyAPIView
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.ownership import user_of
from assessments.api.base import ApiView, OwnedView
from assessments.api.bodies import json_body
from assessments.api.openapi import json_of, schema
from assessments.api.serializers import FleetVesselSerializer, VesselVersionSerializer
from vessels.models import Vessel, VesselVersion

# A vessel that is still being typed in for the first time has none.
WITH_A_VERSION = Vessel.objects.filter(Exists(VesselVersion.objects.filter(vessel=OuterRef("id"))))


class VesselFilter(django_filters.FilterSet):  # type: ignore[misc]
    search = django_filters.CharFilter("name", "icontains", help_text="Words of its name.")

    class Meta:
        model = Vessel
        fields = ["search"]


class VesselList(OwnedView, ListAPIView[Vessel]):
    """The fleet, newest first."""

    queryset = WITH_A_VERSION
    serializer_class = FleetVesselSerializer
    filterset_class = VesselFilter

    @extend_schema(request=json_of(schema("Vessel")), responses={201: FleetVesselSerializer})
    def post(self, request: Request) -> Response:
        """Add a vessel to the fleet."""
        vessel = Vessel(organisation=self.user.organisation)
        vessel.revise(json_body(request), self.user)
        return self.respond(vessel, 201)


class VesselDetail(OwnedView, RetrieveDestroyAPIView[Vessel]):
    """A vessel of the fleet. Plans keep the versions that they pin, even if it is deleted."""

    queryset = WITH_A_VERSION
    serializer_class = FleetVesselSerializer

    @extend_schema(request=json_of(schema("Vessel")))
    def put(self, request: Request, id: UUID) -> Response:
        """Add a version of the vessel. No plan changes."""
        vessel = self.get_object()
        vessel.revise(json_body(request), self.user)
        return self.respond(vessel)


class VersionList(ApiView, ListAPIView[VesselVersion]):
    """Every version of a vessel, newest first."""

    queryset = VesselVersion.objects.none()
    serializer_class = VesselVersionSerializer

    def get_queryset(self) -> QuerySet[VesselVersion]:
        vessel: Vessel = get_object_or_404(Vessel.objects.visible_to(user_of(self.request)), id=self.kwargs["id"])
        return vessel.versions.prefetch_related(*VesselVersion.PARTS)
