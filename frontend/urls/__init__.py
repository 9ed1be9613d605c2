from django.urls import include, path

AREAS = ("results", "direct", "designing", "studies", "review", "papers", "account", "webhooks", "files")

urlpatterns = [path("", include(f"frontend.urls.{area}")) for area in AREAS]
