from typing import Any

from django import template
from django.urls import reverse
from django.utils.html import format_html
from django.utils.http import urlencode

from accounts.language import current_language
from accounts.models import User
from assessments.models import Comment, Event, Job, Submission
from assessments.review.approval import points_of
from assessments.review.refusals import Refusal
from assessments.review.submitting import acts_for_office, check_submittable, reviewing_organisations
from frontend.review.dossier import Dossier
from rules_core import __version__

register = template.Library()


@register.simple_tag
def submitting(job: Job, user: User) -> dict[str, Any]:
    """A finished job's submissions, and whether the user can make another."""
    of_plan = Submission.objects.visible_to(user).filter(draft=job.revision.draft_id)
    earlier = list(of_plan.select_related("reviewing_organisation"))
    state: dict[str, Any] = {"submissions": [each for each in earlier if each.job_id == job.id]}
    is_under_way = any(each.is_open or each.state == "approved" for each in state["submissions"])
    if is_under_way or not acts_for_office(user, job):
        return state
    result = job.result.load()
    try:
        check_submittable(job, job.revision.to_plan(), result)
    except Refusal as refusal:
        return state | {
            "refusal": refusal.message[current_language()],
            "is_stale": result.product_version != __version__,
        }
    return state | {
        "can_submit": True,
        "organisations": reviewing_organisations(user),
        "last": earlier[0] if earlier else None,
        "kinds": {point.kind for point in points_of(result)},
    }


@register.simple_tag
def discussion_url(submission: Submission, subject: int | str) -> str:
    query = urlencode({"field" if isinstance(subject, str) else "check": subject})
    return format_html("{}?{}", reverse("discussion", args=[submission.id]), query)


@register.filter
def comments_on(dossier: Dossier, subject: int | str) -> int:
    return dossier.comment_counts[subject]


@register.filter
def name_of(dossier: Dossier, about: Comment | Event) -> str:
    return dossier.name_of(about)


@register.filter
def threads_on(dossier: Dossier, subject: int | str) -> list[tuple[Comment, list[Comment]]]:
    return dossier.threads(subject)


@register.filter
def input_at(dossier: Dossier, path: str) -> tuple[str, str]:
    return dossier.inputs.get(path, (path, ""))
