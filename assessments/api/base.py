from typing import Any, cast

from rest_framework.generics import GenericAPIView
from rest_framework.response import Response

from accounts.models import User
from accounts.ownership import OwnedQuerySet, user_of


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
