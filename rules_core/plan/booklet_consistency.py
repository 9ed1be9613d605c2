"""Booklet tables that no hull of the vessel's size could have. A slip of unit or column would ease her stability."""

import math
from collections.abc import Iterator

from rules_core.plan.booklet import BonjeanTable, CrossCurves, Hydrostatics
from rules_core.plan.faults import Fault, fault
from rules_core.plan.fields import Part
from rules_core.plan.vessel import Vessel
from rules_core.text import _

# A hull reaches past her perpendiculars and her moulded breadth, and a table is rounded.
ROOM = 1.3
SMALL_HEEL_DEG = 15

IMPOSSIBLE = _(
    "Entry {number} is {value:g}, but a hull of this size allows {most:.3g} at most. Check its unit and column."
)

Bounded = tuple[Part, str, list[tuple[float, float]]]  # A table, a column, and each entry with its bound.


def booklet_inconsistencies(vessel: Vessel) -> Iterator[Fault]:
    booklet = vessel.hull.tables if vessel.hull else None
    length, breadth, depth = vessel.length_m, vessel.breadth_m, vessel.depth_m
    if not (booklet and length and breadth and depth):
        return
    columns: list[Bounded] = []
    if (rows := booklet.hydrostatics) and not any(rows.faults()):
        columns += _hydrostatics(rows, length, breadth, abs(booklet.trim_m))
    if (curves := booklet.cross_curves) and not any(curves.faults()):
        columns += _cross_curves(curves, length, breadth, depth)
    if (sections := booklet.bonjean) and not any(sections.faults()):
        columns += _bonjean(sections, breadth)
    named = set()
    for table, field, entries in columns:
        for number, (value, most) in enumerate(entries, start=1):
            if value > most and (column := field.partition("[")[0]) not in named:
                named.add(column)
                yield fault(table.path(field), value, IMPOSSIBLE.format(number=number, value=value, most=most))


def _hydrostatics(table: Hydrostatics, length: float, breadth: float, trim: float) -> Iterator[Bounded]:
    """A waterplane has no more area or inertia than the rectangle around it."""
    draughts = [draught + trim / 2 for draught in table.draught_m]
    planes = list(zip(table.waterline_length_m, table.waterline_breadth_m, table.volume_m3, table.kb_m, strict=True))
    bounds = {
        "volume_m3": [ROOM * length * breadth * draught for draught in draughts],
        "kb_m": draughts,
        "km_m": [kb + ROOM * long * broad**3 / (12 * volume) for long, broad, volume, kb in planes],
        "kml_m": [kb + ROOM * broad * long**3 / (12 * volume) for long, broad, volume, kb in planes],
        "waterplane_area_m2": [ROOM * long * broad for long, broad, _volume, _kb in planes],
        "waterline_breadth_m": [ROOM * breadth] * len(planes),
        "waterline_length_m": [ROOM * length] * len(planes),
    }
    return ((table, field, list(zip(getattr(table, field), most, strict=True))) for field, most in bounds.items())


def _cross_curves(table: CrossCurves, length: float, breadth: float, depth: float) -> Iterator[Bounded]:
    def longest_arm(volume: float, heel_deg: float) -> float:
        """Buoyancy acts within the hull and its erections, and at first moves out no faster than a box's does."""
        sine, cosine = math.sin(math.radians(heel_deg)), math.cos(math.radians(heel_deg))
        within = ROOM * breadth / 2 * cosine + 2 * depth * sine
        as_a_box = (depth + ROOM * length * breadth**3 / (12 * volume)) * sine
        return min(within, as_a_box) if 0 < heel_deg <= SMALL_HEEL_DEG else within

    for row, (volume, arms) in enumerate(zip(table.volume_m3, table.kn_m, strict=True)):
        bounds = (longest_arm(volume, heel) for heel in table.heel_deg)
        yield table, f"kn_m[{row}]", list(zip(arms, bounds, strict=True))


def _bonjean(table: BonjeanTable, breadth: float) -> Iterator[Bounded]:
    """A skeg may reach a little below the baseline."""
    keel = min(table.z_m[0], 0) - 0.1
    for row, areas in enumerate(table.area_m2):
        yield table, f"area_m2[{row}]", list(zip(areas, (ROOM * breadth * (z - keel) for z in table.z_m), strict=True))
