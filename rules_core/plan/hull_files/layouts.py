"""Finds the offsets on a sheet: in a grid of stations and waterlines, or in long form with a row for each point."""

import re
from dataclasses import dataclass, field
from itertools import pairwise

from rules_core.plan.faults import quoted
from rules_core.plan.hull_files import headings
from rules_core.plan.hull_files.headings import number_in, quantity_of
from rules_core.plan.numbers import Notation, is_number
from rules_core.plan.sheets import Cell, Rows
from rules_core.plan.sheets.words import NOTHING, says_total, unit_named
from rules_core.text import Text, _, listed


@dataclass(frozen=True, slots=True)
class Entry:
    """A cell, with the heading that says what its number means."""

    cell: Cell
    heading: str

    @property
    def is_blank(self) -> bool:
        return bool(NOTHING.fullmatch(self.cell.text))


@dataclass(frozen=True, slots=True)
class Offset:
    x: Entry
    z: Entry
    y: Entry
    is_deck_edge: bool = False


@dataclass
class Table:
    offsets: list[Offset] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)  # Titles and notes, which may state a unit.
    repairs: list[Text] = field(default_factory=list)


def find_table(rows: Rows) -> Table | None:
    for index, row in enumerate(rows[:-1]):
        above, below = rows[:index], rows[index + 1 :]
        if _first_label(row):
            return _grid(above, row, below)
        named = [quantity_of(cell.text) for cell in row]
        if {"x", "y", "z"} <= set(named) and any(map(_has_numbers, below[:2])):
            station = named.index("x")
            if _first_label(below[0]) and below[0][station].text in ("", row[station].text):
                continue  # These head groups of a grid's columns.
            return _long_form(above, row, below)
    return None


def _long_form(above: Rows, header: list[Cell], below: Rows) -> Table:
    titles = [cell.text for cell in header]
    if all(unit_named(cell.text) for cell in below[0] if cell.text):
        titles, below = [f"{title} {unit.text}" for title, unit in zip(titles, below[0], strict=True)], below[1:]
    columns = [_only(header, _x_columns(titles)), *(_only(header, _columns_of(axis, titles)) for axis in "zy")]
    table = Table(remarks=_remarks(above))
    station = None
    for row in _data_rows(below, titles, columns, table):
        x, z, y = (Entry(row[column], titles[column]) for column in columns)
        station = station if station and not x.cell.text else x  # A station may be named only in its first row.
        table.offsets.append(Offset(station, z, y))
    return table


def _grid(above: Rows, header: list[Cell], below: Rows) -> Table:
    table = Table(remarks=_remarks(above))
    first = _first_label(header)
    if _stations_run_across(header, below, table):
        # Of several leading columns, the last holds the waterlines' heights.
        block = [row[first - 1 :] for row in [header, *below] if row is header or _is_data(row[first:], row)]
        table.remarks += _remarks([row for row in below if not _has_numbers(row)])
        header, *below = map(list, zip(*block, strict=True))
        above, first = [], 1
    groups = _groups(above[-1]) if above else [""] * len(header)
    titles = [cell.text or (above[-1][column].text if above else "") for column, cell in enumerate(header)]
    station = _only(header, _x_columns(titles[:first]) or [first - 1])
    named = station if first == 1 or _x_columns(titles[:first]) else None
    corner = {quantity_of(part): part for part in re.split(r"[\\/]", titles[station])}

    waterlines = _waterline_columns(header, groups, first)
    deck = _deck_columns(header, titles, groups)
    for column in range(max(waterlines, default=0)):
        is_known = column in (*waterlines, *deck) or quantity_of(titles[column]) == "x" or column == named
        is_among = column >= station and (column < first or not titles[column])
        if is_among and not is_known and any(is_number(row[column].text) for row in below):
            raise header[column].refused(_("This heading is neither a waterline's height nor a station's. Correct it."))
    if unused := [titles[c] for c in range(first, len(header)) if titles[c] and c not in (*waterlines, *deck)]:
        table.repairs.append(_("These columns were not used: {names}.").format(names=listed(map(quoted, unused))))
    for row in _data_rows(below, titles, [station, *waterlines], table):
        x = Entry(row[station], corner.get("x", corner.get(None, "")))
        for column in waterlines:
            group = groups[column]
            z_heading = group if quantity_of(group) == "z" else corner.get("z", "")
            y_heading = group if quantity_of(group) == "y" else corner.get("y", "")
            table.offsets.append(Offset(x, Entry(header[column], z_heading), Entry(row[column], y_heading)))
        if deck:
            z, y = (Entry(row[c], titles[c] if headings.units_in(titles[c]) else groups[c]) for c in deck)
            table.offsets.append(Offset(x, z, y, is_deck_edge=True))
    return table


def _first_label(row: list[Cell]) -> int:
    """The column at which a grid's heading starts to list positions; 0 if the row is no such heading."""
    is_label = [number_in(cell.text) is not None for cell in row]
    first = is_label.index(True) if any(is_label) else 0
    return first if is_label[first : first + 2] == [True, True] and row[first].text != row[first + 1].text else 0


def _stations_run_across(header: list[Cell], below: Rows, table: Table) -> bool:
    first = _first_label(header)
    across, down = header[first:], [row[first - 1] for row in below if number_in(row[first - 1].text)]
    for labels, are_across in (across, True), (down, False):
        if named := {quantity_of(cell.text) for cell in labels if number_in(cell.text)} & {"x", "z"}:
            return ("x" in named) == are_across
    corner = [quantity_of(part) for cell in header[:first] for part in re.split(r"[\\/]", cell.text)]
    if "x" in corner:
        return "z" in corner[: corner.index("x")]
    is_across = _span(across) > _span(down)
    table.repairs.append(
        _("The headings do not say which way the stations run. The columns were taken as stations.")
        if is_across
        else _("The headings do not say which way the stations run. The rows were taken as stations.")
    )
    return is_across


def _span(labels: list[Cell]) -> float:
    notation = Notation(stated="comma" if Notation(cell.text for cell in labels).has_commas else "point")
    numbers = [cell.number(notation, text) for cell in labels if (text := number_in(cell.text))]
    return max(numbers, default=0) - min(numbers, default=0)


def _groups(row: list[Cell]) -> list[str]:
    """For each column, the heading that spans it from the row above."""
    groups = [""]
    for cell in row:
        groups.append(cell.text or groups[-1])
    return groups[1:]


def _waterline_columns(header: list[Cell], groups: list[str], first: int) -> list[int]:
    """The numbered columns, less those that give the heights of buttocks."""
    columns = [
        column
        for column in range(first, len(header))
        if number_in(header[column].text) is not None
        and not headings.BUTTOCK.search(groups[column])
        and (quantity_of(groups[first]), quantity_of(groups[column])) != ("y", "z")
    ]
    for left, right in pairwise(sorted(columns, key=lambda column: header[column].text)):
        if header[left].text == header[right].text:
            raise header[right].refused(_("Another column has this heading. Keep one."))
    return columns


def _deck_columns(header: list[Cell], titles: list[str], groups: list[str]) -> list[int]:
    """The columns of the deck edge's height and half-breadth, or none."""
    full = [f"{title} {group}" for title, group in zip(titles, groups, strict=True)]
    deck = [
        c for c, title in enumerate(titles) if headings.DECK.search(title if quantity_of(title) is None else full[c])
    ]
    deck = [c for c in deck if not headings.NOT_THE_DECK_EDGE.search(titles[c])]
    quantities = [quantity_of(titles[c]) or quantity_of(groups[c]) for c in deck]
    if deck and sorted(map(str, quantities)) != ["y", "z"]:
        cause = _('The deck edge needs just two columns, headed "deck height" and "deck half-breadth".')
        raise header[deck[0]].refused(cause)
    return deck if quantities[:1] == ["z"] else deck[::-1]


def _x_columns(titles: list[str]) -> list[int]:
    """The columns that place a station: by its distance if there is one, else by its number."""
    named = [c for c, title in enumerate(titles) if "x" in map(quantity_of, re.split(r"[\\/]", title))]
    return [c for c in named if headings.POSITION.search(titles[c])] or named


def _columns_of(quantity: str, titles: list[str]) -> list[int]:
    named = [column for column, title in enumerate(titles) if quantity_of(title) == quantity]
    return [column for column in named if headings.HEIGHT.search(titles[column])] or named


def _only(header: list[Cell], columns: list[int]) -> int:
    if len(columns) > 1:
        raise header[columns[1]].refused(_("Another column has this heading. Keep one."))
    return columns[0]


def _data_rows(rows: Rows, titles: list[str], columns: list[int], table: Table) -> Rows:
    """The rows that hold offsets. The others join the table's remarks."""
    data = []
    width = max((column for column, title in enumerate(titles) if title), default=0) + 1
    for row in rows:
        if all(cell.is_copy or not cell.text for cell in row):
            continue
        if not _is_data([row[column] for column in columns], row):
            table.remarks += _remarks([row])
        elif stray := [cell for cell in row[width:] if is_number(cell.text)]:
            raise stray[0].refused(_("This column has no heading. Look for a decimal comma that has split a number."))
        else:
            data.append(row)
    return data


def _is_data(used: list[Cell], row: list[Cell]) -> bool:
    has_number = any(number_in(cell.text) is not None for cell in used) or all(cell.defect for cell in used)
    return has_number and not says_total([cell.text for cell in row])


def _has_numbers(row: list[Cell]) -> bool:
    return any(number_in(cell.text) is not None for cell in row)


def _remarks(rows: Rows) -> list[str]:
    return [cell.text for row in rows for cell in row if cell.text]
