from django.urls import path

from assessments.api import comparing, drawings, jobs

urlpatterns = [
    path("plans/<uuid:id>/assessments/", jobs.PlanAssessments.as_view(), name="plan-assessments"),
    path("assessments/", jobs.AssessmentList.as_view(), name="assessments"),
    path("assessments/<uuid:id>/", jobs.AssessmentDetail.as_view(), name="assessment"),
    path("assessments/<uuid:id>/plan/", jobs.AssessedPlan.as_view(), name="assessed-plan"),
    path("assessments/<uuid:id>/hull/", jobs.AssessedHull.as_view(), name="assessed-hull"),
    path("assessments/<uuid:id>/result/", jobs.AssessmentResult.as_view(), name="result"),
    path("assessments/<uuid:id>/pdf/", jobs.AssessmentBook.as_view(), name="pdf"),
    path("assessments/<uuid:id>/dxf/", drawings.AssessmentDxf.as_view(), name="dxf"),
    path("assessments/<uuid:id>/again/", jobs.AssessmentAgain.as_view(), name="again"),
    path("assessments/<uuid:id>/editions/", comparing.Editions.as_view(), name="editions"),
    path("assessments/<uuid:id>/comparison/<uuid:other_id>/", comparing.Comparison.as_view(), name="comparison"),
]
