"""One table of each kind as people have it, with what it means."""

from rules_core.plan.tables import Options, TableImport
from tests.spreadsheets import FULL_WIDTH, delimited, xls, xlsx

VESSEL = {"length_m": 60, "breadth_m": 12, "depth_m": 4, "frame_spacing_m": 0.5, "frame_zero_m": -1}
PLAN = {
    "format": 1,
    "kind": "inland_heavy_cargo",
    "vessel": VESSEL | {"tanks": [{"name": "T"}]},
    "cargo": [{"name": "C"}],
}
LIGHTSHIP, TABLES = "vessel.lightship", "vessel.hull.tables"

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
ALL = OTHERS | {"weights": (LIGHTSHIP, [[1250 if cell == "1,250" else cell for cell in row] for row in YARD], WEIGHTS)}


def preview(content, field=LIGHTSHIP, plan=PLAN, **options):
    content = content if isinstance(content, bytes) else delimited(content)
    return TableImport(plan, field, content, Options(**options)).preview
