"""What the headings of a table of offsets mean, in English and Chinese."""

import re
from typing import Literal

from rules_core.plan.hull_files.sheets import is_number

Quantity = Literal["x", "y", "z"]


def _words(english: str, chinese: str) -> re.Pattern[str]:
    return re.compile(rf"(?<![a-z])(?:{english})s?(?![a-z])|{chinese}")


HALF_BREADTH = _words(r"y|hb|half[ _-]?(?:breadth|beam|width)", "半宽|横向")
HEIGHT = _words("z|height|level|draught|draft|vertical", "高|垂向|吃水|距基线")
WATERLINE = _words("d?wl|water[ _]?line", "水线")
POSITION = _words("x|position|distance|longitudinal", "纵向|位置|距[尾艉舯中]|纵坐标")
STATION = _words("station|stn|sta|st|section|frame|fr", "站|肋")
COUNTED = _words("no|number|frame|fr", "号|肋|#")
BUTTOCK = _words("buttock|butt", "纵剖")
DECK = _words("deck|sheer", "甲板")
NOT_THE_DECK_EDGE = _words("cent(?:re|er)(?:line)?|cl|bulwark|forecastle|poop", "中心|中线|舷墙|楼")
TOTAL = _words("total|sum", "合计|总计|小计")
BASELINE = re.compile(r"bl|base ?(line)?|keel|基线|船底")

UNIT_NAMES = {
    "mm": "mm|millimet(?:re|er)s?|毫米",
    "cm": "cm|centimet(?:re|er)s?|厘米",
    "m": "m|met(?:re|er)s?|(?<![毫厘])米",
    "ft": "ft|feet|英尺",
    "in": "inch(?:es)?|英寸",
}
UNITS = {unit: re.compile(rf"(?<![a-z])(?:{names})(?![a-z])") for unit, names in UNIT_NAMES.items()}
DIMENSION = re.compile(rf"\d\s*(?:{'|'.join(UNIT_NAMES.values())})")
AFFIX = re.compile("|".join(pattern.pattern for pattern in (WATERLINE, STATION, *UNITS.values())) + r"|\b[xzy]|号")


def quantity_of(heading: str) -> Quantity | None:
    if HALF_BREADTH.search(heading):
        return "y"
    if HEIGHT.search(heading) or WATERLINE.search(heading):
        return "z"
    return "x" if POSITION.search(heading) or STATION.search(heading) else None


def units_in(text: str) -> set[str]:
    return {unit for unit, pattern in UNITS.items() if pattern.search(text)}


def units_noted(note: str) -> set[str]:
    """The units that a title or a remark gives for the table, unlike the one in "62 m deck ship"."""
    return units_in(DIMENSION.sub(" ", note))


def is_only_a_unit(text: str) -> bool:
    return any(pattern.fullmatch(text.strip("()[] ")) for pattern in UNITS.values())


def number_in(label: str) -> str | None:
    """The number in a label such as "WL 500", "z=0.5 m" or "2站"; None if it is no such label."""
    if label.startswith("(") and is_number(label.strip("()")):
        return None  # An accountant's negative number, or a column's ordinal.
    bare = AFFIX.sub("", label).strip("=:_#()[] ")
    if BASELINE.fullmatch(bare):
        return "0"
    return bare if is_number(bare) else None
