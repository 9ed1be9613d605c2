"""Ordering, issuing and handing out an approval's papers."""

import hashlib
import json
import os
import signal
import sqlite3
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from datetime import timedelta
from io import BytesIO
from pathlib import Path
from zipfile import ZipFile

import pytest
from django.db import connection, transaction
from django.utils import timezone

from assessments.jobs import dispatch, runner
from assessments.jobs.leases import MOST_ATTEMPTS, Lease
from assessments.models import State, Status
from assessments.models.papers import Hitch, Paper, PaperFile, PaperSet, Seal
from assessments.papers import issuing, order_papers, seals
from assessments.papers.files import safe_name
from assessments.papers.ordering import order_again
from assessments.review.reviewing import decide, revoke
from assessments.review.submitting import submit
from keelblock.cli import main
from tests.helpers import approvable_plan, approved, assessed, queued, settled, wait_for
from tests.papers import blank_pdf, issue_blanks, pages_of, signature_on
from tests.processes import Installation
from vessels.models import HullFile

YEAR = timezone.localdate().year


def submitted(owner, society, plan=None):
    return submit(assessed(plan or approvable_plan(owner.organisation), owner), society, owner)


def outcomes():
    return set(Paper.objects.values_list("status", "failure"))


def let_time_pass():
    Paper.objects.update(lease_expires_at=timezone.now() - timedelta(hours=1))


def test_an_approval_numbers_its_papers_and_renders_none(approval):
    papers = list(approval.paper_set.papers.all())
    assert [(paper.number, paper.kind) for paper in papers[:3]] == [
        (f"{YEAR}-0001-1-ZH", "declaration"),
        (f"{YEAR}-0001-1-EN", "declaration"),
        (f"{YEAR}-0001-2-ZH", "lashing"),
    ]
    assert {paper.kind for paper in papers} == {"declaration", "lashing", "stability", "strength", "operation"}
    assert len({paper.token for paper in papers}) == 10
    assert (outcomes(), PaperFile.objects.count(), Seal.objects.count()) == ({(Status.QUEUED, "")}, 0, 0)


def test_only_an_approval_has_papers(submission):
    with pytest.raises(ValueError, match="not approved"):
        order_papers(submission)


@pytest.mark.django_db(transaction=True)
def test_approvals_at_once_take_numbers_in_turn(owner, society, surveyor):
    def approve(submission):
        try:
            return decide(submission, surveyor, State.APPROVED).paper_set.number
        finally:
            connection.close()

    waiting = [settled(submitted(owner, society), surveyor) for _each in range(3)]
    with ThreadPoolExecutor(3) as pool:
        assert sorted(pool.map(approve, waiting)) == [f"{YEAR}-0001", f"{YEAR}-0002", f"{YEAR}-0003"]


def test_a_paper_is_signed_and_states_the_approval_as_it_was_given(approval, surveyor, settings, api):
    settings.PUBLIC_URL = "https://keelblock.example"
    surveyor.full_name = "Renamed Since"
    surveyor.save()
    paper = Paper.objects.get(kind="declaration", language="en")
    assert api.get(f"/api/v1/papers/{paper.id}/pdf/").json()["code"] == "not_issued"
    runner.issue(paper.id)

    pdf = api.get(f"/api/v1/papers/{paper.id}/pdf/").getvalue()
    assert signature_on(pdf, seals.certificate_of(Seal.objects.get())).bottom_line
    files = (api.get(f"/api/v1/assessments/{approval.job_id}/{part}/").getvalue() for part in ("plan", "result"))
    stated = [paper.number, "Surveyor One", "Society", "Yard", *(hashlib.sha256(file).hexdigest() for file in files)]
    assert [mark for mark in stated if mark not in pages_of(pdf)[0]] == []
    assert "Renamed Since" not in " ".join(pages_of(pdf))
    listed = api.get(f"/api/v1/submissions/{approval.id}/papers/").json()["results"][1]
    assert (listed["status"], listed["sha256"], listed["size"]) == (
        "finished",
        hashlib.sha256(pdf).hexdigest(),
        len(pdf),
    )
    assert listed["verify_url"] == f"https://keelblock.example/verify/{paper.token}"
    assert listed["verify_url"] in pages_of(pdf)[0]


def test_a_file_is_written_once_whatever_happens_afterwards(approval, monkeypatch, chief):
    paper = Paper.objects.first()
    stale = Lease.claim(paper.id, Paper)
    let_time_pass()
    issue_blanks(monkeypatch, position=1)
    issued = PaperFile.objects.get(paper=paper)

    assert not stale.deliver(PaperFile(paper=paper, content=b"late"), sha256="0")
    seals.set_key(chief, None)
    let_time_pass()
    order_again(approval)
    runner.issue(paper.id)
    for change in issued.save, issued.delete, PaperSet.objects.all().delete:
        with pytest.raises(TypeError, match="never changes"):
            change()
    paper.refresh_from_db()
    assert (paper.attempts, paper.sha256) == (2, hashlib.sha256(issued.content).hexdigest())
    assert bytes(paper.file.content) == bytes(issued.content)


def test_a_file_altered_in_the_database_is_not_handed_out(approval, monkeypatch, api):
    issue_blanks(monkeypatch, position=1)
    with connection.cursor() as cursor:
        cursor.execute("UPDATE assessments_paperfile SET content = %s", [b"%PDF"])
    with pytest.raises(ValueError, match="no longer matches its hash"):
        api.get(f"/api/v1/papers/{Paper.objects.first().id}/pdf/")


def test_an_assessment_goes_before_papers_that_have_waited_longer(approval, owner, plan_data):
    job = queued(plan_data, owner)
    runner.run_next()
    job.refresh_from_db()
    assert (job.status, outcomes()) == (Status.FINISHED, {(Status.QUEUED, "")})


@pytest.mark.django_db(transaction=True)
def test_celery_is_told_on_commit_and_again_of_a_lapsed_lease(submission, surveyor, settings, monkeypatch):
    settings.CELERY_BROKER_URL, sent = "memory://", []
    monkeypatch.setattr(dispatch.work_on, "apply_async", lambda message, queue: sent.append(message[1]))
    monkeypatch.setattr(issuing, "render_pdf", blank_pdf)
    with transaction.atomic():
        approved(submission, surveyor)
        assert sent == []
    dispatch.sweep()
    assert sent == [str(paper.id) for paper in Paper.objects.all()]

    lost, *others = sent
    Lease.claim(lost, Paper)
    issue_blanks(monkeypatch, id__in=others)
    let_time_pass()
    Paper.objects.update(sent_at=None)
    dispatch.sweep()
    assert sent[10:] == [lost]
    dispatch.work_on("paper", lost, "long")
    assert outcomes() == {(Status.FINISHED, "")}


def test_a_paper_that_keeps_killing_its_worker_ends_in_an_error(approval):
    paper = Paper.objects.first()
    for _attempt in range(MOST_ATTEMPTS):
        assert Lease.claim(paper.id, Paper)
        let_time_pass()
    dispatch.end_hopeless_jobs(Paper)
    assert outcomes() == {(Status.ERROR, Hitch.WORKER_LOST), (Status.QUEUED, "")}


@pytest.mark.slow
def test_a_fault_in_typesetting_stores_nothing_and_can_be_tried_again(approval, monkeypatch, caplog):
    monkeypatch.setattr(issuing, "render_pdf", lambda *arguments: 1 / 0)
    runner.run_next()
    assert (Status.ERROR, Hitch.TYPESETTING) in outcomes()
    assert (PaperFile.objects.count(), "ZeroDivisionError" in caplog.text) == (0, True)
    order_again(approval)
    issue_blanks(monkeypatch)
    assert outcomes() == {(Status.FINISHED, "")}


def test_nothing_is_signed_after_a_revocation(approval, surveyor, monkeypatch):
    revoke(approval, surveyor, "Wrong ship.")
    issue_blanks(monkeypatch)
    assert outcomes() == {(Status.ERROR, Hitch.REVOKED)}


def test_the_key_is_useless_without_the_installations_secret(approval, society, chief, settings, monkeypatch):
    seal = seals.seal_of(society)
    assert seals.key_of(seal).certificate == seals.certificate_of(seal)
    settings.SECRET_KEY = "another"
    issue_blanks(monkeypatch)
    assert outcomes() == {(Status.ERROR, Hitch.SEAL)}

    seals.set_key(chief, None)
    order_again(approval)
    issue_blanks(monkeypatch, position=1)
    assert outcomes() == {(Status.FINISHED, ""), (Status.QUEUED, "")}


@pytest.mark.slow
def test_the_package_holds_all_and_its_plan_can_be_checked_again(
    owner, society, surveyor, api, monkeypatch, tmp_path, capsys
):
    hull = HullFile.keep(owner.organisation, "线型.csv", b"x,0,3.6\n0,6.6,6.6\n62,6.6,6.6")
    plan = approvable_plan(owner.organisation)
    plan["vessel"]["hull"] = {"form": "offsets", "file": hull.name, "sha256": hull.sha256}
    plan["attachments"][0]["file"] = "../..\\up:*.pdf"
    approval = approved(submitted(owner, society, plan), surveyor)
    url = f"/api/v1/submissions/{approval.id}/package/"
    assert api.get(url).status_code == 409
    issue_blanks(monkeypatch)

    content = api.get(url).getvalue()
    assert api.get(url).getvalue() == content
    ZipFile(BytesIO(content)).extractall(tmp_path)
    folder = tmp_path / f"keelblock-{YEAR}-0001"
    sums = dict(line.split("  ")[::-1] for line in (folder / "SHA256SUMS").read_text("utf-8").splitlines())
    assert sums == {name: hashlib.sha256((folder / name).read_bytes()).hexdigest() for name in sums}
    assert sums[f"zh/{YEAR}-0001-1-ZH 符合性声明.pdf"] == Paper.objects.first().sha256
    assert (sums["plan/plan.json"], sums["plan/线型.csv"]) == (approval.job.revision.sha256, hull.sha256)
    assert list(sums)[13:] == ["attachments/01 up__.pdf", "attachments/02 Structural calculation.pdf"]
    main(["check", str(folder / "plan" / "plan.json"), "--json"])
    assert json.loads(capsys.readouterr().out) == json.loads((folder / "plan" / "result.json").read_bytes())


@pytest.mark.parametrize(
    ("given", "safe"),
    [
        ("..", "_"),
        ("a\u200bb.pdf", "a_b.pdf"),
        ("C:\\a\\b.pdf", "b.pdf"),
        ("NUL.csv", "_NUL.csv"),
        ('a"|?*.', "a____"),
        ("图" * 99 + ".dwg", "图" * 65 + ".dwg"),
    ],
)
def test_a_users_file_name_is_safe_on_any_system(given, safe):
    assert safe_name(given) == safe


APPROVE_ONE = """
import django
django.setup()
from accounts.models import Organisation, User
from assessments.review.submitting import submit
from tests.helpers import approvable_plan, approved, queued, wait_for
yard, society = Organisation.objects.create(name="Yard"), Organisation.objects.create(name="Society", is_reviewing=True)
owner = User.objects.create(username="owner", organisation=yard)
job = queued(approvable_plan(yard), owner)
wait_for(lambda: job.refresh_from_db() or job.is_finished)
approved(submit(job, society, owner), User.objects.create(username="surveyor", organisation=society, role="reviewer"))
"""


@pytest.mark.skipif(os.name == "nt", reason="It sends a POSIX signal.")
@pytest.mark.slow
def test_a_paper_survives_a_killed_worker(tmp_path):
    def first_paper():
        query = "SELECT status, attempts FROM assessments_paper WHERE kind = 'declaration' AND language = 'zh'"
        with closing(sqlite3.connect(tmp_path / "data" / "keelblock.sqlite3")) as database:
            return database.execute(query).fetchone()

    with Installation(tmp_path) as installation:
        server = installation.start("keelblock", "serve", "--port", "0")
        worker = int(server.printed(r"A long worker is process (\d+)"))
        script = {"DJANGO_SETTINGS_MODULE": "keelblock.settings", "PYTHONPATH": str(Path(__file__).parents[2])}
        installation.start(sys.executable, "-c", APPROVE_ONE, **script)
        wait_for(lambda: first_paper() == ("running", 1))
        os.kill(worker, signal.SIGKILL)
        wait_for(lambda: first_paper() == ("finished", 2))
