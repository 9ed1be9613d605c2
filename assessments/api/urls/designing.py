from django.urls import path, re_path

from assessments.api import attachments, designing, fleet, hull_files, parts, plans

urlpatterns = [
    path("vessels/", fleet.VesselList.as_view(), name="vessels"),
    path("vessels/<uuid:id>/", fleet.VesselDetail.as_view(), name="vessel"),
    path("vessels/<uuid:id>/versions/", fleet.VersionList.as_view(), name="vessel-versions"),
    path("hull-files/", hull_files.HullFileList.as_view(), name="hull-files"),
    re_path(r"^hull-files/(?P<sha256>[0-9a-f]{64})/$", hull_files.HullFileContent.as_view(), name="hull-file"),
    path("attached-files/", attachments.AttachedFileList.as_view(), name="attached-files"),
    re_path(
        r"^attached-files/(?P<sha256>[0-9a-f]{64})/$", attachments.AttachedFileContent.as_view(), name="attached-file"
    ),
    path("plans/", plans.PlanList.as_view(), name="plans"),
    path("plans/<uuid:id>/", plans.PlanDetail.as_view(), name="plan"),
    path("plans/<uuid:id>/cargo/", parts.CargoList.as_view(), name="cargo"),
    path("plans/<uuid:id>/cargo/<uuid:part_id>/", parts.CargoDetail.as_view(), name="cargo-item"),
    path("plans/<uuid:id>/cargo/<uuid:part_id>/support/", parts.CargoSupport.as_view(), name="support"),
    path("plans/<uuid:id>/cargo/<uuid:part_id>/lashings/", parts.CargoLashings.as_view(), name="lashings"),
    path("plans/<uuid:id>/conditions/", parts.ConditionList.as_view(), name="conditions"),
    path("plans/<uuid:id>/conditions/<uuid:part_id>/", parts.ConditionDetail.as_view(), name="condition"),
    path("plans/<uuid:id>/copy/", designing.PlanCopy.as_view(), name="copy"),
    path("examples/", designing.ExampleList.as_view(), name="examples"),
    path("examples/<slug:name>/", designing.Example.as_view(), name="example"),
    path("preview/", designing.Preview.as_view(), name="preview"),
    path("libraries/", designing.Libraries.as_view(), name="libraries"),
]
