"""The one format of every REST error."""

import logging
from collections.abc import Iterable
from typing import Any

from django.db import InterfaceError, OperationalError
from django.http import JsonResponse
from django.utils.translation import gettext_noop as _
from pydantic import BaseModel
from rest_framework.exceptions import ValidationError

from accounts.language import in_both_languages
from assessments.review.refusals import Invalid, Refusal
from rules_core.plan import Fault, PlanError
from rules_core.plan.faults import fault
from rules_core.text import Text

logger = logging.getLogger(__name__)

STATUS_AND_MESSAGE = {
    "invalid": (400, _("The request is refused, for the reasons under faults. Nothing was stored.")),
    "not_authenticated": (401, _("Send a valid token in the header Authorization: Bearer <token>.")),
    "forbidden": (403, _("Your role does not allow this.")),
    "missing_scope": (403, _("This needs a token with the scope {scope}.")),
    "beyond_token": (
        403,
        _("This would give more power, or longer, than the token has. Use another token, or the page."),
    ),
    "not_found": (404, _("Nothing is here, or it belongs to another organisation.")),
    "method_not_allowed": (405, _("This route does not take that method.")),
    "not_finished": (409, _("The assessment has not finished. Ask again when its status is finished.")),
    "finished": (409, _("The assessment has finished, and can no longer be cancelled.")),
    "no_result": (409, _("The assessment ended in an error and has no result.")),
    "not_answered": (409, _("The study has not finished. Ask again when its status is finished.")),
    "no_answer": (409, _("The study ended in an error and has no answer.")),
    "plan_edited": (
        409,
        _("The plan has been edited since this was proposed. Ask for a new proposal, or send despite_edits."),
    ),
    "has_revisions": (409, _("A plan that has been assessed is kept, and cannot be deleted.")),
    "not_issued": (409, _("The papers have not been issued. Their list gives each one's status.")),
    "refused": (409, _("The state of the review does not allow this.")),
    "answer_not_kept": (409, _("This request was done already. Its answer held a secret or a file, and was not kept.")),
    "changed_meanwhile": (
        412,
        _("This has changed since its ETag was given. Read it again, and redo the change."),
    ),
    "too_large": (413, _("The body is larger than {size} MB, which no route takes.")),
    "unsupported_media_type": (415, _("Send the content itself as the body: not as a form, and not compressed.")),
    "key_reused": (422, _("This Idempotency-Key was used for another request. Use a new key for each.")),
    "rate_limited": (429, _("Too many requests. Wait as many seconds as the header Retry-After says.")),
    "unavailable": (
        503,
        _("The database cannot be used just now. Try again, with the same Idempotency-Key."),
    ),
    "server_error": (500, _("Something broke in Keelblock. The server's log has the details.")),
}
FRAMEWORK_CODES = {
    401: "not_authenticated",
    403: "forbidden",
    404: "not_found",
    405: "method_not_allowed",
    415: "unsupported_media_type",
}


class Error(BaseModel):
    """Why a request was refused. `faults` is empty unless `code` is `invalid`."""

    code: str
    message: Text
    faults: list[Fault]


class Declined(Exception):
    """Ends a request with the error of this code."""

    def __init__(self, code: str, headers: dict[str, str] | None = None, **parts: object) -> None:
        super().__init__(code)
        self.code, self.headers = code, headers or {}
        self.message = in_both_languages(STATUS_AND_MESSAGE[code][1]).format(**parts)


def error_response(code: str, faults: Iterable[Fault] = (), reason: Text | None = None) -> JsonResponse:
    status, message = STATUS_AND_MESSAGE[code]
    error = Error(code=code, message=reason or in_both_languages(message), faults=list(faults))
    return JsonResponse(error.model_dump(mode="json"), status=status, json_dumps_params={"ensure_ascii": False})


def handle_exception(exception: Exception, context: dict[str, Any]) -> JsonResponse | None:
    if isinstance(exception, OperationalError | InterfaceError):
        logger.error("The database cannot be used: %s", exception)
        exception = Declined("unavailable", {"Retry-After": "2"})
    if isinstance(exception, Declined):
        response = error_response(exception.code, reason=exception.message)
        for name, value in exception.headers.items():
            response[name] = value
        return response
    if isinstance(exception, PlanError):
        return error_response("invalid", exception.faults)
    if isinstance(exception, Invalid):
        return error_response("invalid", [Fault(exception.field, None, exception.message)])
    if isinstance(exception, Refusal):
        return error_response("refused", reason=exception.message)
    if isinstance(exception, ValidationError):  # Only query parameters are validated by the framework.
        given = context["request"].query_params
        message = in_both_languages(_("This parameter does not take that value."))
        return error_response("invalid", (fault(name, given.get(name), message) for name in map(str, exception.detail)))
    from rest_framework import views  # Its settings name modules that import this one.

    standard = views.exception_handler(exception, context)
    if standard is None:
        return None
    response = error_response(FRAMEWORK_CODES.get(standard.status_code, "invalid"))
    if challenge := standard.get("WWW-Authenticate"):
        response["WWW-Authenticate"] = challenge
    return response
