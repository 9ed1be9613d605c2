"""Joins the pydantic schemas of plan, result and error to the OpenAPI description of the routes."""

from typing import Any

from drf_spectacular.openapi import AutoSchema
from drf_spectacular.utils import OpenApiParameter
from pydantic import TypeAdapter
from pydantic.json_schema import JsonSchemaMode

from assessments.api.errors import Error
from rules_core.plan import Plan
from rules_core.plan.cargo import Support
from rules_core.working.result import Result

Schema = dict[str, Any]

REFERENCE = "#/components/schemas/{model}"
ANY_FILE = "application/octet-stream"
PIN = OpenApiParameter(
    "vessel_version",
    {"type": "string", "format": "uuid"},
    description="Pins this version of a fleet vessel. The body then needs no `vessel`.",
)


def schema(name: str) -> Schema:
    return {"$ref": REFERENCE.format(model=name)}


def json_of(content: Schema) -> dict[str, Schema]:
    return {"application/json": content}


class RouteSchema(AutoSchema):
    """Says once, for every route, that a refusal has the one error format."""

    def get_operation(self, *arguments: Any, **options: Any) -> Schema | None:
        operation = super().get_operation(*arguments, **options)
        if operation:
            refusal = {"description": "The request is refused.", "content": json_of({"schema": schema("Error")})}
            operation["responses"]["4XX"] = refusal
        return operation


def add_pydantic_schemas(result: Schema, **_context: object) -> Schema:
    roots: list[tuple[str, JsonSchemaMode, TypeAdapter[Any]]] = [
        ("Plan", "validation", TypeAdapter(Plan)),
        ("Support", "validation", TypeAdapter(Support)),
        ("Result", "serialization", TypeAdapter(Result)),
        ("Error", "serialization", TypeAdapter(Error)),
    ]
    schemas, shared = TypeAdapter.json_schemas(roots, ref_template=REFERENCE)
    components = result["components"]["schemas"] | shared["$defs"] | {"Support": schemas["Support", "validation"]}
    result["components"]["schemas"] = dict(sorted(components.items()))
    return result
