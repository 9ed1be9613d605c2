from django.urls import include, path

AREAS = ("results", "direct", "designing", "review", "papers", "account", "webhooks", "files")

urlpatterns = [path("", include(f"frontend.urls.{area}")) for area in AREAS]
