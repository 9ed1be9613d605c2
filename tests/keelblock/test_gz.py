import json

import numpy as np
import pytest

from keelblock.cli import main
from rules_core.hull.mesh import clipped
from tests.hulls import box, obj, stl, without
from tests.plans import pontoon

BOX = box((0, 8), (-2, 2), (0, 1.5))
ANGLES = [10, 20, 30, 40, 50, 60, 70, 80, 90]
ARMS = [0.571, 0.869, 0.933, 0.911, 0.811, 0.649, 0.451, 0.231, 0]


@pytest.fixture
def gz(tmp_path, capsys):
    def run(content, *more, name="hull.obj", mass="11.5", cog="4,0,0.75", angles=ANGLES):
        (tmp_path / name).write_bytes(content)
        loading = ["--mass", mass, "--cog", cog, "--density", "1.025", "--angles", ",".join(map(str, angles))]
        return main(["gz", str(tmp_path / name), *loading, *more]), *capsys.readouterr()

    return run


@pytest.mark.parametrize(
    ("content", "options", "words"),
    [
        (obj(BOX), {}, ""),
        (b"x,0,1.5\n0,2,2\n8,2,2", {"name": "hull.csv"}, ""),
        (obj(BOX.moved(np.array([-500_000, 2, -30]))), {"cog": "-499996,2,-29.25"}, ""),
        (obj(without(BOX, lambda x, y, z: z == 1.5)), {}, "closed flat across"),
        (obj(clipped(BOX, np.array([0.0, 1, 0]), 0, lid=False)), {}, "mirrored"),
    ],
    ids=["mesh", "offsets", "far from the origin", "open deck", "half"],
)
def test_the_box_has_its_known_arms_and_repairs_stay_out_of_the_json(gz, content, options, words):
    code, out, err = gz(content, "--json", **options)
    assert (code, json.loads(out)) == (0, {"angles_deg": ANGLES, "gz_m": pytest.approx(ARMS, abs=0.0006)})
    assert words in err


def test_the_table_for_people(gz):
    assert gz(obj(BOX), angles=[-10, 0, 10])[1].split()[4:] == ["-10", "-0.571", "0", "0.000", "10", "0.571"]


def test_wholly_submerged_she_is_righted_by_her_weight_alone(gz):
    out = gz(obj(BOX), "--json", mass=str(48 * 1.025), cog="4,0,0.25", angles=[0, 30, 90])[1]
    assert json.loads(out)["gz_m"] == pytest.approx([0, 0.25, 0.5], abs=1e-6)


@pytest.mark.parametrize(
    ("mesh", "options", "words"),
    [
        (without(BOX, lambda x, y, z: z == 0), {}, "hole under water"),
        (BOX, {"mass": "50"}, "She sinks"),
        (BOX, {"mass": "40", "cog": "7.5,0,0.75"}, "goes down by one end"),
        (BOX, {"cog": "-4,0,0.75"}, "lies outside the hull"),
        (box((0, 8000), (-2000, 2000), (0, 1500)), {}, "millimetres"),
    ],
)
def test_a_refusal_has_its_cause_and_prints_no_result(gz, mesh, options, words):
    code, out, err = gz(obj(mesh), "--json", **options)
    assert (code, out) == (2, "")
    assert words in err


def test_millimetres_are_read_when_named(gz):
    out = gz(obj(box((0, 8000), (-2000, 2000), (0, 1500))), "--json", "--unit", "mm")[1]
    assert json.loads(out)["gz_m"] == pytest.approx(ARMS, abs=0.0006)


def test_check_finds_the_hull_file_from_the_plans_folder(tmp_path, capsys):
    plan = pontoon()
    plan["vessel"]["hull"] = {"form": "mesh", "file": "lines\\hull.stl"}
    (tmp_path / "plan.json").write_text(json.dumps(plan))
    command = ["check", str(tmp_path / "plan.json"), "--json"]
    assert main(command) == 2
    assert "not found" in capsys.readouterr().err

    (tmp_path / "lines").mkdir()
    (tmp_path / "lines" / "hull.stl").write_bytes(stl(box((0, 64), (-6, 6), (0, 4))))
    main(command)
    quantities = json.loads(capsys.readouterr().out)["quantities"]
    assert [row["value"] for row in quantities if row["id"] == "draught"] == pytest.approx([1])
