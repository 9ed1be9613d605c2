from django.urls import path

from assessments.api import tables

urlpatterns = [
    path("plans/<uuid:id>/tables/", tables.PlanTable.as_view(), name="plan-table"),
    path("plans/<uuid:id>/tables/preview/", tables.PlanTablePreview.as_view(), name="plan-table-preview"),
    path("vessels/<uuid:id>/tables/", tables.VesselTable.as_view(), name="vessel-table"),
    path("vessels/<uuid:id>/tables/preview/", tables.VesselTablePreview.as_view(), name="vessel-table-preview"),
]
