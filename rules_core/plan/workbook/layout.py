"""Which sheet and column each field of a plan has. It all follows from the schema.

Under the headings of each sheet lies a hidden row of keys, such as `cargo.lashings:deck_point_m[0]`. Keys are made of
the plan's field names, which never change, so headings, sheet names and the order of columns are free to.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache, cached_property
from typing import Literal

from rules_core.plan.booklet import Columns
from rules_core.plan.kinds import KINDS
from rules_core.plan.places import Steps, path_of
from rules_core.plan.shapes import Field, Shape, shape_of

KEY_ROW = 3  # Counted from 0: below a title, a hint and the headings.
FORM, CHOICES, CONTENTS, IGNORED = "plan", "choices", "contents", "#"
NAME = "@"  # The key of a map's names. With a table's key after it, that of the owner's name.

# form     a row for each single value that lies in no list
# rows     a row for each item of a list
# runs     a run of rows for each item, whose series go down side by side
# columns  series side by side, as in a booklet
# one      a row for each owner that has this part
# map      a row for each name
Style = Literal["form", "rows", "runs", "columns", "one", "map"]


@dataclass(frozen=True, eq=False)
class Column:
    steps: Steps  # From the row's data to the value.
    field: Field
    shape: Shape
    goes_down: bool = False  # Each row holds one entry of a series.
    is_grid: bool = False  # Each row holds a series, in this column and those to its right.

    @cached_property
    def key(self) -> str:
        return path_of(self.steps) or "value"

    @property
    def is_state(self) -> bool:
        """The field's content is elsewhere. This only says that it is empty or null."""
        return not (self.shape.is_single or self.shape.is_series)

    @property
    def part(self) -> int | None:
        return self.steps[-1] if self.steps and isinstance(self.steps[-1], int) else None


@dataclass(eq=False)
class Table:
    style: Style
    steps: Steps = ()  # From the data of the parent's row.
    source: Field | None = None
    parent: "Table | None" = None
    columns: list[Column] = field(default_factory=list)
    across: Column | None = None  # The series that heads a grid. It stands in the table's first row.

    @cached_property
    def key(self) -> str:
        return path_of(self.steps, self.parent.key if self.parent.parent else "") if self.parent else FORM

    @cached_property
    def lineage(self) -> list["Table"]:
        """The tables from the form down to this one."""
        return [*self.parent.lineage, self] if self.parent else [self]

    @cached_property
    def owners(self) -> list["Table"]:
        return [table for table in self.lineage[:-1] if table.style == "rows"]


@cache
def layout_of(kind: str) -> list[Table]:
    """The form, and then each table after its parent."""
    form = Table("form")
    return [form, *_spread(shape_of(KINDS[kind].schema), form, ())]


def _spread(group: Shape, table: Table, within: Steps) -> Iterator[Table]:
    """Gives the table a column for each of the group's values, and yields a table for each thing that needs one."""
    inner = [each for each in group.fields if not _fits_cells(each.shape)]
    for each in group.fields:
        if each not in inner:
            table.columns += _cells(each, each.shape, (*within, each.name))
    for each in sorted(inner, key=lambda each: _style(each.shape) == "one"):
        steps, style = (*within, each.name), _style(each.shape)
        table.columns.append(Column(steps, each, each.shape))
        if (style, table.style) == ("one", "form"):
            yield from _spread(each.shape, table, steps)
        else:
            yield from _tables(Table(style, steps, each, table), each)


def _tables(table: Table, source: Field) -> Iterator[Table]:
    yield table
    row = source.shape if source.shape.kind == "group" else source.shape.item
    if table.style in ("columns", "runs"):
        _side_by_side(row, table)
    elif _fits_cells(row):
        table.columns += _cells(source, row, ())
    elif row.kind == "group" and (table.style != "map" or all(_fits_cells(each.shape) for each in row.fields)):
        yield from _spread(row, table, ())
    else:
        raise TypeError(f"{source.id} has a shape for which a workbook has no layout.")


def _side_by_side(row: Shape, table: Table) -> None:
    for each in sorted(row.fields, key=lambda each: each.shape.kind == "list" and not each.shape.is_series):
        if each.shape.is_single:
            table.columns.append(Column((each.name,), each, each.shape))
        elif not each.shape.is_series:
            table.columns.append(Column((each.name,), each, each.shape.item.item, goes_down=True, is_grid=True))
        elif each.name == getattr(each.model, "across", ""):
            table.across = Column((each.name,), each, each.shape.item)
        else:
            table.columns.append(Column((each.name,), each, each.shape.item, goes_down=True))


def _fits_cells(shape: Shape) -> bool:
    return shape.is_single or shape.is_series or shape.kind == "tuple"


def _cells(source: Field, shape: Shape, steps: Steps) -> list[Column]:
    if shape.kind == "tuple":
        return [Column((*steps, index), source, item) for index, item in enumerate(shape.items)]
    return [Column(steps, source, shape)]


def _style(shape: Shape) -> Style:
    if shape.kind == "group":
        return "columns" if issubclass(shape.models[0], Columns) else "one"
    if shape.kind == "map":
        return "map"
    fields = shape.item.fields
    series = [each for each in fields if each.shape.is_series]
    is_run = len(series) > 1 and len(fields) == len(series) + 1 and fields[0].shape.kind == "number"
    return "runs" if is_run and all(each.info.is_required() for each in fields) else "rows"
