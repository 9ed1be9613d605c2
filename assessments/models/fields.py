"""What a direct calculation keeps: the fields that go with a result, and models that need not be solved again."""

import logging
from dataclasses import dataclass
from uuid import UUID

from django.db import Error as DatabaseError
from django.db import models
from django.db.models.functions import Now

from accounts.models import Organisation
from assessments.models.jobs import Job
from rules_core.working.result import Result

logger = logging.getLogger(__name__)

MOST_CACHED_BYTES = 500_000_000


class StoredFields(models.Model):
    """The models and element fields of a result. They run to megabytes, so only what draws them reads them."""

    job = models.OneToOneField(Job, models.CASCADE, primary_key=True, related_name="+")
    content = models.BinaryField()

    def __str__(self) -> str:
        return f"Fields of {self.job_id}"

    @classmethod
    def of(cls, job_id: UUID) -> bytes | None:
        content = cls.objects.filter(job=job_id).values_list("content", flat=True).first()
        return None if content is None else bytes(content)


def result_with_fields(job: Job) -> Result:
    """The whole result, as a book needs it."""
    return job.result.load().model_copy(update={"fields": StoredFields.of(job.id)})


class SolvedModel(models.Model):
    """Displacements under the hash of their model and loads. Deleting one only costs the time to solve it again."""

    organisation = models.ForeignKey(Organisation, models.CASCADE, related_name="+")
    key = models.CharField(max_length=64)
    size = models.PositiveIntegerField()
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
        own, row = SolvedModel.objects.filter(organisation=self.organisation_id), {"content": data, "size": len(data)}
        try:
            own.update_or_create(organisation_id=self.organisation_id, key=key, defaults=row)
            held = 0
            for id, size in own.order_by("-used_at", "-id").values_list("id", "size"):
                if (held := held + size) > MOST_CACHED_BYTES:
                    own.filter(id=id).delete()
        except DatabaseError as error:
            logger.warning("Could not keep a solved model: %s", error)
