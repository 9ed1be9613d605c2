"""Error pages. They speak both languages and touch no database, since they may be all that still works."""

import sys

from django.conf import settings
from django.core.exceptions import RequestDataTooBig
from django.db import InterfaceError, OperationalError
from django.http import HttpRequest, HttpResponse
from django.template.loader import render_to_string
from django.utils.translation import gettext_noop as _

from accounts.language import in_both_languages
from assessments.api.errors import STATUS_AND_MESSAGE, error_response
from rules_core.limits import LARGEST_REQUEST, MB


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    if isinstance(exception, RequestDataTooBig):
        return too_large(request.path_info, settings.DATA_UPLOAD_MAX_MEMORY_SIZE)
    message = _("The request cannot be read, or uses a host name that the operator has not allowed.")
    return _error(request, 400, "invalid", message)


def too_large(path: str, largest: int = LARGEST_REQUEST) -> HttpResponse:
    """It takes no request, so that the server can answer with it before there is one."""
    cause = _("What was sent is larger than {size} MB. Go back, and choose a smaller file.")
    message = in_both_languages(cause).format(size=largest // MB)
    if path.startswith("/api/"):
        body = in_both_languages(STATUS_AND_MESSAGE["too_large"][1]).format(size=largest // MB)
        return error_response("too_large", reason=body)
    return HttpResponse(render_to_string("frontend/error.html", {"status": 413, "message": message}), status=413)


def forbidden(request: HttpRequest, exception: Exception) -> HttpResponse:
    return _error(request, 403, "forbidden", _("Your role does not allow this."))


def form_expired(request: HttpRequest, reason: str = "") -> HttpResponse:
    return _error(request, 403, "forbidden", _("The form has expired. Go back, reload the page and send it again."))


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    return _error(request, 404, "not_found", _("Nothing is here, or it belongs to another organisation."))


def server_error(request: HttpRequest) -> HttpResponse:
    if isinstance(sys.exception(), OperationalError | InterfaceError):
        message = _("The database cannot be reached, or its disk is full. Try again later.")
        return _error(request, 503, "unavailable", message)
    return _error(request, 500, "server_error", _("Something broke in Keelblock. The server's log has the details."))


def _error(request: HttpRequest, status: int, rest_code: str, message: str) -> HttpResponse:
    if request.path_info.startswith("/api/"):
        return error_response(rest_code)
    context = {"status": status, "message": in_both_languages(message)}
    return HttpResponse(render_to_string("frontend/error.html", context), status=status)
