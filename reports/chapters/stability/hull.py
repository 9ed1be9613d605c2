"""The hull's own curves."""

from reports.blocks import Block, Chapter, Figure, Section
from reports.chapters.curve_tables import curve_table
from reports.drawings.plot import plot
from reports.report import Report
from reports.words import _
from rules_core.text import Text
from rules_core.working.result import Curve


def chapter(report: Report) -> Chapter:
    parts = (
        ("hull.hydrostatics", _("Hydrostatics"), _hydrostatics),
        ("hull.bonjean", _("Bonjean curves"), _bonjean),
        ("hull.cross_curves", _("Cross curves"), _cross_curves),
        ("hull.angles", _("Flooding angle and limiting heel"), _angles),
    )
    sections = [
        Section(report.say(title), make(report, curve)) for id, title, make in parts if (curve := report.curve(id))
    ]
    return Chapter(report.say(_("Curves of the hull")), sections)


def _figure(report: Report, curve: Curve, title: Text) -> Figure:
    return Figure("", [plot(report, curve, [series.symbol for series in curve.ys], report.say(title))])


def _hydrostatics(report: Report, curve: Curve) -> list[Block]:
    groups = (["Delta"], _("Displacement")), (["KB", "KM"], _("Heights above the baseline"))
    views = [plot(report, curve, symbols, report.say(title), height_mm=42) for symbols, title in groups]
    return [curve_table(report, curve), Figure("", views)]


def _bonjean(report: Report, curve: Curve) -> list[Block]:
    return [_figure(report, curve, _("Section areas at each draught")), curve_table(report, curve, titled=True)]


def _cross_curves(report: Report, curve: Curve) -> list[Block]:
    table = curve_table(
        report, curve, keep=lambda heel: round(heel, 3) % 10 == 0 or round(heel, 3) in (5, 15), titled=True
    )
    return [_figure(report, curve, _("Righting arms from the keel, at each displacement")), table]


def _angles(report: Report, curve: Curve) -> list[Block]:
    return [_figure(report, curve, _("Flooding angle and limiting heel")), curve_table(report, curve, titled=True)]
