"""The midship section: its steel, its properties, and the least that the circular allows."""

from reports.blocks import Block, Cell, Chapter, Section, Table, Working
from reports.chapters.dock.drawings import midship_section
from reports.chapters.dock.particulars import numbered
from reports.chapters.dock.tables import DockReport, compared
from reports.chapters.strength.sections import member_names
from reports.chapters.strength.tables import facts, member_steps, requirements_table, values_table
from reports.report import NOTHING, present
from reports.words import _
from rules_core.assess.dock.section import girder_section
from rules_core.plan.dock.consistency import PROPERTIES
from rules_core.rules.circular_2010_58.local import THICKNESSES

PLATE_COLUMNS = {"name": 2.0, "role": 2.3, "from_m": 1.2, "to_m": 1.2, "thickness_mm": 1.2, "yield_mpa": 1.1}
FIGURES = ("neutral_axis", "inertia", "top_modulus", "bottom_modulus", "material_factor")
# Each column's quantity and case, then its heading and unit.
MEMBER_COLUMNS = (
    ("member.area", None, "A_i", "cm2"),
    ("member.centre", None, "z_i", "m"),
    ("member.inertia", None, "i_i", "cm2*m2"),
    ("buckling.limit", "hogging", _("Hogging: limit"), "N/mm2"),
    ("buckling.limit", "sagging", _("Sagging: limit"), "N/mm2"),
    ("buckling.shear_limit", None, _("Shear: limit"), "N/mm2"),
)


def chapter(report: DockReport) -> Chapter:
    given = report.plan.dock.midship_section
    steel: list[Block] = [
        facts(report, given, PROPERTIES),
        *midship_section(report),
        numbered(report, _("Plates"), given.plates, PLATE_COLUMNS),
        _stiffening(report),
    ]
    steps = report.steps(f"dock.{id}" for id in FIGURES)
    properties: list[Block] = [
        _members(report),
        values_table(report, _("Section properties"), steps),
        Working("", steps, member_steps(report)),
    ]
    least = present(report.step("dock.min_thickness", subject=member) for member in THICKNESSES)
    checks = compared(report, *(requirement.id for requirement in THICKNESSES.values()))
    thicknesses: list[Block] = [
        requirements_table(report, _("Thinnest plates"), checks) if checks else values_table(report, _("Due"), least),
        Working("", least),
    ]
    parts = (_("Scantlings"), steel), (_("Section properties"), properties), (_("Least thicknesses"), thicknesses)
    return Chapter(report.say(_("Midship section")), [Section(report.say(title), blocks) for title, blocks in parts])


def _stiffening(report: DockReport) -> Table:
    def longitudinals(profile: str | None, places: str, span: str) -> str:
        return report.say(_("{profile} at {places} m, span {span} m")).format(profile=profile, places=places, span=span)

    rows = [
        [
            Cell(plate.name),
            Cell(
                "; ".join(
                    longitudinals(group.profile, report.given(group, "at_m"), report.given(group, "span_m"))
                    for group in plate.longitudinals
                )
                or NOTHING
            ),
            Cell(report.given(plate, "frame_spacing_m"), is_number=True),
            *(Cell(report.given(plate, field)) for field in ("frame_profile", "web_frame_profile")),
        ]
        for plate in report.plan.dock.midship_section.plates
    ]
    columns = [report.text_column(_("Plate"), 1.7), report.text_column(_("Longitudinals"), 4.6)]
    columns += [report.column(_("Panel length"), "m", 0.9), report.text_column(_("Ordinary frames"), 1.4)]
    return Table(report.say(_("Stiffening")), [*columns, report.text_column(_("Web frames"), 1.6)], rows)


def _members(report: DockReport) -> Table:
    rows = []
    for subject, name in member_names(girder_section(report.plan.dock)).items():
        steps = [report.step(id, subject=subject, case=case) for id, case, _heading, _unit in MEMBER_COLUMNS]
        if present(steps):
            rows.append([Cell(name), *map(report.cell, steps)])
    columns = [report.column(heading, unit) for _id, _case, heading, unit in MEMBER_COLUMNS]
    note = _(
        "The members that are continuous, for both sides together: area, height of its centre, inertia about that "
        "height, and the stress that buckling allows."
    )
    return Table(report.say(_("Members")), [report.text_column(_("Member"), 2.6), *columns], rows, report.say(note))
