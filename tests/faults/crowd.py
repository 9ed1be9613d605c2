"""Twenty clients that post plans as the integration guide says, and the audit of what became of them."""

import json
import threading
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from http.client import HTTPException
from urllib.error import HTTPError
from uuid import UUID

from tests.helpers import wait_for
from tests.plans import pontoon

CLIENTS, SUBMISSIONS, VARIANTS = 20, 200, 10
PENDING = "SELECT 1 FROM assessments_job WHERE status IN ('queued', 'running') LIMIT 1"


def cheap_plan(variant=1):
    """Each variant has a result of its own. Only the first is whole, and takes a tenth of a second."""
    plan = pontoon()
    plan["cargo"][0]["mass_t"] += variant
    if variant:
        del plan["vessel"]["hull"], plan["cargo"][0]["support"], plan["cargo"][0]["lashings"]
    return plan


class Crowd:
    def __init__(self, installation, address):
        self.installation = installation
        self.clients = installation.rest_clients(address, CLIENTS)
        self.posts, self.accepted, self.refusals = [], {}, []
        self._threads, self._leaving = ThreadPoolExecutor(CLIENTS), threading.Event()

    def __enter__(self):
        """Begins with the calm run."""
        client = self.clients[0]
        jobs = [client.submit(cheap_plan(variant)) for variant in range(VARIANTS)]
        self.wait_until_all_have_ended()
        self.calm = [client.fetch(f"assessments/{job}/result/") for job in jobs]
        assert len(set(self.calm)) == VARIANTS
        assert all(json.loads(result)["checks"] for result in self.calm)
        return self

    def __exit__(self, *exception):
        self._leaving.set()
        self._threads.shutdown(cancel_futures=True)

    @contextmanager
    def posting(self):
        """Each client posts two plans: `post_more` lets the second go. It ends once all their jobs have.

        So no job meets more than one fault, which three times over would rightly end it in an error.
        """
        before = len(self.accepted)
        self.post_more()
        wait_for(lambda: len(self.accepted) > before or any(post.done() for post in self.posts[before:]))
        yield
        self.wait_until_accepted()
        self.wait_until_all_have_ended()

    def post_more(self):
        for client in self.clients:
            self.posts.append(self._threads.submit(self._post, client, len(self.posts)))

    def wait_until_accepted(self):
        for post in self.posts:
            post.result(timeout=120)

    def wait_until_all_have_ended(self):
        with self.installation.database() as database:
            wait_for(lambda: not database.execute(PENDING).fetchall())

    def _post(self, client, number):
        while not self._leaving.is_set():
            try:
                self.accepted[number] = client.submit(cheap_plan(number % VARIANTS), key=f"submission-{number}")
                return
            except HTTPError as refusal:
                assert (refusal.code, json.load(refusal)["code"]) == (503, "unavailable")
                self.refusals.append(number)
            except (OSError, HTTPException):
                self.refusals.append(number)
            time.sleep(1)

    def audit(self, interrupted):
        """`interrupted` are the jobs that a worker had in hand when it was killed."""
        assert len(set(self.accepted.values())) == SUBMISSIONS
        jobs = self.installation.rows("SELECT id, status, attempts FROM assessments_job")
        assert Counter(status for _id, status, _attempts in jobs) == {"finished": SUBMISSIONS + VARIANTS}
        for table in ("draft", "revision", "storedresult"):
            assert self.installation.rows(f"SELECT COUNT(*) FROM assessments_{table}") == [(len(jobs),)]
        endings = Counter(line["job_id"] for line in self.installation.logged("The job has ended"))
        assert set(endings.values()) == {1}
        for number, job in self.accepted.items():
            assert self.clients[number % CLIENTS].fetch(f"assessments/{job}/result/") == self.calm[number % VARIANTS]

        repeated = {str(UUID(str(id))) for id, _status, attempts in jobs if attempts > 1}
        assert interrupted, "No worker was killed in the middle of a job."
        assert set(interrupted) <= repeated
