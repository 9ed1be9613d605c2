"""The static loads under each cargo item."""

from reports.blocks import Block, Cell, Chapter, Section, Table, Working
from reports.figures import exact
from reports.report import Report, present
from reports.words import _
from rules_core.plan.cargo import Cargo, Piers
from rules_core.working.result import joined

ROW_IDS = ("piers.distribution_factor", "piers.rule_load", "piers.rigid_share", "piers.design_load")


def chapter(report: Report) -> Chapter:
    sections = [Section(item.name, _support(report, item)) for item in report.plan.cargo]
    return Chapter(report.say(_("Static support loads")), sections)


def _support(report: Report, item: Cargo) -> list[Block]:
    if not (isinstance(item.support, Piers) and item.support.x_m):
        return [Working("", report.steps(["support.pressure"], subject=item.name))]
    positions = sorted(item.support.x_m)
    steps = [[report.step(id, subject=joined(item.name, row + 1)) for id in ROW_IDS] for row in range(len(positions))]
    columns = [
        report.column(_("Row"), width=0.5),
        report.column("x", "m"),
        report.column("k_i"),
        report.column(_("Rule load"), "kN"),
        report.column(_("Rigid share"), "kN"),
        report.column(_("Design load"), "kN"),
    ]
    rows = [
        [Cell(str(number), is_number=True), Cell(exact(x), is_number=True), *map(report.cell, row)]
        for number, (x, row) in enumerate(zip(positions, steps, strict=True), start=1)
    ]
    note = _("Loads are on one pier, the most loaded of its row. Rows count from aft; the working is for rows 1 and 2.")
    worked = present(step for row in steps[:2] for step in row)
    return [
        Table("", columns, rows, report.say(note)),
        Working(
            "",
            [*report.steps(["piers.end_factor"], subject=item.name), *worked],
            [step for row in steps[2:] for step in present(row) if step not in worked],
        ),
    ]
