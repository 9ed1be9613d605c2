"""What helps to make a plan: examples, copies, the libraries, and a preview."""

from uuid import UUID

from django.db import transaction
from django.http import Http404
from drf_spectacular.utils import extend_schema
from pydantic import ValidationError
from rest_framework.request import Request
from rest_framework.response import Response

from assessments.api.base import ApiView, OwnedView, object_body
from assessments.api.bodies import plan_body, reference_in
from assessments.api.openapi import OWN_REFERENCE, PIN, json_of, object_of, schema
from assessments.api.serializers import StoredPlanSerializer
from assessments.copying import copy_of
from assessments.libraries import LibraryContent, library_faults
from assessments.models import Draft
from assessments.models.libraries import Library
from rules_core.assess import assess
from rules_core.examples import example_file, example_names
from rules_core.plan import PlanError, decode_json, parse_plan
from rules_core.plan.schema_errors import explained
from vessels.models import HullFile


class ExampleList(ApiView):
    @extend_schema(operation_id="examples_list", responses={200: {"type": "array", "items": {"type": "string"}}})
    def get(self, request: Request) -> Response:
        """The names of the example plans."""
        return Response(example_names())


class Example(ApiView):
    @extend_schema(responses={200: schema("Plan")})
    def get(self, request: Request, name: str) -> Response:
        """A plan file to start from. Post it to `plans/`."""
        if name not in example_names():
            raise Http404
        return Response(decode_json(example_file(name)))


class PlanCopy(OwnedView):
    queryset = Draft.objects.all()
    serializer_class = StoredPlanSerializer

    @extend_schema(request=None, parameters=[OWN_REFERENCE], responses={201: StoredPlanSerializer})
    def post(self, request: Request, id: UUID) -> Response:
        """Make a new plan with the same content and no revisions."""
        return self.respond(copy_of(self.get_object(), self.user, reference_in(request)), 201)


class Preview(ApiView):
    stores = False

    @extend_schema(
        request=json_of(schema("Plan")),
        parameters=[PIN],
        responses={200: object_of(checks={"type": "array", "items": schema("Check")})},
    )
    def post(self, request: Request) -> Response:
        """The checks as the editor previews them, most urgent first. Nothing is stored, and there is no verdict.

        Shell models are left out, so their checks need input.
        """
        plan = parse_plan(plan_body(request)[0], HullFile.source(self.user.organisation))
        checks = assess(plan, quick=True, checks_only=True).governing_first()
        no_working = {"value_step": None, "limit_step": None}
        return Response({"checks": [check.model_dump(mode="json") | no_working for check in checks]})


class Libraries(ApiView):
    is_single = True

    def get_object(self) -> Library:
        self.edited = library = Library.of(self.user.organisation)
        return library

    @extend_schema(responses={200: schema("LibraryContent")})
    def get(self, request: Request) -> Response:
        """The organisation's cargo and lashing gear, to copy into plans."""
        return Response(self.get_object().content)

    @extend_schema(request=json_of(schema("LibraryContent")), responses={200: schema("LibraryContent")})
    def put(self, request: Request) -> Response:
        """Replace both lists. No plan changes."""
        data = object_body(request)
        if faults := library_faults(data):
            raise PlanError(faults)
        try:
            LibraryContent.model_validate(data)
        except ValidationError as error:
            raise PlanError(explained(error, LibraryContent)) from None
        with transaction.atomic():
            library = self.get_object()
            library.lock()
            library.store(data, self.user)
        return Response(data)
