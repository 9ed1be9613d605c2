"""The pages of submissions."""

from typing import Any
from uuid import UUID

from django.core.paginator import Paginator
from django.db.models import Count, Q
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import render
from django.urls import reverse
from django.views.decorators.http import require_safe

from accounts.language import current_language
from accounts.models import Organisation
from accounts.ownership import user_of
from assessments.models import Job, Revision, State, Submission
from assessments.models.review import OPEN
from assessments.review.files import submitted_attachment
from frontend.review.checks import by_urgency, lines, margins, moves
from frontend.review.dossier import Dossier
from frontend.review.inputs import changed_inputs, groups_of
from frontend.views.access import visible_submission
from reports.words import STATUSES
from rules_core.plan.faults import printable

PAGE_SIZE = 50
LISTED = ("job__revision", "organisation", "reviewing_organisation", "reviewer")


@require_safe
def index(request: HttpRequest) -> HttpResponse:
    """What waits comes oldest first, as a queue does, and the rest newest first."""
    user = user_of(request)
    submissions = Submission.objects.visible_to(user)
    if search := printable(request.GET.get("q", "").strip())[:200]:
        jobs = Job.objects.filter(revision__in=Revision.matching(search))
        offices = Organisation.objects.filter(name__icontains=search)
        submissions = submissions.filter(Q(job__in=jobs) | Q(organisation__in=offices))
    counts = dict(submissions.order_by().values_list("state").annotate(Count("id")))
    shown = request.GET.get("state", "open" if user.can_review else "all")
    states = OPEN if shown == "open" else [shown] if shown in State.values else State.values
    submissions = submissions.filter(state__in=states).order_by("created_at" if shown == "open" else "-created_at")
    # The page is chosen before anything is joined to it, so that the database sorts narrow rows.
    pages = Paginator(submissions.values_list("id", flat=True), PAGE_SIZE)
    pages.count = sum(counts.get(state, 0) for state in states)
    page = pages.get_page(request.GET.get("page"))
    rows = Submission.objects.select_related(*LISTED).defer("job__revision__content").in_bulk(list(page))
    context = {
        "page": page,
        "submissions": [rows[id] for id in page],
        "search": search,
        "shown": shown,
        "open_count": sum(counts.get(state, 0) for state in OPEN),
        "all_count": sum(counts.values()),
        "states": [(state, counts[state]) for state in State if state in counts and state not in OPEN],
    }
    return render(request, "frontend/review/submissions.html", context)


@require_safe
def detail(request: HttpRequest, id: UUID) -> HttpResponse:
    return overview(request, visible_submission(request, id))


def overview(request: HttpRequest, submission: Submission, status: int = 200, **context: Any) -> HttpResponse:
    result, language = submission.result, current_language()
    counts = [(name, STATUSES[name][language], count) for name, count in result.status_counts().items() if count]
    return tab(request, submission, "overview", status, margins=margins(result), counts=counts, **context)


@require_safe
def checks(request: HttpRequest, id: UUID) -> HttpResponse:
    submission = visible_submission(request, id)
    return tab(request, submission, "checks", lines=lines(submission.result, by_urgency(submission.result)))


@require_safe
def inputs(request: HttpRequest, id: UUID) -> HttpResponse:
    submission = visible_submission(request, id)
    groups = [group for group in groups_of(submission.job.revision.to_plan()) if group.inputs]
    groups.sort(key=lambda group: group.key[:1] == ("attachments",))
    return tab(request, submission, "inputs", groups=groups)


@require_safe
def changes(request: HttpRequest, id: UUID) -> HttpResponse:
    dossier = Dossier(submission := visible_submission(request, id), user_of(request))
    if (previous := dossier.previous) is None:
        return tab(request, submission, "changes", dossier=dossier)
    context: dict[str, Any] = {
        "changes": changed_inputs(previous.job.revision.to_plan(), dossier.plan),
        "moves": moves(previous.result, submission.result),
        "earlier_working_url": _working_url(previous.job),
    }
    return tab(request, submission, "changes", dossier=dossier, **context)


@require_safe
def history(request: HttpRequest, id: UUID) -> HttpResponse:
    submission = visible_submission(request, id)
    others = Submission.objects.visible_to(user_of(request)).filter(draft=submission.draft_id)
    events = submission.events.select_related("actor__organisation")
    others = others.select_related(*LISTED).defer("job__revision__content")
    return tab(request, submission, "history", events=events, submissions=others)


@require_safe
def attachment(request: HttpRequest, id: UUID, index: int) -> HttpResponseBase:
    return submitted_attachment(visible_submission(request, id), index)


def tab(request: HttpRequest, submission: Submission, name: str, status: int = 200, **context: Any) -> HttpResponse:
    user = user_of(request)
    if (unread := user.notices.filter(is_read=False, event__submission=submission)).exists():
        unread.update(is_read=True)
    shared = {
        "tab": name,
        "submission": submission,
        "job": submission.job,
        "dossier": Dossier(submission, user),
        "working_url": _working_url(submission.job),
    }
    return render(request, f"frontend/review/{name}.html", shared | context, status=status)


def _working_url(job: Job) -> str:
    return reverse("working", args=[job.id, 0]).removesuffix("0")
