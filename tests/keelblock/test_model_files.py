import json
from types import SimpleNamespace

import pytest

from keelblock.cli import main
from keelblock.commands import model_files
from tests.direct_plans import coarse_hold
from tests.meshes import small_fields
from tests.plans import pontoon


@pytest.fixture(autouse=True)
def _in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def check(tmp_path, plan, *options):
    (tmp_path / "plan.json").write_text(json.dumps(plan))
    return main(["check", "plan.json", *options])


def test_check_writes_the_model_and_keeps_its_solution(tmp_path):
    assert check(tmp_path, coarse_hold(), "--bdf", "hold.bdf", "--vtu", "hold.vtu", "--cache", "solved") == 1
    assert (tmp_path / "hold.bdf").read_text().endswith("ENDDATA\n")
    assert 'Name="von_mises_2"' in (tmp_path / "hold.vtu").read_text()
    assert len(list((tmp_path / "solved").iterdir())) == 1


def test_a_plan_without_a_model_says_so(tmp_path, capsys):
    assert check(tmp_path, pontoon(), "--bdf", "hold.bdf") == 2
    assert "No finite-element model was solved" in capsys.readouterr().err
    assert not (tmp_path / "hold.bdf").exists()


def test_each_further_model_has_a_file_of_its_own_and_a_bad_path_is_named(tmp_path):
    result = SimpleNamespace(fields=small_fields())
    assert model_files.write(SimpleNamespace(bdf=tmp_path / "dock.bdf", vtu=None, lang="en"), result) == ""
    assert sorted(path.name for path in tmp_path.iterdir()) == ["dock.bdf", "dock.corner.bdf"]
    assert "Cannot write" in model_files.write(SimpleNamespace(bdf=None, vtu=tmp_path / "no/x", lang="en"), result)
