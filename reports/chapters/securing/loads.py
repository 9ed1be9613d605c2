"""The motions, and the loads on each container and vehicle."""

from reports.blocks import Block, Cell, Chapter, Section, Table, Working
from reports.chapters.comparison import by_condition
from reports.report import Report, present
from reports.words import _
from rules_core.plan.securing import ContainerRow, Unit
from rules_core.working.result import joined

MOTIONS = [
    f"securing.{name}" for name in ("roll_period", "roll", "pitch_period", "pitch", "heave_period", "heave", "turning")
]
ON_A_BOX = {
    "ny": "N_y",
    "nz": "N_z",
    "racking": "R_i",
    "least_pressure": "P_A",
    "greatest_pressure": "P_B",
    "shear": "S_i",
}
ON_A_VEHICLE = {"wind": "F", "ny": "N_y", "nz": "N_z", "sliding": "N_s", "tension": "T_i", "swl": "SWL_req"}


def chapter(report: Report) -> Chapter:
    plan = report.plan
    sailing = [each.name for each in plan.conditions if each.is_under_way and plan.units_aboard(each)]
    motions: list[Block] = list(by_condition(report, _("Ship motions"), MOTIONS, sailing))
    liveliest = sorted(sailing, key=lambda name: report.number("securing.roll", name) or 0)[-1:]
    motions += [Working(name, report.steps(MOTIONS, name)) for name in liveliest]
    sections = [Section(report.say(_("Ship motions")), motions)]
    # The book works the most used row of each method. The result page opens the working of any number.
    worked = {row.method: row for row in sorted(plan.container_rows, key=lambda row: _most_used(report, row))}
    sections += [Section(row.name, _row(report, row, worked[row.method] is row)) for row in plan.container_rows]
    sections.append(Section(report.say(_("Vehicles")), _vehicles(report)))
    return Chapter(report.say(_("Loads on containers and vehicles")), sections)


def _sailing_with(report: Report, unit: Unit) -> list[str]:
    plan = report.plan
    return [each.name for each in plan.conditions if each.is_under_way and unit in plan.units_aboard(each)]


def _most_used(report: Report, row: ContainerRow) -> float:
    return max((check.utilisation or 0 for check in report.result.checks if check.subject == row.name), default=0)


def _row(report: Report, row: ContainerRow, is_worked: bool) -> list[Block]:
    names = _sailing_with(report, row)
    if not names:
        return []
    worst = max(names, key=lambda name: report.number("securing.racking_load", name, row.name) or 0)
    boxes = [(k + 1, i + 1) for k in range(row.columns) for i in range(len(row.tiers))]
    steps = {
        box: [report.step(f"securing.box_{figure}", worst, joined(row.name, *box)) for figure in ON_A_BOX]
        for box in boxes
    }
    columns = [report.text_column(_("Stack"), 0.7), report.text_column(_("Tier"), 1)]
    columns += [report.column(symbol, "kN") for symbol in ON_A_BOX.values()]
    rows = [[Cell(str(k)), Cell(row.tiers[i - 1].name), *map(report.cell, found)] for (k, i), found in steps.items()]
    caption = _("Each container in {name}, where racking is greatest").format(name=worst)
    note = _(
        "Each figure is at its own worst instant: the least vertical force Nz and corner pressure PA, and the greatest "
        "transverse force Ny, racking force R, corner pressure PB and shear S. A negative pressure is a pull."
    )
    worked = [f"securing.{id}" for id in ("racking_load", "bottom_shear_load", "post_load", "bottom_lift_load")]
    # The tension sums over every container. Their forces are of the kind just worked, so they are not worked again.
    tension = report.steps(["securing.row_tension"], worst, row.name)
    moments = [each for step in tension for each in report.result.steps[step].inputs]
    moments = [each for each in moments if report.result.steps[each].symbol == "M_ik"]
    heaviest = sorted(moments, key=lambda each: report.result.steps[each].value)[-1:]
    on_gear = report.steps(["securing.bridge_gear_load", "securing.lashing_across_load"], worst, row.name)
    return [
        _against_limits(report, row, names),
        Table(report.say(caption), columns, rows, report.say(note)),
        Working(worst, [*heaviest, *tension, *on_gear, *report.steps(worked, worst, row.name)] * is_worked, moments),
    ]


def _against_limits(report: Report, row: ContainerRow, names: list[str]) -> Table:
    """Each check of the row, in the condition where its load is greatest."""
    compared = (c for c in report.result.checks if c.subject == row.name and c.condition in names and c.relation)
    greatest = {check.id: check for check in sorted(compared, key=lambda check: check.utilisation or 0)}
    rows = [
        [Cell(report.say(c.title)), Cell(c.condition or ""), report.cell(c.value_step), report.cell(c.limit_step)]
        for c in reversed(greatest.values())
    ]
    columns = [report.text_column(_("Requirement"), 4), report.text_column(_("Condition"), 1.5)]
    return Table("", [*columns, report.column(_("Load"), "kN"), report.column(_("Limit"), "kN")], rows)


def _vehicles(report: Report) -> list[Block]:
    steps = {
        (vehicle.name, name): [report.step(f"securing.vehicle_{id}", name, vehicle.name) for id in ON_A_VEHICLE]
        for vehicle in report.plan.vehicles
        for name in _sailing_with(report, vehicle)
    }
    if not steps:
        return []
    columns = [report.text_column(_("Vehicle"), 1.5), report.text_column(_("Condition"), 1.5)]
    columns += [report.column(symbol, "kN") for symbol in ON_A_VEHICLE.values()]
    rows = [[*map(Cell, place), *map(report.cell, found)] for place, found in steps.items()]
    vehicle, condition = max(steps, key=lambda at: [report.result.steps[s].value for s in present(steps[at])[-1:]])
    note = _(
        "F is the wind force. Ny and Nz act together, at the instant when friction leaves the most, Ns, to the "
        "lashings. T is the tension in each of them."
    )
    worked = [*present(steps[vehicle, condition]), *report.steps(["securing.deck_point_load"], condition)]
    worked += report.steps(["securing.least_point_strength"], subject=vehicle)
    return [Table("", columns, rows, report.say(note)), Working(f"{vehicle} · {condition}", worked), *_by_2016(report)]


def _by_2016(report: Report) -> list[Block]:
    """The working of each of the two advisory checks, where it comes closest to its limit."""
    blocks: list[Block] = []
    for id in "securing.sliding_2016", "securing.upright_2016":
        if checks := [check for check in report.result.checks if check.id == id and check.value_step is not None]:
            check = max(checks, key=lambda each: each.closeness)
            caption = f"{report.say(check.title)} · {check.subject} · {check.condition}"
            blocks.append(Working(caption, present([check.value_step])))
    return blocks
