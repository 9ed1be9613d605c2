"""Motions, dynamic support loads and lashing tensions in each departure and arrival condition."""

from collections.abc import Sequence

from reports.blocks import Block, Cell, Chapter, Column, Section, Table, Working
from reports.chapters.comparison import by_condition, side_by_side
from reports.chapters.governing import governing
from reports.report import Report
from reports.words import _
from rules_core.plan.cargo import Cargo
from rules_core.plan.schema import Condition
from rules_core.working.result import split

MOTIONS = [
    f"motion.{name}"
    for name in (
        *("roll_period", "roll_amplitude", "pitch_period", "pitch_amplitude", "heave_period", "heave_amplitude"),
        "turning_acceleration",
    )
]
SUPPORT = [
    f"{prefix}.{name}"
    for prefix in ("piers", "support")
    for name in ("max_dynamic_factor", "max_dynamic_load", "max_dynamic_pressure")
]
OVERTURNING = ["piers.overturning_load", "support.overturning_load", "support.overturning_pressure"]
WIND = ["lashing.wind_pressure", "lashing.side_wind", "lashing.end_wind"]
TENSIONS = ["nx", "ny", "nz", "tension_transverse", "tension_longitudinal", "tension_tipping", "required_swl"]
RULE, CAUTIOUS = ([f"{prefix}.{name}" for name in TENSIONS] for prefix in ("lashing", "cautious"))
CAUTIOUS_MOTIONS = ["cautious.roll_amplitude", "cautious.turning_acceleration"]
# A caption, the quantities worked under it, and those that decide in which condition.
WORKINGS = (
    (_("{name}: forces and tensions"), WIND + RULE, ("lashing.required_swl", "lashing.ny")),
    (_("{name}: support loads"), SUPPORT + OVERTURNING, tuple(id for id in SUPPORT if not id.endswith("factor"))),
    (_("{name}: cautious result"), ["cautious.required_swl"], ("cautious.required_swl",)),
)


def chapter(report: Report) -> Chapter:
    plan = report.plan
    conditions = [condition for condition in plan.conditions if condition.is_under_way and plan.aboard(condition)]
    names = [condition.name for condition in conditions]
    overview: list[Block] = list(by_condition(report, _("Ship motions"), MOTIONS + CAUTIOUS_MOTIONS, names))
    for item in plan.cargo:
        aboard = [condition.name for condition in conditions if item in plan.aboard(condition)]
        for caption, ids in (
            (_("{name}: forces and tensions"), WIND + RULE),
            (_("{name}: cautious result"), CAUTIOUS),
            (_("{name}: support loads"), SUPPORT + OVERTURNING),
        ):
            overview += by_condition(report, caption.format(name=item.name), ids, aboard, item.name)
        overview += [_loads_by_row(report, item, names) for names in side_by_side(aboard)]
    title = _("Working for {name}, which governs")
    sections = [Section(report.say(title.format(name=each.name)), _working(report, each)) for each in conditions]
    return Chapter(report.say(_("Loads under way")), [Section(report.say(_("Overview")), overview), *sections])


def _loads_by_row(report: Report, item: Cargo, conditions: Sequence[str]) -> Table:
    loads = {
        row.subject: row.id
        for row in report.result.quantities
        if row.id.endswith(".dynamic_load") and row.subject and split(row.subject)[0] == item.name
    }
    rows = [
        [Cell(split(subject)[1]), *(report.cell(report.step(id, name, subject)) for name in conditions)]
        for subject, id in loads.items()
    ]
    caption = _("{name}: largest dynamic load in each row or point").format(name=item.name)
    columns = [report.text_column(_("Row or point"), 4.7), *(Column(name, "kN", 1.3) for name in conditions)]
    return Table(report.say(caption), columns, rows)


def _working(report: Report, condition: Condition) -> list[Block]:
    design_loads = [row.step for row in report.result.quantities if row.id == "piers.design_load"]
    blocks: list[Block] = [
        Working(report.say(caption.format(name=item.name)), report.steps(ids, condition.name, item.name), design_loads)
        for item in report.plan.aboard(condition)
        for caption, ids, demands in WORKINGS
        if governing(report, demands, item.name) == condition.name
    ]
    return [Working(report.say(_("Ship motions")), report.steps(MOTIONS, condition.name)), *blocks] if blocks else []
