"""Units and totals as tables name them, in English and Chinese. All of it works on plain text."""

import re
from dataclasses import dataclass


def phrases(english: str, chinese: str = "(?!)") -> re.Pattern[str]:
    return re.compile(rf"(?<![a-z])(?:{english})s?(?![a-z])|{chinese}")


TOTAL = phrases("(?:sub-?|grand )?total|sum", "合 ?计|总 ?计|小 ?计|共计|总和|[σ∑]")
NOTHING = re.compile(r"[-/\\]*|无|n/?a")


@dataclass(frozen=True)
class Unit:
    sign: str
    dimension: str
    size: float  # In the unit that plans use for the dimension.
    names: str


GRAVITY = 9.81
METRE = "(?:m|米)"
# Where one name lies within another, the longer comes first.
UNITS = (
    Unit("t/m3", "density", 1, rf"(?:t|吨)/(?:{METRE}\^?3|立方米)|t_m3|g/cm\^?3|kg/l"),
    Unit("kg/m3", "density", 0.001, rf"(?:kg|千克|公斤)/(?:{METRE}\^?3|立方米)|kg_m3"),
    Unit("t*m", "moment", 1, r"(?:t ?|kn|kg|吨)[.·*-]?(?:m|米)"),
    Unit("t/m", "rate", 1, r"(?:t|kn|kg|吨)/(?:c?m|厘?米)(?:\^?2)?"),
    Unit("m4", "inertia", 1, rf"{METRE}\^?4"),
    Unit("m3", "volume", 1, rf"{METRE}\^?3|立方米|cu\.? ?m|cbm"),
    Unit("L", "volume", 0.001, r"dm\^?3|立方分米|lit(?:re|er)s?|(?<=\()(?:l|升)(?=\))"),
    Unit("m2", "area", 1, rf"{METRE}\^?2|平方米|sq\.? ?m"),
    Unit("cm2", "area", 1e-4, r"cm\^?2|平方厘米"),
    Unit("mm2", "area", 1e-6, r"mm\^?2|平方毫米"),
    Unit("mm", "length", 0.001, "mm|millimet(?:re|er)s?|毫米"),
    Unit("cm", "length", 0.01, "cm|centimet(?:re|er)s?|厘米"),
    Unit("dm", "length", 0.1, "dm|decimet(?:re|er)s?|分米"),
    Unit("m", "length", 1, "m|met(?:re|er)s?|(?<![毫厘分千])米"),
    Unit("ft", "length", 0.3048, "ft|feet|英尺"),
    Unit("in", "length", 0.0254, r"inch(?:es)?|英寸|(?<=\()in(?=\))"),
    Unit("kN", "force", 1, "kn|kilonewtons?|千牛"),
    Unit("tf", "force", GRAVITY, "tf|吨力"),
    Unit("kgf", "force", GRAVITY / 1000, "kgf|千克力|公斤力"),
    Unit("daN", "force", 0.01, "dan"),
    Unit("N", "force", 0.001, r"newtons?|牛顿|(?<=[(\d_])n|(?<=\()牛"),
    Unit("kg", "mass", 0.001, "kgs?|kilogram(?:me)?s?|千克|公斤"),
    Unit("t", "mass", 1, "t|mt|tonnes?|(?<!long )(?<!short )tons?|(?<![长短英])吨"),
    Unit("deg", "angle", 1, r"°|deg(?:rees?)?|(?<=[(\d])度"),
    Unit("rad", "angle", 57.29577951308232, "rad|弧度"),
)
BY_SIGN = {unit.sign: unit for unit in UNITS}
ANY_UNIT = re.compile(rf"(?<![a-z])(?:{'|'.join(f'({unit.names})' for unit in UNITS)})(?![a-z])")
MEASURE = re.compile(rf"\d ?(?:{'|'.join(unit.names for unit in UNITS)})|[万千百重]吨|吨[级位]")


def says_total(texts: list[str], name: str = "") -> bool:
    """The word must begin or end a row's name or its first text, or stand alone, unlike that in a remark."""
    bare = [text.strip(" :()*") for text in texts if text]
    leading = (*bare[:1], name.strip(" :()*"))
    is_named = any(not each.start() or each.end() == len(text) for text in leading for each in TOTAL.finditer(text))
    return is_named or any(map(TOTAL.fullmatch, bare))


def units_in(text: str) -> list[Unit]:
    return list(dict.fromkeys(UNITS[(match.lastindex or 0) - 1] for match in ANY_UNIT.finditer(text)))


def units_noted(note: str) -> list[Unit]:
    """The units that a title or a remark gives for the table, unlike the one in "62 m deck ship"."""
    return units_in(MEASURE.sub(" ", note))


def unit_named(text: str) -> Unit | None:
    """The unit that is the whole of the text, with or without brackets."""
    bracketed = f"({text.strip('()[] ')})"
    match = ANY_UNIT.match(bracketed, 1)
    return UNITS[(match.lastindex or 0) - 1] if match and match.end() == len(bracketed) - 1 else None
