"""What the design office does."""

from django.core.exceptions import PermissionDenied
from django.db.models import Q, QuerySet
from django.utils.translation import gettext_noop as _

from accounts.models import Organisation, User
from assessments.models import Act, Job, Revision, State, Submission
from assessments.models.attachments import AttachedFile
from assessments.models.review import OPEN
from assessments.review.approval import Bar
from assessments.review.history import locked, plan_locked, record, supersede
from assessments.review.refusals import BARS, Invalid, Refusal, clean_text
from rules_core import __version__
from rules_core.plan import AnyPlan
from rules_core.text import listed
from rules_core.working.result import Result


def reviewing_organisations(user: User) -> QuerySet[Organisation]:
    """Those that the user's organisation can submit to."""
    reviewing = Organisation.objects.filter(is_reviewing=True).order_by("name")
    return reviewing.filter(~Q(id=user.organisation_id) | Q(reviews_itself=True))


def submit(job: Job, to: Organisation, user: User, note: str = "") -> Submission:
    """Send the job for review, in place of any submission of the plan that is still open. Raises Refusal."""
    if not acts_for_office(user, job):
        raise PermissionDenied
    if not reviewing_organisations(user).filter(id=to.id).exists():
        raise Invalid("reviewing_organisation", _("Your plans cannot be submitted to this organisation."))
    note = clean_text("note", note)
    if not job.is_finished:
        raise Refusal(_("Only a finished assessment can be submitted."))
    plan, result = job.revision.to_plan(), job.result.load()
    with plan_locked(job.revision.draft_id):
        check_submittable(job, plan, result)
        earlier = Submission.objects.filter(job__revision=job.revision, reviewing_organisation=to)
        if earlier.filter(state__in=(State.REJECTED, State.REVOKED)).exists():
            raise Refusal(_("That organisation has rejected this revision or revoked its approval. Change the plan."))
        submission = Submission(
            organisation=job.organisation,
            reviewing_organisation=to,
            job=job,
            draft_id=job.revision.draft_id,
            submitted_by=user,
            note=note,
        )
        supersede(submission, *OPEN)  # First, since a plan has one open submission. The key is checked on commit.
        submission.save()
        record(submission, Act.SUBMITTED, user, text=note)
    return submission


def check_submittable(job: Job, plan: AnyPlan, result: Result) -> None:
    """Raises Refusal if the finished job can go to no organisation. A plan that fails can, as a special case."""
    revision = job.revision
    if Revision.objects.filter(draft=revision.draft_id, number__gt=revision.number).exists():
        raise Refusal(_("Only the plan's latest revision can be submitted."))
    same = Submission.objects.filter(job__revision=revision)
    if same.filter(state=State.APPROVED).exists():
        raise Refusal(_("This revision is approved already."))
    if same.filter(state__in=OPEN, job=job).exists():
        raise Refusal(_("This assessment is submitted already."))
    if result.product_version != __version__:
        raise Refusal(BARS[Bar.OTHER_VERSION])
    files = AttachedFile.objects.filter(organisation=job.organisation_id)
    stored = set(files.filter(sha256__in=[(a.sha256 or "").lower() for a in plan.attachments]).values_list("sha256"))
    if absent := [a.name for a in plan.attachments if not a.file or ((a.sha256 or "").lower(),) not in stored]:
        raise Refusal(_("Upload the files of these attachments first: {names}."), names=listed(absent))


def withdraw(submission: Submission, user: User, reasons: str = "") -> Submission:
    if not acts_for_office(user, submission):
        raise PermissionDenied
    reasons = clean_text("reasons", reasons)
    with locked(submission, *OPEN):
        submission.state = State.WITHDRAWN
        submission.save()
        record(submission, Act.WITHDRAWN, user, text=reasons)
    return submission


def acts_for_office(user: User, work: Job | Submission) -> bool:
    return user.can_design and user.organisation_id == work.organisation_id
