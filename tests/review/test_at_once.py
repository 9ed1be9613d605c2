"""Acts that meet, each on a connection of its own."""

import threading
import time
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.db import connection

from assessments.models import Submission
from assessments.review import history
from assessments.review.comments import comment
from assessments.review.refusals import Refusal
from assessments.review.reviewing import accept, conclude, retract
from assessments.review.submitting import submit
from tests.helpers import assessed, settled

pytestmark = pytest.mark.django_db(transaction=True)


@pytest.fixture
def at_once(monkeypatch):
    """Runs the acts together, and says which were carried out. Each lingers before it commits, so that they overlap."""

    def run(*acts):
        monkeypatch.setattr(history, "announce", lambda event: time.sleep(0.2))
        barrier = threading.Barrier(len(acts))

        def attempt(act):
            try:
                submission = Submission.objects.first()
                barrier.wait()
                act(submission)
            except Refusal:
                return False
            finally:
                connection.close()
            return True

        with ThreadPoolExecutor(len(acts)) as pool:
            return list(pool.map(attempt, acts))

    return run


def concluding(user, state):
    return lambda submission: conclude(submission, user, state, "Reasons.")


@pytest.mark.parametrize("rival", ["approved", "rejected", "withdrawn"])
def test_two_decisions_yield_one(at_once, submission, owner, surveyor, second_surveyor, rival):
    before = settled(submission, surveyor).events.count()
    other = owner if rival == "withdrawn" else second_surveyor
    done = at_once(concluding(surveyor, "approved"), concluding(other, rival))
    assert sorted(done) == [False, True]
    submission.refresh_from_db()
    winner = (surveyor, "approved") if done[0] else (other, rival)
    assert [(event.actor, event.act) for event in submission.events.all()[before:]] == [winner]
    assert submission.state == winner[1]


def test_an_acceptance_cannot_be_taken_back_under_an_approval(at_once, submission, surveyor, second_surveyor):
    acceptance = settled(submission, surveyor).acceptances.first()
    done = at_once(concluding(surveyor, "approved"), lambda _submission: retract(acceptance, second_surveyor))
    assert sorted(done) == [False, True]


def test_a_double_click_submits_once(at_once, plan, owner, society):
    job = assessed(plan, owner)
    assert sorted(at_once(*[lambda _none: submit(job, society, owner)] * 2)) == [False, True]
    assert Submission.objects.get().state == "submitted"


def test_a_new_submission_and_an_approval_of_the_old_leave_no_doubt(at_once, submission, next_job, owner, surveyor):
    settled(submission, surveyor)
    done = at_once(concluding(surveyor, "approved"), lambda _old: submit(next_job, surveyor.organisation, owner))
    assert [each.state for each in Submission.objects.all()] == ["submitted", "approved" if done[0] else "superseded"]


def test_a_double_click_accepts_and_comments_once(at_once, submission, surveyor):
    assert at_once(*[lambda each: accept(each, surveyor, "Structural calculation")] * 2) == [True, True]
    assert at_once(*[lambda each: comment(each, surveyor, "Seen.")] * 2) == [True, True]
    assert [event.act for event in submission.events.all()] == [
        "submitted",
        "started",
        "accepted_attachment",
        "commented",
    ]
