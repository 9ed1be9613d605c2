"""What the headings of a table of offsets mean, in English and Chinese."""

import re
from typing import Literal

from rules_core.plan.numbers import is_number
from rules_core.plan.sheets import words
from rules_core.plan.sheets.words import phrases

Quantity = Literal["x", "y", "z"]

HALF_BREADTH = phrases(r"y|hb|half[ _-]?(?:breadth|beam|width)", "半宽|横向")
HEIGHT = phrases("z|height|level|draught|draft|vertical", "高|垂向|吃水|距基线")
WATERLINE = phrases("d?wl|water[ _]?line", "水线")
POSITION = phrases("x|position|distance|longitudinal", "纵向|位置|距[尾艉舯中]|纵坐标")
RUNS_AFT = phrases(
    r"(?:from|aft of) (?:the )?(?:f\.?p|(?:fore|forward|fwd) perp\w*|bow|stem)"
    r"|(?:positive|\+ve) aft|aft (?:is )?positive",
    "距船?[首艏]|[后尾艉]为正",
)
STATION = phrases("station|stn|sta|st|section|frame|fr", "站|肋")
COUNTED = phrases("no|number|frame|fr", "号|肋|#")
BUTTOCK = phrases("buttock|butt", "纵剖")
DECK = phrases("deck|sheer", "甲板")
NOT_THE_DECK_EDGE = phrases("cent(?:re|er)(?:line)?|cl|bulwark|forecastle|poop", "中心|中线|舷墙|楼")
BASELINE = re.compile(r"bl|base ?(line)?|keel|基线|船底")

LENGTHS = "|".join(rf"(?<![a-z])(?:{unit.names})(?![a-z])" for unit in words.UNITS if unit.dimension == "length")
AFFIX = re.compile(rf"{WATERLINE.pattern}|{STATION.pattern}|{LENGTHS}|\b[xzy]|号")


def quantity_of(heading: str) -> Quantity | None:
    if HALF_BREADTH.search(heading):
        return "y"
    if HEIGHT.search(heading) or WATERLINE.search(heading):
        return "z"
    return "x" if POSITION.search(heading) or STATION.search(heading) else None


def units_in(text: str) -> set[str]:
    return {unit.sign for unit in words.units_in(text) if unit.dimension == "length"}


def units_noted(note: str) -> set[str]:
    return {unit.sign for unit in words.units_noted(note) if unit.dimension == "length"}


def number_in(label: str) -> str | None:
    """The number in a label such as "WL 500", "z=0.5 m" or "2站"; None if it is no such label."""
    if label.startswith("(") and is_number(label.strip("()")):
        return None  # An accountant's negative number, or a column's ordinal.
    bare = AFFIX.sub("", label).strip("=:_#()[] ")
    if BASELINE.fullmatch(bare):
        return "0"
    return bare if is_number(bare) else None
