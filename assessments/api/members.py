"""The organisation's users. To let a person in, or give one a role, takes a token that has all its user's power."""

from typing import Any, ClassVar

from django.db import transaction
from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.generics import ListAPIView, RetrieveAPIView, RetrieveDestroyAPIView
from rest_framework.request import Request
from rest_framework.response import Response

from accounts import members
from accounts.models import Invitation, Role, User
from assessments.api.base import SECRET, AdministratorsView, validated
from assessments.api.serializers import Envelope


class StandingSerializer(serializers.Serializer[Any]):
    role = serializers.ChoiceField(Role.values)
    is_active = serializers.BooleanField(help_text="Disabling a user also revokes the user's tokens.")


class MemberSerializer(StandingSerializer):
    id = serializers.IntegerField()
    username = serializers.CharField()
    full_name = serializers.CharField()
    email = serializers.CharField()
    last_login = serializers.DateTimeField(allow_null=True)


class InvitingSerializer(serializers.Serializer[Any]):
    full_name = serializers.CharField(max_length=100)
    email = serializers.EmailField(max_length=254, required=False, help_text="Where email is set up, it gets the link.")
    role = serializers.ChoiceField(Role.values)


class InvitationSerializer(Envelope):
    full_name = serializers.CharField()
    email = serializers.CharField()
    role = serializers.ChoiceField(Role.values)
    expires_at = serializers.DateTimeField()


class LinkSerializer(serializers.Serializer[Any]):
    link = serializers.CharField(help_text="To pass on. It works once, and is not shown again.")


class InvitationWithLinkSerializer(InvitationSerializer, LinkSerializer):
    pass


class MemberView(AdministratorsView):
    queryset = User.objects.none()
    serializer_class = MemberSerializer
    filterset_fields: ClassVar[list[str]] = ["role", "is_active"]

    def get_queryset(self) -> QuerySet[User]:
        return self.user.organisation.users.order_by("username")

    def lock(self, row: User) -> None:
        super().lock(row.organisation)  # As `members.changing` does.


class MemberList(MemberView, ListAPIView[User]):
    """The organisation's users, by user name."""


class MemberDetail(MemberView, RetrieveAPIView[User]):
    """One user."""

    @extend_schema(request=StandingSerializer)
    def put(self, request: Request, id: int) -> Response:
        """Change another user's role, or disable or enable the user."""
        body = validated(request, StandingSerializer)
        with members.changing(id, self.user) as member:
            if body["role"] != member.role or body["is_active"] > member.is_active:
                self.require_all_power()
            member.role, member.is_active = body["role"], body["is_active"]
            member.save(update_fields=["role", "is_active"])
            if not member.is_active:
                member.disable()
        return self.respond(member)


class PasswordLink(MemberView):
    @extend_schema(request=None, responses=LinkSerializer)
    def post(self, request: Request, id: int) -> Response:
        """A link with which another user chooses a new password, within a day."""
        self.require_all_power()
        with members.changing(id, self.user) as member:
            return Response({"link": members.link_to(members.reset_path(member), request)}, headers=SECRET)


class InvitationView(AdministratorsView):
    queryset = Invitation.objects.none()
    serializer_class = InvitationSerializer

    def get_queryset(self) -> QuerySet[Invitation]:
        return members.invitations_of(self.user)


class InvitationList(InvitationView, ListAPIView[Invitation]):
    """The invitations that can still be used, newest first."""

    @extend_schema(request=InvitingSerializer, responses={201: InvitationWithLinkSerializer})
    def post(self, request: Request) -> Response:
        """Invite a colleague."""
        self.require_all_power()
        path = members.invite(invitation := Invitation(**validated(request, InvitingSerializer)), self.user)
        transaction.on_commit(lambda: members.send_invitation(invitation, path))
        link = members.link_to(path, request)
        return Response({**InvitationSerializer(invitation).data, "link": link}, 201, headers=SECRET)


class InvitationDetail(InvitationView, RetrieveDestroyAPIView[Invitation]):
    """An invitation. Deleting it makes its link useless."""
