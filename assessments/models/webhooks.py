"""Addresses that are told of events, and what was sent to them."""

import secrets
from base64 import b64encode
from uuid import uuid4

from django.conf import settings
from django.db import models
from django.db.models.functions import Now
from django.utils.crypto import salted_hmac
from django.utils.translation import gettext_lazy as _

from accounts.ownership import Owned
from assessments.webhooks.destinations import is_allowed
from vessels.editing import Edited

LONGEST_URL = 1000


class Topic(models.TextChoices):
    FINISHED = "assessment.finished", _("An assessment finishes")
    ERROR = "assessment.error", _("An assessment ends without a result")
    SUBMITTED = "submission.submitted", _("A plan is submitted")
    DECIDED = "submission.decided", _("A submission is decided, withdrawn or superseded")


def new_salt() -> str:
    return secrets.token_hex(32)


class Webhook(Owned, Edited):
    url = models.CharField(max_length=LONGEST_URL)
    events = models.JSONField(default=list)
    is_active = models.BooleanField(default=True)
    salt = models.CharField(max_length=64, default=new_salt)

    class Meta:
        ordering = ["-created_at"]

    def __str__(self) -> str:
        return str(self.id)  # The address may hold a password of the receiver's.

    @property
    def key(self) -> bytes:
        """Derived from the installation's secret, so that a copy of the database can sign nothing."""
        return salted_hmac("keelblock.webhook", self.salt, algorithm="sha256").digest()

    @property
    def secret(self) -> str:
        return f"whsec_{b64encode(self.key).decode()}"

    @property
    def is_allowed(self) -> bool:
        return is_allowed(self.url, settings.WEBHOOK_HOSTS)


class Mishap(models.TextChoices):
    """Why an attempt did not deliver."""

    NOT_ALLOWED = "not_allowed", _("The operator does not allow this host, or the address that it leads to.")
    UNREACHABLE = "unreachable", _("The host could not be reached, or broke off.")
    CERTIFICATE = "certificate", _("The host's certificate is not trusted.")
    TIMEOUT = "timeout", _("The host did not answer in time.")
    REDIRECT = "redirect", _("The host answered with a redirect, which is never followed.")
    REFUSED = "refused", _("The host answered with an error.")


class Delivery(models.Model):
    """One event on its way to one webhook."""

    class State(models.TextChoices):
        PENDING = "pending", _("Waiting to be sent")
        DELIVERED = "delivered", _("Delivered")
        FAILED = "failed", _("Not delivered")

    id = models.UUIDField(primary_key=True, default=uuid4)
    # With a constraint, deleting a webhook could break the transaction of a job that ends at that moment.
    webhook = models.ForeignKey(Webhook, models.CASCADE, related_name="deliveries", db_constraint=False)
    event_id = models.UUIDField()
    event = models.CharField(max_length=40)
    body = models.TextField()
    created_at = models.DateTimeField(auto_now_add=True, db_index=True)

    state = models.CharField(max_length=20, choices=State, default=State.PENDING)
    due_at = models.DateTimeField(null=True, db_default=Now(), db_index=True, help_text="None once it has ended.")
    claims = models.PositiveIntegerField(default=0)
    attempts = models.JSONField(default=list, help_text="The log, oldest first.")

    class Meta:
        ordering = ["-created_at"]

    def __str__(self) -> str:
        return f"{self.event} {self.event_id}"
