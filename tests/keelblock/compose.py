"""The services of docker-compose.yml, started by its very commands, on loopback."""

from pathlib import Path
from uuid import uuid4

import yaml

from tests.processes import SETTINGS, Installation

COMPOSE = Path(__file__).parents[2] / "docker-compose.yml"
SERVICES = yaml.safe_load(COMPOSE.read_text("utf-8"))["services"]


class Stack(Installation):
    def __init__(self, folder, database_url, redis_url):
        given = {"DATABASE_URL": database_url, "REDIS_URL": redis_url, "KEELBLOCK_SECRET_KEY": uuid4().hex}
        unset = dict.fromkeys(SERVICES["web"]["environment"], "")
        super().__init__(folder, **unset | SETTINGS | given, HOME=str(folder))

    def migrate(self):
        migration = self.keelblock(*SERVICES["migrate"]["command"][1:])
        assert migration.returncode == 0, migration.stderr

    def start_web(self, *options, **environment):
        """Returns its address."""
        command = [word.replace("0.0.0.0:8000", "127.0.0.1:0") for word in SERVICES["web"]["command"]]
        return self.start(*command, *options, **environment).printed(r"Listening at: (\S+)")

    def start_worker(self, *options, service="worker", **environment):
        worker = self.start(*SERVICES[service]["command"], *options, **environment)
        worker.printed(r"celery@\S+ (ready)")
        return worker
