"""Turns a table of offsets into a hull."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import islice

import numpy as np

from rules_core.hull.geometry import Geometry, HullError
from rules_core.hull.lofting import from_half_sections
from rules_core.hull.mesh import Floats
from rules_core.limits import MOST_OFFSETS
from rules_core.plan.faults import printable
from rules_core.plan.hull_files import headings
from rules_core.plan.hull_files.layouts import Entry, Offset, Table, find_table
from rules_core.plan.hull_files.limits import FARTHEST_M
from rules_core.plan.numbers import Notation
from rules_core.plan.sheets import Rows, Sheet, TableError, is_workbook, read_sheets
from rules_core.plan.sheets.words import BY_SIGN
from rules_core.text import Text, _, listed

HIGHEST_STATION_NUMBER = 22
MOST_CELLS_NAMED = 10
LINE_OF_FIGURES = re.compile(rb"\d[^\r\n]*+")

TOO_MANY = _("The table is far larger than any table of offsets. Copy the offsets alone to a new file.")
NO_TABLE = _(
    'No table of offsets was found. Head three columns "x", "z" and "half-breadth", '
    "or give a row for each station under a row of waterline heights."
)


def read_offsets(content: bytes, unit: str | None, station_spacing: float | None) -> Geometry:
    if not is_workbook(content) and next(islice(LINE_OF_FIGURES.finditer(content), MOST_OFFSETS, None), None):
        raise HullError(TOO_MANY)  # Before a second is spent on its cells.
    try:
        sheet, table = _only_table(read_sheets(content))
        _check_sense(sheet)
        sections, gaps = half_sections(table, Ruler(table, notation_of(sheet.rows), unit, station_spacing))
    except TableError as error:
        raise HullError(error.message) from None
    geometry = lofted(sections)
    if hidden := sorted({offset.y.cell.row + 1 for offset in table.offsets if offset.y.cell.row in sheet.hidden_rows}):
        gaps.append(_("These hidden rows were read too: {names}.").format(names=_some(list(map(str, hidden)))))
    return geometry.changed(geometry.mesh, *table.repairs, *gaps)


def _only_table(sheets: list[Sheet]) -> tuple[Sheet, Table]:
    shown = [sheet for sheet in sheets if not sheet.is_hidden]
    if any(len(sheet.rows) > MOST_OFFSETS for sheet in shown):
        raise HullError(TOO_MANY)
    found = [(sheet, table) for sheet in shown if (table := find_table(sheet.rows)) and table.offsets]
    if not found:
        raise HullError(NO_TABLE)
    if len(found) > 1:
        message = _("Several sheets hold such a table: {names}. Keep one, or hide the others.")
        raise HullError(message.format(names=listed(printable(sheet.name) for sheet, _table in found)))
    return found[0]


def _check_sense(sheet: Sheet) -> None:
    """A barge's ends are too alike for her shape to show that she lies stern first."""
    if cell := next((cell for row in sheet.rows for cell in row if headings.RUNS_AFT.search(cell.text)), None):
        raise cell.refused(_('x must run forward. Convert it, or remove these words and set "forward" to "-x".'))


def notation_of(rows: Rows) -> Notation:
    return Notation(cell.text for row in rows for cell in row if cell.stored is None)


def half_sections(table: Table, ruler: "Ruler") -> tuple[list[Floats], list[Text]]:
    """Each station's points, and an account of the gaps between them."""
    if len(table.offsets) > MOST_OFFSETS:
        raise HullError(TOO_MANY)
    stations: dict[float, list[Offset]] = defaultdict(list)
    for offset in table.offsets:
        stations[ruler.position(offset.x)].append(offset)
    sections = [_section(x, offsets, ruler) for x, offsets in stations.items()]
    return [section for section in sections if len(section)], _gaps(stations.values(), ruler)


def lofted(sections: Iterable[Floats]) -> Geometry:
    """The hull through half sections, each from the bottom up."""
    in_order = sorted(sections, key=lambda section: section[0, 0])
    if len(in_order) < 2:
        raise HullError(_("A hull needs offsets at two stations at least."))
    points = np.concatenate(in_order)
    if len(points) > MOST_OFFSETS:
        raise HullError(TOO_MANY)
    length, half_breadth, depth = np.ptp(points[:, 0]), points[:, 1].max(), np.ptp(points[:, 2])
    if not (length / 1000 < half_breadth < length and length / 1000 < depth < length):
        message = _(
            "The offsets span {length:g} m in length, {breadth:g} m in breadth and {depth:g} m in depth, which is no "
            'hull. Look for a mistyped number, and state each unit in its heading, as in "x (m)" and "z (mm)".'
        )
        raise HullError(message.format(length=length, breadth=2 * half_breadth, depth=depth))
    return Geometry(from_half_sections(in_order))


class Ruler:
    """Reads entries in metres. The unit comes from the cell, its heading, a remark or the user, in that order."""

    def __init__(
        self,
        table: Table,
        notation: Notation,
        unit: str | None,
        station_spacing: float | None,
        *,
        places_stations: bool = True,
    ) -> None:
        self._notation = notation
        self._spacing = station_spacing
        entries = [entry for offset in table.offsets for entry in (offset.x, offset.z, offset.y)]
        self._headed = {heading: headings.units_in(heading) for heading in {entry.heading for entry in entries}}
        noted = headings.units_noted(" | ".join(table.remarks))
        elsewhere = set().union(*self._headed.values(), *(headings.units_in(o.z.cell.text) for o in table.offsets))
        self._otherwise = noted or ({unit} if unit else elsewhere) or {"m"}
        self.has_assumed_unit = not (noted or unit or elsewhere)
        stations = list(dict.fromkeys(offset.x for offset in table.offsets))
        if places_stations and station_spacing is None and self._are_numbered(stations):
            message = _(
                'The stations are numbered, not measured. Give their spacing in "station_spacing_m", '
                'or head their distances from the aft perpendicular "x (m)".'
            )
            raise HullError(message, "station_spacing_m")
        if station_spacing is not None and headings.POSITION.search(stations[0].heading):
            raise HullError(_("The table gives the stations' distances itself. Remove this."), "station_spacing_m")

    def metres(self, entry: Entry) -> float:
        unit = self.unit_of(entry)
        return self._number(entry, is_small_unit=unit == "mm") * BY_SIGN[unit].size

    def unit_of(self, entry: Entry) -> str:
        units = headings.units_in(entry.cell.text) or self._headed[entry.heading] or self._otherwise
        if len(units) > 1:
            raise entry.cell.refused(_('The table names several units. State this one in its heading, as in "z (mm)".'))
        return next(iter(units))

    def position(self, station: Entry) -> float:
        return self.metres(station) if self._spacing is None else self._number(station) * self._spacing

    def _number(self, entry: Entry, *, is_small_unit: bool = False) -> float:
        cell = entry.cell
        number = cell.number(self._notation, headings.number_in(cell.text), is_small_unit=is_small_unit)
        if abs(number) > FARTHEST_M:
            raise cell.refused(_("This value is not valid here."))
        return number

    def _are_numbered(self, stations: list[Entry]) -> bool:
        title = f"{stations[0].heading} {stations[0].cell.text}"
        if headings.POSITION.search(title) or headings.units_in(title) or not headings.STATION.search(title):
            return False
        if headings.COUNTED.search(title):
            return True
        numbers = (self._number(station, is_small_unit="," in station.cell.text) for station in stations)
        return all(abs(number) <= HIGHEST_STATION_NUMBER for number in numbers)


def _section(x: float, offsets: list[Offset], ruler: Ruler) -> Floats:
    """The station's points from the bottom up to the deck edge."""
    given = [offset for offset in offsets if not offset.y.is_blank]
    read = {(ruler.metres(offset.z), ruler.metres(offset.y)): offset for offset in given}
    for (_z, y), offset in read.items():
        if y < 0:
            raise offset.y.cell.refused(
                _("A half-breadth cannot be negative. Give one side, measured from the centreline.")
            )
    deck = min((z for (z, _y), offset in read.items() if offset.is_deck_edge), default=np.inf)
    points = [point for point, offset in read.items() if point[0] < deck or offset.is_deck_edge]
    heights = [z for z, _y in points]
    if heights != sorted(heights) and heights == sorted(heights, reverse=True):
        points.reverse()
    elif heights != sorted(heights) and len(set(heights)) < len(heights):
        repeated = next(point for index, point in enumerate(points) if point[0] in heights[:index])
        raise read[repeated].y.cell.refused(_("The station has another half-breadth at this height. Keep one."))
    return np.array([(x, y, z) for z, y in sorted(points, key=lambda point: point[0])])


def _gaps(stations: Iterable[Sequence[Offset]], ruler: Ruler) -> list[Text]:
    """Names the empty cells that lie between offsets, or make up a whole station."""
    addresses = []
    for offsets in stations:
        placed = [(ruler.metres(offset.z), offset.y) for offset in offsets if not offset.z.is_blank]
        filled = [z for z, y in placed if not y.is_blank] or [-np.inf, np.inf]
        addresses += [y.cell.address for z, y in placed if y.is_blank and min(filled) < z < max(filled)]
    return [_("Straight lines bridge these empty cells: {names}.").format(names=_some(addresses))] if addresses else []


def _some(names: list[str]) -> Text:
    return listed(names[:MOST_CELLS_NAMED] + ["…"] * (len(names) > MOST_CELLS_NAMED))
