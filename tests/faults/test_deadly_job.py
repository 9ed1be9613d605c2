"""A long job that never ends, under the real workers of `keelblock serve`."""

import json
import os
import signal

import pytest

from assessments.jobs.leases import MOST_ATTEMPTS
from tests.direct_plans import coarse_hold
from tests.faults.crowd import cheap_plan
from tests.faults.killing import freeze_in_a_job
from tests.helpers import wait_for
from tests.processes import ADDRESS, Installation

pytestmark = pytest.mark.skipif(os.name == "nt", reason="These tests send POSIX signals.")


@pytest.mark.slow
def test_a_long_job_holds_up_no_quick_one_and_ends_in_an_error_if_it_keeps_killing_its_worker(tmp_path):
    def long_workers():
        return [int(line["message"].split()[-1]) for line in installation.logged(r"A long worker is process \d+")]

    with Installation(tmp_path) as installation:
        rest = installation.rest_client(installation.start("keelblock", "serve", "--port", "0").printed(ADDRESS))
        job = rest.submit(coarse_hold())
        for attempt in range(MOST_ATTEMPTS):
            pid = wait_for(lambda killed=attempt: long_workers()[killed:])[0]
            assert freeze_in_a_job(installation, pid) == job
            assert rest.result(rest.submit(cheap_plan()))["checks"]
            os.kill(pid, signal.SIGKILL)

        wait_for(lambda: rest.status(job) == "error")
        error = json.loads(rest.fetch(f"assessments/{job}/"))["error"]
        assert "The worker stopped each time" in error["en"] != error["zh"]
        wait_for(lambda: rest.metric("jobs_ended_total", outcome="worker_lost") == 1)
