"""The papers of an approval, and the seal that they are issued under."""

import secrets
from typing import Self
from uuid import uuid4

from django.conf import settings
from django.db import models
from django.db.models import Q
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from accounts.language import current_language
from accounts.models import Organisation, User
from assessments.models.frozen import Frozen
from assessments.models.jobs import Failure, Leased
from assessments.models.review import Submission
from reports.papers import TITLES


class Seal(models.Model):
    """What a reviewing organisation signs and stamps with. A change affects only papers that are issued after it."""

    organisation = models.OneToOneField(Organisation, models.PROTECT, primary_key=True, related_name="+")
    encrypted_key = models.TextField()
    certificate = models.TextField(help_text="As PEM. It is public, and can be read without the key.")
    is_generated = models.BooleanField()
    stamp_png = models.BinaryField(null=True)
    key_set_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    key_set_at = models.DateTimeField()

    def __str__(self) -> str:
        return f"Seal of {self.organisation_id}"


class PaperSet(Frozen):
    """An approval's number, and the names on its papers as they stood when it was given."""

    submission = models.OneToOneField(Submission, models.PROTECT, primary_key=True, related_name="paper_set")
    issuer = models.ForeignKey(Organisation, models.PROTECT, related_name="+")
    day = models.DateField()
    year = models.PositiveIntegerField()
    serial = models.PositiveIntegerField()
    issuer_name = models.CharField(max_length=200)
    reviewer_name = models.CharField(max_length=150)
    applicant_name = models.CharField(max_length=200)
    result_sha256 = models.CharField(max_length=64)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["issuer", "year", "serial"], name="one_approval_per_number")]

    def __str__(self) -> str:
        return self.number

    @property
    def number(self) -> str:
        return f"{self.year}-{self.serial:04}"


class Hitch(models.TextChoices):
    """Why a paper was not issued."""

    TYPESETTING = "typesetting", _("It could not be typeset. The server's log has the details.")
    SEAL = "seal", _("The signing key has expired or cannot be read. An administrator must renew it on the Seal page.")
    REVOKED = "revoked", _("The approval was revoked first.")
    WORKER_LOST = Failure.WORKER_LOST.value, _("The worker stopped each time it tried. It may be short of memory.")
    TIME_LIMIT = Failure.TIME_LIMIT.value, _("It passed the server's time limit, which the operator can raise.")
    MEMORY_LIMIT = Failure.MEMORY_LIMIT.value, _("It passed the server's memory limit, which the operator can raise.")
    STORAGE = Failure.STORAGE.value, _("It could not be stored. The server's disk may be full.")


def new_token() -> str:
    return secrets.token_hex(16)


class PaperQuerySet(models.QuerySet["Paper"]):
    def visible_to(self, user: User) -> Self:
        own = user.organisation_id
        return self.filter(Q(set__submission__organisation=own) | Q(set__issuer=own))


class Paper(Leased):
    """One paper in one language. The row is also the job that issues it."""

    KIND = "paper"

    id = models.UUIDField(primary_key=True, default=uuid4)
    set = models.ForeignKey(PaperSet, models.PROTECT, related_name="papers")
    position = models.PositiveIntegerField()
    kind = models.CharField(max_length=40)
    language = models.CharField(max_length=2)
    token = models.CharField(max_length=32, unique=True, default=new_token, help_text="Opens the public page.")
    created_at = models.DateTimeField(auto_now_add=True)

    sha256 = models.CharField(max_length=64, blank=True)
    size = models.PositiveIntegerField(null=True)
    certificate_sha256 = models.CharField(max_length=64, blank=True)
    covers = models.JSONField(default=dict, help_text="What its cover says, in each language, for the public page.")
    failure = models.CharField(max_length=20, choices=Hitch, blank=True)

    objects = PaperQuerySet.as_manager()

    class Meta:
        ordering = ["position", "-language"]
        constraints = [models.UniqueConstraint(fields=["set", "kind", "language"], name="one_paper_each")]

    def __str__(self) -> str:
        return self.number

    @property
    def shared_number(self) -> str:
        """The part of the number that both languages have."""
        return f"{self.set.number}-{self.position}"

    @property
    def number(self) -> str:
        return f"{self.shared_number}-{self.language.upper()}"

    @property
    def title(self) -> str:
        """In the reader's language."""
        return TITLES[self.kind][current_language()]

    @property
    def file_name(self) -> str:
        """It holds no user's words."""
        return f"{self.number} {TITLES[self.kind][self.language]}.pdf"

    @property
    def is_issued(self) -> bool:
        return self.is_finished

    @property
    def verify_url(self) -> str:
        return settings.PUBLIC_URL + reverse("verify", args=[self.token])


class PaperFile(Frozen):
    """The signed PDF. It is large, so it has a table of its own that lists never touch."""

    paper = models.OneToOneField(Paper, models.PROTECT, primary_key=True, related_name="file")
    content = models.BinaryField()

    def __str__(self) -> str:
        return f"File of {self.paper_id}"
