"""Weights and flotation in each condition."""

from reports.blocks import Block, Cell, Chapter, Section, Table, Working
from reports.chapters.comparison import by_condition
from reports.chapters.governing import worked_conditions
from reports.report import Report, present
from reports.words import _
from rules_core.working.result import split

OVERVIEW = (
    *("displacement", "lcg", "tcg", "kg", "draught", "draught_aft", "draught_fore", "trim", "heel", "freeboard"),
    *("waterline_breadth", "gm0", "free_surface_correction", "gm"),
)
WORKED = ("displacement", "lcg", "tcg", "kg", "draught", "gm0", "gm")
WEIGHT_IDS = ("weights.mass", "weights.lcg", "weights.tcg", "weights.vcg", "weights.surface_inertia")
GROUPS = {
    "lightship": _("Lightship"),
    "tank": _("Tank"),
    "cargo": _("Cargo"),
    "base": _("Strip base"),
    "unit": _("Containers or vehicle"),
    "other": _("Other"),
}


def chapter(report: Report) -> Chapter:
    return _chapter(report, report.conditions, report.conditions)


def governing_only(report: Report) -> Chapter:
    names = [condition.name for condition in report.plan.conditions]
    return _chapter(report, names, [name for name in names if name in worked_conditions(report)])


def itemised(report: Report, names: list[str]) -> Chapter:
    return _chapter(report, names, names)


def _chapter(report: Report, compared: list[str], listed: list[str]) -> Chapter:
    overview = Section(report.say(_("Overview")), list(by_condition(report, _("Flotation"), OVERVIEW, compared)))
    worked = worked_conditions(report)
    sections = [Section(name, _condition(report, name, name in worked)) for name in listed]
    return Chapter(report.say(_("Weights and flotation")), [overview, *sections])


def _condition(report: Report, name: str, worked: bool) -> list[Block]:
    rows = report.result.quantities
    subjects = dict.fromkeys(row.subject or "" for row in rows if row.id in WEIGHT_IDS and row.condition == name)
    steps = {subject: [report.step(id, name, subject) for id in WEIGHT_IDS] for subject in subjects}
    columns = [
        report.text_column(_("Item"), 2.4),
        report.text_column(_("Group"), 1.2),
        *(report.column(*heading) for heading in (("m", "t"), ("x", "m"), ("y", "m"), ("z", "m"), ("i", "m4"))),
    ]
    table = [
        [Cell(split(subject)[1]), Cell(report.say(GROUPS[split(subject)[0]])), *map(report.cell, row)]
        for subject, row in steps.items()
    ]
    note = _("x, y and z locate the centre of each mass m; i is the inertia of a free surface.")
    return [
        Table("", columns, table, report.say(note)),
        Working(
            "", report.steps(WORKED if worked else (), name), present(step for row in steps.values() for step in row)
        ),
    ]
