"""Bending and shear stresses in every condition."""

from reports.blocks import Block, Cell, Chapter, Section, Table
from reports.chapters.strength.sections import sections_of
from reports.chapters.strength.tables import check_tables, checks_with
from reports.report import Report, present
from reports.words import CASES, _

FIGURES = {
    "design_hogging": (_("Hogging"), "kN*m"),
    "design_sagging": (_("Sagging"), "kN*m"),
    "design_shear": (_("Shear force"), "kN"),
    "deck_stress": (_("σ deck"), "N/mm2"),
    "keel_stress": (_("σ keel"), "N/mm2"),
    "coaming_stress": (_("σ coaming"), "N/mm2"),
    "side_stress": (_("τ side"), "N/mm2"),
    "bulkhead_stress": (_("τ bulkhead"), "N/mm2"),
}
WAVES = "girder.design_wave", "girder.standard_wave"
CHECKS = ("girder.bending", "girder.shear", "girder.combined_stress", "girder.torsion", *WAVES)


def chapter(report: Report) -> Chapter:
    overview: list[Block] = [_stresses(report, section.name) for section in sections_of(report)]
    sections = [Section(report.say(_("Overview")), overview), *check_sections(report, CHECKS)]
    return Chapter(report.say(_("Hull girder stresses")), sections)


def check_sections(report: Report, ids: tuple[str, ...]) -> list[Section]:
    found = {id: checks[0].title for id in ids if (checks := checks_with(report, id))}
    return [Section(report.say(title), [*check_tables(report, id)]) for id, title in found.items()]


def _stresses(report: Report, section: str) -> Table:
    steps = {
        (condition, case): {id: report.step(f"girder.{id}", condition, section, case) for id in FIGURES}
        for condition in report.conditions
        for case in CASES
    }
    shown = [id for id in FIGURES if present(row[id] for row in steps.values())]
    rows = [
        [Cell(condition), Cell(report.say(CASES[case])), *(report.cell(row[id]) for id in shown)]
        for (condition, case), row in steps.items()
        if present(row.values())
    ]
    columns = [report.text_column(_("Condition"), 1.6), report.text_column(_("Case"), 1.9)]
    note = report.say(_("Each load is the greatest design value in the section's stretch."))
    return Table(section, [*columns, *(report.column(*FIGURES[id], width=1.2) for id in shown)], rows, note)
