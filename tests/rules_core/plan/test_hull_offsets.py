from io import BytesIO

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl import Workbook

from rules_core.plan import PlanError
from tests.hulls import refusal_of, shape_of, told

CSV = {"form": "offsets", "file": "offsets.csv"}
XLSX = {"form": "offsets", "file": "offsets.xlsx"}
X, Z = [0, 20, 40], [0, 1.5, 4]
Y = [[2, 3.25, 4], [4, 5, 5], [0, 0.5, 1.5]]
POINTS = [(x, z, y) for x, row in zip(X, Y, strict=True) for z, y in zip(Z, row, strict=True)]
VOLUME = 2 * np.trapezoid(np.trapezoid(Y, Z), X)


def lines(header, rows, separator=","):
    return "\n".join([header, *(separator.join(map(str, row)) for row in rows)]) + "\n"


def in_mm(rows):
    return [[round(1000 * number) for number in row] for row in rows]


def workbook(*sheets, merged=()):
    book = Workbook()
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
    for cells in merged:
        sheet.merge_cells(cells)
    book.save(file := BytesIO())
    return file.getvalue()


ROWS = [[x, *row] for x, row in zip(X, Y, strict=True)]
COLUMNS = [[z, *row] for z, row in zip(Z, np.transpose(Y).tolist(), strict=True)]
LONG, GRID = lines("x_m,z_m,half_breadth_m", POINTS), lines("x,0,1.5,4", ROWS)
CHINESE = lines(
    "62米甲板船型值表\n单位：毫米\n站号,距尾垂线,基线,1500水线,4000水线",
    [[i, *row] for i, row in enumerate(in_mm(ROWS))],
)
TABLES = {
    "long": LONG,
    "long, columns and rows in another order": lines("Half-Breadth,Height,X", [p[::-1] for p in POINTS[::-1]]),
    "long, sorted by waterline": lines("x,z,y", sorted(POINTS, key=lambda point: point[1])),
    "long, station named once": lines("x,z,y", [("" if z else x, z, y) for x, z, y in POINTS]),
    "long, a row of units": lines("x,z,y\nm,m,mm", [(x, z, 1000 * y) for x, z, y in POINTS]),
    "long, Chinese": lines("纵向位置（mm）,高度（mm）,半宽（mm）", in_mm(POINTS)),
    "title, blank rows and a total": f"Offsets of a 40 m barge\n\n{LONG}\n,,\nTotal,16.5,25.25\n",
    "semicolons and decimal commas": LONG.replace(",", ";").replace(".", ","),
    "tabs": LONG.replace(",", "\t"),
    "blanks": LONG.replace(",", "   "),
    "full width": LONG.translate(str.maketrans("0123456789,.", "０１２３４５６７８９，．")),
    "thousands": lines("x (mm);z (mm);y (mm)", [[f"{n:,}" for n in row] for row in in_mm(POINTS)], ";"),
    "grid": GRID,
    "grid, labelled": lines("Station,WL 0,WL 1.5,WL 4", ROWS),
    "grid, mixed units": lines("Half-breadths in mm\nx (m),z=0m,z=1.5m,z=4m", [[x, *in_mm([y])[0]] for x, *y in ROWS]),
    "grid, stations across": lines("z\\x,0,20,40", COLUMNS),
    "grid, Chinese": CHINESE,
}


@pytest.mark.parametrize("layout", TABLES)
def test_every_layout_gives_the_same_hull(layout):
    shape = shape_of(CSV, TABLES[layout].encode())
    assert (shape.mesh.volume, shape.repairs) == (pytest.approx(VOLUME), [])


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "gbk", "gb18030"])
def test_chinese_tables_are_read_in_the_encodings_of_windows(encoding):
    assert shape_of(CSV, CHINESE.replace("\n", "\r\n").encode(encoding)).mesh.volume == pytest.approx(VOLUME)


def test_offsets_may_stand_in_the_plan():
    stations = [{"x_m": x, "z_m": Z, "half_breadth_m": row} for x, *row in ROWS]
    assert shape_of({"form": "offsets", "stations": stations}).mesh.volume == pytest.approx(VOLUME)
    for change, words in [
        ({"z_m": [0, 4]}, "one half-breadth for each"),
        ({"z_m": Z[::-1]}, "from the bottom up"),
        ({"x_m": 20}, "listed twice"),
    ]:
        assert words in refusal_of({"form": "offsets", "stations": [stations[0] | change, *stations[1:]]})


def test_a_yards_workbook_gives_its_deck_edge_and_its_buttocks_are_left_out():
    table = [
        ["型值表（单位：mm）"],
        ["站号", "半宽值", None, None, None, "高度值", None, None],
        [None, "基线", 2000, 4500, "甲板边线", 2500, "甲板边线", "舷墙顶线"],
        [0, "—", 5000, 5000, 5000, 2000, 4600, 5600],
        [5, 5000, 5000, 5000, 5000, 0, 4000, 5000],
        [10, "5000", None, 5000, 5000, 0, 5000, 6000],
    ]
    content = workbook([["Cover"]], table, merged=["A1:H1", "A2:A3", "B2:E2", "F2:H2", "B6:C6"])
    assert "vessel.hull.station_spacing_m: The stations are numbered" in refusal_of(XLSX, content)
    shape = shape_of(XLSX | {"station_spacing_m": 4}, content)
    assert shape.mesh.volume == pytest.approx(10 * np.trapezoid([2.6, 4, 5], X))
    assert shape.deck_edge[:3] == pytest.approx(np.array([[0, -5, 4.6], [20, -5, 4], [40, -5, 5]]))
    assert told(shape) == 'These columns were not used: "2500", "舷墙顶线".'


def test_what_the_table_leaves_open_is_told():
    for header, rows, way in (",0,1.5,4", ROWS, "rows"), (",0,20,40", COLUMNS, "columns"):
        shape = shape_of(CSV, lines(header, rows).encode())
        assert shape.mesh.volume == pytest.approx(VOLUME)
        assert f"The {way} were taken as stations" in told(shape)
    assert "empty cells: C2." in told(shape_of(CSV, GRID.replace("3.25", "").encode()))


def test_the_bilge_point_is_the_middle_of_a_round_bilge():
    angles = np.radians(np.linspace(0, 90, 7))
    section = {"z_m": [*(1 - np.cos(angles)).tolist(), 4], "half_breadth_m": [*(4 + np.sin(angles)).tolist(), 5]}
    shape = shape_of({"form": "offsets", "stations": [section | {"x_m": x} for x in (0, 40)]})
    y, z = 4 + 0.5**0.5, 1 - 0.5**0.5
    assert shape.bilge == pytest.approx(np.array([[20, y, z], [20, -y, z]]))


def test_unmarked_millimetres_are_refused_until_the_unit_is_given():
    content = lines("x,z,y", in_mm(POINTS)).encode()
    assert 'Set "unit" to "mm"' in refusal_of(CSV, content)
    assert shape_of(CSV | {"unit": "mm"}, content).mesh.volume == pytest.approx(VOLUME)


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (LONG.replace("3.25", "3.2S"), 'Cell C3 holds "3.2S". This is not a number'),
        (LONG.replace("3.25", "-3.25"), "cannot be negative"),
        (LONG.replace("3.25", "3,25"), "Cell D3"),
        (LONG.replace("3.25", "3250"), "mistyped number"),
        (LONG + "20,1.5,4.5\n", "another half-breadth at this height"),
        (GRID.replace("\n0,", "\nAP,"), 'Cell A2 holds "AP"'),
        (GRID.replace("x,0,1.5,4", "x,0,4,4"), "Another column has this heading"),
        ("x;z;y\n0;0;5\n0;4;4,500\n40;0;5\n40;4;5", "decimals or thousands"),
        ("Lengths in m, half-breadths in mm\n" + GRID, "several units"),
        (GRID.replace("x,", "x from FP (m),"), "x must run forward"),
        ("单位：m，舯后为正\n" + GRID, "x must run forward"),
        (",5000,6000\n肋位,a,b", "No table of offsets"),
        (LONG.partition("\n")[2], "No table of offsets"),
        ("x,z,y\n0,0,5\n0,4,5", "two stations at least"),
        (b"\xd0\xcf\x11\xe0 and more", "damaged"),
        (workbook(ROWS)[:-40], "damaged"),
        (workbook([["x", *Z], *ROWS], [["x", *Z], *ROWS]), "Several sheets"),
        (workbook([["x", *Z], *ROWS, [41, "=B2", 1, 1]]), "Cell Sheet1!B5"),
    ],
    ids=lambda given: given[:30] if isinstance(given, str) and "\n" not in given else "",
)
def test_an_ambiguous_or_broken_table_is_refused(content, words):
    assert words in refusal_of(CSV, content if isinstance(content, bytes) else content.encode())


@settings(deadline=None, derandomize=True, max_examples=400)
@given(st.sampled_from(list(TABLES.values())), st.data())
def test_a_damaged_table_gives_a_hull_or_a_refusal(text, data):
    for _damage in range(data.draw(st.integers(1, 4))):
        at = data.draw(st.integers(0, len(text)))
        put = data.draw(st.text('0159,;.-"\n xzy\0站', max_size=3) | st.sampled_from(["deck", "mm", "WL", "e99"]))
        text = text[:at] + put + text[at + data.draw(st.integers(0, 6)) :]
    try:
        assert shape_of(CSV, text.encode()).mesh.volume > 0
    except PlanError as error:
        assert all(fault.field.startswith("vessel.hull.") for fault in error.faults)


@pytest.mark.parametrize(
    ("table", "cell"),
    [
        ("x,z,y\n(1.2),0,5\n(1.2),4,5\n40,0,5\n40,4,5", "A2 holds"),
        ("x,0,1,,4\n0,5,5,5,5\n40,5,5,5,5", "D1 is empty"),
        ("x,about 0,1,4\n0,5,5,5\n40,5,5,5", "B1 holds"),
    ],
)
def test_a_doubtful_cell_is_refused_and_not_skipped(table, cell):
    assert f"Cell {cell}" in refusal_of({"form": "offsets", "file": "offsets.csv"}, table.encode())
