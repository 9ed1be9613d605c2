from django.db import transaction
from django.utils.translation import gettext as _

from accounts.models import User
from assessments.models import Draft
from vessels.editing import LONGEST_NAME


@transaction.atomic
def copy_of(original: Draft, user: User, reference: str = "") -> Draft:
    """A plan of its own with no revisions, even if the original is not valid yet."""
    original.lock()
    title = _("%(title)s (copy)") % {"title": (original.title or _("Untitled plan"))[: LONGEST_NAME - 10]}
    draft = Draft.by(user, reference)
    draft.store(original.to_data() | {"title": title}, original.fleet_version, user)
    return draft
