"""What was understood of a table."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from pydantic import BaseModel, ConfigDict

from rules_core.plan.faults import Fault, printable
from rules_core.plan.sheets import Cell, TableError
from rules_core.text import Text

MOST_LISTED = 100  # Faults, and rows that were skipped.
FILE = "file"


class _Model(BaseModel):
    model_config = ConfigDict(defer_build=True, json_schema_serialization_defaults_required=True)


class TableColumn(_Model):
    """`meaning` is null for a column that is not used. `unit` and `datum` are those of the file.

    A column in doubt is settled by naming it in `columns`.
    """

    column: str
    heading: str
    meaning: str | None = None
    title: Text | None = None
    unit: str | None = None
    datum: Text | None = None
    is_in_doubt: bool = False


class TableRow(_Model):
    """A value for each column, in the plan's units and axes."""

    row: int
    values: list[str | float | list[float] | None]


class SkippedRow(_Model):
    row: int
    text: str
    reason: Text


class TablePreview(_Model):
    """`value` is what the plan's `field` becomes, or null if the table could not be read.

    A fault's `field` is the parameter that would settle it, `file`, or the field of the plan that would be wrong.
    """

    field: str
    sheets: list[str] = []
    sheet: str | None = None
    columns: list[TableColumn] = []
    rows: list[TableRow] = []
    skipped: list[SkippedRow] = []
    notes: list[Text] = []
    faults: list[Fault] = []
    value: Any = None

    def note(self, note: Text) -> None:
        if note not in self.notes:
            self.notes.append(note)

    def skip(self, row: list[Cell], reason: Text) -> None:
        if len(self.skipped) < MOST_LISTED:
            text = " | ".join(" ".join(cell.typed[:200].split()) for cell in row if cell.text and not cell.is_copy)
            self.skipped.append(SkippedRow(row=row[0].row + 1, text=printable(text[:200]), reason=reason))

    @contextmanager
    def noting(self) -> Iterator[None]:
        """Goes on after a refusal, so that one reading reports them all. Each question is asked once."""
        try:
            yield
        except TableError as error:
            is_asked = error.option and error.option != "columns" and any(f.field == error.option for f in self.faults)
            for column in self.columns if error.option == "columns" else ():
                column.is_in_doubt |= column.column == error.column
            fault = Fault(error.option or FILE, None, error.message)
            if len(self.faults) >= MOST_LISTED:
                raise
            if not is_asked and fault not in self.faults:
                self.faults.append(fault)
