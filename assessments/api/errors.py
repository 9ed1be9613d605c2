"""The one format of every REST error."""

from collections.abc import Iterable
from typing import Any

from django.http import JsonResponse
from django.utils.translation import gettext_noop as _
from pydantic import BaseModel
from rest_framework import views
from rest_framework.exceptions import ValidationError

from accounts.language import in_both_languages
from assessments.review.refusals import Invalid, Refusal
from rules_core.plan import Fault, PlanError
from rules_core.plan.faults import fault
from rules_core.text import Text

STATUS_AND_MESSAGE = {
    "invalid": (400, _("The request is refused, for the reasons under faults. Nothing was stored.")),
    "not_authenticated": (401, _("Send a valid token in the header Authorization: Bearer <token>.")),
    "forbidden": (403, _("Your role does not allow this.")),
    "not_found": (404, _("Nothing is here, or it belongs to another organisation.")),
    "method_not_allowed": (405, _("This route does not take that method.")),
    "not_finished": (409, _("The assessment has not finished. Ask again when its status is finished.")),
    "finished": (409, _("The assessment has finished, and can no longer be cancelled.")),
    "no_result": (409, _("The assessment ended in an error and has no result.")),
    "has_revisions": (409, _("A plan that has been assessed is kept, and cannot be deleted.")),
    "not_issued": (409, _("The papers have not been issued. Their list gives each one's status.")),
    "refused": (409, _("The state of the review does not allow this.")),
    "unavailable": (503, _("The database cannot be reached, or its disk is full. Try again later.")),
    "server_error": (500, _("Something broke in Keelblock. The server's log has the details.")),
}
FRAMEWORK_CODES = {401: "not_authenticated", 403: "forbidden", 404: "not_found", 405: "method_not_allowed"}


class Error(BaseModel):
    """Why a request was refused. `faults` is empty unless `code` is `invalid`."""

    code: str
    message: Text
    faults: list[Fault]


def error_response(code: str, faults: Iterable[Fault] = (), reason: Text | None = None) -> JsonResponse:
    status, message = STATUS_AND_MESSAGE[code]
    error = Error(code=code, message=reason or in_both_languages(message), faults=list(faults))
    return JsonResponse(error.model_dump(mode="json"), status=status, json_dumps_params={"ensure_ascii": False})


def handle_exception(exception: Exception, context: dict[str, Any]) -> JsonResponse | None:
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
    standard = views.exception_handler(exception, context)
    if standard is None:
        return None
    response = error_response(FRAMEWORK_CODES.get(standard.status_code, "invalid"))
    if challenge := standard.get("WWW-Authenticate"):
        response["WWW-Authenticate"] = challenge
    return response
