"""The three contents of a securing manual: the points, the gear, and what each loading needs."""

from reports.blocks import Block, Cell, Chapter, Prose, Section, Table, Working
from reports.chapters.securing import given
from reports.drawings.units import points_figure, row_figure
from reports.report import Report
from reports.words import _
from rules_core.plan.securing import ContainerRow
from rules_core.text import Text

FIGURES = [f"securing.{id}" for id in ("swl", "proof_load", "no_set_load")]
COUNTS = "securing.pieces", "securing.samples"
METHODS = {
    "twistlocks": _("Lock all four bottom corners of every container with twistlocks."),
    "cross_lashings": _(
        "Locate every container on stacking cones, with twistlocks at the outer bottom corners of the outer stacks. "
        "Cross-lash both ends of the row, as drawn."
    ),
    "cones": _(
        "Locate every container on stacking cones. Wedge the row against the coaming at its corner posts, never at a "
        "side wall. The wedges replace no other gear."
    ),
}
BRIDGES = _("Join the tops of neighbouring stacks with a bridge fitting at each end.")
FOR_VEHICLES = _(
    "Set the parking brake, and chock the front or the rear wheels.\n"
    "Put one lashing on each securing point that is used, and none anywhere else on the vehicle.\n"
    "Keep the passages clear. Inspect the lashings under way, and tighten any that are slack.\n"
    "The table gives the least number of lashings. The master decides on more, for the ship and the weather expected."
)
VALIDITY = _(
    "The manual holds for the loadings listed, with the masses and places shown. Any other needs a new assessment, "
    "and so does a conversion that changes the ship's main data. Approval rests on her data as built."
)


def _item(report: Report, number: int, title: Text, sections: list[Section]) -> Chapter:
    return Chapter(f"{report.say(title)} · 2.1.2.4({number})", sections)


def points(report: Report) -> Chapter:
    figure = points_figure(report)
    sections = [Section(report.say(_("Plan view")), [figure])] if figure else []
    return _item(report, 1, _("Arrangement of the securing points"), sections)


def gear(report: Report) -> Chapter:
    steps = [step for each in report.plan.securing.gear for step in report.steps(FIGURES, subject=each.name)]
    section = Section(report.say(_("Working and test loads")), [_gear_table(report), Working("", steps)])
    return Chapter(report.say(_("Securing gear")), [section])


def gear_list(report: Report) -> Chapter:
    section = Section(report.say(_("Working and test loads")), [_gear_table(report)])
    return _item(report, 2, _("Securing gear"), [section])


def _gear_table(report: Report) -> Table:
    columns = [report.text_column(_("Name"), 1.8), report.text_column(_("Gear"), 1.6)]
    columns += [report.column(title, "kN") for title in (_("Breaking load"), "SWL", _("Proof load"), "P_d")]
    columns += [report.column(_("Pieces needed")), report.column(_("Samples"))]
    rows = [
        [
            Cell(each.name),
            Cell(report.given(each, "material")),
            Cell(report.given(each, "breaking_load_kn"), is_number=True),
            *(report.cell(report.step(id, subject=each.name)) for id in FIGURES),
            *(_count(report, step) for step in report.steps(COUNTS, subject=each.name)),
        ]
        for each in report.plan.securing.gear
    ]
    note = _(
        "Pieces are counted for the condition that needs most, without spares. In a batch test, samples of rods and "
        "fittings take the proof load and must keep no set at Pd; samples of ropes and chains are broken."
    )
    return Table("", columns, rows, report.say(note))


def _count(report: Report, step: int) -> Cell:
    return Cell(f"{report.result.steps[step].value:.0f}", step, is_number=True)


def loadings(report: Report) -> Chapter:
    plan = report.plan
    rows = [
        [Cell(each.name), Cell(report.given(each, "phase")), Cell(report.names(unit.name for unit in aboard))]
        for each in plan.conditions
        if (aboard := plan.units_aboard(each))
    ]
    headings = (_("Condition"), 1.4), (_("Phase"), 1), (_("Containers and vehicles"), 5)
    overview = Table("", [report.text_column(*heading) for heading in headings], rows)
    sections = [Section(report.say(_("Conditions")), [overview, Prose(report.say(VALIDITY))])]
    sections += [Section(row.name, _row(report, row)) for row in plan.container_rows]
    if plan.vehicles:
        tables = [given.vehicle_table(report, widths) for widths in given.VEHICLE_TABLES[::2]]
        sections.append(Section(report.say(_("Vehicles")), [Prose(report.say(FOR_VEHICLES)), *tables]))
    sections.append(Section(report.say(_("Arrangements on board")), [given.confirmations(report)]))
    return _item(report, 3, _("Securing of each loading"), sections)


def _row(report: Report, row: ContainerRow) -> list[Block]:
    orders = [METHODS[row.method]] if row.method else []
    orders += [BRIDGES] if row.columns > 1 else []
    figure = row_figure(report, row)
    return [Prose("\n".join(map(report.say, orders))), *given.row_blocks(report, row), *([figure] if figure else [])]
