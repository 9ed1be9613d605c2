"""Puts a table into one field of a plan."""

import re
from collections.abc import Iterator
from copy import deepcopy
from typing import Any

from rules_core.plan.faults import Fault, PlanError, fault, printable
from rules_core.plan.hull_consistency import FILE_FIELDS, FORMS_THAT_TAKE
from rules_core.plan.hull_loading import FileSource
from rules_core.plan.kinds import KINDS
from rules_core.plan.places import Placed, Steps, path_of
from rules_core.plan.reading import parse_plan
from rules_core.plan.shapes import Field, Shape, shape_of
from rules_core.plan.sheets import Sheet, TableError, read_sheets
from rules_core.plan.tables.options import Options
from rules_core.plan.tables.preview import MOST_LISTED, TablePreview
from rules_core.plan.tables.readers import Reader, reader_for
from rules_core.plan.tables.scope import Scope
from rules_core.text import _, listed

PATH = re.compile(r"[a-z_]+(\[\d{1,4}\])?(\.[a-z_]+(\[\d{1,4}\])?){0,6}")
HULL = ("vessel", "hull")
LEAST_SCORE = 2


def importable(kind: str) -> Iterator[tuple[str, Field, Reader]]:
    """Each field that takes a table, with a path such as `cargo[0].lashings`."""

    def within(shape: Shape, path: str) -> Iterator[tuple[str, Field, Reader]]:
        for field in shape.fields:
            own, is_list = f"{path}.{field.name}".removeprefix("."), field.shape.kind == "list"
            if reader := reader_for(field.shape):
                yield own, field, reader
            yield from within(field.shape.item if is_list else field.shape, own + "[0]" * is_list)

    return within(shape_of(KINDS[kind].schema), "")


class TableImport:
    """`preview` tells what was understood. If it has a value, `plan` is the plan with that value in it."""

    def __init__(
        self,
        plan: dict[str, Any],
        field: str,
        content: bytes,
        options: Options,
        files: FileSource | None = None,
        within: str = "",
    ) -> None:
        """`plan` need not be valid, and is not changed. Raises PlanError unless it has the field, `within` a path."""
        self.plan, self.preview = deepcopy(dict(plan)), TablePreview(field=field)
        self.steps, self._field, self.reader = _located(self.plan, field, within)
        try:
            with self.preview.noting():
                self._read(content, options)
        except TableError:
            return  # There are more faults than are listed.
        if self.preview.value is not None:
            before = _faults_of(plan, files)
            new = (each for each in _faults_of(self.plan, files) if each not in before or each.field.startswith(field))
            self.preview.faults = list(new)[:MOST_LISTED]

    @property
    def changed(self) -> Steps:
        """The path of all that differs in the plan."""
        return HULL if self.steps[:2] == HULL else self.steps

    def _read(self, content: bytes, options: Options) -> None:
        sheet = self._sheet(read_sheets(content), options.sheet)
        vessel = self.plan.get("vessel") or self.plan.get("dock")
        holder: Any = self.plan
        for step in self.steps[:-1]:
            if isinstance(step, str) and not isinstance(holder.get(step), dict | list):
                holder[step] = {}
            holder = holder[step]
        scope = Scope(sheet, options, vessel if isinstance(vessel, dict) else {}, self.preview)
        value, cells = self.reader.read(scope, holder.get(self.steps[-1]))
        self.preview.skipped.sort(key=lambda row: row.row)
        if self.preview.faults:
            return
        holder[self.steps[-1]] = self.preview.value = self._without_foreign_fields(value)
        if self.steps[:2] == HULL:
            self._set_form(self.plan["vessel"]["hull"], "offsets" if self.steps[2] == "stations" else "tables")
        self.plan = Placed(self.plan, {path_of(self.steps) + path: cell.address for path, cell in cells.items()})

    def _sheet(self, sheets: list[Sheet], named: str | None) -> Sheet:
        shown = [sheet for sheet in sheets if sheet.rows and not sheet.is_hidden]
        self.preview.sheets = [printable(sheet.name) for sheet in shown if sheet.name]
        if not shown:
            raise TableError(_("The file is empty."))
        found = [sheet for sheet in shown if printable(sheet.name) == named] if named else shown
        if not named and len(shown) > 1:
            found = [sheet for sheet in shown if self.reader.score(sheet.rows) >= LEAST_SCORE]
        if len(found) != 1:
            names = listed([printable(sheet.name) for sheet in found] or self.preview.sheets)
            raise TableError(_("Say which sheet holds the table: {names}.").format(names=names), "sheet")
        self.preview.sheet = printable(found[0].name) or None
        return found[0]

    def _without_foreign_fields(self, value: Any) -> Any:
        """A dock's weights and tanks have fewer fields than a ship's."""
        if self._field.shape.kind != "list":
            return value
        known = {field.name for field in self._field.shape.item.fields}
        if foreign := sorted({name for item in value for name in item} - known):
            self.preview.note(_("This list has no place for: {names}.").format(names=listed(foreign)))
        return [{name: each for name, each in item.items() if name in known} for item in value]

    def _set_form(self, hull: dict[str, Any], form: str) -> None:
        unfit = [name for name, forms in FORMS_THAT_TAKE.items() if form not in forms or name in FILE_FIELDS]
        unfit += ["tables", "scale", "forward", "up", "origin_m"] if form == "offsets" else []
        if dropped := [name for name in dict.fromkeys(unfit) if hull.pop(name, None) is not None]:
            self.preview.note(
                _("The table takes the place of these fields of the hull: {names}.").format(names=listed(dropped))
            )
        hull["form"] = form


def _located(plan: dict[str, Any], path: str, within: str) -> tuple[Steps, Field, Reader]:
    known = {each: (field, reader) for each, field, reader in importable(plan["kind"]) if each.startswith(within)}
    if not PATH.fullmatch(path) or (general := re.sub(r"\d+", "0", path)) not in known:
        raise PlanError([fault("field", path, _("This must be one of: {expected}.").format(expected=listed(known)))])
    steps = tuple(int(step) if step.isdigit() else step for step in re.findall(r"\w+", path))
    holder: Any = plan
    for step in steps[:-1]:
        if isinstance(step, int) and not (
            isinstance(holder, list) and step < len(holder) and isinstance(holder[step], dict)
        ):
            raise PlanError([fault("field", path, _("The plan has no such item. They count from 0."))])
        holder = holder[step] if isinstance(step, int) else holder.get(step) if isinstance(holder, dict) else None
    return steps, *known[general]


def _faults_of(plan: dict[str, Any], files: FileSource | None) -> list[Fault]:
    try:
        parse_plan(plan, files)
    except PlanError as error:
        return error.faults
    return []
