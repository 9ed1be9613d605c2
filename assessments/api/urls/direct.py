from django.urls import path

from assessments.api import direct

urlpatterns = [
    path("assessments/<uuid:id>/bdf/", direct.AssessmentBdf.as_view(), name="bdf"),
    path("assessments/<uuid:id>/vtu/", direct.AssessmentVtu.as_view(), name="vtu"),
    path("assessments/<uuid:id>/cancel/", direct.AssessmentCancellation.as_view(), name="cancel"),
]
