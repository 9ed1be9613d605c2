import pytest
from django.test import Client

from accounts.models import Role, User
from assessments.review.submitting import submit
from tests.helpers import approvable_plan, assessed


@pytest.fixture
def second_surveyor(society):
    return User.objects.create(username="second", organisation=society, role=Role.REVIEWER)


@pytest.fixture
def plan(yard):
    return approvable_plan(yard)


@pytest.fixture
def weak_submission(plan, owner, society):
    """Complete, but its lashings fail at departure and at arrival."""
    for lashing in plan["cargo"][0]["lashings"]:
        lashing["breaking_load_kn"] = 600
    return submit(assessed(plan, owner), society, owner)


@pytest.fixture
def next_job(submission, plan, owner):
    """The next revision, with a lighter cargo."""
    plan["cargo"][0]["mass_t"] = 370
    return assessed(plan, owner, submission.draft)


@pytest.fixture
def desk(surveyor):
    """A browser in which the surveyor has signed in."""
    client = Client()
    client.force_login(surveyor)
    return client
