from django.urls import path

from assessments.api import papers

urlpatterns = [
    path("assessments/<uuid:id>/docx/", papers.WordFile.as_view(), name="docx"),
    path("assessments/<uuid:id>/xlsx/", papers.ExcelFile.as_view(), name="xlsx"),
    path("submissions/<uuid:id>/papers/", papers.PaperList.as_view(), name="papers"),
    path("submissions/<uuid:id>/package/", papers.Package.as_view(), name="package"),
    path("papers/<uuid:id>/pdf/", papers.PaperContent.as_view(), name="paper"),
]
