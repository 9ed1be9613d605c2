"""How tables say where positions are measured from. All of it works on plain text."""

import re

from rules_core.plan.sheets.words import phrases
from rules_core.plan.tables.options import Datum, Side
from rules_core.text import _

FROM = r"(?:(?:fwd|forward|aft) of|from|about|origin(?: is)?(?: at|:)?|ref\.?|relative to) (?:the )?"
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
    "距主?甲板|甲板以上|距水线|距舱底|距内底|距货",
)
FROM_CENTRELINE = phrases(r"(?:from|off) (?:the )?(?:c\.?l\.?|cent(?:re|er) ?line)", "距船?中(?:线|心线|纵剖面)")
ABOVE_BASELINE = phrases(r"(?:above|from) (?:the )?(?:b\.?l\.?|base ?line|base|keel)|abl", "距基线|基线以上")
FRAMES, STATIONS = phrases("frame|fr", "肋"), phrases("station|stn|sta", "站")


def _positive(english: str, chinese: str) -> re.Pattern[str]:
    plus = r"(?:\+(?:ve)?|positive|pos\.?)"
    return phrases(
        rf"{plus} ?(?:to |= ?)?(?:{english})|(?:{english}) ?(?:is |= ?)?\(?{plus}", rf"(?:{chinese})为?[正+]"
    )


AFT_POSITIVE = re.compile(_positive("aft", "后|[尾艉]").pattern + "|aft of")
FORWARD_POSITIVE = _positive("fwd|forward|fore", "前|[首艏]")
SIDES: dict[Side, re.Pattern[str]] = {
    "port": re.compile(_positive("port|ps?", "左舷?").pattern + "|(?<!- )(?<!negative )to port|y ?轴?向左"),
    "starboard": re.compile(
        _positive("starboard|stbd|sb?", "右舷?").pattern + "|(?<!- )(?<!negative )to st(?:arboard|bd)|y ?轴?向右"
    ),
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
    runs_aft, runs_forward = (pattern.search(f"{heading} | {remarks}") for pattern in (AFT_POSITIVE, FORWARD_POSITIVE))
    if bool(is_aft) == bool(is_midships) or (runs_aft and (runs_forward or is_aft)):
        return None
    return "aft_perpendicular" if is_aft else "midships_aft" if runs_aft else "midships"


def sides_in(heading: str, remarks: str) -> list[Side]:
    found = ([side for side, pattern in SIDES.items() if pattern.search(text)] for text in (heading, remarks))
    return next(filter(None, found), [])


def without_datum(heading: str) -> str:
    """With the axis in place of each phrase, so that "from midships" is not taken for the start of an extent."""
    for axis, patterns in {
        "y": (FROM_CENTRELINE, *SIDES.values()),
        "x": (FROM_AFT, FROM_MIDSHIPS, FROM_ELSEWHERE, FORWARD_POSITIVE, AFT_POSITIVE),
        "z": (ABOVE_BASELINE, ABOVE_ELSEWHERE),
    }.items():
        for pattern in patterns:
            heading = pattern.sub(f" {axis} ", heading)
    return re.sub(r"(?:-(?:ve)?|negative) ?(?:aft|fwd|forward)|(?:aft|fwd|forward) ?(?:-|negative)", " ", heading)
