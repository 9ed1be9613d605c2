"""The client of docs/integration.md, against `keelblock serve`."""

import json
import os
import socket
import sys
from email.message import Message
from pathlib import Path
from runpy import run_path
from types import SimpleNamespace

import pytest

from tests.helpers import sample_plan, wait_for
from tests.processes import Installation
from tests.receivers import Receiver

FILE = Path(__file__).parents[2] / "docs" / "client.py"
PYTHON = (sys.executable, "-S", str(FILE))  # Without the installed packages.
example = SimpleNamespace(**run_path(str(FILE)))


@pytest.mark.skipif(os.name == "nt", reason="The server's workers are ended as a process group.")
def test_it_assesses_is_told_by_webhook_and_keeps_a_colleagues_change(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as kept:  # Until the client listens there.
        hook = f"http://127.0.0.1:{(port := kept.getsockname()[1])}"
        with Installation(tmp_path, KEELBLOCK_WEBHOOK_HOSTS=hook, no_proxy="127.0.0.1") as installation:
            address = installation.start("keelblock", "serve", "--port", "0").printed(r"Keelblock is at (\S+)/")
            keelblock = example.Keelblock(address, installation.rest_client(address).token)
            webhook = keelblock.call("POST", "webhooks/", {"url": f"{hook}/keelblock"})
            kept.close()
            listener = installation.start(
                *PYTHON, "listen", "127.0.0.1", str(port), KEELBLOCK_WEBHOOK_SECRET=webhook["secret"]
            )

            plan = sample_plan()
            plan["cargo"][0]["lashings"] = []
            (tmp_path / "plan.json").write_text(json.dumps(plan))
            access = {"KEELBLOCK_URL": address, "KEELBLOCK_TOKEN": keelblock.token}
            unlashed = installation.run(*PYTHON, "assess", "plan.json", "ORDER 17", **access)
            assert (unlashed.returncode, unlashed.stdout.splitlines()[0]) == (1, "ORDER 17 fail"), unlashed.stderr
            message = json.loads(listener.printed(r"(\{.*\})\n"))
            told = message["type"], message["data"]["reference"], message["data"]["verdict"]
            assert told == ("assessment.finished", "ORDER 17", "fail")

            log = f"webhooks/{webhook['id']}/deliveries/"
            keelblock.call("POST", f"{log}{keelblock.call('GET', log)['results'][0]['id']}/again/")
            wait_for(lambda: keelblock.call("GET", f"{log}?state=delivered")["count"] == 2)
            assert listener.output().count(message["id"]) == 1

            url = f"plans/{message['data']['plan']}/"

            def revise(plan):
                if plan["title"] != "Theirs":
                    keelblock.call("PUT", url, plan | {"title": "Theirs"})
                plan["title"] += ", revised"

            keelblock.change_plan(message["data"]["plan"], revise)
            assert keelblock.call("GET", url)["title"] == "Theirs, revised"
            with pytest.raises(example.Refused, match="title: "):
                keelblock.call("PUT", url, plan | {"title": 7})


def test_it_repeats_a_write_under_the_same_key():
    answers = [b"HTTP/1.0 429 Wait\r\nRetry-After: 0\r\n\r\n", b"HTTP/1.0 201 Made\r\n\r\n7"]
    with Receiver() as server:
        server.answer = lambda line: line.write(answers.pop(0))
        assert example.Keelblock(server.url, "kb_").call("POST", "plans/", {}) == 7
    first, second = (request.headers["Idempotency-Key"] for request in server.requests)
    assert first and first == second


@pytest.mark.parametrize(
    ("change", "seconds_later", "is_genuine"),
    [
        ({}, 299, True),
        ({}, 301, False),
        ({"body": '{"test": 2432232315}'}, 0, False),
        ({"Webhook-Id": "other"}, 0, False),
        ({"Webhook-Timestamp": "1614265331"}, 0, False),
        ({"Webhook-Signature": ""}, 0, False),
    ],
)
def test_it_takes_only_what_was_signed_lately(monkeypatch, change, seconds_later, is_genuine):
    """The test vector of Standard Webhooks."""
    given = {
        "Webhook-Id": "msg_p5jXN8AQM9LWM0D4loKWxJek",
        "Webhook-Timestamp": "1614265330",
        "Webhook-Signature": "v1,g0hM9SsE+OTPJTGt/tmIKtSyZlE3uFJELVlNIOLJ1OE=",
        "body": '{"test": 2432232314}',
    } | change
    body, headers = given.pop("body").encode(), Message()
    for name, value in given.items():
        headers[name] = value
    monkeypatch.setattr("time.time", lambda: 1614265330 + seconds_later)
    assert example.is_genuine("whsec_MfKQ9r8GKYqrTwjUPD8ILPZIo2LaLaSw", headers, body) is is_genuine
