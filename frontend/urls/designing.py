from django.urls import path, re_path

from frontend.views import editor, fleet, libraries, plans, starting

SHA256 = "(?P<sha256>[0-9a-f]{64})"

urlpatterns = [
    path("plans/", plans.index, name="plans"),
    path("plans/new/", starting.new, name="new-plan"),
    path("plans/<uuid:id>/edit/", plans.edit, name="edit-plan"),
    path("plans/<uuid:id>/preview/", plans.preview, name="preview-plan"),
    path("plans/<uuid:id>/assess/", plans.assess, name="assess-plan"),
    path("plans/<uuid:id>/vessel/", plans.vessel, name="plan-vessel"),
    path("plans/<uuid:id>/copy/", plans.copy, name="copy-plan"),
    path("plans/<uuid:id>/delete/", plans.delete, name="delete-plan"),
    path("plans/<uuid:id>/revise/", starting.revise, name="revise-plan"),
    path("plans/<uuid:id>/plan.json", plans.file, name="draft-file"),
    path("fleet/", fleet.index, name="fleet"),
    path("fleet/new/", fleet.new, name="new-vessel"),
    path("fleet/<uuid:id>/", fleet.detail, name="vessel"),
    path("fleet/<uuid:id>/edit/", fleet.edit, name="edit-vessel"),
    path("fleet/<uuid:id>/preview/", fleet.preview, name="preview-vessel"),
    path("fleet/<uuid:id>/publish/", fleet.publish, name="publish-vessel"),
    path("fleet/<uuid:id>/delete/", fleet.delete, name="delete-vessel"),
    path("fleet/<uuid:id>/<int:number>.json", fleet.file, name="vessel-file"),
    path("libraries/", libraries.edit, name="libraries"),
    path("libraries/preview/", libraries.preview, name="preview-libraries"),
    path("libraries/add/", libraries.add, name="add-to-library"),
    path("files/hulls/", editor.upload_hull, name="upload-hull"),
    re_path(f"^files/hulls/{SHA256}$", editor.hull, name="stored-hull"),
    path("files/attached/", editor.upload_attachment, name="upload-attachment"),
    re_path(f"^files/attached/{SHA256}$", editor.attachment, name="stored-attachment"),
]
