"""The files of an assessment, as both the pages and REST send them."""

import json
import threading
from io import BytesIO
from typing import get_args

from django.http import FileResponse, Http404

from assessments.models import Book, Job
from assessments.models.caches import keep_first
from assessments.models.fields import result_with_fields
from reports.book import render_pdf
from reports.papers import drafts_for
from rules_core import __version__
from rules_core.text import Language
from vessels.files import plain_name
from vessels.models import HullFile

MOST_BOOK_BYTES = 500_000_000

# A render takes hundreds of megabytes, so each process does one at a time.
_rendering = threading.Lock()


def plan_file(job: Job) -> FileResponse:
    return attachment(job, "plan.json", job.revision.to_file(), "application/json")


def hull_file(job: Job) -> FileResponse:
    """Under the name that the plan gives it, so that the two downloads can be checked together."""
    if job.revision.hull_file is None:
        raise Http404
    name = json.loads(job.revision.to_file())["vessel"]["hull"]["file"]
    return stored_hull_file(job.revision.hull_file, plain_name(name))


def stored_hull_file(file: HullFile, name: str = "") -> FileResponse:
    content = BytesIO(file.content)
    return FileResponse(
        content, as_attachment=True, filename=name or file.name, content_type="application/octet-stream"
    )


def result_file(job: Job) -> FileResponse:
    return attachment(job, "result.json", job.result.content.encode(), "application/json")


def book_file(job: Job, name: str, language: str) -> FileResponse:
    """Raises Http404 for a book that this assessment does not have."""
    stored = job.books.filter(name=name, language=language, product_version=__version__)
    if (book := stored.first()) is None:
        with _rendering:
            book = stored.first() or _rendered_book(job, name, language)
    return attachment(job, f"{name}.{language}.pdf", bytes(book.pdf), "application/pdf")


def _rendered_book(job: Job, name: str, language: str) -> Book:
    result = result_with_fields(job)
    if name not in drafts_for(result) or language not in get_args(Language):
        raise Http404
    pdf = render_pdf(job.revision.to_plan(), result, language, reference=str(job.revision), book=name)
    made = {"pdf": pdf, "is_first": name == drafts_for(result)[0]}
    book = job.books.get_or_create(name=name, language=language, product_version=__version__, defaults=made)[0]
    keep_first(Book.objects.filter(job__organisation=job.organisation_id).order_by("-id"), "pdf", MOST_BOOK_BYTES)
    return book


def attachment(job: Job, ending: str, content: bytes, content_type: str) -> FileResponse:
    name = f"keelblock-{job.revision.draft_id.hex[:8]}-rev{job.revision.number}.{ending}"
    return FileResponse(BytesIO(content), as_attachment=True, filename=name, content_type=content_type)
