"""Data flows one way: draft, revision, job, result, book."""

from assessments.models.drafts import CargoItem, Condition, Draft, Lashing, Support
from assessments.models.jobs import Book, Failure, Job, Status, StoredResult
from assessments.models.revisions import Revision

__all__ = [
    "Book",
    "CargoItem",
    "Condition",
    "Draft",
    "Failure",
    "Job",
    "Lashing",
    "Revision",
    "Status",
    "StoredResult",
    "Support",
]
