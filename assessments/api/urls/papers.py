from django.urls import path, re_path

from assessments.api import papers, seal, verification

urlpatterns = [
    path("assessments/<uuid:id>/docx/", papers.WordFile.as_view(), name="docx"),
    path("assessments/<uuid:id>/xlsx/", papers.ExcelFile.as_view(), name="xlsx"),
    path("submissions/<uuid:id>/papers/", papers.PaperList.as_view(), name="papers"),
    path("submissions/<uuid:id>/package/", papers.Package.as_view(), name="package"),
    path("papers/<uuid:id>/pdf/", papers.PaperContent.as_view(), name="paper"),
    path("submissions/<uuid:id>/papers/again/", papers.PapersAgain.as_view(), name="issue-again"),
    path("seal/", seal.SealDetail.as_view(), name="seal"),
    path("seal/key/", seal.SealKey.as_view(), name="seal-key"),
    path("seal/stamp/", seal.Stamp.as_view(), name="stamp"),
    re_path(r"^verify/(?P<token>[0-9A-Za-z]{1,64})/$", verification.Verification.as_view(), name="verify"),
]
