"""For each part of a plan that has one, how its table is found on a sheet and what is made of it."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from rules_core.plan.booklet import Angles, BonjeanTable, CrossCurves, Hydrostatics, Soundings
from rules_core.plan.cargo import Lashing, Piers
from rules_core.plan.dock.schema import BallastTank, DockWeight, SpreadMass
from rules_core.plan.fields import Part
from rules_core.plan.hull import Station
from rules_core.plan.hull_files.layouts import find_table
from rules_core.plan.hull_files.offsets import NO_TABLE
from rules_core.plan.shapes import Shape
from rules_core.plan.sheets import Cell, Rows, TableError
from rules_core.plan.tables import items, meanings
from rules_core.plan.tables.grids import find_grid, read_grid
from rules_core.plan.tables.header import check_is_first, find_header
from rules_core.plan.tables.items import Item
from rules_core.plan.tables.lines import Line, read_lines
from rules_core.plan.tables.meanings import Meaning
from rules_core.plan.tables.offsets import read_stations
from rules_core.plan.tables.scope import Scope
from rules_core.plan.tables.totals import without_totals
from rules_core.plan.vessel import Tank, Weight
from rules_core.text import _, listed

Places = dict[str, Cell]  # By the path within the value.


@dataclass(frozen=True)
class Reader(ABC):
    meanings: list[Meaning]
    required: tuple[str, ...] = ()

    def score(self, rows: Rows) -> int:
        """How much the sheet looks like this table. From 2 on, it may be one."""
        header = find_header(rows, self.meanings)
        return header.score if header and header.below else 0

    @abstractmethod
    def read(self, scope: Scope, present: Any) -> tuple[Any, Places]:
        """The value that takes the place of the `present` one. Raises TableError."""

    def lines(self, scope: Scope, summed: str = "") -> list[Line]:
        if (header := find_header(scope.sheet.rows, self.meanings)) is None:
            raise TableError(_("No row of headings was found. Put one above the figures."))
        check_is_first(header, self.meanings)
        lines = read_lines(header, self.meanings, scope, summed)
        titles = {meaning.key: meaning.title for meaning in self.meanings}
        if missing := [titles[key] for key in self.required if key not in lines[0].cells]:
            raise TableError(_("No column was found for: {titles}.").format(titles=listed(missing)), "columns")
        if scope.preview.faults:
            return []
        return without_totals(lines, summed, scope) if summed else lines


def _made(make: Callable[[Line, Scope], list[Item]], lines: list[Line], scope: Scope) -> list[Item]:
    made = []
    for line in lines:
        with scope.preview.noting():
            made += make(line, scope)
    return made


def _places(made: list[Item], start: int = 0, within: str = "") -> Places:
    places = {}
    for index, item in enumerate(made, start):
        places[f"{within}[{index}]"] = item.line.row[0]
        places |= {f"{within}[{index}].{name}": cell for name, cell in item.cells.items()}
    return places


@dataclass(frozen=True)
class ListReader(Reader):
    make: Callable[[Line, Scope], list[Item]] = items.weights
    summed: str = ""
    kept: str = ""  # What an item holds that no such table gives, and that stays with its name.

    def read(self, scope: Scope, present: Any) -> tuple[Any, Places]:
        made = _made(self.make, self.lines(scope, self.summed), scope)
        present = [each for each in present if isinstance(each, dict)] if isinstance(present, list) else []
        if scope.options.existing == "keep":
            return [*present, *(item.data for item in made)], _places(made, len(present))
        if present:
            scope.preview.note(_("The present rows will be replaced: {count} in all.").format(count=len(present)))
        holding = {str(each.get("name")): each[self.kept] for each in present if each.get(self.kept)}
        for item in made:
            if (name := item.data["name"]) in holding and self.kept not in item.data:
                item.data[self.kept] = holding[name]
                scope.preview.note(_("Rows that keep their names keep their fittings or sounding tables."))
        if lost := [name for name in holding if all(item.data["name"] != name for item in made)]:
            scope.preview.note(
                _("The fittings or sounding tables of these go with them: {names}.").format(names=listed(lost[:20]))
            )
        return [item.data for item in made], _places(made)


class PierReader(Reader):
    def read(self, scope: Scope, present: Any) -> tuple[Any, Places]:
        lines = self.lines(scope, "load_kn")
        given = present if isinstance(present, dict) else {}
        kept = {name: given[name] for name in ("deck_z_m", "tipping_line_y_m") if name in given}
        if any("load_kn" in line.values for line in lines):
            scope.preview.note(_("The table gives static loads, so its piers become supports with those loads."))
            made = _made(items.points, lines, scope)
            return {"type": "custom", **kept, "points": [item.data for item in made]}, _places(made, within=".points")
        places = {f".{key}": lines[0].cells[key] for key in self.required} if lines else {}
        return {"type": "piers", **kept, **items.pier_grid(lines)}, places


@dataclass(frozen=True)
class ColumnsReader(Reader):
    """The first of the required columns is the one by which the rows go."""

    def read(self, scope: Scope, present: Any) -> tuple[Any, Places]:
        lines = self.lines(scope)
        keys = [
            key
            for key in dict.fromkeys(each.key for each in self.meanings)
            if any(key in line.values for line in lines)
        ]
        for line in lines:
            for key in dict.fromkeys([*self.required, *keys]):
                if key not in line.values:
                    raise line.cells[key].refused(_("A number is missing."))
        if lines and lines[0].values[self.required[0]] > lines[-1].values[self.required[0]]:
            lines.reverse()
        places = {f".{key}[{index}]": line.cells[key] for key in keys for index, line in enumerate(lines)}
        places |= {f".{key}": lines[0].cells[key] for key in keys}
        return {key: [line.values[key] for line in lines] for key in keys}, places


class GridReader(Reader):
    def score(self, rows: Rows) -> int:
        return grid.score if (grid := find_grid(rows, self.meanings)) else 0

    def read(self, scope: Scope, present: Any) -> tuple[Any, Places]:
        if (grid := find_grid(scope.sheet.rows, self.meanings)) is None:
            message = _('No row was found that lists "{title}" across the table.')
            raise TableError(message.format(title=self.meanings[1].title))
        value = read_grid(grid, self.meanings, scope)
        down, across, body = (value[meaning.key] for meaning in self.meanings)
        if not scope.preview.faults and down[0] > down[-1]:
            down.reverse()
            body.reverse()
        for line in [across, *body] if not scope.preview.faults and across[0] > across[-1] else ():
            line.reverse()
        return value, {"": grid.header[0]}


class OffsetsReader(Reader):
    def score(self, rows: Rows) -> int:
        try:
            return 2 if (table := find_table(rows)) and table.offsets else 0
        except TableError:
            return 2

    def read(self, scope: Scope, present: Any) -> tuple[Any, Places]:
        if (table := find_table(scope.sheet.rows)) is None:
            raise TableError(NO_TABLE)
        return read_stations(table, scope), {}


def _required(model: type[Part]) -> tuple[str, ...]:
    return tuple(name for name, field in model.model_fields.items() if field.is_required())


WEIGHTS = ListReader(meanings.WEIGHTS, ("mass_t",), items.weights, summed="mass_t")
TANKS = ListReader(meanings.TANKS, ("name",), items.tanks, kept="soundings")
READERS: dict[type[Part], Reader] = {
    **dict.fromkeys((Weight, DockWeight, SpreadMass), WEIGHTS),
    **dict.fromkeys((Tank, BallastTank), TANKS),
    Lashing: ListReader(meanings.LASHINGS, ("cargo_x", "deck_x"), items.lashings, kept="fittings"),
    Piers: PierReader(meanings.PIERS, ("x_m", "y_m")),
    Station: OffsetsReader([]),
    Hydrostatics: ColumnsReader(meanings.HYDROSTATICS, _required(Hydrostatics)),
    Angles: ColumnsReader(meanings.ANGLES, _required(Angles)),
    Soundings: ColumnsReader(meanings.SOUNDINGS, _required(Soundings)),
    CrossCurves: GridReader(meanings.CROSS_CURVES),
    BonjeanTable: GridReader(meanings.BONJEAN),
}


def reader_for(shape: Shape) -> Reader | None:
    models = (shape.item if shape.kind == "list" else shape).models
    return next((READERS[model] for model in models if model in READERS), None)
