"""The forms of a review. A refusal shows the submission as it now stands, with whatever was typed."""

from collections.abc import Callable
from functools import wraps
from typing import Any
from uuid import UUID

from django import forms
from django.core.exceptions import BadRequest
from django.db import transaction
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.cache import patch_vary_headers
from django.views.decorators.http import require_POST

from accounts.language import current_language
from accounts.models import Organisation, User
from accounts.ownership import user_of
from assessments.models import Status, Submission
from assessments.review import reviewing, submitting
from assessments.review.comments import check_subject, comment
from assessments.review.refusals import Invalid, Refusal
from frontend.review.checks import lines
from frontend.views.access import designer_of, own_jobs, visible_submission
from frontend.views.account import form_page
from frontend.views.review import overview, tab

Action = Callable[[HttpRequest, Submission, User], object]


@require_POST
def submit(request: HttpRequest, id: UUID) -> HttpResponse:
    job = get_object_or_404(own_jobs(request), id=id, status=Status.FINISHED)
    user, note = designer_of(request), request.POST.get("note", "")
    to = get_object_or_404(Organisation, id=_parsed(forms.UUIDField(), request.POST.get("reviewing_organisation")))
    try:
        submission = submitting.submit(job, to, user, note)
    except Refusal as refusal:
        if twin := job.submissions.filter(state="submitted", submitted_by=user, reviewing_organisation=to).first():
            return redirect("submission", twin.id)  # A double click.
        context = {"job": job} | _refused(refusal, note)
        return render(request, "frontend/review/not_submitted.html", context, status=_status(refusal))
    return redirect("submission", submission.id)


def act(action: Action) -> Callable[..., HttpResponse]:
    @require_POST
    @wraps(action)
    def view(request: HttpRequest, id: UUID) -> HttpResponse:
        try:
            action(request, visible_submission(request, id), user_of(request))
        except Refusal as refusal:
            typed = request.POST.get("reasons") or request.POST.get("grounds", "")
            return overview(request, visible_submission(request, id), _status(refusal), **_refused(refusal, typed))
        return redirect(reverse("submission", args=[id], fragment=request.POST.get("anchor") or None))

    return view


@act
def start(request: HttpRequest, submission: Submission, user: User) -> None:
    reviewing.start(submission, user)


@act
def accept(request: HttpRequest, submission: Submission, user: User) -> None:
    subject = request.POST.get("attachment") or _parsed(forms.IntegerField(), request.POST.get("check"))
    reviewing.accept(submission, user, subject, request.POST.get("grounds", ""))


@act
@transaction.atomic
def acknowledge(request: HttpRequest, submission: Submission, user: User) -> None:
    """Several at once. With no grounds, nothing but an advisory can get through."""
    for check in request.POST.getlist("check"):
        reviewing.accept(submission, user, _parsed(forms.IntegerField(), check))


@act
def retract(request: HttpRequest, submission: Submission, user: User) -> None:
    reviewing.check_reviewer(submission, user)
    id = _parsed(forms.UUIDField(), request.POST.get("acceptance"))
    if acceptance := submission.acceptances.filter(id=id).first():
        reviewing.retract(acceptance, user)


@act
def decide(request: HttpRequest, submission: Submission, user: User) -> None:
    decision, reasons = request.POST.get("decision", ""), request.POST.get("reasons", "")
    try:
        reviewing.conclude(submission, user, decision, reasons)
    except Refusal:
        submission.refresh_from_db()
        last = submission.events.last()
        if not (last and (last.act, last.actor, last.text.split()) == (decision, user, reasons.split())):
            raise  # Otherwise it was a double click, and what was asked for is done.


@form_page
def comments(request: HttpRequest, id: UUID) -> HttpResponse:
    """Every thread, and a new one on the whole."""
    submission = visible_submission(request, id)
    if request.method != "POST":
        return tab(request, submission, "comments")
    refused = _post_comment(request, submission)
    return tab(request, submission, "comments", 400, **refused) if refused else redirect("comments", id)


@form_page
def discussion(request: HttpRequest, id: UUID) -> HttpResponse:
    """The threads on one check or input: in the side panel, or as a page where no script runs."""
    submission = visible_submission(request, id)
    check, field = _parsed(forms.IntegerField(required=False), request.GET.get("check")), request.GET.get("field", "")
    try:
        check_subject(submission, check, field)
    except Invalid:
        raise Http404 from None
    refused = _post_comment(request, submission, check, field) if request.method == "POST" else {}
    in_panel = "HX-Request" in request.headers
    if request.method == "POST" and not (refused or in_panel):
        return redirect(request.get_full_path())
    line = None if check is None else lines(submission.result, [check])[0]
    context = {"subject": field if check is None else check, "line": line} | refused
    response = tab(request, submission, "discussion" if in_panel else "discussion_page", 200, **context)
    patch_vary_headers(response, ["HX-Request"])
    return response


def _post_comment(
    request: HttpRequest, submission: Submission, check: int | None = None, field: str = ""
) -> dict[str, Any]:
    text, reply_to = (
        request.POST.get("text", ""),
        _parsed(forms.UUIDField(required=False), request.POST.get("reply_to")),
    )
    try:
        comment(submission, user_of(request), text, check, field, reply_to)
    except Refusal as refusal:
        return _refused(refusal, text)
    return {}


def _parsed(field: forms.Field, value: str | None) -> Any:
    """A value that the page itself put in the form."""
    try:
        return field.clean(value)
    except forms.ValidationError:
        raise BadRequest from None


def _refused(refusal: Refusal, typed: str) -> dict[str, Any]:
    return {"refusal": refusal.message[current_language()], "typed": typed.strip()}


def _status(refusal: Refusal) -> int:
    return 400 if isinstance(refusal, Invalid) else 409
