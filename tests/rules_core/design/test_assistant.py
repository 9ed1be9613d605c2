"""Whole proposals. Each is read anew and put through the ordinary assessment here."""

import json
import os
import subprocess
import sys
from functools import cache
from pathlib import Path

import pytest

from keelblock.cli import main
from rules_core.design.arranging import Design
from rules_core.plan import parse_plan
from tests.designs import bare, proposed, unmet, without_design
from tests.helpers import example
from tests.plans import Outcome, case, pontoon
from tests.rules_core.design.exhaustive import locks, tank
from tests.seeded_plans import lashing_count, seeded, stripped

OF_THE_DESIGN = "piers.", "support.", "lashing.", "stability."


@cache
def of_case(name):
    return proposed(stripped(case(name)))


@pytest.mark.parametrize("name", ["transformer", "reactor", "two-items"])
def test_a_stripped_case_is_designed_to_pass(name):
    given = stripped(case(name))
    proposal = of_case(name)
    result = Outcome(proposal.plan, checks_only=True).result
    designed = {(check.id, check.status) for check in result.checks if check.id.startswith(OF_THE_DESIGN)}
    passed = {id for id, status in designed if status == "pass"}
    assert passed >= {"piers.row_count", "lashing.strength", "lashing.deck_points", "stability.turning_heel"}
    # Two of the cargoes have their centres off their middles, so a grid cannot be both centred and symmetric.
    advised = set() if name == "transformer" else {("support.centred", "advisory")}
    assert {pair for pair in designed if pair[1] not in ("pass", "not_applicable")} == advised
    assert proposal.solved
    assert lashing_count(proposal.plan) <= lashing_count(case(name))
    assert without_design(proposal.plan) == without_design(given)

    # The cases do not describe the ship's structure, so however good the design, they must not pass.
    assert proposal.verdict == result.verdict == "incomplete"
    assert sorted(check.id for check in proposal.open_checks) == sorted(
        check.id for check in result.checks if check.status not in ("pass", "not_applicable")
    )


@pytest.mark.parametrize("seed", [3, 4, 7])
@pytest.mark.slow
def test_a_seeded_plan_is_solved_with_no_more_lashings(seed):
    original = seeded(seed)
    proposal = proposed(stripped(original))
    assert (proposal.solved, unmet(proposal.plan)) == (True, set())
    assert lashing_count(proposal.plan) <= lashing_count(original)


@pytest.mark.slow
def test_the_command_writes_the_same_passing_plan_in_another_process(tmp_path):
    (given := tmp_path / "given.json").write_text(json.dumps(stripped(case("transformer"))))
    command = [Path(sys.executable).with_name("keelblock"), "design", given, "--out", tmp_path / "out.json"]
    environment = os.environ | {"PYTHONHASHSEED": "1", "PYTHONUTF8": "1"}
    ran = subprocess.run([*command, "--lang", "zh"], capture_output=True, check=True, env=environment)
    written = json.loads((tmp_path / "out.json").read_bytes())
    assert (written, unmet(written)) == (of_case("transformer").plan, set())
    assert "材料清单" in ran.stdout.decode()


def test_the_command_does_not_report_success_for_a_plan_that_fails(tmp_path, capsys):
    """No design cures an anchor that is too light."""
    equipment = example("transformer")["vessel"]["equipment"]
    equipment["bow_anchors"] = [anchor | {"mass_kg": 20} for anchor in equipment["bow_anchors"]]
    plan = bare({"equipment": equipment})
    (given := tmp_path / "given.json").write_text(json.dumps(plan))
    status = main(["design", str(given), "--out", str(tmp_path / "out.json"), "--json"])
    answer = json.loads(capsys.readouterr().out)
    assert (answer["solved"], answer["verdict"], status) == (True, "fail", 1)
    given.write_text(json.dumps(case("floating-dock")))
    assert main(["design", str(given), "--out", str(tmp_path / "dock.json")]) == 2


def test_all_that_is_locked_stays():
    plan = pontoon() | {"design": {"locks": locks("stowage", "piers", "lashings", "ballast")}}
    plan["conditions"][0]["tank_fill"] = {"Centre": 0.37}
    proposal = proposed(plan)
    assert (proposal.plan, proposal.changes, proposal.materials) == (plan, [], [])


def test_one_lashing_and_one_tank_can_be_locked_and_the_rest_designed():
    plan = pontoon()
    plan["vessel"]["tanks"].append(tank("Other", [29, 35], [-2, 2], (2, 4)))
    plan["conditions"][0]["tank_fill"] = {"Centre": 0.37, "Other": 1}
    plan["design"] = {"locks": [{"part": "lashings", "lashing": "P1"}, {"part": "ballast", "tank": "Centre"}]}
    found, before = proposed(plan).plan, plan["cargo"][0]["lashings"]
    assert [each for each in before if each in found["cargo"][0]["lashings"]] == before[:1]
    assert (found["conditions"][0]["tank_fill"], unmet(found)) == ({"Centre": 0.37}, set())


def test_a_list_is_cured_by_moving_the_cargo_or_else_by_water():
    wing = {"tanks": [tank("Wing", [22, 42], [-6, -4])]}
    plan = bare(wing, {"y_m": [-1, 3], "cog_m": [32, 1, 6]})
    designs = [Design(parse_plan(plan | {"design": {"locks": kept}})) for kept in ([], locks("stowage"))]
    for design in designs:
        design.balance()
    moved, pinned = (design.plan.to_data() for design in designs)
    assert (moved["conditions"][0]["tank_fill"], unmet(moved, ("stability.",))) == ({}, set())
    assert (pinned["cargo"][0]["cog_m"], unmet(pinned, ("stability.",))) == ([32, 1, 6], set())
    assert 0 <= moved["cargo"][0]["cog_m"][1] < 0.3
    # 300 t·m over an arm of 5 m is 60 t of the tank's 160, less what half a degree of list allows.
    assert 0.25 <= pinned["conditions"][0]["tank_fill"]["Wing"] <= 0.4


def free_deck(*spans):
    return {"free_deck": [{"name": str(span), "x_m": span, "y_m": [-6, 6]} for span in spans]}


def test_the_cargo_and_its_pad_eyes_are_brought_within_the_free_deck():
    proposal = proposed(bare(free_deck([20, 34])))
    item = proposal.plan["cargo"][0]
    assert (proposal.solved, item["x_m"]) == (True, [22, 34])
    assert all(20 <= each["deck_point_m"][0] <= 34 for each in item["lashings"])


@pytest.mark.parametrize(("spans", "fits"), [([[24, 31], [31, 40]], True), ([[24, 31], [32, 40]], False)])
def test_a_cargo_that_does_not_fit_the_free_deck_is_a_conflict_that_nothing_else_cures(spans, fits):
    proposal = proposed(bare(free_deck(*spans)))
    assert (proposal.solved, proposal.remedies) == (fits, [])
    assert [conflict.checks for conflict in proposal.conflicts] == [["vessel.free_deck"]] * (not fits)


@pytest.mark.parametrize(
    ("part", "field", "path"),
    [
        ("vessel", "openings", "vessel.openings"),
        ("vessel", "max_speed_kmh", "vessel.max_speed_kmh"),
        ("route", "zone", "route.zone"),
        ("cargo", "cog_m", "cargo[0].cog_m"),
    ],
)
def test_what_the_plan_lacks_is_asked_for_and_not_made_up(part, field, path):
    plan = bare()
    del (plan["cargo"][0] if part == "cargo" else plan[part])[field]
    proposal = proposed(plan)
    assert (proposal.solved, proposal.verdict) == (False, "incomplete")
    assert any(path in proviso.en for proviso in proposal.provisos)
    assert stripped(proposal.plan) == plan


def test_papers_that_show_the_former_arrangement_are_named():
    files = {"Piers": "pier_structure", "Sums": "seating", "Lines": "lines_plan"}
    plan = pontoon() | {
        "attachments": [{"name": name, "contents": [holds], "file": "a.pdf"} for name, holds in files.items()],
        "operation_plan": {"securing": "Four wires.", "ballasting": "None."},
    }
    said = [each.en for each in proposed(plan).provisos if "before this design" in each.en]
    assert [words.rpartition(": ")[2] for words in said] == [
        "Piers, Sums.",
        "Securing requirements, with any timber or chocks.",
    ]
