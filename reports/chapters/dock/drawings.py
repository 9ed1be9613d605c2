"""The dock's arrangement and its midship section, to scale."""

from reports.blocks import Figure
from reports.chapters.dock.tables import DockReport
from reports.drawings.canvas import WIDEST_MM, Canvas, scale_for
from reports.figures import exact
from reports.words import _
from rules_core.assess.dock.direct.members import inward
from rules_core.assess.dock.hull import Hull
from rules_core.assess.inland.girder.members import standing_on
from rules_core.plan.profiles import profile_of
from rules_core.structure.section import Strip
from rules_core.working.values import Unknown

HIGHEST_MM = 125
LABEL_ROOM_M = 1.0


def arrangement(report: DockReport) -> list[Figure]:
    hull = Hull.of(report.plan.dock)
    if isinstance(hull, Unknown):
        return []
    along, across, up = (0, hull.length), (-hull.breadth / 2, hull.breadth / 2), (0, hull.depth)
    scale = scale_for((along, WIDEST_MM), (across, HIGHEST_MM))
    profile, plan = Canvas(along, up, scale), Canvas(along, across, scale)
    for xs, ys, zs in hull.boxes[::-1]:
        profile.box(xs, zs, "hull")
        for side in (ys, -ys) if ys[0] else (across,):
            plan.box(xs, (side[0], side[1]), "hull")
    for row in report.plan.dock.bulkheads:
        top = hull.depth if row.in_walls else hull.pontoon_depth
        profile.lines([[(x, 0), (x, top)] for x in row.x_m or []], "thin")
    for number, tank in enumerate(hull.tanks, start=1):
        (aft, inner, _floor), (fore, outer, _top) = tank.boxes[:, :, 0].min(axis=0), tank.boxes[:, :, 1].max(axis=0)
        profile.box((aft, fore), (tank.floor, tank.top), "tank")
        for ys in ((inner, outer), (-outer, -inner)) if tank.is_pair else ((-outer, outer),):
            plan.box((aft, fore), ys, "tank")
            plan.label(((aft + fore) / 2, sum(ys) / 2), str(number), 0.01)
    draughts = [report.step("draught", case=case) for case in ("lifted", "submerged")]
    levels = [report.result.steps[step].value for step in draughts if step is not None]
    profile.lines([[(0, z), (hull.length, z)] for z in levels], "water")
    titles = [report.say(title.format(scale=exact(scale))) for title in (_("Profile, 1:{scale}"), _("Plan, 1:{scale}"))]
    views = [(titles[0], profile.svg("x", "z", titles[0])), (titles[1], plan.svg("x", "y", titles[1]))]
    note = _("Tanks are numbered as in their table. The waterlines are those of the normal lift and of submergence.")
    return [Figure("", views, report.say(note), is_to_scale=True)]


def midship_section(report: DockReport) -> list[Figure]:
    dock = report.plan.dock
    plates = [(p, Strip(p.from_m, p.to_m, 0.01)) for p in dock.midship_section.plates if p.from_m and p.to_m]
    if not plates:
        return []
    widest, highest = (max(end[axis] for _p, strip in plates for end in (strip.start, strip.end)) for axis in (0, 1))
    across, up = (-LABEL_ROOM_M / 2, widest + LABEL_ROOM_M), (0, highest + LABEL_ROOM_M / 2)
    scale = scale_for((across, WIDEST_MM), (up, HIGHEST_MM))
    canvas = Canvas(across, up, scale, mirrored=True)
    canvas.lines([[(0, 0), (0, highest)]], "centre")
    canvas.lines([[brace.from_m, brace.to_m] for brace in dock.braces if brace.from_m and brace.to_m], "tank")
    for plate, strip in plates:
        canvas.lines([[strip.start, strip.end]], "hull")
        for group in plate.longitudinals:
            if profile := profile_of(group.profile or ""):
                bars = [bar for at in group.at_m or [] for bar in standing_on(strip, at, inward(plate), profile)]
                canvas.lines([[bar.start, bar.end] for bar in bars], "sliding")
    if (axis := report.number("dock.neutral_axis")) is not None:
        canvas.lines([[(across[0], axis), (across[1], axis)]], "tipping")
        canvas.label((widest / 8, axis), report.say(_("Neutral axis")), 2)
    for number, plate in enumerate(dock.midship_section.plates, start=1):
        if plate.from_m and plate.to_m:
            y, z = (
                (a + b) / 2 - 0.0035 * scale * d
                for a, b, d in zip(plate.from_m, plate.to_m, inward(plate), strict=True)
            )
            canvas.label((y, z), f"({number})", 0.01)
    title = report.say(_("{name}, port half, 1:{scale}").format(name=_("Midship section"), scale=exact(scale)))
    note = _("Plates are numbered as in their table. Dashed lines are the pillars and braces of the web frames.")
    return [Figure("", [(title, canvas.svg("y", "z", title))], report.say(note), is_to_scale=True)]
