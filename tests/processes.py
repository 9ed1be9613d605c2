"""Runs the product's own commands as real processes, on loopback."""

import json
import os
import re
import signal
import sqlite3
import subprocess
import sys
from contextlib import closing, suppress
from pathlib import Path
from urllib.request import Request, urlopen

import psycopg
from prometheus_client.parser import text_string_to_metric_families

from tests.helpers import wait_for
from tests.keelblock.warm import run_warm

ADDRESS = r"Keelblock is at (http://127\.0\.0\.1:\d+)/"
METRICS_TOKEN = "the-monitors-own"
SETTINGS = {"KEELBLOCK_LEASE_SECONDS": "3", "KEELBLOCK_METRICS_TOKEN": METRICS_TOKEN}
MAKE_TOKENS = """
from accounts.models import ApiToken, Organisation, User
office = Organisation.objects.create()
for number in range({count}):
    user = User.objects.create(username=f"rest{{number or ''}}", role="administrator", organisation=office)
    print(ApiToken.issue(user, "tests"))
"""


class Installation:
    """A folder and an environment in which to run commands. Leaving it kills whatever was started."""

    def __init__(self, folder, **environment):
        self.folder = folder
        self.processes = []
        inherited = {name: value for name, value in os.environ.items() if not name.startswith(("KEELBLOCK", "DJANGO"))}
        path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
        self.environment = inherited | {"PATH": path, "DATABASE_URL": ""} | SETTINGS | environment

    def __enter__(self):
        return self

    def __exit__(self, *exception):
        for process in self.processes:
            process.kill_all()
            print(process.output())

    def run(self, *command, **environment):
        options = {"cwd": self.folder, "env": self.environment | environment, "timeout": 120}
        return subprocess.run(command, capture_output=True, encoding="utf-8", **options)

    def start(self, *command, **environment):
        log = self.folder / f"process-{len(self.processes)}.log"
        self.processes.append(Process(command, log, self.environment | environment))
        return self.processes[-1]

    def keelblock(self, *arguments, **environment):
        """As `run("keelblock", ...)`, but sooner."""
        source = f"from keelblock.cli import main; raise SystemExit(main({list(map(str, arguments))!r}))"
        return run_warm(source, self.folder, self.environment | environment)

    def script(self, source):
        """What it prints. It can use the models, and the tests' helpers."""
        environment = self.environment | {"DJANGO_SETTINGS_MODULE": "keelblock.settings"}
        done = run_warm(f"import django\ndjango.setup()\n{source}", self.folder, environment)
        assert done.returncode == 0, done.stderr
        return done.stdout

    def rest_client(self, address):
        return self.rest_clients(address, 1)[0]

    def rest_clients(self, address, count):
        """Each is another user of one organisation."""
        return [RestClient(address, token) for token in self.script(MAKE_TOKENS.format(count=count)).split()]

    @property
    def data(self):
        return self.folder / self.environment.get("KEELBLOCK_DATA_DIR", "data")

    def database(self, timeout=60):
        """A connection of the test's own."""
        if url := self.environment["DATABASE_URL"]:
            return closing(psycopg.connect(url, autocommit=True))
        return closing(sqlite3.connect(self.data / "keelblock.sqlite3", isolation_level=None, timeout=timeout))

    def rows(self, query):
        with self.database() as database:
            return database.execute(query).fetchall()

    def logged(self, message):
        return [line for process in self.processes for line in process.logged(message)]


class Process(subprocess.Popen):
    def __init__(self, command, log, environment, **options):
        self.log = log
        with log.open("w") as file:
            options |= {"stdout": file, "stderr": file, "stdin": subprocess.DEVNULL, "start_new_session": True}
            super().__init__(command, cwd=log.parent, env=environment, **options)

    def output(self):
        return self.log.read_text("utf-8")

    def logged(self, message):
        """The whole log lines that have this message."""
        return [json.loads(line) for line in re.findall(rf'(?m)^{{.*"message": "{message}".*}}$', self.output())]

    def printed(self, pattern):
        """The pattern's group, once the process has printed it."""
        wait_for(lambda: re.search(pattern, self.output()) or self.poll() is not None)
        return re.findall(pattern, self.output())[-1]

    def kill_all(self):
        """Kill the process and its children, as a power cut would."""
        if os.name == "nt":
            self.kill()
        else:
            with suppress(ProcessLookupError):
                os.killpg(self.pid, signal.SIGKILL)
        self.wait()


class RestClient:
    def __init__(self, address, token):
        self.address, self.token = address, token

    def fetch(self, path, body=None, key=None):
        data = None if body is None else json.dumps(body).encode()
        headers = {"Authorization": f"Bearer {self.token}"} | ({"Idempotency-Key": key} if key else {})
        request = Request(f"{self.address}/api/v1/{path}", data, headers)
        with urlopen(request, timeout=120) as response:
            return response.read()

    def submit(self, plan, key=None):
        return json.loads(self.fetch("assessments/", plan, key))["id"]

    def metric(self, name, **labels):
        """The sum of the samples that have these labels."""
        request = Request(f"{self.address}/metrics/", headers={"Authorization": f"Bearer {METRICS_TOKEN}"})
        with urlopen(request, timeout=120) as response:
            families = text_string_to_metric_families(response.read().decode())
        samples = (each for family in families for each in family.samples if each.name == f"keelblock_{name}")
        return sum(each.value for each in samples if labels.items() <= each.labels.items())

    def status(self, job):
        return json.loads(self.fetch(f"assessments/{job}/"))["status"]

    def result(self, job):
        wait_for(lambda: self.status(job) in ("finished", "error"))
        return json.loads(self.fetch(f"assessments/{job}/result/"))
