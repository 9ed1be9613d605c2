"""What a reviewer does."""

from collections.abc import Iterator
from contextlib import contextmanager

from django.core.exceptions import PermissionDenied
from django.utils import timezone
from django.utils.translation import gettext_noop as _

from accounts.models import Role, User
from assessments.models import Acceptance, Act, Revision, State, Submission
from assessments.models.review import OPEN
from assessments.papers import order_papers
from assessments.review.approval import Bar, Subject, bars_to_approval, points_of
from assessments.review.history import locked, record, supersede
from assessments.review.refusals import BARS, Invalid, Refusal, clean_text
from assessments.review.submitting import withdraw
from rules_core import __version__

DECISIONS = (State.APPROVED, State.RETURNED, State.REJECTED)
ACCEPTING = {"check": Act.ACCEPTED_CHECK, "attachment": Act.ACCEPTED_ATTACHMENT, "advisory": Act.ACKNOWLEDGED}


def acts_for_reviewers(user: User, submission: Submission) -> bool:
    return user.role == Role.REVIEWER and user.organisation_id == submission.reviewing_organisation_id


def check_reviewer(submission: Submission, user: User) -> None:
    """Raises PermissionDenied for all but its reviewers, and Refusal for one who must leave it alone."""
    if not acts_for_reviewers(user, submission):
        raise PermissionDenied
    is_own = submission.organisation_id == user.organisation_id
    if not user.can_review or (is_own and not user.organisation.reviews_itself):
        raise Refusal(_("The operator no longer allows your organisation to review this plan."))
    if is_own and user.id in _makers(submission):
        raise Refusal(_("You worked on this plan or submitted it, so another reviewer must review it."))


def bars_of(submission: Submission) -> list[Bar]:
    accepted = {acceptance.subject for acceptance in submission.acceptances.all()}
    return bars_to_approval(submission.result, accepted, __version__)


def start(submission: Submission, user: User) -> Submission:
    """Take the submission up. A reviewer's first act does so too, and any colleague may carry on."""
    with _in_review(submission, user):
        return submission


def accept(submission: Submission, user: User, subject: Subject, grounds: str = "") -> Acceptance:
    """Accept one check or one outside calculation, or acknowledge one advisory."""
    with _in_review(submission, user):
        point = next((point for point in points_of(submission.result) if point.subject == subject), None)
        field = "attachment" if isinstance(subject, str) else "check"
        if point is None:
            raise Invalid(field, _("This is not among the things to accept or acknowledge."))
        if point.kind == "incomplete":
            raise Invalid(field, _("This check lacks data, so it cannot be accepted. Return the plan for changes."))
        grounds = clean_text("grounds", grounds, _("State the grounds.") if point.kind == "check" else None)
        acceptance, is_new = submission.acceptances.get_or_create(
            **_columns(subject), defaults={"kind": point.kind, "grounds": grounds, "reviewer": user}
        )
        if is_new:
            record(submission, ACCEPTING[point.kind], user, text=grounds, **_columns(subject))
        elif grounds and grounds != acceptance.grounds:
            raise Refusal(_("{name} has accepted this already, on other grounds."), name=acceptance.reviewer.name)
    return acceptance


def retract(acceptance: Acceptance, user: User) -> None:
    """Take an acceptance back before the decision. The history keeps it."""
    submission = acceptance.submission
    with _in_review(submission, user):
        if submission.acceptances.filter(id=acceptance.id).delete()[0]:
            record(submission, Act.RETRACTED, user, **_columns(acceptance.subject))


def decide(submission: Submission, user: User, decision: str, reasons: str = "") -> Submission:
    """Approve, return or reject. Of two decisions at once, the second is refused."""
    with _in_review(submission, user):
        if decision not in DECISIONS:
            raise Invalid("decision", _("Choose to approve, to return or to reject."))
        is_approval = decision == State.APPROVED
        reasons = clean_text("reasons", reasons, None if is_approval else _("Give the reasons."))
        if is_approval:
            if bars := bars_of(submission):
                raise Refusal(_("This plan cannot be approved."), *(BARS[bar] for bar in bars))
            supersede(submission, State.APPROVED)
        submission.state, submission.reasons = decision, reasons
        submission.decided_by, submission.decided_at = user, timezone.now()
        submission.save()
        record(submission, Act(decision), user, text=reasons)
        if is_approval:
            order_papers(submission)
    return submission


def revoke(submission: Submission, user: User, reasons: str) -> Submission:
    """End an approval. An organisation that has lost its standing can still do this."""
    if not acts_for_reviewers(user, submission):
        raise PermissionDenied
    with locked(submission, State.APPROVED):
        submission.revocation_reasons = clean_text("reasons", reasons, _("Give the reasons."))
        submission.state, submission.revoked_by, submission.revoked_at = State.REVOKED, user, timezone.now()
        submission.save()
        record(submission, Act.REVOKED, user, text=submission.revocation_reasons)
    return submission


def conclude(submission: Submission, user: User, state: str, reasons: str = "") -> Submission:
    """Whichever act leads to the state."""
    if state == State.WITHDRAWN:
        return withdraw(submission, user, reasons)
    return revoke(submission, user, reasons) if state == State.REVOKED else decide(submission, user, state, reasons)


@contextmanager
def _in_review(submission: Submission, user: User) -> Iterator[None]:
    check_reviewer(submission, user)
    with locked(submission, *OPEN):
        if submission.state == State.SUBMITTED:
            submission.state, submission.reviewer = State.IN_REVIEW, user
            submission.save()
            record(submission, Act.STARTED, user)
        yield


def _makers(submission: Submission) -> set[int]:
    """A role can change, so a reviewer may once have designed the plan."""
    authors = Revision.objects.filter(draft=submission.draft_id).values_list("author", flat=True)
    return {submission.submitted_by_id, submission.job.requested_by_id, submission.draft.author_id, *authors}


def _columns(subject: Subject) -> dict[str, Subject]:
    return {"attachment": subject} if isinstance(subject, str) else {"check_index": subject}
