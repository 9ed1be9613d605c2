"""Getting a plan in: an example, a file, or text."""

import json
from typing import Any
from uuid import UUID

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_http_methods

from accounts.language import current_language
from accounts.ownership import user_of
from assessments.jobs.dispatch import store_and_assess
from assessments.models import Draft
from assessments.models.revisions import plan_text
from frontend.views.access import designer_of
from rules_core.examples import example_file, example_names
from rules_core.plan import PlanError, decode_json, read_plan
from rules_core.plan.reading import LARGEST_FILE


@require_http_methods(["GET", "HEAD", "POST"])
def new(request: HttpRequest) -> HttpResponse:
    user = designer_of(request)
    if request.method == "POST":
        return _submit(request, Draft.by(user), {})
    examples = {name: read_plan(example_file(name)) for name in example_names()}
    return render(request, "frontend/plan_form.html", {"examples": examples})


@require_http_methods(["GET", "HEAD", "POST"])
def revise(request: HttpRequest, id: UUID) -> HttpResponse:
    draft: Draft = get_object_or_404(Draft.objects.visible_to(user_of(request)), id=id)
    designer_of(request)
    if request.method == "POST":
        return _submit(request, draft, {"draft": draft})
    return render(request, "frontend/plan_form.html", {"draft": draft, "text": plan_text(draft.to_data())})


def _submit(request: HttpRequest, draft: Draft, context: dict[str, Any]) -> HttpResponse:
    content = _submitted_file(request)
    try:
        job = store_and_assess(draft, decode_json(content), user_of(request))
    except PlanError as error:
        faults = [(fault, fault.message[current_language()]) for fault in error.faults]
        context = context | {"faults": faults, "text": _editable(content)}
        return render(request, "frontend/plan_form.html", context, status=400)
    return redirect("assessment", job.id)


def _submitted_file(request: HttpRequest) -> bytes:
    if "file" in request.FILES:
        return bytes(request.FILES.getlist("file")[0].read(LARGEST_FILE + 1))
    if "example" not in request.POST:
        return request.POST.get("text", "").encode()
    try:
        return example_file(request.POST["example"])
    except KeyError:
        raise Http404 from None


def _editable(content: bytes) -> str:
    """A refused file as text to correct. A file that is too large or is no text gives none."""
    if len(content) > LARGEST_FILE:
        return ""
    for encoding in (json.detect_encoding(content), "gb18030"):
        try:
            return content.decode(encoding)
        except UnicodeDecodeError:
            continue
    return ""
