"""The fleet: its list, a vessel's versions, and the editor on a vessel."""

from itertools import pairwise
from typing import Any
from uuid import UUID

from django.core.exceptions import ValidationError
from django.core.paginator import Paginator
from django.db import transaction
from django.db.models import Count, OuterRef, Subquery
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from accounts.language import current_language
from accounts.ownership import OwnedQuerySet, user_of
from frontend.editor.documents import VesselDocument
from frontend.editor.terms import term
from frontend.views import editor
from frontend.views.access import designer_of
from rules_core.limits import LARGEST_HULL_FILE, LARGEST_PLAN_FILE
from rules_core.plan import PlanError, decode_plan
from rules_core.plan.faults import printable
from rules_core.plan.hull_files import HULL_ENDINGS
from rules_core.plan.size import check_lists
from rules_core.plan.vessel import Vessel as VesselSchema
from vessels.editing import LONGEST_NAME
from vessels.hull_files import with_hull_file
from vessels.models import HullFile, Vessel, VesselVersion, check_vessel
from vessels.parts import Data

PAGE_SIZE = 50


def _visible_vessel(request: HttpRequest, id: UUID) -> Vessel:
    return get_object_or_404(Vessel.objects.visible_to(user_of(request)), id=id)


def _editable(request: HttpRequest, id: UUID) -> VesselDocument:
    document = VesselDocument(_visible_vessel(request, id))
    designer_of(request)
    return document


def _current_versions(request: HttpRequest) -> OwnedQuerySet[VesselVersion]:
    latest = VesselVersion.objects.filter(vessel=OuterRef("vessel")).values("number")[:1]
    return VesselVersion.objects.visible_to(user_of(request)).filter(vessel__isnull=False, number=Subquery(latest))


def fleet_choices(request: HttpRequest) -> list[Data]:
    """The current version of each vessel."""
    versions = _current_versions(request).order_by("vessel__name").values_list("id", "vessel__name", "number")
    return [{"id": id, "name": name, "number": number} for id, name, number in versions]


def fleet_version(request: HttpRequest, id: object) -> VesselVersion:
    try:
        return get_object_or_404(VesselVersion.objects.visible_to(user_of(request)), id=str(id), vessel__isnull=False)
    except ValidationError:
        raise Http404 from None


@require_safe
def index(request: HttpRequest) -> HttpResponse:
    vessels = Vessel.objects.visible_to(user_of(request)).order_by("name", "id")
    if search := printable(request.GET.get("q", "").strip())[:LONGEST_NAME]:
        vessels = vessels.filter(name__icontains=search)
    page = Paginator(vessels, PAGE_SIZE).get_page(request.GET.get("page"))
    current = {version.vessel_id: version for version in _current_versions(request).filter(vessel__in=list(page))}
    rows = [(vessel, _summary(current[vessel.id]) if vessel.id in current else None) for vessel in page]
    return render(request, "frontend/designing/fleet.html", {"page": page, "rows": rows, "search": search})


def _summary(version: VesselVersion) -> Data:
    vessel = version.content
    sizes = [f"{size:g}" if (size := vessel.get(field)) else "–" for field in ("length_m", "breadth_m", "depth_m")]
    return {
        "version": version,
        "type": term("Vessel.type", vessel.get("type") or ""),
        "hull": term("Hull.form", (vessel.get("hull") or {}).get("form", "")),
        "dimensions": " × ".join(sizes),
    }


@require_http_methods(["GET", "HEAD", "POST"])
def new(request: HttpRequest) -> HttpResponse:
    user = designer_of(request)
    context: Data = {"hull_endings": HULL_ENDINGS}
    if request.method == "POST":
        document = VesselDocument(Vessel(organisation=user.organisation))
        try:
            document.store({"vessel": _imported(request, document)}, user)
            return redirect("edit-vessel", document.row.id)
        except PlanError as error:
            context["faults"] = [(fault, fault.message[current_language()]) for fault in error.faults]
    return render(request, "frontend/designing/new_vessel.html", context, status=400 if "faults" in context else 200)


def _imported(request: HttpRequest, document: VesselDocument) -> Data:
    """The vessel of a vessel file or a plan file, with the hull file; either may be absent. Raises PlanError."""
    organisation = document.row.organisation
    data = decode_plan(editor.uploaded(request, "file", LARGEST_PLAN_FILE)[1]) if "file" in request.FILES else {}
    vessel: Any = data.get("vessel") if isinstance(data, dict) and "kind" in data else data
    check_lists({"vessel": vessel})
    if not (isinstance(vessel, dict) and document.takes({"vessel": vessel})):
        check_vessel(vessel, HullFile.source(organisation))
    if "hull" not in request.FILES:
        return dict(vessel)
    file = HullFile.keep(organisation, *editor.uploaded(request, "hull", LARGEST_HULL_FILE))
    if not vessel.get("hull"):
        return dict(vessel, hull=editor.hull_of(file))
    return dict(with_hull_file({"vessel": vessel}, file)["vessel"])


@require_safe
def detail(request: HttpRequest, id: UUID) -> HttpResponse:
    vessel = _visible_vessel(request, id)
    versions = vessel.versions.annotate(plan_count=Count("drafts")).prefetch_related(*VesselVersion.PARTS)
    pairs = pairwise([*versions.order_by("-number"), None])
    rows = [_summary(version) | {"changes": _changes(version, earlier)} for version, earlier in pairs if version]
    return render(request, "frontend/designing/vessel.html", {"vessel": vessel, "rows": rows})


def _changes(version: VesselVersion, earlier: VesselVersion | None) -> list[str]:
    """The titles of the fields that differ."""
    new, old = version.to_data(), (earlier or version).to_data()
    changed = [field for field in VesselSchema.model_fields if new.get(field) != old.get(field)]
    return [VesselSchema.title_of(field)[current_language()] for field in changed]


@require_http_methods(["GET", "HEAD", "POST"])
@editor.answers_faults
def edit(request: HttpRequest, id: UUID) -> HttpResponse:
    document = _editable(request, id)
    if request.method == "POST":
        return editor.save(request, document)
    urls = {name: reverse(f"{name}-vessel", args=[id]) for name in ("preview", "publish")}
    latest = document.row.versions.first()
    setup = {"urls": urls, "published": latest and {"vessel": latest.to_data()}}
    return editor.page(request, document, "frontend/designing/edit_vessel.html", setup, {"vessel": document.row})


@require_POST
@editor.answers_faults
def preview(request: HttpRequest, id: UUID) -> HttpResponse:
    return editor.preview(request, _editable(request, id))


@require_POST
@editor.answers_faults
def publish(request: HttpRequest, id: UUID) -> HttpResponse:
    document = _editable(request, id)

    def act(_body: Data) -> Data:
        document.row.revise(document.row.to_data(), user_of(request))
        return {"url": reverse("vessel", args=[id])}

    return editor.in_turn(request, document, act)


@require_POST
@transaction.atomic
def delete(request: HttpRequest, id: UUID) -> HttpResponse:
    """Plans keep the versions that they hold."""
    _editable(request, id).row.delete()
    return redirect("fleet")


@require_safe
def file(request: HttpRequest, id: UUID, number: int) -> HttpResponseBase:
    version = get_object_or_404(_visible_vessel(request, id).versions, number=number)
    return editor.json_file(version.to_data(), f"keelblock-{id.hex[:8]}-v{number}.vessel.json")
