"""Issued papers, singly and as a package, and the Word and Excel files of any result."""

import hashlib
import json
import re
import tempfile
import unicodedata
from collections.abc import Iterator
from io import BytesIO
from pathlib import PurePosixPath
from typing import get_args
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from django.http import FileResponse, Http404

from assessments.models import Job
from assessments.models.attachments import AttachedFile
from assessments.models.fields import result_with_fields
from assessments.models.papers import Paper, PaperSet
from reports.papers import drafts_for
from rules_core.text import Language
from vessels.files import plain_name

DOCX = "application/vnd.openxmlformats-officedocument.wordprocessingml.document"
XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
LONGEST_NAME = 200  # In bytes of UTF-8. File systems allow 255.
WINDOWS_DEVICE = re.compile(r"(con|prn|aux|nul|(com|lpt)[\d¹²³]) *(\.|$)", re.IGNORECASE)


def paper_file(paper: Paper) -> FileResponse:
    return _download(_content(paper), paper.file_name, "application/pdf")


def _content(paper: Paper) -> bytes:
    content = bytes(paper.file.content)
    if hashlib.sha256(content).hexdigest() != paper.sha256:
        raise ValueError(f"Paper {paper} no longer matches its hash: it was altered in the database.")
    return content


def is_complete(papers: PaperSet) -> bool:
    return all(paper.is_issued for paper in papers.papers.all())


def package(papers: PaperSet) -> FileResponse:
    """Packed from stored files at each request, and the same every time. It is held on disk, for it can be large."""
    folder, sums = f"keelblock-{papers.number}", []
    file = tempfile.TemporaryFile()  # noqa: SIM115  The response closes it.
    with ZipFile(file, "w") as archive:

        def add(name: str, content: bytes) -> None:
            entry = ZipInfo(f"{folder}/{name}", (papers.day.year, papers.day.month, papers.day.day, 0, 0, 0))
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, content, ZIP_DEFLATED, compresslevel=1)

        for name, content in _members(papers):
            add(name, content)
            sums.append(f"{hashlib.sha256(content).hexdigest()}  {name}\n")
        add("SHA256SUMS", "".join(sums).encode())
    file.seek(0)
    return FileResponse(file, as_attachment=True, filename=f"{folder}.zip", content_type="application/zip")


def _members(papers: PaperSet) -> Iterator[tuple[str, bytes]]:
    job = papers.submission.job
    plan_file = job.revision.to_file()
    plan = json.loads(plan_file)
    for paper in papers.papers.all():
        yield f"{paper.language}/{paper.file_name}", _content(paper)
    yield "plan/plan.json", plan_file
    yield "plan/result.json", job.result.content.encode()
    if hull := job.revision.hull_file:  # Beside the plan, where `keelblock check` looks for it.
        yield f"plan/{safe_name(plan['vessel']['hull']['file'])}", bytes(hull.content)
    for number, attachment in enumerate(plan.get("attachments") or [], start=1):
        if stored := AttachedFile.of(job.organisation, attachment.get("sha256") or ""):
            yield f"attachments/{number:02} {safe_name(attachment.get('file') or stored.name)}", bytes(stored.content)


def safe_name(name: str) -> str:
    """A user's name for a file, such that any system unpacks it in place and shows it for what it is."""
    name = "".join("_" if c in '<>:"/\\|?*' or unicodedata.category(c)[0] == "C" else c for c in plain_name(name))
    name = name.strip().rstrip(". ") or "_"
    ending = PurePosixPath(name).suffix[:12]
    if len(name.encode()) > LONGEST_NAME:
        name = name.encode()[: LONGEST_NAME - len(ending.encode())].decode(errors="ignore") + ending
    return f"_{name}" if WINDOWS_DEVICE.match(name) else name


def word_file(job: Job, book: str, language: str) -> FileResponse:
    """Raises Http404 for a book that this assessment does not have."""
    from reports.word import render_docx  # Few requests need these libraries, and they are slow to import.

    result = result_with_fields(job)
    if book not in drafts_for(result) or language not in get_args(Language):
        raise Http404
    content = render_docx(job.revision.to_plan(), result, language, str(job.revision), book)
    return _download(content, f"{_stem(job)}.{book}.{language}.docx", DOCX)


def excel_file(job: Job, language: Language) -> FileResponse:
    from reports.workbook import render_xlsx

    content = render_xlsx(job.revision.to_plan(), job.result.load(), language, str(job.revision))
    return _download(content, f"{_stem(job)}.result.{language}.xlsx", XLSX)


def _stem(job: Job) -> str:
    return f"keelblock-{job.revision.draft_id.hex[:8]}-rev{job.revision.number}"


def _download(content: bytes, name: str, content_type: str) -> FileResponse:
    return FileResponse(BytesIO(content), as_attachment=True, filename=name, content_type=content_type)
