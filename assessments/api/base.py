from typing import Any, cast

from django.utils import translation
from django.utils.translation import gettext_noop as _
from rest_framework.generics import GenericAPIView
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.serializers import Serializer

from accounts.language import in_both_languages
from accounts.models import User
from accounts.ownership import OwnedQuerySet, user_of
from assessments.api.bodies import json_body
from rules_core.plan import PlanError
from rules_core.plan.faults import fault, with_suggestion
from rules_core.text import Text


class OwnedView(GenericAPIView[Any]):
    """A view of those rows of `queryset` that the caller's organisation owns."""

    lookup_field = "id"

    @property
    def user(self) -> User:
        return user_of(self.request)

    def get_queryset(self) -> OwnedQuerySet[Any]:
        return cast(OwnedQuerySet[Any], super().get_queryset()).visible_to(self.user)

    def respond(self, row: object, status: int = 200) -> Response:
        return Response(self.get_serializer(row).data, status)


def validated(request: Request, shape: type[Serializer[Any]]) -> dict[str, Any]:
    """A body that is no part of a plan, refused in the same way as one. Raises PlanError."""
    body = json_body(request)
    if not isinstance(body, dict):
        raise PlanError([fault("", body, in_both_languages(_("The body must be a JSON object.")))])
    known, unknown = shape().fields, in_both_languages(_("This route takes no such field."))
    faults = [fault(name, body[name], with_suggestion(unknown, name, known)) for name in body if name not in known]
    english, chinese = (_checked(shape, body, language) for language in ("en", "zh-hans"))
    for name, causes in english.errors.items():
        faults.append(fault(name, body.get(name), Text(str(causes[0]), str(chinese.errors[name][0]))))
    if faults:
        raise PlanError(faults)
    return dict(english.validated_data)


def _checked(shape: type[Serializer[Any]], body: dict[str, Any], language: str) -> Serializer[Any]:
    with translation.override(language):
        serializer = shape(data=body)
        serializer.is_valid()
    return serializer
