"""Data flows one way: draft, revision, job, result, submission, papers."""

from assessments.models import attachments, fields, libraries, papers, requests, studies, tallies, webhooks
from assessments.models.drafts import CargoItem, Condition, Draft, Lashing, Support
from assessments.models.jobs import Book, Failure, Job, Lane, Status, StoredResult
from assessments.models.review import Acceptance, Act, Comment, Event, Notice, State, Submission
from assessments.models.revisions import Revision

__all__ = [
    "Acceptance",
    "Act",
    "Book",
    "CargoItem",
    "Comment",
    "Condition",
    "Draft",
    "Event",
    "Failure",
    "Job",
    "Lane",
    "Lashing",
    "Notice",
    "Revision",
    "State",
    "Status",
    "StoredResult",
    "Submission",
    "Support",
    "attachments",
    "fields",
    "libraries",
    "papers",
    "requests",
    "studies",
    "tallies",
    "webhooks",
]
