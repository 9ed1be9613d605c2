from random import Random

import pytest

from rules_core.plan import PlanError
from rules_core.plan.tables import Options, TableImport
from tests.spreadsheets import delimited, mistyped, xls, xlsx

VESSEL = {"length_m": 60, "breadth_m": 12, "depth_m": 4, "frame_spacing_m": 0.5, "frame_zero_m": -1}
PLAN = {
    "format": 1,
    "kind": "inland_heavy_cargo",
    "vessel": VESSEL | {"tanks": [{"name": "T"}]},
    "cargo": [{"name": "C"}],
}
LIGHTSHIP, TABLES = "vessel.lightship", "vessel.hull.tables"
FULL_WIDTH = str.maketrans("0123456789.-", "０１２３４５６７８９．－")

WEIGHTS = [
    {"name": "Hull", "mass_t": 1400.5, "x_m": [0, 60], "vcg_m": 2.1},
    {"name": "主机", "mass_t": 30, "x_m": [4, 9.3], "vcg_m": 1.25},
]
HEADINGS = ["Name", "Mass (t)", "x from (m, from AP)", "x to (m, from AP)", "VCG (m)"]
CLEAN = [HEADINGS, ["Hull", 1400.5, 0, 60, 2.1], ["主机", 30, 4, 9.3, 1.25]]
YARD = [
    ["62米甲板船空船重量表"],
    ["船名：", "长江 1", None, "单位：", "mm"],
    ["序号", "项目名称", "重量", "距舯", None, "重心距基线"],
    [None, None, "（kg）", "起点", "终点", None],
    ["一、船体"],
    [1, "Hull", 1400500, -30000, 30000, 2100],
    [],
    [2, "主机", 30000, "舯后26000", "−20 700", "1,250"],
    [None, "合计", 1430500, None, None, 2082],
    ["注：不含备品"],
]
WEIGHT_FILES = {
    "clean": delimited(CLEAN),
    "old workbook": xls(CLEAN),
    "any order and case": delimited(
        [[str(cell).upper() if row is HEADINGS else cell for cell in row[::-1]] for row in CLEAN]
    ),
    "decimal commas": delimited([HEADINGS, ["Hull", "1.400,5", 0, 60, "2,1"], ["主机", 30, 4, "9,3", "1,250"]], ";"),
    "thousands": delimited([HEADINGS, ["Hull", "1,400.5", 0, 60, 2.1], ["主机", "30 t", 4, 9.3, "1250 mm"]], "\t"),
    "full width": delimited(
        [HEADINGS, *([row[0], *(str(n).translate(FULL_WIDTH) for n in row[1:])] for row in CLEAN[1:])]
    ),
    "yard's, merged": xlsx([["Cover"]], YARD, merged=["A1:F1", "A3:A4", "B3:B4", "D3:E3", "F3:F4", "A5:F5"]),
    "yard's, in GBK": delimited([[str(cell or "").replace("−", "－") for cell in row] for row in YARD], ",", "gbk"),
    "frames": delimited(
        [
            ["Item", "Weight t", "From frame", "To frame", "KG m"],
            ["Hull", 1400.5, 2, 122, 2.1],
            ["主机", 30, "#10", "Fr20+300", 1.25],
        ]
    ),
    "range of frames": delimited(
        [["名称", "重量(t)", "肋位", "VCG(m)"], ["Hull", 1400.5, "2-122", 2.1], ["主机", 30, "#10～#20+0.3", 1.25]]
    ),
    "centre and length": delimited(
        [
            ["Name", "Mass (t)", "LCG from midships (m), aft positive", "Length (m)", "VCG (m)"],
            ["Hull", 1400.5, 0, 60, 2.1],
            ["主机", 30, 23.35, 5.3, 1.25],
        ]
    ),
    "too far for midships": delimited([["name", "mass_t", "x_m[0]", "x_m[1]", "vcg_m"], *CLEAN[1:]]),
}
TANKS = [
    ["舱名", "用途", "肋位", "y 起(m) 左舷为正", "y 止(m) 左舷为正", "下缘高度(m)", "上缘高度(m)", "密度(kg/m³)"],
    ["1#左", "压载水", "Fr22-Fr42", 0, 6, 0, 4, 1025],
]
PIERS = [["Pier", "x from AP (m)", "y to port (m)"], ["A", 20, -2], ["B", 20, 2], ["C", 24, -2], ["D", 24, 2]]
LASHINGS = [
    ["x from AP, y positive to starboard"],
    [
        "No.",
        "Purpose",
        "Point on cargo (mm)",
        "",
        "",
        "Point on deck (mm)",
        "",
        "",
        "Gear",
        "MBL (kN)",
        "Shackle MBL (tf)",
    ],
    ["", "", "x", "y", "z", "x", "y", "z"],
    ["P1", "Anti-sliding", 20000, -2000, 6000, 18000, -5000, 4000, "钢丝绳", 800, 100],
]
HYDROSTATICS = [
    [
        "吃水",
        "排水量",
        "排水体积",
        "KB",
        "横稳心半径",
        "KM",
        "KML",
        "浮心距舯",
        "漂心距舯",
        "水线面面积",
        "水线宽",
        "水线长",
    ],
    ["m", "t", "m³", "m", "m", "m", "m", "m", "m", "m²", "m", "m"],
    [2, 1476, 1440, 1, 6, 7, 151, -0.5, -1, 720, 12, 60],
    [1, 738, 720, 0.5, 12, 12.5, 300.5, 0, 0, 720, 12, 60],
]
CROSS_CURVES = [
    ["Cross curves"],
    ["Draught (m)", "Volume (m3)", "KN (m)"],
    ["", "", "0°", "10°", "20°"],
    [1, 720, 0, 2.1, 3.5],
    [2, 1440, 0, 1.2, 2.4],
]
KN = {"volume_m3": [720, 1440], "heel_deg": [0, 10, 20], "kn_m": [[0, 2.1, 3.5], [0, 1.2, 2.4]]}
OFFSETS = [["单位：毫米"], ["肋位", "基线", "4000水线"], [2, 5000, 6000], [122, 5500, 6000]]
STATIONS = [{"x_m": x, "z_m": [0, 4], "half_breadth_m": [y, 6]} for x, y in ((0, 5), (60, 5.5))]
OTHERS = {
    "tanks": (
        "vessel.tanks",
        TANKS,
        [{"name": "1#左", "use": "ballast", "density_t_m3": 1.025, "x_m": [10, 20], "y_m": [0, 6], "z_m": [0, 4]}],
    ),
    "piers": ("cargo[0].support", PIERS, {"type": "piers", "x_m": [20, 24], "y_m": [-2, 2]}),
    "piers with loads": (
        "cargo[0].support",
        [[*row, load] for row, load in zip(PIERS[:2], ["Load (kN)", 500], strict=True)],
        {"type": "custom", "points": [{"name": "A", "x_m": 20, "y_m": -2, "load_kn": 500}]},
    ),
    "lashings": (
        "cargo[0].lashings",
        LASHINGS,
        [
            {"name": "P1", "purpose": "sliding", "gear": "wire_rope", "breaking_load_kn": 800}
            | {
                "cargo_point_m": [20, 2, 6],
                "deck_point_m": [18, 5, 4],
                "fittings": [{"name": "#1", "breaking_load_kn": 981}],
            }
        ],
    ),
    "hydrostatics": (
        f"{TABLES}.hydrostatics",
        HYDROSTATICS,
        {"draught_m": [1, 2], "volume_m3": [720, 1440], "kb_m": [0.5, 1], "km_m": [12.5, 7], "kml_m": [300.5, 151]}
        | {"lcb_m": [30, 29.5], "lcf_m": [30, 29], "waterplane_area_m2": [720, 720]}
        | {"waterline_breadth_m": [12, 12], "waterline_length_m": [60, 60]},
    ),
    "cross curves": (f"{TABLES}.cross_curves", CROSS_CURVES, KN),
    "cross curves, turned": (
        f"{TABLES}.cross_curves",
        [
            ["形状稳性力臂，单位：mm"],
            ["横倾角(°)\\排水体积(m³)", 720, 1440],
            [0, 0, 0],
            [10, 2100, 1200],
            [20, 3500, 2400],
        ],
        KN,
    ),
    "angles": (
        f"{TABLES}.angles",
        [["排水体积(m3)", "进水角(°)"], [720, 40], [1440, "25°"]],
        {"volume_m3": [720, 1440], "flooding_deg": [40, 25]},
    ),
    "Bonjean": (
        f"{TABLES}.bonjean",
        [["Section areas (m²)"], ["x from midships (m)", "WL 0 m", "WL 2 m"], [-30, 0, 24], [30, 0, 22]],
        {"x_m": [0, 60], "z_m": [0, 2], "area_m2": [[0, 24], [0, 22]]},
    ),
    "soundings": (
        "vessel.tanks[0].soundings",
        [
            ["Fill %", "Volume (m³)", "LCG from AP (m)", "TCG (m)", "VCG (m)", "Moment of inertia (m⁴)"],
            [0, 0, 15, "3 S", 0, 180],
            [100, 240, 15, "3 S", 2, 0],
        ],
        {"volume_m3": [0, 240], "lcg_m": [15, 15], "tcg_m": [-3, -3], "vcg_m": [0, 2], "surface_inertia_m4": [180, 0]},
    ),
    "offsets": ("vessel.hull.stations", OFFSETS, STATIONS),
    "offsets from midships": (
        "vessel.hull.stations",
        [["x from midships (m)", "z (m)", "half-breadth (m)"], [-30, 0, 5], [-30, 4, 6], [30, 0, 5.5], [30, 4, 6]],
        STATIONS,
    ),
}


def preview(content, field=LIGHTSHIP, plan=PLAN, **options):
    content = content if isinstance(content, bytes) else delimited(content)
    return TableImport(plan, field, content, Options(**options)).preview


def changed(rows, row, column, value):
    rows = [list(each) for each in rows]
    rows[row][column] = value
    return rows


@pytest.mark.parametrize("form", WEIGHT_FILES)
def test_an_ordinary_file_gives_the_same_weights_as_a_clean_one(form):
    read = preview(WEIGHT_FILES[form])
    assert (read.faults, read.value) == ([], WEIGHTS)


@pytest.mark.parametrize("table", OTHERS)
def test_each_table_is_read(table):
    field, rows, expected = OTHERS[table]
    read = preview(rows, field)
    assert read.value == expected, read.faults


def test_the_preview_says_what_was_understood():
    read = preview(WEIGHT_FILES["yard's, merged"])
    assert (read.sheets, read.sheet) == (["S1", "S2"], "S2")
    assert [(each.column, each.meaning, each.unit, each.datum and each.datum.en) for each in read.columns] == [
        ("A", None, None, None),
        ("B", "name", None, None),
        ("C", "mass_t", "kg", None),
        ("D", "x_from", "mm", "From midships, positive forward"),
        ("E", "x_to", "mm", "From midships, positive forward"),
        ("F", "vcg_m", "mm", "Above the baseline"),
    ]
    assert [(each.row, each.values) for each in read.rows][1] == (8, [None, "主机", 30, 4, 9.3, 1.25])
    reasons = {1: "Title or remark", 2: "Title or remark", 5: "No figures", 9: "Total", 10: "No figures"}
    assert {each.row: each.reason.en for each in read.skipped} == reasons
    assert "Midships is at x = 30 m, half the vessel's length." in [note.en for note in read.notes]


BARE = PLAN | {"vessel": {}}
WHOLE = [["Name", "Mass (t)", "LCG from AP (m)"], ["A", "1,234", 10], ["B", 5, 20]]
PLAIN = changed(WHOLE, 1, 1, 10)


@pytest.mark.parametrize(
    ("content", "plan", "cell", "answer", "masses", "first_x"),
    [
        (WHOLE, PLAN, "B2", {"decimal": "point"}, [1234, 5], 10),
        (WHOLE, PLAN, "B2", {"decimal": "comma"}, [1.234, 5], 10),
        (changed(PLAIN, 0, 2, "LCG from midships (m)"), BARE, "C2", {"length_m": 50}, [10, 5], 35),
        (changed(PLAIN, 0, 2, "LCG frame"), BARE, "C2", {"frame_spacing_m": 0.6}, [10, 5], 6),
        (changed(PLAIN, 0, 2, "LCG (m)"), PLAN, "C1", {"x_from": "midships_aft"}, [10, 5], 20),
        (changed(PLAIN, 0, 2, "LCG from AP"), PLAN, "C1", {"length_unit": "ft"}, [10, 5], 3.048),
        (changed(PLAIN, 0, 1, "Weight"), PLAN, "B1", {"mass_unit": "kg"}, [0.01, 0.005], 10),
        (changed(PLAIN, 0, 1, "Weight (kN)"), PLAN, "B1", {"gravity": "convert"}, [10 / 9.81, 5 / 9.81], 10),
        ([*PLAIN, ["Total", 16]], PLAN, "B4", {"totals": "ignore"}, [10, 5], 10),
        ([*PLAIN, ["Lightship", 15, 13.3]], PLAN, "B4", {"sum_row": "total"}, [10, 5], 10),
        ([*PLAIN, ["C", 15, 13.3]], PLAN, "B4", {"sum_row": "item"}, [10, 5, 15], 10),
        (xlsx(PLAIN, hidden=[2]), PLAN, "S1!A2", {"hidden_rows": "skip"}, [5], 20),
        (xls(PLAIN, hidden=[2]), PLAN, "S1!A2", {"hidden_rows": "read"}, [10, 5], 10),
        ([[*row, row[1]] for row in PLAIN], PLAN, "D1", {"columns": "D:unused"}, [10, 5], 10),
        (
            [[*row, n] for row, n in zip(PLAIN, ["Qty", 1, 4], strict=True)],
            PLAN,
            "D3",
            {"columns": "D:unused"},
            [10, 5],
            10,
        ),
    ],
    ids=lambda given: next(iter(given)) if isinstance(given, dict) and len(given) == 1 else "",
)
def test_what_is_ambiguous_is_asked_with_its_cell(content, plan, cell, answer, masses, first_x):
    asked = preview(content, plan=plan)
    assert (asked.value, [fault.field for fault in asked.faults]) == (None, list(answer))
    assert f"Cell {cell} holds" in asked.faults[0].message.en
    value = preview(content, plan=plan, **answer).value
    assert ([each["mass_t"] for each in value], value[0]["x_m"][0]) == (pytest.approx(masses), first_x)


def test_sheet_side_and_density_are_asked_too():
    assert [fault.field for fault in preview(xlsx(PLAIN, CLEAN)).faults] == ["sheet"]
    assert preview(xlsx(PLAIN, CLEAN), sheet="S2").value == WEIGHTS
    sided = [[*row, y] for row, y in zip(PLAIN, ["TCG (m)", 0, 2], strict=True)]
    assert [fault.field for fault in preview(sided).faults] == ["y_to"]
    assert preview(sided, y_to="starboard").value[1]["tcg_m"] == -2
    masses, field = [["Displacement (t)", "Flooding angle"], [1025, 40], [2050, 25]], f"{TABLES}.angles"
    assert [fault.field for fault in preview(masses, field).faults] == ["water_density_t_m3"]
    assert preview(masses, field, water_density_t_m3=1.025).value["volume_m3"] == [1000, 2000]


@pytest.mark.parametrize(
    ("content", "field", "words"),
    [
        (changed(CLEAN, 1, 1, "about 1400"), LIGHTSHIP, 'Cell B2 holds "about 1400". This is not a number.'),
        (changed(CLEAN, 1, 4, "2.1¹"), LIGHTSHIP, "Cell E2"),
        (changed(CLEAN, 2, 3, ""), LIGHTSHIP, "Cell D3 is empty."),
        (changed(CLEAN, 0, 1, "Mass (lb)"), LIGHTSHIP, "unit of this column is not clear"),
        (changed(CLEAN, 0, 4, "VCG above deck (m)"), LIGHTSHIP, "Nothing can be measured from there"),
        (changed(PLAIN, 0, 2, "LCG from FP (m)"), LIGHTSHIP, "Nothing can be measured from there"),
        (b"Name,Mass (t),VCG (m),Notes\nA,1,200,2,\nB,5,2,\n", LIGHTSHIP, "more fields than there are headings"),
        (xlsx(PLAIN, merged=["B2:B3"]), LIGHTSHIP, "would count twice"),
        (xls(PLAIN, formats={(1, 1): "d-mmm"}), LIGHTSHIP, "made a date"),
        (PIERS[:-1], "cargo[0].support", "there is none at x = 24 m, y = 2 m"),
        (changed(LASHINGS, 3, 8, "Chain"), "cargo[0].lashings", "mild_steel_chain"),
        ([row[:-1] for row in HYDROSTATICS], f"{TABLES}.hydrostatics", "No column was found for: Waterline length"),
        (changed(CROSS_CURVES, 0, 0, "Assumed KG = 2.0"), f"{TABLES}.cross_curves", "assumed KG is 0"),
        (OFFSETS[1:], "vessel.hull.stations", "unit of this column is not clear"),
    ],
    ids=lambda given: given[:30] if isinstance(given, str) else "",
)
def test_a_table_that_cannot_be_trusted_is_refused(content, field, words):
    read = preview(content, field)
    assert read.value is None
    assert words in " ".join(fault.message.en for fault in read.faults)


def test_subtotals_are_checked_within_rounding():
    rows = [
        PLAIN[0],
        ["A", 100.4, 1],
        ["B", 100.4, 2],
        ["小计", 200.9],
        ["C", 50, 3],
        ["Subtotal", 50],
        ["Grand total", 250.8],
    ]
    assert [each["name"] for each in preview(rows).value] == ["A", "B", "C"]
    assert "add up to 250.8 t" in preview(changed(rows, 6, 1, 252)).faults[0].message.en


def test_a_weight_that_is_off_centre_is_split_with_its_mass_and_centre_kept():
    rows = [[*HEADINGS[:4], "LCG from AP (m)"], ["Hull", 600, 0, 60, 20]]
    assert [fault.field for fault in preview(rows).faults] == ["off_centre"]
    halves = preview(rows, off_centre="split").value
    assert [(each["mass_t"], each["x_m"]) for each in halves] == [
        (400, [0, 20]),
        (200, [20, 60]),
    ]  # 400·10 + 200·40 = 600·20


def test_a_value_that_the_plan_refuses_names_its_cell():
    (fault,) = preview(changed(CLEAN, 2, 1, -30)).faults
    assert (fault.field, fault.message.en) == (f"{LIGHTSHIP}[1].mass_t", "This cannot be negative. See cell B3.")


def test_what_a_table_cannot_give_stays_with_its_name():
    fittings = [{"name": "Shackle", "breaking_load_kn": 300}]
    plan = PLAN | {"cargo": [{"name": "C", "lashings": [{"name": "P1", "fittings": fittings}]}]}
    rows = [row[:10] for row in LASHINGS]
    assert preview(rows, "cargo[0].lashings", plan).value[0]["fittings"] == fittings
    assert len(preview(changed(rows, 3, 0, "P2"), "cargo[0].lashings", plan, existing="keep").value) == 2


@pytest.mark.parametrize("field", ["", "vessel.name", "cargo[1].lashings", "conditions[0].weights"])
def test_only_a_field_that_takes_a_table_is_accepted(field):
    with pytest.raises(PlanError, match=r"^field = "):
        preview(CLEAN, field)


@pytest.mark.parametrize("table", [*OTHERS, "weights"])
def test_a_mistyped_table_gives_a_value_or_a_refusal(table):
    field, rows, _expected = OTHERS.get(table, (LIGHTSHIP, YARD, None))
    random = Random(table)
    answers = {"x_from": "frames", "y_to": "port", "length_unit": "m", "off_centre": "split", "totals": "ignore"}
    for trial in range(40):
        read = preview(mistyped(rows, random), field, **answers if trial % 2 else {})
        assert read.value is not None or read.faults
        read.model_dump_json()
