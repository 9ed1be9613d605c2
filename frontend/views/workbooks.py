"""A plan as a workbook, and the blank template. The REST routes are here too, since they need the editor's words."""

from io import BytesIO
from uuid import UUID

from django.http import FileResponse, Http404, HttpRequest, HttpResponseBase
from django.views.decorators.http import require_safe
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.request import Request

from accounts.language import current_language
from assessments.api.base import ApiView, OwnedView
from assessments.api.jobs import LANGUAGE, language_asked
from assessments.models import Draft
from frontend.editor.kinds import blank_plan
from frontend.views.plans import visible_draft
from frontend.workbook import WORKBOOK_TYPE, render_workbook
from rules_core.plan.kinds import KINDS
from rules_core.text import Language
from vessels.parts import Data

KIND = OpenApiParameter("kind", location="path", enum=list(KINDS))
A_WORKBOOK = {(200, WORKBOOK_TYPE): OpenApiTypes.BINARY}


@require_safe
def plan(request: HttpRequest, id: UUID) -> HttpResponseBase:
    return _of_draft(visible_draft(request, id), current_language())


@require_safe
def template(request: HttpRequest, kind: str) -> HttpResponseBase:
    return _template(kind, current_language())


class PlanWorkbook(OwnedView):
    queryset = Draft.objects.all()

    @extend_schema(parameters=[LANGUAGE], responses=A_WORKBOOK)
    def get(self, request: Request, id: UUID) -> HttpResponseBase:
        """The plan as it stands now, as a workbook. Every route that takes a whole plan takes one back."""
        return _of_draft(self.get_object(), language_asked(request))


class Template(ApiView):
    @extend_schema(parameters=[KIND, LANGUAGE], responses=A_WORKBOOK)
    def get(self, request: Request, kind: str) -> HttpResponseBase:
        """A blank workbook for a kind of plan."""
        return _template(kind, language_asked(request))


def _of_draft(draft: Draft, language: Language) -> FileResponse:
    return _file(draft.to_data(), language, f"keelblock-{draft.id.hex[:8]}-draft.xlsx")


def _template(kind: str, language: Language) -> FileResponse:
    if kind not in KINDS:
        raise Http404
    return _file(blank_plan(kind), language, f"keelblock-{kind}.{language}.xlsx")


def _file(data: Data, language: Language, name: str) -> FileResponse:
    content = BytesIO(render_workbook(data, language))
    return FileResponse(content, as_attachment=True, filename=name, content_type=WORKBOOK_TYPE)
