"""What a reviewing organisation signs and stamps its papers with."""

from base64 import b64decode
from typing import Any

from django.core.exceptions import PermissionDenied
from django.utils.translation import gettext_noop as _
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from assessments.api.base import AdministratorsView, validated
from assessments.api.openapi import ANY_FILE
from assessments.models.papers import Seal
from assessments.papers import seals
from assessments.review.refusals import Invalid
from reports.signing import SigningKey, UnfitKey
from reports.stamp import UnfitImage, stamp_image
from rules_core.limits import LARGEST_IMAGE
from rules_core.plan import Fault, PlanError


class KeySerializer(serializers.Serializer[Any]):
    pkcs12 = serializers.CharField(allow_null=True, help_text="The file in Base64, or null to generate a key.")
    password = serializers.CharField(default="", allow_blank=True, trim_whitespace=False)


class SealSerializer(serializers.Serializer[Seal]):
    certificate = serializers.CharField(help_text="As PEM.")
    is_generated = serializers.BooleanField()
    key_set_at = serializers.DateTimeField()
    has_own_stamp = serializers.SerializerMethodField()

    def get_has_own_stamp(self, seal: Seal) -> bool:
        return seal.stamp_png is not None


class SealView(AdministratorsView):
    serializer_class = SealSerializer

    def check_permissions(self, request: Request) -> None:
        super().check_permissions(request)
        if not self.user.organisation.is_reviewing:
            raise PermissionDenied

    def described(self) -> Response:
        return self.respond(seals.seal_of(self.user.organisation))


class SealDetail(SealView):
    def get(self, request: Request) -> Response:
        """The certificate that papers are signed under."""
        return self.described()


class SealKey(SealView):
    @extend_schema(request=KeySerializer)
    def put(self, request: Request) -> Response:
        """Sign with another key from now on."""
        self.require_all_power()
        body = validated(request, KeySerializer)
        seals.set_key(self.user, None if body["pkcs12"] is None else _key(body["pkcs12"], body["password"]))
        return self.described()


class Stamp(SealView):
    @extend_schema(request={ANY_FILE: OpenApiTypes.BINARY})
    def put(self, request: Request) -> Response:
        """Use the body, a PNG or JPEG picture, as the stamp."""
        try:
            seals.set_stamp(self.user.organisation, stamp_image(request.read(LARGEST_IMAGE + 1)))
        except UnfitImage as error:
            raise PlanError([Fault("", None, error.message)]) from None
        return self.described()

    def delete(self, request: Request) -> Response:
        """Go back to the stamp that Keelblock draws."""
        seals.set_stamp(self.user.organisation, None)
        return Response(status=204)


def _key(pkcs12: str, password: str) -> SigningKey:
    """A refusal repeats neither."""
    try:
        return SigningKey.from_pkcs12(b64decode(pkcs12), password)
    except UnfitKey as error:
        raise PlanError([Fault("password" if error.is_password else "pkcs12", None, error.message)]) from None
    except ValueError:
        raise Invalid("pkcs12", _("This is not Base64.")) from None
