"""Reads a table of offsets as the plan's own stations, with the reader of hull files."""

import re
from typing import Any

from rules_core.hull.geometry import HullError
from rules_core.plan.faults import printable
from rules_core.plan.hull import Station
from rules_core.plan.hull_files import headings
from rules_core.plan.hull_files.layouts import Entry, Table
from rules_core.plan.hull_files.offsets import Ruler, half_sections, notation_of
from rules_core.plan.numbers import Notation
from rules_core.plan.sheets import Cell, TableError
from rules_core.plan.sheets.cells import letters_of
from rules_core.plan.tables import datums
from rules_core.plan.tables.lines import HIDDEN, NOTE
from rules_core.plan.tables.meanings import BONJEAN
from rules_core.plan.tables.measures import Measure
from rules_core.plan.tables.preview import TableColumn, TableRow
from rules_core.plan.tables.scope import Scope
from rules_core.text import _, listed


class _ShipRuler(Ruler):
    """Places the stations by the vessel's frames and midships. A hull file, in contrast, is fitted as a whole."""

    def __init__(self, table: Table, scope: Scope) -> None:
        options, stations = scope.options, list(dict.fromkeys(offset.x for offset in table.offsets))
        scope.notation = Notation(stated=options.decimal) if options.decimal else notation_of(scope.sheet.rows)
        super().__init__(table, scope.notation, options.length_unit, None, places_stations=False)
        said = f"{stations[0].heading} {re.sub(r'[-+]?[0-9.,]+', '', stations[0].cell.text)}"
        heading = stations[0].cell._replace(typed=said, text=said.strip(), stored=None)
        self._bare = {
            each: each.cell._replace(text=headings.number_in(each.cell.text) or each.cell.text) for each in stations
        }
        self.x = Measure(BONJEAN[0], heading, list(self._bare.values()), scope)
        self._positions: dict[Entry, float] = {}

    def position(self, station: Entry) -> float:
        if station not in self._positions:
            self._positions[station] = self.x.read(self._bare[station])
        return self._positions[station]


def read_stations(table: Table, scope: Scope) -> list[dict[str, Any]]:
    """Raises TableError."""
    preview = scope.preview
    used = {entry.cell.row for offset in table.offsets for entry in (offset.x, offset.z, offset.y)}
    table.offsets = [offset for offset in table.offsets if not scope.is_left_out(offset.y.cell)]
    for row in scope.sheet.rows:
        if row[0].row not in used and not any(cell.text == table.offsets[0].x.heading for cell in row if table.offsets):
            scope.remarks += row
            preview.skip(row, NOTE)
        elif row[0].row in scope.sheet.hidden_rows and scope.options.hidden_rows == "skip":
            preview.skip(row, HIDDEN)
    if all(offset.y.is_blank for offset in table.offsets):
        raise TableError(_("No rows of figures were found under the headings."))
    ruler = _ShipRuler(table, scope)
    try:
        sections, gaps = half_sections(table, ruler)
    except HullError as error:
        raise TableError(error.message) from None
    preview.notes += [*table.repairs, *gaps]
    if ruler.has_assumed_unit:
        raise table.offsets[0].y.cell.refused(
            _("The unit of this column is not clear. State it in the heading."), "length_unit"
        )
    _show(table, ruler, scope)
    stations = [section.round(9).T.tolist() for section in sorted(sections, key=lambda section: section[0, 0])]
    return [{"x_m": xs[0], "z_m": zs, "half_breadth_m": ys} for xs, ys, zs in stations]


def _show(table: Table, ruler: _ShipRuler, scope: Scope) -> None:
    given = [offset for offset in table.offsets if not offset.y.is_blank]
    for key, entries in {
        "x_m": [offset.x for offset in given],
        "z_m": [offset.z for offset in given],
        "half_breadth_m": [offset.y for offset in given],
    }.items():
        units = ruler.x.units_met if key == "x_m" else dict.fromkeys(map(ruler.unit_of, entries))
        datum = {"x_m": list(ruler.x.datums_met), "z_m": ["baseline"]}.get(key)
        scope.preview.columns.append(
            TableColumn(
                column=_columns([entry.cell for entry in entries]),
                heading=printable(entries[0].heading if entries else ""),
                meaning=key,
                title=Station.title_of(key),
                unit=", ".join(units) or None,
                datum=listed(datums.WORDS[each] for each in datum) if datum else None,
            )
        )
    for each in given:
        values = ruler.position(each.x), ruler.metres(each.z), ruler.metres(each.y)
        scope.preview.rows.append(TableRow(row=each.y.cell.row + 1, values=[round(value, 9) for value in values]))


def _columns(cells: list[Cell]) -> str:
    columns = [cell.column for cell in cells] or [0]
    return ":".join(dict.fromkeys(map(letters_of, (min(columns), max(columns)))))
