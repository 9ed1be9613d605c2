from django.urls import path

from frontend.views import tables, workbooks

urlpatterns = [
    path("plans/<uuid:id>/plan.xlsx", workbooks.plan, name="draft-workbook"),
    path("templates/<str:kind>.xlsx", workbooks.template, name="plan-template"),
    path("files/tables/", tables.preview, name="preview-table"),
]
rest_patterns = [
    path("plans/<uuid:id>/workbook/", workbooks.PlanWorkbook.as_view(), name="plan-workbook"),
    path("templates/<str:kind>/", workbooks.Template.as_view(), name="plan-template"),
]
