import pytest
from django.test import Client
from django.utils import translation

from accounts.models import ApiToken, Organisation, Role, User
from assessments.jobs.watching import Heartbeat
from assessments.review.submitting import submit
from tests.helpers import approvable_plan, approved, assessed, finished, queued, sample_plan


def pytest_addoption(parser):
    parser.addoption("--fail-on-skip", action="store_true", help="count a skipped test as a failure")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        marker = item.get_closest_marker("django_db")
        if marker or {"db", "transactional_db"} & set(item.fixturenames):
            item.add_marker("database")
        if "transactional_db" in item.fixturenames or (marker and marker.kwargs.get("transaction")):
            item.add_marker("commits")


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item):
    report = yield
    if report.skipped and item.config.getoption("--fail-on-skip"):
        report.outcome = "failed"
    return report


@pytest.fixture(autouse=True)
def _forget_the_last_requests_language():
    yield
    translation.deactivate()


@pytest.fixture(autouse=True)
def _no_heartbeat_inside_a_test_transaction(request, monkeypatch):
    """Its connection could not see the job, and would only wait for SQLite's lock."""
    if not request.node.get_closest_marker("commits"):
        monkeypatch.setattr(Heartbeat, "_attend", lambda self: None)


@pytest.fixture
def yard(db):
    return Organisation.objects.create(name="Yard")


@pytest.fixture
def owner(yard):
    return User.objects.create(username="owner", organisation=yard)


@pytest.fixture
def colleague(yard):
    return User.objects.create(username="colleague", organisation=yard)


@pytest.fixture
def reviewer(yard):
    return User.objects.create(username="reviewer", organisation=yard, role=Role.REVIEWER)


@pytest.fixture
def administrator(yard):
    return User.objects.create(username="administrator", organisation=yard, role=Role.ADMINISTRATOR)


@pytest.fixture
def society(db):
    """The organisation that the yard submits to."""
    return Organisation.objects.create(name="Society", is_reviewing=True)


@pytest.fixture
def surveyor(society):
    return User.objects.create(username="surveyor", full_name="Surveyor One", organisation=society, role=Role.REVIEWER)


@pytest.fixture
def chief(society):
    return User.objects.create(username="chief", organisation=society, role=Role.ADMINISTRATOR)


@pytest.fixture
def outsider(db):
    rival = Organisation.objects.create(name="Rival")
    return User.objects.create(username="outsider", organisation=rival, role=Role.ADMINISTRATOR)


@pytest.fixture
def pages(owner):
    """A browser in which the owner has signed in."""
    client = Client()
    client.force_login(owner)
    return client


@pytest.fixture
def api(owner):
    """A REST client with the owner's token."""
    return Client(headers={"Authorization": f"Bearer {ApiToken.issue(owner, 'tests')}"})


@pytest.fixture
def plan_data():
    return sample_plan()


@pytest.fixture
def job(owner, plan_data):
    """A job that no worker has claimed."""
    return queued(plan_data, owner)


@pytest.fixture
def finished_job(job):
    return finished(job)


@pytest.fixture
def submission(owner, society):
    """A plan that can be approved once its outside calculations are accepted and its advisories acknowledged."""
    return submit(assessed(approvable_plan(owner.organisation), owner), society, owner)


@pytest.fixture
def approval(submission, surveyor):
    return approved(submission, surveyor)


@pytest.fixture
def email(settings):
    """Email is set up. Letters land in `mailoutbox`, and no connection is made."""
    settings.EMAIL_HOST, settings.PUBLIC_URL = "localhost", "https://keelblock.example.org"
