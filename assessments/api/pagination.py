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
        size = request.query_params.get("page_size", str(self.page_size))
        if size not in map(str, range(1, LARGEST_PAGE + 1)):
            raise ValidationError({"page_size": "invalid"})
        return int(size)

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
