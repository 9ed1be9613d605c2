from typing import Any

from django import template
from django.conf import settings

from assessments.models import Submission
from assessments.models.papers import Hitch, Paper

register = template.Library()


@register.simple_tag
def papers_of(submission: Submission) -> dict[str, Any]:
    papers = list(Paper.objects.filter(set__submission=submission).select_related("set").defer("covers"))
    hitches = dict.fromkeys(Hitch(paper.failure) for paper in papers if paper.failure)
    return {
        "all": papers,
        "number": papers[0].set.number if papers else "",
        "issued": sum(paper.is_issued for paper in papers),
        "is_pending": any(paper.is_pending for paper in papers),
        "hitches": [hitch.label for hitch in hitches],
        "can_try_again": bool(hitches) and Hitch.REVOKED not in hitches,
    }


@register.simple_tag
def public_url() -> str:
    return settings.PUBLIC_URL
