"""`keelblock serve`, under kill -9."""

import os
import signal

import psutil
import pytest

from tests.faults.crowd import Crowd
from tests.faults.killing import freeze_in_a_job, has_ended
from tests.faults.services import free_port
from tests.helpers import wait_for
from tests.processes import ADDRESS, Installation

pytestmark = pytest.mark.skipif(os.name == "nt", reason="These tests send POSIX signals.")


def quick_worker(server):
    return int(server.printed(r"A quick worker is process (\d+)"))


@pytest.mark.slow
def test_every_accepted_plan_gets_one_result_whichever_process_is_killed(tmp_path):
    command = "keelblock", "serve", "--port", str(free_port())
    with Installation(tmp_path) as installation:
        server = installation.start(*command)
        with Crowd(installation, server.printed(ADDRESS)) as crowd:
            interrupted = []

            for _time in range(2):  # A worker alone.
                with crowd.posting():
                    crowd.post_more()
                    interrupted.append(freeze_in_a_job(installation, pid := quick_worker(server)))
                    os.kill(pid, signal.SIGKILL)

            with crowd.posting():  # The server while it stores plans. Its other worker must not outlive it.
                interrupted.append(freeze_in_a_job(installation, pid := quick_worker(server)))
                children, accepted = psutil.Process(server.pid).children(), len(crowd.accepted)
                crowd.post_more()
                wait_for(lambda: len(crowd.accepted) > accepted)
                os.kill(pid, signal.SIGKILL)
                server.kill()
                wait_for(lambda: all(map(has_ended, children)))
                server = installation.start(*command)

            for _time in range(2):  # The new server takes over.
                with crowd.posting():
                    crowd.post_more()

            crowd.audit([job for job in interrupted if job])
            assert installation.rows("PRAGMA integrity_check") == [("ok",)]
