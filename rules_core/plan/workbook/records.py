"""Spreads a plan's data over the rows of its tables."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import zip_longest
from typing import Any

from rules_core.plan.workbook.layout import Column, Table, layout_of
from rules_core.plan.workbook.values import mark_for

ABSENT: Any = object()


@dataclass(frozen=True)
class Record:
    names: tuple[str, ...]  # Of its owners, and then its own in a map.
    values: dict[Column, Any] = field(default_factory=dict)


def records_of(data: dict[str, Any]) -> dict[Table, list[Record]]:
    """For a plan, valid or not, whose fields are all known and have the right shapes."""
    records: dict[Table, list[Record]] = defaultdict(list)
    form, *tables = layout_of(data["kind"])
    holders: dict[Table | None, list[tuple[tuple[str, ...], Any]]] = defaultdict(list, {form: [((), data)]})
    records[form].append(Record((), _values(form, data)))
    for table in tables:
        for names, holder in holders[table.parent]:
            if (content := _at(holder, table.steps)) is ABSENT or mark_for(content):
                continue
            records[table] += _records(table, names, content)
            if table.style == "one":
                holders[table].append((names, content))
            elif table.style == "rows":
                holders[table] += [((*names, name), item) for name, item in zip(_names(content), content, strict=True)]
    return records


def _records(table: Table, names: tuple[str, ...], content: Any) -> Iterator[Record]:
    match table.style:
        case "map":
            yield from (Record((*names, name), _values(table, item)) for name, item in content.items())
        case "rows" | "one":
            yield from (Record(names, _values(table, item)) for item in _listed(table, content))
        case _:
            yield from (Record(names, row) for item in _listed(table, content) for row in _side_by_side(table, item))


def _listed(table: Table, content: Any) -> list[Any]:
    return list(content) if table.style in ("rows", "runs") else [content]


def _values(table: Table, item: Any) -> dict[Column, Any]:
    values: dict[Column, Any] = {}
    for column in table.columns:
        if not _is_of(column, item):
            continue
        if column.part is not None and (whole := _at(item, column.steps[:-1])) is None and column.part == 0:
            values[column] = whole
        elif (value := _at(item, column.steps)) is ABSENT or (value is None and column.part is not None):
            continue
        elif not column.is_state or mark_for(value):
            values[column] = value
    return values


def _is_of(column: Column, item: Any) -> bool:
    """In a union, a field of one name may be a series in one variant and an extent in another."""
    holder = _at(item, column.steps[: -1 if column.part is None else -2])
    only_with = column.field.only_with
    return not (only_with and isinstance(holder, dict)) or holder.get(only_with[0]) in only_with[1]


def _side_by_side(table: Table, item: dict[str, Any]) -> Iterator[dict[Column, Any]]:
    if table.across and (headings := item.get(table.across.field.name)):
        yield {next(column for column in table.columns if column.is_grid): headings}
    given = {column: item[column.field.name] for column in table.columns if column.field.name in item}
    lines = [value if column.goes_down and value else [value] for column, value in given.items()]
    for row in zip_longest(*lines, fillvalue=ABSENT):
        yield {column: value for column, value in zip(given, row, strict=True) if value is not ABSENT}


def _names(items: list[Any]) -> list[str]:
    """How other tables refer to each item: by its name, or by its place if that is missing or repeated."""
    names = [item.get("name") if isinstance(item, dict) else None for item in items]
    counts = Counter(names)
    sign = "#" * (
        1 + max((len(name) - len(name.lstrip("#")) for name in names if name), default=0)
    )  # As no name begins.
    return [name if name and counts[name] == 1 else f"{sign}{index + 1}" for index, name in enumerate(names)]


def _at(data: Any, steps: tuple[str | int, ...]) -> Any:
    for step in steps:
        try:
            data = data[step]
        except (LookupError, TypeError):
            return ABSENT
    return data
