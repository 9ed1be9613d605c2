from django.http import HttpResponseBase
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.generics import ListAPIView
from rest_framework.request import Request
from rest_framework.response import Response

from assessments import downloads
from assessments.api.base import OwnedView
from assessments.api.openapi import ANY_FILE
from assessments.api.serializers import HullFileSerializer
from rules_core.limits import LARGEST_HULL_FILE
from vessels.models import HullFile

NAME = OpenApiParameter("name", required=True, description="The file's name, such as `hull.stl`.")


class HullFileList(OwnedView, ListAPIView[HullFile]):
    """The organisation's hull files, newest first."""

    queryset = HullFile.objects.defer("content")
    serializer_class = HullFileSerializer

    @extend_schema(request={ANY_FILE: OpenApiTypes.BINARY}, parameters=[NAME], responses={201: HullFileSerializer})
    def post(self, request: Request) -> Response:
        """Store the body as a hull file. A plan then names it by `file` and `sha256`, and is checked against it."""
        name, content = request.query_params.get("name", ""), request.read(LARGEST_HULL_FILE + 1)
        return self.respond(HullFile.keep(self.user.organisation, name, content), 201)


class HullFileContent(OwnedView):
    queryset = HullFile.objects.all()
    lookup_field = "sha256"

    @extend_schema(responses={(200, ANY_FILE): OpenApiTypes.BINARY})
    def get(self, request: Request, sha256: str) -> HttpResponseBase:
        """The file as it was uploaded."""
        return downloads.stored_hull_file(self.get_object())
