"""Transverse strength of the pontoon, bulkhead by bulkhead."""

from reports.blocks import Block, Chapter, Figure, Section
from reports.chapters.dock.tables import DockReport, by_place, governing, label, place_of, worked
from reports.chapters.strength.tables import facts, parts_table
from reports.drawings.plot import plot
from reports.words import _
from rules_core.plan.dock.structure import Bulkheads

FIGURES = {
    "dock.transverse_bending_stress": (_("Bending stress"), "N/mm2"),
    "dock.transverse_shear_stress": (_("Shear stress"), "N/mm2"),
}
BRACE_COLUMNS = {"name": 2.0, "profile": 2, "from_m": 1, "to_m": 1}
PLOTS = (
    ("dock.bulkhead_stresses", _("Greatest stresses at each bulkhead"), ("sigma_h", "tau_h")),
    ("dock.transverse_curve", _("Shear force across the most stressed strip"), ("Q",)),
    ("dock.transverse_curve", _("Moment across that strip, hogging positive"), ("M_h",)),
)


def chapter(report: DockReport) -> Chapter:
    dock = report.plan.dock
    members: list[Block] = [facts(report, row, Bulkheads.model_fields) for row in dock.bulkheads]
    members.append(parts_table(report, dock.title_of("braces"), dock.braces, BRACE_COLUMNS))
    checks = governing(report, "dock.transverse_bending", "dock.transverse_shear", "dock.transverse_buckling")
    stresses: list[Block] = [by_place(report, _("Greatest stresses"), FIGURES)]
    for place in map(place_of, checks[:1]):
        views = [
            plot(report, curve, symbols, f"{label(report, place)} · {report.say(title)}", height_mm=38)
            for id, title, symbols in PLOTS
            if (curve := report.curve(id, *place))
        ]
        stresses.append(Figure("", views))
    parts = (_("Transverse members"), members), (_("Stresses"), [*stresses, *worked(report, checks)])
    return Chapter(report.say(_("Transverse strength")), [Section(report.say(title), its) for title, its in parts])
