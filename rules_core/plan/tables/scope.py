"""All that bears on the reading of one table: its sheet, its remarks, the user's options and the vessel."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from rules_core.plan.numbers import Notation
from rules_core.plan.sheets import Cell, Sheet
from rules_core.plan.tables.options import Options
from rules_core.plan.tables.preview import TablePreview
from rules_core.text import _


@dataclass
class Scope:
    sheet: Sheet
    options: Options
    vessel: dict[str, Any]
    preview: TablePreview
    remarks: list[Cell] = field(default_factory=list)  # Titles and notes.
    notation: Notation = field(default_factory=Notation)  # As all the table's numbers show it.

    @property
    def remarked(self) -> str:
        return " | ".join(dict.fromkeys(cell.text for cell in self.remarks[:500] if cell.text))

    @cached_property
    def has_trailing_signs(self) -> bool:
        """Whether most lines end in a delimiter, as some programs write them."""
        counts, width = self.sheet.field_counts, len(self.sheet.rows[0])
        return sum(count > width for count in counts.values()) > max(len(self.sheet.rows) / 2, 1)

    def dimension(self, name: str) -> float | None:
        """The vessel's, unless it is missing or wrong there."""
        given = self.vessel.get(name)
        least = -1000 if name == "frame_zero_m" else 0.1
        if isinstance(given, int | float) and not isinstance(given, bool) and least <= given <= 1000:
            return given
        return getattr(self.options, name, None)

    def midships(self, cell: Cell) -> float:
        if (length := self.dimension("length_m")) is None:
            raise cell.refused(_("It is measured from midships, and the vessel has no length yet."), "length_m")
        self.preview.note(_("Midships is at x = {x:g} m, half the vessel's length.").format(x=length / 2))
        return length / 2

    def frame(self, cell: Cell, number: float) -> float:
        if (spacing := self.dimension("frame_spacing_m")) is None:
            raise cell.refused(_("It gives a frame, and the vessel has no frame spacing yet."), "frame_spacing_m")
        zero = self.dimension("frame_zero_m") or 0
        message = _("Frames are {spacing:g} m apart throughout, and frame 0 is at x = {zero:g} m.")
        self.preview.note(message.format(spacing=spacing, zero=zero))
        return zero + number * spacing

    def station(self, cell: Cell, number: float) -> float:
        if (spacing := self.options.station_spacing_m) is None:
            raise cell.refused(_("The stations are numbered, not measured. Give their spacing."), "station_spacing_m")
        self.preview.note(_("Station 0 is at the aft perpendicular."))
        return number * spacing

    def is_left_out(self, cell: Cell) -> bool:
        """Whether its row is hidden, and hidden rows are to be skipped."""
        if cell.row in self.sheet.hidden_rows and self.options.hidden_rows is None:
            raise cell.refused(_("Its row is hidden. Say whether hidden rows belong to the table."), "hidden_rows")
        return cell.row in self.sheet.hidden_rows and self.options.hidden_rows == "skip"
