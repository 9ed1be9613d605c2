"""Asking for a proposal or a margin, and the page of its answer, which holds the form to ask again."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any
from uuid import UUID

from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.http import require_http_methods, require_POST, require_safe
from django_htmx.http import HttpResponseClientRefresh

from accounts.language import current_language
from accounts.ownership import user_of
from assessments.jobs import leases
from assessments.models import Draft, Status
from assessments.models.studies import Study, Topic
from assessments.studies import accepting, asking
from assessments.studies.files import materials_file
from assessments.studies.frozen import inland_plan
from frontend.studies import forms, margins
from frontend.studies.proposals import proposal_context
from frontend.views.access import designer_of
from frontend.views.editor import json_file
from frontend.views.plans import visible_draft
from rules_core.plan import PlanError
from vessels.editing import EditedMeanwhile
from vessels.models import Vessel
from vessels.parts import Data

asks = require_http_methods(["GET", "HEAD", "POST"])


@dataclass(frozen=True)
class Page:
    """`form` takes what was posted, the plan or vessel, and what was last asked. It may raise PlanError."""

    route: str
    form: Callable[[Any, Any, Study | None], forms.QuestionForm]
    ask: Callable[..., Study]
    context: Callable[[Study], Data]


def _proposal_form(posted: Any, draft: Draft, last: Study | None) -> forms.QuestionForm:
    data = draft.to_data()
    plan, own = inland_plan(data, draft.organisation), data.get("design") or {}
    asked = last.question if last and (last.basis["plan"].get("design") or {}) == own else own
    return forms.ProposalForm(posted, plan, asked, asking.library_gear(draft.organisation))


def _sensitivity_form(posted: Any, draft: Draft, last: Study | None) -> forms.QuestionForm:
    inland_plan(draft.to_data(), draft.organisation)
    return forms.SensitivityForm(posted, initial=(last and last.question) or {})


def _envelope_form(posted: Any, vessel: Vessel, last: Study | None) -> forms.QuestionForm:
    return forms.EnvelopeForm(posted, vessel.current.to_data(), last.question if last else {})


def _fleet_form(posted: Any, _subject: None, last: Study | None) -> forms.QuestionForm:
    return forms.FleetForm(posted, initial=(last and last.question) or {})


PAGES: dict[str, Page] = {
    Topic.PROPOSAL: Page("design-plan", _proposal_form, asking.ask_proposal, proposal_context),
    Topic.SENSITIVITY: Page("plan-sensitivity", _sensitivity_form, asking.ask_sensitivity, margins.sensitivity_context),
    Topic.ENVELOPE: Page("vessel-envelope", _envelope_form, asking.ask_envelope, margins.envelope_context),
    Topic.FLEET_SEARCH: Page("search-fleet", _fleet_form, asking.ask_fleet, margins.fleet_context),
}


@asks
def ask_of_plan(request: HttpRequest, id: UUID, topic: Topic) -> HttpResponse:
    draft = visible_draft(request, id)
    return _ask(request, topic, draft, draft.studies.filter(topic=topic).first())


@asks
def ask_of_vessel(request: HttpRequest, id: UUID) -> HttpResponse:
    vessel = get_object_or_404(Vessel.objects.visible_to(user_of(request)), id=id, versions__number=1)
    return _ask(request, Topic.ENVELOPE, vessel, vessel.studies.first())


@asks
def ask_of_fleet(request: HttpRequest) -> HttpResponse:
    own = Study.objects.filter(requested_by=user_of(request), topic=Topic.FLEET_SEARCH)
    return _ask(request, Topic.FLEET_SEARCH, None, own.first())


def _ask(request: HttpRequest, topic: str, subject: Draft | Vessel | None, last: Study | None) -> HttpResponse:
    user, context = (
        designer_of(request),
        _asking(topic, subject, last, request.POST if request.method == "POST" else None),
    )
    form = context.get("form")
    if form and form.is_valid():
        try:
            return redirect("study", PAGES[topic].ask(*filter(None, [subject]), form.question(), user).id)
        except PlanError as error:
            form.refuse(error)
    status = 400 if request.method == "POST" else 200
    return render(request, f"frontend/studies/{topic}.html", context | {"last": last}, status=status)


def _asking(topic: str, subject: Draft | Vessel | None, last: Study | None, posted: Any = None) -> Data:
    page = PAGES[topic]
    context: Data = {"subject": subject, "ask_url": reverse(page.route, args=[subject.id] if subject else [])}
    try:
        return context | {"form": page.form(posted, subject, last)}
    except PlanError as error:
        return context | {"faults": _worded(error)}


def _worded(error: PlanError) -> list[tuple[Any, str]]:
    return [(fault, fault.message[current_language()]) for fault in error.faults]


def _study(request: HttpRequest, id: UUID, **more: str) -> Study:
    return get_object_or_404(Study.objects.visible_to(user_of(request)), id=id, **more)


def _proposal(request: HttpRequest, id: UUID) -> Study:
    return _study(request, id, topic=Topic.PROPOSAL, status=Status.FINISHED)


@require_safe
def detail(request: HttpRequest, id: UUID) -> HttpResponse:
    return _shown(request, _study(request, id))


def _shown(request: HttpRequest, study: Study, status: int = 200, **more: Any) -> HttpResponse:
    context = _asking(study.topic, study.draft or study.vessel, study) | more
    if study.is_finished:
        context |= PAGES[study.topic].context(study)
    if study.draft:
        context["is_outdated"] = study.draft.to_data() != study.basis["plan"]
    if study.vessel:
        context["is_outdated"] = study.vessel.current.number != study.basis["version"]
    return render(request, f"frontend/studies/{study.topic}.html", context | {"study": study}, status=status)


@require_safe
def progress(request: HttpRequest, id: UUID) -> HttpResponse:
    study = get_object_or_404(Study.objects.visible_to(user_of(request)).defer("basis", "answer"), id=id)
    pending = study.is_pending
    return (
        render(request, "frontend/studies/progress.html", {"study": study}) if pending else HttpResponseClientRefresh()
    )


@require_POST
def cancel(request: HttpRequest, id: UUID) -> HttpResponse:
    study = _study(request, id)
    designer_of(request)
    leases.cancel(study.id, Study)
    return redirect("study", id)


@require_POST
def discard(request: HttpRequest, id: UUID) -> HttpResponse:
    study = _study(request, id, topic=Topic.PROPOSAL)
    designer_of(request)
    study.delete()
    return redirect("edit-plan", study.draft_id)


@require_POST
def accept(request: HttpRequest, id: UUID) -> HttpResponse:
    """`saves` comes only from the button that says what edits it overwrites, and counts those that it showed."""
    study, user = _proposal(request, id), designer_of(request)
    remedies = {"": None} | {str(index): index for index in range(len(study.answer["found"]["remedies"]))}
    if (chosen := request.POST.get("remedy", "")) not in remedies:
        raise Http404
    seen = request.POST.get("saves", "")
    assert study.draft
    try:
        with study.draft.unchanged_since(int(seen) if seen.isdecimal() and len(seen) < 10 else study.draft.saves):
            accepting.accept(study, user, remedies[chosen], despite_edits=seen.isdecimal())
    except EditedMeanwhile:
        return _shown(request, study, 409, is_refused=True)
    except PlanError as error:
        return _shown(request, study, 400, contradictions=_worded(error))
    return redirect("edit-plan", study.draft_id)


@require_safe
def materials(request: HttpRequest, id: UUID) -> HttpResponseBase:
    return materials_file(_proposal(request, id), current_language())


@require_safe
def plan_file(request: HttpRequest, id: UUID) -> HttpResponseBase:
    """The proposed plan, or with `?before` the one that it was made from."""
    study, is_before = _proposal(request, id), "before" in request.GET
    data = study.basis["plan"] if is_before else accepting.proposed_plan(study)
    return json_file(data, f"keelblock-{id.hex[:8]}-{'before' if is_before else 'proposed'}.plan.json")
