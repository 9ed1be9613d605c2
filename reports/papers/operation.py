"""The operation plan: the ten items of GD008-2026 1.1.4, under the rule's own numbers."""

from dataclasses import replace

from reports.approval import Approval
from reports.blocks import Cell, Column, Facts, Figure, Prose, Table, Working
from reports.chapters.comparison import by_condition, side_by_side
from reports.chapters.curve_tables import curve_table
from reports.chapters.inputs import LASHING_COLUMNS, facts_of
from reports.chapters.stability import transfers
from reports.drawings.plot import plot
from reports.drawings.securing import securing_figure
from reports.drawings.stowage import stowage_figure
from reports.figures import exact
from reports.papers.calculation import readings_annex
from reports.papers.listings import attachment_table, listing
from reports.papers.operating_limits import (
    NOT_CALCULATED,
    NOT_GIVEN,
    height_limit,
    limits_table,
    sailing,
    speed_limit,
    tabulated,
)
from reports.papers.parts import Part, Printed, filled
from reports.papers.verdict import banner, findings
from reports.report import NOTHING, Report
from reports.words import _
from rules_core.plan.cargo import Cargo, CustomSupport, Piers
from rules_core.text import Text
from rules_core.working.result import joined

AFLOAT = ("displacement", "draught_aft", "draught_fore", "heel", "freeboard", "gm")


def parts(report: Report, approval: Approval | None) -> list[Part]:
    items: list[tuple[Text, list[Printed]]] = [
        (_("Position of the cargo on board"), _position(report)),
        (_("Loading and discharge"), _handling(report)),
        (_("Arrangement of the piers"), [block for item in report.plan.cargo for block in _piers(report, item)]),
        (_("Structural drawing of the piers"), _pier_drawings(report)),
        (_("Securing"), _securing(report)),
        (_("Ballast and its distribution"), _ballast(report)),
        (_("Control of the height of the centre of gravity"), _centre_of_gravity(report)),
        (_("Wind, waves, current and turning speed"), _weather(report)),
        (_("Signals and manoeuvring"), [_written(report, "signals"), _written(report, "manoeuvring")]),
        (_("Other papers"), _other_papers(report)),
    ]
    verdict = findings(report, approval, lambda check: check.status != "pass")  # The books have the margins.
    is_sound = approval or report.result.verdict == "pass"
    glance = filled(None if is_sound else banner(report, None), limits_table(report))
    numbering = Prose(report.say(_("Chapters 1 to 10 are the items of GD008-2026 1.1.4, in its order.")), "note")
    return [
        Part("", report.say(_("Limits at a glance")), [*glance, numbering]),
        Part("", report.say(_("Verdict")), verdict, starts_page=True),
        *(
            Part(str(number), report.say(title), filled(*blocks) or [_absent(report)], starts_page=number <= 2)
            for number, (title, blocks) in enumerate(items, start=1)
        ),
        *readings_annex(report, "A", verdict),
    ]


def _absent(report: Report, caption: str = "", words: Text = NOT_GIVEN) -> Prose:
    return Prose(report.say(words), "absent", caption)


def _written(report: Report, field: str) -> Prose:
    """An item in the designer's own words."""
    written = report.plan.operation_plan
    caption, text = report.say(written.title_of(field)), getattr(written, field)
    return Prose(text, "given", caption) if text else _absent(report, caption)


def _position(report: Report) -> list[Printed]:
    axes = _("x runs forward from the aft perpendicular, y to port, and z up from the baseline.")
    columns = {"name": 1.6, "mass_t": 0.9, "cog_m": 1.7, "x_m": 1.2, "y_m": 1.2, "z_m": 1.2}
    return filled(listing(report, "", report.plan.cargo, columns, report.say(axes)), stowage_figure(report))


def _handling(report: Report) -> list[Printed]:
    plan = report.plan
    at_quay = [condition.name for condition in plan.conditions if condition.phase in ("loading", "discharge")]
    blocks: list[Printed] = [_written(report, "handling"), *by_condition(report, _("At the quay"), AFLOAT, at_quay)]
    stages = transfers.chapter(report).sections
    for section in stages:  # A transfer's facts take the name of its condition.
        shown = (block for block in section.blocks if not isinstance(block, Working))
        blocks += [replace(block, caption=section.title) if isinstance(block, Facts) else block for block in shown]
    if not stages:
        blocks.append(_absent(report, report.say(_("Stages")), NOT_CALCULATED))
    if plan.discharge_reverses_loading:
        blocks.append(Prose(report.say(_("Discharge is declared the reverse of loading."))))
    return blocks


def _piers(report: Report, item: Cargo) -> list[Printed]:
    support = item.support
    if support is None:
        return [_absent(report, item.name)]
    points = support.points if isinstance(support, CustomSupport) else []
    loads = ["support.max_dynamic_load", "support.max_dynamic_pressure"]
    return filled(
        Facts(item.name, facts_of(report, support)),
        listing(report, "", points, {"name": 2, "x_m": 1, "y_m": 1, "load_kn": 1}),
        _pier_loads(report, item, support) if isinstance(support, Piers) else None,
        *by_condition(report, _("{name}: support loads").format(name=item.name), loads, sailing(report), item.name),
        securing_figure(report, item),
    )


def _pier_loads(report: Report, item: Cargo, piers: Piers) -> Table:
    rows = []
    for number, x in enumerate(sorted(piers.x_m or []), start=1):
        subject = joined(item.name, number)
        moving = [row for row in report.result.quantities if (row.id, row.subject) == ("piers.dynamic_load", subject)]
        steps = [
            report.step("piers.design_load", subject=subject),
            max(moving, key=lambda row: row.value).step if moving else None,
        ]
        rows.append([Cell(str(number), is_number=True), Cell(exact(x), is_number=True), *map(report.cell, steps)])
    columns = [
        report.column(_("Row"), width=0.4),
        report.column("x", "m"),
        report.column(_("Design load"), "kN"),
        report.column(_("Largest load under way"), "kN"),
    ]
    return Table("", columns, rows, report.say(_("Loads are on one pier. Rows count from aft.")))


def _pier_drawings(report: Report) -> list[Printed]:
    drawings = [each for each in report.plan.attachments if "pier_structure" in each.contents and each.file]
    return [attachment_table(report, "", drawings)]


def _securing(report: Report) -> list[Printed]:
    blocks: list[Printed] = [_written(report, "securing")]
    for item in report.plan.cargo:
        caption = report.say(_("{name}: lashings").format(name=item.name))
        if not item.lashings:
            blocks.append(_absent(report, caption, NOT_GIVEN if item.lashings is None else _("Not lashed")))
            continue
        drawn = report.say(_("Chapter 3 draws them, with their names."))
        required = _("{name}: strength required").format(name=item.name)
        blocks += [
            listing(report, caption, item.lashings, LASHING_COLUMNS, drawn),
            _fittings(report, item),
            *by_condition(report, required, ["lashing.required_swl"], sailing(report), item.name),
        ]
    return blocks


def _fittings(report: Report, item: Cargo) -> Table:
    """Each kind once, with the lashings that have it."""
    kinds: dict[tuple[str, str], list[str]] = {}
    for lashing in item.lashings or []:
        for fitting in lashing.fittings:
            kinds.setdefault((fitting.name, report.given(fitting, "breaking_load_kn")), []).append(lashing.name)
    columns = [report.text_column(_("Fitting")), report.column(_("Breaking load"), "kN", 1.5)]
    rows = [[Cell(name), Cell(load, is_number=True), Cell(report.names(on))] for (name, load), on in kinds.items()]
    return Table(report.say(_("Fittings")), [*columns, report.text_column(_("Lashings"), 5)], rows)


def _ballast(report: Report) -> list[Printed]:
    plan = report.plan
    names, fills = [c.name for c in plan.conditions], {c.name: c.tank_fill for c in plan.conditions}
    is_ballasted = any(fill.get(t.name) for t in plan.vessel.tanks if t.use == "ballast" for fill in fills.values())
    unballasted = Prose(report.say(_("No condition carries ballast.")))
    blocks: list[Printed] = [
        _written(report, "ballasting") if is_ballasted or plan.operation_plan.ballasting or not names else unballasted
    ]
    for group in side_by_side(names):
        columns = [report.text_column(_("Tank"), 1.6), report.text_column(_("Use"), 1)]
        rows = [
            [Cell(tank.name), Cell(report.given(tank, "use"))]
            + [_tank_cell(report, tank.name, name, fills[name].get(tank.name)) for name in group]
            for tank in sorted(plan.vessel.tanks, key=lambda tank: tank.use != "ballast")
        ]
        headings = [Column(name, width=1.5) for name in group]
        blocks.append(Table(report.say(_("Fill and mass of each tank")), [*columns, *headings], rows))
    return [*blocks, *by_condition(report, _("Flotation"), AFLOAT, names)]


def _tank_cell(report: Report, tank: str, condition: str, fill: float | None) -> Cell:
    if not fill:
        return Cell(report.say(_("Empty")), is_number=True)
    mass = report.cell(report.step("weights.mass", condition, joined("tank", tank))).text
    return Cell(f"{exact(100 * fill)}%" + ("" if mass == NOTHING else f" · {mass} t"), is_number=True)


def _centre_of_gravity(report: Report) -> list[Printed]:
    rule = _(
        "Confirm the cargo's mass and centre of gravity before loading. The lashings and piers were checked for the "
        "cargo as given, so a greater height that stability permits is a reserve, and no leave to raise it."
    )
    heights = tabulated(report, [height_limit(report, item) for item in report.plan.cargo])
    blocks: list[Printed] = [Prose(report.say(rule)), heights]
    blocks += by_condition(report, _("In each condition"), ["kg", "limits.kg"], sailing(report))
    if curve := report.curve("limits.kg"):
        note = _("For the ship upright and on an even keel, on this route, with the windage of all the plan's cargo.")
        view = plot(report, curve, ["KG_max"], report.say(_("Greatest KG against displacement")), height_mm=50)
        blocks += [Figure("", [view], report.say(note)), curve_table(report, curve)]
    return blocks


def _weather(report: Report) -> list[Printed]:
    return [
        _written(report, "weather"),
        replace(tabulated(report, [speed_limit(report)]), note=""),
        Facts(report.say(_("Route")), facts_of(report, report.plan.route, "zone", "rapids")),
        _greatest_assessed(report),
    ]


def _greatest_assessed(report: Report) -> Table:
    """With angles in degrees, as an inclinometer shows them."""
    rows = []
    for id in "motion.roll_amplitude", "motion.pitch_amplitude", "motion.heave_amplitude", "lashing.wind_pressure":
        if found := [row for row in report.result.quantities if row.id == id]:
            step, is_angle = max(found, key=lambda row: row.value).step, found[0].unit == "rad"
            unit = "°" if is_angle else report.unit(step)
            rows.append([Cell(report.titled(step)), report.cell(step, in_degrees=is_angle), Cell(unit)])
    columns = [report.text_column(_("Quantity"), 3), report.column(_("Value")), report.text_column(_("Unit"), 1)]
    return Table(report.say(_("Greatest motions and wind assessed")), columns, rows)


def _other_papers(report: Report) -> list[Printed]:
    attached = attachment_table(report, report.say(_("Attachments")), report.plan.attachments)
    return [_written(report, "other_papers"), attached]
