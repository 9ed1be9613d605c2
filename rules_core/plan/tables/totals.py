"""Checks a table's totals against its rows, and finds a total that is not called one."""

import re

from rules_core.plan.sheets import Cell
from rules_core.plan.tables.lines import A_TOTAL, Line
from rules_core.plan.tables.scope import Scope
from rules_core.text import _

WHOLE = re.compile(r"light ?(?:ship|weight)|空船|全船|^$")


def without_totals(lines: list[Line], key: str, scope: Scope) -> list[Line]:
    """A total may be that of the rows since any earlier total, or of all. Raises TableError."""
    items: list[Line] = []
    starts = [0]
    for line in lines:
        if key in line.values and line.is_total:
            _check(line, [items[start:] for start in starts], key, scope)
        if line.is_total or (key in line.values and _is_unnamed_total(line, items, key, line is lines[-1], scope)):
            starts.append(len(items))
        else:
            items.append(line)
    return items


def _check(total: Line, groups: list[list[Line]], key: str, scope: Scope) -> None:
    if scope.options.totals is None and not any(_agrees(total, group, key) for group in groups[:1] + groups[-20:]):
        given, sums = total.values[key], (_sum(group, key) for group in (groups[0], groups[-1]))
        message = _("This total is {given:.10g} {unit}, but the rows above add up to {sum:.10g} {unit}.")
        nearest = round(min(sums, key=lambda each: abs(each - given)), 6)
        raise total.cells[key].refused(message.format(given=given, sum=nearest, unit=_unit(key)), "totals")


def _is_unnamed_total(line: Line, items: list[Line], key: str, is_last: bool, scope: Scope) -> bool:
    is_whole = "name" in line.cells and WHOLE.search(line.cells["name"].text)
    if not (is_last or is_whole) or len(items) < 2 or not line.values[key] or not _agrees(line, items, key):
        return False
    if scope.options.sum_row is None:
        raise line.cells[key].refused(
            _("This equals the sum of the rows above. Say whether it is their total."), "sum_row"
        )
    if scope.options.sum_row == "total":
        scope.preview.skip(line.row, A_TOTAL)
        scope.preview.rows = [row for row in scope.preview.rows if row.row != line.row[0].row + 1]
    return scope.options.sum_row == "total"


def _unit(key: str) -> str:
    return "t" if key == "mass_t" else "kN"


def _sum(lines: list[Line], key: str) -> float:
    return float(sum(line.values.get(key, 0) for line in lines))


def _agrees(total: Line, lines: list[Line], key: str) -> bool:
    """Within the rounding of the figures, but never by more than a part in a thousand."""
    given = [line for line in (total, *lines) if key in line.values]
    rounding = sum(_rounding(line.cells[key], line.values[key]) for line in given)
    return bool(abs(total.values[key] - _sum(lines, key)) <= min(rounding, 1e-3 * abs(total.values[key])) + 1e-9)


def _rounding(cell: Cell, value: float) -> float:
    """Half of the last digit, in the value's unit."""
    digits = re.sub(r"\D", "", cell.text)[:18]
    return abs(value) / max(int(digits or 0), 1) / 2 if digits.isascii() else 0
