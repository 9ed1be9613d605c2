import threading
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import pytest
from django.db import OperationalError, connection, transaction
from django.utils import timezone

from assessments.jobs import dispatch, runner
from assessments.jobs.leases import MOST_ATTEMPTS, Lease
from assessments.models import Failure, Job, Revision, Status, StoredResult
from rules_core.assess import assess
from rules_core.plan import parse_plan
from tests.helpers import queued, wait_for

threaded = pytest.mark.django_db(transaction=True)


def current(job):
    return Job.objects.get(id=job.id)


def let_time_pass():
    long_ago = timezone.now() - timedelta(hours=1)
    Job.objects.update(lease_expires_at=long_ago, sent_at=long_ago)


def at_once(action, threads=6):
    barrier = threading.Barrier(threads)

    def act(number):
        barrier.wait()
        try:
            return action(number)
        finally:
            connection.close()

    with ThreadPoolExecutor(threads) as pool:
        return list(pool.map(act, range(threads)))


@pytest.fixture
def sent(settings, monkeypatch):
    """The ids given to Celery. tests/keelblock/test_compose.py has the real broker."""
    settings.CELERY_BROKER_URL = "memory://"
    ids = []
    monkeypatch.setattr(dispatch.work_on, "apply_async", lambda message, queue: ids.append(message[1]))
    return ids


def test_a_job_stores_just_what_the_library_gives(finished_job, plan_data):
    expected = assess(parse_plan(plan_data))
    assert (finished_job.status, finished_job.progress) == (Status.FINISHED, 1)
    assert finished_job.verdict == expected.verdict
    assert finished_job.result.load().model_dump(mode="json") == expected.model_dump(mode="json")


def test_a_plan_that_fails_its_checks_is_a_finished_job(owner, plan_data):
    plan_data["cargo"][0]["lashings"] = []
    job = queued(plan_data, owner)
    runner.run(job.id)
    assert (current(job).status, current(job).verdict) == (Status.FINISHED, "fail")


def test_a_repeated_message_does_not_run_a_job_again(finished_job):
    let_time_pass()
    runner.run(finished_job.id)
    assert (current(finished_job).attempts, current(finished_job).ended_at) == (1, finished_job.ended_at)


@threaded
def test_of_workers_that_claim_at_once_one_wins(job):
    assert [lease for lease in at_once(lambda _: Lease.claim(job.id)) if lease] == [Lease(job.id, 1)]


@threaded
def test_edits_at_once_are_all_kept_and_take_their_own_revisions(job, owner):
    def add_condition(number):
        draft = Revision.objects.get(id=job.revision_id).draft
        with transaction.atomic():
            with draft.editing() as data:
                data["conditions"].append({"name": f"Added {number}"})
            return Revision.freeze(draft, owner).number

    before = job.revision.draft.conditions.count()
    assert sorted(at_once(add_condition)) == [2, 3, 4, 5, 6, 7]
    assert job.revision.draft.conditions.count() == before + 6


def test_only_the_current_lease_can_write(job):
    result = assess(job.revision.to_plan())
    stale = Lease.claim(job.id)
    assert Lease.claim(job.id) is None
    let_time_pass()
    fresh = Lease.claim(job.id)

    assert (stale.renew(0.5), stale.finish(result), stale.fail()) == (False, False, False)
    assert not StoredResult.objects.exists()
    assert fresh.finish(result)
    assert (fresh.finish(result), fresh.fail()) == (False, False)
    assert current(job).status == Status.FINISHED


@threaded
def test_the_lease_is_renewed_while_the_calculation_is_silent(job, monkeypatch):
    def silent_until_renewed(plan, progress, cache):
        progress(0.4)
        let_time_pass()
        wait_for(lambda: current(job).lease_expires_at > timezone.now() and current(job).progress == 0.4)
        assert Lease.claim(job.id) is None
        return assess(plan)

    monkeypatch.setattr(runner, "assess", silent_until_renewed)
    runner.run(job.id)
    assert (current(job).status, current(job).attempts) == (Status.FINISHED, 1)


def test_a_calculation_that_breaks_gives_an_error_and_no_verdict(job, monkeypatch, caplog):
    monkeypatch.setattr(runner, "assess", lambda plan, progress, cache: 1 / 0)
    runner.run(job.id)
    assert (current(job).status, current(job).failure, current(job).verdict) == (Status.ERROR, Failure.CALCULATION, "")
    assert "ZeroDivisionError" in caplog.text


@pytest.mark.parametrize("sweep", [runner.run_next, dispatch.sweep])
def test_a_job_that_keeps_killing_its_worker_ends_in_an_error(job, sweep):
    for _attempt in range(MOST_ATTEMPTS):
        let_time_pass()
        assert Lease.claim(job.id)
    sweep()
    assert current(job).status == Status.RUNNING
    let_time_pass()
    assert Lease.claim(job.id) is None
    sweep()
    assert (current(job).status, current(job).failure) == (Status.ERROR, Failure.WORKER_LOST)


def test_the_embedded_worker_takes_the_oldest_job_first(job, owner, plan_data):
    later = queued(plan_data, owner)
    assert runner.run_next()
    assert (current(job).status, current(later).status) == (Status.FINISHED, Status.QUEUED)
    assert (runner.run_next(), runner.run_next()) == (True, False)


@threaded
def test_the_id_is_sent_on_commit_and_never_after_a_rollback(sent, owner, plan_data):
    with transaction.atomic():
        queued(plan_data, owner)
        transaction.set_rollback(True)
    with transaction.atomic():
        job = queued(plan_data, owner)
        assert sent == []
    assert sent == [str(job.id)]


def test_a_sweep_sends_what_no_worker_holds_without_flooding_the_queue(job, sent):
    dispatch.sweep()
    dispatch.sweep()
    assert sent == [str(job.id)]

    let_time_pass()
    Lease.claim(job.id)
    dispatch.sweep()
    assert sent == [str(job.id)]

    let_time_pass()
    dispatch.sweep()
    assert sent == [str(job.id)] * 2


def test_after_an_outage_workers_have_one_turn_to_renew_their_leases(job, sent):
    def away(*_query):
        raise OperationalError

    sweeper = dispatch.Sweeper()
    Lease.claim(job.id)
    let_time_pass()
    with connection.execute_wrapper(away), pytest.raises(OperationalError):
        sweeper.sweep()
    sweeper.sweep()
    assert sent == []
    sweeper.sweep()
    assert sent == [str(job.id)]
