"""Many rows at once, for the tests and the benchmark of long lists."""

from assessments.models import Draft, Event, Job, Notice, Revision, Submission


def add_submissions(like, count):
    """Plans with a revision of full size, a finished job, a submission and its notices. They have no stored result."""
    office, user, model = like.organisation, like.submitted_by, like.job.revision
    society, first = like.reviewing_organisation, Submission.objects.count() - 1
    drafts = Draft.objects.bulk_create(Draft(organisation=office, author=user) for _number in range(count))
    frozen = {"number": 1, "author": user, "content": model.content, "sha256": model.sha256}
    revisions = Revision.objects.bulk_create(
        (
            Revision(draft=draft, title=f"Plan {number}", vessel_name=model.vessel_name, **frozen)
            for number, draft in enumerate(drafts, start=first)
        ),
        batch_size=100,
    )
    jobs = Job.objects.bulk_create(
        Job(organisation=office, revision=revision, requested_by=user, status="finished", verdict="incomplete")
        for revision in revisions
    )
    submissions = Submission.objects.bulk_create(
        Submission(organisation=office, reviewing_organisation=society, job=job, draft=draft, submitted_by=user)
        for job, draft in zip(jobs, drafts, strict=True)
    )
    events = Event.objects.bulk_create(Event(submission=each, act="submitted", actor=user) for each in submissions)
    Notice.objects.bulk_create(Notice(user=reader, event=event) for reader in society.users.all() for event in events)
