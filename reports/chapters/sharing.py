"""The tension that each lashing really takes, beside the rule's even share."""

from collections.abc import Sequence

from reports.blocks import Block, Cell, Chapter, Column, Section, Table
from reports.chapters.comparison import side_by_side
from reports.report import NOTHING, Report, present
from reports.words import _
from rules_core.plan.cargo import Cargo
from rules_core.text import sentences
from rules_core.working.result import joined

NOTE = _(
    "The greatest tension in each lashing under the forces of 3.2.2, along the ship and toward each side. It is "
    "compared with SWL itself, without the rule's factor of 1.5, and leads to an advisory only."
)


def chapter(report: Report) -> Chapter:
    sections = [Section(item.name, tables) for item in report.plan.cargo if (tables := _tables(report, item))]
    return Chapter(report.say(_("Real sharing among the lashings")), sections)


def _tables(report: Report, item: Cargo) -> list[Block]:
    if not item.lashings:
        return []
    first = joined(item.name, item.lashings[0].name)
    steps = {name: report.step("lashing.real_tension", name, first) for name in report.conditions}
    solved = [name for name, step in steps.items() if step is not None]
    methods = [report.result.steps[step].note for step in present(steps.values())]
    note = report.say(sentences([*filter(None, methods), NOTE]))
    return [_table(report, item, conditions, note) for conditions in side_by_side(solved)]


def _table(report: Report, item: Cargo, conditions: Sequence[str], note: str) -> Table:
    lashings = item.lashings or []
    is_given = any(each.axial_stiffness_kn for each in lashings)
    rows = []
    for lashing in lashings:
        subject = joined(item.name, lashing.name)
        steps = [report.step(f"lashing.{id}", subject=subject) for id in ("length", "swl")]
        steps += [report.step("lashing.real_tension", name, subject) for name in conditions]
        stiffness = [Cell(report.given(lashing, "axial_stiffness_kn"), is_number=True)] * is_given
        rows.append([Cell(lashing.name), *stiffness, *map(report.cell, steps)])
    blanks = [Cell(NOTHING, is_number=True)] * (2 + is_given)
    rows.append([Cell(report.say(_("By the rule"))), *blanks, *(_by_rule(report, item, name) for name in conditions)])
    columns = [
        report.text_column(_("Lashing"), 1.5),
        *[report.column("EA", "kN")] * is_given,
        report.column("l_i", "m"),
        report.column("SWL", "kN"),
        *(Column(name, "kN", 1.3) for name in conditions),
    ]
    return Table("", columns, rows, note)


def _by_rule(report: Report, item: Cargo, condition: str) -> Cell:
    ids = [f"lashing.tension_{way}" for way in ("transverse", "longitudinal", "tipping")]
    steps = report.steps(ids, condition, item.name)
    return report.cell(max(steps, key=lambda step: report.result.steps[step].value, default=None))
