"""What the columns of each table may mean, and the headings that say so in English and Chinese."""

import re
from dataclasses import dataclass, field, replace

from rules_core.plan.booklet import Angles, BonjeanTable, CrossCurves, Hydrostatics, Soundings
from rules_core.plan.cargo import Lashing, SupportPoint
from rules_core.plan.fields import Part, unit_of
from rules_core.plan.sheets.words import BY_SIGN, phrases
from rules_core.plan.tables.datums import without_datum
from rules_core.plan.vessel import Tank, Weight
from rules_core.text import Text, _

Pattern = re.Pattern[str]


@dataclass(frozen=True)
class Meaning:
    """A heading has it if it matches all of `needs`; or `fallback`, where no other column has it."""

    key: str
    title: Text
    needs: tuple[Pattern, ...]
    dimension: str = "text"
    axis: str = ""
    fallback: Pattern | None = None
    choices: dict[str, Pattern] = field(default_factory=dict)
    is_range: bool = False


def _of(model: type[Part], name: str, *needs: Pattern, axis: str = "", fallback: Pattern | None = None) -> Meaning:
    unit = BY_SIGN.get(unit_of(name))
    return Meaning(name, model.title_of(name), needs, unit.dimension if unit else "text", axis, fallback)


def _extent(axis: str) -> list[Meaning]:
    title, said = Tank.title_of(f"{axis}_m"), (AXES[axis],)
    either = () if axis == "x" else said  # "From" and "to" alone are lengthwise.
    start, end = (text.format(title=title) for text in (_("{title}: from"), _("{title}: to")))
    return [
        Meaning(f"{axis}_range", title, (*either, BOTH_ENDS), "length", axis, is_range=True),
        Meaning(f"{axis}_from", start, (*either, START), "length", axis),
        Meaning(f"{axis}_to", end, (*either, END), "length", axis),
        Meaning(f"{axis}_range", title, (*either, RANGE), "length", axis, is_range=True),
    ]


def _point(name: str, said: Pattern) -> list[Meaning]:
    title = Lashing.title_of(f"{name}_point_m")
    return [
        Meaning(
            f"{name}_{axis}", _("{title}: {axis}").format(title=title, axis=axis), (said, AXES[axis]), "length", axis
        )
        for axis in "yzx"
    ]


AXES = {
    "x": phrases("x|longitudinal|long|frame|fr", "纵|肋"),
    "y": phrases("y|transverse|trans|athwartship", "横"),
    "z": phrases("z|vertical|vert|height", "垂向|竖|高"),
}
START = phrases(
    r"from|start|begin|aft|after|min|lower|bottom|[xyz]1", r"起|始|[后尾艉下][端缘限界]|底|最小|自|从|\[0\]"
)
END = phrases(r"to|end|fore|fwd|forward|max|upper|top|[xyz]2", r"止|终|[前首艏上][端缘限界]|顶|最大|至|到|\[1\]")
BOTH_ENDS = re.compile(r"^(?!.*(?:起点|终点)).*(?:from ?[-/~] ?to|起[止讫迄])(?!.*(?:from|to|起|止|始|终))")
RANGE = phrases("extent|range|frame|fr", "范围|肋")
NEVER = phrases(
    r"moment(?! of inertia)|radius|coefficient|remark|note|comment|unit (?:weight|mass)|each|tpc|mct|mtc|fsm",
    "力矩|静矩|半径|系数|备注|说明|单重|单件|每厘米|%",
)
COUNT = phrases("qty|quantity|count|pcs|pieces|number of", "数量|件数|根数|个数")
CENTRE = r"cent(?:re|er) of "

NAME = _of(
    Weight,
    "name",
    phrases("name|description|designation", "名"),
    fallback=phrases(r"item|tank|compartment|lashing|pier|id|no|tag|mark|label", "项目|部件|舱|编号|序号|代号"),
)
GRAVITY = phrases(f"c\\.?o?\\.?g|{CENTRE}(?:gravity|mass)|centroid", "重心|形心|型心|中心")
LCG = Meaning("lcg_m", Soundings.title_of("lcg_m"), (phrases("lcg|xg"),), "length", "x", AXES["x"])
TCG = _of(Weight, "tcg_m", phrases("tcg|yg"), axis="y", fallback=AXES["y"])
VCG = _of(Weight, "vcg_m", phrases("vcg|zg|^kg"), axis="z", fallback=AXES["z"])
CENTRES = [TCG, VCG, LCG, *(replace(each, needs=(GRAVITY, AXES[each.axis])) for each in (TCG, VCG, LCG))]
DISPLACEMENT = phrases("displacement|displ?|δ|∆", "排水量")
VOLUME = _of(Angles, "volume_m3", phrases("volume|vol|∇|▽", "体积|容积"), fallback=DISPLACEMENT)

WEIGHTS = [
    *CENTRES,
    NAME,
    _of(Weight, "mass_t", phrases("mass|weight|wt|^w", "重量|质量|总重")),
    Meaning("length_m", _("Length"), (phrases("length", "长度"),), "length"),
    *_extent("x"),
]
TANKS = [
    replace(
        _of(
            Tank, "use", phrases("use|usage|content|service|type|purpose|liquid$|fluid$", "用途|类型|类别|介质|装载物")
        ),
        choices={
            "ballast": phrases("ballast|w\\.?b|b\\.?w|swb", "压载"),
            "fuel": phrases("fuel|f\\.?o|hfo|m[dg]o|diesel", "燃油|燃料|柴油"),
            "fresh_water": phrases("fresh[ _]?water|f\\.?w", "淡水"),
        },
    ),
    _of(Tank, "density_t_m3", phrases(r"density|s\.?g|specific gravity|rho|ρ", "密度|比重")),
    NAME,
    *_extent("y"),
    *_extent("z"),
    *_extent("x"),
]
PIERS = [
    _of(SupportPoint, "load_kn", phrases("load|reaction|force", "载荷|荷载|反力|受力|负荷")),
    _of(SupportPoint, "y_m", AXES["y"], axis="y", fallback=phrases("line|track", "列")),
    _of(SupportPoint, "x_m", AXES["x"], axis="x", fallback=phrases("row", "排")),
    NAME,
]
BREAKING = phrases("breaking|mbl|mbs|bl", "破断")
LASHINGS = [
    _of(
        Lashing,
        "deck_point_swl_kn",
        phrases("swl|safe working|wll", "安全工作"),
        phrases("deck|padeye|ring", "甲板|地令|眼板"),
    ),
    Meaning(
        "turnbuckle_kn", _("Breaking load of a turnbuckle"), (BREAKING, phrases("turnbuckle", "花[篮兰]|松紧")), "force"
    ),
    Meaning(
        "fitting_kn",
        _("Breaking load of a fitting"),
        (BREAKING, phrases("fitting|shackle", "卸扣|配件|连接件")),
        "force",
    ),
    _of(Lashing, "breaking_load_kn", BREAKING, re.compile("^(?!.*(?:deck|eye|甲板|地令|眼板))")),
    *_point("cargo", phrases("cargo|upper", "货|上端")),
    *_point("deck", phrases("deck|lower", "甲板|地令|下端")),
    replace(
        _of(Lashing, "purpose", phrases("purpose|function|use", "用途|作用|功能|目的")),
        choices={"sliding": phrases(r"\w*-?slid\w*", "滑"), "tipping": phrases(r"\w*-?(?:tip|overturn)\w*", "倾|翻")},
    ),
    replace(
        _of(Lashing, "gear", phrases("gear|material|type", "索具|材料|材质|类型|种类|设备|器材")),
        choices={
            "wire_rope": phrases("wire", "钢丝|钢索"),
            "mild_steel_chain": phrases("mild.*chain", "(?:低碳|普通|软).*链"),
            "high_tensile_chain": phrases("(?:high.tensile|ht).*chain", "高强.*链"),
            "fitting": phrases("fitting|shackle|turnbuckle", "卸扣|配件|连接件|属具"),
        },
    ),
    NAME,
]
HYDROSTATICS = [
    VOLUME,
    _of(Hydrostatics, "kml_m", phrases("km ?l|zml|longitudinal metacent(?:re|er)", "纵稳心"), axis="z"),
    _of(Hydrostatics, "km_m", phrases("kmt?|zm|transverse metacent(?:re|er)", "横稳心"), axis="z"),
    _of(Hydrostatics, "lcb_m", phrases(f"lcb|xb|longitudinal {CENTRE}buoyancy", "浮心(?:纵| x)|纵向浮心"), axis="x"),
    _of(Hydrostatics, "lcf_m", phrases(f"lcf|xf|{CENTRE}flotation", "漂心"), axis="x"),
    _of(
        Hydrostatics,
        "kb_m",
        phrases(f"kb|vcb|zb|(?:height of the|vertical) {CENTRE}buoyancy", "浮心(?:垂|高|竖| z)"),
        axis="z",
    ),
    _of(Hydrostatics, "waterplane_area_m2", phrases("water ?plane|awp?|wpa|awl", "水线面")),
    _of(Hydrostatics, "waterline_breadth_m", phrases("bwl|breadth|beam", "水线宽")),
    _of(Hydrostatics, "waterline_length_m", phrases("lwl|length", "水线长")),
    _of(Hydrostatics, "draught_m", phrases("draught|draft", "吃水"), fallback=re.compile(r"^[dt](?![a-z/])")),
]
ANGLES = [
    _of(Angles, "flooding_deg", phrases(r"(?:down-?)?flood\w*|θ[fj]", "进水角")),
    _of(Angles, "limiting_heel_deg", phrases(r"limit\w*|θr", "极限")),
    VOLUME,
]
SOUNDINGS = [
    _of(Soundings, "surface_inertia_m4", phrases("inertia|i[xt]|^i", "惯性?矩")),
    *CENTRES,
    _of(Soundings, "volume_m3", phrases("volume|vol|capacity", "体积|容积|舱容|容量")),
]
# Of a grid: what goes down, what goes across, and what fills it.
CROSS_CURVES = [
    VOLUME,
    _of(CrossCurves, "heel_deg", phrases("heel|angle|θ|φ|deg", "横倾|角|°")),
    _of(CrossCurves, "kn_m", phrases("kn|lever|arm", "力臂")),
]
BONJEAN = [
    _of(
        BonjeanTable,
        "x_m",
        phrases("x|position|distance", "纵向|位置|距"),
        axis="x",
        fallback=phrases("station|stn|frame|fr", "站|肋"),
    ),
    _of(BonjeanTable, "z_m", phrases("z|height|draught|draft|wl|waterline", "高|吃水|水线"), axis="z"),
    _of(BonjeanTable, "area_m2", phrases("area", "面积")),
]


def meaning_of(heading: str, meanings: list[Meaning], *, has_unit: bool) -> tuple[Meaning, bool] | None:
    """The meaning of a plain heading, and whether it is only a fallback."""
    text = without_datum(heading.replace("_", " "))
    text = re.sub(r"\b([xyz])(min|max|aft|fwd|fore|from|to)\b", r"\1 \2", text).strip()
    text = re.sub(r"point m\[([012])\]", lambda match: "xyz"[int(match[1])], text)
    if NEVER.search(text) or COUNT.search(text):
        return None
    possible = [each for each in meanings if not (has_unit and each.dimension == "text")]
    if found := next((each for each in possible if all(need.search(text) for need in each.needs)), None):
        return found, False
    return next(((each, True) for each in possible if each.fallback and each.fallback.search(text)), None)
