"""What responses hold. A stored part of a plan is an envelope with its id, around the part as the file has it."""

from dataclasses import asdict
from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from assessments.api.openapi import schema
from assessments.models import Job, Status
from assessments.models.jobs import Verdict

REFERENCE = "What the caller gave as `?reference=`."


class OrNull(serializers.CharField):
    """A column that is empty where it does not apply."""

    def to_representation(self, value: str) -> Any:
        return value or None


def file_part(name: str, source: str = "to_data") -> Any:
    """A field that holds the pydantic schema of this name."""

    @extend_schema_field(schema(name))
    class FilePart(serializers.JSONField):
        pass

    return FilePart(source=source)


class Envelope(serializers.Serializer[Any]):
    id = serializers.UUIDField()


class VesselVersionSerializer(Envelope):
    number = serializers.IntegerField()
    created_at = serializers.DateTimeField()
    vessel = file_part("Vessel")


class FleetVesselSerializer(Envelope):
    current = VesselVersionSerializer()


class HullFileSerializer(Envelope):
    name = serializers.CharField()
    sha256 = serializers.CharField()
    size = serializers.IntegerField(help_text="In bytes.")
    created_at = serializers.DateTimeField()


class PlanSummarySerializer(Envelope):
    title = serializers.CharField(allow_null=True)
    reference = OrNull(allow_null=True, help_text=REFERENCE)
    created_at = serializers.DateTimeField()
    updated_at = serializers.DateTimeField()


class StoredPlanSerializer(PlanSummarySerializer):
    vessel_version = serializers.SerializerMethodField(help_text="The version of a fleet vessel that the plan pins.")
    plan = file_part("Plan")

    @extend_schema_field(serializers.UUIDField(allow_null=True))
    def get_vessel_version(self, draft: Any) -> str | None:
        version = draft.vessel_version
        return str(version.id) if version and version.vessel_id else None


class StoredCargoSerializer(Envelope):
    cargo = file_part("Cargo")


class StoredConditionSerializer(Envelope):
    condition = file_part("Condition")


class AssessmentSerializer(Envelope):
    plan = serializers.UUIDField(source="revision.draft_id")
    reference = OrNull(allow_null=True, help_text=REFERENCE)
    revision = serializers.IntegerField(source="revision.number")
    revision_sha256 = serializers.CharField(source="revision.sha256")
    status = serializers.ChoiceField(Status.values)
    progress = serializers.FloatField(min_value=0, max_value=1)
    verdict = serializers.SerializerMethodField(help_text="Null unless the status is `finished`.")
    error = serializers.SerializerMethodField(help_text="Null unless the status is `error`.")
    created_at = serializers.DateTimeField()
    ended_at = serializers.DateTimeField(allow_null=True)

    @extend_schema_field({"enum": [*Verdict.values, None]})
    def get_verdict(self, job: Job) -> str | None:
        return job.verdict or None

    @extend_schema_field({"oneOf": [schema("Text"), {"type": "null"}]})
    def get_error(self, job: Job) -> dict[str, str] | None:
        return asdict(job.error) if job.error else None
