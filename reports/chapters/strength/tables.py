"""The tables and workings that the chapters of the strength book share."""

from collections.abc import Iterable, Sequence

from reports.blocks import Cell, Column, Facts, Table, Working
from reports.figures import exact, percentage, unit_sign
from reports.report import NOTHING, Report, present
from reports.words import CASES, STATUSES, _
from rules_core.plan.fields import Part
from rules_core.plan.steelwork import steel_unit_of
from rules_core.rules.inland_hull.minimums import HOLD_STRUCTURES
from rules_core.text import Text
from rules_core.working.result import Check

# The values that the fields of the girder and the equipment take.
TERMS = HOLD_STRUCTURES | {
    "deck": _("Deck"),
    "sheer_strake": _("Sheer strake"),
    "side": _("Side shell"),
    "bottom": _("Bottom"),
    "inner_bottom": _("Inner bottom"),
    "bulkhead": _("Longitudinal bulkhead"),
    "coaming": _("Coaming"),
    "girder": _("Girder"),
    "deck_stringer": _("Deck stringer"),
    "bilge": _("Bilge strake"),
    "keel": _("Keel"),
    "inner_side": _("Inner side"),
    "platform": _("Platform"),
    "along": _("Fore and aft"),
    "across": _("Athwartships"),
    "crossed": _("Crossed diagonals"),
    "single": _("Single diagonals"),
    "frame": _("Ordinary frames"),
    "floor": _("Bracket floors or single-bottom floors"),
    "double_bottom_floor": _("Double-bottom plate floors"),
    "river": _("River"),
    "lake": _("Lake or reservoir"),
    "none": _("Not practised"),
    "heading": _("To hold a heading"),
    "with_current": _("With the current"),
    "hall": _("Hall or Spek anchor"),
    "high_holding": _("High-holding anchor"),
    "multi_fluke": _("Multi-fluke anchor"),
    "studless": _("Studless chain"),
    "rope": _("Rope"),
}
DIAPHRAGMS = {"floor": _("Plate floors"), "web": _("Diaphragms")}
WORD_FIELDS = (
    "name",
    "role",
    "profile",
    "type",
    "cable",
    "on",
    "section",
    "stiffener",
    "web",
    "direction",
    "diagonals",
)


def given(report: Report, part: Part, field: str) -> str:
    """A field's content as it was entered, without its unit."""
    match getattr(part, field):
        case str(term) if field == "role" and term in DIAPHRAGMS:
            return report.say(DIAPHRAGMS[term])
        case str(term) if term in TERMS and field not in ("name", "on"):
            return report.say(TERMS[term])
        case (y, z) if field in ("from_m", "to_m"):
            return f"{exact(y)}, {exact(z)}"
        case [tuple(), *_others] as pairs:
            return ", ".join(f"({exact(place)}, {exact(factor)})" for place, factor in pairs)
    return report.given(part, field)


def facts(report: Report, part: Part | None, fields: Iterable[str]) -> Facts:
    """Those of the fields that have a value."""
    items = [
        (report.say(part.title_of(field)), f"{given(report, part, field)} {unit_sign(steel_unit_of(field))}".strip())
        for field in fields
        if part and getattr(part, field) is not None
    ]
    return Facts("", items)


def parts_table(report: Report, caption: Text, parts: Sequence[Part], widths: dict[str, float]) -> Table:
    columns = [
        report.text_column(part.title_of(field), width)
        if field in WORD_FIELDS
        else report.column(part.title_of(field), steel_unit_of(field), width)
        for part in parts[:1]
        for field, width in widths.items()
    ]
    rows = [[Cell(given(report, part, f), is_number=f not in WORD_FIELDS) for f in widths] for part in parts]
    return Table(report.say(caption), columns, rows)


def values_table(report: Report, caption: Text, steps: Iterable[int]) -> Table:
    columns = [
        report.text_column(_("Quantity"), 5),
        report.text_column(_("Unit"), 1),
        report.column(_("Value"), width=1.5),
    ]
    rows = [
        [Cell(report.titled(step)), Cell(unit_sign(report.result.steps[step].unit)), report.cell(step)]
        for step in steps
    ]
    return Table(report.say(caption), columns, rows)


def checks_with(report: Report, id: str) -> list[Check]:
    return [check for check in report.result.checks if check.id == id]


def check_tables(report: Report, id: str) -> list[Table | Working]:
    """A stress check in every condition and case, then the working of the one that governs."""
    checks = checks_with(report, id)
    made = [check for check in checks if check.value is not None]
    if not made:
        return []
    columns = [
        report.text_column(_("Condition"), 2),
        report.text_column(_("Case"), 2),
        report.text_column(_("Limited by"), 4),
    ]
    columns += [
        report.column(_("Stress"), "N/mm2", 1.3),
        report.column(_("Limit"), "N/mm2", 1.3),
        *_outcome_columns(report),
    ]
    rows = [
        [
            Cell(check.condition or ""),
            Cell(report.say(CASES[check.case or ""])),
            Cell(NOTHING if check.limit_step is None else report.say(report.result.steps[check.limit_step].title)),
            *_outcome(report, check),
        ]
        for check in checks
    ]
    worst = max(made, key=lambda check: check.utilisation or 0)
    caption = _("Governing: {condition}, {case}").format(condition=worst.condition, case=CASES[worst.case or ""])
    return [Table("", columns, rows), working(report, caption, [worst])]


def requirements_table(report: Report, caption: Text, checks: Iterable[Check]) -> Table:
    """Checks of different things, each with its own unit."""
    columns = [report.text_column(_("Check"), 4), report.text_column(_("Unit"), 0.9)]
    columns += [report.column(_("Value")), report.column(_("Limit")), *_outcome_columns(report)]
    rows = [
        [Cell(report.say(check.title)), Cell(unit_sign(check.unit or "-")), *_outcome(report, check)]
        for check in checks
    ]
    return Table(report.say(caption), columns, rows)


def working(report: Report, caption: Text, checks: Iterable[Check]) -> Working:
    steps = present(step for check in checks for step in (check.value_step, check.limit_step))
    return Working(report.say(caption), steps, member_steps(report))


def member_steps(report: Report) -> list[int]:
    """The figures of each plate and longitudinal, which a table shows."""
    return [row.step for row in report.result.quantities if row.id.startswith("member.")]


def _outcome_columns(report: Report) -> list[Column]:
    return [report.column(_("Used"), width=0.8), report.text_column(_("Result"), 1.4)]


def _outcome(report: Report, check: Check) -> list[Cell]:
    used = Cell(percentage(check.utilisation), is_number=True)
    return [
        report.cell(check.value_step),
        report.cell(check.limit_step),
        used,
        Cell(report.say(STATUSES[check.status])),
    ]
