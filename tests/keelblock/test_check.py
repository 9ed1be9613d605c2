import json
import os
import subprocess
import sys

import pytest

from keelblock.cli import main
from rules_core.working.result import Result
from tests.plans import CASES, pontoon


def test_json_is_all_that_is_printed_and_nothing_but_the_book_is_written(tmp_path):
    command = [sys.executable, "-c", "import sys, keelblock.cli; sys.exit(keelblock.cli.main())"]
    environment = {name: value for name, value in os.environ.items() if not name.startswith(("KEELBLOCK", "DJANGO"))}
    done = subprocess.run(
        [*command, "check", "-", "--json", "--pdf", "book.pdf", "--lang", "zh"],
        input=json.dumps(pontoon()).encode(),
        capture_output=True,
        cwd=tmp_path,
        env=environment | {"HOME": str(tmp_path), "XDG_CACHE_HOME": str(tmp_path.parent / "cache")},
    )
    assert (done.returncode, done.stderr) == (1, b"")
    assert Result.model_validate_json(done.stdout).verdict == "incomplete"
    assert [path.read_bytes()[:5] for path in tmp_path.iterdir()] == [b"%PDF-"]


@pytest.mark.parametrize(
    ("language", "first", "last"), [("en", "[Fail] Strength", "Verdict: Failed."), ("zh", "[不合格]", "结论：不合格")]
)
def test_the_summary_starts_with_what_governs_and_ends_with_the_verdict(capsys, language, first, last):
    assert main(["check", str(CASES / "reactor.plan.json"), "--lang", language]) == 1
    lines = capsys.readouterr().out.splitlines()
    assert lines[0].startswith(first)
    assert lines[-1].startswith(last)


def test_a_refused_plan_exits_2_with_every_fault(tmp_path, capsys):
    plan = pontoon()
    plan["cargo"][0] |= {"mass_t": -1, "cog_m": [0, 0, 6]}
    (tmp_path / "plan.json").write_text(json.dumps(plan))
    assert main(["check", str(tmp_path / "plan.json"), "--json"]) == 2
    printed = capsys.readouterr()
    assert printed.out == ""
    assert "cargo[0].mass_t = -1: This must be greater than 0." in printed.err
    assert "cargo[0].cog_m = [0.0, 0.0, 6.0]: This lies outside the cargo" in printed.err


def test_a_file_that_cannot_be_read_or_written_exits_2(tmp_path, capsys):
    assert main(["check", str(tmp_path / "absent.json")]) == 2
    assert "Cannot read" in capsys.readouterr().err
    (tmp_path / "plan.json").write_text('{"format": 1, "kind": "inland_heavy_cargo"}')
    assert main(["check", str(tmp_path / "plan.json"), "--pdf", str(tmp_path / "absent" / "book.pdf")]) == 2
    assert "Cannot write" in capsys.readouterr().err


def test_example_prints_a_plan(capsys):
    assert main(["example", "transformer"]) == 0
    assert json.loads(capsys.readouterr().out)["cargo"][0]["mass_t"] == 380
