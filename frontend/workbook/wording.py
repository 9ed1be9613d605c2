"""The editor's titles, help and choices, for a workbook's sheets and columns. All in the current language."""

import re
from collections import Counter
from typing import Any

from django.utils.translation import gettext as _

from accounts.language import current_language
from frontend.editor import hints
from frontend.editor.forms import Node, fields_in, form_for
from frontend.editor.terms import option
from rules_core.plan.kinds import KINDS
from rules_core.plan.numbers import plain
from rules_core.plan.shapes import Field
from rules_core.plan.workbook.layout import Column, Table, layout_of

LONGEST_SHEET_NAME = 31
# The tables that nearly every plan needs come first, each with those inside it.
FIRST = (
    *("vessel.lightship", "dock.lightship", "vessel.tanks", "dock.tanks", "vessel.windage", "vessel.openings"),
    *("cargo", "docked_ships", "conditions", "operations", "vessel.hull"),
)
# Their help speaks of the editor's own controls.
HELP_ON_THE_EDITOR = ("Cargo.lashings", "Cargo.x_m", "Vessel.frame_spacing_m")


class Wording:
    def __init__(self, kind: str) -> None:
        self.language = current_language()
        self.form, *tables = layout_of(kind)
        self.tables = sorted(tables, key=_rank)
        self._nodes: dict[str, Node] = {node["id"]: node for node in fields_in(form_for(KINDS[kind].schema))}
        self.sheet_names = self._sheet_names()

    def node(self, field: Field) -> Node:
        return self._nodes.get(field.id) or {"title": field.model.title_of(field.name)[self.language]}

    def title(self, field: Field) -> str:
        """A field that several variants of a union share has the title of each."""
        return " / ".join(dict.fromkeys(self.node(each)["title"] for each in (field, *field.namesakes)))

    def trail(self, table: Table) -> list[str]:
        """The titles of all that the table lies in, and its own."""
        fields = []
        for each in table.lineage[1:]:
            assert each.parent and each.source
            by_steps = {column.steps: column.field for column in each.parent.columns}
            fields += [by_steps[each.steps[: end + 1]] for end in range(len(each.steps))]
        return [self.title(field) for field in fields]

    def caption(self, column: Column) -> str:
        if column.part is None:
            return self.title(column.field)
        whole = column.field.shape if column.field.shape.kind == "tuple" else column.field.shape.item
        part = hints.parts_of(column.field.id, len(whole.items))[column.part]
        return _("%(title)s: %(part)s") % {"title": self.title(column.field), "part": part}

    def unit(self, column: Column) -> str:
        return "" if column.is_state else self.node(column.field).get("unit", "")

    def heading(self, column: Column) -> str:
        return f"{self.caption(column)}\n({unit})" if (unit := self.unit(column)) else self.caption(column)

    def help(self, field: Field) -> str:
        return "" if field.id in HELP_ON_THE_EDITOR else str(self.node(field).get("help", {}).get("text", ""))

    def advice(self, column: Column) -> str:
        """The editor's help, and how to type this sort of value."""
        advice = [self.help(column.field)]
        if column.is_state:
            advice = [_("Leave this blank, unless there is none. The entries themselves have their own sheet.")]
        elif column.shape.is_series:
            is_numbers = column.shape.item.kind == "number"
            advice.append(_("Several numbers: 3.2; 4.5") if is_numbers else _("One to a line, with Alt+Enter."))
        if column.field.only_with:
            tag, variants = column.field.only_with
            names = (str(option(f"{column.field.model.__name__}.{tag}", each)["label"]) for each in variants)
            advice.append(_("Only for: %(types)s.") % {"types": ", ".join(names)})
        if (default := self.node(column.field).get("default")) is not None and column.shape.is_single:
            words = {True: _("Yes"), False: _("No")} if isinstance(default, bool) else {}
            shown = words.get(default) or self.labels(column).get(default, [default])[0]
            advice.append(_("Left blank, it is: %(value)s.") % {"value": shown})
        return " ".join(filter(None, advice))

    def labels(self, column: Column) -> dict[Any, list[str]]:
        """For each value that is offered, its label in this language and in the other."""
        id, shape = column.field.id, column.shape.item if column.shape.is_series else column.shape
        values = [*shape.options, *hints.SUGGESTED.get(id, ())]
        if id in hints.NONE_IS_AN_ANSWER:
            values.insert(0, None)
        options: list[dict[str, Any]] = [option(id, value) for value in values]
        counts = Counter(plain(each["label"]) for each in options)
        return {
            each["value"]: [
                each["label"] if counts[plain(each["label"])] == 1 else f"{each['label']} ({each['value']})",
                next((name for name in each["names"] if name != each["label"]), ""),
            ]
            for each in options
        }

    def _sheet_names(self) -> dict[Table, str]:
        trails = {table: self.trail(table) for table in self.tables}
        counts = Counter(trail[-1] for trail in trails.values())
        names = {self.form: _("Particulars")}
        for table, trail in trails.items():
            wanted = trail[-1] if counts[trail[-1]] == 1 else " · ".join(trail[-2:])
            name = _shortened(re.sub(r"[\[\]:*?/\\']", " ", wanted))
            taken = {each.lower() for each in (*names.values(), _("Contents"), _("Choices"))}
            candidates = (name, *(f"{name[: LONGEST_SHEET_NAME - 3]} {number}" for number in range(2, 100)))
            names[table] = next(each for each in candidates if each.lower() not in taken)
        return names


def _shortened(name: str) -> str:
    return name if len(name) <= LONGEST_SHEET_NAME else f"{name[:14].strip()}…{name[-16:].strip()}"


def _rank(table: Table) -> int:
    return next((index for index, key in enumerate(FIRST) if f"{table.key}.".startswith(f"{key}.")), len(FIRST))
