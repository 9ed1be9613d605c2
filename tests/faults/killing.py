"""Catches a worker in the middle of a job."""

import os
import signal
import sqlite3
import time
from contextlib import suppress
from uuid import UUID

import psutil

from tests.faults.crowd import PENDING
from tests.helpers import wait_for


def freeze_in_a_job(installation, pid):
    """Stop the process while it holds a job, and return that job's id. None if the jobs ran out first."""
    while installation.rows(PENDING):
        os.kill(pid, signal.SIGSTOP)
        wait_for(lambda: psutil.Process(pid).status() == psutil.STATUS_STOPPED)
        started = [line for line in installation.logged("The job has started") if line["process"] == pid]
        if started and (started[-1]["job_id"], started[-1]["attempt"]) in _unfinished(installation):
            return started[-1]["job_id"]
        os.kill(pid, signal.SIGCONT)
        time.sleep(0.02)
    return None


def _unfinished(installation):
    """The running jobs, but for any whose result may be on its way into the database."""
    query, rows = "SELECT id, attempts FROM assessments_job WHERE status = 'running'", []
    if installation.environment["DATABASE_URL"]:
        rows = installation.rows(f"{query} FOR UPDATE SKIP LOCKED")
    else:
        with suppress(sqlite3.OperationalError), installation.database(timeout=0.2) as database:
            database.execute("BEGIN IMMEDIATE")
            rows = database.execute(query).fetchall()
    return [(str(UUID(str(id))), attempts) for id, attempts in rows]


def has_ended(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True
