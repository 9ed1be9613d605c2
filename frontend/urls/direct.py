from django.urls import path

from frontend.views import direct

urlpatterns = [
    path("assessments/<uuid:id>/contours/", direct.contours, name="contours"),
    path("assessments/<uuid:id>/contours.json", direct.values, name="contour-values"),
    path("assessments/<uuid:id>/model.bdf", direct.model_file, {"ending": "bdf"}, name="bdf-file"),
    path("assessments/<uuid:id>/model.vtu", direct.model_file, {"ending": "vtu"}, name="vtu-file"),
    path("assessments/<uuid:id>/cancel/", direct.cancel, name="cancel"),
]
