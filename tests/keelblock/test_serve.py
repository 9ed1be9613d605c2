import os
import signal
import socket
from urllib.request import urlopen

import pytest

from rules_core.examples import example_names
from tests.helpers import sample_plan, wait_for
from tests.processes import ADDRESS, Installation, Process

pytestmark = pytest.mark.skipif(os.name == "nt", reason="These tests send POSIX signals.")

WORKER = r"A quick worker is process (\d+)"


@pytest.fixture
def installation(tmp_path):
    with Installation(tmp_path) as installation:
        yield installation


def serve(installation, *options):
    return installation.start("keelblock", "serve", "--port", "0", *options)


def press_ctrl_c(server):
    os.killpg(server.pid, signal.SIGINT)


@pytest.mark.parametrize("stop", [press_ctrl_c, Process.terminate])
@pytest.mark.slow
def test_it_serves_from_an_empty_folder_and_stops_cleanly(installation, stop):
    server = serve(installation)
    address, worker = server.printed(ADDRESS), int(server.printed(WORKER))
    with urlopen(f"{address}/static/frontend/base.css") as stylesheet:
        assert b"--ink" in stylesheet.read()
    rest = installation.rest_client(address)
    assert rest.result(rest.submit(sample_plan()))["checks"]
    assert installation.rows("PRAGMA journal_mode") == [("wal",)]
    assert (installation.folder / "data" / "secret-key").stat().st_mode & 0o077 == 0

    stop(server)
    assert server.wait(timeout=120) == 0
    assert "Traceback" not in server.output()
    with pytest.raises(ProcessLookupError):
        os.kill(worker, 0)


@pytest.mark.slow
def test_a_restart_keeps_the_secret_and_finishes_the_examples_once(installation):
    first = serve(installation, "--demo")
    first.printed(ADDRESS)
    secret = (installation.folder / "data" / "secret-key").read_text()
    first.kill_all()

    second = serve(installation, "--demo")
    assert second.printed(r"demo-designer +(\S+)") != first.printed(r"demo-designer +(\S+)")
    wait_for(lambda: installation.rows("SELECT DISTINCT status FROM assessments_job") == [("finished",)])
    assert installation.rows("SELECT COUNT(*) FROM assessments_draft") == [(len(example_names()) + 1,)]
    assert (installation.folder / "data" / "secret-key").read_text() == secret


def test_a_taken_port_is_named_before_anything_is_stored(installation):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = str(taken.getsockname()[1])
        refusal = installation.run("keelblock", "serve", "--port", port)
    assert (refusal.returncode, port in refusal.stderr, "--port" in refusal.stderr) == (1, True, True)
    assert "Traceback" not in refusal.stderr
    assert not (installation.folder / "data").exists()


def test_a_data_folder_that_cannot_be_made_is_named(installation):
    (installation.folder / "file").touch()
    refusal = installation.run("keelblock", "serve", "--port", "0", "--data", "file")
    assert refusal.stderr.startswith("The data folder cannot be used")
