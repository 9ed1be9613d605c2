"""What a paper's QR code opens, for a program. The code is the secret: it needs no token."""

from typing import Any

from django.shortcuts import get_object_or_404
from drf_spectacular.utils import OpenApiParameter, extend_schema, extend_schema_field
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.language import current_language
from assessments.api.base import SECRET, ApiView
from assessments.models import State, Status
from assessments.models.papers import Paper

COMPARED = [
    OpenApiParameter("n", description="The paper's number, as the QR code has it."),
    OpenApiParameter("h", description="The revision's SHA-256, as the QR code has it."),
    OpenApiParameter("sha256", description="That of the PDF that you hold."),
]


class VerificationSerializer(serializers.Serializer[Paper]):
    is_valid = serializers.SerializerMethodField(  # type: ignore[assignment]
        help_text="The approval stands, and nothing is under `differs`."
    )
    differs = serializers.SerializerMethodField(help_text="The parameters that are not those of the issued paper.")
    state = serializers.CharField(source="set.submission.state", help_text="`approved`, `superseded` or `revoked`.")
    number = serializers.CharField()
    reviewing_organisation = serializers.CharField(source="set.issuer_name")
    approved_by = serializers.CharField(source="set.reviewer_name")
    approved_on = serializers.DateField(source="set.day")
    cover = serializers.SerializerMethodField(help_text="What its cover says, with any exceptions of the approval.")
    sha256 = serializers.CharField()
    revision_sha256 = serializers.CharField(source="set.submission.job.revision.sha256")
    result_sha256 = serializers.CharField(source="set.result_sha256")
    certificate_sha256 = serializers.CharField()

    def get_is_valid(self, paper: Paper) -> bool:
        return paper.set.submission.state == State.APPROVED and not self.get_differs(paper)

    def get_differs(self, paper: Paper) -> list[str]:
        issued = {"n": paper.number, "h": paper.set.submission.job.revision.sha256, "sha256": paper.sha256}
        given = self.context["request"].query_params
        return [name for name, value in issued.items() if given.get(name, value).lower() != value.lower()]

    @extend_schema_field({"type": "object"})
    def get_cover(self, paper: Paper) -> Any:
        return paper.covers[current_language()]


class Verification(ApiView):
    authentication_classes: Any = []
    permission_classes: Any = []
    serializer_class = VerificationSerializer

    @extend_schema(parameters=COMPARED)
    def get(self, request: Request, token: str) -> Response:
        """Whether a paper is genuine and still valid. `token` is the last part of the address in its QR code."""
        issued = Paper.objects.filter(status=Status.FINISHED).select_related("set__submission__job__revision")
        paper = get_object_or_404(issued.defer("set__submission__job__revision__content"), token=token.lower())
        return Response(self.get_serializer(paper).data, headers=SECRET)
