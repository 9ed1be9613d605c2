"""The parts of a plan. A change to one is validated with the whole plan, and faults are named from the plan's root."""

from typing import Any, ClassVar
from uuid import UUID

from django.db.models import QuerySet
from django.http import Http404, HttpResponse, JsonResponse
from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema, extend_schema_view
from rest_framework.request import Request
from rest_framework.response import Response

from assessments.api.base import OwnedView
from assessments.api.bodies import json_body
from assessments.api.openapi import Schema, json_of, schema
from assessments.api.serializers import StoredCargoSerializer, StoredConditionSerializer
from assessments.models import Draft
from vessels.parts import Part


class PartView(OwnedView):
    """A view into one of a plan's lists."""

    queryset = Draft.objects.all()
    pagination_class = None
    list_name: ClassVar[str]

    def rows(self, draft: Draft) -> QuerySet[Part]:
        rows: QuerySet[Part] = getattr(draft, self.list_name).all()
        return rows

    def row(self, draft: Draft) -> Part:
        return get_object_or_404(self.rows(draft), id=self.kwargs["part_id"])


class PartList(PartView):
    def get(self, request: Request, id: UUID) -> Response:
        """The items, in the plan's order."""
        return Response(self.get_serializer(self.rows(self.get_object()), many=True).data)

    def post(self, request: Request, id: UUID) -> Response:
        """Add an item at the end."""
        draft, body = self.get_object(), json_body(request)
        with draft.editing() as data:
            data.setdefault(self.list_name, []).append(body)
        return self.respond(self.rows(draft)[len(data[self.list_name]) - 1], 201)


class PartDetail(PartView):
    def get(self, request: Request, id: UUID, part_id: UUID) -> Response:
        """One item."""
        return self.respond(self.row(self.get_object()))

    def put(self, request: Request, id: UUID, part_id: UUID) -> Response:
        """Replace the item, with everything in it."""
        draft, body = self.get_object(), json_body(request)
        with draft.editing() as data:
            data[self.list_name][self.row(draft).position] = body
        return self.respond(self.row(draft))

    def delete(self, request: Request, id: UUID, part_id: UUID) -> Response:
        """Remove the item, unless another part of the plan names it."""
        draft = self.get_object()
        with draft.editing() as data:
            del data[self.list_name][self.row(draft).position]
        return Response(status=204)


class CargoField(PartView):
    """One field of a cargo item, as the file has it."""

    list_name = "cargo"
    field: ClassVar[str]

    def get(self, request: Request, id: UUID, part_id: UUID) -> HttpResponse:
        """What is given, or 404 if nothing is."""
        content = self.row(self.get_object()).to_data().get(self.field)
        if content is None:
            raise Http404
        return Response(content)

    def put(self, request: Request, id: UUID, part_id: UUID) -> HttpResponse:
        """Replace it as a whole."""
        draft, body = self.get_object(), json_body(request)
        with draft.editing() as data:
            data["cargo"][self.row(draft).position][self.field] = body
        return JsonResponse(None, safe=False) if body is None else Response(body)

    def delete(self, request: Request, id: UUID, part_id: UUID) -> Response:
        """Mark it as not designed yet."""
        draft = self.get_object()
        with draft.editing() as data:
            data["cargo"][self.row(draft).position].pop(self.field, None)
        return Response(status=204)


def _describe_list(name: str, serializer: Any) -> Any:
    return extend_schema_view(
        get=extend_schema(responses=serializer(many=True)),
        post=extend_schema(request=json_of(schema(name)), responses={201: serializer}),
    )


def _describe_field(content: Schema) -> Any:
    return extend_schema_view(
        get=extend_schema(responses={200: content}),
        put=extend_schema(request=json_of(content), responses={200: content}),
        delete=extend_schema(responses={204: None}),
    )


@_describe_list("Cargo", StoredCargoSerializer)
class CargoList(PartList):
    list_name = "cargo"
    serializer_class = StoredCargoSerializer


@extend_schema_view(put=extend_schema(request=json_of(schema("Cargo"))))
class CargoDetail(PartDetail):
    list_name = "cargo"
    serializer_class = StoredCargoSerializer


@_describe_field(schema("Support"))
class CargoSupport(CargoField):
    field = "support"


@_describe_field({"type": "array", "items": schema("Lashing")})
class CargoLashings(CargoField):
    field = "lashings"


@_describe_list("Condition", StoredConditionSerializer)
class ConditionList(PartList):
    list_name = "conditions"
    serializer_class = StoredConditionSerializer


@extend_schema_view(put=extend_schema(request=json_of(schema("Condition"))))
class ConditionDetail(PartDetail):
    list_name = "conditions"
    serializer_class = StoredConditionSerializer
