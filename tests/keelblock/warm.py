"""Runs Python source in a new process that has the slow imports behind it, which saves it a second and a half."""

import multiprocessing
import os
import subprocess
import tempfile
from pathlib import Path

# None of these reads the environment, which differs from one process to the next.
LOADED = [
    "celery.app.base",
    "django.core.management.commands.migrate",
    "django.db.models",
    "keelblock.cli",
    "psycopg",
    "reports.book",
    "reports.signing",
    "rules_core.assess.inland",
]


def run_warm(source, folder, environment):
    if os.name == "nt":
        context = multiprocessing.get_context("spawn")
    else:
        context = multiprocessing.get_context("forkserver")
        context.set_forkserver_preload(LOADED)
    with tempfile.TemporaryDirectory() as streams:
        paths = Path(streams, "stdout"), Path(streams, "stderr")
        process = context.Process(target=_run, args=[source, folder, environment, paths])
        process.start()
        process.join(120)
        process.kill()
        process.join()
        return subprocess.CompletedProcess(source, process.exitcode, *(path.read_text("utf-8") for path in paths))


def _run(source, folder, environment, paths):
    os.chdir(folder)
    os.environ.clear()
    os.environ.update(environment)
    for descriptor, path in enumerate(paths, start=1):
        with path.open("w") as file:
            os.dup2(file.fileno(), descriptor)
    exec(source, {})
