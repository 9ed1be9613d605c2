"""The drawings."""

from reports.blocks import Chapter, Section
from reports.drawings.securing import securing_figure
from reports.drawings.stowage import stowage_figure
from reports.report import Report
from reports.words import _


def chapter(report: Report) -> Chapter:
    title = _("{name}: support and lashings")
    figures = [(title.format(name=item.name), securing_figure(report, item)) for item in report.plan.cargo]
    sections = [Section(report.say(title), [figure]) for title, figure in figures if figure]
    return Chapter(report.say(_("Drawings")), [*stowage_only(report).sections, *sections])


def stowage_only(report: Report) -> Chapter:
    figure = stowage_figure(report)
    return Chapter(report.say(_("Drawings")), [Section(report.say(_("Stowage")), [figure])] if figure else [])
