from django.urls import include, path

AREAS = ("results", "designing", "account")

urlpatterns = [path("", include(f"frontend.urls.{area}")) for area in AREAS]
