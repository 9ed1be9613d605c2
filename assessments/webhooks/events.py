"""Records what is to be sent. Call these inside the event's transaction, so that both are stored or neither."""

import json
from collections.abc import Iterable
from typing import Any
from uuid import UUID, uuid4

from django.utils import timezone

from assessments.models import Act, Job, Submission
from assessments.models.webhooks import Delivery, Topic, Webhook

DECISIONS = (Act.APPROVED, Act.REJECTED, Act.RETURNED, Act.REVOKED, Act.WITHDRAWN, Act.SUPERSEDED)
TOPICS = {Act.SUBMITTED: Topic.SUBMITTED} | dict.fromkeys(DECISIONS, Topic.DECIDED)


def assessment_ended(job_id: UUID) -> None:
    from assessments.api.serializers import AssessmentSerializer  # REST needs the jobs and the review, which call here.

    job = Job.objects.select_related("revision").defer("revision__content").get(id=job_id)
    topic = Topic.FINISHED if job.is_finished else Topic.ERROR
    if webhooks := _listening(topic, job.organisation_id):
        record(webhooks, topic, AssessmentSerializer(job).data)


def submission_moved(submission: Submission, act: Act) -> None:
    """Both parties are told."""
    from assessments.api.review_serializers import SubmissionSerializer

    parties = submission.organisation_id, submission.reviewing_organisation_id
    if act in TOPICS and (webhooks := _listening(TOPICS[act], *parties)):
        record(webhooks, TOPICS[act], SubmissionSerializer(submission).data)


def record(webhooks: Iterable[Webhook], event: str, data: Any) -> list[Delivery]:
    id = uuid4()
    message = {"id": str(id), "type": event, "timestamp": timezone.now().isoformat(), "data": data}
    body = json.dumps(message, ensure_ascii=False)
    return Delivery.objects.bulk_create(
        Delivery(webhook=each, event_id=id, event=event, body=body) for each in webhooks
    )


def _listening(topic: Topic, *organisations: UUID) -> list[Webhook]:
    active = Webhook.objects.filter(organisation__in=organisations, is_active=True)
    return [webhook for webhook in active if topic in webhook.events]
