"""Turns a plan workbook into a plan's data."""

from collections.abc import Iterator
from typing import Any

from rules_core.plan.faults import PlanError, refusal
from rules_core.plan.numbers import Notation
from rules_core.plan.places import Placed, path_of
from rules_core.plan.sheets import Cell, TableError, read_sheets
from rules_core.plan.workbook import form as forms
from rules_core.plan.workbook.assembly import Assembly
from rules_core.plan.workbook.keyed import Keyed, keyed
from rules_core.plan.workbook.layout import CHOICES, FORM, IGNORED, NAME, Column, Table, layout_of
from rules_core.plan.workbook.values import MARKS, Mark, Reader, text_in
from rules_core.text import _

Labels = dict[str, dict[str, str]]

NO_PLAN = _(
    "This workbook is not a plan. Start from the template, or import its tables one at a time in the plan's editor."
)


def read_workbook(content: bytes) -> Placed:
    """The data, valid or not, of which every cell could be read. Raises PlanError."""
    plan = Assembly()
    try:
        sheets = _by_table(content, plan)
        form, labels = sheets.pop(FORM), forms.labels_in(sheets.pop(CHOICES, None))
        entries = forms.entries_of(form)
        form_table, *tables = layout_of(forms.kind_in(form, entries))
    except TableError as error:
        raise refusal(error.message) from None
    _read_form(plan, form_table, form, entries, labels)
    for table in tables:
        if sheet := sheets.pop(table.key, None):
            with plan.noting():
                _TableReader(plan, table, sheet, labels).read()
    for unknown in sheets.values():
        with plan.noting():
            unknown.check_all_is_read(set())
    if plan.faults:
        raise PlanError(plan.faults)
    return Placed(plan.data, plan.places)


def _by_table(content: bytes, plan: Assembly) -> dict[str, Keyed]:
    found: dict[str, Keyed] = {}
    for sheet in read_sheets(content):
        with plan.noting():
            if (each := keyed(sheet)) and found.setdefault(each.table, each) is not each:
                raise next(iter(each.keys.values())).refused(_("This sheet was copied from another. Delete one."))
    if FORM not in found:
        raise TableError(NO_PLAN)
    return found


def _read_form(plan: Assembly, table: Table, form: Keyed, entries: dict[str, list[Cell]], labels: Labels) -> None:
    notation = Notation()  # Its values are of all sorts, so one tells nothing of another.
    for column in table.columns:
        if row := entries.pop(column.key, None):
            cell, unit = form.cell(row, forms.VALUE), form.cell(row, forms.UNIT)
            _place(plan, column, "", cell)
            if cell.text:
                with plan.noting(column.key):
                    forms.check_unit(column, unit, unit.text)
                    value = Reader(column, labels[f"{FORM}:{column.key}"], notation).value(cell)
                    plan.put(plan.data, "", column, value, cell)
    for row in entries.values():
        if (cell := form.cell(row, forms.VALUE)).text:
            with plan.noting():
                raise cell.refused(_("This version of Keelblock does not know its row."))


def _place(plan: Assembly, column: Column, path: str, cell: Cell) -> None:
    plan.places[path_of(column.steps, path)] = cell.address
    if column.part == 0:
        plan.places[path_of(column.steps[:-1], path)] = cell.address


class _TableReader:
    def __init__(self, plan: Assembly, table: Table, sheet: Keyed, labels: Labels) -> None:
        self.plan, self.table, self.sheet = plan, table, sheet
        self.readers = [
            Reader(column, labels[f"{table.key}:{column.key}"], sheet.notation(column.key))
            for column in table.columns
            if column.key in sheet.keys
        ]
        self.owner_keys = {owner: NAME + owner.key for owner in table.owners}
        self.known = {*self.owner_keys.values(), *(column.key for column in table.columns)}
        self.known |= {NAME} if table.style == "map" else set()
        self.counts: dict[str, int] = {}  # Of the rows so far of each thing whose series go down.

    def read(self) -> None:
        sheet, grid = self.sheet, next((column.key for column in self.table.columns if column.is_grid), "")
        sheet.check_all_is_read(self.known, grid)
        for reader in self.readers if sheet.rows else []:
            heading = sheet.headings[sheet.keys[reader.column.key].column]
            forms.check_unit(reader.column, heading, forms.unit_in(heading))
        for row in sheet.rows:
            if first := next((cell for cell in self._own_cells(row) if cell.text and not cell.is_copy), None):
                with self.plan.noting():
                    self._read_row(row, first)

    def _own_cells(self, row: list[Cell]) -> Iterator[Cell]:
        yield self.sheet.cell(row, NAME)
        for reader in self.readers:
            yield from self._cells(reader.column, row)

    def _cells(self, column: Column, row: list[Cell]) -> list[Cell]:
        start = self.sheet.keys[column.key].column
        if not column.is_grid:
            return [row[start]]
        keyed_columns = {cell.column for cell in self.sheet.keys.values()} - {start}
        notes = {heading.column for heading in self.sheet.headings if heading.text.startswith(IGNORED)}
        cells = [cell for cell in row[start:] if cell.column not in keyed_columns | notes]
        return cells[: max((index + 1 for index, cell in enumerate(cells) if cell.text), default=0)]

    def _read_row(self, row: list[Cell], first: Cell) -> None:
        if first.row in self.sheet.sheet.hidden_rows:
            raise first.refused(_("Its row is hidden. Show it if it belongs to the plan, and delete it if not."))
        owners = {owner: self.sheet.cell(row, key) for owner, key in self.owner_keys.items()}
        content, path = self.plan.content(self.table, owners, first)
        is_new = path not in self.counts
        self.counts.setdefault(path, 0)
        if is_new:
            self.plan.places[path] = first.address
        match self.table.style:
            case "rows":
                content.append(self._item(row, f"{path}[{len(content)}]"))
            case "map":
                name = text_in((cell := self.sheet.cell(row, NAME)).typed)
                if not cell.text or name in content:
                    raise cell.refused(_("Each row needs a name, and each name may come once."))
                if any(self._cells(reader.column, row)[0].text for reader in self.readers):
                    content[name] = self._item(row, f"{path}.{name}")
            case "one" if not is_new:
                raise first.refused(_("An earlier row has the same owner. Keep one."))
            case "one":
                content |= self._item(row, path)
            case "runs":
                self._go_down(*self._run(content, path, row), row)
            case "columns" if is_new and self.table.across:
                self._head_grid(content, path, row)
            case "columns":
                self._go_down(content, path, row)

    def _item(self, row: list[Cell], path: str) -> Any:
        """A row's data. It is built inside a holder, since it may be a point or a single value."""
        holder: dict[str, Any] = {}
        for reader in self.readers:
            column, (cell,) = reader.column, self._cells(reader.column, row)
            self.plan.places.setdefault(path, cell.address)
            _place(self.plan, column, path, cell)
            if cell.text:
                with self.plan.noting(path_of(column.steps, path)):
                    if cell.is_copy and column.field.name.startswith("mass"):
                        raise cell.refused(_("It is merged with another, so its mass would count twice. Unmerge it."))
                    if column.steps and isinstance(column.steps[0], str):
                        self.plan.put(holder, path, column, reader.value(cell), cell)
                    elif column.steps:
                        holder.setdefault("", [None] * len(self.table.columns))[column.part] = reader.value(cell)
                    else:
                        holder[""] = reader.value(cell)
        return holder.get("", holder)

    def _run(self, items: list[Any], path: str, row: list[Cell]) -> tuple[Any, str]:
        """A run starts where its first column has a new number."""
        leader = self.table.columns[0]
        cell = self.sheet.cell(row, leader.key)
        given = {leader.key: self.readers[0].value(cell)} if cell.text else {}
        if not items or (given and given[leader.key] != items[-1].get(leader.key)):
            items.append(given)
            self.plan.places[f"{path}[{len(items) - 1}]"] = cell.address
        return items[-1], f"{path}[{len(items) - 1}]"

    def _head_grid(self, content: dict[str, Any], path: str, row: list[Cell]) -> None:
        assert self.table.across
        for reader in self.readers:
            cells = self._cells(reader.column, row)
            if reader.column.is_grid:
                content[self.table.across.key] = [reader.value(cell) if cell.text else None for cell in cells]
            elif cells[0].text:
                raise cells[0].refused(_("The first row is for the numbers that head the columns to the right."))

    def _go_down(self, content: dict[str, Any], path: str, row: list[Cell]) -> None:
        index = self.counts.get(path, 0)
        self.counts[path] = index + 1
        for reader in self.readers:
            column, cells = reader.column, self._cells(reader.column, row)
            field = path_of(column.steps, path)
            if not cells or (not column.goes_down and (index or self.table.style == "runs")):
                continue
            self.plan.places.setdefault(field, cells[0].address)
            self.plan.places[f"{field}[{index}]"] = cells[0].address
            if not any(cell.text for cell in cells):
                continue
            with self.plan.noting(field):
                if index == 0 and column.goes_down and (mark := MARKS.get(cells[0].text)):
                    self.plan.put(content, path, column, None if mark == Mark.NULL else [], cells[0])
                    continue
                values = [reader.value(cell) if cell.text else None for cell in cells]
                if not column.goes_down:
                    content[column.key] = values[0]
                    continue
                series = self.plan.opened(content, path, column.steps, [], cells[0])
                series += [*[None] * (index - len(series)), values if column.is_grid else values[0]]
