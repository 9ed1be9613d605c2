"""A plan's data while it is put together from cells."""

import re
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from rules_core.limits import MOST_FAULTS
from rules_core.plan.faults import Fault, PlanError, printable, with_suggestion
from rules_core.plan.places import Steps, path_of
from rules_core.plan.sheets import Cell, TableError
from rules_core.plan.workbook.layout import Column, Table
from rules_core.plan.workbook.values import text_in
from rules_core.text import _

NAMES_SUGGESTED = 30


class Assembly:
    def __init__(self) -> None:
        self.data: dict[str, Any] = {}
        self.places: dict[str, str] = {}
        self.faults: list[Fault] = []
        self._marked: dict[str, Cell] = {}  # Paths that a cell says have no content.
        self._names: dict[str, dict[str, list[int]]] = {}

    @contextmanager
    def noting(self, path: str = "") -> Iterator[None]:
        """Goes on after a refusal, so that one reading reports them all."""
        try:
            yield
        except TableError as error:
            self.faults.append(Fault(printable(path), None, error.message))
            if len(self.faults) >= MOST_FAULTS:
                raise PlanError(self.faults) from None

    def put(self, holder: Any, path: str, column: Column, value: Any, cell: Cell) -> None:
        """`holder` is a row's data, which is at `path`."""
        steps, is_part = column.steps, column.part is not None
        *outer, name = steps[:-1] if is_part else steps
        holder, within = self.opened(holder, path, tuple(outer), {}, cell), path_of((*outer, name), path)
        if is_part and not (value is None and column.part == 0):
            size = len((column.field.shape if column.field.shape.kind == "tuple" else column.field.shape.item).items)
            self.opened(holder, path_of(tuple(outer), path), (name,), [None] * size, cell)[column.part] = value
            return
        if name in holder:
            raise cell.refused(_("Another cell of this row gives this too. Keep the one that suits its type."))
        holder[name] = value
        if value is None or not (column.is_state and column.field.is_empty_by_default):
            self._marked[within] = cell

    def opened(self, holder: Any, path: str, steps: Steps, empty: Any, cell: Cell) -> Any:
        """What lies at the steps, made if need be, for the cell to add to."""
        for index, step in enumerate(steps):
            if marked := self._marked.get(path := path_of((step,), path)):
                message = _("Cell {address} says otherwise. Clear one of the two.")
                raise cell.refused(message.format(address=marked.address))
            holder = holder.setdefault(step, empty if index == len(steps) - 1 else {})
        return holder

    def content(self, table: Table, owners: dict[Table, Cell], cell: Cell) -> tuple[Any, str]:
        """The list, map or part that a row of the table adds to, and its path."""
        holder, path = self.data, ""
        for each in table.lineage[1:]:
            holder = self.opened(holder, path, each.steps, [] if each.style in ("rows", "runs") else {}, cell)
            path = path_of(each.steps, path)
            if each in owners:
                index = self._index(holder, path, owners[each])
                holder, path = holder[index], f"{path}[{index}]"
        return holder, path

    def _index(self, items: Any, path: str, cell: Cell) -> int:
        if path not in self._names:
            self._names[path] = defaultdict(list)
            for index, item in enumerate(items):
                self._names[path][item.get("name") or ""].append(index)
        names, name = self._names[path], text_in(cell.typed)
        place = int(name.lstrip("#")) if re.fullmatch("#+[1-9][0-9]{0,5}", name) else 0
        found = (names.get(name) or range(len(items))[place - 1 : place]) if name else range(len(items))
        if len(found) == 1:
            return found[0]
        if found:
            raise cell.refused(_("Several things could be meant. Name one, and give each its own name."))
        message = _("Nothing on the sheet that this column refers to has this name.")
        raise cell.refused(with_suggestion(message, name[:200], map(printable, list(names)[:NAMES_SUGGESTED])))
