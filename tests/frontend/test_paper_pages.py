"""The list of papers, the public page and the Seal page."""

import re
from html import escape, unescape

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client

from assessments.models import Status
from assessments.models.papers import Paper, Seal
from assessments.papers import issuing, seals
from assessments.review.reviewing import revoke
from assessments.review.submitting import submit
from reports.stamp import qr_content
from tests.helpers import approvable_plan, approved, assessed
from tests.papers import HOSTILE, issue_blanks, key_file, picture, signature_on


@pytest.fixture
def paper(approval, monkeypatch):
    issue_blanks(monkeypatch, kind="declaration")
    return Paper.objects.get(kind="declaration", language="en")


@pytest.fixture
def keeper(chief):
    client = Client()
    client.force_login(chief)
    return client


def heading(response):
    return re.search("<h1>(.*?)</h1>", response.text)[1]


def check(paper, content):
    """As a phone's scanner would, with no cookie."""
    return Client(enforce_csrf_checks=True).post(paper.verify_url, {"pdf": SimpleUploadedFile("a.pdf", content)})


def test_the_code_opens_a_page_that_needs_no_account_and_shows_only_the_cover(client, paper, approval):
    response = client.get(qr_content(issuing.approval_on(paper, Seal.objects.get())))
    assert heading(response) == "Valid"
    for shown in paper.number, "Surveyor One", "Transformer (380 t)", "outside calculations: Structural calculation":
        assert shown in response.text
    for private in approval.id, approval.job_id, paper.id, "owner", Paper.objects.first().token:
        assert str(private) not in response.text
    assert ("no-store" in response["Cache-Control"], response["X-Robots-Tag"]) == (True, "noindex, nofollow")
    assert heading(client.get(paper.verify_url, headers={"Accept-Language": "zh-CN"})) == "有效"


def test_only_the_token_of_an_issued_paper_opens_it(client, paper):
    assert re.fullmatch("[0-9a-f]{32}", paper.token)
    Paper.objects.exclude(id=paper.id).update(status=Status.QUEUED)
    for guess in paper.token[:-1], paper.id.hex, paper.sha256, Paper.objects.first().token:
        response = client.get(f"/verify/{guess}")
        assert (response.status_code, heading(response)) == (404, "No such paper")


def test_a_code_with_another_number_or_hash_is_not_called_valid(client, paper):
    for forged in {"n": "2026-0002-5-EN"}, {"h": "0" * 64}:
        assert heading(client.get(paper.verify_url, forged)) == "The code does not match"


def test_a_later_approval_supersedes_it(client, paper, approval, owner, society, surveyor):
    later = assessed(approvable_plan(owner.organisation) | {"title": "Heavier"}, owner, approval.draft)
    submission = submit(later, society, owner)
    assert heading(client.get(paper.verify_url)) == "Valid"
    approved(submission, surveyor)
    response = client.get(paper.verify_url)
    assert (heading(response), "Heavier" in response.text) == ("Superseded", False)


def test_a_revoked_paper_is_revoked_even_if_the_file_is_genuine(paper, approval, surveyor):
    revoke(approval, surveyor, "Private reasons.")
    response = check(paper, bytes(paper.file.content))
    assert (heading(response), "Private reasons" in response.text, "-pass" in response.text) == (
        "Revoked",
        False,
        False,
    )


def test_an_upload_passes_only_byte_for_byte(client, paper):
    pdf = bytes(paper.file.content)
    assert "Your file is the issued paper" in check(paper, pdf).text
    for changed in pdf[:500] + bytes([pdf[500] ^ 1]) + pdf[501:], pdf + b"\n", pdf[:-1], b"", bytes(5 * 2**20):
        response = check(paper, changed)
        assert (heading(response), "byte for byte" in response.text) == ("This file is not the issued paper", False)
    other = Paper.objects.first()
    assert f"not this paper. It is {other.number}" in check(paper, bytes(other.file.content)).text
    assert "No file came" in client.post(paper.verify_url).text


def test_users_text_stays_text(client, owner, society, surveyor, keeper, monkeypatch):
    society.name = HOSTILE
    society.save()
    job = assessed(approvable_plan(owner.organisation) | {"title": HOSTILE}, owner)
    approved(submit(job, society, owner), surveyor)
    issue_blanks(monkeypatch, position=1)
    for page in client.get(Paper.objects.first().verify_url), keeper.get("/seal/"):
        assert escape(HOSTILE) in page.text
        assert '<img src="x">' not in page.text


def test_the_list_follows_the_workers_and_offers_to_try_again(pages, approval, monkeypatch):
    page, listing = f"/submissions/{approval.id}/", f"/submissions/{approval.id}/papers/"
    assert f'hx-get="{listing}"' in pages.get(page).text
    assert pages.get(f"{page}papers.zip").status_code == 404
    Paper.objects.filter(kind="lashing").update(status=Status.ERROR, failure="seal")
    issue_blanks(monkeypatch)
    text = pages.get(listing).text
    assert (text.count('.pdf"'), text.count("signing key has expired"), "papers.zip" in text) == (8, 1, False)

    pages.post(f"{listing}again/")
    assert "8 of 10 are ready" in pages.get(listing).text
    issue_blanks(monkeypatch)
    text = pages.get(listing).text
    assert (text.count('.pdf"'), "papers.zip" in text, "hx-get" in text) == (10, True, False)


def test_a_reviewer_is_warned_beforehand_of_a_missing_public_address(client, submission, surveyor, settings):
    client.force_login(surveyor)
    for settings.PUBLIC_URL, is_warned in ("", True), ("https://keelblock.example", False):
        assert ("no public address" in client.get(f"/submissions/{submission.id}/").text) == is_warned


def upload_key(keeper, content, password):
    file = SimpleUploadedFile("seal.p12", content)
    return keeper.post("/seal/", {"action": "upload-key", "key_file": file, "key_password": password})


def test_papers_are_signed_with_the_key_that_was_uploaded(keeper, approval, monkeypatch):
    assert upload_key(keeper, key_file(), "口令 one").status_code == 302
    assert "Society's own" in unescape(keeper.get("/seal/").text)
    issue_blanks(monkeypatch, position=1)
    status = signature_on(bytes(Paper.objects.first().file.content), seals.certificate_of(Seal.objects.get()))
    assert (status.intact, status.signing_cert.subject.native["common_name"]) == (True, "Society's own")

    keeper.post("/seal/", {"action": "generate-key"})
    assert seals.certificate_of(Seal.objects.get()).subject.rfc4514_string() == "CN=Society"


def test_a_refused_key_leaves_the_seal_as_it_was(keeper):
    before = keeper.get("/seal/certificate.crt").content
    wrong = upload_key(keeper, key_file(), "mistyped")
    assert re.search('id="id_key_password_error"><li>The password is wrong', wrong.text)
    assert (wrong.status_code, "mistyped" in wrong.text) == (400, False)
    assert "expired on" in upload_key(keeper, key_file(days=(-9, -1)), "口令 one").text
    assert keeper.get("/seal/certificate.crt").content == before
    assert before.startswith(b"-----BEGIN CERTIFICATE-----")
    assert b"PRIVATE" not in before


def test_an_uploaded_stamp_goes_on_papers_until_it_is_removed(keeper, approval):
    def upload(content):
        return keeper.post("/seal/", {"action": "upload-stamp", "picture": SimpleUploadedFile("stamp.png", content)})

    assert "not a PNG or JPEG" in upload(b"<svg/>").text
    upload(picture())
    assert issuing.approval_on(Paper.objects.first(), Seal.objects.get()).stamp_png.startswith(b"\x89PNG")
    keeper.post("/seal/", {"action": "draw-stamp"})
    assert issuing.approval_on(Paper.objects.first(), Seal.objects.get()).stamp_png is None


def test_word_files_are_of_the_drafts_only(pages, api, approval):
    job = f"assessments/{approval.job_id}"
    response = pages.get(f"/{job}/operation.zh.docx")
    assert re.search(r'filename="keelblock-\w{8}-rev1.operation.zh.docx"', response["Content-Disposition"])
    assert [pages.get(f"/{job}/{name}.docx").status_code for name in ("declaration.en", "lashing.fr")] == [404, 404]
    assert api.get(f"/api/v1/{job}/docx/?book=declaration").json()["faults"][0]["field"] == "book"
