"""What the editor needs to import a table: which fields take one, and the words of its questions."""

from typing import Any

from django.utils.translation import gettext_lazy as _

from accounts.language import current_language
from frontend.editor.terms import term
from reports.figures import unit_sign
from rules_core.plan.kinds import KINDS
from rules_core.plan.sheets import TABLE_ENDINGS
from rules_core.plan.tables import Options, TableImport, importable
from rules_core.plan.tables.datums import WORDS as DATUMS
from rules_core.plan.tables.readers import GridReader, ListReader
from rules_core.text import Text
from vessels.parts import Data

ROWS_SHOWN = 300
PLAN_UNITS = {"length": "m", "mass": "t", "force": "kN", "density": "t/m3", "volume": "m3", "area": "m2"}
PLAN_UNITS |= {"inertia": "m4", "angle": "deg"}
QUESTIONS = {
    "sheet": _("Sheet"),
    "length_unit": _("Unit of lengths"),
    "mass_unit": _("Unit of masses"),
    "force_unit": _("Unit of forces"),
    "x_from": _("Positions in x"),
    "y_to": _("Positions in y"),
    "decimal": _("Decimal sign"),
    "hidden_rows": _("Hidden rows"),
    "totals": _("Totals that disagree"),
    "sum_row": _("Rows that look like sums"),
    "gravity": _("Forces and masses"),
    "off_centre": _("Weights that are off centre"),
    "length_m": _("Vessel's length (m)"),
    "frame_spacing_m": _("Frame spacing (m)"),
    "station_spacing_m": _("Station spacing (m)"),
    "water_density_t_m3": _("Water density (t/m³)"),
    "existing": _("Present rows"),
}
ANSWERS = {
    "point": _("Point: 1,234.5"),
    "comma": _("Comma: 1.234,5"),
    "read": _("Read them"),
    "skip": _("Leave them out"),
    "ignore": _("Leave the totals out, and take the other rows"),
    "item": _("Each is an item of its own"),
    "total": _("They are totals: leave them out"),
    "convert": _("Convert: 1 t weighs 9.81 kN"),
    "split": _("Split each in two, keeping its centre"),
    "spread": _("Spread evenly, ignoring the centre"),
    "replace": _("Replace them"),
    "keep": _("Keep them, and add these"),
}
WORDS = {
    "import_table": _("Import a table"),
    "import_piers": _("Import piers"),
    "import_title": _("{title}, from {name}"),
    "import_do": _("Import"),
    "import_cancel": _("Cancel"),
    "import_choose": _("Choose…"),
    "import_unused": _("Not used"),
    "import_meaning": _("Meaning of column {column}"),
    "import_row": _("Row no."),
    "import_in_file": _("In the file"),
    "import_read_as": _("Read as"),
    "import_shown": _("The figures below are in the plan's units and axes."),
    "import_skipped": _("Row {row} is left out. {reason}: {text}"),
    "import_to_correct": _("These can be corrected after the import:"),
    "imported": _("Rows imported: {count}. Undo takes them back."),
}


def table_setup() -> Data:
    questions = {
        name: {
            "title": QUESTIONS[name],
            "choices": [{"value": each, "label": _answer(each)} for each in _choices(option)],
        }
        for name, option in Options.model_json_schema()["properties"].items()
        if name in QUESTIONS
    }
    fields = {field.id: isinstance(reader, ListReader) for kind in KINDS for _path, field, reader in importable(kind)}
    return {"takes_more": fields, "questions": questions, "endings": TABLE_ENDINGS}


def _choices(option: Data) -> list[str]:
    form = option["anyOf"][0]
    return list(form.get("enum") or filter(None, [form.get("const")]))


def _answer(value: str) -> str:
    return DATUMS[value][current_language()] if value in DATUMS else str(ANSWERS.get(value, value))


def shown(table: TableImport) -> Data:
    """The preview in the current language, with the change that it would make."""
    preview, language = table.preview, current_language()
    meanings = {each.key: each for each in table.reader.meanings}

    def words(text: Text | None) -> str | None:
        return text[language] if text else None

    def cell(meaning: str | None, value: Any) -> Any:
        return (
            term("", value) if isinstance(value, str) and meaning in meanings and meanings[meaning].choices else value
        )

    columns = [
        column.model_dump()
        | {"title": words(column.title), "datum": words(column.datum), "unit": unit_sign(column.unit or "")}
        | {
            "plan_unit": unit_sign(
                PLAN_UNITS.get(getattr(meanings.get(column.meaning or ""), "dimension", "length"), "")
            )
        }
        for column in preview.columns
    ]
    value: Any = table.plan
    for step in table.changed if preview.value is not None else ():
        value = value[step]
    return {
        "sheets": preview.sheets,
        "sheet": preview.sheet,
        "meanings": []
        if isinstance(table.reader, GridReader)
        else [[key, words(each.title)] for key, each in meanings.items()],
        "columns": columns,
        "count": len(preview.rows),
        "rows": [
            [row.row, *(cell(column.meaning, each) for column, each in zip(preview.columns, row.values, strict=True))]
            for row in preview.rows[:ROWS_SHOWN]
        ],
        "skipped": [row.model_dump() | {"reason": words(row.reason)} for row in preview.skipped],
        "notes": [words(note) for note in preview.notes],
        "faults": [{"field": fault.field, "message": words(fault.message)} for fault in preview.faults],
        "change": None if preview.value is None else {"path": table.changed, "value": value},
    }
