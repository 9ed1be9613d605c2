"""Where the supports and the deck points stand among the strong members, and what wheels ask of the deck."""

from itertools import product

from reports.blocks import Block, Chapter, Figure, Section
from reports.chapters.strength.tables import requirements_table, working
from reports.drawings.canvas import WIDEST_MM, Canvas, bounds, scale_for
from reports.drawings.surface import Point
from reports.figures import exact
from reports.report import Report
from reports.words import _
from rules_core.plan.cargo import Cargo, CustomSupport
from rules_core.plan.consistency import DECK_ALLOWANCE_M
from rules_core.plan.structure_lines import StrongLine, strong_members

CHECKS = ("structure.pier_seating", "structure.deck_point_seating", "direct.wheels.")
HIGHEST_MM = 110
AROUND_M = 3.0


def chapter(report: Report) -> Chapter:
    lines = strong_members(report.plan.vessel)
    sections = [Section(item.name, _blocks(report, item, lines)) for item in report.plan.cargo if lines]
    return Chapter(report.say(_("Seating on the structure")), sections)


def _blocks(report: Report, item: Cargo, lines: list[StrongLine]) -> list[Block]:
    checks = [check for check in report.result.checks if check.subject == item.name and check.id.startswith(CHECKS)]
    # Wheels are checked in every condition. The one that asks most stands for them all.
    worst = list({check.id: check for check in sorted(checks, key=lambda check: check.closeness)}.values())
    ordered = [check for check in checks if check in worst]
    return [
        *_plan(report, item, lines),
        requirements_table(report, _("Checks"), ordered),
        working(report, _("Working"), ordered),
    ]


def _plan(report: Report, item: Cargo, lines: list[StrongLine]) -> list[Figure]:
    supports, breadth = _supports(item), report.plan.vessel.breadth_m
    if not (supports and breadth and item.support and item.support.deck_z_m is not None):
        return []
    eyes = [each.deck_point_m[:2] for each in item.lashings or [] if each.deck_point_m]
    aft, fore = bounds(x for x, _y in (*supports, *eyes))
    along, across = (aft - AROUND_M, fore + AROUND_M), (-breadth / 2, breadth / 2)
    scale = scale_for((along, WIDEST_MM), (across, HIGHEST_MM))
    canvas = Canvas(along, across, scale)
    under = [line for line in lines if abs(line.z - item.support.deck_z_m) <= DECK_ALLOWANCE_M]
    canvas.lines(filter(None, (_run(line, along) for line in under)), "sliding")
    canvas.marks(supports, "pier", 2)
    canvas.marks(eyes, "eye", 1.6)
    title = report.say(_("Strong members under the cargo, 1:{scale}").format(scale=exact(scale)))
    note = report.say(_("Filled squares are supports, and open ones are deck points."))
    return [Figure("", [(title, canvas.svg("x", "y", title))], note, is_to_scale=True)]


def _supports(item: Cargo) -> list[Point]:
    support = item.support
    if isinstance(support, CustomSupport):
        return [(each.x_m, each.y_m) for each in support.points if each.x_m is not None and each.y_m is not None]
    return list(product(support.x_m or (), support.y_m or ())) if support else []


def _run(line: StrongLine, along: tuple[float, float]) -> list[Point]:
    """The part of a line that is in view."""
    if line.axis == "x":
        return [(line.at, y) for y in line.extent if along[0] <= line.at <= along[1]]
    aft, fore = max(line.extent[0], along[0]), min(line.extent[1], along[1])
    return [(aft, line.at), (fore, line.at)] if aft < fore else []
