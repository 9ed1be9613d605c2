"""One value in one cell, both ways. What is fixed here is part of the file format, and so is in no catalogue."""

import re
from dataclasses import dataclass, field
from enum import Enum
from typing import Any

from rules_core.plan.numbers import Notation, plain
from rules_core.plan.shapes import Shape
from rules_core.plan.sheets import Cell
from rules_core.plan.sheets.cells import number_text
from rules_core.plan.sheets.words import BY_SIGN, unit_named
from rules_core.plan.workbook.layout import Column
from rules_core.text import Language, Text, _, listed


class Mark(Enum):
    """What an empty cell cannot say, since that means "not given"."""

    EMPTY = Text("(none)", "（无）")
    NULL = Text("(null)", "（空值）")


MARKS = {plain(word): mark for mark in Mark for word in (mark.value.en, mark.value.zh)}
YES, NO = Text("Yes", "是"), Text("No", "否")
FLAGS = {
    **dict.fromkeys(("yes", "y", "true", "1", "是", "有", "√"), True),
    **dict.fromkeys(("no", "n", "false", "0", "否", "无", "×"), False),
}
DIGITS_KEPT = 15  # By Excel when a cell is edited, and by LibreOffice at each save.
WITH_UNIT = re.compile(r"(.*?\d) ?([^\d\s.,'e+-].*)")


def mark_for(value: object) -> Mark | None:
    return Mark.NULL if value is None else Mark.EMPTY if value in ([], {}) else None


def is_unit(text: str, unit: str) -> bool:
    def bare(sign: str) -> str:
        return plain(sign).replace("^", "").replace("·", "*").replace("°", "deg")

    return bare(text) == bare(unit) or (unit in BY_SIGN and unit_named(text) == BY_SIGN[unit])


@dataclass
class Writer:
    """`labels` has the words for each choice or suggested text, the workbook's own language first."""

    language: Language
    labels: dict[Any, list[str]] = field(default_factory=dict)

    def cell(self, shape: Shape, value: Any) -> str | float:
        if value is None and None in self.labels:
            return self.labels[None][0]
        if mark := mark_for(value):
            return mark.value[self.language]
        if shape.is_series:
            cells = [self.cell(shape.item, each) for each in value]
            texts = (each if isinstance(each, str) else number_text(each) for each in cells)
            return cells[0] if len(cells) == 1 else ("; " if shape.item.kind == "number" else "\n").join(texts)
        if isinstance(value, bool):
            return (YES if value else NO)[self.language]
        if value in self.labels:
            return self.labels[value][0]
        if isinstance(value, str):
            return self.text(value)
        is_kept = abs(value) < 1e300 and float(f"{value:.{DIGITS_KEPT}g}") == value
        return value if is_kept and repr(value) != "-0.0" else repr(value)

    def text(self, text: str) -> str:
        """Guillemets keep as it is a text that would otherwise be trimmed, or taken for a mark or a label."""
        labels = {plain(str(word)) for value, words in self.labels.items() for word in (value, *words)}
        is_plain = text == text.strip() and not text.startswith("«") and plain(text) not in {"", *MARKS, *labels}
        return text if is_plain else f"«{text}»"


def text_in(typed: str) -> str:
    text = typed.strip()
    return text[1:-1] if text.startswith("«") and text.endswith("»") else text


@dataclass
class Reader:
    """`labels` has the text of the value for each plain label, as the workbook itself lists them."""

    column: Column
    labels: dict[str, str]
    notation: Notation

    def value(self, cell: Cell) -> Any:
        """Of a cell that is not empty. Raises TableError."""
        shape = self.column.shape
        if cell.defect:
            raise cell.refused(cell.defect)
        if (mark := MARKS.get(cell.text)) == Mark.NULL:
            return None
        if mark and not shape.is_single:
            return [] if shape.kind == "list" else {}
        if mark or self.column.is_state:
            raise cell.refused(_("This does not belong here. Leave the cell empty."))
        if shape.is_series:
            return [self._single(shape.item, part) for part in self._parts(shape.item, cell)]
        return self._single(shape, cell)

    def _parts(self, item: Shape, cell: Cell) -> list[Cell]:
        if cell.stored is not None:
            return [cell]
        if item.kind != "number":
            parts = cell.typed.splitlines() if item.kind == "choice" else cell.typed.split("\n")
        elif ";" in (text := plain(cell.typed)):
            parts = text.split(";")
        elif re.search(r",(?! )", text):
            raise cell.refused(_("Its comma may mark decimals or part two numbers. Part numbers with semicolons."))
        else:
            parts = re.split(r",? |、", text)
        return [cell._replace(typed=part, text=plain(part)) for part in parts if plain(part)]

    def _single(self, shape: Shape, cell: Cell) -> Any:
        if shape.kind == "number":
            number = self._number(cell)
            return int(number) if number.is_integer() and abs(number) < 2**53 and repr(number) != "-0.0" else number
        if shape.kind == "text":
            return self.labels.get(cell.text) or text_in(cell.typed)
        if shape.kind == "flag":
            if cell.text not in FLAGS:
                raise cell.refused(_("This must be one of: {expected}.").format(expected=listed([YES, NO])))
            return FLAGS[cell.text]
        options = {plain(str(option)): option for option in shape.options} | {plain(Mark.NULL.value.en): None}
        if (chosen := plain(self.labels.get(cell.text, cell.text))) not in options:
            raise cell.refused(_("This is none of the choices. Pick one from the cell's list."))
        return options[chosen]

    def _number(self, cell: Cell) -> float:
        if cell.stored is not None or not (match := WITH_UNIT.fullmatch(cell.text)):
            return cell.number(self.notation)
        unit = self.column.field.unit
        if match[2] == "%" and not unit:
            return round(cell.number(self.notation, match[1]) / 100, 12)
        if unit and is_unit(match[2], unit):
            return cell.number(self.notation, match[1])
        raise cell.refused(_("This is not a number in the unit that the heading shows."))
