from django.urls import path, re_path
from drf_spectacular.views import SpectacularJSONAPIView, SpectacularSwaggerSplitView

from assessments.api import fleet, hull_files, jobs, parts, plans

app_name = "api"
urlpatterns = [
    path("vessels/", fleet.VesselList.as_view(), name="vessels"),
    path("vessels/<uuid:id>/", fleet.VesselDetail.as_view(), name="vessel"),
    path("vessels/<uuid:id>/versions/", fleet.VersionList.as_view(), name="vessel-versions"),
    path("hull-files/", hull_files.HullFileList.as_view(), name="hull-files"),
    re_path(r"^hull-files/(?P<sha256>[0-9a-f]{64})/$", hull_files.HullFileContent.as_view(), name="hull-file"),
    path("plans/", plans.PlanList.as_view(), name="plans"),
    path("plans/<uuid:id>/", plans.PlanDetail.as_view(), name="plan"),
    path("plans/<uuid:id>/cargo/", parts.CargoList.as_view(), name="cargo"),
    path("plans/<uuid:id>/cargo/<uuid:part_id>/", parts.CargoDetail.as_view(), name="cargo-item"),
    path("plans/<uuid:id>/cargo/<uuid:part_id>/support/", parts.CargoSupport.as_view(), name="support"),
    path("plans/<uuid:id>/cargo/<uuid:part_id>/lashings/", parts.CargoLashings.as_view(), name="lashings"),
    path("plans/<uuid:id>/conditions/", parts.ConditionList.as_view(), name="conditions"),
    path("plans/<uuid:id>/conditions/<uuid:part_id>/", parts.ConditionDetail.as_view(), name="condition"),
    path("plans/<uuid:id>/assessments/", jobs.PlanAssessments.as_view(), name="plan-assessments"),
    path("assessments/", jobs.AssessmentList.as_view(), name="assessments"),
    path("assessments/<uuid:id>/", jobs.AssessmentDetail.as_view(), name="assessment"),
    path("assessments/<uuid:id>/plan/", jobs.AssessedPlan.as_view(), name="assessed-plan"),
    path("assessments/<uuid:id>/hull/", jobs.AssessedHull.as_view(), name="assessed-hull"),
    path("assessments/<uuid:id>/result/", jobs.AssessmentResult.as_view(), name="result"),
    path("assessments/<uuid:id>/pdf/", jobs.AssessmentBook.as_view(), name="pdf"),
    path("openapi.json", SpectacularJSONAPIView.as_view(), name="openapi"),
    path("docs/", SpectacularSwaggerSplitView.as_view(url_name="api:openapi"), name="docs"),
]
