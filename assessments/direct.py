"""The finite-element models of a finished job, as both the pages and REST send them."""

from functools import lru_cache
from uuid import UUID

from django.http import FileResponse, Http404

from assessments.downloads import attachment
from assessments.models import Job
from assessments.models.fields import StoredFields
from reports.model_files import WRITERS
from rules_core.structure.fe.fields import Study, unpack


def studies_of(job: Job) -> list[Study]:
    return _unpacked(job.id) if job.is_finished else []


def study_of(job: Job, name: str | None) -> Study:
    """The model of that name, or else the first. Raises Http404 if there is none."""
    for study in studies_of(job):
        if name in (None, study.name):
            return study
    raise Http404


def model_file(job: Job, study: Study, ending: str) -> FileResponse:
    return attachment(job, f"{study.name}.{ending}", WRITERS[ending](study), "application/octet-stream")


# Someone who browses the contours asks for the same fields many times, and they never change.
@lru_cache(maxsize=1)
def _unpacked(job_id: UUID) -> list[Study]:
    content = StoredFields.of(job_id)
    return unpack(content) if content else []
