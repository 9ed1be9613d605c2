"""One table of a plan or a vessel, from a spreadsheet or delimited text."""

from uuid import UUID

from django.db import transaction
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.request import Request
from rest_framework.response import Response

from assessments.api.base import OwnedView
from assessments.api.fleet import WITH_A_VERSION
from assessments.api.openapi import ANY_FILE, schema
from assessments.models import Draft
from rules_core.limits import LARGEST_TABLE
from rules_core.plan import PlanError
from rules_core.plan.tables import Options, TableImport
from vessels.models import HullFile, Vessel
from vessels.parts import Data

FIELD = OpenApiParameter("field", required=True, description="Where the table goes, such as `vessel.lightship`.")
OPTIONS = [
    OpenApiParameter(name, option["anyOf"][0], description=option["description"])
    for name, option in Options.model_json_schema()["properties"].items()
]
takes_a_table = extend_schema(
    request={ANY_FILE: OpenApiTypes.BINARY}, parameters=[FIELD, *OPTIONS], responses={200: schema("TablePreview")}
)


class TableView(OwnedView):
    def read(self, plan: Data, within: str = "") -> TableImport:
        query, content = self.request.query_params.dict(), self.request.read(LARGEST_TABLE + 1)
        files = HullFile.source(self.user.organisation)
        return TableImport(plan, query.get("field", ""), content, Options.typed(query), files, within)

    def accepted(self, plan: Data, within: str = "") -> TableImport:
        if (table := self.read(plan, within)).preview.faults:
            raise PlanError(table.preview.faults)
        return table


class PlanTablePreview(TableView):
    queryset = Draft.objects.all()
    stores = False

    @takes_a_table
    def post(self, request: Request, id: UUID) -> Response:
        """Say what is understood of the table in the body, and what is left open. Nothing is stored."""
        return _answer(self.read(self.get_object().to_data()))


class PlanTable(TableView):
    queryset = Draft.objects.all()

    @takes_a_table
    def post(self, request: Request, id: UUID) -> Response:
        """Put the table in the body into the plan, unless its preview has faults."""
        with self.get_object().editing() as plan:
            table = self.accepted(plan)
            plan.update(table.plan)
        return _answer(table)


class VesselTablePreview(TableView):
    queryset = WITH_A_VERSION
    stores = False

    @takes_a_table
    def post(self, request: Request, id: UUID) -> Response:
        """Say what is understood of the table in the body, and what is left open. Nothing is stored."""
        return _answer(self.read(_as_plan(self.get_object()), "vessel."))


class VesselTable(TableView):
    queryset = WITH_A_VERSION

    @takes_a_table
    def post(self, request: Request, id: UUID) -> Response:
        """Add a version of the vessel that has the table in the body, unless its preview has faults."""
        vessel = self.get_object()
        with transaction.atomic():
            vessel.lock()
            table = self.accepted(_as_plan(vessel), "vessel.")
            vessel.revise(table.plan["vessel"], self.user)
        return _answer(table)


def _as_plan(vessel: Vessel) -> Data:
    return {"format": 1, "kind": "inland_heavy_cargo", "vessel": vessel.current.to_data()}


def _answer(table: TableImport) -> Response:
    return Response(table.preview.model_dump(mode="json"))
