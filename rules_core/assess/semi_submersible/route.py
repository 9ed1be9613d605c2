"""The route, and the wave height and wind speed for which the transport is designed."""

from dataclasses import dataclass

import numpy as np

from rules_core.assess.semi_submersible.manual import check_given
from rules_core.plan.semi_submersible import SemiSubmersiblePlan
from rules_core.plan.semi_submersible.voyage import Redundancy, SeaArea, WaveScatter, WindScatter
from rules_core.rules.gd29_2020 import clause, readings
from rules_core.rules.gd29_2020 import weather as rule
from rules_core.seakeeping.climate import FEWEST_POINTS, fitted
from rules_core.text import Text, _, listed
from rules_core.working.sheet import Sheet, series
from rules_core.working.values import Known, Unknown, Value, derived, largest, unknown_among

A_MONTH = Known(rule.MONTH_DAYS, "t_e", "d", _("Exposure"), clause("2.1.2"))
# By the field of a sea area that holds the table: the quantity's id, symbol, unit and title.
EXTREMES = {
    "waves": ("weather.wave_height", "H_s", "m", _("Significant wave height")),
    "winds": ("weather.wind_speed", "U", "m/s", _("Mean wind speed")),
}


@dataclass(frozen=True)
class DesignWeather:
    wave_height: Value
    wind_speed: Value
    ship_speed: Value
    is_reduced: bool


def design_weather(plan: SemiSubmersiblePlan, sheet: Sheet) -> DesignWeather:
    route, weather = plan.route, plan.weather
    times = [rule.leg_time(leg.value("distance_nmi", "S"), leg.value("speed_knots", "V")) for leg in route.legs]
    for leg, time in zip(route.legs, times, strict=True):
        sheet.at(subject=leg.name).quantity("route.time", time)
    no_legs = None if route.legs else Unknown((route.path("legs"),))
    whole = no_legs or sheet.quantity("route.time", rule.total_time(times))
    check_given(sheet, rule.ROUTE, unknown_among(route.lacks("departure", "destination"), whole))

    if weather.source == "scatter":
        height, wind = (no_legs,) * 2 if no_legs else _from_scatter(plan, times, sheet)
        sheet.state(rule.CONSENT, "not_applicable")
    else:
        height, wind = weather.value("wave_height_m", "H_s"), weather.value("wind_speed_m_s", "U")
        check_given(sheet, rule.CONSENT, weather.lacks("source") or plan.consents.lacks("design_values"))
    for (id, *_about), value in zip(EXTREMES.values(), (height, wind), strict=True):
        sheet.quantity(id, value)
    unsourced = [area.lacks("database") for area in route.sea_areas if weather.source == "scatter"]
    check_given(sheet, rule.DESIGN_VALUES, unknown_among(weather.lacks("source"), height, wind, *unsourced))
    return DesignWeather(height, wind, _speed(plan), weather.reduce_by_heading and _is_redundant(plan, sheet))


def _speed(plan: SemiSubmersiblePlan) -> Value:
    """A towed ship goes no faster than her fastest leg."""
    speeds = [leg.value("speed_knots", "V") for leg in plan.route.legs if leg.speed_knots]
    if plan.vessel.self_propelled is not False or plan.vessel.max_speed_knots or not speeds:
        speeds.insert(0, plan.vessel.value("max_speed_knots", "V_k"))
    return rule.metres_per_second(largest(speeds))


def _is_redundant(plan: SemiSubmersiblePlan, sheet: Sheet) -> bool:
    unmet = [Redundancy.title_of(field) for field, is_met in plan.weather.redundancy if not is_met]
    unmet += [] if plan.vessel.self_propelled else [plan.vessel.title_of("self_propelled")]
    sheet.holds(rule.REDUNDANCY, not unmet, _("Not confirmed: {conditions}.").format(conditions=listed(unmet)))
    return not unmet


def _from_scatter(plan: SemiSubmersiblePlan, times: list[Value], sheet: Sheet) -> tuple[Value, Value]:
    legs = plan.route.legs
    if unknown := unknown_among(*(leg.lacks("sea_area") for leg in legs)):
        return unknown, unknown
    found = []
    for area in plan.route.sea_areas:
        if within := [time for leg, time in zip(legs, times, strict=True) if leg.sea_area == area.name]:
            page = sheet.at(subject=area.name)
            exposure = rule.short_exposure(rule.total_time(within)) if plan.weather.short_exposure else A_MONTH
            count = rule.sea_states(page.quantity("weather.exposure", exposure))
            found.append([_extreme(area, field, count, page) for field in EXTREMES])
    heights, winds = zip(*found, strict=True)
    return largest(heights), largest(winds)


def _extreme(area: SeaArea, field: str, count: Value, sheet: Sheet) -> Value:
    id, symbol, unit, title = EXTREMES[field]
    table: WaveScatter | WindScatter | None = getattr(area, field)
    if table is None or isinstance(count, Unknown):
        return unknown_among(area.lacks(field), count) or count
    fit = fitted(*(np.array(column) for _field, column in table))
    if fit is None:
        reason = _("No extreme can be drawn from this table. It needs more than {count} classes with occurrences.")
        return Unknown((table.path("occurrences"),), (reason.format(count=FEWEST_POINTS),))
    if count.number < 10:
        reason = _("The exposure is shorter than one three-hour sea state. Join this area to the next.")
        return Unknown((area.path("name"),), (reason,))

    def parameter(number: float, symbol: str, unit: str, title: Text) -> Known:
        return derived(number, symbol, unit, title, _("Fitted to the scatter table by least squares."))

    scale, shape = (
        parameter(fit.scale, "a", unit, _("Weibull scale")),
        parameter(fit.shape, "k", "-", _("Weibull shape")),
    )
    words = _("{name}: the value that is exceeded once in N, a (ln N)^(1/k), or more if the table shows more.")
    sheet.curve(
        id,
        series(symbol, unit, title, fit.bounds),
        series("Q", "-", _("Observed share exceeding, log₁₀"), np.log10(fit.exceeded)),
        series("Q_f", "-", _("Fitted, log₁₀"), np.log10(fit.exceedance(fit.bounds).clip(1e-30))),
    )
    extreme = derived(fit.once_in(count.number), symbol, unit, title, words.format(name=area.name), scale, shape, count)
    return sheet.quantity(id, extreme.read_as(readings.MONTHLY_EXTREME))
