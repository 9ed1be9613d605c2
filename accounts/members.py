"""What an administrator does to the organisation's users, on the page and over REST."""

from collections.abc import Iterator
from contextlib import contextmanager

from django.conf import settings
from django.contrib.auth.tokens import default_token_generator
from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.db.models import QuerySet
from django.http import HttpRequest
from django.shortcuts import get_object_or_404
from django.urls import reverse
from django.utils.http import urlsafe_base64_encode
from django.utils.translation import gettext_noop as _

from accounts.language import in_both_languages
from accounts.mail import send_letters
from accounts.models import INVITATION_DAYS, Invitation, Organisation, User


@contextmanager
def changing(id: int, by: User) -> Iterator[User]:
    """The member, under a lock. Nobody changes their own standing, so an organisation always keeps an administrator."""
    with transaction.atomic():
        Organisation.objects.select_for_update(no_key=True).get(id=by.organisation_id)
        member = get_object_or_404(by.organisation.users.all(), id=id)
        by.refresh_from_db()  # Two administrators may be disabling each other.
        if not (by.is_active and by.can_administer) or member == by:
            raise PermissionDenied
        yield member


def invitations_of(user: User) -> QuerySet[Invitation]:
    return Invitation.pending().filter(invited_by__organisation=user.organisation_id)


def invite(invitation: Invitation, by: User) -> str:
    """Save the invitation, and return the path that uses it."""
    return reverse("join", args=[invitation.issue(by)])


def send_invitation(invitation: Invitation, path: str) -> bool:
    by = invitation.invited_by
    subject = in_both_languages(_("Join {organisation}")).format(organisation=by.organisation)
    body = in_both_languages(_("{name} invites you to Keelblock. This link works once, within {days} days."))
    body = body.format(name=by.name, days=INVITATION_DAYS)
    return bool(invitation.email) and send_letters([invitation.email], subject, body, path)


def reset_path(user: User) -> str:
    """It works until the password changes, the user signs in, or a day passes."""
    user_id = urlsafe_base64_encode(str(user.id).encode())
    return reverse("reset-password", args=[user_id, default_token_generator.make_token(user)])


def link_to(path: str, request: HttpRequest) -> str:
    return settings.PUBLIC_URL + path if settings.PUBLIC_URL else request.build_absolute_uri(path)
