"""The exported files, read back by meshio and by the columns of Nastran's cards."""

from collections import defaultdict
from dataclasses import replace

import meshio
import numpy as np
import pytest
from pytest import approx

from rules_core.structure.fe.fields import Study
from rules_core.structure.fe.model import UZ
from rules_core.structure.fe.nastran import bdf
from rules_core.structure.fe.solver import solve
from rules_core.structure.fe.vtu import vtu
from rules_core.text import Text
from tests.meshes import loaded, small_hold


def cards_of(data):
    """Each card's fields, by its name."""
    cards, card = defaultdict(list), []
    for line in data.decode("ascii").partition("BEGIN BULK")[2].splitlines():
        name, fields = line[:8].strip(), [line[start : start + 16].strip() for start in range(8, 72, 16)]
        fields = [float(field) if "." in field else field for field in fields] if "*" in name else []
        if name == "*":
            card += fields
        elif name.endswith("*"):
            cards[name[:-1]].append(card := fields)
    return cards


@pytest.fixture(scope="module")
def cards():
    return cards_of(bdf(*small_hold(), "Hold"))


def test_a_bdf_has_every_element_under_its_own_number_in_millimetres(cards):
    model, _cases = small_hold()
    grids = {card[0]: card[2:5] for card in cards["GRID"]}
    corners = {"CQUAD4": 4, "CTRIA3": 3, "CBAR": 2, "CROD": 2}
    centres = {int(c[0]): np.mean([grids[g] for g in c[2 : 2 + n]], 0) for k, n in corners.items() for c in cards[k]}
    assert np.array([centres[number + 1] for number in range(len(centres))]) == approx(1000 * model.centres)
    assert sorted({card[2] for card in cards["PSHELL"]}) == [8, 10]
    assert cards["PROD"][0][2] == 2000
    assert cards["MAT1"][0][:4] == ["1", 206000, "", 0.3]


def test_a_bdf_hangs_a_flat_bar_under_the_deck(cards):
    (section,) = [card for card in cards["PBAR"] if card[2] == 1400]
    assert section[3:6] == approx([10 * 140**3 / 12, 140 * 10**3 / 12, 140 * 10**3 / 3])
    assert section[8:12] + section[16:18] == approx([-70, 0, 70, 0, 1, 5 / 6])
    bar = next(card for card in cards["CBAR"] if card[1] == section[0])
    assert bar[4:16] == [0, 0, -1, "", "", "", 0, 0, -70, 0, 0, -70]


def test_a_bdf_has_the_ties_supports_and_loads(cards):
    assert [(card[2], len([g for g in card[3:] if g])) for card in cards["RBE2"]] == [("123456", 24)] * 2
    assert [card[1:3] for card in cards["SPC1"]] == [["1234", cards["RBE2"][0][1]], ["23", cards["RBE2"][1][1]]]
    assert [[card[0], *card[3:7]] for card in cards["FORCE"]] == [[n, 1, 0, 40e3, -300e3] for n in ("101", "102")]
    assert [card[5] for card in cards["MOMENT"]] == [-4e9, 4e9]
    assert max(card[2] for card in cards["PLOAD4"]) == approx(1.5 * 9.81e-3)


def test_a_bdf_writes_a_small_force_in_short_fields():
    model, _cases = small_hold()
    data = bdf(model, [loaded(model, [(41, UZ, -1.2345678), (41, 0, 1e-12)])], "Hold").decode()
    assert "\nFORCE        101      42             1.00.0000000.000000-1234.56\n" in data


def test_a_bdf_moves_supports_and_survives_any_name():
    model, _cases = small_hold()
    settled = np.zeros((len(model.nodes), 6))
    settled[:, UZ] = -0.01
    idle = replace(loaded(model), title=Text("满载\nENDDATA $" + "long " * 30, ""))
    data = bdf(model, [idle, replace(idle, displacements=settled)], "船\r\n")
    lines = data.decode("ascii").splitlines()
    assert max(map(len, lines)) <= 72
    assert [line.strip() for line in lines if line.strip().startswith(("LOAD", "ENDDATA"))] == ["LOAD = 102", "ENDDATA"]
    assert [card[2:4] for card in cards_of(data)["SPCD"]] == [["3", -10]] * 2


def test_meshio_reads_the_vtu(tmp_path):
    solution = solve(*small_hold())
    model, plates = solution.model, len(solution.model.shells)
    usage = np.linspace(0, 1, 2 * len(model.centres)).reshape(2, -1)
    (tmp_path / "hold.vtu").write_bytes(vtu(Study.of("hold", Text("Hold", "舱段"), solution, {"stress": usage})))
    grid = meshio.read(tmp_path / "hold.vtu")
    assert [block.type for block in grid.cells] == ["quad", "triangle", "line"]
    assert np.concatenate([grid.points[block.data].mean(axis=1) for block in grid.cells]) == approx(model.centres)
    assert grid.point_data["displacement_2"] == approx(solution.displacements[1, :, :3], abs=1e-8)
    cells = {name: np.concatenate(blocks) for name, blocks in grid.cell_data.items()}
    assert cells["von_mises_1"][:plates] == approx(solution.von_mises[0], abs=1e-4)
    assert np.isnan(cells["von_mises_1"][plates:]).all()
    assert cells["axial_2"][-1] == approx(solution.rod_stress[1, 0])
    assert cells["utilisation_stress_2"] == approx(usage[1])
