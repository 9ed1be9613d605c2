"""Gives each request an id, and logs and counts its answer."""

import logging
import re
import time
from uuid import uuid4

from django.http import HttpRequest, HttpResponseBase
from django.utils.functional import empty

from assessments.models import tallies
from assessments.tracing import traced
from frontend.middleware import View

logger = logging.getLogger("keelblock.requests")

GIVEN_ID = re.compile(r"[A-Za-z0-9._-]{8,64}")
METHODS = ("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE")
UNWATCHED = ("/static/", "/health/", "/ready/", "/metrics/")


class Observed:
    def __init__(self, view: View) -> None:
        self._view = view

    def __call__(self, request: HttpRequest) -> HttpResponseBase:
        given = request.headers.get("X-Request-ID", "")
        request_id = given if GIVEN_ID.fullmatch(given) else uuid4().hex
        started = time.perf_counter()
        with traced(request_id=request_id):
            response = self._view(request)
            if not request.path_info.startswith(UNWATCHED):
                _record(request, response.status_code, time.perf_counter() - started)
        response["X-Request-ID"] = request_id
        return response


def _record(request: HttpRequest, status: int, seconds: float) -> None:
    # Labels come from closed sets, so that no visitor can make the metrics grow.
    route = request.resolver_match.view_name if request.resolver_match else "none"
    method = request.method if request.method in METHODS else "other"
    tallies.count("http_requests", route, method, status)
    tallies.observe("http_request_seconds", route, seconds=seconds)
    facts = {"method": method, "route": route, "status": status, "seconds": round(seconds, 3)}
    facts |= {"path": request.path[:200] if request.resolver_match else None, "user_id": _user_id(request)}
    logger.log(logging.WARNING if status >= 500 else logging.INFO, "Answered", extra=facts)


def _user_id(request: HttpRequest) -> int | None:
    """Only if the user has been looked up already: the database may be down."""
    user = getattr(request, "user", None)
    return None if getattr(user, "_wrapped", None) is empty else getattr(user, "id", None)
