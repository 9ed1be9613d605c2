from django.urls import path

from frontend.views import webhooks

urlpatterns = [
    path("webhooks/", webhooks.index, name="webhooks"),
    path("webhooks/<uuid:id>/", webhooks.detail, name="webhook"),
    path("webhooks/<uuid:id>/secret/", webhooks.renew_secret, name="webhook-secret"),
    path("webhooks/<uuid:id>/ping/", webhooks.ping, name="ping-webhook"),
    path("webhooks/<uuid:id>/delete/", webhooks.delete, name="delete-webhook"),
    path("webhooks/<uuid:id>/deliveries/<uuid:delivery_id>/again/", webhooks.redeliver, name="redeliver-webhook"),
]
