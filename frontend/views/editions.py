"""One plan under two editions of a rule."""

from uuid import UUID

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST, require_safe

from accounts.language import current_language
from assessments.editions import assess_under
from frontend.views.access import designer_of, own_job
from reports.editions import differences
from rules_core.plan import PlanError
from rules_core.plan.editions import other_editions


@require_POST
def start(request: HttpRequest, id: UUID) -> HttpResponse:
    job, designer, language = own_job(request, id), designer_of(request), current_language()
    edition = request.POST.get("edition", "")
    if edition not in other_editions(job.revision.to_plan()):
        raise Http404
    try:
        other = assess_under(job, edition, designer, language)
    except PlanError as error:
        context = {"job": job, "faults": [fault.describe(language) for fault in error.faults]}
        return render(request, "frontend/editions/comparison.html", context, status=400)
    return redirect("comparison", job.id, other.id)


@require_safe
def comparison(request: HttpRequest, id: UUID, other_id: UUID) -> HttpResponse:
    job, other = own_job(request, id), own_job(request, other_id)
    context: dict[str, object] = {"job": job, "other": other}
    if unfinished := next((each for each in (job, other) if not each.is_finished), None):
        context["unfinished"] = unfinished
    else:
        first, second = job.result.load(), other.result.load()
        context |= {
            "found": differences(first, second, current_language()),
            "has_draft": first.is_draft or second.is_draft,
            "versions_differ": first.product_version != second.product_version,
            "first_url": reverse("working", args=[id, 0]).removesuffix("0"),
            "second_url": reverse("working", args=[other_id, 0]).removesuffix("0"),
        }
    return render(request, "frontend/editions/comparison.html", context)
