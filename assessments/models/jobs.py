"""The assessment of a revision, and what it leaves behind."""

from typing import Any, ClassVar

from django.db import models
from django.utils.translation import gettext_lazy as _
from django.utils.translation import gettext_noop

from accounts.language import current_language, in_both_languages
from accounts.models import User
from accounts.ownership import Owned
from assessments.models.drafts import LONGEST_REFERENCE
from assessments.models.revisions import Revision
from assessments.tracing import current_request_id
from reports.words import VERDICTS
from rules_core.text import Text
from rules_core.working.result import Result


class Status(models.TextChoices):
    """A plan that fails its checks is a finished job. An error is a job that reached no verdict."""

    QUEUED = "queued", _("Queued")
    RUNNING = "running", _("Calculating")
    FINISHED = "finished", _("Finished")
    ERROR = "error", _("No result")


class Lane(models.TextChoices):
    QUICK = "quick"
    LONG = "long"


class Verdict(models.TextChoices):
    PASS = "pass"
    FAIL = "fail"
    INCOMPLETE = "incomplete"


class Failure(models.TextChoices):
    CALCULATION = "calculation"
    WORKER_LOST = "worker_lost"
    CANCELLED = "cancelled"
    TIME_LIMIT = "time_limit"
    MEMORY_LIMIT = "memory_limit"
    STORAGE = "storage"


FAILURE_MESSAGES = {
    Failure.CALCULATION: gettext_noop(
        "The calculation broke down. The fault is in Keelblock: the server's log has the details."
    ),
    Failure.WORKER_LOST: gettext_noop(
        "The worker stopped each time it tried this plan. The server may be short of memory."
    ),
    Failure.CANCELLED: gettext_noop("The calculation was cancelled."),
    Failure.TIME_LIMIT: gettext_noop(
        "The calculation passed the server's time limit and was stopped. Make the plan smaller, or ask the operator to "
        "raise KEELBLOCK_JOB_SECONDS."
    ),
    Failure.MEMORY_LIMIT: gettext_noop(
        "The calculation passed the server's memory limit and was stopped. Make the plan smaller, or ask the operator "
        "to raise KEELBLOCK_JOB_MEGABYTES."
    ),
    Failure.STORAGE: gettext_noop("The result could not be stored. The server's disk may be full."),
}


class Leased(models.Model):
    """What every kind of job has. The row is the job: a broker only tells workers that it is there."""

    KIND: ClassVar[str]  # As logs, metrics and the broker's messages name it.

    status = models.CharField(max_length=20, choices=Status, default=Status.QUEUED, db_index=True)
    progress = models.FloatField(default=0)
    ended_at = models.DateTimeField(null=True)

    lane = models.CharField(max_length=20, choices=Lane, default=Lane.LONG)
    attempts = models.PositiveIntegerField(default=0)
    lease_expires_at = models.DateTimeField(null=True)
    sent_at = models.DateTimeField(null=True, help_text="When the broker last took the job's id.")
    request_id = models.CharField(max_length=64, blank=True, default=current_request_id)

    class Meta:
        abstract = True

    @property
    def is_pending(self) -> bool:
        return self.status in (Status.QUEUED, Status.RUNNING)

    @property
    def is_finished(self) -> bool:
        return self.status == Status.FINISHED


class Job(Owned, Leased):
    KIND = "assessment"

    revision = models.ForeignKey(Revision, models.PROTECT, related_name="jobs")
    requested_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    verdict = models.CharField(max_length=20, choices=Verdict, blank=True)
    failure = models.CharField(max_length=20, choices=Failure, blank=True)
    reference = models.CharField(max_length=LONGEST_REFERENCE, blank=True, db_index=True)  # By default the plan's.
    has_fields = models.BooleanField(default=False, help_text="Whether it made any. They may have been dropped since.")

    class Meta:
        ordering = ["-created_at"]
        indexes = [models.Index(fields=["organisation", "-created_at"])]

    def __str__(self) -> str:
        return str(self.id)

    def save(self, **options: Any) -> None:
        if self._state.adding:
            self.reference = self.reference or self.revision.draft.reference
        super().save(**options)

    @property
    def outcome(self) -> str:
        """The verdict in the book's own words, or else the status."""
        return VERDICTS[self.verdict][current_language()] if self.verdict else self.get_status_display()

    @property
    def error(self) -> Text | None:
        return in_both_languages(FAILURE_MESSAGES[Failure(self.failure)]) if self.failure else None


class StoredResult(models.Model):
    """The result file. It is large, so it has a table of its own that lists never touch."""

    job = models.OneToOneField(Job, models.CASCADE, primary_key=True, related_name="result")
    content = models.TextField()

    def __str__(self) -> str:
        return f"Result of {self.job_id}"

    def load(self) -> Result:
        return Result.model_validate_json(self.content)


class Book(models.Model):
    """A calculation book that has been rendered. Deleting one only costs the time to render it again."""

    job = models.ForeignKey(Job, models.CASCADE, related_name="books")
    name = models.CharField(max_length=40)
    language = models.CharField(max_length=2)
    product_version = models.CharField(max_length=40)
    is_first = models.BooleanField(default=False, help_text="Whether it is the one to give when none is named.")
    pdf = models.BinaryField()

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["job", "name", "language", "product_version"], name="one_book_each")
        ]

    def __str__(self) -> str:
        return f"Book of {self.job_id} ({self.name}, {self.language})"
