from io import BytesIO

from django.http import FileResponse, HttpResponseBase
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.generics import ListAPIView
from rest_framework.request import Request
from rest_framework.response import Response

from assessments.api.base import OwnedView
from assessments.api.openapi import ANY_FILE
from assessments.api.serializers import HullFileSerializer
from assessments.models.attachments import AttachedFile
from rules_core.limits import LARGEST_ATTACHMENT

NAME = OpenApiParameter("name", required=True, description="The file's name, such as `lines.pdf`.")


class AttachedFileSerializer(HullFileSerializer):
    pass


def attached_file(file: AttachedFile, name: str = "") -> FileResponse:
    """Never of a type that a browser would open, since the content is a user's."""
    return FileResponse(BytesIO(file.content), as_attachment=True, filename=name or file.name, content_type=ANY_FILE)


class AttachedFileList(OwnedView, ListAPIView[AttachedFile]):
    """The organisation's attached files, newest first."""

    queryset = AttachedFile.objects.defer("content")
    serializer_class = AttachedFileSerializer

    @extend_schema(request={ANY_FILE: OpenApiTypes.BINARY}, parameters=[NAME], responses={201: AttachedFileSerializer})
    def post(self, request: Request) -> Response:
        """Store the body as a file to attach. A plan then names it in `attachments` by `file` and `sha256`."""
        name, content = request.query_params.get("name", ""), request.read(LARGEST_ATTACHMENT + 1)
        return self.respond(AttachedFile.keep(self.user.organisation, name, content), 201)


class AttachedFileContent(OwnedView):
    queryset = AttachedFile.objects.all()
    lookup_field = "sha256"

    @extend_schema(responses={(200, ANY_FILE): OpenApiTypes.BINARY})
    def get(self, request: Request, sha256: str) -> HttpResponseBase:
        """The file as it was uploaded."""
        return attached_file(self.get_object())
