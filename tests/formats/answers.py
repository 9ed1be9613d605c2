"""What a release answered to each GET about its stored data, and where today's answers depart from that.

`python -m tests.formats.answers FILE [--rest]` prints the departures of the installation that the environment names.
"""

import hashlib
import json
import lzma
import sys
from argparse import Namespace
from datetime import datetime
from pathlib import Path
from unittest.mock import patch

from django.test import Client, override_settings
from django.urls import reverse
from django.utils import timezone

from keelblock.commands.installation import open_installation

STORED_FILES = {"api:assessed-plan", "api:assessed-hull", "api:result", "api:paper", "api:attachment"}
STORED_FILES |= {"api:hull-file", "api:attached-file"}
# These show nothing that is stored, or need every paper, or repeat a slow route of REST.
LEFT_OUT = {"api:openapi", "api:docs", "api:example", "api:examples", "api:plan-template", "plan-template", "metrics"}
LEFT_OUT |= {"health", "ready", "reset-password", "package", "api:package", "book", "book-docx", "result-xlsx"}
LEFT_OUT |= {"drawings", "draft-workbook", "bdf-file", "vtu-file"}
OF_FIELDS = {"contours", "contour-values", "api:bdf", "api:vtu"}
OF_EVERY_JOB = {"assessment", "working", "api:assessment", "api:assessed-plan", "api:result"}
CHANGED_BY_USE = {"last_used_at", "last_login"}


def as_served():
    return override_settings(ALLOWED_HOSTS=["testserver"], WEBHOOK_HOSTS=["https://receiver.invalid"])


def record(world, jobs):
    from accounts.models import ApiToken

    requests = list(dict.fromkeys(_requests(world, jobs)))
    tokens = {user: ApiToken.issue(getattr(world, user), "Later versions") for _name, _url, user in requests}
    clients, answers = _clients(tokens), []
    for name, url, user in requests:
        response = clients[user].get(url)
        assert response.status_code < 400, (name, response.status_code)
        if response.status_code == 200:
            answers.append({"url": url, "user": user} | _content_of(response, name in STORED_FILES))
    return {"time": timezone.now().isoformat(), "tokens": tokens, "answers": answers}


def _requests(world, jobs):
    from tests.keelblock.test_access import ROUTES

    for name, route in ROUTES.items():
        if name in LEFT_OUT or not route.allowed("GET"):
            continue
        user = next(each for each in ("owner", "administrator", "chief") if each in route.allowed("GET"))
        variants = [{}]
        if name in OF_FIELDS | OF_EVERY_JOB:
            variants = [{"job": job.id} for job in jobs if job.has_fields or name in OF_EVERY_JOB]
        elif route.things in (["study"], ["proposal"]) and name in ("study", "api:study", "api:study-answer"):
            variants = [
                {route.things[0]: world.id_of(each)} for each in ("study", "proposal", "envelope", "fleet_search")
            ]
        for own in variants:
            ids = [own.get(thing) or world.id_of(thing) for thing in route.things]
            yield name, reverse(name, args=ids, query=route.query), user


def _clients(tokens):
    from accounts.models import User

    clients = {user: Client(headers={"Authorization": f"Bearer {token}"}) for user, token in tokens.items()}
    for user, client in clients.items():
        client.force_login(User.objects.get(username=user))
    return clients


def _content_of(response, is_stored_file):
    if is_stored_file:
        return {"sha256": hashlib.sha256(response.getvalue()).hexdigest()}
    is_rest = response.request["PATH_INFO"].startswith("/api/")
    return {"json": json.loads(response.getvalue())} if is_rest and "json" in response["Content-Type"] else {}


def replay(recorded, only_rest):
    """At the time of the recording, so that nothing has expired."""
    with as_served(), patch.object(timezone, "now", return_value=datetime.fromisoformat(recorded["time"])):
        clients = _clients(recorded["tokens"])
        for then in recorded["answers"]:
            if only_rest and not {"json", "sha256"} & set(then):
                continue
            response = clients[then["user"]].get(then["url"])
            if response.status_code == 200:
                now = {"url": then["url"], "user": then["user"]} | _content_of(response, "sha256" in then)
                yield from departures(then, now, then["url"])
            else:
                yield f"{then['url']}: status {response.status_code}"
        if not only_rest:
            yield from _issue_a_waiting_paper()


def _issue_a_waiting_paper():
    """From the old result, under the old seal."""
    from assessments.jobs import runner
    from assessments.models.papers import Paper

    paper = Paper.objects.filter(status="queued", kind="operation").first()
    runner.issue(paper.id)
    paper.refresh_from_db()
    declaration = paper.set.papers.filter(kind="declaration").first()
    if not paper.is_issued or paper.certificate_sha256 != declaration.certificate_sha256:
        yield f"Paper {paper.number} was not issued under the stored seal: {paper.failure}"


def departures(then, now, place):
    """A later version may add fields and reword messages, and nothing else."""
    if isinstance(then, dict) and isinstance(now, dict):
        for key in then.keys() - CHANGED_BY_USE:
            if key not in now:
                yield f"{place}.{key}: gone"
            elif set(then) != {"en", "zh"}:
                yield from departures(then[key], now[key], f"{place}.{key}")
    elif isinstance(then, list) and isinstance(now, list) and len(then) == len(now):
        for index, pair in enumerate(zip(then, now, strict=True)):
            yield from departures(*pair, f"{place}[{index}]")
    elif then != now:
        yield f"{place}: was {then!r:.80}, is {now!r:.80}"


def read_json(path):
    return json.loads(lzma.decompress(path.read_bytes()))


if __name__ == "__main__":
    open_installation(Namespace(data=None))
    print(json.dumps(list(replay(read_json(Path(sys.argv[1])), "--rest" in sys.argv))))
