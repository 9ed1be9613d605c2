"""An approval's papers, and the Word and Excel files of a result."""

from uuid import UUID

from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST, require_safe

from accounts.language import current_language
from accounts.ownership import user_of
from assessments.models import Status
from assessments.models.papers import Paper, PaperSet
from assessments.papers import files
from assessments.papers.ordering import order_again
from frontend.views.access import finished_job, visible_submission


@require_safe
def listing(request: HttpRequest, id: UUID) -> HttpResponse:
    """The submission's page polls this while papers are being issued."""
    return render(request, "frontend/papers/set.html", {"submission": _papers(request, id).submission})


@require_POST
def again(request: HttpRequest, id: UUID) -> HttpResponse:
    """Either party may: it issues nothing but what was approved."""
    order_again(_papers(request, id).submission)
    return redirect("submission", id)


@require_safe
def package(request: HttpRequest, id: UUID) -> HttpResponseBase:
    if not files.is_complete(papers := _papers(request, id)):
        raise Http404
    return files.package(papers)


@require_safe
def paper_file(request: HttpRequest, id: UUID) -> HttpResponseBase:
    papers = Paper.objects.visible_to(user_of(request))
    return files.paper_file(get_object_or_404(papers, id=id, status=Status.FINISHED))


@require_safe
def word_file(request: HttpRequest, id: UUID, book: str, language: str) -> HttpResponseBase:
    return files.word_file(finished_job(request, id), book, language)


@require_safe
def excel_file(request: HttpRequest, id: UUID) -> HttpResponseBase:
    return files.excel_file(finished_job(request, id), current_language())


def _papers(request: HttpRequest, id: UUID) -> PaperSet:
    return get_object_or_404(PaperSet, submission=visible_submission(request, id))
