from uuid import UUID

from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST, require_safe
from django_htmx.http import HttpResponseClientRefresh

from accounts.ownership import user_of
from assessments import downloads, drawings
from assessments.jobs.dispatch import queue
from assessments.models import Revision
from assessments.models.fields import has_lost_fields
from frontend.result_body import result_context, working_response
from frontend.views.access import designer_of, finished_job, own_job, own_jobs, visible_job, visible_jobs
from rules_core.plan.faults import printable

PAGE_SIZE = 50


@require_safe
def index(request: HttpRequest) -> HttpResponse:
    if user_of(request).only_reviews:
        return redirect("submissions")
    jobs = own_jobs(request)
    if search := printable(request.GET.get("q", "").strip())[:200]:
        jobs = jobs.filter(revision__in=Revision.matching(search))
    page = Paginator(jobs, PAGE_SIZE).get_page(request.GET.get("page"))
    context = {"page": page, "search": search, "any_pending": any(job.is_pending for job in page)}
    return render(request, "frontend/assessments.html", context)


@require_safe
def detail(request: HttpRequest, id: UUID) -> HttpResponse:
    job = visible_job(request, id)
    history = visible_jobs(request).filter(revision__draft=job.revision.draft_id)
    is_superseded = any(other.revision.number > job.revision.number for other in history)
    context = {"job": job, "history": history, "is_superseded": is_superseded}
    user = user_of(request)
    if user.can_design and user.organisation_id == job.organisation_id:
        context["editor_url"] = reverse("edit-plan", args=[job.revision.draft_id])
    if job.is_finished:
        context["has_lost_fields"] = has_lost_fields(job)
        working_url = reverse("working", args=[id, 0]).removesuffix("0")
        context = result_context(job.revision.to_plan(), job.result.load(), working_url) | context
    return render(request, "frontend/assessment.html", context)


@require_safe
def progress(request: HttpRequest, id: UUID) -> HttpResponse:
    job = visible_job(request, id)
    return render(request, "frontend/progress.html", {"job": job}) if job.is_pending else HttpResponseClientRefresh()


@require_POST
def again(request: HttpRequest, id: UUID) -> HttpResponse:
    job = queue(own_job(request, id).revision, designer_of(request))
    return redirect("assessment", job.id)


@require_safe
def working(request: HttpRequest, id: UUID, step: int) -> HttpResponse:
    return working_response(request, finished_job(request, id).result.load(), step)


@require_safe
def plan_file(request: HttpRequest, id: UUID) -> HttpResponseBase:
    return downloads.plan_file(visible_job(request, id))


@require_safe
def hull_file(request: HttpRequest, id: UUID) -> HttpResponseBase:
    return downloads.hull_file(visible_job(request, id))


@require_safe
def result_file(request: HttpRequest, id: UUID) -> HttpResponseBase:
    return downloads.result_file(finished_job(request, id))


@require_safe
def drawings_file(request: HttpRequest, id: UUID, language: str) -> HttpResponseBase:
    return drawings.dxf_file(finished_job(request, id), language)


@require_safe
def book_file(request: HttpRequest, id: UUID, book: str, language: str) -> HttpResponseBase:
    return downloads.book_file(finished_job(request, id), book, language)
