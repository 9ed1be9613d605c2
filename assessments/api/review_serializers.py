"""What the requests and responses of a review hold. `check` is always an index into the result's `checks`."""

from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from assessments.api.serializers import Envelope, OrNull
from assessments.models import Act, State, Submission
from assessments.review.approval import KINDS, Bar, points_of
from assessments.review.reviewing import DECISIONS, bars_of

CHECK = "An index into the result's `checks`."


def free_text() -> serializers.CharField:
    return serializers.CharField(default="", allow_blank=True)


class SubmittingSerializer(serializers.Serializer[Any]):
    assessment = serializers.UUIDField()
    reviewing_organisation = serializers.UUIDField()
    note = free_text()


class DecisionSerializer(serializers.Serializer[Any]):
    decision = serializers.ChoiceField([state.value for state in (*DECISIONS, State.REVOKED, State.WITHDRAWN)])
    reasons = free_text()


class AcceptingSerializer(serializers.Serializer[Any]):
    check = serializers.IntegerField(default=None, allow_null=True, help_text=CHECK)
    attachment = serializers.CharField(default=None, allow_null=True, trim_whitespace=False, help_text="Its name.")
    grounds = free_text()


class CommentingSerializer(serializers.Serializer[Any]):
    text = serializers.CharField()
    check = serializers.IntegerField(default=None, allow_null=True, help_text=CHECK)
    field = serializers.CharField(default=None, allow_null=True, help_text="Such as `cargo[0].mass_t`.")
    reply_to = serializers.UUIDField(default=None, allow_null=True)


class OrganisationSerializer(Envelope):
    name = serializers.CharField()


class AcceptanceSerializer(Envelope):
    grounds = serializers.CharField()
    reviewer = serializers.CharField(source="reviewer.name")
    created_at = serializers.DateTimeField()


class PointSerializer(serializers.Serializer[Any]):
    kind = serializers.ChoiceField(KINDS, help_text="A point that is `incomplete` cannot be accepted.")
    checks = serializers.ListField(child=serializers.IntegerField())
    attachment = serializers.CharField(allow_null=True)
    acceptance = AcceptanceSerializer(allow_null=True)


class SubmissionSerializer(Envelope):
    state = serializers.ChoiceField(State.values)
    plan = serializers.UUIDField(source="draft_id")
    assessment = serializers.UUIDField(source="job_id")
    reference = OrNull(source="job.reference", allow_null=True, help_text="That of the assessment.")
    organisation = OrganisationSerializer()
    reviewing_organisation = OrganisationSerializer()
    submitted_by = serializers.CharField(source="submitted_by.name")
    created_at = serializers.DateTimeField()
    note = serializers.CharField()
    decided_by = serializers.CharField(source="decided_by.name", allow_null=True)
    decided_at = serializers.DateTimeField(allow_null=True)
    reasons = serializers.CharField(help_text="Of the approval, return or rejection. The history has the others.")


class ReviewSerializer(SubmissionSerializer):
    to_settle = serializers.SerializerMethodField()
    bars = serializers.SerializerMethodField(help_text="Why it cannot be approved yet. Null unless it is open.")

    @extend_schema_field(PointSerializer(many=True))
    def get_to_settle(self, submission: Submission) -> Any:
        acceptances = {each.subject: each for each in submission.acceptances.select_related("reviewer")}
        points = [
            vars(point)
            | {"attachment": point.subject if point.kind == "attachment" else None}
            | {"acceptance": acceptances.get(point.subject)}
            for point in points_of(submission.result)
        ]
        return PointSerializer(points, many=True).data

    @extend_schema_field({"type": ["array", "null"], "items": {"enum": [bar.value for bar in Bar]}})
    def get_bars(self, submission: Submission) -> list[Bar] | None:
        return bars_of(submission) if submission.is_open else None


class CommentSerializer(Envelope):
    reply_to = serializers.UUIDField(source="reply_to_id", allow_null=True)
    check = serializers.IntegerField(source="check_index", allow_null=True, help_text=CHECK)
    field = OrNull(allow_null=True)
    text = serializers.CharField()
    author = serializers.CharField(source="author.name")
    created_at = serializers.DateTimeField()


class EventSerializer(serializers.Serializer[Any]):
    act = serializers.ChoiceField(Act.values)
    actor = OrNull(source="actor_name", allow_null=True)
    check = serializers.IntegerField(source="check_index", allow_null=True, help_text=CHECK)
    field = OrNull(allow_null=True)
    attachment = OrNull(allow_null=True)
    text = serializers.CharField()
    created_at = serializers.DateTimeField()
