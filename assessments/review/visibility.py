"""What a reviewing organisation sees of another's work: the jobs that were submitted to it, and nothing else."""

from django.db.models import Q, QuerySet

from accounts.models import User
from assessments.models import Job, Submission


def readable_jobs(user: User) -> QuerySet[Job]:
    submitted = Submission.objects.filter(reviewing_organisation=user.organisation_id).values("job")
    return Job.objects.filter(Q(organisation=user.organisation_id) | Q(id__in=submitted))


def previous_submission(submission: Submission) -> Submission | None:
    """The last earlier revision of the plan that the same organisation was sent."""
    earlier = Submission.objects.filter(
        draft=submission.draft_id,
        reviewing_organisation=submission.reviewing_organisation_id,
        job__revision__number__lt=submission.job.revision.number,
    )
    return earlier.select_related("job__revision").first()
