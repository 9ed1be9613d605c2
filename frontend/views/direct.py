"""The contours and files of a direct calculation, and cancelling one that takes too long."""

from uuid import UUID

from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBase, JsonResponse
from django.shortcuts import redirect, render
from django.views.decorators.gzip import gzip_page
from django.views.decorators.http import require_POST, require_safe

from accounts.language import current_language
from assessments import direct
from assessments.jobs import leases
from frontend.contours import contour_data
from frontend.views.access import designer_of, finished_job, own_job
from reports.chapters.direct.parts import case_name
from reports.figures import percentage


@require_safe
def contours(request: HttpRequest, id: UUID) -> HttpResponse:
    job, language = finished_job(request, id), current_language()
    study = direct.study_of(job, request.GET.get("model"))
    groups = [
        {
            "key": study.model.groups[group].key,
            "title": study.model.groups[group].title[language],
            "used": percentage(used) if used >= 0 else "",
            "fails": used > 1,
        }
        for group, used in study.groups_by_utilisation.items()
    ]
    context = {
        "job": job,
        "study": study,
        "models": [(each.name, each.title[language]) for each in direct.studies_of(job)],
        "groups": groups,
        "cases": [case_name(study, case)[language] for case in range(len(study.cases))],
    }
    return render(request, "frontend/direct/contours.html", context)


@require_safe
@gzip_page
def values(request: HttpRequest, id: UUID) -> HttpResponse:
    study = direct.study_of(finished_job(request, id), request.GET.get("model"))
    groups = {study.model.groups[group].key: group for group in study.groups_by_utilisation}
    cases = {"": None} | {str(case + 1): case for case in range(len(study.cases))}
    group, case = request.GET.get("group", next(iter(groups))), request.GET.get("case", "")
    if group not in groups or case not in cases:
        raise Http404
    data = contour_data(study, groups[group], cases[case], current_language())
    return JsonResponse(data, json_dumps_params={"separators": (",", ":")})


@require_safe
@gzip_page
def model_file(request: HttpRequest, id: UUID, ending: str) -> HttpResponseBase:
    job = finished_job(request, id)
    return direct.model_file(job, direct.study_of(job, request.GET.get("model")), ending)


@require_POST
def cancel(request: HttpRequest, id: UUID) -> HttpResponse:
    job = own_job(request, id)
    designer_of(request)
    leases.cancel(job.id)
    return redirect("assessment", job.id)
