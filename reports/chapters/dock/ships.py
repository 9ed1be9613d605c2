"""Each listed ship: whether she may be docked, and with what ballast."""

from reports.blocks import Block, Chapter, Facts, Section, Working
from reports.chapters.dock.conditions import ballast_tables
from reports.chapters.dock.girder import curves
from reports.chapters.dock.tables import DockReport, checks_table, places
from reports.chapters.strength.tables import facts, member_steps, parts_table
from reports.words import _
from rules_core.plan.dock.schema import DockedShip
from rules_core.working.result import Check, verdict_of

PARTICULARS = ("length_m", "bearing_length_m", "mass_t", "vcg_m", "offset_m")
IN_LIFTING_ORDER = ("blocks_emerging", "deck_awash", "lifted")
ANSWERS = {
    "pass": _("Yes, with the ballast below"),
    "fail": _("No"),
    "incomplete": _("Not shown: some checks were not made"),
}
DOCK_UNPROVEN = _("Her own checks are met, but not all of the dock's")


def chapter(report: DockReport) -> Chapter:
    sections = [Section(ship.name, _ship(report, ship)) for ship in report.plan.docked_ships]
    return Chapter(report.say(_("Docked ships")), sections)


def _ship(report: DockReport, ship: DockedShip) -> list[Block]:
    # The subject of a finite-element check is a hot spot's number, which a ship's name could equal.
    hers = [c for c in report.result.checks if c.subject == ship.name and c.id.startswith("dock.")]
    of_dock = [c for c in report.result.checks if not (c.subject and c.id.startswith("dock."))]
    is_dock_sound = verdict_of(of_dock) == "pass"
    answer = ANSWERS[verdict_of(hers)] if is_dock_sound or verdict_of(hers) != "pass" else DOCK_UNPROVEN
    closest: dict[str, Check] = {}
    for check in sorted((check for check in hers if check.value is not None), key=lambda check: -check.closeness):
        closest.setdefault(check.id, check)
    stages = [place for stage in IN_LIFTING_ORDER if (place := (None, ship.name, stage)) in places(report)]
    return [
        Facts("", [(report.say(_("May she be docked?")), report.say(answer)), *facts(report, ship, PARTICULARS).items]),
        parts_table(report, ship.title_of("weights"), ship.weights, {"name": 2, "mass_t": 1, "x_m": 1}),
        checks_table(report, _("Governing checks"), closest.values()),
        Working("", report.steps(["dock.permitted_mass"], subject=ship.name), member_steps(report)),
        *ballast_tables(report, stages),
        *curves(report, (None, ship.name, "lifted")),
    ]
