"""The list of plans, the editor on one of them, and what can be done to one."""

from uuid import UUID

from django.core.exceptions import BadRequest
from django.core.paginator import Paginator
from django.db.models import OuterRef, ProtectedError, Q, Subquery
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from accounts.ownership import user_of
from assessments.copying import copy_of
from assessments.jobs.dispatch import request_assessment
from assessments.models import Draft, Job
from assessments.models.libraries import Library
from frontend.editor.documents import PlanDocument
from frontend.editor.kinds import FLEET_KIND
from frontend.views import editor
from frontend.views.access import designer_of
from frontend.views.fleet import fleet_choices, fleet_version
from rules_core.plan.faults import printable
from vessels.editing import LONGEST_NAME
from vessels.models import Vessel
from vessels.parts import Data

PAGE_SIZE = 50


def visible_draft(request: HttpRequest, id: UUID) -> Draft:
    return get_object_or_404(Draft.objects.visible_to(user_of(request)), id=id)


def editable(request: HttpRequest, id: UUID) -> PlanDocument:
    document = PlanDocument(visible_draft(request, id))
    designer_of(request)
    return document


@require_safe
def index(request: HttpRequest) -> HttpResponse:
    drafts = Draft.objects.visible_to(user_of(request)).order_by("-updated_at")
    if search := printable(request.GET.get("q", "").strip())[:LONGEST_NAME]:
        drafts = drafts.filter(Q(listed_title__icontains=search) | Q(vessel_name__icontains=search))
    page = Paginator(drafts.select_related("updated_by").defer("content"), PAGE_SIZE).get_page(request.GET.get("page"))
    jobs = _latest_jobs([draft.id for draft in page])
    rows = [(draft, jobs.get(draft.id)) for draft in page]
    return render(request, "frontend/designing/plans.html", {"page": page, "rows": rows, "search": search})


def _latest_jobs(drafts: list[UUID]) -> dict[UUID, Job]:
    latest = Job.objects.filter(revision__draft=OuterRef("id")).order_by("-revision__number", "-created_at")
    ids = Draft.objects.filter(id__in=drafts).values_list(Subquery(latest.values("id")[:1]), flat=True)
    jobs = Job.objects.filter(id__in=ids).select_related("revision").defer("revision__content")
    return {job.revision.draft_id: job for job in jobs}


@require_http_methods(["GET", "HEAD", "POST"])
@editor.answers_faults
def edit(request: HttpRequest, id: UUID) -> HttpResponse:
    document = editable(request, id)
    if request.method == "POST":
        return editor.save(request, document)
    draft = document.row
    urls = {name: reverse(f"{name}-plan", args=[id]) for name in ("preview", "assess")}
    urls |= {"fleet": reverse("plan-vessel", args=[id]), "library": reverse("add-to-library")}
    library = Library.objects.visible_to(user_of(request)).first()
    setup: Data = {"urls": urls, "library": library.content if library else {}}
    if draft.content["kind"] == FLEET_KIND:
        setup["fleet"] = fleet_choices(request)
    context = {"draft": draft, "job": _latest_jobs([id]).get(id)}
    return editor.page(request, document, "frontend/designing/edit_plan.html", setup, context)


@require_POST
@editor.answers_faults
def preview(request: HttpRequest, id: UUID) -> HttpResponse:
    return editor.preview(request, editable(request, id))


@require_POST
@editor.answers_faults
def assess(request: HttpRequest, id: UUID) -> HttpResponse:
    document = editable(request, id)

    def act(_body: Data) -> Data:
        return {"url": reverse("assessment", args=[request_assessment(document.row, user_of(request)).id])}

    return editor.in_turn(request, document, act)


@require_POST
@editor.answers_faults
def vessel(request: HttpRequest, id: UUID) -> HttpResponse:
    """Take a version from the fleet, decline a newer one, or give the plan's vessel to the fleet."""
    document, user = editable(request, id), user_of(request)
    draft = document.row

    def act(body: Data) -> Data:
        data = draft.to_data()
        if body["action"] == "take":
            version = fleet_version(request, body.get("version"))
            draft.store(data | {"vessel": version.to_data()}, version, user)
        elif body["action"] == "decline":
            draft.declined_version = fleet_version(request, body.get("version")).number
            draft.save(update_fields=["declined_version"])
        elif body["action"] in ("add", "revise"):
            origin = draft.fleet_version.vessel if draft.fleet_version and body["action"] == "revise" else None
            member = origin or Vessel(organisation=user.organisation)
            draft.store(data, member.revise(data.get("vessel") or {}, user), user)
        else:
            raise BadRequest
        return {"data": draft.to_data(), "fleet": fleet_choices(request)}

    if draft.content["kind"] != FLEET_KIND:
        raise Http404
    return editor.in_turn(request, document, act, action=str)


@require_POST
def copy(request: HttpRequest, id: UUID) -> HttpResponse:
    return redirect("edit-plan", copy_of(editable(request, id).row, user_of(request)).id)


@require_POST
def delete(request: HttpRequest, id: UUID) -> HttpResponse:
    try:
        editable(request, id).row.discard()
    except ProtectedError:  # It has been assessed since the page was drawn, so it is kept.
        return redirect("edit-plan", id)
    return redirect("plans")


@require_safe
def file(request: HttpRequest, id: UUID) -> HttpResponseBase:
    return editor.json_file(visible_draft(request, id).to_data(), f"keelblock-{id.hex[:8]}-draft.plan.json")
