"""What every route shares: scope, rate limit, idempotency key, ETag."""

from collections.abc import Callable
from functools import partial
from typing import Any, ClassVar, cast

from django.db import transaction
from django.http import HttpResponse, HttpResponseBase, HttpResponseNotModified
from django.utils import translation
from django.utils.translation import gettext_noop as _
from rest_framework.generics import GenericAPIView
from rest_framework.permissions import SAFE_METHODS
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.serializers import Serializer

from accounts.language import in_both_languages
from accounts.models import ApiToken, Scope, User
from accounts.ownership import OwnedQuerySet, user_of
from accounts.permissions import Administers
from assessments.api import etags, idempotency, rate_limits
from assessments.api.bodies import check_query, json_body, receive
from assessments.api.errors import Declined
from rules_core.plan import PlanError
from rules_core.plan.faults import fault, printable, with_suggestion
from rules_core.text import Text
from vessels.editing import Edited

SECRET = {"Cache-Control": "no-store"}  # Nor is such an answer kept under its idempotency key.

Handler = Callable[[], HttpResponseBase]


class ApiView(GenericAPIView[Any]):
    lookup_field = "id"
    # A token needs one of these. The user's role is a matter for `permission_classes`.
    read_scopes: ClassVar[tuple[Scope, ...]] = (Scope.READ,)
    write_scopes: ClassVar[tuple[Scope, ...]] = (Scope.DESIGN,)
    # False for a POST that only calculates: it then holds no lock, and takes neither a key nor `If-Match`.
    stores: ClassVar[bool] = True
    is_single: ClassVar[bool] = False  # Whether the address names one stored thing though it has no id.

    edited: Edited | None = None  # The row whose version is the ETag.

    @property
    def user(self) -> User:
        return user_of(self.request)

    @property
    def token(self) -> ApiToken:
        return cast(ApiToken, self.request.auth)

    def require(self, *scopes: Scope) -> None:
        if self.request.auth and not set(scopes) & set(self.token.scopes):
            raise Declined("missing_scope", scope=scopes[0].value)

    def get_object(self) -> Any:
        row = self.edited or super().get_object()
        if isinstance(row, Edited):
            self.edited = row
        return row

    def respond(self, row: object, status: int = 200) -> Response:
        if isinstance(row, Edited):
            self.edited = row
        return Response(self.get_serializer(row).data, status)

    def lock(self, row: Any) -> None:
        type(row)._default_manager.select_for_update(no_key=True).filter(pk=row.pk).values_list("pk").first()

    def initial(self, request: Request, *arguments: Any, **options: Any) -> None:
        """The framework calls this just before it looks up the method's handler, which is wrapped here."""
        super().initial(request, *arguments, **options)
        rate_limits.count(request)
        method = str(request.method).lower()
        if method in self.http_method_names and hasattr(self, method):
            self.require(*self.read_scopes if request.method in SAFE_METHODS else self.write_scopes)
            check_query(request)
            handler = partial(getattr(self, method), request, *arguments, **options)
            answer = self._read if request.method in SAFE_METHODS else self._write
            setattr(self, method, lambda *_arguments, **_options: answer(handler))

    def _read(self, handler: Handler) -> HttpResponseBase:
        response = self._tagged(handler())
        if "ETag" in response and etags.is_known(self.request, response["ETag"]):
            return HttpResponseNotModified(headers={"ETag": response["ETag"]})
        return response

    def _write(self, handler: Handler) -> HttpResponseBase:
        body = receive(self.request)  # Before any lock is taken, since a client may send slowly.
        if not self.stores:
            return handler()
        return idempotency.once(self.request, body, lambda: self._rendered(self._tagged(self._if_unchanged(handler))))

    def _if_unchanged(self, handler: Handler) -> HttpResponseBase:
        if "If-Match" not in self.request.headers:
            return handler()
        with transaction.atomic():
            etags.check_match(self.request, self._locked_version())
            return handler()

    def _locked_version(self) -> str | None:
        """Of what the address names, which then stays as it is until the transaction ends."""
        if not (self.is_single or self.lookup_field in self.kwargs):
            return None
        row = self.get_object()
        if isinstance(row, Edited):
            row.lock()
            return etags.version_of(row)
        self.lock(row)
        return etags.tag_of(self.get_serializer(self.get_object()).data, None) if self.serializer_class else None

    def _tagged(self, response: HttpResponseBase) -> HttpResponseBase:
        is_gone = self.edited is not None and self.edited.pk is None
        if isinstance(response, Response) and response.status_code < 300 and not is_gone:
            response["ETag"] = etags.tag_of(response.data, self.edited)
        return response

    def _rendered(self, response: HttpResponseBase) -> HttpResponseBase:
        if isinstance(response, Response):
            self.finalize_response(self.request, response)
            return cast(HttpResponse, response.render())
        return response


class OwnedView(ApiView):
    """A view of those rows of `queryset` that the caller's organisation owns."""

    def get_queryset(self) -> OwnedQuerySet[Any]:
        return cast(OwnedQuerySet[Any], super().get_queryset()).visible_to(self.user)


class AdministratorsView(ApiView):
    permission_classes: Any = [Administers]
    read_scopes = write_scopes = (Scope.ADMINISTER,)

    def require_all_power(self) -> None:
        """For what gives a person or a key more than a limited token has: they know neither scopes nor its expiry."""
        if self.token.expires_at or not set(self.user.scopes) <= set(self.token.scopes):
            raise Declined("beyond_token")


def object_body(request: Request) -> dict[str, Any]:
    """Raises PlanError."""
    body = json_body(request)
    if not isinstance(body, dict):
        raise PlanError([fault("", body, in_both_languages(_("The body must be a JSON object.")))])
    return body


def validated(request: Request, shape: type[Serializer[Any]]) -> dict[str, Any]:
    """A body that is no part of a plan, refused in the same way as one. Raises PlanError."""
    body = object_body(request)
    known, unknown = shape().fields, in_both_languages(_("This route takes no such field."))
    faults = [fault(name, body[name], with_suggestion(unknown, name, known)) for name in body if name not in known]
    english, chinese = (_checked(shape, body, language) for language in ("en", "zh-hans"))
    for name, causes in english.errors.items():
        faults.append(fault(name, body.get(name), Text(_first(causes), _first(chinese.errors[name]))))
    if faults:
        raise PlanError(faults)
    return dict(english.validated_data)


def _checked(shape: type[Serializer[Any]], body: dict[str, Any], language: str) -> Serializer[Any]:
    with translation.override(language):
        serializer = shape(data=body)
        serializer.is_valid()
    return serializer


def _first(causes: Any) -> str:
    """The causes of a list or an object are nested by item."""
    while not isinstance(causes, str):
        causes = next(iter(causes.values() if isinstance(causes, dict) else causes))
    return printable(causes)  # It may quote the value.
