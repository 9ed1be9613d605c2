import json

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from django.test import Client
from django.test.utils import CaptureQueriesContext

from assessments.jobs.dispatch import queue
from assessments.jobs.leases import Lease
from assessments.models import Draft, Job
from frontend.views import assessments
from tests.helpers import queued


def upload(pages, content, url="/plans/new/"):
    return pages.post(url, {"file": SimpleUploadedFile("plan.json", content), "saves": 1})


def test_signing_in_and_changing_the_password(client, owner):
    password = owner.generate_password()
    assert "correct" in client.post("/sign-in/", {"username": "owner", "password": "wrong"}).text
    assert client.post("/sign-in/", {"username": "owner", "password": password}).url == "/"

    change = {"old_password": password, "new_password1": "keel and chine", "new_password2": "keel and chine"}
    assert "Your password is changed." in client.post("/password/", change, follow=True).text
    assert Client().post("/sign-in/", {"username": "owner", "password": "keel and chine"}).url == "/"


def test_the_language_follows_the_browser_until_it_is_switched(pages):
    chinese = {"Accept-Language": "zh-CN,zh;q=0.9"}
    assert "校核记录" in pages.get("/", headers=chinese).text
    assert "Assessments" in pages.post("/language/", {"language": "en", "next": "/"}, headers=chinese, follow=True).text


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "gb18030"])
def test_a_refused_file_shows_every_fault_and_can_be_corrected_in_place(pages, plan_data, encoding):
    plan_data["title"] = "主变压器"
    plan_data["cargo"][0]["mass_t"] = -380
    plan_data["route"]["zone"] = "Z"
    text = json.dumps(plan_data, ensure_ascii=False)

    refusal = upload(pages, text.encode(encoding))
    assert (refusal.status_code, refusal.context["text"]) == (400, text)
    assert all(words in refusal.text for words in ("2 faults", "cargo[0].mass_t", "-380", "route.zone"))
    assert not Draft.objects.exists()

    accepted = pages.post("/plans/new/", {"text": text.replace("-380", "380").replace('"Z"', '"B"')}, follow=True)
    assert "主变压器" in accepted.text
    assert "Queued" in accepted.text


@pytest.mark.parametrize("content", [b"", b"\xff\xff\xff", b'"\xed\xa0\x80', b" " * (11 * 2**20)], ids=len)
def test_a_file_that_is_no_plan_is_refused_as_a_whole(pages, content):
    assert "The whole file" in upload(pages, content).text


def test_an_unknown_example_is_not_found(pages):
    assert pages.post("/plans/new/", {"example": "nonsense"}).status_code == 404


def test_a_file_makes_a_new_revision_and_marks_the_old_one(pages, job, plan_data):
    url = f"/plans/{job.revision.draft_id}/revise/"
    newer = pages.get(upload(pages, json.dumps(plan_data | {"title": "Lighter"}).encode(), url).url)
    assert newer.context["job"].revision.number == 2
    assert "latest revision" not in newer.text
    assert "latest revision" in pages.get(f"/assessments/{job.id}/").text


def test_progress_is_shown_until_the_job_ends(pages, client, job):
    url, lease = f"/assessments/{job.id}/progress/", Lease.claim(job.id)
    lease.renew(0.4)
    assert 'value="40"' in pages.get(url).text
    assert client.get(url, headers={"HX-Request": "true"})["HX-Refresh"] == "true"
    lease.fail()
    assert pages.get(url)["HX-Refresh"] == "true"


def test_a_broken_job_says_so_and_can_be_tried_again(pages, job):
    Lease.claim(job.id).fail()
    url = f"/assessments/{job.id}/"
    assert "this plan has not been checked" in pages.get(url).text
    assert "计算异常中止" in pages.get(url, headers={"Accept-Language": "zh-CN"}).text
    assert {pages.get(url + file).status_code for file in ("result.json", "lashing.en.pdf", "working/0")} == {404}

    pages.post(url + "again/")
    assert list(job.revision.jobs.values_list("status", flat=True)) == ["queued", "error"]


def test_a_users_text_stays_text(pages, owner, plan_data):
    markup = "</textarea><b>bold"
    job = queued(plan_data | {"title": markup}, owner)
    responses = [pages.get(url) for url in ("/", f"/assessments/{job.id}/", f"/plans/{job.revision.draft_id}/revise/")]
    for response in (*responses, upload(pages, markup.encode())):
        assert "&lt;b&gt;bold" in response.text
        assert "<b>bold" not in response.text


def test_the_list_is_searched_and_paged_without_reading_plans_or_results(pages, job, owner):
    with CaptureQueriesContext(connection) as with_one:
        pages.get("/")
    queries_for_one = len(with_one)
    for _copy in range(assessments.PAGE_SIZE):
        queue(job.revision, owner)
    with CaptureQueriesContext(connection) as with_many:
        pages.get("/")
    assert len(with_many) == queries_for_one
    assert not any('"content"' in query["sql"] for query in with_many)

    assert list(pages.get("/?q=TRANSFORMER&page=2").context["page"]) == [Job.objects.last()]
    assert "No plan or vessel" in pages.get("/?q=turbine%00").text


def test_error_pages_speak_both_languages(pages, reviewer, client, monkeypatch):
    client.force_login(reviewer)
    pages.raise_request_exception = False
    monkeypatch.setattr(assessments, "own_jobs", lambda request: 1 / 0)
    errors = [
        (client.get("/", headers={"Host": "unlisted.test"}), 400, "host name", "主机名"),
        (client.get("/plans/new/"), 403, "Your role", "您的角色"),
        (Client(enforce_csrf_checks=True).post("/sign-in/"), 403, "form has expired", "表单已过期"),
        (client.get("/nowhere/"), 404, "Nothing is here", "该内容不存在"),
        (pages.get("/"), 500, "Something broke", "发生故障"),
    ]
    for response, status, english, chinese in errors:
        assert (response.status_code, english in response.text, chinese in response.text) == (status, True, True)
