"""The greatest deflection and the length-weight curve, in the book and as a sheet for the control room."""

import math

from reports.blocks import Block, Cell, Chapter, Facts, Figure, Section, Table, Working
from reports.chapters.dock.tables import DockReport, governing, worked
from reports.chapters.strength.tables import member_steps, values_table
from reports.drawings.plot import plot
from reports.figures import exact
from reports.words import _
from rules_core.text import Text
from rules_core.working.result import Curve, Result

TITLE = _("Length-weight curve for docked ships")
CURVE = "dock.length_weight_curve"
DEFLECTIONS = ("permitted_moment", "max_deflection", "alarm_deflection", "envelope_deflection")
LINES = _("Solid"), _("Dashed")
STEP_M, SIDE_BY_SIDE = 5, 3

TERMS_OF_USE = _(
    "The ship must weigh no more than the solid curve gives for her length. She must rest on the keel blocks, with her "
    "middle over the dock's. In any other case, calculate the deflection before docking."
)
DASHED_LINE = _(
    "The solid curve covers lengthwise bending only. Above the dashed line a ship loads each metre of the blocks more "
    "than the full lift does: have the pontoon's transverse strength checked for her first."
)


def is_drawn(result: Result) -> bool:
    return any(curve.id == CURVE for curve in result.curves)


def chapter(report: DockReport) -> Chapter:
    steps, knee = report.steps(f"dock.{id}" for id in DEFLECTIONS), report.steps(["dock.full_lift_length"])
    deflection: list[Block] = [values_table(report, _("Deflection"), steps), Working("", steps, member_steps(report))]
    drawn = [*_drawn(report, 80), Working("", knee), *worked(report, governing(report, "dock.curve_buckling"))]
    sections = [Section(report.say(_("Greatest deflection")), deflection), Section(report.say(TITLE), drawn)]
    return Chapter(report.say(_("Deflection and permitted ships")), sections)


def sheet(report: DockReport) -> Chapter:
    dock = report.plan.dock
    items = [report.fact(dock, "name"), report.fact(dock, "lift_capacity_t")]
    for id in "dock.alarm_deflection", "dock.max_deflection":
        for step in map(report.result.steps.__getitem__, report.steps([id])):
            items.append((report.say(step.title), f"{math.floor(1000 * step.value)} mm"))
    warnings = [
        check for check in report.result.checks if check.id == "dock.curve_buckling" and check.status == "advisory"
    ]
    terms = [TERMS_OF_USE, DASHED_LINE, *(check.message for check in warnings if check.message)]
    rules = Table("", [report.text_column(_("Before each docking"))], [[Cell(report.say(term))] for term in terms])
    return Chapter(report.say(TITLE), [Section("", [Facts("", items), *_drawn(report, 96, None), rules])])


def _drawn(report: DockReport, height_mm: float, note: Text | None = DASHED_LINE) -> list[Block]:
    if not (curve := report.curve(CURVE)):
        return []
    view = plot(report, curve, ("F", "F_q"), report.say(TITLE), height_mm=height_mm)
    return [Figure("", [view], report.say(note) if note else ""), _table(report, curve)]


def _table(report: DockReport, curve: Curve) -> Table:
    """Masses are rounded down, so that the table never allows more than the curve."""
    groups = [
        [Cell(f"{exact(length)} m"), *(Cell(str(math.floor(mass)), is_number=True) for mass in masses)]
        for length, *masses in zip(curve.x.values, *(series.values for series in curve.ys), strict=True)
        if length % STEP_M == 0 or length == curve.x.values[-1]
    ]
    count = math.ceil(len(groups) / SIDE_BY_SIDE)
    groups += [[Cell()] * 3] * (count * SIDE_BY_SIDE - len(groups))
    rows = [[cell for group in groups[row::count] for cell in group] for row in range(count)]
    columns = [report.text_column(_("Ship's length"), 1.3), *(report.column(line, "t") for line in LINES)]
    return Table("", columns * SIDE_BY_SIDE, rows)
