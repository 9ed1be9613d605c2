"""A cross-section of the hull girder: its port half, seen from aft."""

from reports.blocks import Figure
from reports.drawings.canvas import WIDEST_MM, Canvas, bounds, scale_for
from reports.figures import exact
from reports.report import Report
from reports.words import _
from rules_core.assess.inland.girder.members import members_of
from rules_core.plan.girder import Section
from rules_core.working.values import Unknown

HIGHEST_MM = 125
PAST_CENTRE_M = 0.5  # A stiffener on the centreline may reach this far to starboard.
LABEL_ROOM = 1.08
PLATE_PEN, LONGITUDINAL_PEN = "hull", "sliding"


def section_figures(report: Report, section: Section) -> list[Figure]:
    members = members_of(section)
    if isinstance(members, Unknown):
        return []
    runs = {
        member.subject: [
            (strip.start, strip.end) for strip in member.strips if min(strip.start, strip.end)[0] > -PAST_CENTRE_M
        ]
        for member in members
    }
    ys, zs = (bounds(end[axis] for lines in runs.values() for line in lines for end in line) for axis in (0, 1))
    ys = ys[0], LABEL_ROOM * ys[1]
    scale = scale_for((ys, WIDEST_MM), (zs, HIGHEST_MM))
    canvas = Canvas(ys, zs, scale, mirrored=True)
    canvas.lines([[(0, zs[0]), (0, zs[1])]], "centre")
    for member in members:
        canvas.lines(runs[member.subject], LONGITUDINAL_PEN if member.longitudinals else PLATE_PEN)
    if (axis := report.number("section.neutral_axis", subject=section.name)) is not None:
        canvas.lines([[(ys[0], axis), (ys[1], axis)]], "tipping")
        canvas.label((ys[1] / 5, axis), report.say(_("Neutral axis")), 2)
    for member in members:
        if not member.longitudinals:
            plate = member.strips[0]
            # Off the middle, where it would meet the neutral axis or a bulkhead.
            label = f"{member.plate.name} {exact(member.plate.thickness_mm or 0)}"
            canvas.label(plate.point_at(0.7 * plate.breadth), label, -2.5 if member.plate.role == "bottom" else 2.5)
    title = report.say(_("{name}, port half, 1:{scale}").format(name=section.name, scale=exact(scale)))
    note = report.say(
        _("Each plate is labelled with its thickness in mm. Bulb flats are drawn as their equivalent angles.")
    )
    return [Figure("", [(title, canvas.svg("y", "z", title))], note, is_to_scale=True)]
