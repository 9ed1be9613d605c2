"""The hull girder as it was entered, its sections' properties, and the least that the rule allows."""

from reports.blocks import Block, Cell, Chapter, Section, Table, Working
from reports.chapters.strength.drawing import section_figures
from reports.chapters.strength.tables import (
    checks_with,
    facts,
    given,
    member_steps,
    parts_table,
    requirements_table,
    values_table,
    working,
)
from reports.report import Report
from reports.words import _
from rules_core.assess.inland.girder import derived_slices
from rules_core.assess.inland.ship import Ship
from rules_core.plan import girder as plan
from rules_core.working.result import joined

LISTS = ("sections", "hatches")
PLATE_COLUMNS = {
    "name": 1.6,
    "role": 1.9,
    "from_m": 1.2,
    "to_m": 1.2,
    "thickness_mm": 1.1,
    "yield_mpa": 1,
    "frame_spacing_m": 1.9,
}
HATCH_COLUMNS = {"name": 2.0, "x_m": 1, "breadth_m": 1, "hold_length_m": 1}
FIBRES = ("deck", "keel", "coaming")
PROPERTIES = (
    *("area", "neutral_axis", "inertia", "first_moment", "web_thickness"),
    *(f"{fibre}_{figure}" for fibre in FIBRES for figure in ("modulus", "least_modulus", "material_factor")),
)
SCOPE = ("length", "length_to_breadth", "length_to_depth", "breadth_to_depth", "continuity", "sections")
HATCHES = ("hold_structure", "hatch_size", "hatch_breadth", "hold_length")
MINIMUMS = ("modulus", "general_modulus", "inertia")


def chapter(report: Report) -> Chapter:
    girder = report.plan.vessel.girder
    scope, minimums = (
        [c for id in ids for c in checks_with(report, f"girder.{id}")] for ids in (SCOPE + HATCHES, MINIMUMS)
    )
    general: list[Block] = [
        facts(report, girder, (field for field in plan.Girder.model_fields if field not in LISTS)),
        parts_table(report, _("Hatches"), girder.hatches if girder else [], HATCH_COLUMNS),
        requirements_table(report, _("Scope of the formulas"), scope),
    ]
    least: list[Block] = [
        requirements_table(report, _("Sections amidships"), minimums),
        working(report, _("Working"), minimums),
    ]
    return Chapter(
        report.say(_("Hull girder")),
        [
            Section(report.say(_("Particulars")), general),
            *(Section(section.name, _section(report, section)) for section in sections_of(report)),
            Section(report.say(_("Least modulus and inertia")), least),
        ],
    )


def sections_of(report: Report) -> list[plan.Section]:
    """Those that the plan gives, or those of its structure that were checked."""
    girder, derived = report.plan.vessel.girder, derived_slices(Ship(report.plan))
    checked = [each.section() for each in derived if report.step("section.area", subject=each.name) is not None]
    return checked or (girder.sections if girder else [])


def _section(report: Report, section: plan.Section) -> list[Block]:
    worked = [f"section.{id}" for id in ("inertia", *(f"{fibre}_modulus" for fibre in FIBRES))]
    return [
        facts(report, section, ("x_m", "side_shear_factor", "bulkhead_shear_factor")),
        facts(report, section.properties, plan.Properties.model_fields),
        *section_figures(report, section),
        parts_table(report, _("Plates"), section.plates, PLATE_COLUMNS),
        _longitudinals(report, section),
        _frames(report, section),
        _members(report, section),
        values_table(
            report, _("Section properties"), report.steps((f"section.{id}" for id in PROPERTIES), subject=section.name)
        ),
        Working("", report.steps(worked, subject=section.name), member_steps(report)),
    ]


def _longitudinals(report: Report, section: plan.Section) -> Table:
    groups = [(plate, group) for plate in section.plates for group in plate.longitudinals]
    widths = {"profile": 1.6, "at_m": 5, "span_m": 0.8, "yield_mpa": 1.1}
    table = parts_table(report, _("Longitudinals"), [group for _plate, group in groups], widths)
    rows = [[Cell(plate.name), *row] for (plate, _group), row in zip(groups, table.rows, strict=True)]
    return Table(table.caption, [report.text_column(_("Plate"), 1.4), *table.columns], rows)


def _frames(report: Report, section: plan.Section) -> Table:
    """The plates that say more about their supports than a spacing."""
    fields = "frame_type", "frame_profile", "frames_between_webs", "tank_sides"
    rows = [
        [Cell(plate.name), Cell(report.say(plate.title_of(field))), Cell(given(report, plate, field))]
        for plate in section.plates
        for field in fields
        if field in plate.model_fields_set
    ]
    return Table(
        report.say(_("Further particulars")),
        [report.text_column(_("Plate")), report.text_column(_("Item"), 4), report.text_column(_("Value"))],
        rows,
    )


def _members(report: Report, section: plan.Section) -> Table:
    rows = [
        [
            Cell(name),
            *(report.cell(report.step(f"member.{id}", subject=subject)) for id in ("area", "centre", "inertia")),
        ]
        for subject, name in member_names(section).items()
        if report.step("member.area", subject=subject) is not None
    ]
    columns = [report.column("A_i", "cm2"), report.column("z_i", "m"), report.column("i_i", "cm2*m2")]
    note = _("Area, height of its centre and inertia about that height, for both sides of the ship together.")
    return Table(report.say(_("Members")), [report.text_column(_("Member"), 3), *columns], rows, report.say(note))


def member_names(section: plan.Section) -> dict[str, str]:
    """Each plate and each group of longitudinals, by its subject in the result."""
    names = {}
    for plate in section.plates:
        names[joined(section.name, plate.name)] = plate.name
        for number, group in enumerate(plate.longitudinals, start=1):
            names[joined(section.name, plate.name, number)] = f"{plate.name}, {group.profile}"
    return names
