"""The curve of righting arms in one condition, and the angles that bound it."""

import math
from dataclasses import dataclass

import numpy as np

from rules_core.assess.inland.afloat import CAPSIZES, Afloat
from rules_core.assess.inland.ship import Ship
from rules_core.hull.body import RightingCurve
from rules_core.hull.booklet import NotTabulated
from rules_core.hull.levers import Levers
from rules_core.hull.mesh import Floats
from rules_core.rules.gd008_2026.readings import LIMITING_HEEL
from rules_core.rules.inland_statutory import readings
from rules_core.rules.inland_statutory import stability as rule
from rules_core.text import Text, _
from rules_core.working.sheet import Sheet, series
from rules_core.working.values import Known, Unknown, Value, derived, known, numbers, unknown_among

REPORTED_HEELS = (5, 10, 15, 20, 25, 30, 35, 40, 50, 60, 70, 80, 90)
FROM_CURVE = _("Read from the curve of righting arms.")


@dataclass(frozen=True)
class Side:
    """`sign` is +1 toward starboard. A side that is not the low one is assessed without the list."""

    sign: int
    is_low: bool


@dataclass(frozen=True)
class Righting:
    """`gaps` is what the flooding angle lacks, and `limit_gaps` what the limiting heel does."""

    side: Side
    levers: Levers
    sources: tuple[Value, ...]
    list: Known
    peak: Known
    flooding: Known
    limiting_heel: Value
    gaps: Unknown | None
    limit_gaps: Unknown | None

    def area(self, heel: Known, symbol: str = "l_d") -> Known:
        area = self.levers.area(in_radians(heel))[0]
        method = _("The area under the curve of righting arms, from the list to this heel.")
        return derived(area, symbol, "m*rad", _("Dynamic lever"), method, heel, *self.sources)

    def angle(self, radians: Floats, symbol: str, title: Text, *inputs: Value) -> Known:
        return derived(math.degrees(radians[0]), symbol, "deg", title, FROM_CURVE, *inputs, *self.sources)


def in_radians(angle: Value) -> Floats:
    return np.radians([known(angle).number])


def sides(ship: Ship, afloat: Afloat) -> list[Side]:
    listed_to_port = isinstance(afloat.heel, Known) and afloat.heel.number < 0
    low = Side(-1 if listed_to_port else 1, is_low=True)
    return [low] if ship.is_symmetric else [low, Side(-low.sign, is_low=False)]


def righting(ship: Ship, afloat: Afloat, side: Side, cap: Known, sheet: Sheet) -> Righting | Unknown:
    loading = afloat.loading
    sources = afloat.volume, loading.lcg, loading.tcg, loading.kg, loading.free_surface_correction
    if unknown := unknown_among(afloat.draught, *sources):
        return unknown
    assert not isinstance(ship.body, Unknown)
    volume, x, y, z, correction = numbers(sources)
    try:
        curve = ship.body.righting(volume, np.array([x, y if side.is_low else 0, z]), side.sign)
    except NotTabulated as gap:
        return ship.beyond_tables(gap)
    if len(curve.heels) < 3:
        return Unknown(reasons=(CAPSIZES,), fatal=True)
    levers = Levers(curve.heels, (curve.arms - correction * np.sin(curve.heels))[None])
    _record(ship, levers, sources, sheet)
    if unknown := unknown_among(afloat.heel, None if levers.is_stable[0] else Unknown((), (CAPSIZES,), True)):
        return unknown
    return _read(ship, side, curve, levers, sources, cap, sheet)


def roll_energy(ship: Ship, curve: Righting, roll: Known) -> Known:
    """What a listed ship stores when she rolls toward her high side, from the true curve on that side."""
    assert not isinstance(ship.body, Unknown)
    volume, x, y, z, correction = numbers(curve.sources)
    levers, reached = curve.levers, curve.levers.list - in_radians(roll)
    energy = levers.area_from_upright(reached.clip(0)) - levers.area_from_upright(levers.list)
    if reached[0] < 0:
        high = ship.body.righting(volume, np.array([x, y, z]), -curve.side.sign, np.linspace(0, -reached[0], 21))
        energy += np.trapezoid(high.arms - correction * np.sin(high.heels), high.heels)
    method = _("The area under the curve of righting arms, from the list through a roll toward the high side.")
    return derived(energy[0], "l_1", "m*rad", _("Dynamic lever"), method, roll, *curve.sources)


def _record(ship: Ship, levers: Levers, sources: tuple[Value, ...], sheet: Sheet) -> None:
    heels, title = np.degrees(levers.heels), _("Righting arm")
    sheet.curve(
        "stability.gz",
        series("theta", "deg", _("Heel"), heels),
        series("GZ", "m", title, levers.arms[0]),
        series("l_d", "m*rad", _("Dynamic lever"), levers.dynamic[0]),
    )
    for heel in (heel for heel in REPORTED_HEELS if heel <= heels[-1] + 1e-6):
        method = _("At {heel}°, less the free-surface correction times sin θ.").format(heel=heel)
        arm = derived(np.interp(heel, heels, levers.arms[0]), "GZ", "m", title, method, *sources)
        reading = readings.BOOKLET if ship.booklet else readings.LISTED
        sheet.at(subject=str(heel)).quantity("stability.gz", arm.read_as(reading))


def _read(
    ship: Ship, side: Side, curve: RightingCurve, levers: Levers, sources: tuple[Value, ...], cap: Known, sheet: Sheet
) -> Righting:
    def angle(radians: float, symbol: str, title: Text, method: Text = FROM_CURVE) -> Known:
        return derived(math.degrees(radians), symbol, "deg", title, method, *sources)

    from_hull = _("From the booklet's table.") if ship.booklet else _("From the heeled hull, free to trim.")
    floods = curve.flooding <= curve.heels[-1]
    why = from_hull if floods else _("No opening goes under before the curve ends, so its end is taken.")
    flooding = angle(min(curve.flooding, curve.heels[-1]), "theta_j", _("Flooding angle"), why)
    peak = angle(levers.peak[0], "theta_m", _("Heel of the greatest righting arm"))
    sheet.quantity("stability.angle_of_max_gz", peak)
    greatest = derived(levers.arms[0].max(), "GZ_max", "m", _("Greatest righting arm"), FROM_CURVE, peak)
    sheet.quantity("stability.max_gz", greatest)
    sheet.quantity("stability.flooding_angle", flooding)
    bounds = [
        sheet.quantity(f"stability.{id}", angle(heel, symbol, title, from_hull))
        for id, heel, symbol, title in (
            ("deck_edge_angle", curve.deck_edge, "theta_d", _("Heel that immerses the deck edge")),
            ("bilge_angle", curve.bilge, "theta_b", _("Heel that lifts the bilge out")),
        )
        if math.isfinite(heel)
    ]
    limiting = sheet.quantity("stability.limiting_heel", rule.limiting_heel([cap, *bounds]).read_as(LIMITING_HEEL))
    listed = angle(levers.list[0], "theta_0", _("List toward this side")).read_as(readings.LISTED)
    return Righting(
        side, levers, sources, listed, peak, flooding, limiting, ship.unstated_openings, ship.unstated_limit
    )
