from django.urls import path, re_path

from frontend.views import papers, papers_seal, papers_verify

urlpatterns = [
    path("assessments/<uuid:id>/<slug:book>.<slug:language>.docx", papers.word_file, name="book-docx"),
    path("assessments/<uuid:id>/result.xlsx", papers.excel_file, name="result-xlsx"),
    path("submissions/<uuid:id>/papers/", papers.listing, name="papers"),
    path("submissions/<uuid:id>/papers/again/", papers.again, name="issue-again"),
    path("submissions/<uuid:id>/papers.zip", papers.package, name="package"),
    path("papers/<uuid:id>.pdf", papers.paper_file, name="paper"),
    path("seal/", papers_seal.seal, name="seal"),
    path("seal/certificate.crt", papers_seal.certificate, name="seal-certificate"),
    re_path(r"^verify/(?P<token>[0-9A-Za-z]{1,64})/?$", papers_verify.verify, name="verify"),
]
