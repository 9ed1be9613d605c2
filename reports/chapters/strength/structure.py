"""The vessel's structure, as it was entered."""

from reports.blocks import Block, Chapter, Section
from reports.chapters.strength.tables import facts, parts_table
from reports.report import Report
from reports.words import _
from rules_core.plan.structure import Structure

# The fields of each list, with the relative widths of their columns.
LENGTHWISE = {"name": 1.8, "on": 1.5, "profile": 2.2, "at_m": 3.2}
TRANSVERSE = {"name": 2.2, "on": 1.5, "profile": 2.2, "across_m": 1.5, "every": 1.2}
STIFFENED = {"y_m": 1.2, "z_m": 1.2, "thickness_mm": 1.3, "stiffener": 1.8, "stiffener_spacing_m": 1.3}
EXTENT = {"from_frame": 0.9, "to_frame": 0.9}
COLUMNS: dict[str, dict[str, float]] = {
    "plates": {
        "name": 2,
        "role": 2,
        "from_m": 1.2,
        "to_m": 1.2,
        "thickness_mm": 1.3,
        "opening_m": 1.4,
        "tank_sides": 1.4,
    },
    "longitudinals": LENGTHWISE,
    "girders": LENGTHWISE,
    "frames": TRANSVERSE,
    "web_frames": TRANSVERSE,
    "diaphragms": {"name": 1.7, "role": 1.6, **STIFFENED, "opening_m": 1.4, "every": 1.1},
    "bulkheads": {"name": 1.6, "frames": 2, **STIFFENED, "web": 2.3, "webs_y_m": 1.5, "tank_sides": 1.4},
    "pillars": {"name": 2, "section": 2, "y_m": 2, "every": 1.2},
    "trusses": {"name": 2, "section": 1.8, "y_m": 1.5, "direction": 1.7, "diagonals": 1.4, "every": 1.2},
}


def chapter(report: Report) -> Chapter:
    vessel = report.plan.vessel
    blocks: list[Block] = []
    if vessel.structure:
        blocks.append(facts(report, vessel, ("frame_spacing_m", "frame_zero_m")))
        for field, columns in COLUMNS.items():
            rows = getattr(vessel.structure, field)
            stated = {name for row in rows for name in row.model_fields_set}
            shown = {name: width for name, width in (columns | EXTENT).items() if name in stated} | {"yield_mpa": 1.0}
            blocks.append(parts_table(report, Structure.title_of(field), rows, shown))
    title = _("Scantlings of the port half")
    return Chapter(report.say(vessel.title_of("structure")), [Section(report.say(title), blocks)])
