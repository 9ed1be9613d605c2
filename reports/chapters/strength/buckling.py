"""What each plate and longitudinal can bear before it buckles, and what each condition asks of them."""

from reports.blocks import Block, Cell, Chapter, Section, Table
from reports.chapters.strength.sections import member_names, sections_of
from reports.chapters.strength.stresses import check_sections
from reports.chapters.strength.tables import checks_with, requirements_table, working
from reports.report import Report, present
from reports.words import _
from rules_core.plan import girder as plan

CHECKS = ("girder.panel_buckling", "girder.longitudinal_buckling", "girder.shear_buckling")
FIGURES = (
    ("lever", "hogging", _("Hogging: c"), "m"),
    ("limit", "hogging", _("Hogging: limit"), "N/mm2"),
    ("lever", "sagging", _("Sagging: c"), "m"),
    ("limit", "sagging", _("Sagging: limit"), "N/mm2"),
    ("shear_limit", None, _("Shear: limit"), "N/mm2"),
)


def chapter(report: Report) -> Chapter:
    frames = checks_with(report, "girder.frame_inertia")
    limits: list[Block] = [_limits(report, section) for section in sections_of(report)]
    limits += [requirements_table(report, _("Transverse frames"), frames), working(report, _("Working"), frames)]
    sections = [Section(report.say(_("Limits of the members")), limits), *check_sections(report, CHECKS)]
    return Chapter(report.say(_("Buckling")), sections)


def _limits(report: Report, section: plan.Section) -> Table:
    rows = []
    for subject, name in member_names(section).items():
        steps = [report.step(f"buckling.{id}", subject=subject, case=case) for id, case, _title, _unit in FIGURES]
        if present(steps):
            rows.append([Cell(name), *map(report.cell, steps)])
    columns = [
        report.text_column(_("Member"), 2.2),
        *(report.column(title, unit) for _id, _case, title, unit in FIGURES),
    ]
    note = _(
        "For the panel or longitudinal of each member that buckles first, c from the neutral axis. A panel's limit is "
        "its critical stress; a longitudinal's is that over 1.35."
    )
    return Table(section.name, columns, rows, report.say(note))
