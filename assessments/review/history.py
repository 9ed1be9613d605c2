"""What every act shares: the lock that it holds, and the line that it leaves."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any
from uuid import UUID

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext_noop as _

from accounts.language import in_both_languages
from accounts.models import User
from assessments.models import Act, Draft, Event, State, Submission
from assessments.review.notices import announce
from assessments.review.refusals import Refusal
from assessments.webhooks.events import submission_moved


@contextmanager
def plan_locked(draft_id: UUID) -> Iterator[None]:
    """One act at a time on all of a plan's submissions, since one can supersede another."""
    with transaction.atomic():
        Draft.objects.select_for_update().only("id").get(id=draft_id)
        yield


@contextmanager
def locked(submission: Submission, *states: str) -> Iterator[None]:
    """Read the submission afresh under the lock, and refuse unless it is in one of the states."""
    with plan_locked(submission.draft_id):
        submission.refresh_from_db()
        if submission.state not in states:
            message = _("Nothing was changed, because the submission's state is: {state}.")
            raise Refusal(message, state=in_both_languages(State(submission.state).label))
        yield


def record(submission: Submission, act: Act, actor: User | None, **details: Any) -> Event:
    event = submission.events.create(act=act, actor=actor, actor_name=actor.name if actor else "", **details)
    announce(event)
    submission_moved(submission, act)
    return event


def supersede(submission: Submission, *states: str) -> None:
    """Set aside the plan's other submission in one of the states. It may be with another organisation."""
    for earlier in Submission.objects.filter(draft=submission.draft_id, state__in=states).exclude(id=submission.id):
        earlier.state, earlier.superseded_by, earlier.superseded_at = State.SUPERSEDED, submission, timezone.now()
        earlier.save()
        record(earlier, Act.SUPERSEDED, None)
