"""Rewrites the tables in docs/coverage.md from the clauses that the rule packages cite.

Each file in clauses/ lists one text. Its first line is `# document | heading`. The others are `number title`, with
`> citation` after it if the clause is met through that of another text.
"""

import importlib
import pkgutil
import re
from collections.abc import Iterator
from fnmatch import fnmatchcase
from pathlib import Path
from typing import NamedTuple

from rules_core import rules
from rules_core.rules import circular_2010_58
from rules_core.rules.circular_2010_58.general import CONFIRMED as DOCK_CONFIRMATIONS
from rules_core.working.formula import Formula
from rules_core.working.sheet import Requirement
from rules_core.working.values import Known

LISTS = Path(__file__).resolve().parent / "clauses"
MANUAL = LISTS.parent.parent / "docs" / "coverage.md"
MARK = "<!-- scripts/coverage.py writes all that follows. -->\n"

CALCULATED, CONFIRMED = "calculated", "confirmed by the user"
# A requirement does not say how it is judged, so these patterns of ids do. The first that fits counts, and a
# requirement that none fits covers nothing.
JUDGED = {
    CONFIRMED: """
        manual.* papers.* structure.support_stiffness structure.chocks support.given_* weather.consent
        weather.redundancy motions.given motions.short_crests motions.cargo_immersion stability.local_requirements
        stability.cargo_buoyancy fastener.certificate dock.monitoring
    """,
    CALCULATED: """
        scope.stowage conditions.* structure.*_seating support.stands piers.* transfer.stages flotation.* equipment.*
        lashing.held lashing.lengthwise lashing.count lashing.*_angle* lashing.strength
        direct.model direct.stress direct.compression direct.buckling direct.dock_plates direct.dock_hot_spots
        direct.dock_joints girder.moment girder.shear_force girder.bending girder.modulus girder.inertia
        dock.centre_bulkhead dock.*_framing dock.freeboard dock.*_buckling dock.shear dock.towed_bending
        dock.submergence motions.responses submerging.gm submerging.clearance stability.over_ballast deck.load
        cribbing.* seafastening.* securing.*_gear securing.inboard securing.no_lift securing.lashed
        securing.held_by_friction securing.one_to_a_point securing.angle
    """,
}


class Claim(NamedTuple):
    document: str
    number: str
    status: str


def citations(clause: str) -> Iterator[tuple[str, str]]:
    """The document and number of each clause cited. A range is too loose to count."""
    for part in clause.split("; "):
        first, *more = part.split(", ")
        document, _space, number = first.rpartition(" ")
        yield from ((document, each) for each in (number, *more) if "–" not in each)


def declared() -> Iterator[Formula | Known | Requirement]:
    for found in pkgutil.walk_packages(rules.__path__, f"{rules.__name__}."):
        yield from _within(vars(importlib.import_module(found.name)))


def _within(item: object) -> Iterator[Formula | Known | Requirement]:
    if isinstance(item, Formula | Known | Requirement):
        yield item
    elif isinstance(item, dict | list | tuple):
        for each in item.values() if isinstance(item, dict) else item:
            yield from _within(each)


def status_of(item: Formula | Known | Requirement) -> str | None:
    if not isinstance(item, Requirement):
        return CALCULATED
    fitting = (status for status, ids in JUDGED.items() if any(fnmatchcase(item.id, id) for id in ids.split()))
    return next(fitting, None)


def claims() -> set[Claim]:
    cited = [(item.clause, status_of(item)) for item in declared()]
    cited += [(circular_2010_58.clause(numbers), CONFIRMED) for numbers in DOCK_CONFIRMATIONS.values()]
    return {Claim(*each, status) for clause, status in cited if clause and status for each in citations(clause)}


def covering(found: set[Claim], document: str, number: str) -> set[Claim]:
    """The claims on the clause or on a part of it. One on the section around it does not count."""
    pattern = re.compile(rf"{re.escape(number)}($|[.(])")
    return {claim for claim in found if claim.document == document and pattern.match(claim.number)}


def row(found: set[Claim], document: str, line: str) -> str:
    entry, _arrow, elsewhere = line.partition(" > ")
    number, _space, title = entry.partition(" ")
    own = covering(found, document, number)
    every = own.union(*(covering(found, *each) for each in citations(elsewhere) if elsewhere))
    statuses = [
        status if Claim(document, number, status) in own else f"{status} in part"
        for status in (CALCULATED, CONFIRMED)
        if any(claim.status == status for claim in every)
    ]
    parts: dict[str, list[str]] = {}
    for claim in sorted(every, key=lambda claim: re.sub(r"\d+", lambda digits: digits[0].zfill(4), str(claim))):
        if (claim.document, claim.number) != (document, number):
            parts.setdefault("" if claim.document == document else f"{claim.document} ", []).append(claim.number)
    through = "; ".join(name + ", ".join(dict.fromkeys(numbers)) for name, numbers in parts.items())
    return f"| {number} | {title} | {'; '.join(statuses).capitalize() or 'Not covered'} | {through} |\n"


def tables() -> str:
    found, text = claims(), ""
    for path in sorted(LISTS.glob("*.txt")):
        head, *lines = path.read_text(encoding="utf-8").splitlines()
        document, heading = head.removeprefix("# ").split(" | ")
        text += f"\n## {heading}\n\n| Clause | Subject | Status | Through |\n|---|---|---|---|\n"
        text += "".join(row(found, document, line) for line in lines)
    return text


if __name__ == "__main__":
    introduction = MANUAL.read_text(encoding="utf-8").partition(MARK)[0]
    MANUAL.write_text(introduction + MARK + tables(), encoding="utf-8", newline="\n")
