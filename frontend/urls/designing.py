from django.urls import path

from frontend.views import plans

urlpatterns = [
    path("plans/new/", plans.new, name="new-plan"),
    path("plans/<uuid:id>/revise/", plans.revise, name="revise-plan"),
]
