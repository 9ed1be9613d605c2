"""A job's plan, assessed under another edition of a rule."""

import hashlib
import json

from accounts.models import User
from assessments.jobs.dispatch import store_and_assess
from assessments.models import Draft, Job, Status
from assessments.models.revisions import plan_text
from rules_core.plan.editions import EDITIONS, under


def assess_under(job: Job, edition: str, user: User, language: str) -> Job:
    """It is a plan of its own, so the original gains no revision. Asking again gives the same job. Raises PlanError."""
    data = under(json.loads(job.revision.to_file()), edition)
    data["title"] = f"{job.revision.title[:160]} [{EDITIONS[edition][language]}]".strip()
    same = Job.objects.visible_to(user).filter(
        revision__sha256=hashlib.sha256(plan_text(data).encode()).hexdigest(),
        created_at__gte=job.created_at,  # An older one may be another version's work.
    )
    return same.exclude(status=Status.ERROR).first() or store_and_assess(Draft.by(user), data, user)
