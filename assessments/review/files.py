"""The files that came with a submission."""

from django.http import FileResponse, Http404

from assessments.api.attachments import attached_file
from assessments.models import Submission
from assessments.models.attachments import AttachedFile
from vessels.files import plain_name


def submitted_attachment(submission: Submission, index: int) -> FileResponse:
    """By its place in the frozen plan, so that the reviewer reaches no other file of the office."""
    attachments = submission.job.revision.to_plan().attachments
    file = index < len(attachments) and AttachedFile.of(submission.organisation, attachments[index].sha256 or "")
    if not file:
        raise Http404
    return attached_file(file, plain_name(attachments[index].file or ""))
