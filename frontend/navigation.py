"""The masthead of every page."""

from typing import Any

from django.http import HttpRequest
from django.urls import reverse
from django.utils.translation import gettext as _

from accounts.models import User


def home_of(user: User) -> str:
    return reverse("submissions" if user.can_review else "assessments")


def navigation(request: HttpRequest) -> dict[str, Any]:
    """Functions, so that a fragment with no masthead costs no query."""
    user = getattr(request, "user", None)
    if not isinstance(user, User):
        return {}
    return {
        "home": lambda: home_of(user),
        "areas": lambda: _areas(user, request.path),
        "unread_notices": user.notices.filter(is_read=False).count,
    }


def _areas(user: User, path: str) -> list[tuple[str, str, bool]]:
    """Each area's name and address, and whether the page is in it."""
    designing = {
        "plans": _("Plans"),
        "assessments": _("Assessments"),
        "submissions": _("Submissions"),
        "fleet": _("Fleet"),
    }
    if user.can_design:
        designing["libraries"] = _("Libraries")
    areas = {"submissions": _("Review queue")} if user.only_reviews else designing
    return [
        (name, reverse(route), path == reverse(route) or path.startswith(f"/{route}/")) for route, name in areas.items()
    ]
