"""What a request carries."""

from io import BytesIO
from typing import Any

from django.core.exceptions import ValidationError
from django.utils.translation import gettext_noop as _
from rest_framework import exceptions
from rest_framework.request import Request

from accounts.language import in_both_languages
from accounts.ownership import user_of
from assessments.api.errors import Declined
from assessments.models.drafts import LONGEST_REFERENCE
from rules_core.limits import LARGEST_PLAN_FILE, LARGEST_REQUEST
from rules_core.plan import PlanError, decode_json, decode_plan
from rules_core.plan.faults import fault
from vessels.models import VesselVersion


def receive(request: Request) -> bytes:
    """The whole body, which the route can still read afterwards. Raises Declined."""
    length = request.headers.get("Content-Length", "")
    if length.isdecimal() and int(length) > LARGEST_REQUEST:
        raise Declined("too_large", size=LARGEST_REQUEST // 2**20)
    body: bytes = request.read(LARGEST_REQUEST)
    is_form = request.content_type.lower().startswith("multipart/") and b"content-disposition" in body[:999].lower()
    if is_form or request.headers.get("Content-Encoding", "identity").lower() != "identity":
        raise Declined("unsupported_media_type")
    request._request._stream = BytesIO(body)
    return body


def check_query(request: Request) -> None:
    """PostgreSQL takes no NUL, even in a search."""
    if faulty := [name for name, values in request.query_params.lists() if "\0" in "".join(values)]:
        raise exceptions.ValidationError(dict.fromkeys(faulty, "invalid"))


def reference_in(request: Request, otherwise: str = "") -> str:
    """The caller's own name for what it posts. Raises PlanError."""
    reference = request.query_params.get("reference", otherwise)
    if len(reference) > LONGEST_REFERENCE:
        message = in_both_languages(_("This is longer than {limit} characters.")).format(limit=LONGEST_REFERENCE)
        raise PlanError([fault("reference", reference, message)])
    return reference


def json_body(request: Request) -> Any:
    """The body, read exactly as a plan file is. Raises PlanError."""
    return decode_json(request.read(LARGEST_PLAN_FILE + 1))


def plan_body(request: Request) -> tuple[Any, VesselVersion | None]:
    """A whole plan, and the version of a fleet vessel that the request pins, if any. Raises PlanError."""
    data = decode_plan(request.read(LARGEST_PLAN_FILE + 1))
    if "vessel_version" not in request.query_params or not isinstance(data, dict):
        return data, None
    version = _pinned_version(request)
    vessel = version.to_data()
    if data.setdefault("vessel", vessel) != vessel:
        message = _("This differs from the version that is pinned. Leave out one of the two.")
        raise PlanError([fault("vessel", data["vessel"], in_both_languages(message))])
    return data, version


def _pinned_version(request: Request) -> VesselVersion:
    given = request.query_params["vessel_version"]
    try:
        return VesselVersion.objects.visible_to(user_of(request)).get(id=given, vessel__isnull=False)
    except (VesselVersion.DoesNotExist, ValidationError):
        message = _("No vessel of your fleet has a version with this id.")
        raise PlanError([fault("vessel_version", given, in_both_languages(message))]) from None
