"""The drawings."""

from reports.blocks import Chapter, Section
from reports.drawings.securing import securing_figure
from reports.drawings.stowage import stowage_figure
from reports.report import Report
from reports.words import _


def chapter(report: Report) -> Chapter:
    figures = [(report.say(_("Stowage")), stowage_figure(report))]
    for item in report.plan.cargo:
        figures.append(
            (report.say(_("{name}: support and lashings").format(name=item.name)), securing_figure(report, item))
        )
    return Chapter(report.say(_("Drawings")), [Section(title, [figure]) for title, figure in figures if figure])
