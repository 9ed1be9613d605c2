from django.urls import path

from frontend.views import plans

urlpatterns = [
    path("plans/", plans.new, name="plans"),
    path("fleet/", plans.new, name="fleet"),
    path("libraries/", plans.new, name="libraries"),
    path("plans/new/", plans.new, name="new-plan"),
    path("plans/<uuid:id>/edit/", plans.revise, name="edit-plan"),
    path("plans/<uuid:id>/revise/", plans.revise, name="revise-plan"),
]
