from uuid import uuid4

import pytest
from django.core.exceptions import PermissionDenied
from django.db import IntegrityError, transaction

from accounts.models import Organisation, Role, User
from assessments.jobs.dispatch import queue
from assessments.jobs.runner import run
from assessments.models import Comment, Event, State, StoredResult, Submission
from assessments.review import reviewing
from assessments.review.approval import points_of
from assessments.review.comments import comment
from assessments.review.refusals import Invalid, Refusal
from assessments.review.reviewing import accept, conclude, decide, retract, revoke, start
from assessments.review.submitting import submit, withdraw
from assessments.review.visibility import previous_submission, readable_jobs
from tests.helpers import approved, assessed, settled


def acts(submission):
    return [event.act for event in submission.events.all()]


def state_of(submission):
    return Submission.objects.get(id=submission.id).state


def subjects(submission, kind):
    return [point.subject for point in points_of(submission.result) if point.kind == kind]


def alter_result(job, **changes):
    StoredResult.objects.filter(job=job).update(content=job.result.load().model_copy(update=changes).model_dump_json())


def test_an_approval_records_who_accepted_what(submission, surveyor):
    approved(submission, surveyor)
    stored = Submission.objects.get()
    assert (stored.state, stored.decided_by, stored.reviewer, stored.was_approved) == (
        "approved",
        surveyor,
        surveyor,
        True,
    )
    [(checks, acceptance)] = stored.accepted_attachments()
    assert acceptance.attachment == "Structural calculation"
    assert "structure.ship_rules" in {check.id for check in checks}
    advisories = [check for check in stored.result.checks if check.status == "advisory"]
    assert [check for check, _acceptance in stored.acknowledged_advisories()] == advisories
    assert stored.accepted_checks() == []
    assert acts(stored) == [
        "submitted",
        "started",
        "accepted_attachment",
        *["acknowledged"] * len(advisories),
        "approved",
    ]


def test_each_acceptance_is_needed(weak_submission, surveyor):
    for acceptance in list(settled(weak_submission, surveyor).acceptances.all()):
        retract(acceptance, surveyor)
        with pytest.raises(Refusal, match="cannot be approved"):
            decide(weak_submission, surveyor, State.APPROVED)
        accept(weak_submission, surveyor, acceptance.subject, acceptance.grounds)
    decide(weak_submission, surveyor, State.APPROVED)
    accepted = [(check.id, check.condition, each.grounds) for check, each in weak_submission.accepted_checks()]
    assert accepted == [("lashing.strength", name, "Shown by a model test.") for name in ("Departure", "Arrival")]


@pytest.mark.parametrize("grounds", ["", " \n\t", "\u3000", "\u200b\0"])
def test_a_failing_check_needs_grounds(weak_submission, surveyor, grounds):
    with pytest.raises(Invalid, match="State the grounds"):
        accept(weak_submission, surveyor, subjects(weak_submission, "check")[0], grounds)
    assert (state_of(weak_submission), acts(weak_submission)) == ("submitted", ["submitted"])


def test_a_colleagues_grounds_are_not_overwritten(weak_submission, surveyor, second_surveyor):
    check = subjects(weak_submission, "check")[0]
    accept(weak_submission, surveyor, check, "Tested.")
    with pytest.raises(Refusal, match="Surveyor One has accepted this already"):
        accept(weak_submission, second_surveyor, check, "Seen before.")
    assert weak_submission.acceptances.get().grounds == "Tested."


def test_a_plan_that_lacks_data_can_be_submitted_but_not_waved_through(plan, owner, society, surveyor):
    del plan["operation_plan"]
    submission = submit(assessed(plan, owner), society, owner)
    with pytest.raises(Invalid, match="lacks data"):
        accept(submission, surveyor, subjects(submission, "incomplete")[0], "It will be fine.")
    with pytest.raises(Refusal, match="lack data"):
        approved(submission, surveyor)


def test_only_what_is_at_issue_can_be_accepted(submission, surveyor):
    statuses = [check.status for check in submission.result.checks]
    for subject in (statuses.index("pass"), statuses.index("needs_input"), -1, len(statuses), "Drawings"):
        with pytest.raises(Invalid, match="not among"):
            accept(submission, surveyor, subject, "Grounds.")


def test_the_consultation_draft_is_not_approved(plan, owner, society, surveyor):
    submit(assessed(plan | {"guideline_edition": "draft"}, owner), society, owner)
    with pytest.raises(Refusal, match="consultation draft"):
        approved(Submission.objects.get(), surveyor)


def test_after_an_upgrade_the_plan_is_assessed_and_submitted_again(submission, owner, surveyor, society):
    alter_result(submission.job, product_version="0.0.1")
    with pytest.raises(Refusal, match="Another version"):
        approved(Submission.objects.get(), surveyor)

    job = queue(submission.job.revision, owner)
    run(job.id)
    job.refresh_from_db()
    assert approved(submit(job, society, owner), surveyor).state == "approved"
    assert state_of(submission) == "superseded"


def test_if_the_papers_cannot_be_ordered_there_is_no_approval(submission, surveyor, monkeypatch):
    monkeypatch.setattr(reviewing, "order_papers", lambda submission: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        approved(submission, surveyor)
    assert state_of(submission) == "in_review"
    assert "approved" not in acts(submission)


ALLOWED = {
    "submitted": {"approved", "returned", "rejected", "withdrawn"},
    "in_review": {"approved", "returned", "rejected", "withdrawn"},
    "approved": {"revoked"},
}


def test_every_step_from_every_state(submission, owner, surveyor):
    settled(submission, surveyor)
    for before in State.values:
        for after in State.values:
            Submission.objects.update(state=before)
            user = owner if after == "withdrawn" else surveyor
            if after in ALLOWED.get(before, ()):
                with transaction.atomic():
                    assert conclude(submission, user, after, "Reasons.").state == after
                    transaction.set_rollback(True)
            else:
                with pytest.raises(Refusal):
                    conclude(submission, user, after, "Reasons.")
                assert state_of(submission) == before


def test_acceptances_are_fixed_by_the_decision(approval, surveyor):
    acceptance = approval.acceptances.first()
    for act in (lambda: retract(acceptance, surveyor), lambda: accept(approval, surveyor, acceptance.subject)):
        with pytest.raises(Refusal, match="Approved"):
            act()


@pytest.mark.parametrize("decision", ["returned", "rejected"])
def test_a_refusal_needs_reasons(submission, surveyor, decision):
    with pytest.raises(Invalid, match="Give the reasons"):
        decide(submission, surveyor, decision, " ")
    with pytest.raises(Invalid, match="longer than 5000"):
        decide(submission, surveyor, decision, "x" * 5001)


def test_a_revocation_keeps_the_approvals_record(approval, surveyor, second_surveyor, society, owner):
    with pytest.raises(Invalid):
        revoke(approval, second_surveyor, "")
    revoke(approval, second_surveyor, "The mass was misstated.")
    assert (approval.state, approval.decided_by, approval.revoked_by) == ("revoked", surveyor, second_surveyor)
    with pytest.raises(Refusal, match="Change the plan"):
        submit(approval.job, society, owner)


def test_a_returned_or_withdrawn_revision_can_come_again_but_a_rejected_one_cannot(
    submission, owner, surveyor, society
):
    withdraw(submission, owner)
    decide(submit(submission.job, society, owner), surveyor, "returned", "Explain the mass.")
    decide(submit(submission.job, society, owner), surveyor, "rejected", "Too heavy.")
    with pytest.raises(Refusal, match="Change the plan"):
        submit(submission.job, society, owner)


def test_a_new_submission_replaces_an_open_one_and_inherits_nothing(submission, next_job, owner, society, surveyor):
    settled(submission, surveyor)
    later = submit(next_job, society, owner)
    submission.refresh_from_db()
    assert (submission.state, submission.superseded_by, submission.was_approved) == ("superseded", later, False)
    assert previous_submission(later) == submission
    with pytest.raises(Refusal, match="cannot be approved"):
        decide(later, surveyor, State.APPROVED)


def test_an_approval_stands_until_a_later_one(approval, next_job, owner, society, surveyor):
    decide(submit(next_job, society, owner), surveyor, "returned", "Why lighter?")
    later = submit(next_job, society, owner)
    assert state_of(approval) == "approved"
    approved(later, surveyor)
    approval.refresh_from_db()
    assert (approval.state, approval.superseded_by, approval.was_approved) == ("superseded", later, True)


def test_the_database_holds_a_plan_to_one_open_submission(submission):
    submission.pk, submission._state.adding = None, True
    with pytest.raises(IntegrityError):
        submission.save()


def test_what_cannot_be_submitted(submission, next_job, job, owner, society, outsider):
    with pytest.raises(Refusal, match="latest revision"):
        submit(submission.job, society, owner)
    with pytest.raises(Refusal, match="finished"):
        submit(job, society, owner)
    with pytest.raises(Invalid, match="this organisation"):
        submit(next_job, outsider.organisation, owner)
    alter_result(next_job, product_version="0.0.1")
    next_job.refresh_from_db()
    with pytest.raises(Refusal, match="Another version"):
        submit(next_job, society, owner)


def test_an_approved_revision_is_not_submitted_again(approval, owner, society):
    with pytest.raises(Refusal, match="approved already"):
        submit(approval.job, society, owner)


@pytest.mark.parametrize("change", [{"sha256": "0" * 64}, {"sha256": None}, {"file": None, "sha256": None}])
def test_every_attachment_needs_its_file(plan, owner, society, change):
    plan["attachments"][1] |= change
    with pytest.raises(Refusal, match="attachments first: Structural calculation"):
        submit(assessed(plan, owner), society, owner)


def test_another_organisations_file_is_not_an_attachment(plan, outsider, society):
    with pytest.raises(Refusal, match="attachments first: Drawings, Structural"):
        submit(assessed(plan, outsider), society, outsider)


def test_only_a_reviewer_of_the_society_decides(submission, owner, reviewer, chief, outsider, surveyor):
    for user in (owner, reviewer, chief, outsider):
        with pytest.raises(PermissionDenied):
            start(submission, user)
    for user in (reviewer, chief, outsider, surveyor):
        with pytest.raises(PermissionDenied):
            withdraw(submission, user)


def test_reviewing_its_own_plans_is_off_until_allowed(plan, yard, owner, reviewer):
    job = assessed(plan, owner)
    yard.is_reviewing = True
    yard.save()
    with pytest.raises(Invalid):
        submit(job, yard, owner)
    yard.reviews_itself = True
    yard.save()
    submission = settled(submit(job, yard, owner), reviewer)

    yard.reviews_itself = False
    with pytest.raises(Refusal, match="no longer allows"):
        decide(submission, reviewer, State.APPROVED)
    yard.reviews_itself = True
    assert decide(submission, reviewer, State.APPROVED).state == "approved"


def test_nobody_approves_what_they_made_or_submitted(plan, yard, owner, colleague):
    yard.is_reviewing = yard.reviews_itself = True
    yard.save()
    submission = submit(assessed(plan, owner), yard, colleague)
    for user in (owner, colleague):
        user.role = Role.REVIEWER
        with pytest.raises(Refusal, match="another reviewer"):
            approved(submission, user)


def test_a_society_without_standing_can_only_revoke(approval, next_job, owner, society, surveyor):
    later = submit(next_job, society, owner)
    society.is_reviewing = False
    with pytest.raises(Refusal, match="no longer allows"):
        start(later, surveyor)
    assert revoke(approval, surveyor, "Our standing has ended.").state == "revoked"


def test_each_society_sees_only_what_was_sent_to_it(submission, next_job, owner, surveyor):
    other = Organisation.objects.create(name="Other society", is_reviewing=True)
    its_surveyor = User.objects.create(username="other", organisation=other, role=Role.REVIEWER)
    assert list(readable_jobs(surveyor)) == [submission.job]
    later = submit(next_job, other, owner)
    assert (list(readable_jobs(surveyor)), list(readable_jobs(its_surveyor))) == ([submission.job], [next_job])
    assert previous_submission(later) is None
    assert submission.events.last().actor is None


def test_a_reply_joins_its_thread_and_takes_its_subject(submission, owner, surveyor):
    question = comment(submission, surveyor, "Weighed?", field="cargo[0].mass_t")
    answer = comment(submission, owner, "Yes.\r\nTwice.", reply_to=question.id)
    thanks = comment(submission, surveyor, "Thank you.", check=3, reply_to=answer.id)
    assert [(each.reply_to, each.subject) for each in (answer, thanks)] == [(question, "cargo[0].mass_t")] * 2
    assert answer.text == "Yes.\nTwice."


@pytest.mark.parametrize(
    ("subject", "field"),
    [
        ({"check": -1}, "check"),
        ({"check": 10**30}, "check"),
        ({"field": "cargo[1].mass_t"}, "field"),
        ({"field": "title", "check": 0}, "field"),
        ({"reply_to": uuid4()}, "reply_to"),
    ],
)
def test_a_comment_needs_a_real_subject(submission, surveyor, subject, field):
    with pytest.raises(Invalid) as refusal:
        comment(submission, surveyor, "Why?", **subject)
    assert refusal.value.field == field


@pytest.mark.parametrize("model", [Event, Comment])
def test_history_and_comments_are_only_added_to(submission, surveyor, model):
    comment(submission, surveyor, "Noted.")
    row, rows = model.objects.first(), model.objects.all()
    related = submission.events if model is Event else submission.comments
    for change in (row.save, row.delete, rows.delete, lambda: rows.update(text=""), lambda: related.update(text="")):
        with pytest.raises(TypeError, match="never changes"):
            change()
