import json
from xml.etree import ElementTree

import pytest

from reports.blocks import Figure, Table
from reports.chapters.strength import CHAPTERS
from reports.report import Report
from rules_core.examples import example_file
from tests.girders import built_pontoon
from tests.plans import Outcome, pontoon

PLANS = {
    "empty": {"format": 1, "kind": "inland_heavy_cargo"},
    "undescribed": pontoon(),
    "partial": built_pontoon(sections=[{"name": "A", "plates": [{"name": "B", "longitudinals": [{}]}]}]),
    "given": built_pontoon(
        sections=[{"name": "A", "properties": {"inertia_m4": 1}}], wave_shear_factors=[[0, 1], [1, 1]]
    ),
    "large-hatch": json.loads(example_file("large-hatch")),
}


def blocks_of(plan, kind, language="en"):
    outcome = Outcome(plan)
    chapters = [make(Report(outcome.plan, outcome.result, language)) for make in CHAPTERS]
    return [b for chapter in chapters for section in chapter.sections for b in section.blocks if isinstance(b, kind)]


@pytest.mark.parametrize("name", PLANS)
def test_every_row_fills_its_table_however_little_is_given(name):
    rows = [(len(row), len(table.columns)) for table in blocks_of(PLANS[name], Table, "zh") for row in table.rows]
    assert rows
    assert all(cells == columns for cells, columns in rows)


def test_the_section_is_drawn_and_each_curve_plotted():
    views = {title: svg for figure in blocks_of(built_pontoon(), Figure) for title, svg in figure.views}
    drawing, *plots = (ElementTree.fromstring(svg) for svg in views.values())
    assert {"Deck 10", "Side 10", "Bottom 10", "Neutral axis"} <= set(drawing.itertext())
    assert len(plots) == 4


def test_a_failed_check_reads_as_failed_in_its_table():
    tables = blocks_of(built_pontoon(grillage_stress_mpa=140), Table)
    rows = [[cell.text for cell in row] for table in tables for row in table.rows]
    assert [row[3:] for row in rows if "Allowable combined stress" in row] == [["190.9", "181.0", "106%", "Fail"]]
