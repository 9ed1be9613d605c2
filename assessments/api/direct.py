from uuid import UUID

from django.http import HttpResponseBase
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.request import Request
from rest_framework.response import Response

from assessments import direct
from assessments.api.base import OwnedView
from assessments.api.errors import error_response
from assessments.api.jobs import JobView, _unfinished
from assessments.api.openapi import ANY_FILE
from assessments.api.serializers import AssessmentSerializer
from assessments.jobs.leases import cancel
from assessments.models import Job

MODEL = OpenApiParameter("model", description="The name of one of several models. By default, the first.")
A_FILE = extend_schema(parameters=[MODEL], responses={(200, ANY_FILE): OpenApiTypes.BINARY})


class AssessmentBdf(JobView):
    @A_FILE
    def get(self, request: Request, id: UUID) -> HttpResponseBase:
        """The finite-element model and its loads for Nastran, or 404 if the assessment has none."""
        return _model_file(request, self.get_object(), "bdf")


class AssessmentVtu(JobView):
    @A_FILE
    def get(self, request: Request, id: UUID) -> HttpResponseBase:
        """The finite-element model and its results for ParaView, or 404 if the assessment has none."""
        return _model_file(request, self.get_object(), "vtu")


class AssessmentCancellation(OwnedView):
    queryset = Job.objects.all()
    serializer_class = AssessmentSerializer

    @extend_schema(request=None, responses={200: AssessmentSerializer})
    def post(self, request: Request, id: UUID) -> HttpResponseBase:
        """Stop an assessment that is queued or running: its status becomes `error`. 409 if it has finished."""
        cancel(self.get_object().id)
        job = self.get_object()
        return error_response("finished") if job.is_finished else Response(AssessmentSerializer(job).data)


def _model_file(request: Request, job: Job, ending: str) -> HttpResponseBase:
    if not job.is_finished:
        return _unfinished(job)
    return direct.model_file(job, direct.study_of(job, request.query_params.get("model")), ending)
