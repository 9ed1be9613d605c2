"""The torque on a large-hatch ship, and the distortion of her hatches."""

from reports.blocks import Block, Chapter, Section, Working
from reports.chapters.strength.stresses import check_sections
from reports.chapters.strength.tables import values_table
from reports.report import Report
from reports.words import _

FIGURES = "girder.shear_centre", "girder.torsion_constant", "girder.warping_constant", "girder.wave_torque"


def chapter(report: Report) -> Chapter:
    steps = report.steps(FIGURES)
    blocks: list[Block] = [values_table(report, _("Torsion amidships"), steps), Working("", steps[-1:])]
    sections = [Section(report.say(_("Overview")), blocks)]
    sections += check_sections(report, ("girder.hatch_twist", "girder.hatch_stretch"))
    return Chapter(report.say(_("Torsion")), sections)
