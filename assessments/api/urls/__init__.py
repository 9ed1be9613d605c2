from django.urls import include, path
from drf_spectacular.views import SpectacularJSONAPIView, SpectacularSwaggerSplitView

AREAS = ("designing", "studies", "results", "direct", "review", "papers", "account", "webhooks", "tables")

reference = SpectacularSwaggerSplitView.as_view(url_name="api:openapi", template_name="frontend/rest_reference.html")

app_name = "api"
urlpatterns = [
    *(path("", include(f"assessments.api.urls.{area}")) for area in AREAS),
    path("openapi.json", SpectacularJSONAPIView.as_view(), name="openapi"),
    path("docs/", reference, name="docs"),
]
