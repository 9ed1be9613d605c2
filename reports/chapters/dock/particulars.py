"""The dock as it was entered."""

from collections.abc import Sequence
from dataclasses import replace

from reports.blocks import Block, Cell, Chapter, Section, Table
from reports.chapters.dock.drawings import arrangement
from reports.chapters.dock.tables import DockReport
from reports.chapters.strength.tables import facts, parts_table
from reports.words import _
from rules_core.plan.dock.schema import Confirmations, Dock, Limits
from rules_core.plan.fields import Part
from rules_core.text import Text

NESTED = ("pontoons", "lightship", "tanks", "midship_section", "bulkheads", "braces")
WEIGHT_COLUMNS = {"name": 3.0, "mass_t": 1, "x_m": 1.5, "vcg_m": 2}
TANK_COLUMNS = {"name": 2.0, "x_m": 1.5, "y_m": 1.5, "z_m": 1.5}


def cover(report: DockReport) -> list[tuple[Text, str]]:
    dock = report.plan.dock
    lift = report.fact(dock, "lift_capacity_t")[1] if dock.lift_capacity_t else ""
    return [(_("Floating dock"), dock.name or ""), (dock.title_of("lift_capacity_t"), lift)]


def chapter(report: DockReport) -> Chapter:
    plan, dock = report.plan, report.plan.dock
    general: list[Block] = [
        facts(report, dock, (field for field in Dock.model_fields if field not in NESTED)),
        replace(facts(report, plan.limits, Limits.model_fields), caption=report.say(plan.title_of("limits"))),
        replace(
            facts(report, plan.confirmations, Confirmations.model_fields),
            caption=report.say(plan.title_of("confirmations")),
        ),
    ]
    layout: list[Block] = [
        *arrangement(report),
        parts_table(report, dock.title_of("pontoons"), dock.pontoons, {"name": 2, "x_m": 1}),
        numbered(report, dock.title_of("tanks"), dock.tanks, TANK_COLUMNS),
        parts_table(report, dock.title_of("lightship"), dock.lightship, WEIGHT_COLUMNS),
    ]
    sections = [Section(report.say(_("Particulars")), general), Section(report.say(_("Arrangement")), layout)]
    return Chapter(report.say(_("Floating dock")), sections)


def numbered(report: DockReport, caption: Text, parts: Sequence[Part], widths: dict[str, float]) -> Table:
    table = parts_table(report, caption, parts, widths)
    rows = [[Cell(str(number)), *row] for number, row in enumerate(table.rows, start=1)]
    return Table(table.caption, [report.text_column(Text("#", "#"), 0.45), *table.columns], rows)
