from django.urls import path

from assessments.api import webhooks

DELIVERY = "webhooks/<uuid:id>/deliveries/<uuid:delivery_id>/"

urlpatterns = [
    path("webhook-hosts/", webhooks.HostList.as_view(), name="webhook-hosts"),
    path("webhooks/", webhooks.WebhookList.as_view(), name="webhooks"),
    path("webhooks/<uuid:id>/", webhooks.WebhookDetail.as_view(), name="webhook"),
    path("webhooks/<uuid:id>/secret/", webhooks.WebhookSecret.as_view(), name="webhook-secret"),
    path("webhooks/<uuid:id>/ping/", webhooks.Ping.as_view(), name="ping"),
    path("webhooks/<uuid:id>/deliveries/", webhooks.DeliveryList.as_view(), name="deliveries"),
    path(DELIVERY, webhooks.DeliveryDetail.as_view(), name="delivery"),
    path(f"{DELIVERY}again/", webhooks.Redelivery.as_view(), name="redeliver"),
]
