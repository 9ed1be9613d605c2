from django.urls import path

from assessments.models.studies import Topic
from frontend.views import studies

urlpatterns = [
    path("plans/<uuid:id>/design/", studies.ask_of_plan, {"topic": Topic.PROPOSAL}, name="design-plan"),
    path("plans/<uuid:id>/sensitivity/", studies.ask_of_plan, {"topic": Topic.SENSITIVITY}, name="plan-sensitivity"),
    path("fleet/<uuid:id>/envelope/", studies.ask_of_vessel, name="vessel-envelope"),
    path("fleet/search/", studies.ask_of_fleet, name="search-fleet"),
    path("studies/<uuid:id>/", studies.detail, name="study"),
    path("studies/<uuid:id>/progress/", studies.progress, name="study-progress"),
    path("studies/<uuid:id>/cancel/", studies.cancel, name="cancel-study"),
    path("studies/<uuid:id>/discard/", studies.discard, name="discard-proposal"),
    path("studies/<uuid:id>/accept/", studies.accept, name="accept-proposal"),
    path("studies/<uuid:id>/materials.xlsx", studies.materials, name="proposal-materials"),
    path("studies/<uuid:id>/plan.json", studies.plan_file, name="proposal-file"),
]
