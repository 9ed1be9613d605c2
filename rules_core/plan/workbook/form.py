"""The two sheets that every plan workbook has: the particulars, and the words in its drop-down lists."""

import re
from collections import defaultdict

from rules_core.plan.kinds import KINDS
from rules_core.plan.sheets import Cell
from rules_core.plan.workbook.keyed import Keyed
from rules_core.plan.workbook.layout import Column
from rules_core.plan.workbook.values import is_unit
from rules_core.text import _, listed

FIELD, VALUE, UNIT, LABEL, OTHER_LABEL = "field", "value", "unit", "label", "other_label"
BRACKETED = re.compile(r".*\(([^()]*)\)[ *]*")


def entries_of(form: Keyed) -> dict[str, list[Cell]]:
    """The form's rows by their keys. Raises TableError."""
    form.check_all_is_read({FIELD, VALUE, UNIT})
    entries: dict[str, list[Cell]] = {}
    for row in form.rows:
        key, value = form.cell(row, FIELD).text, form.cell(row, VALUE)
        if value.text and not key:
            raise value.refused(_("Its row is not one of the template."))
        if key and entries.setdefault(key, row) is not row:
            raise value.refused(_("This row was copied from another. Delete one of the two."))
    return entries


def kind_in(form: Keyed, entries: dict[str, list[Cell]]) -> str:
    cell = form.cell(entries["kind"], VALUE) if "kind" in entries else next(iter(form.keys.values()))
    if cell.text not in KINDS:
        message = _("The hidden row that gives the kind of plan is lost or changed. The kinds are: {kinds}.")
        raise cell.refused(message.format(kinds=listed(KINDS)))
    return cell.text


def labels_in(choices: Keyed | None) -> dict[str, dict[str, str]]:
    """For each column's full key, the value that each of its labels stands for."""
    labels: dict[str, dict[str, str]] = defaultdict(dict)
    for row in choices.rows if choices else []:
        assert choices
        for key in (OTHER_LABEL, VALUE, LABEL):
            labels[choices.cell(row, FIELD).text][choices.cell(row, key).text] = choices.cell(row, VALUE).typed
    return labels


def check_unit(column: Column, cell: Cell, stated: str) -> None:
    """Somebody who changes the unit that is shown has changed the numbers too. Raises TableError."""
    if stated and column.field.unit and not column.is_state and not is_unit(stated, column.field.unit):
        message = _("The workbook takes this in {unit} only. Convert the numbers, or import this table by itself.")
        raise cell.refused(message.format(unit=column.field.unit))


def unit_in(heading: Cell) -> str:
    return match[1] if (match := BRACKETED.fullmatch(heading.text)) else ""
