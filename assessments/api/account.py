"""The caller: who it is, its tokens and its notices."""

from typing import Any, ClassVar
from uuid import UUID

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone
from django.utils.translation import gettext_noop as _
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.generics import ListAPIView, RetrieveAPIView
from rest_framework.permissions import IsAuthenticated
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.models import ApiToken, Scope
from assessments.api.base import SECRET, ApiView, validated
from assessments.api.errors import Declined
from assessments.api.members import MemberSerializer
from assessments.api.review_serializers import EventSerializer, OrganisationSerializer
from assessments.api.serializers import Envelope
from assessments.models import Notice
from assessments.review.refusals import Invalid

LONGEST_LIFE_DAYS = 3650


class NewTokenSerializer(serializers.Serializer[Any]):
    name = serializers.CharField(max_length=100)
    scopes = serializers.ListField(child=serializers.ChoiceField(Scope.values), help_text="`read` is always given.")
    expires_at = serializers.DateTimeField(required=False, help_text="By default, when the calling token does.")


class TokenSerializer(Envelope):
    name = serializers.CharField()
    prefix = serializers.CharField(help_text="The secret's first characters.")
    scopes = serializers.ListField(child=serializers.ChoiceField(Scope.values))
    created_at = serializers.DateTimeField()
    expires_at = serializers.DateTimeField(allow_null=True)


class TokenWithSecretSerializer(TokenSerializer):
    secret = serializers.CharField(help_text="It is not shown again.")


class CallerSerializer(serializers.Serializer[Any]):
    user = MemberSerializer()
    organisation = OrganisationSerializer(source="user.organisation")
    token = TokenSerializer(source="*")


class NoticeSerializer(serializers.Serializer[Any]):
    submission = serializers.UUIDField(source="event.submission_id")
    event = EventSerializer()
    is_read = serializers.BooleanField()


class CallersView(ApiView):
    permission_classes: Any = [IsAuthenticated]


class Caller(CallersView):
    serializer_class = CallerSerializer

    def get(self, request: Request) -> Response:
        """The user, the organisation and the token that is calling."""
        return self.respond(self.token)


class TokenView(CallersView):
    queryset = ApiToken.objects.none()
    serializer_class = TokenSerializer
    read_scopes = write_scopes = (Scope.TOKENS,)

    def get_queryset(self) -> QuerySet[ApiToken]:
        return self.user.tokens.filter(revoked_at=None)


class TokenList(TokenView, ListAPIView[ApiToken]):
    """Your tokens that have not been revoked, newest first."""

    @extend_schema(request=NewTokenSerializer, responses={201: TokenWithSecretSerializer})
    def post(self, request: Request) -> Response:
        """Make a token with no more scopes and no longer a life than the calling one. It is revoked with that."""
        body, own = validated(request, NewTokenSerializer), self.token
        end = body.get("expires_at", own.expires_at)
        if end and not 0 <= (end - timezone.now()).days <= LONGEST_LIFE_DAYS:
            raise Invalid("expires_at", _("This must lie within the next {days} days."), days=LONGEST_LIFE_DAYS)
        if not set(body["scopes"]) <= set(own.scopes) or (end and own.expires_at and end > own.expires_at):
            raise Declined("beyond_token")
        with transaction.atomic():
            self.user.lock()
            if not self.get_queryset().filter(id=own.id).exists():  # It was revoked a moment ago.
                raise Declined("beyond_token")
            secret = ApiToken.issue(self.user, body["name"], body["scopes"], end, made_by=own)
            made = TokenSerializer(self.user.tokens.get(made_by=own, prefix=secret[:9])).data
        return Response({**made, "secret": secret}, 201, headers=SECRET)


class TokenDetail(TokenView, RetrieveAPIView[ApiToken]):
    """One of your tokens."""

    def delete(self, request: Request, id: UUID) -> Response:
        """Revoke it, and every token that it made."""
        self.get_object().revoke()
        return Response(status=204)


class NoticeList(CallersView, ListAPIView[Notice]):
    """What has happened to the submissions that concern you, newest first."""

    queryset = Notice.objects.none()
    serializer_class = NoticeSerializer
    filterset_fields: ClassVar[list[str]] = ["is_read"]

    def get_queryset(self) -> QuerySet[Notice]:
        return self.user.notices.select_related("event")


class NoticesRead(CallersView):
    write_scopes = (Scope.SUBMIT, Scope.REVIEW)

    @extend_schema(request=None, responses={204: None})
    def post(self, request: Request) -> Response:
        """Mark all your notices as read."""
        self.user.notices.filter(is_read=False).update(is_read=True)
        return Response(status=204)
