"""In one process. tests/faults/ has workers that really end."""

import itertools
import subprocess
import sys
import threading

import pytest
from django.db import OperationalError
from django.urls import reverse

from assessments import downloads
from assessments.jobs import dispatch, lanes, runner, watching
from assessments.jobs.leases import Lease
from assessments.models import Book, Job, Lane, Revision, StoredResult, fields
from assessments.models.fields import StoredFields
from assessments.models.tallies import Tally
from assessments.review.submitting import submit
from rules_core.assess import assess
from rules_core.plan import parse_plan
from tests.direct_plans import coarse_hold
from tests.helpers import example, queued, wait_for
from tests.plans import case, pontoon

threaded = pytest.mark.django_db(transaction=True)


def state(job):
    return Job.objects.values_list("status", "failure", "lane", "attempts").get(id=job.id)


@pytest.fixture
def job(owner):
    return queued(pontoon(), owner)


@pytest.fixture
def exits(monkeypatch):
    """Set where the worker's process would have ended."""

    def end(code):
        ended.saved_counts = list(Tally.objects.values_list("labels", flat=True))
        ended.set()

    ended = threading.Event()
    monkeypatch.setattr(watching.os, "_exit", end)
    return ended


def busy(plan, progress, cache):
    wait_for(lambda: progress(0.5))


@pytest.mark.parametrize(
    ("plan", "lane"),
    [
        (pontoon(), "quick"),
        (coarse_hold(), "long"),
        (case("floating-dock"), "quick"),
        (case("sectional-dock"), "long"),
        (example("semi-submersible"), "long"),
    ],
)
def test_a_plan_that_needs_finite_elements_or_motions_starts_in_the_long_lane(owner, plan, lane):
    assert queued(plan, owner).lane == lane


def test_a_worker_keeps_to_its_lane(owner):
    long, quick = queued(coarse_hold(), owner), queued(pontoon(), owner)
    assert (runner.run_next(Lane.QUICK), runner.run_next(Lane.QUICK)) == (True, False)
    runner.run(long.id, Job, Lane.QUICK)
    assert (state(long)[0], state(quick)[0]) == ("queued", "finished")


def test_a_job_that_comes_to_a_slow_solution_is_sent_to_the_long_lane(owner, monkeypatch):
    job, queues = queued(example("semi-submersible"), owner), []
    Job.objects.update(lane=Lane.QUICK)
    monkeypatch.setattr(dispatch.work_on, "apply_async", lambda message, queue: queues.append(queue))
    dispatch.work_on("assessment", str(job.id), "quick")
    assert (state(job), queues) == (("queued", "", "long", 0), ["keelblock-long"])


def test_the_quick_lanes_lease_is_void_in_the_long_lane(job):
    stale = Lease.claim(job.id)
    stale.move_to_long_lane()
    assert Lease.claim(job.id).attempt == stale.attempt
    assert not stale.fail()


@threaded
def test_a_job_that_proves_long_leaves_the_quick_lane(job, monkeypatch, exits):
    monkeypatch.setattr(lanes, "QUICK_CPU_SECONDS", 0)
    monkeypatch.setattr(watching, "GRACE_SECONDS", 60)
    monkeypatch.setattr(runner, "assess", busy)
    runner.run(job.id)
    assert (state(job), exits.is_set()) == (("queued", "", "long", 0), False)


@threaded
@pytest.mark.parametrize(("limit", "cause"), [("JOB_SECONDS", "time"), ("JOB_MEGABYTES", "memory")])
def test_a_silent_job_that_passes_a_limit_ends_with_its_process(job, api, settings, monkeypatch, exits, limit, cause):
    setattr(settings, limit, 0.01)
    monkeypatch.setattr(watching, "GRACE_SECONDS", 0)
    monkeypatch.setattr(runner, "assess", lambda plan, progress, cache: exits.wait(120) and assess(plan))
    runner.run(job.id)
    assert (state(job), exits.is_set()) == (("error", f"{cause}_limit", "quick", 1), True)
    assert not StoredResult.objects.exists()
    assert f"assessment {cause}_limit" in exits.saved_counts
    assert f"{cause} limit" in api.get(reverse("api:assessment", args=[job.id])).json()["error"]["en"]


@threaded
def test_a_process_that_a_job_starts_counts_towards_its_memory_and_ends_with_it(job, settings, monkeypatch, exits):
    def hoard(megabytes):
        source = f"held = b'x' * {megabytes} * 2**20; input()"
        return subprocess.Popen([sys.executable, "-c", source], stdin=subprocess.PIPE)

    def calculate(plan, progress, cache):
        with hoard(200) as child:
            codes.append(child.wait(timeout=120))
            exits.wait(120)

    codes, settings.JOB_MEGABYTES = [], watching.megabytes_in_use() + 100
    monkeypatch.setattr(runner, "assess", calculate)
    with hoard(0) as bystander:
        runner.run(job.id)
        assert bystander.poll() is None
        bystander.communicate(b"\n")
    assert (state(job)[:2], len(codes), exits.is_set()) == (("error", "memory_limit"), 1, True)


def test_memory_that_the_system_refuses_is_named(job, monkeypatch):
    monkeypatch.setattr(runner, "assess", lambda plan, progress, cache: bytearray(2**62))
    runner.run(job.id)
    assert state(job)[:2] == ("error", "memory_limit")


@threaded
@pytest.mark.parametrize(("refusals", "outcome"), [(2, ("finished", "")), (99, ("error", "storage"))])
def test_a_result_is_offered_to_the_database_again_and_again(job, settings, monkeypatch, refusals, outcome):
    settings.JOB_LEASE_SECONDS = 0.2
    left, save = iter(range(refusals)), StoredResult.save

    def save_then_fail(row, **options):
        save(row, **options)
        if next(left, None) is not None:
            raise OperationalError

    monkeypatch.setattr(StoredResult, "save", save_then_fail)
    runner.run(job.id)
    assert state(job) == (*outcome, "quick", 1)
    assert StoredResult.objects.count() == (outcome[0] == "finished")


@threaded
@pytest.mark.parametrize("step", [(Revision, "to_plan"), (StoredResult, "save")])
def test_an_outage_of_many_leases_costs_a_job_nothing(job, settings, monkeypatch, step):
    settings.JOB_LEASE_SECONDS = 0.05
    tries, works = itertools.count(), getattr(*step)

    def at_last(*arguments, **options):
        if next(tries) < 3 * runner.TRIES_A_LEASE:
            raise OperationalError
        return works(*arguments, **options)

    monkeypatch.setattr(*step, at_last)
    monkeypatch.setattr(runner, "database_answers", lambda: False)
    runner.run(job.id)
    assert state(job) == ("finished", "", "quick", 1)


def test_only_the_fields_of_revisions_that_no_paper_can_need_are_dropped(owner, society, pages, monkeypatch):
    result = assess(parse_plan(pontoon())).model_copy(update={"fields": b"0123456789"})
    monkeypatch.setattr(runner, "assess", lambda plan, progress, cache: result)
    monkeypatch.setattr(fields, "MOST_SPARE_BYTES", 15)
    jobs = [queued(pontoon(), owner)]
    draft = jobs[0].revision.draft
    runner.run_next()
    submit(Job.objects.get(), society, owner)
    for title in "BCD":
        jobs.append(dispatch.store_and_assess(draft, pontoon() | {"title": title}, owner))
        runner.run_next()

    spare = dict(StoredFields.objects.values_list("job", "is_spare"))
    assert [spare.get(job.id) for job in jobs] == [False, None, True, False]
    told = ["no longer kept" in pages.get(reverse("assessment", args=[job.id])).text for job in jobs[1:3]]
    assert told == [True, False]
    assert pages.get(reverse("book", args=[jobs[1].id, "lashing", "en"])).status_code == 404


def test_the_oldest_rendered_books_make_way(finished_job, monkeypatch):
    monkeypatch.setattr(downloads, "render_pdf", lambda *arguments, **options: b"0123456789")
    monkeypatch.setattr(downloads, "MOST_BOOK_BYTES", 15)
    for language in ("zh", "en"):
        downloads.book_file(finished_job, "lashing", language)
    assert [book.language for book in Book.objects.all()] == ["en"]
