"""`keelblock backup` and `restore`, between real installations."""

import hashlib
import json
import sqlite3
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager
from types import SimpleNamespace
from urllib.request import urlopen
from zipfile import ZipFile

import pytest
from cryptography import x509
from django.db import connection

from keelblock.backup import making, tables
from keelblock.backup.archive import member_of
from keelblock.cli import main
from tests.faults.crowd import PENDING, cheap_plan
from tests.helpers import queued, wait_for
from tests.keelblock.approvals import APPROVE_ONE
from tests.papers import signature_on
from tests.processes import ADDRESS, Installation, RestClient

PUBLIC_URL = "https://keelblock.example"
BACK_UP_AND_ISSUE = """
from keelblock.cli import main
from tests.keelblock.approvals import issue_the_rest
main(["backup", "calm.zip"])
issue_the_rest()
"""
OTHER_CONNECTIONS = "SELECT 1 FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid()"


def succeed(installation, *arguments, **environment):
    done = installation.keelblock(*arguments, **environment)
    assert done.returncode == 0, done.stderr
    return done.stdout


def refusal(installation, *arguments, **environment):
    done = installation.keelblock(*arguments, **environment)
    assert (done.returncode, "Traceback" in done.stderr) == (1, False), done.stderr
    return done.stderr


@contextmanager
def serving(installation, token):
    server = installation.start("keelblock", "serve", "--port", "0")
    yield RestClient(server.printed(ADDRESS), token)
    server.terminate()
    server.wait(timeout=120)
    if installation.environment["DATABASE_URL"]:
        wait_for(lambda: not installation.rows(OTHER_CONNECTIONS))


def back_up_while_writing(installation, rest, path):
    """Returns the jobs that had been accepted when it began."""
    jobs, done = [rest.submit(cheap_plan())], threading.Event()

    def write():
        while not done.wait(0.25):
            jobs.append(rest.submit(cheap_plan()))

    with ThreadPoolExecutor(1) as pool:
        before, writing = jobs[:], pool.submit(write)
        try:
            assert "Wrote and verified" in succeed(installation, "backup", path)
        finally:
            done.set()
        writing.result()
    assert len(jobs) > len(before)
    return before


def downloads(rest, submission):
    papers = json.loads(rest.fetch(f"submissions/{submission}/papers/"))["results"]
    return {each["verify_url"]: rest.fetch(f"papers/{each['id']}/pdf/") for each in papers if each["sha256"]}


def files(rest, origin):
    paths = f"assessments/{origin.approved}/hull/", f"submissions/{origin.submission}/attachments/1/"
    return [rest.fetch(path) for path in paths]


def rows_in(path):
    """By table. PostgreSQL has its own order of rows, and its own way to write a JSON column."""

    def parsed(value):
        return json.loads(value) if isinstance(value, str) and value.startswith(("{", "[")) else value

    def normal(line):
        return json.dumps([parsed(value) for value in json.loads(line)], sort_keys=True)

    with ZipFile(path) as zip:
        names = [name for name in zip.namelist() if name.startswith("tables/")]
        return {name: sorted(map(normal, zip.read(name).splitlines())) for name in names}


@pytest.fixture(scope="module")
def origin(tmp_path_factory):
    """A backup of `keelblock serve` at work, and what its users had from it."""
    folder = tmp_path_factory.mktemp("origin")
    with Installation(folder, KEELBLOCK_PUBLIC_URL=PUBLIC_URL) as installation:
        origin = SimpleNamespace(**json.loads(installation.script(APPROVE_ONE)))
        origin.backup, origin.key = folder / "backup.zip", (installation.data / "secret-key").read_text().strip()
        with serving(installation, origin.token) as rest:
            origin.pdfs, origin.files = downloads(rest, origin.submission), files(rest, origin)
            origin.result = rest.result(rest.submit(cheap_plan()))
            origin.jobs = back_up_while_writing(installation, rest, origin.backup)
    return origin


def check_all_is_there(installation, rest, origin, papers):
    certificate = x509.load_pem_x509_certificate(origin.certificate.encode())
    pdfs = downloads(rest, origin.submission)
    assert (len(pdfs), origin.pdfs.items() <= pdfs.items()) == (papers, True)
    for address, pdf in pdfs.items():
        assert signature_on(pdf, certificate).bottom_line
        token = address.strip("/").rpartition("/")[2]
        with urlopen(f"{rest.address}/api/v1/verify/{token}/?sha256={hashlib.sha256(pdf).hexdigest()}") as answer:
            assert json.load(answer)["is_valid"]
    assert files(rest, origin) == origin.files

    for job in [*origin.jobs, rest.submit(cheap_plan())]:
        assert rest.result(job) == origin.result
    wait_for(lambda: not installation.rows(PENDING))
    assert installation.rows("SELECT DISTINCT status FROM assessments_job") == [("finished",)]


@pytest.mark.slow
def test_a_backup_of_a_working_server_is_restored_with_its_files_and_keys(origin, tmp_path):
    assert origin.backup.stat().st_mode & 0o077 == 0
    with Installation(tmp_path) as installation:
        assert f"Issued papers point to {PUBLIC_URL}" in succeed(installation, "restore", origin.backup)
        assert (installation.data / "secret-key").stat().st_mode & 0o077 == 0
        assert (installation.data / "secret-key").read_text().strip() == origin.key
        installation.environment["KEELBLOCK_PUBLIC_URL"] = PUBLIC_URL
        with serving(installation, origin.token) as rest:
            check_all_is_there(installation, rest, origin, papers=9)
            assert "Stop the server" in refusal(installation, "restore", origin.backup, "--overwrite")
        check_data_is_only_replaced_by_a_whole_backup(installation, origin.backup)


@pytest.mark.services
@pytest.mark.slow
def test_an_installation_moves_to_postgresql_and_is_backed_up_there(origin, tmp_path, database_url):
    with Installation(tmp_path, DATABASE_URL=database_url, KEELBLOCK_PUBLIC_URL=PUBLIC_URL) as installation:
        assert "--print-key" in refusal(installation, "restore", origin.backup, KEELBLOCK_SECRET_KEY="another")
        installation.environment["KEELBLOCK_SECRET_KEY"] = origin.key
        succeed(installation, "restore", origin.backup)
        installation.script(BACK_UP_AND_ISSUE)
        assert rows_in(tmp_path / "calm.zip") == rows_in(origin.backup)

        with serving(installation, origin.token) as rest:
            check_all_is_there(installation, rest, origin, papers=10)  # One was signed here, with the restored key.
            jobs = back_up_while_writing(installation, rest, "busy.zip")
            assert "Stop the server" in refusal(installation, "restore", origin.backup, "--overwrite")
        check_data_is_only_replaced_by_a_whole_backup(installation, tmp_path / "busy.zip")
        assert installation.rows(f"SELECT COUNT(*) FROM assessments_job WHERE id = '{jobs[0]}'") == [(1,)]
        assert installation.rows("SELECT COUNT(*) FROM assessments_paperfile") == [(10,)]


def check_data_is_only_replaced_by_a_whole_backup(installation, backup):
    def restore(run, *arguments):
        if installation.environment["DATABASE_URL"]:
            wait_for(lambda: not installation.rows(OTHER_CONNECTIONS))
        return run(installation, "restore", *arguments)

    names = "SELECT full_name FROM accounts_user WHERE username = 'surveyor'"
    assert installation.rows("UPDATE accounts_user SET full_name = 'Renamed' RETURNING 1")
    assert "--overwrite" in restore(refusal, backup)
    assert (
        "foreign key" in restore(refusal, rewritten(backup, installation.folder, without_users), "--overwrite").lower()
    )
    assert installation.rows(names) == [("Renamed",)]
    restore(succeed, backup, "--overwrite")
    assert installation.rows(names) == [("",)]


def rewritten(backup, folder, change):
    """A sound zip of the members as `change` leaves them."""
    with ZipFile(backup) as zip:
        members = {name: zip.read(name) for name in zip.namelist()}
    manifest = json.loads(members.pop("manifest.json"))
    change(members, manifest)
    with ZipFile(folder / "changed.zip", "w") as zip:
        for name, content in (members | {"manifest.json": json.dumps(manifest)}).items():
            zip.writestr(name, content)
    return folder / "changed.zip"


def without_users(members, manifest):
    """It matches its hashes, so only the database can refuse it."""
    name = "tables/accounts.user.jsonl"
    members[name] = members[name].splitlines(keepends=True)[0]
    manifest["rows"]["accounts.user"], manifest["sha256"][name] = 0, hashlib.sha256(members[name]).hexdigest()


def refusal_in_process(*arguments):
    with pytest.raises(SystemExit) as exit:
        main(list(map(str, arguments)))
    return exit.value.code


def with_a_flipped_bit(content):
    middle = content.index(b"paperfile.jsonl") + 200
    return content[:middle] + bytes([content[middle] ^ 1]) + content[middle + 1 :]


@pytest.mark.parametrize("damage", [lambda content: content[:-30], lambda content: b"", with_a_flipped_bit])
def test_a_damaged_file_is_refused_before_anything_is_made(origin, tmp_path, damage):
    (tmp_path / "damaged.zip").write_bytes(damage(origin.backup.read_bytes()))
    assert "is damaged" in refusal_in_process("restore", tmp_path / "damaged.zip", "--data", tmp_path / "data")
    assert not (tmp_path / "data").exists()


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (lambda members, manifest: members.update({"secret-key": b"another"}), "does not match its hash"),
        (lambda members, manifest: members.pop("tables/assessments.paperfile.jsonl"), "is damaged"),
        (lambda members, manifest: manifest["rows"].pop("assessments.paperfile"), "is damaged"),
        (lambda members, manifest: manifest.update(format=2), "Upgrade"),
    ],
)
def test_an_altered_file_is_refused(origin, tmp_path, change, cause):
    assert cause in refusal_in_process("restore", rewritten(origin.backup, tmp_path, change), "--check")


def test_a_backup_from_an_earlier_version_is_migrated_and_one_from_a_later_is_refused(origin, tmp_path):
    def later(members, manifest):
        manifest["migrations"].append(["assessments", "9999_future"])

    def earlier(members, manifest):
        manifest["migrations"] = [each for each in manifest["migrations"] if each[0] != "assessments"]
        for label in [label for label in manifest["rows"] if label.startswith("assessments.")]:
            del manifest["rows"][label], manifest["sha256"][member_of(label)], members[member_of(label)]

    installation = Installation(tmp_path)
    assert "later version" in refusal(installation, "restore", rewritten(origin.backup, tmp_path, later))
    succeed(installation, "restore", rewritten(origin.backup, tmp_path, earlier))
    counts = "SELECT (SELECT COUNT(*) FROM accounts_user), (SELECT COUNT(*) FROM assessments_job)"
    assert installation.rows(counts) == [(2, 0)]


def test_a_file_can_be_checked_and_its_key_read_with_no_installation(origin, capsys):
    assert [main(["restore", str(origin.backup), option]) for option in ("--check", "--print-key")] == [0, 0]
    checked, key = capsys.readouterr().out.splitlines()
    assert ("is whole" in checked, key) == (True, origin.key)


def test_a_backup_replaces_no_file_unasked(origin):
    assert "--overwrite" in refusal_in_process("backup", origin.backup)


def test_a_backup_under_the_wrong_key_says_so(origin, tmp_path):
    installation = Installation(origin.backup.parent, KEELBLOCK_SECRET_KEY="another")
    assert "does not open 1 of the seals" in refusal(installation, "backup", tmp_path / "backup.zip")


def test_another_programs_database_is_not_taken_for_an_empty_place(origin, tmp_path):
    installation = Installation(tmp_path)
    installation.data.mkdir()
    with closing(sqlite3.connect(installation.data / "keelblock.sqlite3")) as database:
        database.executescript("CREATE TABLE notes (text); INSERT INTO notes VALUES ('kept')")
    assert "--overwrite" in refusal(installation, "restore", origin.backup)
    assert installation.rows("SELECT * FROM notes") == [("kept",)]


@pytest.mark.django_db(transaction=True)
def test_a_backup_is_of_one_moment_and_holds_up_no_writer(owner, tmp_path, monkeypatch):
    def write():
        queued(cheap_plan(), owner)
        connection.close()

    def dump_after_a_write(model, dump=tables.dump):
        if model._meta.model_name in ("draft", "revision", "job"):
            pool.submit(write).result()
        return dump(model)

    queued(cheap_plan(), owner)
    monkeypatch.setattr(tables, "dump", dump_after_a_write)
    with ThreadPoolExecutor(1) as pool:
        rows = making.back_up(tmp_path / "backup.zip").rows
    assert [rows[f"assessments.{name}"] for name in ("draft", "revision", "job")] == [1, 1, 1]
