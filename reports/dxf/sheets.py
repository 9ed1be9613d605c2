"""Lays the drawings out in model space, one below another, and gives each an A3 sheet at a usual scale."""

from io import StringIO
from itertools import accumulate
from typing import Any

from ezdxf import zoom
from ezdxf.document import Drawing as Document

from reports.drawings.canvas import text_width
from reports.drawings.surface import Point
from reports.drawings.views import PLAN, PROFILE, SECTION, View
from reports.dxf.drawings import Chain, Drawing
from reports.dxf.styles import new_document
from reports.dxf.surface import MM, ModelView, Pen
from reports.papers.cover import NOT_AN_APPROVAL
from reports.report import Report
from reports.words import NOT_IN_FORCE, VERDICTS, _
from rules_core import __version__

# In millimetres of paper.
SHEET, BORDER, TITLE_BLOCK = (420, 297), 10, 27
WINDOW = SHEET[0] - 2 * BORDER, SHEET[1] - 2 * BORDER - TITLE_BLOCK
WINDOW_CENTRE = SHEET[0] / 2, BORDER + TITLE_BLOCK + WINDOW[1] / 2
BEFORE, BELOW, ABOVE = 28, 32, 10  # Room round a view, for its dimensions and its title.
LINE = 4.0
ROWS_ON_A_SHEET = 40
AXES = _("x runs forward from the aft perpendicular, y to port, and z up from the baseline.")
SCALES = [step * 10**power for power in range(1, 7) for step in (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5)]


def dxf_file(report: Report[Any], drawings: list[Drawing], reference: str) -> bytes:
    """Every plan view keeps the ship's own x. The first keeps her y too, and so overlays the yard's drawings."""
    document, floor = new_document(), None
    for number, drawing in enumerate(drawings, start=1):
        scale = next(scale for scale in SCALES if min(_spare(drawing, scale)) >= 0)
        left, below = (
            (room + spare / 2) * scale for room, spare in zip((BEFORE, BELOW), _spare(drawing, scale), strict=True)
        )
        width, height = WINDOW[0] * scale, WINDOW[1] * scale
        x, y = (MM * low for low, _high in drawing.spans[:2])
        floor = y - below if floor is None else floor - height
        _draw(report, drawing, Pen(document.modelspace(), report.language, scale, drawing.pens), (x, floor + below))
        centre = x - left + width / 2, floor + height / 2
        if number == 1:
            zoom.center(document.modelspace(), centre, (width, height))
        sheet = document.paperspace(
            _sheet(report, document, drawing, f"{number}", reference, f"1:{scale:g}").layout.name
        )
        sheet.add_viewport(WINDOW_CENTRE, WINDOW, centre, height)
        _schedules(report, document, drawing, number, reference)
    document.layouts.delete("Layout1")
    document.write(stream := StringIO())
    return document.encode(stream.getvalue())


def _spare(drawing: Drawing, scale: float) -> Point:
    """The millimetres of the sheet's window that the drawing leaves, across and up."""
    length, breadth, *height = (MM * (high - low) / scale for low, high in drawing.spans)
    across, up = BEFORE + length + ABOVE, BELOW + breadth + ABOVE
    if height:
        across, up = across + BEFORE + breadth, up + BELOW + height[0] + ABOVE
    return WINDOW[0] - across, WINDOW[1] - up


def _draw(report: Report[Any], drawing: Drawing, pen: Pen, corner: Point) -> None:
    (aft, fore), (starboard, port), *_heights = drawing.spans
    above = corner[1] + MM * (port - starboard) + (BELOW + ABOVE) * pen.scale
    corners = {PLAN: corner, PROFILE: (corner[0], above)}
    corners[SECTION] = corner[0] + MM * (fore - aft) + BEFORE * pen.scale, above
    for view in drawing.views:
        surface = ModelView(pen, drawing.spans[view.across], drawing.spans[view.up], corners[view], view == SECTION)
        if drawing.views != [PLAN]:
            view.draw_hull(report, surface)
            _draw_holds(report, surface, view)
        drawing.draw(surface, view)
        view.draw_centreline(surface)
        _measure(report, drawing, surface, view)
        title = f"{report.say(drawing.title)} · {report.say(view.title)}" if view == PLAN else report.say(view.title)
        pen.write(surface.at((sum(surface.across) / 2, surface.up[0]), 0, 6 - BELOW), title, "MIDDLE_CENTER", 1.4)


def _draw_holds(report: Report[Any], surface: ModelView, view: View) -> None:
    """Without them, piers on a hold's floor would stand on nothing."""
    for hold in report.plan.hull.holds if report.plan.hull else ():
        heights = None if hold.floor_z_m is None else (hold.floor_z_m, hold.coaming_top_z_m)
        extents = hold.x_m, hold.y_m, heights
        if (across := extents[view.across]) and (up := extents[view.up]):
            surface.box(across, up, "hold")


def _measure(report: Report[Any], drawing: Drawing, surface: ModelView, view: View) -> None:
    for axis in view.across, view.up:
        chains = dict.fromkeys(map(_in_order, drawing.chains[axis]))
        for row, chain in enumerate(chain for chain in chains if len(chain) > 1):
            surface.dimension(chain, row, is_upright=axis == view.up)
    if view != SECTION and (spacing := getattr(report.plan.vessel, "frame_spacing_m", None)):
        surface.number_frames(spacing, report.plan.vessel.frame_zero_m or 0)


def _in_order(chain: Chain) -> tuple[float, ...]:
    return tuple(sorted({round(position, 4) for position in chain}))


def _sheet(report: Report[Any], document: Document, drawing: Drawing, number: str, reference: str, scale: str) -> Pen:
    title = report.say(drawing.title)
    name = "".join(character if character.isalnum() else " " for character in title)
    layout = document.layouts.new(" ".join([number, *name.split()])[:60])
    layout.page_setup(SHEET, margins=(0, 0, 0, 0), units="mm")
    layout.dxf.layout_flags = 0  # Each layout has its own PSLTSCALE, which would enlarge the dashes a second time.
    pen, (right, top), ruled = (
        Pen(layout, report.language, 1, {}),
        (edge - BORDER for edge in SHEET),
        BORDER + TITLE_BLOCK,
    )
    pen.line([(BORDER, BORDER), (right, BORDER), (right, top), (BORDER, top)], "border", closed=True)
    pen.line([(BORDER, ruled), (right, ruled)], "border")
    pen.write((BORDER + 3, ruled - 5), f"{title}   {scale}".strip(), size=2)
    verdict = _("Verdict: {verdict}").format(verdict=VERDICTS[report.result.verdict])
    facts = report.plan.title, report.plan.vessel_name, reference, f"Keelblock {__version__}", report.say(verdict)
    notes = [_("Dimensions are in millimetres."), *drawing.notes] if scale else [AXES]
    standing = NOT_IN_FORCE if report.result.is_draft else NOT_AN_APPROVAL
    lines = " · ".join(filter(None, facts)), " ".join(map(report.say, notes)), report.say(standing)
    for row, line in enumerate(filter(None, lines)):
        pen.write((BORDER + 3, ruled - 12 - 5 * row), line)
    return pen


def _schedules(report: Report[Any], document: Document, drawing: Drawing, number: int, reference: str) -> None:
    """The drawing's table, on sheets of its own."""
    headings, *rows = drawing.table or [[]]
    widths = [1.25 * max(map(text_width, column)) + 6 for column in zip(*drawing.table, strict=True)]
    edges, top = list(accumulate(widths, initial=2.0 * BORDER)), SHEET[1] - 2 * BORDER
    for page, first in enumerate(range(0, len(rows), ROWS_ON_A_SHEET), start=1):
        pen = _sheet(report, document, drawing, f"{number}.{page}", reference, "")
        for index, row in enumerate([headings, *rows[first : first + ROWS_ON_A_SHEET]]):
            y = top - 1.4 * LINE * index
            pen.line([(edges[0], y - 0.7 * LINE), (edges[-1], y - 0.7 * LINE)], "dimensions")
            for x, cell in zip(edges, row, strict=False):
                pen.write((x + 1, y), cell)
