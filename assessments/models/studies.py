"""A question put to a plan or a vessel that takes seconds to answer: a proposal, an envelope, a sensitivity."""

from django.db import models

from accounts.language import in_both_languages
from accounts.models import User
from accounts.ownership import Owned
from assessments.models.drafts import Draft
from assessments.models.jobs import FAILURE_MESSAGES, Failure, Leased
from rules_core.text import Text
from vessels.models import Vessel
from vessels.parts import ExactJSONField


class Topic(models.TextChoices):
    PROPOSAL = "proposal"
    ENVELOPE = "envelope"
    SENSITIVITY = "sensitivity"
    FLEET_SEARCH = "fleet_search"


class Study(Owned, Leased):
    """The row is also the job. It is advice and no record, so it goes with the draft or vessel that it is about."""

    KIND = "study"

    topic = models.CharField(max_length=20, choices=Topic)
    requested_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    draft = models.ForeignKey(Draft, models.CASCADE, null=True, related_name="studies")
    vessel = models.ForeignKey(Vessel, models.CASCADE, null=True, related_name="studies")
    basis = ExactJSONField(default=dict, help_text="The plan or the vessels as they were when it was asked.")
    question = ExactJSONField(default=dict)
    answer = ExactJSONField(default=dict)
    failure = models.CharField(max_length=20, choices=Failure, blank=True)

    class Meta:
        ordering = ["-created_at"]

    def __str__(self) -> str:
        return f"{self.topic} {self.id}"

    @property
    def error(self) -> Text | None:
        return in_both_languages(FAILURE_MESSAGES[Failure(self.failure)]) if self.failure else None
