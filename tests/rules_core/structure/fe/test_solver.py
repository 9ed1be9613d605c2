"""What the solver refuses, remembers and hands on."""

import os
import subprocess
import sys
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx
from scipy.sparse import eye_array
from scipy.sparse.linalg import spsolve

from rules_core.structure.fe import assembly, equations
from rules_core.structure.fe.cache import FolderCache
from rules_core.structure.fe.cholesky import Cholesky, Ordered
from rules_core.structure.fe.errors import ModelError
from rules_core.structure.fe.fields import Study, pack, unpack
from rules_core.structure.fe.model import RX, RY, UX, UY, UZ, Section, Support
from rules_core.structure.fe.solver import solve
from rules_core.text import Text
from tests.meshes import Mesh, box, loaded, small_hold

FLAT_BAR = Section.tee(0.1, 0.01)


def refusal(model, *cases):
    with pytest.raises(ModelError) as caught:
        solve(model, cases or [loaded(model)])
    return caught.value


@pytest.fixture
def tube():
    return box(4, 2, 1, (8, 4, 2))


def test_a_member_that_touches_nothing_is_named_and_placed(tube):
    tube.beam((2, 0, 0.25), (2, 0, 0.75), 1, FLAT_BAR, (1, 0, 0), "pillar")
    error = refusal(tube.model(tube.held(x=0)))
    assert "x = 2.00 m, y = 0.00 m, z = 0.50 m (Pillar) is not connected" in error.message.en
    assert "构件pillar" in error.message.zh
    assert (error.groups, error.place.tolist()) == (("pillar",), [2, 0, 0.5])


def test_a_pillar_that_misses_its_footing_is_refused(tube):
    tube.beam((2, 0, 1), (2, 0, 0.01), 2, FLAT_BAR, (1, 0, 0), "pillar")
    assert "z = 0.01 m (Pillar) is connected to nothing" in str(refusal(tube.model(tube.held(x=0))))


def test_a_crack_between_plates_is_refused(tube):
    model = tube.model(tube.held(x=0))
    nodes = model.shells.nodes.copy()
    nodes[10, 0] = len(model.nodes)
    doubled = np.vstack([model.nodes, model.nodes[model.shells.nodes[10, 0]]])
    error = refusal(replace(model, nodes=doubled, shells=replace(model.shells, nodes=nodes)))
    assert "Members meet at x = 1.00 m, y = 0.00 m, z = 0.00 m (Bottom) but are not connected" in str(error)


def test_a_hold_that_may_roll_is_a_mechanism_though_no_load_rolls_it():
    model, _cases = small_hold()
    free_to_roll = replace(model, supports=(replace(model.supports[0], freedoms=(UX, UY, UZ)), model.supports[1]))
    error = refusal(free_to_roll, loaded(model, [(model.supports[1].node, RY, 1000)]))
    assert "mechanism: nothing resists uz" in str(error)
    assert abs(error.place[1]) == 2


@pytest.mark.parametrize("lacking", range(6))
def test_each_missing_support_is_a_mechanism(tube, lacking):
    end = tube.tie(0, 0, 0.5)
    assert "mechanism" in str(refusal(tube.model([Support(end.master, tuple({*range(6)} - {lacking}))], [end])))


def test_a_model_without_supports_is_a_mechanism(tube):
    assert "mechanism" in str(refusal(tube.model()))


@pytest.mark.parametrize("foot", [(2, 0, 0), (2.5, 0.5, 0)], ids=["upright", "skew"])
def test_a_hinge_within_a_strut_is_found(tube, foot):
    middle = np.mean([foot, (2, 0, 1)], axis=0)
    tube.rod(foot, middle, 0.001)
    tube.rod(middle, (2, 0, 1), 0.001)
    error = refusal(tube.model(tube.held(x=0)))
    assert "mechanism" in str(error)
    assert (error.groups, error.place.tolist()) == (("pillar",), middle.tolist())


def test_a_very_slender_beam_is_no_mechanism():
    mesh = Mesh()
    mesh.beam((0, 0, 0), (30, 0, 0), 600, FLAT_BAR)
    model = mesh.model([Support(0, (UX, UY, UZ, RX)), Support(600, (UY, UZ))])
    assert solve(model, [loaded(model, [(300, UZ, -1)])]).reactions[0, :, UZ] == approx([0.5, 0.5], rel=1e-4)


def test_a_floating_body_must_be_in_balance(tube):
    bow, port, starboard = tube.node(4, 0, 0), tube.node(0, 1, 0), tube.node(0, -1, 0)
    model = tube.model([Support(bow, (UX, UY, UZ)), Support(port, (UZ,)), Support(starboard, (UY, UZ))])
    buoyancy = 10.0 * (model.shells.group == tube.groups["bottom"])

    def afloat(x):
        return loaded(model, [(tube.node(x, 0, 1), UZ, -80)], buoyancy, largest_reaction=0.2)

    assert solve(model, [afloat(2)]).reactions == approx(0, abs=1e-6)
    assert str(refusal(model, afloat(3))) == (
        "Case: the loads are not in balance. "
        "The support at x = 4.00 m, y = 0.00 m, z = 0.00 m (Bottom) carries 20.0 kN, and may carry 0.2 kN."
    )


def test_a_load_is_never_lost(tube):
    stray = tube.node(9, 0, 0)
    model = tube.model(tube.held(x=0))
    assert solve(model, [loaded(model)]).von_mises == approx(0)
    assert "carry the load at x = 9.00 m" in str(refusal(model, loaded(model, [(stray, UZ, 1)])))
    assert "is not a number" in str(refusal(model, loaded(model, [(5, UZ, np.nan)])))
    assert "is not a number" in str(refusal(model, loaded(model, pressure=np.inf)))
    assert "holds no member" in str(refusal(tube.model([*tube.held(x=0), Support(stray, (UZ,))])))


@pytest.mark.parametrize(
    ("spoil", "words"),
    [
        (lambda mesh: mesh.shell([(1, 0, 0), (2, 0, 1), (2, 0, 0), (1, 0, 1)], 0.01, "bad"), "collapsed or folded"),
        (lambda mesh: mesh.shell([(1, 0, 0), (2, 0, 0), (3, 0, 0)], 0.01, "bad"), "collapsed or folded"),
        (lambda mesh: mesh.beam((2, 0, 0), (2, 0, 1), 1, FLAT_BAR, (0, 0, 1), "bad"), "collapsed or folded"),
        (lambda mesh: mesh.rod((2, 0, 0), (2, 0, 0), 0.01, "bad"), "collapsed or folded"),
        (lambda mesh: mesh.shell([(1, 0, 0), (2, 0, 0), (2, 0, 1)], 0.0, "bad"), "no thickness"),
        (lambda mesh: mesh.rod((2, 0, 0), (2, 0, 1), np.nan, "bad"), "no thickness"),
        (lambda mesh: mesh.beam((1, 0, 0), (2, 0, 0), 1, replace(FLAT_BAR, torsion=0), group="bad"), "no thickness"),
    ],
)
def test_a_malformed_element_is_named(tube, spoil, words):
    spoil(tube)
    error = refusal(tube.model(tube.held(x=0)))
    assert words in str(error)
    assert error.groups == ("bad",)


def test_a_tied_node_cannot_also_be_supported(tube):
    end = tube.tie(0, 0, 0.5)
    assert "tied or supported twice" in str(refusal(tube.model(tube.held(x=0), [end])))


def test_a_model_over_the_limit_is_refused_before_assembly(tube, monkeypatch):
    monkeypatch.delattr(equations, "assemble")
    model = replace(tube.model(tube.held(x=0)), nodes=np.zeros((100_001, 3)))
    assert "600,006 degrees of freedom, and the limit is 600,000" in str(refusal(model))
    model = replace(model, nodes=model.nodes[:100_000])
    assert "41 load cases, and the limit at its size is 40" in str(refusal(model, *[loaded(model)] * 41))


def test_the_factorisation_agrees_with_superlu():
    model, cases = small_hold()
    matrix = assembly.assemble(model, solve(model, cases).families) + 100 * eye_array(model.freedoms)
    loads = np.random.default_rng(1).standard_normal((model.freedoms, 2))
    ordered = Ordered(matrix, np.arange(model.freedoms) // 6, model.nodes)
    assert Cholesky(ordered, lambda share: None).solve(loads) == approx(spsolve(matrix.tocsc(), loads), abs=1e-10)


def test_progress_rises_and_can_stop_the_factorisation():
    shares = []
    solve(*small_hold(), shares.append)
    assert shares == sorted(shares)
    assert (shares[0], shares[-1]) == (0, 1)
    assert np.diff(shares).max() < 0.2

    def stop_halfway(share):
        if share > 0.5:
            raise InterruptedError

    with pytest.raises(InterruptedError):
        solve(*small_hold(), stop_halfway)


@pytest.fixture
def solves(monkeypatch):
    """A record of each time that the equations are solved."""
    calls, solver = [], equations.displacements_under
    monkeypatch.setattr(equations, "displacements_under", lambda *given: calls.append(1) or solver(*given))
    return calls


def test_a_model_is_solved_once_whatever_it_is_called(tmp_path, solves):
    model, cases = small_hold()
    first = solve(model, cases, cache=FolderCache(tmp_path))
    renamed = [replace(case, name="other") for case in cases]
    again = solve(replace(model, groups=model.groups[::-1]), renamed, cache=FolderCache(tmp_path))
    assert len(solves) == 1
    assert np.array_equal(again.von_mises, first.von_mises)
    assert np.array_equal(again.reactions, first.reactions)


def test_any_change_that_moves_the_model_is_solved_afresh(tmp_path, solves):
    model, cases = small_hold()
    shells, beams, rods = model.shells, model.beams, model.rods
    sections = (replace(beams.sections[0], offset=0.05), *beams.sections[1:])
    changes = [
        {},
        {"nodes": model.nodes * [1, 1, 1.01]},
        {"modulus": 2e5},
        {"poisson": 0.28},
        {"shells": replace(shells, thickness=shells.thickness + 0.001 * (np.arange(len(shells)) == 7))},
        {"beams": replace(beams, web=-beams.web)},
        {"beams": replace(beams, sections=sections)},
        {"beams": replace(beams, section=beams.section[::-1])},
        {"rods": replace(rods, area=2 * rods.area)},
        {"supports": (model.supports[0], replace(model.supports[1], freedoms=(UX, UY, UZ)))},
        {"ties": (model.ties[0], replace(model.ties[1], nodes=model.ties[1].nodes[1:]))},
    ]
    for change in changes:
        solve(replace(model, **change), cases, cache=FolderCache(tmp_path))
    solve(model, [cases[0], replace(cases[1], pressures=cases[1].pressures * 1.001)], cache=FolderCache(tmp_path))
    assert len(solves) == len(changes) + 1


def test_a_damaged_or_unwritable_cache_costs_only_time(tmp_path, solves):
    first = solve(*small_hold(), cache=FolderCache(tmp_path))
    (file,) = tmp_path.iterdir()
    file.write_bytes(file.read_bytes()[:-8] + b"damaged!")
    for folder in (tmp_path, file):
        assert solve(*small_hold(), cache=FolderCache(folder)).von_mises == approx(first.von_mises)
    assert len(solves) == 3


def test_a_full_folder_forgets_the_oldest(tmp_path):
    cache = FolderCache(tmp_path, most_bytes=25)
    for age, key in enumerate("ab"):
        cache.put(key, key.encode() * 10)
        os.utime(tmp_path / f"{key}.solved", (age, age))
    cache.get("a")
    cache.put("c", b"c" * 10)
    assert [cache.get(key) for key in "abc"] == [b"a" * 10, None, b"c" * 10]


def test_a_study_comes_back_from_its_file_and_solves_alike():
    solution = solve(*small_hold())
    usage = np.full((2, len(solution.model.centres)), np.nan)
    usage[1, 5] = 0.75
    data = pack([Study.of("hold", Text("Hold", "舱段"), solution, {"stress": usage})])
    (study,) = unpack(data)
    assert pack([study]) == data
    assert (study.title.zh, study.cases[1].title.en, study.model.supports[1].name) == ("舱段", "Hogging", "N2")
    assert np.array_equal(study.utilisations["stress"], usage, equal_nan=True)
    assert study.plate_stress == approx(solution.ship_stress, abs=1e-4)
    assert solve(study.model, study.cases).beam_stress == approx(study.line_stress[:, :-1, 1], abs=1e-3)


def test_the_engine_imports_scipy_only_to_solve():
    code = "import sys, rules_core.structure.fe.solver, rules_core.structure.fe.fields; print('scipy' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "False"
