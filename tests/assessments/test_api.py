import hashlib
import json
from io import BytesIO
from pathlib import Path

import pytest
from django.core.management import call_command
from pypdf import PdfReader

from assessments.jobs import runner
from assessments.jobs.leases import Lease
from assessments.models import Book, Draft, StoredResult
from rules_core import __version__
from tests.helpers import JSON

OPENAPI = Path(__file__).parents[2] / "docs" / "openapi.yaml"


def faults_of(response):
    assert (response.status_code, response.json()["code"]) == (400, "invalid")
    return {fault["field"]: fault for fault in response.json()["faults"]}


@pytest.fixture
def plan_url(api, plan_data):
    return f"/api/v1/plans/{api.post('/api/v1/plans/', plan_data, JSON).json()['id']}/"


@pytest.fixture
def item_url(api, plan_url):
    return f"{plan_url}cargo/{api.get(plan_url + 'cargo/').json()[0]['id']}/"


def test_a_plan_goes_in_and_a_result_comes_out(api, plan_data):
    accepted = api.post("/api/v1/assessments/", plan_data, JSON)
    url = accepted["Location"]
    assert (accepted.status_code, accepted.json()["status"], accepted.json()["verdict"]) == (202, "queued", None)
    for early in (api.get(url + "result/"), api.get(url + "pdf/")):
        assert (early.status_code, early.json()["code"]) == (409, "not_finished")

    runner.run_next()
    assessment = api.get(url).json()
    assert (assessment["status"], assessment["progress"]) == ("finished", 1)
    assert json.loads(api.get(url + "result/").getvalue())["verdict"] == assessment["verdict"]
    frozen = api.get(url + "plan/").getvalue()
    assert json.loads(frozen) == plan_data
    assert hashlib.sha256(frozen).hexdigest() == assessment["revision_sha256"]


@pytest.mark.slow
def test_a_book_is_rendered_once_for_each_language(api, finished_job):
    url = f"/api/v1/assessments/{finished_job.id}/pdf/"
    chinese = api.get(url + "?lang=zh", headers={"Accept": "application/pdf"})
    pdf = chinese.getvalue()
    assert chinese["Content-Type"] == "application/pdf"
    cover = "".join(PdfReader(BytesIO(pdf)).pages[0].extract_text().split())
    assert "计算书" in cover
    assert f"{finished_job.revision.draft_id}rev.1" in cover

    Book.objects.update(pdf=b"kept")
    assert api.get(url, headers={"Accept-Language": "zh-CN"}).getvalue() == b"kept"
    assert api.get(url + "?lang=en").getvalue().startswith(b"%PDF")
    assert list(faults_of(api.get(url + "?lang=fr"))) == ["lang"]
    assert list(faults_of(api.get(url + "?book=dock"))) == ["book"]
    strength = api.get(url + "?lang=en&book=strength").getvalue()
    assert "Longitudinal strength" in PdfReader(BytesIO(strength)).pages[0].extract_text()
    assert set(Book.objects.filter(is_first=False).values_list("name")) == {("strength",)}


@pytest.mark.parametrize("query", ["", "&book=stability"])
def test_a_book_that_is_kept_is_sent_without_reading_the_result(api, finished_job, query):
    Book.objects.create(job=finished_job, name="strength", language="en", product_version=__version__, pdf=b"other")
    Book.objects.create(
        job=finished_job, name="stability", language="en", product_version=__version__, pdf=b"kept", is_first=True
    )
    StoredResult.objects.all().delete()
    assert api.get(f"/api/v1/assessments/{finished_job.id}/pdf/?lang=en{query}").getvalue() == b"kept"


def test_a_broken_job_says_so_and_has_no_result(api, job):
    Lease.claim(job.id).fail()
    assessment = api.get(f"/api/v1/assessments/{job.id}/").json()
    assert (assessment["status"], assessment["verdict"]) == ("error", None)
    assert "计算异常中止" in assessment["error"]["zh"]
    assert api.get(f"/api/v1/assessments/{job.id}/result/").json()["code"] == "no_result"


@pytest.mark.parametrize("route", ["plans", "assessments"])
def test_every_fault_is_reported_at_once_and_nothing_is_stored(api, plan_data, route):
    plan_data["cargo"][0]["mass_t"] = -380
    plan_data["vessel"]["max_speed_kmh"] = float("nan")
    plan_data["conditions"][0]["tank_fill"]["Fule"] = 0.5
    faults = faults_of(api.post(f"/api/v1/{route}/", json.dumps(plan_data), JSON))
    assert set(faults) == {"cargo[0].mass_t", "vessel.max_speed_kmh", "conditions[0].tank_fill.Fule"}
    assert faults["cargo[0].mass_t"]["value"] == "-380"
    assert set(faults["cargo[0].mass_t"]["message"]) == {"en", "zh"}
    assert not Draft.objects.exists()


@pytest.mark.parametrize(
    "body", [b"", b"null", b"[]", b"{", b"\xff\xff\xff", b"[" * 10**5, b" " * (11 * 2**20)], ids=len
)
def test_a_body_that_is_no_plan_is_refused(api, body):
    assert list(faults_of(api.post("/api/v1/plans/", body, JSON))) == [""]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "gb18030"])
def test_a_body_is_read_as_a_file_is_whatever_its_content_type(api, plan_data, encoding):
    body = json.dumps(plan_data | {"title": "主变压器"}, ensure_ascii=False).encode(encoding)
    assert api.post("/api/v1/plans/", body, "application/x-www-form-urlencoded").json()["title"] == "主变压器"


def test_conditions_are_added_changed_and_removed(api, plan_url, plan_data):
    added = api.post(plan_url + "conditions/", {"name": "Light", "cargo": []}, JSON)
    url = f"{plan_url}conditions/{added.json()['id']}/"
    assert (added.status_code, api.get(url).json()["condition"]) == (201, {"name": "Light", "cargo": []})

    assert api.put(url, {"name": "Ballast"}, JSON).json() == {
        "id": added.json()["id"],
        "condition": {"name": "Ballast"},
    }
    assert api.get(plan_url).json()["plan"]["conditions"] == [*plan_data["conditions"], {"name": "Ballast"}]
    api.delete(url)
    assert api.get(plan_url).json()["plan"] == plan_data


def test_a_pier_layout_and_lashings_are_replaced_and_removed(api, plan_url, item_url, plan_data):
    piers = plan_data["cargo"][0]["support"] | {"y_m": [-1.6, 1.6]}
    api.put(item_url + "support/", piers, JSON)
    api.put(item_url + "lashings/", [], JSON)
    assert (api.get(item_url + "support/").json(), api.get(item_url + "lashings/").json()) == (piers, [])

    api.delete(item_url + "lashings/")
    assert api.get(item_url + "lashings/").status_code == 404
    assert "lashings" not in api.get(plan_url).json()["plan"]["cargo"][0]


def test_a_part_is_checked_against_the_whole_plan(api, plan_url, item_url, plan_data):
    off_deck = api.put(item_url + "support/", {"type": "piers", "y_m": [-30, 30]}, JSON)
    assert list(faults_of(off_deck)) == ["cargo[0].support.y_m"]
    repeated = api.post(plan_url + "cargo/", '{"name": "Crate", "mass_t": 1, "mass_t": 2}', JSON)
    assert list(faults_of(repeated)) == ["cargo[1].mass_t"]
    assert api.get(plan_url).json()["plan"] == plan_data


def test_a_part_is_found_only_under_its_own_plan(api, item_url, plan_url, plan_data):
    other = f"/api/v1/plans/{api.post('/api/v1/plans/', plan_data, JSON).json()['id']}/"
    assert api.delete(item_url.replace(plan_url, other)).status_code == 404


def test_each_change_is_assessed_as_a_new_revision(api, plan_url, item_url, job):
    first = api.post(plan_url + "assessments/").json()
    api.put(item_url + "lashings/", [], JSON)
    api.post(plan_url + "assessments/")
    listed = api.get(f"/api/v1/assessments/?plan={first['plan']}&status=queued").json()["results"]
    assert [assessment["revision"] for assessment in listed] == [2, 1]
    assert api.delete(plan_url).json()["code"] == "has_revisions"


def test_other_errors_have_the_same_format(api, client):
    responses = {
        "not_authenticated": client.get("/api/v1/plans/"),
        "not_found": api.post("/api/v1/plans"),
        "method_not_allowed": api.patch("/api/v1/plans/"),
        "invalid": api.get("/api/v1/assessments/?status=asleep"),
    }
    for code, response in responses.items():
        assert response.json()["code"] == code
        assert response.json()["message"]["zh"] != response.json()["message"]["en"]
    assert responses["not_authenticated"]["WWW-Authenticate"] == "Bearer"


def test_the_openapi_file_is_fresh(tmp_path):
    generated = tmp_path / "openapi.yaml"
    call_command("spectacular", "--validate", "--fail-on-warn", file=generated)
    is_fresh = generated.read_text("utf-8") == OPENAPI.read_text("utf-8")
    assert is_fresh, "Run: python manage.py spectacular --file docs/openapi.yaml"
