"""The extreme motions at each cargo item's centre of gravity, in every condition at sea."""

import math
from collections import defaultdict
from collections.abc import Callable
from functools import partial
from itertools import product

import numpy as np

from rules_core.assess.inland.afloat import WATER
from rules_core.assess.semi_submersible import operators as sources
from rules_core.assess.semi_submersible.afloat import Afloat, Sailing
from rules_core.assess.semi_submersible.keeping import Keeper
from rules_core.assess.semi_submersible.manual import check_given
from rules_core.assess.semi_submersible.route import DesignWeather
from rules_core.assess.semi_submersible.ship import Ship
from rules_core.hull.flotation import float_at_heels
from rules_core.hull.mesh import Floats
from rules_core.plan.semi_submersible import SemiSubmersiblePlan
from rules_core.plan.semi_submersible.cargo import SeaCargo
from rules_core.plan.semi_submersible.voyage import GivenMotions, ImportedOperators
from rules_core.rules.gd29_2020 import readings
from rules_core.rules.gd29_2020 import weather as rule
from rules_core.seakeeping.operators import HEAVE, PITCH, ROLL, Operators
from rules_core.seakeeping.seas import Seas, extremes
from rules_core.text import _, listed
from rules_core.working.sheet import Sheet, series
from rules_core.working.values import Known, Unknown, Value, derived, known, largest, numbers, unknown_among

PERIODS = 31
PAST_THE_PEAK = 1.5  # Waves of more than this many peak periods hold under 0.2% of a sea's energy.
# A field of `Extremes`, with its symbol, its unit and its title.
RESPONSES = {
    "roll": ("theta_r", "deg", _("Roll")),
    "pitch": ("theta_p", "deg", _("Pitch")),
    "along": ("a_x", "m/s2", _("Longitudinal acceleration")),
    "across": ("a_y", "m/s2", _("Transverse acceleration")),
    "vertical": ("a_z", "m/s2", _("Vertical acceleration")),
    "roll_acceleration": ("alpha_r", "deg/s2", _("Angular acceleration in roll")),
    "pitch_acceleration": ("alpha_p", "deg/s2", _("Angular acceleration in pitch")),
}
# The headings of 3.3.1, each with how far a table's heading may lie from it.
HEADINGS = {
    (0, 0): _("Following sea"),
    (45, 15): _("Stern quartering sea"),
    (90, 0): _("Beam sea"),
    (135, 15): _("Bow quartering sea"),
    (180, 0): _("Head sea"),
}

# The greatest of each response over the conditions, by the cargo's name and the response's.
Motions = dict[tuple[str, str], Value]


def find_motions(
    ship: Ship,
    sailings: list[Sailing],
    weather: DesignWeather,
    keeper: Keeper,
    sheet: Sheet,
    progress: Callable[[float], object],
) -> Motions:
    plan, settings = ship.plan, ship.plan.motions
    if settings.source in ("given", "imported"):
        if unknown := settings.lacks("reference"):
            sheet.not_made(rule.GIVEN_MOTIONS, unknown)
        else:
            sheet.holds(rule.GIVEN_MOTIONS, False)
    if settings.source == "given":
        _check_given(settings.transverse, settings.longitudinal, sheet=sheet)
        return {}
    if unknown := unknown_among(settings.lacks("source"), None if sailings else Unknown(("conditions",))):
        sheet.not_made(rule.MOTIONS, unknown)
        return {(item.name, response): unknown for item in plan.cargo for response in RESPONSES}
    if settings.spreading_exponent and (unknown := settings.lacks("spreading_grounds")):
        sheet.not_made(rule.SHORT_CRESTS, unknown)
    elif settings.spreading_exponent:
        sheet.holds(rule.SHORT_CRESTS, False)
    _record_periods(weather, sheet)
    found: defaultdict[tuple[str, str], list[Value]] = defaultdict(list)
    for done, sailing in enumerate(sailings):
        operators = _operators(ship, sailing, weather, keeper, partial(_report, progress, done, len(sailings)))
        unsourced = settings.lacks("roll_damping_source") if settings.source == "calculated" else None
        check_given(sailing.sheet, rule.MOTIONS, unknown_among(operators, unsourced))
        if isinstance(operators, Operators):
            _plot_operators(operators, sailing.sheet)
        for item in plan.cargo:
            for response, value in _respond(ship, sailing, item, operators, weather).items():
                found[item.name, response].append(value)
    return {key: largest(values).read_as(readings.ENVELOPE) for key, values in found.items()}


def _check_given(*directions: GivenMotions, sheet: Sheet) -> None:
    lacking = unknown_among(*(each.lacks("acceleration_m_s2", "heave_m_s2", "angle_deg") for each in directions))
    check_given(sheet, rule.MOTIONS, lacking)
    if not lacking:
        pairs = {
            each.path(): (each.value("acceleration_m_s2", "a"), rule.gravity_along(each.value("angle_deg", "theta")))
            for each in directions
        }
        sheet.each(rule.GRAVITY, ">=", pairs)


def _report(progress: Callable[[float], object], done: int, count: int, share: float) -> None:
    progress((done + share) / count)


def _operators(
    ship: Ship, sailing: Sailing, weather: DesignWeather, keeper: Keeper, progress: Callable[[float], object]
) -> Operators | Unknown:
    plan, given = ship.plan, sailing.condition.operators
    lacking = [weather.wave_height, weather.ship_speed, *(item.lacks("cog_m") for item in plan.cargo)]
    if plan.motions.source == "imported":
        if unknown := unknown_among(sailing.condition.lacks("operators"), *lacking):
            return unknown
        assert given
        operators = sources.imported(given)
        return _uncovered(plan, given, operators, weather) or operators
    if unknown := unknown_among(sailing.afloat, *lacking):
        return unknown
    assert isinstance(sailing.afloat, Afloat)
    return sources.calculated(ship, sailing.afloat, keeper, sailing.sheet, progress)


def _uncovered(
    plan: SemiSubmersiblePlan, given: ImportedOperators, operators: Operators, weather: DesignWeather
) -> Unknown | None:
    absent = [
        title
        for (heading, play), title in HEADINGS.items()
        if any(np.abs(operators.headings - side).min() > play for side in (heading, -heading % 360))
    ]
    if absent:
        return Unknown(
            (given.table.path("heading_deg"),),
            (_("The table lacks these headings: {headings}.").format(headings=listed(absent)),),
        )
    seas = _seas(plan, weather, operators.headings)
    low = float(rule.shortest_period.plain(seas.heights.min()))
    longest = max(float(rule.longest_period.plain(seas.heights.max())), plan.weather.peak_period_s or 0)
    high = max(float(seas.periods.max()), PAST_THE_PEAK * longest)
    if min(given.table.period_s) > low or max(given.table.period_s) < high:
        reason = _("The table must reach at least from {low:.3g} to {high:.3g} s.").format(low=low, high=high)
        return Unknown((given.table.path("period_s"),), (reason,))
    return None


def _seas(plan: SemiSubmersiblePlan, weather: DesignWeather, headings: Floats) -> Seas:
    height, speed = numbers([weather.wave_height, weather.ship_speed])
    angles = np.minimum(headings, 360 - headings)
    heights = rule.reduced_height.plain(height, angles) if weather.is_reduced else np.full(len(angles), height)
    given = [plan.weather.peak_period_s] if plan.weather.peak_period_s else []
    at_rest = [rule.shortest_period.plain(heights), rule.longest_period.plain(height), *given]
    ends = [rule.period_at_speed.plain(period, speed, sense) for period in at_rest for sense in (angles, 180 - angles)]
    settings = plan.motions
    return Seas(
        heights,
        np.geomspace(np.min(ends, axis=0), np.max(ends, axis=0), PERIODS, axis=1),
        settings.peakedness if settings.spectrum == "jonswap" else 1.0,
        settings.spreading_exponent,
        rule.STORM_SECONDS,
    )


def _record_periods(weather: DesignWeather, sheet: Sheet) -> None:
    shortest = sheet.quantity("motions.shortest_period", rule.shortest_period(weather.wave_height))
    longest = sheet.quantity("motions.longest_period", rule.longest_period(weather.wave_height))
    for id, period, angle in ("shortest", shortest, 0), ("longest", longest, 180):
        theta = Known(
            angle, "theta", "deg", _("Angle between the ship's heading and the waves"), readings.PEAK_PERIODS.clause
        )
        sheet.quantity(f"motions.{id}_period_at_speed", rule.period_at_speed(period, weather.ship_speed, theta))


def _respond(
    ship: Ship, sailing: Sailing, item: SeaCargo, operators: Operators | Unknown, weather: DesignWeather
) -> dict[str, Value]:
    if isinstance(operators, Unknown):
        return dict.fromkeys(RESPONSES, operators)
    sheet, headings = sailing.sheet.at(subject=item.name), operators.headings
    seas = _seas(ship.plan, weather, headings)
    found = extremes(operators.at(np.array(item.cog_m)), seas)
    words = _(
        "{condition}: the most probable extreme in 3 hours, at a heading of {heading:g}° and Tp = {period:.1f} s."
    )
    columns = [
        series("H_s", "m", _("Significant wave height"), seas.heights),
        series("T_1", "s", _("Shortest peak period"), seas.periods[:, 0]),
        series("T_2", "s", _("Longest peak period"), seas.periods[:, -1]),
    ]
    values = {}
    for response, (symbol, unit, title) in RESPONSES.items():
        sizes = getattr(found, response) * (180 / math.pi if unit.startswith("deg") else 1)
        at = np.unravel_index(sizes.round(9).argmax(), sizes.shape)
        method = words.format(condition=sailing.condition.name, heading=headings[at[0]], period=seas.periods[at])
        value = derived(sizes[at], symbol, unit, title, method, weather.wave_height, weather.ship_speed)
        values[response] = sheet.quantity(f"motions.{response}", value.read_as(readings.PEAK_PERIODS))
        columns.append(series(symbol, unit, title, sizes.max(axis=1).round(4)))
    sheet.curve("motions.extremes", series("beta", "deg", _("Heading"), headings), *columns)
    if isinstance(sailing.afloat, Afloat):
        _check_dipping(ship, sailing.afloat, item, values["roll"], sheet)
    return values


def _check_dipping(ship: Ship, afloat: Afloat, item: SeaCargo, roll: Value, sheet: Sheet) -> None:
    if not (item.x_m and item.y_m and item.z_m):
        return
    heels = np.radians(known(roll).number) * np.array([-1.0, 1.0])
    found = float_at_heels(afloat.body, known(afloat.volume).number, afloat.lading.gravity, heels)
    lowest = found.heights(np.array(list(product(item.x_m, item.y_m, item.z_m[:1])))).min()
    method = _("The lowest corner of the cargo's outline, with the ship heeled to her extreme roll in still water.")
    sheet.at_least(rule.CARGO_DIPS, derived(lowest, "h", "m", _("Height above the water"), method, roll), WATER)


def _plot_operators(operators: Operators, sheet: Sheet) -> None:
    periods = 2 * np.pi / operators.frequencies
    shown = np.flatnonzero(periods <= rule.LONGEST_PERIOD_S)[:: -max(1, len(periods) // 150)]
    rows = {title: int(np.abs(operators.headings - heading).argmin()) for (heading, _play), title in HEADINGS.items()}
    for name, mode, unit in ("heave", HEAVE, "m/m"), ("roll", ROLL, "deg/m"), ("pitch", PITCH, "deg/m"):
        sizes = np.abs(operators.motions[:, shown, mode]) * (1 if mode == HEAVE else 180 / math.pi)
        lines = [series(f"{operators.headings[row]:g}", unit, title, sizes[row]) for title, row in rows.items()]
        sheet.curve(f"motions.{name}_operator", series("T", "s", _("Wave period"), periods[shown]), *lines)
