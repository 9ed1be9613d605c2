"""Tables in the forms that yards keep them in, each of which could pass for something else."""

import re

import pytest

from tests.single_tables import LIGHTSHIP, TABLES, preview
from tests.spreadsheets import repacked, xlsx

HEADINGS = ["序号", "名称", "重量(t)", "重心距尾垂线(m)", "重心距基线(m)"]
SHELL, DECK, ENGINE = ["外板", 300, 30, 1], ["甲板", 100, 34, 4], ["主机", 30, 6, 1.5]
HULL = ["船体部分", 400, 31, 1.75]  # (300·30 + 100·34) / 400, and (300·1 + 100·4) / 400
SHIP = ["空船", 430, 29.26, 1.73]


def weights(*rows, numbers=()):
    return [HEADINGS, *([number, *row] for number, row in zip(numbers or [""] * len(rows), rows, strict=True))]


def read(rows, field=LIGHTSHIP, **options):
    found = preview(rows, field, **options)
    assert found.value is not None, found.faults
    return found.value


def asked(rows, field=LIGHTSHIP, **options):
    found = preview(rows, field, **options)
    assert found.value is None, found.value
    return " ".join(f"{fault.field}: {fault.message.en}" for fault in found.faults)


@pytest.mark.parametrize(
    ("rows", "cell"),
    [
        (weights(HULL, SHELL, DECK, ENGINE), "C2"),
        (weights(SHELL, DECK, HULL, ENGINE), "C4"),
        (weights(ENGINE, SHELL, DECK, HULL), "C5"),
        (weights(SHIP, HULL, SHELL, DECK, ENGINE), "C2"),
        (weights(HULL[:2], SHELL, DECK, ENGINE), "C2"),
        (weights(HULL, SHELL, DECK, ["轮机", 30], ENGINE, numbers=["一", 1, 2, "二", 1]), "C2"),
        (weights(SHELL, DECK, ["轮机", 30, 6, 1.5], ENGINE, numbers=[1, 2, 3, "3.1"]), "C4"),
        (weights(HULL, SHELL, DECK, ENGINE, ["合计", 430]), "C2"),
    ],
)
def test_a_group_is_not_counted_beside_its_parts(rows, cell):
    assert asked(rows).startswith(f"sum_row: Cell {cell}")
    assert sorted(each["mass_t"] for each in read(rows, sum_row="total")) == [30, 100, 300]


def test_a_total_may_stand_above_its_rows_and_a_chance_sum_is_no_total():
    assert len(read(weights(["合计", 430], ["船体小计", 400], SHELL, DECK, ENGINE))) == 3
    assert len(read(weights(["舾装", 400, 12, 5], SHELL, DECK, ENGINE))) == 4


def test_a_total_with_no_rows_of_its_own_is_never_dropped():
    assert "rename it" in asked(weights(["船体合计", 400, 31, 1.75], ENGINE), totals="ignore")


def test_the_word_total_in_a_remark_makes_no_total():
    rows = [[*row, remark] for row, remark in zip(weights(SHELL, DECK), ["备注", "", "共计三层"], strict=True)]
    assert [each["name"] for each in read(rows)] == ["外板", "甲板"]
    tanks = [["Tank", "Density (t/m3)", "Notes"], ["FO", 0.85, "two in total"], ["FW", 1], ["Total", "", ""]]
    assert [each["name"] for each in read(tanks, "vessel.tanks")] == ["FO", "FW"]
    offsets = [["x from AP (m)", 0, 4, "Notes"], [0, 5, 6], [30, 6, 6, "total of 3"], [60, 5, 6]]
    assert [each["x_m"] for each in read(offsets, "vessel.hull.stations")] == [0, 30, 60]


def one(heading, value, remark=""):
    return [[remark], ["名称", "重量(t)", heading], ["主机", 30, value]]


@pytest.mark.parametrize(
    ("heading", "remark", "x"),
    [
        ("重心距舯(m)", "舯前为正，舯后为负", 34),
        ("重心距舯(m)", "前正后负", 34),
        ("修正后重心距舯(m)", "", 34),
        ("重心距舯(m)", "前负后正", 26),
        ("重心距舯(m)", "注：舯前为负", 26),
        ("重心距舯(m)", "正值表示舯后", 26),
        ("重心距舯(m) +后 -前", "", 26),
        ("重心距舯(m) -前+后", "", 26),
        ("重心在舯后(m)", "", 26),
        ("重心在舯前(m)", "", 34),
        ("LCG from midships (m), +fwd -aft", "", 34),
        ("LCG from midships (m), fwd +ve aft -ve", "", 34),
        ("LCG from midships (m), forward negative", "", 26),
        ("LCG aft of midships (m)", "", 26),
        ("LCG abaft midships (m)", "", 26),
        ("LCG from midships (m)", "Positive values are aft", 26),
    ],
)
def test_the_sense_of_x_is_taken_however_it_is_worded(heading, remark, x):
    assert read(one(heading, 4, remark))[0]["x_m"] == [x, x]


@pytest.mark.parametrize(
    ("heading", "y"),
    [("横向重心(m) 左舷为负", -2), ("横向重心(m) 左正右负", 2), ("TCG (m) -port +stbd", -2), ("TCG (m) (P+, S-)", 2)],
)
def test_so_is_the_sense_of_y(heading, y):
    assert read(one(heading, 2))[0]["tcg_m"] == y


@pytest.mark.parametrize(
    ("heading", "value", "x"),
    [
        ("范围(m) 距尾垂线", "#10～20", [4, 9]),
        ("范围(m) 距尾垂线", "10~20#", [4, 9]),
        ("范围(m) 距尾垂线", "4000~9000 mm", [4, 9]),
        ("范围(m) 距舯", "舯后10～舯后5", [20, 25]),
        ("范围(m) 距舯", "舯后10～0", [20, 30]),
        ("纵向重心 肋位", "Fr12-300", [4.7, 4.7]),
        ("重心距尾垂线(分米)", 40, [4, 4]),
    ],
)
def test_what_is_said_of_one_end_of_a_range_holds_for_the_other(heading, value, x):
    assert read(one(heading, value))[0]["x_m"] == x


PIERS = [["编号", "肋位", "距中(mm)", "舷别"], [1, 40, 1500, "左"], [2, 40, 1500, "右"]]
TWO_TABLES = [HEADINGS[1:4], SHELL[:3], HEADINGS[1:], ENGINE]


@pytest.mark.parametrize(
    ("rows", "options", "words"),
    [
        (one("范围(m) 距舯", "舯后10～5"), {}, 'Cell C3 holds "舯后10～5". Give each end its own direction'),
        (one("纵向重心 肋位", "12-14"), {}, "may be a range of frames"),
        (one("重心距舯(m) -前", 4), {}, "x_from: "),
        (one("重心距中(m)", 4), {}, 'columns: Cell C2 holds "重心距中(m)". This may be from midships or'),
        (one("横向距舷侧(m)", 4), {"y_to": "port"}, "Nothing can be measured from there"),
        (one("重心高出甲板(m)", 4), {}, "Nothing can be measured from there"),
        (one("甲板上重心高度(m)", 4), {}, "Nothing can be measured from there"),
        (one("数量", "2台"), {}, "Each row is read as one thing"),
        ([["总成名称", "重量(t)", "数量"], ["主机", 30, 2]], {}, "Each row is read as one thing"),
        ([["单位：吨"], ["Name", "Weight, lbs"], ["Engine", 30]], {}, "unit of this column is not clear"),
        ([["Name", "Mass/100 kg"], ["Engine", 30]], {}, "unit of this column is not clear"),
        ([["千吨级驳船"], ["名称", "重量"], ["主机", 30000]], {}, "mass_unit: "),
        ([*weights(SHELL), ["以下重量单位为 kg"], ["", "主机", 30000, 6, 1.5]], {}, "Cell A3"),
        (
            [[*row, side] for row, side in zip(one("TCG (m)", 2), ["", "Side", "S"], strict=True)],
            {"y_to": "port"},
            "D3",
        ),
        (TWO_TABLES, {}, 'Cell A3 holds "名称". A second table begins here'),
    ],
    ids=lambda given: given[:20] if isinstance(given, str) else "",
)
def test_what_could_be_taken_for_something_else_is_refused(rows, options, words):
    assert words in asked(rows, **options)


def test_piers_by_frame_and_distance_from_the_centreline():
    field, options = "cargo[0].support", {"columns": "C:y_m", "y_to": "port"}
    assert "may be from midships or" in asked(PIERS, field)
    assert "gives the side" in asked(PIERS, field, **options)
    grid = {"type": "piers", "x_m": [19], "y_m": [-1.5, 1.5]}
    assert read([PIERS[0][:3], [1, 40, "左1500"], [2, 40, "右1500"]], field, **options) == grid
    assert read([["肋位", "距中心线(mm)"], [40, "±1500"]], field) == grid


def test_a_table_of_levers_and_moments_gives_the_levers():
    rows = [
        ["名称", "重量(t)", "距基线", None, "距舯", None],
        [None, None, "力臂(m)", "力矩(t·m)", "力臂(m)", "力矩(t·m)"],
        ["主机", 30, 1.5, 45, -24, -720],
    ]
    expected = [{"name": "主机", "mass_t": 30, "vcg_m": 1.5, "x_m": [6, 6]}]
    assert read(rows) == read(xlsx(rows, merged=["A1:A2", "B1:B2", "C1:D1", "E1:F1"])) == expected


def test_a_lashing_keeps_each_fitting_and_takes_no_eye_for_its_rope():
    points = [f"{end} {axis} (m)" for end in ("Cargo", "Deck") for axis in ("x from AP", "y to port", "z")]
    rows = [
        ["Name", *points, "卸扣破断负荷(kN)", "花篮螺丝破断负荷(kN)", "地令破断负荷(kN)"],
        ["P1", 20, 2, 6, 18, 5, 4, 500, 400, 900],
    ]
    (lashing,) = read(rows, "cargo[0].lashings")
    assert [each["breaking_load_kn"] for each in lashing["fittings"]] == [500, 400]
    assert "breaking_load_kn" not in lashing


@pytest.mark.parametrize("title", ["GZ (m)", "复原力臂(m)", "KN (m), for KG = 2.0", "Arms (m), pole height 1.5 m"])
def test_arms_that_are_not_from_the_keel_are_no_cross_curves(title):
    rows = [[title], ["Volume (m3)", "0°", "10°"], [720, 0, 2.1], [1440, 0, 1.2]]
    assert "assumed KG is 0" in asked(rows, f"{TABLES}.cross_curves")
    rows[0] = ["GZ (m), assumed KG = 0.00"]
    assert read(rows, f"{TABLES}.cross_curves")["kn_m"] == [[0, 2.1], [0, 1.2]]


def test_a_grids_headings_are_not_looked_for_among_its_particulars_or_its_figures():
    field, particulars = f"{TABLES}.bonjean", ["Length", 60, "Breadth", 12]
    rows = [particulars, ["Section areas (m2)"], ["x from AP (m)", "WL 2 m", "WL 0 m"], [0, 24, 0], [60, 22, 1]]
    assert read(rows, field) == {"x_m": [0, 60], "z_m": [0, 2], "area_m2": [[0, 24], [1, 22]]}
    assert 'Cell A4 holds "AP". This is not a number.' in asked([*rows[:3], ["AP", 24, 0], rows[4]], field)


def test_a_direction_under_a_heading_belongs_to_it():
    rows = [["名称", "重量(t)", "距舯(m)"], [None, None, "后"], ["主机", 30, 24]]
    assert read(rows)[0]["x_m"] == [6, 6]


def test_the_areas_of_half_sections_are_refused():
    rows = [["半面积(m2)"], ["距舯(m)", "0m水线", "2m水线"], [-30, 0, 12], [30, 0, 11]]
    assert "whole sections" in asked(rows, f"{TABLES}.bonjean")


def test_three_decimals_in_a_small_unit_may_be_thousands():
    rows = [["Tank", "Density (kg/m3)"], ["Ballast", "1.025"]]
    assert asked(rows, "vessel.tanks").startswith("decimal: Cell B2")
    assert read(rows, "vessel.tanks", decimal="comma")[0]["density_t_m3"] == 1.025


def test_so_may_three_decimals_among_whole_numbers():
    rows = [["Name", "Mass (t)"], ["Hull", "1.440"], ["Engine", "30"]]
    assert asked(rows).startswith("decimal: Cell B2")
    assert read([*rows[:2], ["Engine", "30.000"]])[0]["mass_t"] == 1.44


def test_the_nought_that_a_program_writes_for_a_formula_is_no_result():
    content = xlsx([["Name", "Mass (t)"], ["Engine", "=2*15"]])  # It asks Excel to calculate on opening.
    content = repacked(content, lambda _name, part: re.sub(rb"</f>.*?</c>", b"</f><v>0</v></c>", part))
    assert "result is not in the file" in asked(content)
    saved_again = repacked(content, lambda _name, part: part.replace(b'fullCalcOnLoad="1"', b""))
    assert read(saved_again)[0]["mass_t"] == 0
