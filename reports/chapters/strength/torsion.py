"""The torque on a large-hatch ship, the distortion of her hatches, and the hull's deflection."""

from reports.blocks import Block, Chapter, Section
from reports.chapters.strength.tables import checks_with, requirements_table, values_table, working
from reports.report import Report
from reports.words import _

FIGURES = "girder.shear_centre", "girder.torsion_constant", "girder.warping_constant", "girder.wave_torque"
CHECKS = "girder.hatch_twist", "girder.hatch_stretch", "girder.deflection"


def chapter(report: Report) -> Chapter:
    made = ([check for check in checks_with(report, id) if check.value is not None] for id in CHECKS)
    closest = [max(checks, key=lambda check: check.closeness) for checks in made if checks]
    caption = _("Deformation, in the condition that governs")
    blocks: list[Block] = [
        values_table(report, _("Torsion amidships"), report.steps(FIGURES)),
        requirements_table(report, caption, closest),
        working(report, caption, closest),
    ]
    return Chapter(report.say(_("Torsion and deflection")), [Section(report.say(_("Overview")), blocks)])
