"""The files that plans attach. A plan names one by its SHA-256, so what was submitted cannot be swapped."""

import hashlib

from django.db import models
from django.utils.translation import gettext_noop as _

from accounts.language import in_both_languages
from accounts.models import Organisation
from accounts.ownership import Owned
from rules_core.plan import PlanError
from rules_core.plan.faults import fault, printable
from vessels.editing import LONGEST_NAME
from vessels.models import plain_name

LARGEST_ATTACHMENT = 30 * 2**20


class AttachedFile(Owned):
    """A drawing or an outside calculation, written once and never opened. Each organisation has a copy of its own."""

    name = models.CharField(max_length=LONGEST_NAME)
    sha256 = models.CharField(max_length=64)
    size = models.PositiveIntegerField()
    content = models.BinaryField()

    class Meta:
        ordering = ["-created_at"]
        constraints = [models.UniqueConstraint(fields=["organisation", "sha256"], name="one_attached_file_per_hash")]

    def __str__(self) -> str:
        return self.name

    @classmethod
    def keep(cls, organisation: Organisation, name: str, content: bytes) -> "AttachedFile":
        """Store an upload. Content that is stored already only takes the new name. Raises PlanError."""
        name = plain_name(name).strip()
        if cause := _refusal(name, content):
            message = in_both_languages(cause).format(size=LARGEST_ATTACHMENT // 2**20)
            raise PlanError([fault("attachments", name, message)])
        return cls.objects.defer("content").update_or_create(
            organisation=organisation,
            sha256=hashlib.sha256(content).hexdigest(),
            defaults={"name": name},
            create_defaults={"name": name, "size": len(content), "content": content},
        )[0]

    @classmethod
    def of(cls, organisation: Organisation, sha256: str) -> "AttachedFile | None":
        return cls.objects.defer("content").filter(organisation=organisation, sha256=printable(sha256).lower()).first()


def _refusal(name: str, content: bytes) -> str | None:
    if not name:
        return _("The file needs a name.")
    if not content:
        return _("The file is empty. Save it again and upload that.")
    if len(content) > LARGEST_ATTACHMENT:
        return _("The file is larger than {size} MB. Split it, or export it at a lower resolution.")
    return None
