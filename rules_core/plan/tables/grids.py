"""Reads cross curves and Bonjean tables, which have numbers for headings. Either may run across."""

import re
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

from rules_core.limits import MOST_POINTS
from rules_core.plan.faults import printable
from rules_core.plan.numbers import Notation, is_number, plain
from rules_core.plan.sheets import Cell, Rows, TableError
from rules_core.plan.sheets.cells import letters_of
from rules_core.plan.sheets.words import NOTHING, phrases, units_in
from rules_core.plan.tables.header import ROWS_SEARCHED
from rules_core.plan.tables.lines import HIDDEN, NOTE, TITLE, check_width, describe
from rules_core.plan.tables.meanings import Meaning, meaning_of
from rules_core.plan.tables.measures import WITH_UNIT, Measure, numbers_in
from rules_core.plan.tables.preview import TableColumn, TableRow
from rules_core.plan.tables.scope import Scope
from rules_core.text import _, listed

AFFIX = re.compile(r"^(?:kn|heel|[θφz]|wl|d|水线|横倾角?)[ =_(]*|[ )]*(?:wl|水线|站)?$|(?<=\d) ?\(m\)$")
BASELINE = re.compile("bl|base ?line|基线")
ASSUMED_CENTRE = phrases(r"assumed (?:kg|vcg)|(?:kg|vcg|z[gs])(?= ?=)|pole", "假[定设]重心|参考点|极点")
HALF_AREA = phrases("half[ -](?:section(?:al)? )?area", "(?:半|单[舷侧边])(?:横?剖面)?面积")
FROM_A_CENTRE = phrases("gz", "[复回]原力臂|静稳性力?臂")


@dataclass(frozen=True)
class Grid:
    above: Rows
    header: list[Cell]
    below: Rows
    labels: list[Cell]  # The header's numbers, bare.
    score: int


def find_grid(rows: Rows, meanings: list[Meaning]) -> Grid | None:
    for index, row in enumerate(rows[: min(ROWS_SEARCHED, len(rows) - 1)]):
        labels = [label for cell in row if not cell.is_copy and (label := _label(cell))]
        # The first rows of figures may be mostly dashes, and must not then pass for the headings.
        if _are_headings(labels, row) and any(_label(cell) for each in rows[index + 1 : index + 4] for cell in each):
            said = " ".join(cell.text for each in rows[: index + 1] for cell in each[:MOST_POINTS])
            score = sum(bool(meaning.needs[0].search(said)) for meaning in meanings)
            return Grid(rows[:index], row, rows[index + 1 :], labels, 1 + score)
    return None


def _are_headings(labels: list[Cell], row: list[Cell]) -> bool:
    """Unlike "Length | 62 | Breadth | 13.2" above the table, which has words between all its numbers."""
    between = (row[left.column + 1 : right.column] for left, right in pairwise(labels))
    return any(all(cell.is_copy or not cell.text for cell in cells) for cells in between) and labels[0].column > 0


def _label(cell: Cell) -> Cell | None:
    text = "0" if BASELINE.fullmatch(cell.text) else AFFIX.sub("", cell.text)
    match = WITH_UNIT.fullmatch(text)
    return cell._replace(text=text) if match and (not match[2] or len(units_in(match[2])) == 1) else None


def read_grid(grid: Grid, meanings: list[Meaning], scope: Scope) -> dict[str, Any]:
    """`meanings` are those that go down and across in the plan, and that of the figures. Raises TableError."""
    first, second, body = meanings
    over = [row for row in grid.above[-3:] if not all(":" in cell.text for cell in row if cell.text)][-1:]
    key, corner, is_turned = _key_column(grid, over, first, second)
    rows = _rows(grid, key, scope)
    spanning = " ".join(dict.fromkeys(cell.typed for row in over for cell in row[grid.labels[0].column :]))
    down, across = (second, first) if is_turned else (first, second)
    in_labels = " ".join(re.findall(r"\([a-z]+\)", grid.header[grid.labels[0].column].text))
    side, _slash, top = (
        corner.typed.replace("\\", "/").partition("/") if _names_both(corner, meanings) else (corner.typed, "", "")
    )

    def measure(meaning: Meaning, heading: str, cells: list[Cell], at: Cell) -> Measure:
        return Measure(meaning, at._replace(typed=heading, text=plain(heading), stored=None), cells, scope)

    keys, figures = [_label(row[key]) or row[key] for row in rows], [row[c.column] for row in rows for c in grid.labels]
    of_side = measure(down, side, keys, corner)
    of_top = measure(across, top or _part_for(across, body, spanning), grid.labels, grid.labels[0])
    of_body = measure(body, in_labels or _part_for(body, across, spanning), figures, grid.labels[0])
    scope.notation = Notation(numbers_in([*keys, *grid.labels, *figures]))
    sides, tops = _read(of_side, keys, scope), _read(of_top, grid.labels, scope)
    table = [_read(of_body, [row[label.column] for label in grid.labels], scope) for row in rows]
    _show(scope, of_side, of_top, of_body, tops)
    scope.preview.rows = [
        TableRow(row=row[0].row + 1, values=[each, *line]) for row, each, line in zip(rows, sides, table, strict=True)
    ]
    if is_turned:
        sides, tops, table = tops, sides, [list(line) for line in zip(*table, strict=True)]
    return {first.key: sides, second.key: tops, body.key: table}


def _means(text: str, meaning: Meaning) -> tuple[Meaning, bool] | None:
    return meaning_of(text, [meaning], has_unit=False)


def _names_both(corner: Cell, meanings: list[Meaning]) -> bool:
    return all(_means(corner.text, meaning) for meaning in meanings[:2])


def _part_for(meaning: Meaning, other: Meaning, heading: str) -> str:
    """Of a heading over both the labels and the figures, what bears on the unit of one."""
    if not _means(plain(heading), meaning) and _means(plain(heading), other):
        return ""
    brackets = re.findall(r"[(（][^()（）]*[)）]", heading)
    foreign = [each for each in brackets if {u.dimension for u in units_in(plain(each))} == {other.dimension}]
    for each in foreign:
        heading = heading.replace(each, "")
    return re.sub("(?i)kn", "", heading)


def _key_column(grid: Grid, over: Rows, first: Meaning, second: Meaning) -> tuple[int, Cell, bool]:
    """The column that keys the rows, its heading, and whether it holds what goes across in the plan."""
    leading = grid.header[: grid.labels[0].column]
    headings = []
    for cell in leading:
        has_own = cell.text and (_means(cell.text, first) or _means(cell.text, second))
        upper = over[0][cell.column] if over and not has_own else cell
        typed = " ".join(dict.fromkeys([upper.typed, cell.typed])).strip()
        headings.append(cell._replace(typed=typed, text=plain(typed)))
    for meaning in (first, second):
        found = [
            (means[1], cell.column) for cell in headings if (means := _means(re.split(r"[\\/]", cell.text)[0], meaning))
        ]
        if found:
            return min(found)[1], headings[min(found)[1]], meaning is second
    message = _('Head this column "{title}", with its unit.').format(title=first.title)
    raise headings[-1].refused(message)


def _rows(grid: Grid, key: int, scope: Scope) -> Rows:
    rows = []
    columns = [key, *(label.column for label in grid.labels)]
    for row in grid.above:
        scope.remarks += row
        scope.preview.skip(row, TITLE)
    for row in grid.below:
        if all(cell.is_copy or not cell.text for cell in row):
            continue
        if not any(_label(row[column]) or row[column].defect for column in columns):
            scope.remarks += row
            scope.preview.skip(row, NOTE)
        elif scope.is_left_out(row[key]):
            scope.preview.skip(row, HIDDEN)
        else:
            check_width(row, grid.header, scope)
            rows.append(row)
    if not rows or max(len(rows), len(grid.labels)) > MOST_POINTS:
        raise TableError(_("The table must have from 2 to {most} rows and columns.").format(most=MOST_POINTS))
    _check_pole([*scope.remarks, *grid.header])
    if half := next((cell for cell in (*scope.remarks, *grid.header) if HALF_AREA.search(cell.text)), None):
        raise half.refused(_("The plan takes the areas of whole sections. Double them, and remove these words."))
    unused = [c for c in grid.header if c.column not in columns and any(is_number(row[c.column].text) for row in rows)]
    if stray := next((cell for cell in unused if grid.labels[0].column < cell.column < grid.labels[-1].column), None):
        raise stray.refused(_("This is not a number."))
    if unused:
        names = listed(letters_of(cell.column) for cell in unused)
        scope.preview.note(_("These columns were not used: {names}.").format(names=names))
    return rows


def _check_pole(remarks: list[Cell]) -> None:
    """Arms about a centre of gravity are cross curves only if that is said to lie at the keel."""
    doubtful = [remark for remark in remarks if FROM_A_CENTRE.search(remark.text)]
    for index, remark in enumerate(remarks):
        said = " ".join(cell.text for cell in remarks[index : index + 2])
        if match := ASSUMED_CENTRE.search(remark.text):
            doubtful = [] if re.match(r"\D*0([.,]0*)?(?![\d.,])", said[match.end() :]) else [remark]
            if doubtful:
                break
    if doubtful:
        raise doubtful[0].refused(_("The plan takes arms from the keel, KN, for which the assumed KG is 0."))


def _read(measure: Measure, cells: list[Cell], scope: Scope) -> list[Any]:
    values: list[Any] = [None] * len(cells)
    for index, cell in enumerate(cells):
        with scope.preview.noting():
            if NOTHING.fullmatch(cell.text):
                raise cell.refused(_("A number is missing."))
            values[index] = measure.read(cell)
    return values


def _show(scope: Scope, side: Measure, top: Measure, body: Measure, tops: list[Any]) -> None:
    columns = [(side, side.heading, side.meaning.title)]
    for label, value in zip(top.cells, tops, strict=True):
        at = "?" if value is None else f"{value:g}"
        columns.append(
            (
                body,
                label,
                _("{title} at {across} {value}").format(title=body.meaning.title, across=top.meaning.title, value=at),
            )
        )
    for measure, cell, title in columns:
        column = TableColumn(
            column=letters_of(cell.column), heading=printable(cell.typed), meaning=measure.meaning.key, title=title
        )
        describe(column, measure)
        scope.preview.columns.append(column)
