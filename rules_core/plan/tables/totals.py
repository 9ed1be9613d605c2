"""Checks a table's totals against its rows, and finds a total that is not called one."""

import re
from collections.abc import Iterable, Iterator
from itertools import pairwise

from rules_core.plan.sheets import Cell
from rules_core.plan.tables.lines import A_TOTAL, Line
from rules_core.plan.tables.scope import Scope
from rules_core.text import _, listed

WHOLE = re.compile(r"light ?(?:ship|weight)|空船|全船|^$")
CHAPTER, OUTLINE = re.compile(r"\(?[一二三四五六七八九十]+(?:$|[、.) ])"), re.compile(r"\d+(?:\.\d+)*(?=$|[、.) ])")
CENTRES, ENDS = ("vcg_m", "lcg_m", "tcg_m", "x_m", "y_m"), ("x_from", "x_to", "x_range")
SAME_PLACE_M = 0.06  # Centres may be given to the decimetre.
MOST_NAMED = 20


def without_totals(lines: list[Line], key: str, scope: Scope) -> list[Line]:
    """A total may be that of the rows since any earlier total, of all, or of those below it. Raises TableError."""
    summing, heading = _unnamed_totals([line for line in lines if not line.is_total], key, scope)
    items = [line for line in lines if not line.is_total and line not in summing and line not in heading]
    starts, count = [0], 0
    for line in lines:
        if count < len(items) and line is items[count]:
            count += 1
            continue
        if key in line.values and line not in summing and not _sums_a_run(line, items[count:], key, least=1):
            _check(line, [items[start:count] for start in starts[:1] + starts[-20:]], key, scope)
        starts.append(count)
    return items


def _check(total: Line, groups: list[list[Line]], key: str, scope: Scope) -> None:
    if not groups[0]:
        raise total.cells[key].refused(_("No rows add up to this total. If it is an item of its own, rename it."))
    if scope.options.totals is None and not any(_agrees(total, group, key) for group in groups):
        given, sums = total.values[key], (_sum(group, key) for group in (groups[0], groups[-1]))
        message = _("This total is {given:.10g} {unit}, but the rows above add up to {sum:.10g} {unit}.")
        nearest = round(min(sums, key=lambda each: abs(each - given)), 6)
        raise total.cells[key].refused(message.format(given=given, sum=nearest, unit=_unit(key)), "totals")


def _unnamed_totals(lines: list[Line], key: str, scope: Scope) -> tuple[set[Line], set[Line]]:
    """The rows that add up others, and those that are numbered as the heading of others, if they are totals."""
    if scope.options.sum_row == "item":
        return set(), set()
    heading = {line for line, below in pairwise(lines) if key in line.values and _heads(line, below)}
    summing: set[Line] = set()
    for step in (1, -1, 1):  # A whole below its groups shows only once those above their parts are out.
        summing |= set(_sums([line for line in lines[::step] if line not in summing and line not in heading], key))
    found = [line for line in lines if line in summing or line in heading]
    rows = [line.row[0].row + 1 for line in found]
    if found and scope.options.sum_row is None:
        message = _("These rows look like the sums of others: {rows}. Say whether they are totals.")
        raise found[0].cells[key].refused(message.format(rows=listed(map(str, rows[:MOST_NAMED]))), "sum_row")
    for line in found:
        scope.preview.skip(line.row, A_TOTAL)
    scope.preview.rows = [row for row in scope.preview.rows if row.row not in rows]
    return summing, heading


def _heads(line: Line, below: Line) -> bool:
    """As 二 does 1, and 2 does 2.1."""
    first = line.row[0]
    if any(cell is first and not isinstance(line.values.get(key, ""), str) for key, cell in line.cells.items()):
        return False
    own, next_one = OUTLINE.match(first.text), OUTLINE.match(below.row[0].text)
    return bool(next_one and (next_one[0].startswith(f"{own[0]}.") if own else CHAPTER.match(first.text)))


def _sums(lines: list[Line], key: str) -> Iterator[Line]:
    """Each that adds up those just before it."""
    before: list[Line] = []
    for line in lines:
        is_whole = line is lines[-1] or ("name" in line.cells and WHOLE.search(line.cells["name"].text))
        is_all = is_whole and len(before) > 1 and line.values.get(key) and _agrees(line, before, key)
        if is_all or _sums_a_run(line, reversed(before), key, least=2):
            yield line
        else:
            before.append(line)


def _sums_a_run(total: Line, nearest_first: Iterable[Line], key: str, least: int) -> bool:
    given, added, run = total.values.get(key, 0), 0.0, []
    for line in nearest_first if given > 0 else ():
        if line.values.get(key):
            run.append(line)
            if (added := added + line.values[key]) > 1.001 * given:
                break
            if len(run) >= least and added > 0.999 * given and _agrees(total, run, key):
                return _lies_with(total, run, key)
    return False


def _lies_with(total: Line, parts: list[Line], key: str) -> bool:
    """Round masses often add up by chance. A true total also has its parts' centre and extent, if it gives them."""
    for name in CENTRES:
        if all(isinstance(line.values.get(name), float) for line in (total, *parts)):
            centre = sum(line.values[name] * line.values[key] for line in parts) / _sum(parts, key)
            if abs(centre - total.values[name]) > SAME_PLACE_M:
                return False
    own, theirs = _ends([total]), _ends(parts)
    return not (own and theirs) or min(own) - SAME_PLACE_M < min(theirs) <= max(theirs) < max(own) + SAME_PLACE_M


def _ends(lines: list[Line]) -> list[float]:
    given = (line.values[name] for line in lines for name in ENDS if name in line.values)
    return [end for each in given for end in (each if isinstance(each, list) else [each])]


def _unit(key: str) -> str:
    return "t" if key == "mass_t" else "kN"


def _sum(lines: list[Line], key: str) -> float:
    return float(sum(line.values.get(key, 0) for line in lines))


def _agrees(total: Line, lines: list[Line], key: str) -> bool:
    """Within the rounding of the figures, but never by more than a part in a thousand."""
    if (gap := abs(total.values[key] - _sum(lines, key)) - 1e-9) > 1e-3 * abs(total.values[key]):
        return False
    return bool(
        gap <= sum(_rounding(line.cells[key], line.values[key]) for line in (total, *lines) if key in line.values)
    )


def _rounding(cell: Cell, value: float) -> float:
    """Half of the last digit, in the value's unit."""
    digits = re.sub(r"\D", "", cell.text)[:18]
    return abs(value) / max(int(digits or 0), 1) / 2 if digits.isascii() else 0
