from django.urls import include, path

AREAS = ("results", "direct", "designing", "review", "papers", "account")

urlpatterns = [path("", include(f"frontend.urls.{area}")) for area in AREAS]
