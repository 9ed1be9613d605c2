from typing import Any

from django.urls import include, path

from assessments.api import urls as api
from frontend.urls.files import rest_patterns
from keelblock.health import health, ready
from keelblock.metrics import metrics

rest: list[Any] = [*api.urlpatterns, *rest_patterns]

urlpatterns = [
    path("", include("frontend.urls")),
    path("api/v1/", include((rest, api.app_name))),
    path("health/", health, name="health"),
    path("ready/", ready, name="ready"),
    path("metrics/", metrics, name="metrics"),
]

handler400 = "frontend.views.errors.bad_request"
handler403 = "frontend.views.errors.forbidden"
handler404 = "frontend.views.errors.not_found"
handler500 = "frontend.views.errors.server_error"
