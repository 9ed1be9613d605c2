"""Where a section lies along the ship, going by the name of its layer or by its label."""

import re
import unicodedata
from dataclasses import dataclass

from rules_core.plan.faults import quoted
from rules_core.plan.hull_files.dxf.curves import Entity
from rules_core.plan.hull_files.limits import METRES_IN
from rules_core.text import _

KINDS = {
    "station": r"stations?|sections?|sect?|sta|stn|st|s|no|站号|站线|横剖线|横剖面|剖面|号站|站",
    "frame": r"frames?|frm|fr|#|肋位|肋骨|号肋位|号肋骨|肋",
    "distance": "x",
}
WORD = "|".join(KINDS.values())
NUMBER = r"-?(?:(?:\d{1,3}[ +])?[13]/[24]|\d{1,7}(?:\.\d+)?)"
NAME = re.compile(
    rf"(?:第|(?P<before>{WORD})\.?[ _=:]*)?(?P<numbers>{NUMBER}(?: ?[~、至] ?{NUMBER})*)"
    rf" ?(?P<unit>mm|m)?[ _]?(?P<after>{WORD})?"
)
BEGINS_LIKE_ONE = re.compile(rf"({WORD})[ _=:.-]*\d")


@dataclass(frozen=True)
class Mark:
    """A station's name, taken apart. Several numbers share one section, as along the parallel body."""

    source: Entity
    text: str
    kind: str
    numbers: tuple[str, ...]
    unit: str | None
    is_bare: bool


def mark_in(text: str, source: Entity) -> Mark | None:
    """None for words that name no station. Raises HullError for those that seem to, unclearly."""
    spaced = re.sub(r"(?<=\d)(?=[¼½¾])", " ", text[:200])
    plain = unicodedata.normalize("NFKC", spaced).lower().replace("⁄", "/").replace("−", "-").strip()
    if not (match := NAME.fullmatch(plain)):
        if BEGINS_LIKE_ONE.match(plain):
            cause = _('{text} is not clear as a station. Write it like "ST9.5", "ST8~12" or "X12.5m".')
            raise source.refused(cause.format(text=quoted(text)))
        return None
    word = match["before"] or match["after"] or ""
    kind = next((kind for kind, words in KINDS.items() if re.fullmatch(words, word)), "station")
    numbers = tuple(re.findall(NUMBER, match["numbers"]))
    return Mark(source, text, "distance" if match["unit"] else kind, numbers, match["unit"], is_bare=not word)


def positions(marks: list[Mark], spacing: float | None, metres_per_unit: float) -> list[list[float]]:
    """Each mark's distances along the ship, in metres."""
    first = marks[0]
    if other := next((mark for mark in marks if mark.kind != first.kind), None):
        cause = _("{text} and {other} count in different ways. Name all by station, by frame or by distance.")
        raise other.source.refused(cause.format(text=quoted(other.text), other=quoted(first.text)))
    is_measured = first.kind == "distance"
    if is_measured and spacing is not None:
        raise first.source.refused(_("The drawing gives the stations' distances. Remove this."), "station_spacing_m")
    if not is_measured and spacing is None:
        cause = _('{text} is a number, not a distance. Give the spacing in "station_spacing_m", or write "X12.5m".')
        raise first.source.refused(cause.format(text=quoted(first.text)), "station_spacing_m")
    has_hyphens = all(mark.numbers[0].startswith("-") for mark in marks)
    if has_hyphens and is_measured and all(_value(mark.numbers[0]) for mark in marks):
        raise first.source.refused(_('The dash may be a minus sign or a hyphen. Write "X12.5m", measuring forward.'))

    def metres(mark: Mark, number: str) -> float:
        step = spacing or (METRES_IN[mark.unit] if mark.unit else metres_per_unit)
        return round(_value(number.removeprefix("-") if has_hyphens else number) * step, 6) + 0.0

    return [[metres(mark, number) for number in mark.numbers] for mark in marks]


def _value(number: str) -> float:
    parts = (part.partition("/") for part in re.split("[ +]", number.removeprefix("-")))
    size = sum(float(above) / float(below or 1) for above, _stroke, below in parts)
    return -size if number.startswith("-") else size
