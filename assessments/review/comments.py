"""What both parties may say, before the decision and after it."""

from collections.abc import Iterator
from uuid import UUID

from django.core.exceptions import PermissionDenied
from django.utils.translation import gettext_noop as _

from accounts.models import User
from assessments.models import Act, Comment, Submission
from assessments.review.history import plan_locked, record
from assessments.review.refusals import Invalid, clean_text
from rules_core.plan.fields import Part


def comment(
    submission: Submission,
    user: User,
    text: str,
    check: int | None = None,
    field: str = "",
    reply_to: UUID | None = None,
) -> Comment:
    """Comment on a check, on an input or on the whole, or reply. Raises Refusal."""
    if user.organisation_id not in (submission.organisation_id, submission.reviewing_organisation_id):
        raise PermissionDenied
    text = clean_text("text", text, _("Write the comment."))
    if reply_to:
        answered = submission.comments.filter(id=reply_to).first()
        if answered is None:
            raise Invalid("reply_to", _("The submission has no such comment."))
        check, field, reply_to = answered.check_index, answered.field, answered.reply_to_id or answered.id
    else:
        check_subject(submission, check, field)
    said = {"check_index": check, "field": field, "text": text}
    with plan_locked(submission.draft_id):
        submission.refresh_from_db(fields=["reviewer"])
        last = submission.comments.filter(author=user, reply_to=reply_to, **said).last()
        if last and last == submission.comments.last():
            return last  # A double click.
        record(submission, Act.COMMENTED, user, **said)
        return submission.comments.create(author=user, reply_to_id=reply_to, **said)


def check_subject(submission: Submission, check: int | None, field: str) -> None:
    if check is not None and field:
        raise Invalid("field", _("A comment is on a check or on an input, not on both."))
    if check is not None and not 0 <= check < len(submission.result.checks):
        raise Invalid("check", _("The result has no such check."))
    if field and field not in _paths(submission.job.revision.to_plan()):
        raise Invalid("field", _("The plan has no such field."))


def _paths(part: Part) -> Iterator[str]:
    for name, content in part:
        yield part.path(name)
        if isinstance(content, dict):
            yield from (f"{part.path(name)}.{entry}" for entry in content)
    for _name, child in part.children():
        yield child.path()
        yield from _paths(child)
