"""Joins the pydantic schemas of plan, result and error to the OpenAPI description of the routes."""

from typing import Any

from drf_spectacular.openapi import AutoSchema
from drf_spectacular.utils import OpenApiParameter
from pydantic import TypeAdapter
from pydantic.json_schema import JsonSchemaMode

from assessments.api.errors import Error
from assessments.api.idempotency import KEY, KEY_PATTERN
from assessments.libraries import LibraryContent
from assessments.models.drafts import LONGEST_REFERENCE
from rules_core.design.margins.answers import Envelope, FleetSearch, Sensitivity
from rules_core.design.margins.questions import Consignment, EnvelopeTerms, Uncertainty
from rules_core.design.proposal import Proposal
from rules_core.plan import Plan
from rules_core.plan.cargo import Support
from rules_core.plan.tables import TablePreview
from rules_core.working.comparison import Comparison
from rules_core.working.result import Result

Schema = dict[str, Any]

REFERENCE = "#/components/schemas/{model}"
ANY_FILE = "application/octet-stream"
PIN = OpenApiParameter(
    "vessel_version",
    {"type": "string", "format": "uuid"},
    description="Pins this version of a fleet vessel. The body then needs no `vessel`.",
)
OWN_REFERENCE = OpenApiParameter(
    "reference",
    {"type": "string", "maxLength": LONGEST_REFERENCE},
    description="Your own name for it, such as an order number. Lists filter by it, and webhooks carry it.",
)
HEADERS = {
    KEY: ({"pattern": KEY_PATTERN}, "A repeat with the same key gets the first answer, and does nothing."),
    "If-Match": ({}, "An `ETag`. If what it came with has changed since, nothing is done and the answer is 412."),
    "If-None-Match": ({}, "An `ETag`. If the answer would be the same, it is 304."),
}


def schema(name: str) -> Schema:
    return {"$ref": REFERENCE.format(model=name)}


WHOLE_PLAN = {"application/json": schema("Plan"), ANY_FILE: {"type": "string", "format": "binary"}}  # Or a workbook.


def object_of(**properties: Schema) -> Schema:
    return {"type": "object", "properties": properties, "required": list(properties)}


def json_of(content: Schema) -> dict[str, Schema]:
    return {"application/json": content}


class RouteSchema(AutoSchema):
    """Says once what holds for every route: its scopes, the common headers and the one error format."""

    def get_operation(self, *arguments: Any, **options: Any) -> Schema | None:
        operation = super().get_operation(*arguments, **options)
        if operation:
            responses, headers = operation["responses"], self._headers()
            responses |= {status: {"$ref": "#/components/responses/Error"} for status in ("4XX", "503")}
            if "If-None-Match" in headers:
                responses["304"] = {"description": "Nothing has changed."}
            if headers:
                operation.setdefault("parameters", []).extend({"$ref": f"#/components/parameters/{h}"} for h in headers)
            if self.view.authentication_classes:
                scopes = getattr(self.view, "read_scopes" if self.method == "GET" else "write_scopes", ())
                operation["security"] = [{"token": [scope.value]} for scope in scopes]
        return operation

    def _headers(self) -> list[str]:
        if self.method == "GET":
            return ["If-None-Match"]
        if not getattr(self.view, "stores", False):
            return []
        return [KEY, "If-Match"] if "{" in self.path or getattr(self.view, "is_single", False) else [KEY]


def add_pydantic_schemas(result: Schema, **_context: object) -> Schema:
    roots: list[tuple[str, JsonSchemaMode, TypeAdapter[Any]]] = [
        ("Plan", "validation", TypeAdapter(Plan)),
        ("Support", "validation", TypeAdapter(Support)),
        ("LibraryContent", "validation", TypeAdapter(LibraryContent)),
        ("Comparison", "serialization", TypeAdapter(Comparison)),
        ("Result", "serialization", TypeAdapter(Result)),
        ("TablePreview", "serialization", TypeAdapter(TablePreview)),
        ("Error", "serialization", TypeAdapter(Error)),
        *((each.__name__, "validation", TypeAdapter(each)) for each in (Consignment, EnvelopeTerms, Uncertainty)),
        *(
            (each.__name__, "serialization", TypeAdapter(each))
            for each in (Envelope, FleetSearch, Proposal, Sensitivity)
        ),
    ]
    schemas, shared = TypeAdapter.json_schemas(roots, ref_template=REFERENCE)
    components = result["components"]["schemas"] | shared["$defs"] | {"Support": schemas["Support", "validation"]}
    result["components"]["schemas"] = dict(sorted(components.items()))
    error = {"description": "The request is refused.", "content": json_of({"schema": schema("Error")})}
    result["components"]["responses"] = {"Error": error}
    result["components"]["parameters"] = {
        name: {"name": name, "in": "header", "schema": {"type": "string"} | form, "description": description}
        for name, (form, description) in HEADERS.items()
    }
    return result
