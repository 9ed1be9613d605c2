from typing import TYPE_CHECKING

from rest_framework.permissions import SAFE_METHODS, BasePermission
from rest_framework.request import Request

from accounts.models import User

if TYPE_CHECKING:
    from rest_framework.views import APIView


class Administers(BasePermission):
    def has_permission(self, request: Request, view: "APIView") -> bool:
        return isinstance(request.user, User) and request.user.can_administer


class ReadOrDesign(BasePermission):
    """Every user may read. Only those who design may write."""

    def has_permission(self, request: Request, view: "APIView") -> bool:
        return isinstance(request.user, User) and (request.method in SAFE_METHODS or request.user.can_design)
