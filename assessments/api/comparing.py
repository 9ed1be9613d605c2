"""Two assessments side by side: of two revisions, or of one plan under two editions of a rule."""

import json
from typing import Any
from uuid import UUID

from django.http import HttpResponseBase
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext_noop as _
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.language import current_language
from assessments.api.base import validated
from assessments.api.jobs import JobActView, JobView, _accepted, _unfinished
from assessments.api.openapi import object_of, schema
from assessments.api.review import SubmissionView
from assessments.api.serializers import AssessmentSerializer
from assessments.changes import changed_fields
from assessments.editions import assess_under
from assessments.models import Job
from assessments.review.refusals import Invalid
from assessments.review.visibility import previous_submission, readable_jobs
from rules_core.plan.editions import other_editions
from rules_core.working.comparison import compare

ID = {"type": "string", "format": "uuid"}
FIELD = object_of(field={"type": "string"})
FIELD["properties"] |= {side: {"description": "Absent if the field is."} for side in ("before", "after")}
DIFFERENCES = object_of(
    first=ID,
    second=ID,
    inputs={"type": "array", "items": FIELD},
    checks={"type": "array", "items": schema("CheckPair")},
    quantities={"type": "array", "items": schema("QuantityPair")},
)


class EditionSerializer(serializers.Serializer[Any]):
    edition = serializers.CharField(help_text="One of those that GET lists.")


class Editions(JobActView):
    @extend_schema(responses={200: {"type": "array", "items": {"type": "string"}}})
    def get(self, request: Request, id: UUID) -> Response:
        """The other editions of its rules that the plan could be assessed under."""
        return Response(other_editions(self.get_object().revision.to_plan()))

    @extend_schema(request=EditionSerializer, responses={202: AssessmentSerializer})
    def post(self, request: Request, id: UUID) -> Response:
        """Assess it under another edition, as a plan of its own. Asking again gives the same assessment."""
        job, edition = self.own_job(), validated(request, EditionSerializer)["edition"]
        if edition not in other_editions(job.revision.to_plan()):
            raise Invalid("edition", _("This is not among the plan's other editions."))
        return _accepted(assess_under(job, edition, self.user, current_language()))


class Comparison(JobView):
    @extend_schema(responses={200: DIFFERENCES})
    def get(self, request: Request, id: UUID, other_id: UUID) -> HttpResponseBase:
        """The inputs, checks and quantities that differ, or 409 unless both assessments are finished."""
        jobs = self.get_object(), get_object_or_404(readable_jobs(self.user), id=other_id)
        unfinished = [job for job in jobs if not job.is_finished]
        return _unfinished(unfinished[0]) if unfinished else Response(_differences(*jobs))


class Changes(SubmissionView):
    @extend_schema(responses={200: object_of(changes={"oneOf": [DIFFERENCES, {"type": "null"}]})})
    def get(self, request: Request, id: UUID) -> Response:
        """What differs from the last revision that the same organisation was sent, or null if this is the first."""
        previous = previous_submission(submission := self.get_object())
        return Response({"changes": _differences(previous.job, submission.job) if previous else None})


def _differences(first: Job, second: Job) -> dict[str, Any]:
    paired = compare(first.result.load(), second.result.load())
    return {
        "first": first.id,
        "second": second.id,
        "inputs": list(changed_fields(*(json.loads(job.revision.to_file()) for job in (first, second)))),
        "checks": [pair.model_dump(mode="json") for pair in paired.checks if pair.differs],
        "quantities": [pair.model_dump(mode="json") for pair in paired.quantities if pair.differs],
    }
