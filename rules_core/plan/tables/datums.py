"""How tables say where positions are measured from. All of it works on plain text."""

import re

from rules_core.plan.sheets.words import phrases
from rules_core.plan.tables.options import Datum, Side
from rules_core.plan.tables.senses import ACROSS, ALONG
from rules_core.text import _

FROM = r"(?:(?:fwd|forward|aft) of|abaft|from|about|origin(?: is)?(?: at|:)?|ref\.?|relative to) (?:the )?"
AFT_PERPENDICULAR = r"a\.?p\.?|aft(?:er)? perp(?:endicular)?"
MIDSHIPS = r"a?mid-?ship|ms|l/2"

# A remark must say that it speaks of a datum. In a heading, the bare word will do.
FROM_AFT = phrases(rf"{FROM}(?:{AFT_PERPENDICULAR})", "距?[尾艉](?:垂线|柱)|距[尾艉](?![端封])")
FROM_MIDSHIPS = phrases(
    rf"{FROM}(?:{MIDSHIPS})", "距船?[舯中](?![线心纵])|[舯中][前后]|(?:船中|舯)(?=为|向|起)|原点.{0,3}(?:船中|舯)"
)
NAMES_AFT, NAMES_MIDSHIPS = phrases(AFT_PERPENDICULAR), phrases(MIDSHIPS, "船中(?![线心纵])|舯")
FROM_ELSEWHERE = phrases(
    rf"{FROM}(?:f\.?p\.?|(?:fore|forward|fwd) perp\w*|bow|stem|stern|transom|frame ?\d+|fr\.? ?\d+|cargo|tank)",
    r"距船?[首艏]|距船[尾艉]|距[尾艉][端封]|距货|距#?\d+",
)
ABOVE_ELSEWHERE = phrases(
    r"(?:above|from|below) (?:the )?(?:main )?(?:deck|waterline|tank ?(?:top|bottom)|inner bottom|cargo)",
    "(?:[距离]|高[出于])(?:主?甲板|水线|舱底|内底|货|墩)|甲板面?(?:以上|上方)",
)
FROM_THE_SIDE = phrases(
    r"from (?:the )?(?:ship's |port |starboard )?(?:side|shell|deck edge)", "距[左右船]?舷|距甲板边"
)
ELSEWHERE = {"x": [FROM_ELSEWHERE], "y": [FROM_THE_SIDE, ABOVE_ELSEWHERE], "z": [ABOVE_ELSEWHERE]}
FROM_CENTRELINE = phrases(r"(?:from|off) (?:the )?(?:c\.?l\.?|cent(?:re|er) ?line)", "距船?中(?:线|心线|纵剖面)")
ABOVE_BASELINE = phrases(r"(?:above|from) (?:the )?(?:b\.?l\.?|base ?line|base|keel)|abl", "距基线|基线以上")
FRAMES, STATIONS = phrases("frame|fr", "肋"), phrases("station|stn|sta", "站")


AFT_OF = phrases("aft of|abaft")
SIDES: dict[Side, re.Pattern[str]] = {
    "port": re.compile("to port|y ?轴?向左"),
    "starboard": re.compile("to st(?:arboard|bd)|y ?轴?向右"),
}

WORDS = {
    "aft_perpendicular": _("Forward from the aft perpendicular"),
    "midships": _("From midships, positive forward"),
    "midships_aft": _("From midships, positive aft"),
    "frames": _("Frame numbers"),
    "stations": _("Station numbers"),
    "port": _("Positive to port"),
    "starboard": _("Positive to starboard"),
    "baseline": _("Above the baseline"),
}


def datum_in(heading: str, remarks: str, *, has_unit: bool) -> Datum | None:
    """None if neither says, or if what they say could mean two things."""
    heading = heading.replace("_", " ")
    is_aft = FROM_AFT.search(heading) or NAMES_AFT.search(heading)
    is_midships = FROM_MIDSHIPS.search(heading) or NAMES_MIDSHIPS.search(heading)
    if not (has_unit or is_aft or is_midships) and (FRAMES.search(heading) or STATIONS.search(heading)):
        return "frames" if FRAMES.search(heading) else "stations"
    if not (is_aft or is_midships):
        is_aft, is_midships = FROM_AFT.search(remarks), FROM_MIDSHIPS.search(remarks)
    ways = ways_in(heading, remarks)
    if bool(is_aft) == bool(is_midships) or ("aft" in ways and (len(ways) > 1 or is_aft)):
        return None
    return "aft_perpendicular" if is_aft else "midships_aft" if "aft" in ways else "midships"


def ways_in(heading: str, remarks: str) -> set[str]:
    """Each way along the ship that is said to be positive."""
    said = f"{heading} | {remarks}"
    is_abaft = bool(AFT_OF.search(ALONG.statement.sub(" ", said)))
    named = re.findall("(?:[舯中]|[ (]向?(?=.(?:$|[ )])))([前后])", ALONG.statement.sub(" ", heading))
    is_abaft = is_abaft or set(named) == {"后"}
    return ALONG.positive_in(said) | ({"aft"} if is_abaft else set())


def sides_in(heading: str, remarks: str) -> list[Side]:
    for text in heading, remarks:
        signed, rest = ACROSS.positive_in(text), ACROSS.statement.sub(" ", text)
        if found := [side for side, pattern in SIDES.items() if side in signed or pattern.search(rest)]:
            return found
    return []


def without_datum(heading: str) -> str:
    """With the axis in place of each phrase, so that "from midships" is not taken for the start of an extent."""
    for axis, patterns in {
        "y": (FROM_CENTRELINE, FROM_THE_SIDE, ACROSS.statement, *SIDES.values()),
        "x": (FROM_AFT, FROM_MIDSHIPS, FROM_ELSEWHERE, ALONG.statement),
        "z": (ABOVE_BASELINE, ABOVE_ELSEWHERE),
    }.items():
        for pattern in patterns:
            heading = pattern.sub(f" {axis} ", heading)
    return heading
