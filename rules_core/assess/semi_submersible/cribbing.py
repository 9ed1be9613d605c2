"""The pressure on a cargo item's cribbing, by the method of appendix 2."""

import math
from dataclasses import dataclass

import numpy as np

from rules_core.assess.semi_submersible.loads import Loads
from rules_core.assess.semi_submersible.ship import Ship
from rules_core.hull.mesh import Floats
from rules_core.plan.semi_submersible.cargo import SeaCargo
from rules_core.rules.gd29_2020 import cribbing as rule
from rules_core.rules.gd29_2020 import readings
from rules_core.rules.gd29_2020.seafastening import G
from rules_core.structure.bed import Bed
from rules_core.text import Text, _
from rules_core.working.sheet import Sheet, series
from rules_core.working.values import Known, Unknown, Value, derived, known, largest, numbers, unknown_among

FROM_LAYOUT = _("Summed over the blocks of the layout.")
ON_EDGE = _("The cargo rocks on to the edge of its cribbing, which then bears its weight and the pull of any braces.")
# For each axis, the sides toward which its coordinate falls and rises.
SIDES = (("aft", "forward"), ("starboard", "port"))
PART_TITLES = {
    "a": _("Pressure of the accelerations"),
    "hm": _("Pressure of the mean wind heel"),
    "he": _("Pressure of the extreme wind heel"),
    "wm": _("Pressure of the mean wind force"),
    "we": _("Pressure of the extreme wind force"),
}


@dataclass(frozen=True, eq=False)
class Bearing:
    """A cargo item on its blocks, with all its loads known. Pressures are in t/m²."""

    item: SeaCargo
    bed: Bed
    loads: list[Loads]

    @property
    def _weight(self) -> float:
        return known(self.loads[0].weight).number

    @property
    def _gravity(self) -> Floats:
        return np.array(self.item.cog_m)[:2]

    def at_rest(self, points: Floats) -> Floats:
        eccentric = self.bed.under_moment(points) @ (self._gravity - self.bed.centre)
        pressures: Floats = self._weight * (1 / self.bed.areas.sum() + eccentric)
        return pressures

    def at_sea(self, points: Floats) -> Floats:
        """The greater of the sums across the ship and along her."""
        sums = []
        for each in self.loads:
            unit = np.abs(self.bed.under_moment(points)[:, each.direction.axis])
            heave = rule.heave_pressure.plain(known(each.actions.heave).number, self._weight, self.bed.areas.sum())
            moments = (unit * moment for moment in numbers(each.moments.values()))
            sums.append(rule.total_pressure.plain(self.at_rest(points), heave, *moments))
        greatest: Floats = np.max(sums, axis=0)
        return greatest

    def without_tension(self) -> float | None:
        """The peak under the whole overturning moment, if part of the cribbing then lifts. Infinite if all does."""
        corners, peaks = self.bed.corners.reshape(-1, 2), []
        for each in self.loads:
            for sense in (-1, 1):
                resultant = self._gravity.copy()
                resultant[each.direction.axis] += sense * known(each.overturning).number / self._weight
                pressures = self.bed.settled(resultant, corners)
                if pressures is None:
                    return math.inf
                if pressures.min() == 0:
                    peaks.append(self._weight * float(pressures.max()))
        return max(peaks, default=None)


def check_cribbing(ship: Ship, item: SeaCargo, loads: list[Loads], sheet: Sheet) -> Bearing | Unknown:
    cribbing, bed = item.cribbing, ship.beds[item.name]
    height = cribbing.value("height_m", "h_c")
    sheet.at_least(rule.HEIGHT, height, rule.LEAST_HEIGHT)
    clearance = sheet.quantity("cribbing.clearance", rule.clearance(height, cribbing.value("protrusion_m", "h_p")))
    sheet.at_least(rule.CLEARANCE, clearance, rule.LEAST_CLEARANCE)

    bearing: Bearing | Unknown
    greatest: Value
    points = (
        [pressure for each in loads for pressure in _extreme_points(bed, each, sheet)] if isinstance(bed, Bed) else []
    )
    if unknown := unknown_among(bed, *points, *(moment for each in loads for moment in each.moments.values())):
        bearing = greatest = unknown
    else:
        assert isinstance(bed, Bed)
        bearing = Bearing(item, bed, loads)
        peak = largest([*points, _map(bearing, points, sheet)])
        greatest = sheet.quantity("cribbing.greatest_pressure", rule.in_newtons(peak))
    if item.bearing == "steel":
        sheet.state(rule.PRESSURE, "not_applicable", _("The cargo bears on steel."))
        return bearing
    permitted = rule.PERMITTED[cribbing.pattern or "parallel"]
    sheet.at_most(rule.PRESSURE, greatest, permitted, unknown_among(item.lacks("bearing"), cribbing.lacks("pattern")))
    lifted = bearing.without_tension() if isinstance(bearing, Bearing) else None
    if lifted == math.inf:
        sheet.holds(rule.LIFTED, False, ON_EDGE)
    elif lifted:
        method = _("A rigid cargo on timber that cannot pull, under its weight and the whole overturning moment.")
        pressure = derived(lifted, "p", "t/m2", rule.LIFTED.title, method, *(each.overturning for each in loads))
        sheet.at_most(rule.LIFTED, rule.in_newtons(pressure), permitted)
    return bearing


def _extreme_points(bed: Bed, loads: Loads, sheet: Sheet) -> list[Value]:
    """The pressure at the two ends of the layout in one direction."""
    item, axis, weight, page = loads.item, loads.direction.axis, loads.weight, sheet.at(subject=loads.subject)
    letter = "xy"[axis]

    def measured(number: float, symbol: str, unit: str, title: Text) -> Known:
        return derived(number, symbol, unit, title, FROM_LAYOUT)

    area = page.quantity("cribbing.area", measured(bed.areas.sum(), "A", "m2", _("Area of the cribbing")))
    centre = page.quantity(
        "cribbing.centre", measured(bed.centre[axis], f"{letter}_0", "m", _("Centre of the cribbing"))
    )
    inertia = measured(bed.spread[axis, axis], "I", "m4", _("Moment of inertia of the cribbing"))
    eccentric = rule.eccentric_moment(item.value("cog_m", f"{letter}_G", axis), centre, weight)
    for id, value in {
        "inertia": inertia,
        "moment_e": eccentric,
        **{f"moment_{k}": m for k, m in loads.moments.items()},
    }.items():
        page.quantity(f"cribbing.{id}", value)
    static, heave = rule.static_pressure(weight, area), rule.heave_pressure(loads.actions.heave, weight, area)
    reach = bed.corners[..., axis] - bed.centre[axis]
    totals = []
    for side, farthest in zip(SIDES[axis], (reach.min(), reach.max()), strict=True):
        distance = measured(farthest, "e", "m", _("Distance of the edge from the centre"))
        modulus, uneven = rule.modulus(inertia, distance), rule.eccentric_pressure(eccentric, distance, inertia)
        parts = {key: _pressure_of(key, moment, modulus) for key, moment in loads.moments.items()}
        at_rest = rule.pressure_at_rest(static, uneven)
        totals.append(rule.total_pressure(at_rest, heave, *parts.values()))
        row = {
            "edge": distance,
            "modulus": modulus,
            "static": static,
            "eccentric": uneven,
            "at_rest": at_rest,
            "heave": heave,
        }
        for id, value in (
            row | {f"part_{key}": part for key, part in parts.items()} | {"pressure": totals[-1]}
        ).items():
            sheet.at(case=side).quantity(f"cribbing.{id}", value)
    return totals


def _pressure_of(key: str, moment: Value, modulus: Value) -> Value:
    return rule.bending_pressure(moment, modulus).named(f"p_{key}", PART_TITLES[key])


def _map(bearing: Bearing, inputs: list[Value], sheet: Sheet) -> Known:
    """Record each block's greatest pressure, and return the greatest of all."""
    corners = bearing.bed.corners
    at_rest, at_sea = (
        press(corners.reshape(-1, 2)).reshape(-1, 4).max(axis=1) for press in (bearing.at_rest, bearing.at_sea)
    )
    sheet.curve(
        "cribbing.map",
        series("n", "-", _("Block"), range(1, len(corners) + 1)),
        series("p_0", "N/mm2", rule.pressure_at_rest.title, G * at_rest / 1000),
        series("p_t", "N/mm2", rule.total_pressure.title, G * at_sea / 1000),
    )
    x, y = corners[at_sea.argmax()].mean(axis=0).round(2) + 0.0
    method = _("At the worst corner of the block whose centre is at x = {x:g}, y = {y:g} m.").format(x=x, y=y)
    peak = derived(at_sea.max(), "p_t", "t/m2", rule.total_pressure.title, method, *inputs)
    return peak.read_as(readings.BLOCK_PRESSURE)
