from django.urls import include, path

AREAS = ("results", "direct", "designing", "review", "papers", "account", "webhooks")

urlpatterns = [path("", include(f"frontend.urls.{area}")) for area in AREAS]
