"""On a small file system of the test's own, which is really full. Only root can mount one."""

import json
import os
import subprocess
import sys
from urllib.error import HTTPError
from urllib.request import urlopen

import pytest
from cryptography import x509

from keelblock.cli import main
from tests.faults.crowd import cheap_plan
from tests.helpers import wait_for
from tests.keelblock.approvals import APPROVE_ONE
from tests.papers import pages_of, signature_on
from tests.plans import CASES
from tests.processes import ADDRESS, Installation, RestClient

KB = 1024


class Disk:
    def __init__(self, folder):
        self.folder, self._ballast = folder, folder / "ballast"

    def fill(self):
        with self._ballast.open("ab", buffering=0) as file, pytest.raises(OSError, match="No space left"):
            while True:
                file.write(bytes(KB * KB))

    def free(self, size):
        os.truncate(self._ballast, max(0, self._ballast.stat().st_size - size))


@pytest.fixture
def disk(tmp_path):
    folder = tmp_path / "disk"
    folder.mkdir()
    if (
        sys.platform != "linux"
        or subprocess.run(["mount", "-t", "tmpfs", "-o", "size=128m", "tmpfs", folder]).returncode
    ):
        pytest.skip("No file system can be mounted here.")
    yield Disk(folder)
    subprocess.run(["umount", "--lazy", folder], check=True)


def refusal(request, *arguments):
    with pytest.raises(HTTPError) as raised:
        request(*arguments)
    body = json.load(raised.value)
    return raised.value.code, body.get("code") or body["status"]


@pytest.mark.slow
def test_a_server_gives_errors_and_no_half_paper_and_goes_on_once_there_is_room(tmp_path, disk):
    def paper():
        query = f"SELECT status, failure, attempts FROM assessments_paper WHERE id = '{paper_id.replace('-', '')}'"
        return installation.rows(query)[0]

    def issue_again():
        rest.fetch(f"submissions/{facts['submission']}/papers/again/", {})

    with Installation(tmp_path, KEELBLOCK_DATA_DIR=str(disk.folder / "data")) as installation:
        facts = json.loads(installation.script(APPROVE_ONE))
        server, paper_id = installation.start("keelblock", "serve", "--port", "0"), facts["unissued"]
        rest = RestClient(server.printed(ADDRESS), facts["token"])
        job = rest.submit(cheap_plan())
        result = rest.result(job)

        issue_again()
        wait_for(lambda: paper()[0] == "running")
        # SQLite would otherwise write over the old part of its log, and need no room.
        wait_for(lambda: installation.rows("PRAGMA wal_checkpoint(TRUNCATE)") == [(0, 0, 0)])
        disk.fill()
        wait_for(lambda: "The job waits for the database: database or disk is full" in server.output())
        assert refusal(rest.submit, cheap_plan()) == (503, "unavailable")
        assert refusal(urlopen, f"{rest.address}/ready/") == (503, "disk_full")
        assert (rest.result(job), rest.metric("disk_free_bytes")) == (result, 0)

        backup = installation.keelblock("backup", disk.folder / "backup.zip")
        assert backup.stderr.startswith("No backup was written")
        assert sorted(path.name for path in disk.folder.iterdir()) == ["ballast", "data"]

        disk.free(64 * KB)  # Room to record an error, but not for the paper.
        wait_for(lambda: paper()[0] != "running")
        assert paper() == ("error", "storage", 1)
        assert refusal(rest.fetch, f"papers/{paper_id}/pdf/") == (409, "not_issued")
        assert installation.rows("SELECT COUNT(*) FROM assessments_paperfile") == [(9,)]

        disk.free(KB**3)
        issue_again()
        assert rest.result(rest.submit(cheap_plan())) == result
        wait_for(lambda: paper()[0] in ("finished", "error"))
        pdf = rest.fetch(f"papers/{paper_id}/pdf/")
        assert signature_on(pdf, x509.load_pem_x509_certificate(facts["certificate"].encode())).bottom_line
        assert "符合性声明" in pages_of(pdf)[0]
        assert installation.rows("SELECT COUNT(*) FROM assessments_job") == [(3,)]
        assert installation.rows("PRAGMA integrity_check") == [("ok",)]
        assert urlopen(f"{rest.address}/ready/").status == 200


@pytest.mark.parametrize("option", ["--xlsx", "--dxf"])
def test_a_command_leaves_the_earlier_file_as_it_was(disk, option, capsys):
    path = disk.folder / "earlier"
    path.write_bytes(b"whole")
    disk.fill()
    disk.free(4 * KB)
    assert main(["check", str(CASES / "transformer.plan.json"), option, str(path)]) == 2
    assert str(path) in capsys.readouterr().err
    assert path.read_bytes() == b"whole"
    assert sorted(each.name for each in disk.folder.iterdir()) == ["ballast", "earlier"]
