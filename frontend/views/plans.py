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
from rules_core.plan.hull_files import HULL_ENDINGS, LARGEST_HULL_FILE
from rules_core.plan.reading import LARGEST_FILE
from vessels.hull_files import with_hull_file
from vessels.models import HullFile


@require_http_methods(["GET", "HEAD", "POST"])
def new(request: HttpRequest) -> HttpResponse:
    user = designer_of(request)
    if request.method == "POST":
        return _submit(request, Draft.by(user), {})
    examples = {name: read_plan(example_file(name)) for name in example_names()}
    return _form(request, {"examples": examples})


@require_http_methods(["GET", "HEAD", "POST"])
def revise(request: HttpRequest, id: UUID) -> HttpResponse:
    draft: Draft = get_object_or_404(Draft.objects.visible_to(user_of(request)), id=id)
    designer_of(request)
    if request.method == "POST":
        return _submit(request, draft, {"draft": draft})
    return _form(request, {"draft": draft, "text": plan_text(draft.to_data())})


def _form(request: HttpRequest, context: dict[str, Any], status: int = 200) -> HttpResponse:
    return render(request, "frontend/plan_form.html", context | {"hull_endings": HULL_ENDINGS}, status=status)


def _submit(request: HttpRequest, draft: Draft, context: dict[str, Any]) -> HttpResponse:
    content, hull_file = _submitted_file(request), None
    try:
        hull_file = _submitted_hull(request)  # It is stored first, so that a refused plan does not lose it.
        data = decode_json(content)
        job = store_and_assess(draft, with_hull_file(data, hull_file) if hull_file else data, user_of(request))
    except PlanError as error:
        faults = [(fault, fault.message[current_language()]) for fault in error.faults]
        return _form(request, context | {"faults": faults, "text": _editable(content), "hull_file": hull_file}, 400)
    return redirect("assessment", job.id)


def _submitted_hull(request: HttpRequest) -> HullFile | None:
    organisation = user_of(request).organisation
    if "hull" in request.FILES:
        upload = request.FILES.getlist("hull")[0]
        return HullFile.keep(organisation, upload.name or "", upload.read(LARGEST_HULL_FILE + 1))
    return HullFile.of(organisation, request.POST.get("kept_hull", ""))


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
