import re
from typing import Any

from rest_framework.exceptions import ValidationError
from rest_framework.pagination import PageNumberPagination
from rest_framework.request import Request

LARGEST_PAGE = 200


class Pages(PageNumberPagination):
    page_size = 50
    page_size_query_param = "page_size"

    def get_page_size(self, request: Request) -> int:
        """A size that is out of range is refused, since a caller would take a shorter page for the last."""
        if (size := _number(request, "page_size", self.page_size)) > LARGEST_PAGE:
            raise ValidationError({"page_size": "invalid"})
        return size

    def get_page_number(self, request: Request, paginator: Any) -> int:
        return _number(request, "page", 1)

    def get_schema_operation_parameters(self, view: Any) -> list[Any]:
        sizes = {"maximum": LARGEST_PAGE, "default": self.page_size}
        return [
            {"name": name, "in": "query", "schema": {"type": "integer", "minimum": 1} | more}
            for name, more in (("page", {"default": 1}), ("page_size", sizes))
        ]

    def get_paginated_response_schema(self, schema: dict[str, Any]) -> dict[str, Any]:
        page = super().get_paginated_response_schema(schema)
        # The framework says "may be null" in the words of OpenAPI 3.0, which 3.1 ignores.
        page["properties"] |= {link: {"type": ["string", "null"], "format": "uri"} for link in ("next", "previous")}
        return page


def _number(request: Request, name: str, otherwise: int) -> int:
    given = ",".join(request.query_params.getlist(name, [str(otherwise)]))
    if not re.fullmatch("[1-9][0-9]{0,17}", given):
        raise ValidationError({name: "invalid"})
    return int(given)
