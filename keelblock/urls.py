from django.urls import include, path

from keelblock.health import health, ready
from keelblock.metrics import metrics

urlpatterns = [
    path("", include("frontend.urls")),
    path("api/v1/", include("assessments.api.urls")),
    path("health/", health, name="health"),
    path("ready/", ready, name="ready"),
    path("metrics/", metrics, name="metrics"),
]

handler400 = "frontend.views.errors.bad_request"
handler403 = "frontend.views.errors.forbidden"
handler404 = "frontend.views.errors.not_found"
handler500 = "frontend.views.errors.server_error"
