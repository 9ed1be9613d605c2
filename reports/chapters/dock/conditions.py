"""How the dock floats in each condition, and with what ballast."""

from collections.abc import Iterator, Sequence

from reports.blocks import Block, Cell, Chapter, Column, Section, Table
from reports.chapters.dock.tables import DockReport, Place, by_place, governing, label, places, worked
from reports.words import _

FIGURES = {
    "displacement": (_("Displacement"), "t"),
    "dock.ballast": (_("Ballast"), "t"),
    "draught": (_("Draught"), "m"),
    "trim": (_("Trim"), "m"),
    "dock.freeboard": (_("Pontoon freeboard"), "m"),
    "gm": (_("GM"), "m"),
}
CHECKS = ("dock.freeboard", "dock.wall_freeboard", "dock.submergence", "dock.gm")
MOST_COLUMNS = 5


def chapter(report: DockReport) -> Chapter:
    note = _("A lift that names no ship is the full lift of the shortest ship.")
    floating = [by_place(report, _("Flotation"), FIGURES, note), *worked(report, governing(report, *CHECKS))]
    own = [place for place in places(report) if place[0] or not place[1]]
    ballast: list[Block] = [*ballast_tables(report, own)]
    sections = [Section(report.say(_("Flotation")), floating), Section(report.say(_("Ballast")), ballast)]
    return Chapter(report.say(_("Conditions")), sections)


def ballast_tables(report: DockReport, shown: Sequence[Place]) -> Iterator[Table]:
    tanks = report.plan.dock.tanks
    note = report.say(_("Depth of water in m, and its mass in t. The mass of a pair of tanks is that of both."))
    for start in range(0, len(shown), MOST_COLUMNS):
        group = shown[start : start + MOST_COLUMNS]
        plans = [curve for place in group if (curve := report.curve("dock.ballast_plan", *place))]
        rows = [
            [
                Cell(tank.name),
                *(
                    Cell(f"{depths.values[n]:.2f} m · {masses.values[n]:.0f} t", is_number=True)
                    for depths, masses in (plan.ys for plan in plans)
                ),
            ]
            for n, tank in enumerate(tanks)
        ]
        columns = [report.text_column(_("Tank"), 1.2), *(Column(label(report, place), width=1.4) for place in group)]
        yield Table(report.say(_("Water in the tanks")), columns, rows, note)
