"""A curve of the result as a table."""

from collections.abc import Callable

from reports.blocks import Cell, Column, Table
from reports.figures import exact, rounded, unit_sign
from reports.report import Report
from reports.typeset import symbol
from rules_core.working.result import Curve, Series


def curve_table(
    report: Report,
    curve: Curve,
    caption: str = "",
    keep: Callable[[float], bool] = lambda x: True,
    titled: bool = False,
) -> Table:
    """A row for each x that is kept. Columns are headed by their symbols, explained below, or by their titles."""
    columns = [curve.x, *curve.ys]
    headings = [Column(report.say(c.title) if titled else symbol(c.symbol), unit_sign(c.unit)) for c in columns]
    rows = [
        [Cell(_written(column, row), is_number=True) for column in columns]
        for row, x in enumerate(curve.x.values)
        if keep(x)
    ]
    legend = "" if titled else report.legend((column.symbol, column.title) for column in columns)
    return Table(caption, headings, rows, legend)


def _written(column: Series, row: int) -> str:
    is_count = column.unit in ("-", "deg") and all(value == round(value) for value in column.values)
    return exact(column.values[row]) if is_count else rounded(column.values[row], column.unit)
