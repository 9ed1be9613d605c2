"""Tells those whom an event concerns: in the application, and by email where that is set up."""

from functools import partial

from django.db import transaction
from django.db.models import Q, QuerySet
from django.urls import reverse
from django.utils.translation import gettext_noop as _

from accounts.language import in_both_languages
from accounts.mail import send_letters
from accounts.models import Role, User
from assessments.models import Act, Event, Notice
from rules_core.text import Text

# The steps of a review are for the history alone.
UNANNOUNCED = (Act.ACCEPTED_CHECK, Act.ACCEPTED_ATTACHMENT, Act.ACKNOWLEDGED, Act.RETRACTED)


def announce(event: Event) -> None:
    if event.act in UNANNOUNCED:
        return
    users = list(_concerned(event))
    Notice.objects.bulk_create(Notice(user=user, event=event) for user in users)
    if addresses := [user.email for user in users if user.email]:
        transaction.on_commit(partial(_write, event, addresses), robust=True)


def _concerned(event: Event) -> QuerySet[User]:
    """All who have acted on the submission, and all its reviewers until one of them takes it up."""
    submission = event.submission
    concerned = Q(id__in=submission.events.values("actor")) | Q(id=submission.job.revision.author_id)
    if submission.reviewer_id is None:
        concerned |= Q(organisation=submission.reviewing_organisation_id, role=Role.REVIEWER)
    return User.objects.filter(concerned, is_active=True).exclude(id=event.actor_id or 0)


def _write(event: Event, addresses: list[str]) -> None:
    revision = event.submission.job.revision
    subject = in_both_languages(_("{act}: {title}, revision {number}")).format(
        act=in_both_languages(Act(event.act).label),
        title=revision.title or in_both_languages(_("Untitled plan")),
        number=revision.number,
    )
    words = "\n".join(filter(None, [event.actor_name, event.text]))
    send_letters(addresses, subject, Text(words, words), reverse("submission", args=[event.submission_id]))
