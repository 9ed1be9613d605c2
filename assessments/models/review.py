"""A result before a reviewing organisation. Only `assessments.review` changes these rows."""

from functools import cached_property
from typing import Self
from uuid import uuid4

from django.db import models
from django.db.models import Q
from django.utils.translation import gettext_lazy as _

from accounts.models import Organisation, User
from assessments.models.drafts import Draft
from assessments.models.frozen import Frozen
from assessments.models.jobs import Job
from rules_core.working.result import Check, Result


class State(models.TextChoices):
    SUBMITTED = "submitted", _("Submitted")
    IN_REVIEW = "in_review", _("In review")
    APPROVED = "approved", _("Approved")
    REJECTED = "rejected", _("Rejected")
    RETURNED = "returned", _("Returned for changes")
    WITHDRAWN = "withdrawn", _("Withdrawn")
    SUPERSEDED = "superseded", _("Superseded")
    REVOKED = "revoked", _("Revoked")


OPEN = (State.SUBMITTED, State.IN_REVIEW)


class SubmissionQuerySet(models.QuerySet["Submission"]):
    def visible_to(self, user: User) -> Self:
        return self.filter(Q(organisation=user.organisation_id) | Q(reviewing_organisation=user.organisation_id))


class Submission(models.Model):
    """One finished job, and so one frozen revision with one result, sent to one reviewing organisation."""

    id = models.UUIDField(primary_key=True, default=uuid4)
    organisation = models.ForeignKey(Organisation, models.PROTECT, related_name="+")
    reviewing_organisation = models.ForeignKey(Organisation, models.PROTECT, related_name="+")
    job = models.ForeignKey(Job, models.PROTECT, related_name="submissions")
    draft = models.ForeignKey(Draft, models.PROTECT, related_name="submissions")  # The job's, for the constraints.
    submitted_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    created_at = models.DateTimeField(auto_now_add=True)
    note = models.TextField(blank=True)

    state = models.CharField(max_length=20, choices=State, default=State.SUBMITTED)
    reviewer = models.ForeignKey(User, models.PROTECT, null=True, related_name="+", help_text="Who took it up.")
    # An approval, a rejection or a return. These stay when an approval is superseded or revoked.
    decided_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    decided_at = models.DateTimeField(null=True)
    reasons = models.TextField(blank=True)

    superseded_by = models.ForeignKey("self", models.PROTECT, null=True, related_name="+")
    superseded_at = models.DateTimeField(null=True)
    revoked_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    revoked_at = models.DateTimeField(null=True)
    revocation_reasons = models.TextField(blank=True)

    objects = SubmissionQuerySet.as_manager()

    class Meta:
        ordering = ["-created_at"]
        indexes = [
            models.Index(fields=["organisation", "-created_at"]),
            models.Index(fields=["reviewing_organisation", "-created_at"]),
        ]
        constraints = [
            models.UniqueConstraint(fields=["draft"], condition=Q(state__in=OPEN), name="one_open_submission"),
            models.UniqueConstraint(fields=["draft"], condition=Q(state=State.APPROVED), name="one_valid_approval"),
        ]

    def __str__(self) -> str:
        return str(self.id)

    @property
    def is_open(self) -> bool:
        return self.state in OPEN

    @property
    def was_approved(self) -> bool:
        """Whether it has papers, valid or not."""
        return self.decided_at is not None and self.state in (State.APPROVED, State.SUPERSEDED, State.REVOKED)

    @cached_property
    def result(self) -> Result:
        return self.job.result.load()

    def accepted_checks(self) -> list[tuple[Check, "Acceptance"]]:
        """The checks that failed or were not made, and that a reviewer accepted on stated grounds."""
        return self._checks(Acceptance.Kind.CHECK)

    def acknowledged_advisories(self) -> list[tuple[Check, "Acceptance"]]:
        return self._checks(Acceptance.Kind.ADVISORY)

    def accepted_attachments(self) -> list[tuple[list[Check], "Acceptance"]]:
        """Each accepted outside calculation, with the checks that it meets."""
        return [
            ([check for check in self.result.checks if check.attachment == acceptance.attachment], acceptance)
            for acceptance in self._acceptances(Acceptance.Kind.ATTACHMENT)
        ]

    def _checks(self, kind: str) -> list[tuple[Check, "Acceptance"]]:
        rows = self._acceptances(kind)
        return [(self.result.checks[row.check_index], row) for row in rows if row.check_index is not None]

    def _acceptances(self, kind: str) -> models.QuerySet["Acceptance"]:
        return self.acceptances.filter(kind=kind).select_related("reviewer")


class Acceptance(models.Model):
    """A reviewer's word on one check or one attachment of one submission."""

    class Kind(models.TextChoices):
        CHECK = "check"
        ATTACHMENT = "attachment"
        ADVISORY = "advisory"

    id = models.UUIDField(primary_key=True, default=uuid4)
    submission = models.ForeignKey(Submission, models.PROTECT, related_name="acceptances")
    kind = models.CharField(max_length=20, choices=Kind)
    check_index = models.PositiveIntegerField(null=True, help_text="An index into the result's checks.")
    attachment = models.CharField(max_length=200, blank=True, help_text="The attachment's name in the plan.")
    grounds = models.TextField(blank=True)
    reviewer = models.ForeignKey(User, models.PROTECT, related_name="+")
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["check_index", "attachment"]
        constraints = [
            models.UniqueConstraint(fields=["submission", "check_index"], name="one_acceptance_per_check"),
            models.UniqueConstraint(
                fields=["submission", "attachment"], condition=~Q(attachment=""), name="one_acceptance_per_attachment"
            ),
        ]

    def __str__(self) -> str:
        return f"{self.kind} {self.subject}"

    @property
    def subject(self) -> int | str:
        return self.attachment if self.check_index is None else self.check_index


class Comment(Frozen):
    """On a check, on an input, or on the whole. A reply has the subject of the comment that it answers."""

    id = models.UUIDField(primary_key=True, default=uuid4)
    submission = models.ForeignKey(Submission, models.PROTECT, related_name="comments")
    reply_to = models.ForeignKey("self", models.PROTECT, null=True, related_name="replies")
    check_index = models.PositiveIntegerField(null=True)
    field = models.CharField(max_length=400, blank=True, help_text="A path in the plan, such as cargo[0].mass_t.")
    text = models.TextField()
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["created_at"]

    def __str__(self) -> str:
        return self.text

    @property
    def subject(self) -> int | str:
        return self.field if self.check_index is None else self.check_index


class Act(models.TextChoices):
    SUBMITTED = "submitted", _("Submitted")
    STARTED = "started", _("Review started")
    COMMENTED = "commented", _("Commented")
    ACCEPTED_CHECK = "accepted_check", _("Check accepted on stated grounds")
    ACCEPTED_ATTACHMENT = "accepted_attachment", _("Outside calculation accepted")
    ACKNOWLEDGED = "acknowledged", _("Advisory acknowledged")
    RETRACTED = "retracted", _("Acceptance taken back")
    APPROVED = "approved", _("Approved")
    REJECTED = "rejected", _("Rejected")
    RETURNED = "returned", _("Returned for changes")
    WITHDRAWN = "withdrawn", _("Withdrawn")
    SUPERSEDED = "superseded", _("Superseded")
    REVOKED = "revoked", _("Revoked")


class Event(Frozen):
    """One line of a submission's history."""

    submission = models.ForeignKey(Submission, models.PROTECT, related_name="events")
    act = models.CharField(max_length=20, choices=Act)
    actor = models.ForeignKey(User, models.PROTECT, null=True, related_name="+", help_text="None if it followed.")
    actor_name = models.CharField(max_length=150, blank=True, help_text="As it was then.")
    check_index = models.PositiveIntegerField(null=True)
    field = models.CharField(max_length=400, blank=True)
    attachment = models.CharField(max_length=200, blank=True)
    text = models.TextField(blank=True)
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return f"{self.act} {self.submission_id}"


class Notice(models.Model):
    """Tells one user of an event."""

    user = models.ForeignKey(User, models.CASCADE, related_name="notices")
    event = models.ForeignKey(Event, models.PROTECT, related_name="+")
    is_read = models.BooleanField(default=False)

    class Meta:
        ordering = ["-id"]
        indexes = [models.Index(fields=["user", "is_read"])]

    def __str__(self) -> str:
        return f"{self.event} for {self.user}"
