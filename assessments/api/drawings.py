from uuid import UUID

from django.http import HttpResponseBase
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request

from assessments import drawings
from assessments.api.jobs import LANGUAGE, JobView, _unfinished, language_asked


class AssessmentDxf(JobView):
    @extend_schema(parameters=[LANGUAGE], responses={(200, drawings.DXF): OpenApiTypes.BINARY})
    def get(self, request: Request, id: UUID) -> HttpResponseBase:
        """The stowage, support and lashing drawings for AutoCAD, or 404 if there is nothing to draw."""
        job, language = self.get_object(), language_asked(request)
        return drawings.dxf_file(job, language) if job.is_finished else _unfinished(job)
