"""Getting a plan in: blank, on a vessel of the fleet, from an example, or from a file."""

import json
from typing import Any
from uuid import UUID

from django.db import transaction
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext_noop
from django.views.decorators.http import require_http_methods

from accounts.language import current_language, in_both_languages
from accounts.ownership import user_of
from assessments.jobs.dispatch import store_and_assess
from assessments.models import Draft
from frontend.editor.forms import form_for
from frontend.editor.kinds import blank_plan, kind_of, model_of, offered_kinds
from frontend.editor.shape import fits
from frontend.views.access import designer_of
from frontend.views.editor import uploaded
from frontend.views.fleet import fleet_choices, fleet_version
from frontend.views.plans import editable
from rules_core.examples import example_names, example_plan
from rules_core.limits import LARGEST_HULL_FILE, LARGEST_PLAN_FILE
from rules_core.plan import Fault, PlanError, decode_plan, parse_plan
from rules_core.plan.hull_files import HULL_ENDINGS
from rules_core.plan.sheets import is_workbook
from rules_core.plan.size import check_lists
from vessels.editing import EditedMeanwhile
from vessels.hull_files import with_hull_file
from vessels.models import HullFile, VesselVersion
from vessels.parts import Data


@require_http_methods(["GET", "HEAD", "POST"])
def new(request: HttpRequest) -> HttpResponse:
    draft = Draft.by(designer_of(request))
    if request.method != "POST":
        examples = {name: example_plan(name, current_language()) for name in example_names()}
        return _form(request, {"examples": examples, "fleet": fleet_choices(request)})
    match request.POST.dict():
        case {"vessel_version": id}:
            version = fleet_version(request, id)
            return _open(request, draft, blank_plan() | {"vessel": version.to_data()}, version)
        case {"kind": str(kind)} if kind in offered_kinds():
            return _open(request, draft, blank_plan(kind))
        case {"example": str(name)} if name in example_names():
            return _open(request, draft, example_plan(name, current_language()))
        case {"kind": _} | {"example": _}:
            raise Http404
    return _import(request, draft, {})


@require_http_methods(["GET", "HEAD", "POST"])
def revise(request: HttpRequest, id: UUID) -> HttpResponse:
    """Put a file in place of the plan."""
    draft = editable(request, id).row
    return _import(request, draft, {"draft": draft}) if request.method == "POST" else _form(request, {"draft": draft})


def _form(request: HttpRequest, context: dict[str, Any], status: int = 200) -> HttpResponse:
    return render(
        request,
        "frontend/plan_form.html",
        context | {"hull_endings": HULL_ENDINGS, "kinds": offered_kinds()},
        status=status,
    )


@transaction.atomic
def _open(request: HttpRequest, draft: Draft, data: Data, pin: VesselVersion | None = None) -> HttpResponse:
    draft.store(data, pin, user_of(request))
    return redirect("edit-plan", draft.id)


def _import(request: HttpRequest, draft: Draft, context: dict[str, Any]) -> HttpResponse:
    content, hull_file = _submitted_file(request), None
    try:
        hull_file = _submitted_hull(request)  # It is stored first, so that a refused plan does not lose it.
        data = decode_plan(content)
        data = with_hull_file(data, hull_file) if hull_file else data
        if not context:
            return _take(request, draft, data)
        with draft.unchanged_since(_saves_seen(request)):
            return _take(request, draft, data)
    except PlanError as error:
        faults = error.faults
    except EditedMeanwhile:
        message = gettext_noop("Somebody has changed the plan since you opened this page. Send again to replace it.")
        faults = [Fault("", None, in_both_languages(message))]
    causes = [(fault, fault.message[current_language()]) for fault in faults]
    return _form(request, context | {"faults": causes, "text": _editable(content), "hull_file": hull_file}, 400)


def _take(request: HttpRequest, draft: Draft, data: Any) -> HttpResponse:
    """The editor opens a plan with wrong values, since it shows each fault beside its field. Raises PlanError."""
    if "open" not in request.POST:
        return redirect("assessment", store_and_assess(draft, data, user_of(request)).id)
    check_lists(data)
    kind = kind_of(data)
    if not (kind and fits(form_for(model_of(kind)), data)):
        parse_plan(data, HullFile.source(draft.organisation))
    return _open(request, draft, data)


def _saves_seen(request: HttpRequest) -> int:
    try:
        return int(request.POST.get("saves", ""))
    except ValueError:
        return -1


def _submitted_hull(request: HttpRequest) -> HullFile | None:
    organisation = user_of(request).organisation
    if "hull" in request.FILES:
        return HullFile.keep(organisation, *uploaded(request, "hull", LARGEST_HULL_FILE))
    return HullFile.of(organisation, request.POST.get("kept_hull", ""))


def _submitted_file(request: HttpRequest) -> bytes:
    if "file" in request.FILES:
        return uploaded(request, "file", LARGEST_PLAN_FILE)[1]
    return request.POST.get("text", "").encode()


def _editable(content: bytes) -> str:
    """A refused file as text to correct. A file that is too large or is no text gives none."""
    if len(content) > LARGEST_PLAN_FILE or is_workbook(content):
        return ""
    for encoding in (json.detect_encoding(content), "gb18030"):
        try:
            return content.decode(encoding)
        except UnicodeDecodeError:
            continue
    return ""
