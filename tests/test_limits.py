"""benchmarks/limits.py measures the same refusals, with those left out here as slow to make."""

import json

import pytest

from assessments.models import Draft
from keelblock.cli import main
from rules_core import limits
from rules_core.plan import read_plan
from tests import excesses

ANY_FILE = "application/octet-stream"
SLOW = {"text.stl", "vertices.obj", "lines.gf", "text", "faults", "table's rows, far", "values, full-width"}


def quick(cases):
    return [name for name in cases if name not in SLOW]


def refusal_by_command(folder, capsys, content):
    (folder / "plan.json").write_bytes(content)
    assert main(["check", str(folder / "plan.json"), "--json"]) == 2
    return capsys.readouterr().err


def refusal_over_rest(response):
    assert (response.status_code, response.json()["code"]) == (400, "invalid")
    messages = [fault["message"] for fault in response.json()["faults"]]
    assert all(message["zh"] != message["en"] for message in messages)
    return " ".join(message["en"] for message in messages)


@pytest.mark.parametrize("name", quick(excesses.PLANS))
def test_a_plan_beyond_a_limit_is_refused(name, api, tmp_path, capsys):
    make, words = excesses.PLANS[name]
    assert words in refusal_by_command(tmp_path, capsys, content := make())
    assert words in refusal_over_rest(api.post("/api/v1/assessments/", content, ANY_FILE))
    assert not Draft.objects.exists()


@pytest.mark.parametrize("name", quick(excesses.HULLS))
@pytest.mark.slow
def test_a_hull_file_beyond_a_limit_is_refused(name, api, tmp_path, capsys):
    make, words = excesses.HULLS[name]
    (tmp_path / name).write_bytes(content := make())
    assert words in refusal_by_command(tmp_path, capsys, excesses.plan_naming(name))
    (tmp_path / name).unlink()
    response = api.post(f"/api/v1/hull-files/?name={name}", content, ANY_FILE)
    if response.status_code == 201:  # Only its size is checked until a plan names it.
        response = api.post("/api/v1/plans/", excesses.plan_naming(name, sha256=response.json()["sha256"]), ANY_FILE)
    assert words in refusal_over_rest(response)


@pytest.mark.parametrize("name", quick(excesses.TABLES))
def test_a_table_beyond_a_limit_is_refused(name, api):
    make, words = excesses.TABLES[name]
    id = api.post("/api/v1/plans/", excesses.plan(), ANY_FILE).json()["id"]
    assert words in refusal_over_rest(api.post(f"/api/v1/plans/{id}/tables/?field=vessel.lightship", make(), ANY_FILE))
    assert Draft.objects.get().to_data() == excesses.BLANK


def test_an_attachment_or_a_body_that_is_too_large_is_refused(api):
    attachment = api.post("/api/v1/attached-files/?name=a.pdf", bytes(limits.LARGEST_ATTACHMENT + 1), ANY_FILE)
    assert "30 MB" in refusal_over_rest(attachment)
    body = api.post("/api/v1/plans/", b"{}", ANY_FILE, CONTENT_LENGTH=str(limits.LARGEST_REQUEST + 1))
    assert (body.status_code, "80 MB" in body.json()["message"]["en"]) == (413, True)


@pytest.mark.parametrize("name", ["cargo", "conditions"])
def test_a_list_at_its_limit_is_accepted(name):
    assert len(getattr(read_plan(excesses.plan(**{name: excesses.named(200)})), name)) == 200


def test_the_first_of_very_many_faults_keep_their_fields(api):
    faults = json.loads(api.post("/api/v1/plans/", excesses.PLANS["faults"][0](), ANY_FILE).content)["faults"]
    assert (len(faults), faults[0]["field"]) == (1001, "cargo[0].lashings[0].a")
    assert faults[0]["message"]["en"].startswith("There is no such field.")
