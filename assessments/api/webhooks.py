import json
from typing import Any, ClassVar
from uuid import UUID

from django.db.models import QuerySet
from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import serializers
from rest_framework.generics import ListAPIView, RetrieveAPIView, RetrieveDestroyAPIView
from rest_framework.request import Request
from rest_framework.response import Response

from assessments.api.base import SECRET, AdministratorsView, OwnedView, validated
from assessments.api.errors import Declined
from assessments.api.serializers import Envelope
from assessments.models.webhooks import LONGEST_URL, Delivery, Mishap, Topic, Webhook
from assessments.webhooks import managing


class WebhookSettingsSerializer(serializers.Serializer[Any]):
    url = serializers.CharField(max_length=LONGEST_URL, help_text="On one of the hosts that `webhook-hosts/` lists.")
    events = serializers.ListField(child=serializers.ChoiceField(Topic.values), min_length=1, default=Topic.values)
    is_active = serializers.BooleanField(default=True)


class WebhookSerializer(Envelope):
    url = serializers.CharField()
    events = serializers.ListField(child=serializers.ChoiceField(Topic.values))
    is_active = serializers.BooleanField()
    is_allowed = serializers.BooleanField(help_text="Whether the operator still allows its host.")
    created_at = serializers.DateTimeField()


class WebhookWithSecretSerializer(WebhookSerializer):
    secret = serializers.CharField(help_text="Verifies signatures. It is not shown again.")


class AttemptSerializer(serializers.Serializer[Any]):
    at = serializers.DateTimeField()
    seconds = serializers.FloatField()
    status = serializers.IntegerField(allow_null=True, help_text="Of the answer, if one came.")
    failure = serializers.CharField(allow_null=True, help_text=f"Null, or one of: {', '.join(Mishap.values)}.")


class DeliverySerializer(Envelope):
    message = serializers.SerializerMethodField(help_text="What is sent.")
    state = serializers.ChoiceField(Delivery.State.values)
    created_at = serializers.DateTimeField()
    due_at = serializers.DateTimeField(allow_null=True, help_text="The time of the next attempt.")
    attempts = AttemptSerializer(many=True)

    @extend_schema_field({"type": "object", "required": ["id", "type", "timestamp", "data"]})
    def get_message(self, delivery: Delivery) -> Any:
        return json.loads(delivery.body)


class HostList(AdministratorsView):
    @extend_schema(responses={200: {"type": "array", "items": {"type": "string"}}})
    def get(self, request: Request) -> Response:
        """The hosts that the operator allows webhooks to go to."""
        return Response(managing.allowed_hosts())


class WebhookView(AdministratorsView, OwnedView):
    queryset: QuerySet[Any] = Webhook.objects.all()
    serializer_class: Any = WebhookSerializer

    def keep(self, webhook: Webhook) -> Webhook:
        if self.token.expires_at:  # The webhook would go on reporting after the token had expired.
            raise Declined("beyond_token")
        return managing.keep(webhook, self.user, **validated(self.request, WebhookSettingsSerializer))

    def with_secret(self, webhook: Webhook, status: int) -> Response:
        self.edited = webhook
        return Response(WebhookWithSecretSerializer(webhook).data, status, headers=SECRET)


class WebhookList(WebhookView, ListAPIView[Webhook]):
    """The organisation's webhooks, newest first."""

    @extend_schema(request=WebhookSettingsSerializer, responses={201: WebhookWithSecretSerializer})
    def post(self, request: Request) -> Response:
        """Add a webhook. The answer holds its secret."""
        return self.with_secret(self.keep(Webhook(organisation=self.user.organisation)), 201)


class WebhookDetail(WebhookView, RetrieveDestroyAPIView[Webhook]):
    """A webhook. Deleting it also deletes its deliveries."""

    @extend_schema(request=WebhookSettingsSerializer)
    def put(self, request: Request, id: UUID) -> Response:
        """Change or pause it."""
        return self.respond(self.keep(self.get_object()))


class WebhookSecret(WebhookView):
    @extend_schema(request=None, responses=WebhookWithSecretSerializer)
    def post(self, request: Request, id: UUID) -> Response:
        """Give it a new secret, which signs every attempt from now on."""
        return self.with_secret(managing.renew_secret(self.get_object(), self.user), 200)


class Ping(WebhookView):
    @extend_schema(request=None, responses={202: DeliverySerializer})
    def post(self, request: Request, id: UUID) -> Response:
        """Send it an event of the type `ping`."""
        return Response(DeliverySerializer(managing.ping(self.get_object())).data, 202)


class DeliveryView(AdministratorsView):
    queryset = Delivery.objects.none()
    serializer_class = DeliverySerializer
    lookup_url_kwarg = "delivery_id"
    filterset_fields: ClassVar[list[str]] = ["state", "event"]

    def get_queryset(self) -> QuerySet[Delivery]:
        webhook: Webhook = get_object_or_404(Webhook.objects.visible_to(self.user), id=self.kwargs["id"])
        return webhook.deliveries.all()


class DeliveryList(DeliveryView, ListAPIView[Delivery]):
    """The webhook's deliveries, newest first."""


class DeliveryDetail(DeliveryView, RetrieveAPIView[Delivery]):
    """One delivery, with its attempts."""


class Redelivery(DeliveryView):
    @extend_schema(request=None, responses={202: DeliverySerializer})
    def post(self, request: Request, id: UUID, delivery_id: UUID) -> Response:
        """Send the same message again, as a new delivery."""
        return self.respond(managing.redeliver(self.get_object()), 202)
