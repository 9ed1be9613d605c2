"""The hull rules' printed tables, cell by cell. Those in tables/ are copied from the text, misprints and all."""

import csv
import re
from pathlib import Path

import pytest
from pytest import approx

from rules_core.rules.inland_hull import equipment_table, pillars, scope
from rules_core.rules.inland_hull.scantlings import deck, trusses

# Size, thickness and length, with the load by 2.11.3.3. Each printed cell is out of step with its own neighbours.
MISPRINTS = {
    "2.11.3.1": {("89", "4", "3.5"): 57.0, ("159", "7", "1.5"): 386.6, ("159", "9", "3.5"): 417.0,
                 ("180", "5.5", "3.0"): 326.1},
    "2.11.3.2": {("12.5", "14", "4.0"): 568.9},
}  # fmt: skip


def table(number):
    with (Path(__file__).parent / "tables" / f"{number}.csv").open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def figures(cell):
    return [float(each) for each in re.findall(r"[\d.]+", cell)]


@pytest.mark.parametrize(("number", "cells"), [("2.11.3.1", 464), ("2.11.3.2", 328)])
def test_the_loads_of_pillars(number, cells):
    """The column headed 1.3 m holds the loads of 1.25 m, which is how table 2.11.5.12 heads it."""
    printed, found = {}, {}
    for row in table(number):
        for length in (column for column in list(row)[4:] if row[column]):
            key, centimetres = (row["size"], row["thickness"], length), 125 if length == "1.3" else 100 * float(length)
            stress = pillars.allowable_compression.plain(centimetres, float(row["radius"]), 1)
            printed[key], found[key] = float(row[length]), pillars.allowable_load.plain(float(row["area"]), stress)
    assert len(printed) == cells
    assert {key: round(load, 1) for key, load in found.items() if load != approx(printed[key], rel=0.01)} == MISPRINTS[
        number
    ]


@pytest.mark.parametrize(
    ("number", "factor", "C_1", "C_2"),
    [("2.8.3.4", deck.girder_pillar_factor, 0.012, 0.991), ("2.8.5.4", deck.transverse_pillar_factor, -0.009, 1.014)],
)
def test_the_factors_for_pillars(number, factor, C_1, C_2):
    """Of a square grillage, for which C1 and C2 are the sums of their coefficients."""
    rows = table(number)
    assert len(rows) == 8
    for row in rows:
        ratio = float(row.pop("ratio"))
        found = [factor.plain(count, ratio, 1) / (C_1 * ratio + C_2) for count in row]
        assert found == approx([float(cell) for cell in row.values()])


def test_the_2012_factors_for_pillars():
    """With l = B1 = l1 = 1 m and L = 100 m, the other factors are 6.997 for a girder and 1 for a transverse."""
    girders = [deck.girder_on_pillars_2012.plain(count, 100, 1, 1, 1, 1) / 6.997 for count in range(1, 9)]
    assert girders == approx([0.1302, 0.0573, 0.0508, 0.0449, 0.0440, 0.0439, 0.0427, 0.0427])
    transverses = [deck.transverse_on_pillars_2012.plain(count, 1, 1, 1, 1) for count in range(1, 9)]
    assert transverses == approx([1.050, 0.578, 0.452, 0.381, 0.359, 0.350, 0.348, 0.348])


@pytest.mark.parametrize(
    ("ship_type", "is_self_propelled", "in_zone_a", "in_b_and_c"),
    [
        ("large_hatch", True, [25, 4.0], [30, 4.5]),
        ("large_hatch", False, [28, 5.0], [33, 5.0]),
        ("deck_ship", True, [25, 4.5], [30, 5.5]),
        ("deck_ship", False, [28, 5.5], [35, 6.0]),
    ],
)
def test_tables_2_2_1_1_and_7_2_1_1(ship_type, is_self_propelled, in_zone_a, in_b_and_c):
    found = [[limit.number for limit in scope.proportion_limits(ship_type, is_self_propelled, zone)] for zone in "ABC"]
    assert found == [in_zone_a, in_b_and_c, in_b_and_c]


def test_table_2_11_5_9():
    printed = {0.1: 3.51, 0.2: 1.97, 0.5: 1.05, 0.75: 0.88, 1.0: 0.84, 1.2: 0.83, 1.5: 0.81}
    found = {q: trusses.top_chord.plain(1, 1, 1, q, 2) / (4 * (2.85 - 3.12 * q + 1.35 * q**2)) for q in printed}
    assert found == approx(printed)


@pytest.mark.parametrize("edition", ["2016", "2012"])
def test_table_3_4_3_1(edition):
    rows = table(f"3.4.3.1-{edition}")
    assert len(rows) == len(equipment_table.ROWS) == 41
    for printed in rows:
        row, is_older = equipment_table.row_for(float(printed["up_to"])), edition == "2012"
        assert row is equipment_table.row_for(float(printed["above"] or 0) + 0.001)
        assert (row.anchors, row.mass_kg[is_older]) == (int(printed["anchors"]), int(printed["mass"]))
        assert list(dict.fromkeys(row.cable_m)) == figures(printed["cable"])
        for diameters, column in (row.grade_1_mm, "grade_1"), (row.grade_2_mm, "grade_2"):
            assert list(filter(None, diameters[: 1 if is_older else 2])) == figures(printed[column])
        for largest, cell in zip(equipment_table.STUDLESS_UP_TO, printed["grade_1"].split("/"), strict=False):
            assert cell.startswith("(") == (row.number <= largest)
        (mass, rope), (largest, chain) = row.stern, equipment_table.STERN_CHAIN_2012
        stern = [mass, chain if is_older and row.number <= largest else rope] if mass else []
        assert stern == figures(f"{printed['stern_mass']} {printed['stern_rope']}")
        assert [each for group in row.mooring for each in group] == figures(" ".join(list(printed.values())[10:]))
