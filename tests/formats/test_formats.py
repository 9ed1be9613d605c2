"""Whatever a release stored opens whole, and whatever it offered to programs is still there."""

import json
import lzma
import sys
import tarfile
from pathlib import Path

import pytest

from rules_core.assess import Result, assess
from rules_core.plan import files_in, parse_plan
from tests.formats.answers import departures, read_json
from tests.formats.surface import public_names
from tests.processes import Installation

HERE = Path(__file__).parent
FORMATS = sorted(folder for folder in HERE.iterdir() if folder.name.isdigit())
PLANS = [plan for folder in FORMATS for plan in sorted(folder.glob("*.plan.json"))]

each_format = pytest.mark.parametrize("folder", FORMATS, ids=lambda folder: folder.name)


def plan_in(path):
    return parse_plan(json.loads(path.read_bytes()), files_in(path.parent))


def stored_result(plan):
    return lzma.decompress(plan.with_name(plan.name.replace("plan.json", "result.json.xz")).read_bytes())


def departures_in(installation, folder, *options):
    command = sys.executable, "-m", "tests.formats.answers", str(folder / "answers.json.xz"), *options
    replayed = installation.run(*command, PYTHONPATH=str(HERE.parents[1]))
    assert replayed.returncode == 0, replayed.stderr
    return json.loads(replayed.stdout)


def test_format_1_is_kept():
    assert FORMATS[0].name == "1" and len(PLANS) >= 5


@each_format
def test_a_data_folder_opens_and_answers_as_it_did(folder, tmp_path):
    with tarfile.open(folder / "data.tar.xz") as archive:
        archive.extractall(tmp_path / "data")
    assert departures_in(Installation(tmp_path), folder) == []


@each_format
@pytest.mark.slow
def test_a_backup_is_restored_and_answers_as_it_did(folder, tmp_path):
    installation = Installation(tmp_path)
    assert installation.run("keelblock", "restore", str(folder / "backup.zip")).returncode == 0
    assert departures_in(installation, folder, "--rest") == []


@pytest.mark.parametrize("path", PLANS, ids=lambda path: f"{path.parent.name}/{path.name}")
def test_a_plan_and_its_result_are_read_with_nothing_lost(path):
    assert not [*departures(json.loads(path.read_bytes()), plan_in(path).model_dump(mode="json"), "plan")]
    result = Result.model_validate_json(stored := stored_result(path))
    assert not [*departures(json.loads(stored), result.model_dump(mode="json"), "result")]


@each_format
def test_a_plan_still_yields_each_quantity_under_its_name(folder):
    """Values are not compared, since a release may correct them."""
    path = folder / "inland.plan.json"
    then, now = Result.model_validate_json(stored_result(path)), assess(plan_in(path))
    names = [
        {(row.id, row.condition, row.subject, row.case, row.unit) for row in each.quantities} for each in (then, now)
    ]
    assert names[0] - names[1] == set()


@each_format
def test_every_command_flag_route_and_field_is_still_offered(folder):
    assert set(read_json(folder / "surface.json.xz")) - public_names() == set()


@pytest.mark.parametrize(
    ("now", "found"),
    [
        ({"a": [1, 2], "title": {"en": "New", "zh": "新"}, "more": 1}, []),
        ({"a": [1, 3], "title": {"en": "Old", "zh": "旧"}}, [".a[1]: was 2, is 3"]),
        ({"a": [1], "title": {"en": "Old", "zh": "旧"}}, [".a: was [1, 2], is [1]"]),
        ({"a": [1, 2], "title": {"en": "Old"}}, [".title.zh: gone"]),
    ],
)
def test_only_new_fields_and_new_words_are_no_departure(now, found):
    assert [*departures({"a": [1, 2], "title": {"en": "Old", "zh": "旧"}}, now, "")] == found
