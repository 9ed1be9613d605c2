"""The files that plans attach."""

from django.db import models
from django.utils.translation import gettext_noop as _

from accounts.language import in_both_languages
from accounts.models import Organisation
from rules_core.limits import LARGEST_ATTACHMENT
from rules_core.plan import PlanError
from rules_core.plan.faults import fault
from vessels.files import StoredFile, plain_name


class AttachedFile(StoredFile):
    """A drawing or an outside calculation. It is never opened."""

    class Meta:
        ordering = ["-created_at"]
        constraints = [models.UniqueConstraint(fields=["organisation", "sha256"], name="one_attached_file_per_hash")]

    @classmethod
    def keep(cls, organisation: Organisation, name: str, content: bytes) -> "AttachedFile":
        """Store an upload. Raises PlanError."""
        name = plain_name(name).strip()
        if cause := _refusal(name, content):
            message = in_both_languages(cause).format(size=LARGEST_ATTACHMENT // 2**20)
            raise PlanError([fault("attachments", name, message)])
        return cls._store(organisation, name, content)


def _refusal(name: str, content: bytes) -> str | None:
    if not name:
        return _("The file needs a name.")
    if not content:
        return _("The file is empty. Save it again and upload that.")
    if len(content) > LARGEST_ATTACHMENT:
        return _("The file is larger than {size} MB. Split it, or export it at a lower resolution.")
    return None
