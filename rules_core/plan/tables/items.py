"""Makes weights, tanks, piers and lashings of a table's lines."""

from dataclasses import dataclass, field, replace
from itertools import product
from typing import Any

from rules_core.plan.sheets import Cell, TableError
from rules_core.plan.tables.lines import Line
from rules_core.plan.tables.scope import Scope
from rules_core.text import Text, _

CENTRED_WITHIN_M = 0.011  # Two ends and a centre, each given to the centimetre.
HALF_GIVEN = _("Another cell of this row needs it. Fill it, or clear them all.")


@dataclass
class Item:
    """A part of the plan, and the cell that each of its fields came from."""

    line: Line
    data: dict[str, Any] = field(default_factory=dict)
    cells: dict[str, Cell] = field(default_factory=dict)

    def take(self, *keys: str) -> None:
        for key in keys:
            if key in self.line.values:
                self.data[key], self.cells[key] = self.line.values[key], self.line.cells[key]

    def join(self, name: str, *keys: str) -> None:
        """Several columns as one point or extent. Raises TableError."""
        values, cells = self.line.values, self.line.cells
        if given := [key for key in keys if key in values]:
            if absent := [key for key in keys if key not in cells]:
                message = _("The table has no column for {key}, which goes with this one.").format(key=absent[0])
                raise cells[given[0]].refused(message, "columns")
            if blank := [key for key in keys if key not in values]:
                raise cells[blank[0]].refused(HALF_GIVEN)
            self.data[name], self.cells[name] = [values[key] for key in keys], cells[keys[0]]

    def span(self, axis: str) -> None:
        """The ends may come in either order, since the table's axis may run the other way."""
        name = f"{axis}_m"
        self.join(name, f"{axis}_from", f"{axis}_to")
        if name not in self.data and (key := f"{axis}_range") in self.line.values:
            self.data[name], self.cells[name] = self.line.values[key], self.line.cells[key]
        if name in self.data:
            self.data[name] = sorted(self.data[name])


def named(line: Line, scope: Scope) -> Item:
    item = Item(line)
    item.take("name")
    if "name" not in line.cells:
        scope.preview.note(_("The table has no names, so each row is named by its number."))
        item.data["name"] = f"#{line.row[0].row + 1}"
    elif "name" not in item.data:
        raise line.cells["name"].refused(_("Each row needs a name."))
    return item


def weights(line: Line, scope: Scope) -> list[Item]:
    item, values = named(line, scope), line.values
    item.take("mass_t", "vcg_m", "tcg_m")
    item.span("x")
    if (centre := values.get("lcg_m")) is None:
        return [item]
    if "x_m" not in item.data:
        if not (half := values.get("length_m", 0) / 2):
            scope.preview.note(_("A weight with a centre and no extent acts at that one point."))
        item.data["x_m"], item.cells["x_m"] = [round(centre - half, 9), round(centre + half, 9)], line.cells["lcg_m"]
    aft, fore = item.data["x_m"]
    if abs(centre - (aft + fore) / 2) <= CENTRED_WITHIN_M or scope.options.off_centre == "spread":
        return [item]
    if not aft < centre < fore:
        message = _("This centre, at x = {x:g} m, lies outside the extent from {aft:g} to {fore:g} m.")
        raise line.cells["lcg_m"].refused(message.format(x=centre, aft=aft, fore=fore))
    if scope.options.off_centre is None:
        message = _("A weight is spread evenly, but this centre is not the middle of its extent, x = {x:g} m.")
        raise line.cells["lcg_m"].refused(message.format(x=(aft + fore) / 2), "off_centre")
    scope.preview.note(_("A weight that is off centre was split in two there, which keeps its mass and its centre."))
    shares = {1: ([aft, centre], (fore - centre) / (fore - aft)), 2: ([centre, fore], (centre - aft) / (fore - aft))}
    halves = []
    for number, (extent, share) in shares.items():
        mass = {"mass_t": round(share * values["mass_t"], 9)} if "mass_t" in values else {}
        halves.append(
            Item(line, item.data | mass | {"name": f"{item.data['name']} ({number})", "x_m": extent}, item.cells)
        )
    return halves


def tanks(line: Line, scope: Scope) -> list[Item]:
    item = named(line, scope)
    item.take("use", "density_t_m3")
    for axis in "xyz":
        item.span(axis)
    if (use := item.data.get("use")) not in (None, "ballast", "fuel", "fresh_water"):
        scope.preview.note(_('The use "{use}" is not ballast, so it counts as a consumable.').format(use=use))
    return [item]


def lashings(line: Line, scope: Scope) -> list[Item]:
    item = named(line, scope)
    item.take("purpose", "gear", "breaking_load_kn", "deck_point_swl_kn")
    for end in ("cargo", "deck"):
        item.join(f"{end}_point_m", *(f"{end}_{axis}" for axis in "xyz"))
    if given := [key for key in ("fitting_kn", "turnbuckle_kn") if key in line.values]:
        item.data["fittings"] = [
            {"name": f"#{number}", "breaking_load_kn": line.values[key]} for number, key in enumerate(given, 1)
        ]
        item.cells["fittings"] = line.cells[given[0]]
    return [item]


def points(line: Line, scope: Scope) -> list[Item]:
    item = named(line, scope)
    item.take("x_m", "y_m", "load_kn")
    if isinstance(item.data.get("y_m"), list):
        raise line.cells["y_m"].refused(_("The load may be that of one support or of both. Give each its own row."))
    return [item]


def pier_grid(lines: list[Line]) -> dict[str, list[float]]:
    """The rows and lines of piers that are listed one by one, or as two lists of different lengths."""
    lines = [each for line in lines for each in _on_each_side(line)]
    xs, ys = ([line.values[key] for line in lines if key in line.values] for key in ("x_m", "y_m"))
    grid = {"x_m": sorted(set(xs)), "y_m": sorted(set(ys))}
    if len(xs) != len(ys) and (len(grid["x_m"]), len(grid["y_m"])) == (len(xs), len(ys)):
        return grid
    seen = set()
    for line in lines:
        if blank := [key for key in grid if key not in line.values]:
            raise line.cells[blank[0]].refused(HALF_GIVEN)
        if (point := (line.values["x_m"], line.values["y_m"])) in seen:
            raise line.cells["x_m"].refused(_("A position is listed twice. Keep one."))
        seen.add(point)
    if missing := next((point for point in product(*grid.values()) if point not in seen), None):
        raise TableError(_no_grid(*missing))
    return grid


def _on_each_side(line: Line) -> list[Line]:
    ys = line.values.get("y_m")
    return [replace(line, values=line.values | {"y_m": y}) for y in ys] if isinstance(ys, list) else [line]


def _no_grid(x: float, y: float) -> Text:
    return _(
        "The piers make no full grid: there is none at x = {x:g} m, y = {y:g} m. List every pier, or add a column of "
        "their static loads."
    ).format(x=x, y=y)
