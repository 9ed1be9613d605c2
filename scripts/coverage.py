"""Rewrites the tables in docs/coverage.md from the clauses that the code cites.

Each file in clauses/ lists one text. Its first line is `# document | heading`, with `| other edition` if it has one.
The rest are `number title`, followed by what covers the clause if nothing cites it:

    = citation    the same clause of the other edition, or of the document named
    > citation    clauses that meet it in part
    < id          the check whose method follows it; `<< id` if it follows only a part
"""

import ast
import importlib
import pkgutil
import re
from collections.abc import Iterator
from fnmatch import fnmatchcase
from pathlib import Path
from typing import NamedTuple

from rules_core import rules
from rules_core.assess.inland import scantlings
from rules_core.rules import circular_2010_58, inland_hull, inland_securing
from rules_core.rules.circular_2010_58.general import CONFIRMED as DOCK_CONFIRMATIONS
from rules_core.rules.inland_securing.requirements import CONFIRMED as SECURING_CONFIRMATIONS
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
        manual.* papers.* structure.support_stiffness structure.chocks structure.own_approval support.given_*
        weather.consent weather.redundancy motions.given motions.short_crests motions.cargo_immersion lashing.overhang
        stability.local_requirements stability.cargo_buoyancy fastener.certificate dock.monitoring direct.dock_ends
    """,
    CALCULATED: """
        scope.stowage conditions.* structure.*_seating structure.direct support.stands support.wheel_loads piers.*
        transfer.stages flotation.* equipment.* lashing.held lashing.lengthwise lashing.count lashing.*_angle*
        lashing.tipping_height lashing.strength direct.* girder.* dock.* motions.responses submerging.gm
        submerging.clearance stability.over_ballast stability.alternative stability.flotation stability.wind_criterion
        damage.* deck.load cribbing.* seafastening.* securing.*_gear securing.inboard securing.no_lift securing.lashed
        securing.held_by_friction securing.one_to_a_point securing.angle securing.racking securing.below_coaming
    """,
}
ENTRY = re.compile(r"(?P<number>\S+) (?P<title>.+?)(?: (?P<sign>=|>|<<?)(?: (?P<by>.+))?)?")
CLAUSE_NUMBERS = re.compile(r"\d+(\.\d+){2,}(, \d+(\.\d+){2,})*")


class Claim(NamedTuple):
    document: str
    number: str
    status: str


def citations(clause: str) -> Iterator[tuple[str, str]]:
    """The document and number of each clause cited. A range stands for its members."""
    for part in clause.split("; "):
        first, *more = part.split(", ")
        document, _space, number = first.rpartition(" ")
        yield from ((document, each) for cited in (number, *more) for each in _members(cited))


def _members(cited: str) -> list[str]:
    first, _dash, last = cited.partition("–")
    if not last:
        return [first]
    stem, _dot, start = first.rpartition(".")
    return [f"{stem}.{each}" for each in range(int(start), int(last.rpartition(".")[2]) + 1)]


def declared() -> Iterator[Formula | Known | Requirement]:
    for found in pkgutil.walk_packages(rules.__path__, f"{rules.__name__}."):
        yield from _within(vars(importlib.import_module(found.name)))


def _within(item: object) -> Iterator[Formula | Known | Requirement]:
    if isinstance(item, Formula | Known | Requirement):
        yield item
    elif isinstance(item, dict | list | tuple):
        for each in item.values() if isinstance(item, dict) else item:
            yield from _within(each)


def stated_limits() -> Iterator[str]:
    """The scantlings give a limit that is a plain number where they apply it, with its clause."""
    for path in Path(scantlings.__file__).parent.glob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Constant) and isinstance(node.value, str) and CLAUSE_NUMBERS.fullmatch(node.value):
                yield inland_hull.clause(node.value)


def status_of(item: Formula | Known | Requirement) -> str | None:
    if not isinstance(item, Requirement):
        return CALCULATED
    fitting = (status for status, ids in JUDGED.items() if any(fnmatchcase(item.id, id) for id in ids.split()))
    return next(fitting, None)


def claims() -> set[Claim]:
    cited = [(item.clause, status_of(item)) for item in declared()]
    cited += [(clause, CALCULATED) for clause in stated_limits()]
    cited += [(circular_2010_58.clause(numbers), CONFIRMED) for numbers in DOCK_CONFIRMATIONS.values()]
    cited += [(inland_securing.clause(numbers), CONFIRMED) for numbers in SECURING_CONFIRMATIONS.values()]
    return {Claim(*each, status) for clause, status in cited if clause and status for each in citations(clause)}


def checks() -> dict[str, str]:
    """The status of each check that a list may name. `scantlings` stands for all of that book's."""
    judged = {item.id: status_of(item) for item in declared() if isinstance(item, Requirement)}
    return {id: status for id, status in judged.items() if status} | {"scantlings": CALCULATED}


def covering(found: set[Claim], document: str, number: str) -> set[Claim]:
    """The claims on the clause or on a part of it. One on the section around it does not count."""
    pattern = re.compile(rf"{re.escape(number)}($|[.(])")
    return {claim for claim in found if claim.document == document and pattern.match(claim.number)}


def row(found: set[Claim], by_check: dict[str, str], document: str, other: str, line: str) -> str:
    entry = ENTRY.fullmatch(line)
    assert entry, line
    number, title, sign, by = entry.groups("")
    cited = [(name or other, each) for name, each in citations(by or number)] if sign in ("=", ">") else []
    if unmet := [each for each in cited if not covering(found, *each)]:
        raise LookupError(f"{document} {number} rests on {unmet}, which nothing cites.")
    every = covering(found, document, number).union(*(covering(found, *each) for each in cited))
    whole = {claim.status for claim in every if claim[:2] in [(document, number), *(cited if sign == "=" else [])]}
    some, through = {claim.status for claim in every}, _through(every, document, number)
    if sign.startswith("<"):
        (whole if sign == "<" else some).add(by_check[by])
        through.append(f"`{by}`")
    statuses = [
        each if each in whole else f"{each} in part" for each in (CALCULATED, CONFIRMED) if each in whole | some
    ]
    return f"| {number} | {title} | {'; '.join(statuses).capitalize() or 'Not covered'} | {'; '.join(through)} |\n"


def _through(every: set[Claim], document: str, number: str) -> list[str]:
    parts: dict[str, list[str]] = {}
    for claim in sorted(every, key=lambda claim: re.sub(r"\d+", lambda digits: digits[0].zfill(4), str(claim))):
        if (claim.document, claim.number) != (document, number):
            parts.setdefault("" if claim.document == document else f"{claim.document} ", []).append(claim.number)
    return [name + ", ".join(dict.fromkeys(numbers)) for name, numbers in parts.items()]


def tables() -> str:
    found, by_check, text = claims(), checks(), ""
    for path in sorted(LISTS.glob("*.txt")):
        head, *lines = path.read_text(encoding="utf-8").splitlines()
        document, heading, *other = head.removeprefix("# ").split(" | ")
        text += f"\n## {heading}\n\n| Clause | Subject | Status | Through |\n|---|---|---|---|\n"
        text += "".join(row(found, by_check, document, "".join(other), line) for line in lines)
    return text


if __name__ == "__main__":
    introduction = MANUAL.read_text(encoding="utf-8").partition(MARK)[0]
    MANUAL.write_text(introduction + MARK + tables(), encoding="utf-8", newline="\n")
