"""The equipment number, and the anchors, cables and mooring lines that are due and fitted."""

from reports.blocks import Block, Cell, Chapter, Section, Table, Working
from reports.chapters.comparison import by_condition
from reports.chapters.strength.tables import facts, parts_table, requirements_table
from reports.report import Report
from reports.words import _

PARTICULARS = ("waters", "three_gorges", "superstructure_breadth_m", "stern_anchoring", "chain_breaking_load_kn")
NUMBER = (
    "draught",
    "waterline_length",
    "equipment.side_area",
    "equipment.height",
    "equipment.breadth",
    "equipment.condition_number",
)
FLOTATION = ("draught", "waterline_length")
ANCHOR_COLUMNS = {
    "name": 1.2,
    "type": 1.9,
    "mass_kg": 0.8,
    "cable": 1.3,
    "cable_length_m": 1.2,
    "cable_diameter_mm": 1.3,
    "rope_breaking_load_kn": 1.5,
}
LINE_COLUMNS = {"name": 2.0, "count": 1, "breaking_load_kn": 1}


def chapter(report: Report) -> Chapter:
    equipment = report.plan.vessel.equipment
    fitted: list[Block] = [facts(report, equipment, PARTICULARS)]
    if equipment:
        fitted += [
            parts_table(report, _("Bow anchors"), equipment.bow_anchors or [], ANCHOR_COLUMNS),
            parts_table(report, _("Stern anchors"), equipment.stern_anchors or [], ANCHOR_COLUMNS),
            parts_table(report, _("Mooring lines"), equipment.mooring_lines or [], LINE_COLUMNS),
        ]
    voyages = [condition.name for condition in report.plan.conditions if condition.is_under_way]
    number: list[Block] = [*by_condition(report, _("Conditions under way"), NUMBER, voyages)]
    flotation = [row.step for row in report.result.quantities if row.id in FLOTATION]
    number.append(Working("", report.steps(["equipment.number"]), flotation))
    checks = [check for check in report.result.checks if check.id.startswith("equipment.")]
    due: list[Block] = [requirements_table(report, _("Fitted against due"), checks), _lines_due(report)]
    titles = _("Fitted"), _("Equipment number"), _("Anchors, cables and mooring lines")
    sections = [Section(report.say(title), blocks) for title, blocks in zip(titles, (fitted, number, due), strict=True)]
    return Chapter(report.say(_("Equipment")), sections)


def _lines_due(report: Report) -> Table:
    groups = [row.subject for row in report.result.quantities if row.id == "equipment.lines_due"]
    ids = "equipment.lines_due", "equipment.line_load_due"
    rows = [[Cell(group or ""), *(report.cell(report.step(id, subject=group)) for id in ids)] for group in groups]
    columns = [
        report.text_column(_("Group")),
        report.column(_("Number of lines")),
        report.column(_("Breaking load"), "kN"),
    ]
    return Table(report.say(_("Mooring lines due")), columns, rows)
