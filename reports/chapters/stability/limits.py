"""The limits that the operation plan must state."""

from reports.blocks import Block, Cell, Chapter, Figure, Section, Table, Working
from reports.chapters.comparison import by_condition
from reports.chapters.curve_tables import curve_table
from reports.drawings.plot import plot
from reports.report import Report, present
from reports.words import _


def chapter(report: Report) -> Chapter:
    sections = [
        Section(report.say(_("For this transport")), _for_the_plan(report)),
        Section(report.say(_("Greatest KG against displacement")), _against_displacement(report)),
    ]
    return Chapter(report.say(_("Limits for the operation plan")), sections)


def _for_the_plan(report: Report) -> list[Block]:
    limits = [(item.name, report.step("limits.cargo_centre", subject=item.name)) for item in report.plan.cargo]
    limits.append((report.say(_("Vessel")), report.step("limits.turning_speed")))
    rows = [
        [Cell(name), Cell(report.titled(step)), report.cell(step), Cell(report.unit(step))]
        for name, step in limits
        if step is not None
    ]
    columns = [report.text_column(_("Item")), report.text_column(_("Limit"), 4)]
    note = _(
        "These follow from the stability criteria under way alone, each with all else unchanged. The lashings are "
        "checked for the cargo as given: assess the plan again before raising it. Heights are above the baseline."
    )
    sailing = [name for name in report.conditions if report.step("limits.kg", name) is not None]
    return [
        Table("", [*columns, report.column(_("Value")), report.text_column(_("Unit"), 1)], rows, report.say(note)),
        *by_condition(report, _("In each condition"), ["kg", "limits.kg", "limits.turning_speed"], sailing),
        Working("", present(step for _name, step in limits[:-1]), _searched(report)),
    ]


def _searched(report: Report) -> list[int]:
    return [row.step for row in report.result.quantities if row.id in ("limits.kg", "kg", "displacement")]


def _against_displacement(report: Report) -> list[Block]:
    curve = report.curve("limits.kg")
    if curve is None:
        return []
    note = _("For the ship upright and on an even keel, on this route, with the windage of all the plan's cargo.")
    view = plot(report, curve, ["KG_max"], report.say(_("Greatest KG against displacement")), height_mm=50)
    return [Figure("", [view], report.say(note)), curve_table(report, curve)]
