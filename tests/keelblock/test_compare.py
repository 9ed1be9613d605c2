import json

import pytest

from keelblock.cli import main
from tests.plans import pontoon


@pytest.fixture
def run(tmp_path, capsys):
    def run(plan, command, *options):
        (path := tmp_path / "plan.json").write_text(json.dumps(plan), encoding="utf-8")
        return main([command, str(path), *options]), *capsys.readouterr()

    return run


def test_the_differences_are_printed(run):
    code, out, _err = run(pontoon(), "compare", "--with", "draft")
    assert code == 0
    assert "1000.0\N{NO-BREAK SPACE}kN  →  909.1\N{NO-BREAK SPACE}kN" in out  # 3000 / 3, and 3000 / 3.3
    assert "Roll period" not in out


def test_the_other_hull_edition_as_json(run):
    plan = pontoon()
    plan["vessel"]["girder"] = {}
    first, second = json.loads(run(plan, "compare", "--with", "2012", "--json")[1])["editions"]
    assert set(first) ^ set(second) == {"CCS-Inland 2016 (2019)", "CCS-Inland 2012"}


@pytest.mark.parametrize("edition", ["2026", "2012", "1999"])
def test_an_edition_that_is_not_on_offer_is_refused(run, edition):
    assert run(pontoon(), "compare", "--with", edition) == (2, "", "--with: this plan can be compared with draft.\n")


def test_check_says_that_the_draft_is_for_comparison(run):
    assert "For comparison only" in run(pontoon() | {"guideline_edition": "draft"}, "check")[1]
