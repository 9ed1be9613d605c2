"""Runs the product's own commands as real processes, on loopback."""

import json
import os
import re
import signal
import subprocess
import sys
from contextlib import suppress
from pathlib import Path
from urllib.request import Request, urlopen

from tests.helpers import wait_for

MAKE_TOKEN = """
import django
django.setup()
from accounts.models import ApiToken, Organisation, User
user = User.objects.create(username="rest", role="administrator", organisation=Organisation.objects.create())
print(ApiToken.issue(user, "tests"))
"""


class Installation:
    """A folder and an environment in which to run commands. Leaving it kills whatever was started."""

    def __init__(self, folder, **environment):
        self.folder = folder
        self.processes = []
        inherited = {name: value for name, value in os.environ.items() if not name.startswith(("KEELBLOCK", "DJANGO"))}
        path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
        self.environment = inherited | {"PATH": path, "DATABASE_URL": "", "KEELBLOCK_LEASE_SECONDS": "3"} | environment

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

    def rest_client(self, address):
        made = self.run(sys.executable, "-c", MAKE_TOKEN, DJANGO_SETTINGS_MODULE="keelblock.settings")
        assert made.returncode == 0, made.stderr
        return RestClient(address, made.stdout.strip())


class Process(subprocess.Popen):
    def __init__(self, command, log, environment):
        self.log = log
        with log.open("w") as file:
            options = {"stdout": file, "stderr": file, "stdin": subprocess.DEVNULL, "start_new_session": True}
            super().__init__(command, cwd=log.parent, env=environment, **options)

    def output(self):
        return self.log.read_text("utf-8")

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

    def fetch(self, path, body=None):
        data = None if body is None else json.dumps(body).encode()
        request = Request(f"{self.address}/api/v1/{path}", data, {"Authorization": f"Bearer {self.token}"})
        with urlopen(request, timeout=120) as response:
            return response.read()

    def submit(self, plan):
        return json.loads(self.fetch("assessments/", plan))["id"]

    def status(self, job):
        return json.loads(self.fetch(f"assessments/{job}/"))["status"]

    def wait_until_running(self, job):
        wait_for(lambda: self.status(job) != "queued")
        assert self.status(job) == "running"

    def result(self, job):
        wait_for(lambda: self.status(job) in ("finished", "error"))
        return json.loads(self.fetch(f"assessments/{job}/result/"))
