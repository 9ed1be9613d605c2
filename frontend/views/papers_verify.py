"""The public page that a paper's QR code opens. Its address is the secret: it needs no account."""

import hashlib
from typing import Any

from django.contrib.auth.decorators import login_not_required
from django.core.files.uploadhandler import FileUploadHandler
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.cache import never_cache
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_http_methods

from accounts.language import current_language
from assessments.models import Status
from assessments.models.papers import Paper


class Fingerprinter(FileUploadHandler):
    """Hashes an upload as it arrives. A stranger's file is neither kept nor opened."""

    sha256 = ""

    def new_file(self, *arguments: Any, **options: Any) -> None:
        self._hash = hashlib.sha256()

    def receive_data_chunk(self, raw_data: bytes, start: int) -> None:
        self._hash.update(raw_data)

    def file_complete(self, file_size: int) -> None:
        self.sha256 = self._hash.hexdigest()


@login_not_required
@csrf_exempt  # The form changes nothing, and a phone's scanner may keep no cookies.
@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def verify(request: HttpRequest, token: str) -> HttpResponse:
    issued = Paper.objects.filter(status=Status.FINISHED).select_related("set__submission__job__revision")
    paper = issued.defer("set__submission__job__revision__content").filter(token=token.lower()).first()
    context: dict[str, Any] = {}
    if paper:
        revision = paper.set.submission.job.revision
        # A code whose address was copied from a genuine paper, but whose other parts were not.
        printed = {"n": paper.number, "h": revision.sha256}
        differs = any(request.GET.get(name, value) != value for name, value in printed.items())
        context = {"paper": paper, "submission": paper.set.submission, "revision": revision, "code_differs": differs}
        context["cover"] = paper.covers[current_language()]
        context |= _compared(request, paper) if request.method == "POST" else {}
    response = render(request, "frontend/papers/verify.html", context, status=200 if paper else 404)
    response["X-Robots-Tag"] = "noindex, nofollow"
    return response


def _compared(request: HttpRequest, paper: Paper) -> dict[str, Any]:
    request.upload_handlers = [upload := Fingerprinter(request)]
    request.FILES  # noqa: B018  Reading it runs the handler.
    if not upload.sha256:
        return {"comparison": "no_file"}
    if upload.sha256 == paper.sha256:
        return {"comparison": "same"}
    sibling = paper.set.papers.filter(sha256=upload.sha256).first()
    return {"comparison": "sibling" if sibling else "different", "sibling": sibling}
