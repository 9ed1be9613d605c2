"""Figures that would ease a check, and that the rest of the plan shows to be wrong."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from rules_core.plan.consistency import ROUNDING_M
from rules_core.plan.faults import Fault
from rules_core.plan.semi_submersible.cargo import SeaCargo
from rules_core.plan.semi_submersible.schema import SemiSubmersiblePlan
from rules_core.plan.semi_submersible.stowage import wrong
from rules_core.plan.semi_submersible.vessel import SemiSubmersible
from rules_core.plan.vessel import Box
from rules_core.text import _

# The axis along which a side's stoppers bear, and the end of the cargo's extent at which they stand.
FACES = {"aft": (0, 0), "forward": (0, 1), "starboard": (1, 0), "port": (1, 1)}
LEAST_SLANT = 0.499  # sin 2α of a block that lies 15° off either axis of the ship.
AREA_TOLERANCE = 0.01


def voyage_contradictions(plan: SemiSubmersiblePlan) -> Iterator[Fault]:
    vessel, motions = plan.vessel, plan.motions
    bounded = [(leg, "speed_knots", vessel, "max_speed_knots") for leg in plan.route.legs]
    for part, field, other, bound in (
        *bounded,
        *((each, "mean_wind_angle_deg", each, "wind_angle_deg") for each in (motions.transverse, motions.longitudinal)),
        (vessel.deck, "panel_length_m", vessel, "length_m"),
        (vessel.deck, "panel_breadth_m", vessel, "breadth_m"),
    ):
        if (most := getattr(other, bound)) is not None and (getattr(part, field) or 0) > most:
            message = _("This exceeds {path}, which is {most:g}.")
            yield wrong(part, field, message.format(path=other.path(bound), most=most))


def cargo_contradictions(item: SeaCargo, vessel: SemiSubmersible) -> Iterator[Fault]:
    yield from _protrusion(item, vessel)
    yield from _windage(item)
    yield from _pattern(item)
    yield from _stoppers(item)


def _protrusion(item: SeaCargo, vessel: SemiSubmersible) -> Iterator[Fault]:
    """What hangs over the side may reach lower than the deck. The outline's lowest point may lie there."""
    cribbing, length, breadth, depth = item.cribbing, vessel.length_m, vessel.breadth_m, vessel.depth_m
    if not (length and breadth and depth and cribbing.height_m) or cribbing.protrusion_m is None:
        return
    deck = np.array([(0, length), (-breadth / 2, breadth / 2)])

    def overhangs(box: Box) -> list[float]:
        """For x and for y, the share of the extent that lies beyond the deck."""
        spans = np.array([box.x_m, box.y_m])
        over_deck = np.clip(spans, deck[:, :1], deck[:, 1:])
        shares: list[float] = (1 - np.diff(over_deck) / np.diff(spans)).ravel().tolist()
        return shares

    bottoms = [
        box.z_m[0]
        for box in (item, *item.buoyancy)
        if box.x_m and box.y_m and box.z_m and max(overhangs(box)) < (1e-6 if box is item else 1 - 1e-6)
    ]
    reach = depth + cribbing.height_m - min(bottoms, default=np.inf)
    if reach > cribbing.protrusion_m + ROUNDING_M:
        message = _("By its extents the cargo reaches {reach:.3g} m below the top of the cribbing, over the deck.")
        yield wrong(cribbing, "protrusion_m", message.format(reach=reach))


def _windage(item: SeaCargo) -> Iterator[Fault]:
    for field, axis in ("side_area_m2", "x_m"), ("end_area_m2", "y_m"):
        faces = [(getattr(box, axis), box.z_m) for box in item.buoyancy if getattr(box, axis) and box.z_m]
        least = max((float(np.diff(face).prod()) for face in faces), default=0)
        if (area := getattr(item, field)) is not None and area < least * (1 - AREA_TOLERANCE):
            message = _("One of its watertight volumes alone shows {area:.4g} m² to the wind.")
            yield wrong(item, field, message.format(area=least))


def _pattern(item: SeaCargo) -> Iterator[Fault]:
    rows = item.cribbing.blocks
    areas = np.array([row.count * row.length_m * row.width_m for row in rows])
    slants = np.sin(np.radians([2 * row.angle_deg for row in rows]))
    senses = [areas[sign * slants > LEAST_SLANT].sum() for sign in (1, -1)]
    if item.cribbing.pattern == "parallel" and min(senses) > 0 and sum(senses) > areas.sum() / 2:
        yield wrong(item.cribbing, "pattern", _('Most of the blocks slant, and in both senses. That is "herringbone".'))


def _stoppers(item: SeaCargo) -> Iterator[Fault]:
    for side, (axis, end) in FACES.items():
        rows, extent = [row for row in item.stoppers if row.side == side], (item.x_m, item.y_m)[axis]
        placed = [(at[1 - axis], at[axis], row) for row in rows for at in row.places(row.x_m, row.y_m).tolist()]
        placed.sort(key=lambda each: each[:2])
        astray = {
            row.name: row
            for _across, along, row in placed
            if extent and (along - extent[1 - end]) * (1 if end else -1) < ROUNDING_M
        }
        for row in astray.values():
            yield wrong(row, "side", _("These stand on the opposite side of the cargo, and cannot hold it this way."))
        crowded = {
            row.name: (row, before)
            for (across_0, along_0, before), (across, along, row) in pairwise(placed)
            if 1000 * (across - across_0) < (row.thickness_mm or 1) - 1e-6
            and 1000 * abs(along - along_0) < (row.length_mm or 1) - 1e-6
        }
        for row, before in crowded.values():
            message = _('This overlaps a stopper of "{name}". Move it, or change the step.')
            yield wrong(row, f"{'yx'[axis]}_m", message.format(name=before.name))
