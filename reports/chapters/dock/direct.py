"""The finite-element checks: the model's balance, its stresses by member, and the hot spots."""

from reports.blocks import Block, Cell, Chapter, Section, Table
from reports.chapters.dock.tables import DockReport, checks_table, compared, governing, worked
from reports.chapters.strength.tables import values_table
from reports.report import present
from reports.words import CASES, _
from rules_core.assess.dock.direct import STAGES
from rules_core.assess.dock.direct.members import MEMBERS
from rules_core.working.result import Result

MODEL = ("spacing", "spacing_limit", "nodes", "elements")
COARSE = ("direct.dock_plates", "direct.dock_joints", "direct.dock_webs", "direct.dock_beams")
FINE = (
    "direct.dock_fine_plates",
    "direct.dock_fine_welds",
    "direct.dock_fine_beams",
    "direct.dock_fine_beams_cautious",
)


def is_solved(result: Result) -> bool:
    return any(check.id == "direct.dock_balance" for check in result.checks)


def chapter(report: DockReport) -> Chapter:
    model: list[Block] = [
        values_table(report, _("Model"), report.steps(f"direct.dock_{id}" for id in MODEL)),
        checks_table(report, _("Balance"), compared(report, "direct.dock_balance")),
    ]
    coarse = governing(report, *COARSE)
    stresses = [*(_by_member(report, check.id, report.say(check.title)) for check in coarse), *worked(report, coarse)]
    spots = [_hot_spots(report), *worked(report, governing(report, *FINE))]
    parts = (_("Model"), model), (_("Stresses"), stresses), (_("Hot spots"), spots)
    return Chapter(report.say(_("Direct calculation")), [Section(report.say(title), its) for title, its in parts])


def _by_member(report: DockReport, id: str, caption: str) -> Table:
    steps = {key: [report.step(id, subject=key, case=stage) for stage in STAGES] for key in MEMBERS}
    rows = [[Cell(report.say(MEMBERS[key])), *map(report.cell, its)] for key, its in steps.items() if present(its)]
    columns = [report.text_column(_("Member"), 1.5), *(report.column(CASES[stage], "N/mm2") for stage in STAGES)]
    return Table(caption, columns, rows)


def _hot_spots(report: DockReport) -> Table:
    rows = []
    for spot in (row for row in report.result.quantities if row.id == "direct.dock_hot_spot"):
        checks = [[check for check in compared(report, id) if check.subject == spot.subject] for id in FINE[:3]]
        steps = [max(its, key=lambda check: check.closeness).value_step if its else None for its in checks]
        place = report.result.steps[spot.step].note
        rows.append(
            [Cell(spot.subject or ""), Cell(report.say(place) if place else ""), *map(report.cell, [spot.step, *steps])]
        )
    headings = _("Coarse mesh"), _("Fine: plate"), _("Fine: at a weld"), _("Fine: beam")
    columns = [report.text_column(_("Hot spot"), 0.8), report.text_column(_("Place"), 4)]
    return Table("", [*columns, *(report.column(heading, "N/mm2") for heading in headings)], rows)
