"""Longitudinal strength, in still water and under tow."""

from reports.blocks import Block, Chapter, Figure, Section, Working
from reports.chapters.dock.tables import DockReport, Place, by_place, compared, governing, label, places, worked
from reports.chapters.strength.tables import facts, values_table
from reports.drawings.plot import plot
from reports.words import _

FIGURES = {
    "dock.hogging_moment": (_("Hogging"), "kN*m"),
    "dock.sagging_moment": (_("Sagging"), "kN*m"),
    "dock.shear_force": (_("Shear force"), "kN"),
    "dock.top_stress": (_("σ top"), "N/mm2"),
    "dock.bottom_stress": (_("σ bottom"), "N/mm2"),
    "dock.deflection": (_("Deflection"), "m"),
}
CHECKS = ("bending", "shear", "panel_buckling", "longitudinal_buckling", "shear_buckling")
PLOTS = (
    ("dock.load_curve", _("Weight and buoyancy"), ("w", "b")),
    ("dock.bending_curve", _("Shear force"), ("F_s",)),
    ("dock.bending_curve", _("Bending moment, hogging positive"), ("M_s",)),
)
PLOT_MM = 33


def chapter(report: DockReport) -> Chapter:
    moments = report.steps(["dock.rule_moment", "dock.shortest_ship_moment"])
    by_formula = [check for check in compared(report, "dock.bending") if check.case == "formula"]
    formula: list[Block] = [values_table(report, _("Moments"), moments), Working("", moments)]
    integrated = [check for check in compared(report, "dock.bending") if check.case != "formula"]
    checks = sorted(integrated, key=lambda check: check.closeness)[-1:]
    checks += governing(report, *(f"dock.{id}" for id in (*CHECKS[1:], "frame_inertia")))
    still = [by_place(report, _("Greatest values along the length"), FIGURES), *worked(report, checks)]
    plotted = [place for place in places(report) if place[0] or (not place[1] and place[2] != "deck_awash")]
    parts = (
        (_("By the rule's formula"), [*formula, *worked(report, by_formula)]),
        (_("Still water"), still),
        (_("Curves"), [figure for place in plotted for figure in curves(report, place)]),
        (_("Under tow"), _towing(report)),
    )
    return Chapter(report.say(_("Longitudinal strength")), [Section(report.say(title), its) for title, its in parts])


def curves(report: DockReport, place: Place) -> list[Block]:
    views = [
        plot(report, curve, symbols, f"{label(report, place)} · {report.say(title)}", height_mm=PLOT_MM)
        for id, title, symbols in PLOTS
        if (curve := report.curve(id, *place))
    ]
    return [Figure("", views)] if views else []


def _towing(report: DockReport) -> list[Block]:
    waves = [report.step(f"dock.wave_{id}", case="towed") for id in ("moment", "shear", "height")]
    steps = [step for step in waves if step is not None]
    checks = compared(report, *(f"dock.towed_{id}" for id in CHECKS), "dock.design_wave")
    return [
        facts(report, report.plan.towing, ["zone"]),
        values_table(report, _("Wave loads"), steps),
        Working("", steps),
        *worked(report, checks),
    ]
