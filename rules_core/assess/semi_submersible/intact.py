"""Intact stability at sea, toward each side."""

import math
from dataclasses import dataclass

import numpy as np

from rules_core.assess.semi_submersible.afloat import Afloat, Sailing
from rules_core.assess.semi_submersible.ship import Ship
from rules_core.hull.flotation import float_at_heels
from rules_core.hull.heeling import Arms
from rules_core.hull.mesh import Floats
from rules_core.rules.gd29_2020 import ship as guide
from rules_core.rules.is_code import general, weather
from rules_core.text import Text, _
from rules_core.working.sheet import Sheet, series
from rules_core.working.values import Known, Unknown, Value, derived, known, numbers, unknown_among

ONE_SIDE_DEG = np.concatenate([np.arange(0.5, 30, 0.5), np.arange(30, 80.5)])
HEELS = np.radians(np.concatenate([-ONE_SIDE_DEG[::-1], [0], ONE_SIDE_DEG]))
THIRTY, FORTY = math.radians(30), math.radians(40)
FROM_CURVE = _("Read from the curve of righting arms.")
DUE = (
    *(area for area, _least in general.AREAS.values()),
    general.ARM,
    general.PEAK,
    weather.STEADY_HEEL,
    weather.ENERGY,
)


@dataclass(frozen=True, eq=False)
class Side:
    """Heels are positive toward this side. An angle that is never reached is the curve's last."""

    curve: Arms
    flooding: float
    deck_edge: float

    def is_like(self, other: "Side") -> bool:
        mine, theirs = (np.array([side.flooding, side.deck_edge, *side.curve.arms]) for side in (self, other))
        return mine.shape == theirs.shape and np.allclose(mine, theirs, atol=1e-3)


def check_intact(ship: Ship, sailing: Sailing) -> None:
    afloat, sheet = sailing.afloat, sailing.sheet
    if isinstance(afloat, Unknown):
        for requirement in (general.GM, *DUE):
            sheet.not_made(requirement, afloat)
        return
    sheet.at_least(general.GM, afloat.gm, general.LEAST_GM)
    low, high = _sides(ship, afloat)
    roll = _roll(ship, afloat, sheet)
    for side, page in [(low, sheet), *([] if low.is_like(high) else [(high, sheet.at(case="other_side"))])]:
        reader = _Reader(afloat, side, page)
        reader.check_curve(ship)
        reader.check_weather(ship, roll)


def _sides(ship: Ship, afloat: Afloat) -> list[Side]:
    """The low side first. The curve ends where she would go down by one end."""
    lading = afloat.lading
    found = float_at_heels(afloat.body, known(afloat.volume).number, lading.gravity, HEELS)
    upright, lost = len(ONE_SIDE_DEG), np.flatnonzero(~found.afloat)
    kept = slice(lost[lost < upright].max(initial=-1) + 1, lost[lost > upright].min(initial=len(HEELS)))
    arms = found.righting_arm - lading.surface_moment / lading.mass * np.sin(HEELS)

    def side(sign: int) -> Side:
        heels = sign * HEELS[kept][::sign]

        def wetted(points: Floats) -> float:
            return Arms(heels, found.heights(points).min(axis=0, initial=1e9)[kept][::sign]).falls_through(0, 0)

        curve = Arms(heels, sign * arms[kept][::sign])
        return Side(curve, wetted(ship.openings(weathertight_too=False)), wetted(ship.deck_edge))

    return [side(sign) for sign in ((-1, 1) if known(afloat.heel).number < 0 else (1, -1))]


def _roll(ship: Ship, afloat: Afloat, sheet: Sheet) -> Value:
    vessel, draught, kg = ship.vessel, afloat.draught, afloat.totals.centre[2]
    method = _("From the hull's mesh, at the upright waterline.")
    length = derived(
        min(afloat.waterline.length, np.ptp(ship.deck_edge[:, 0])), "L_wl", "m", _("Waterline length"), method, draught
    )
    period = sheet.quantity("stability.roll_period", weather.roll_period(ship.breadth, draught, length, afloat.gm))
    keels = weather.factor_k(vessel.value("bilge_keel_area_m2", "A_k"), length, ship.breadth)
    roll = weather.roll_angle(
        weather.SHARP_BILGE if vessel.bilge == "hard_chine" else keels,
        weather.factor_x1(ship.breadth, draught),
        weather.factor_x2(weather.block_coefficient(afloat.volume, length, ship.breadth, draught)),
        weather.factor_r(kg, draught),
        weather.factor_s(period),
    )
    if isinstance(period, Known):
        sheet.holds(weather.VALIDITY, weather.is_within_range(*numbers([ship.breadth, draught, kg, period])))
    return sheet.quantity("stability.roll_angle", roll)


@dataclass(frozen=True)
class _Reader:
    afloat: Afloat
    side: Side
    sheet: Sheet

    def _read(self, id: str, number: float, symbol: str, unit: str, title: Text, *inputs: Value) -> Value:
        number = math.degrees(number) if unit == "deg" else number
        value = derived(number, symbol, unit, title, FROM_CURVE, self.afloat.volume, self.afloat.gm, *inputs)
        return self.sheet.quantity(f"stability.{id}", value.read_as(general.CURVE))

    def check_curve(self, ship: Ship) -> None:
        curve, flooding, sheet, gaps = self.side.curve, self.side.flooding, self.sheet, ship.unstated_openings
        if flooding < curve.heels[-1]:
            self._read("flooding_angle", flooding, "phi_f", "deg", _("Flooding angle"))
        last = min(FORTY, flooding)
        spans = {"area_30": (0, min(THIRTY, last)), "area_40": (0, last), "area_30_40": (THIRTY, last)}
        for id, (requirement, least) in general.AREAS.items():
            area = self._read(id, curve.area(*spans[id]), "A", "m*rad", requirement.title)
            sheet.at_least(requirement, area, least, gaps)
        stable_from = curve.rises_through(1e-6, 0) or 0
        end = min(flooding, curve.falls_through(0, stable_from))
        arm = self._read("gz_30", curve.peak(THIRTY, end)[1] if end >= THIRTY else 0, "GZ", "m", general.ARM.title)
        sheet.at_least(general.ARM, arm, general.LEAST_ARM, gaps)
        top = curve.peak(0, end)[0]
        peak = self._read("angle_of_max_gz", top, "phi_max", "deg", general.PEAK.title)
        if ship.plan.consents.alternative_criteria and known(peak).number < general.LEAST_PEAK.number:
            area = self._read("area_to_peak", curve.area(0, top), "A", "m*rad", general.AREA_TO_PEAK.title, peak)
            sheet.holds(guide.ALTERNATIVE, False)
            sheet.at_least(general.EARLY_PEAK, peak, general.LEAST_EARLY_PEAK, gaps)
            sheet.at_least(general.AREA_TO_PEAK, area, general.least_area_to_peak(peak), gaps)
        else:
            sheet.at_least(general.PEAK, peak, general.LEAST_PEAK, gaps)

    def check_weather(self, ship: Ship, roll: Value) -> None:
        afloat, curve, sheet = self.afloat, self.side.curve, self.sheet
        height = weather.windage_lever(afloat.windage_centre, afloat.draught)
        steady = weather.steady_lever(afloat.windage_area, height, afloat.totals.displacement)
        gust = sheet.quantity(
            "stability.gust_lever", weather.gust_lever(sheet.quantity("stability.wind_lever", steady))
        )
        self._plot(steady, gust)
        heel = self._steady_heel(steady)
        reason = _("The figures assume nothing above the hull but cargo. Confirm that with [], or list the deckhouses.")
        gaps = None if "windage" in ship.vessel.model_fields_set else Unknown((ship.vessel.path("windage"),), (reason,))
        edge = self._read("deck_edge_angle", self.side.deck_edge, "phi_d", "deg", _("Heel that immerses the deck edge"))
        sheet.at_most(weather.STEADY_HEEL, heel, weather.permitted_heel(edge), gaps)
        if unknown := unknown_among(heel, roll):
            return sheet.not_made(weather.ENERGY, unknown)
        lever, (rest, swing) = known(gust).number, np.radians(numbers([heel, roll]))
        crossing = curve.rises_through(lever, rest)
        if crossing is None or rest - swing < curve.heels[0]:
            reason = _("The ship cannot stand the gust and the roll: her righting arm never balances them.")
            return sheet.not_made(weather.ENERGY, Unknown(reasons=(reason,), fatal=True))
        last = min(self.side.flooding, math.radians(weather.LAST_HEEL_DEG), curve.falls_through(lever, crossing + 1e-9))
        end = self._read("last_heel", last, "phi_2", "deg", _("Heel at which area b ends"), gust)
        a = self._read(
            "area_a", -curve.area(rest - swing, crossing, lever), "a", "m*rad", _("Area a"), heel, roll, gust
        )
        b = self._read("area_b", curve.area(crossing, last, lever), "b", "m*rad", _("Area b"), gust, end)
        return sheet.at_least(weather.ENERGY, b, a, unknown_among(gaps, ship.unstated_openings))

    def _steady_heel(self, steady: Value) -> Value:
        """A ship that lists to windward may still be heeled that way."""
        if isinstance(steady, Unknown):
            return steady
        start = -abs(math.radians(known(self.afloat.heel).number)) if self.side.curve.at(0) > steady.number else 0
        heel = self.side.curve.rises_through(steady.number, start)
        if heel is None:
            return Unknown(reasons=(_("The steady wind capsizes the ship."),), fatal=True)
        return self._read("wind_heel", heel, "phi_0", "deg", weather.STEADY_HEEL.title, steady)

    def _plot(self, *levers: Value) -> None:
        shown = self.side.curve.between(max(-THIRTY, self.side.curve.heels[0]), self.side.curve.heels[-1])
        lines = [
            series(lever.symbol, "m", lever.title, np.full(len(shown.heels), lever.number))
            for lever in levers
            if isinstance(lever, Known)
        ]
        heels = series("phi", "deg", _("Heel"), np.degrees(shown.heels))
        self.sheet.curve("stability.gz", heels, series("GZ", "m", _("Righting arm"), shown.arms), *lines)
