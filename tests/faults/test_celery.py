"""The production set-up, with each of its parts killed in turn under load."""

import os
import signal
import time

import psutil
import pytest

from tests.faults.crowd import Crowd
from tests.faults.killing import freeze_in_a_job
from tests.faults.services import Redis, own_postgresql
from tests.helpers import wait_for
from tests.keelblock.compose import Stack

pytestmark = [pytest.mark.services, pytest.mark.slow]


def start_worker(stack):
    return stack.start_worker("--concurrency=1", f"--hostname=number{len(stack.processes)}")


def calculator_of(worker):
    """The process of its pool."""
    return wait_for(lambda: psutil.Process(worker.pid).children())[0].pid


def test_every_accepted_plan_gets_one_result_whichever_part_dies(tmp_path):
    with own_postgresql() as postgresql, Redis(tmp_path) as redis, Stack(tmp_path, postgresql.url, redis.url) as stack:
        stack.migrate()
        address, first, second = stack.start_web(), start_worker(stack), start_worker(stack)
        with Crowd(stack, address) as crowd:
            interrupted = []

            with crowd.posting():  # As the kernel does when memory is short.
                crowd.post_more()
                interrupted.append(freeze_in_a_job(stack, pid := calculator_of(first)))
                os.kill(pid, signal.SIGKILL)

            with crowd.posting():  # A whole worker, with the messages that it had fetched.
                crowd.post_more()
                interrupted.append(freeze_in_a_job(stack, calculator_of(second)))
                second.kill_all()
                second = start_worker(stack)

            with crowd.posting():
                redis.crash()
                crowd.post_more()
                crowd.wait_until_accepted()
                assert (crowd.refusals, crowd.clients[0].metric("broker_up")) == ([], 0)
                redis.start()

            with crowd.posting():
                held = freeze_in_a_job(stack, pid := calculator_of(first))
                postgresql.crash()
                if held:
                    os.kill(pid, signal.SIGCONT)
                crowd.post_more()
                wait_for(lambda: crowd.refusals)
                time.sleep(float(stack.environment["KEELBLOCK_LEASE_SECONDS"]))  # So that every lease lapses.
                postgresql.start()

            with crowd.posting():  # The other worker, so that the last jobs fall to one that has seen both restarts.
                crowd.post_more()
                interrupted.append(freeze_in_a_job(stack, calculator_of(first)))
                first.kill_all()

            crowd.audit([job for job in interrupted if job])
            assert crowd.clients[0].metric("broker_up") == 1
