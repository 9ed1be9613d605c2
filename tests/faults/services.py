"""A PostgreSQL and a Redis of the test's own, which it may kill. Each has its own folder and loopback port."""

import os
import random
import shutil
import signal
import socket
import subprocess
import tempfile
from contextlib import contextmanager, suppress
from pathlib import Path

import psycopg
import pytest
import redis

from tests.helpers import wait_for
from tests.processes import Process


def free_port():
    """Below the range from which the system hands out ports, so that it is still free after a restart."""
    while True:
        with suppress(OSError), socket.socket() as probe:
            probe.bind(("127.0.0.1", random.SystemRandom().randrange(20_000, 32_000)))
            return probe.getsockname()[1]


def program(name):
    debian = sorted(Path("/usr/lib/postgresql").glob(f"*/bin/{name}"))
    return shutil.which(name) or (debian[-1] if debian else pytest.skip(f"Install {name}."))


class Service:
    """Subclasses give its `command`, and say when it `answers`."""

    crash_signal = signal.SIGKILL

    def __init__(self, folder, **account):
        self.folder, self.account, self.port = folder, account, free_port()

    def __enter__(self):
        self.start()
        return self

    def __exit__(self, *exception):
        self.crash()

    def start(self):
        self.process = Process(self.command(), self.folder / "service.log", os.environ, **self.account)
        wait_for(lambda: self.process.poll() is not None or self.answers())
        assert self.process.poll() is None, self.process.output()

    def crash(self):
        self.process.send_signal(self.crash_signal)
        self.process.wait(timeout=120)


class Redis(Service):
    """It saves nothing, so a restart loses every message."""

    @property
    def url(self):
        return f"redis://127.0.0.1:{self.port}/0"

    def command(self):
        return [program("redis-server"), "--bind", "127.0.0.1", "--port", str(self.port), "--save", ""]

    def answers(self):
        with suppress(redis.ConnectionError), redis.Redis.from_url(self.url) as client:
            return client.ping()


class PostgreSQL(Service):
    crash_signal = signal.SIGQUIT  # Every backend ends at once, and the next start recovers from the log.

    @property
    def url(self):
        return f"postgres://postgres@127.0.0.1:{self.port}/postgres"

    def command(self):
        return [program("postgres"), "-D", self.folder / "data", "-h", "127.0.0.1", "-p", str(self.port), "-k", ""]

    def answers(self):
        with suppress(psycopg.OperationalError), psycopg.connect(self.url):
            return True


@contextmanager
def own_postgresql():
    """PostgreSQL refuses to run as root, and no other user can enter pytest's folders."""
    account = {"user": "nobody"} if os.geteuid() == 0 else {}
    with tempfile.TemporaryDirectory(prefix="keelblock-postgresql-") as folder:
        if account:
            shutil.chown(folder, **account)
        options = ["--username=postgres", "--auth=trust", "--encoding=UTF8", "--no-locale", "--no-sync"]
        subprocess.run(
            [program("initdb"), *options, "data"], cwd=folder, check=True, stdout=subprocess.DEVNULL, **account
        )
        with PostgreSQL(Path(folder), **account) as service:
            yield service
