"""What a direct calculation keeps: the fields that go with a result, and models that need not be solved again."""

import logging
from dataclasses import dataclass
from uuid import UUID

from django.db import Error as DatabaseError
from django.db import models
from django.db.models.functions import Now
from django.http import Http404

from accounts.models import Organisation
from assessments.models.caches import keep_first
from assessments.models.drafts import Draft
from assessments.models.jobs import Job
from rules_core.working.result import Result

logger = logging.getLogger(__name__)

MOST_CACHED_BYTES = 500_000_000
MOST_SPARE_BYTES = 1_000_000_000


class StoredFields(models.Model):
    """The models and element fields of a result. They run to megabytes, so only what draws them reads them."""

    job = models.OneToOneField(Job, models.CASCADE, primary_key=True, related_name="+")
    is_spare = models.BooleanField(default=False, help_text="Whether they may be dropped, and left out of backups.")
    content = models.BinaryField()

    def __str__(self) -> str:
        return f"Fields of {self.job_id}"

    @classmethod
    def of(cls, job_id: UUID) -> bytes | None:
        """None if the job made none. Raises Http404 if they were dropped, so that no book lacks them in silence."""
        content = cls.objects.filter(job=job_id).values_list("content", flat=True).first()
        if content is None and Job.objects.filter(id=job_id, has_fields=True).exists():
            raise Http404
        return None if content is None else bytes(content)


def has_lost_fields(job: Job) -> bool:
    return job.has_fields and not StoredFields.objects.filter(job=job).exists()


def release_fields(draft: Draft) -> None:
    """A revision that was replaced without being submitted never can be, so no paper will need its fields."""
    latest = draft.revisions.aggregate(number=models.Max("number"))["number"]
    replaced = Job.objects.filter(revision__draft=draft, revision__number__lt=latest, submissions=None)
    StoredFields.objects.filter(job__in=replaced, is_spare=False).update(is_spare=True)
    spare = StoredFields.objects.filter(job__organisation=draft.organisation_id, is_spare=True)
    keep_first(spare.order_by("-job__created_at"), "content", MOST_SPARE_BYTES)


def result_with_fields(job: Job) -> Result:
    """The whole result, as a book needs it."""
    return job.result.load().model_copy(update={"fields": StoredFields.of(job.id)})


class SolvedModel(models.Model):
    """Displacements under the hash of their model and loads. Deleting one only costs the time to solve it again."""

    organisation = models.ForeignKey(Organisation, models.CASCADE, related_name="+")
    key = models.CharField(max_length=64)
    used_at = models.DateTimeField(db_default=Now())
    content = models.BinaryField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["organisation", "key"], name="one_solution_each")]

    def __str__(self) -> str:
        return self.key


@dataclass(frozen=True)
class OrganisationCache:
    """The solver's cache. It is not shared: a quick answer would tell one yard that another had the same ship."""

    organisation_id: UUID

    def get(self, key: str) -> bytes | None:
        solved = SolvedModel.objects.filter(organisation=self.organisation_id, key=key)
        try:
            content = solved.values_list("content", flat=True).first()
            if content is not None:
                solved.update(used_at=Now())
        except DatabaseError as error:
            logger.warning("Could not read a solved model: %s", error)
            return None
        return None if content is None else bytes(content)

    def put(self, key: str, data: bytes) -> None:
        own, row = SolvedModel.objects.filter(organisation=self.organisation_id), {"content": data}
        try:
            own.update_or_create(organisation_id=self.organisation_id, key=key, defaults=row)
            keep_first(own.order_by("-used_at", "-id"), "content", MOST_CACHED_BYTES)
        except DatabaseError as error:
            logger.warning("Could not keep a solved model: %s", error)
