from collections.abc import Callable
from typing import Any

from django.contrib.auth.middleware import LoginRequiredMiddleware
from django.http import HttpRequest, HttpResponseBase
from django_htmx.http import HttpResponseClientRefresh

from frontend.views.errors import too_large
from rules_core.limits import LARGEST_REQUEST

View = Callable[[HttpRequest], HttpResponseBase]

# Nothing inline and nothing from another host, so that text which slipped past escaping still could not run.
POLICY = (
    "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none'; form-action 'self'; "
    "frame-ancestors 'none'"
)


def content_security_policy(view: View) -> View:
    def respond(request: HttpRequest) -> HttpResponseBase:
        response = view(request)
        response.headers.setdefault("Content-Security-Policy", POLICY)
        return response

    return respond


def limited_body(view: View) -> View:
    """Django would copy an upload of any size to disk before a view could refuse it."""

    def respond(request: HttpRequest) -> HttpResponseBase:
        length = request.headers.get("Content-Length", "")
        is_too_large = length.isdecimal() and float(length) > LARGEST_REQUEST
        return too_large(request.path_info) if is_too_large else view(request)

    return respond


class SignInRequiredMiddleware(LoginRequiredMiddleware):
    """Every page needs a user unless it says otherwise."""

    def handle_no_permission(self, request: HttpRequest, view_func: Callable[..., Any]) -> Any:
        if request.headers.get("HX-Request"):  # A redirect would put the sign-in page inside the one that is open.
            return HttpResponseClientRefresh()
        return super().handle_no_permission(request, view_func)
