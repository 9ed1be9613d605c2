"""The ship's motions as the appendices take them, and each instant at which a unit is tried."""

from dataclasses import dataclass, replace
from itertools import product

from rules_core.assess.inland.afloat import Afloat
from rules_core.assess.inland.forces import DOWN, LOW_SIDES, UP, reversed_heave, unsigned_height
from rules_core.assess.inland.motions import NO_ROLL_PERIOD, Motions, excused, roll_from_list, whole_rudder_area
from rules_core.assess.inland.ship import Ship, metres_per_second
from rules_core.assess.inland.stability.criteria import bilge_factor
from rules_core.assess.inland.stability.windage import Solid
from rules_core.plan.fields import Part
from rules_core.rules.gd008_2026 import lashing, motions
from rules_core.rules.inland_securing import forces as rule
from rules_core.rules.inland_securing import readings, vehicles_2016
from rules_core.rules.inland_statutory import stability as statutory
from rules_core.text import _, listed
from rules_core.working.formula import Formula
from rules_core.working.sheet import Sheet
from rules_core.working.values import Choice, Known, Unknown, Value, largest

NO_WIND = Known(0, "F", "kN", _("Wind force"), rule.wind_force.clause, readings=(readings.WIND,))
# Plain mechanics that the cautious result shares with the heavy cargo's, whose reading is another.
_from_list, _whole_area, _reversed, _unsigned = (
    replace(each, readings=(readings.CAUTIOUS,))
    for each in (roll_from_list, whole_rudder_area, reversed_heave, unsigned_height)
)


@dataclass(frozen=True)
class Instant:
    ship: Ship
    motions: Motions
    low_side: Choice
    sense: Choice
    is_cautious: bool

    def forces(self, mass: Value, x: Value, y: Value, z: Value, wind: Value, turns: bool) -> tuple[Value, Value]:
        """N_y and N_z. The rule lets turning act on containers only."""
        shared = mass, *self.motions.oscillations, rule.pitch_offset(x, self.ship.pitch_axis, self.sense)
        height = rule.height_above_axis(z, self.ship.roll_axis)
        height = _unsigned(height) if self.is_cautious else height
        if turns:
            across = rule.transverse_force(*shared, height, wind, self.motions.turning)
        else:
            across = rule.vehicle_transverse_force(*shared, height, wind)
        down = rule.vertical_force(*shared, rule.roll_offset(y, self.low_side), wind)
        note = listed([self.low_side.label, self.sense.label])
        return across.noted(note), down.noted(note)

    def forces_2016(self, mass: Value, x: Value, y: Value, z: Value, wind: Value) -> tuple[Value, Value]:
        """On a vehicle. That edition fixes the sense of every term, so all instants of the rule give the same."""
        shared = mass, *self.motions.oscillations, rule.pitch_offset(x, self.ship.pitch_axis, self.sense)
        across = vehicles_2016.transverse_force(*shared, rule.height_above_axis(z, self.ship.roll_axis), wind)
        return across, vehicles_2016.vertical_force(*shared, rule.roll_offset(y, self.low_side), wind)


@dataclass(frozen=True)
class Weather:
    """One condition under way."""

    ship: Ship
    draught: Value
    wind_centre: Value
    by_rule: list[Instant]
    cautious: list[Instant]

    def wind(self, area: Value, height: Value) -> Value:
        pressure = statutory.wind_pressure(largest([height, self.wind_centre]), self.draught, self.ship.zone)
        return rule.wind_force(pressure, area)


def weather_of(ship: Ship, afloat: Afloat, solid: Solid, lightest: Solid, sheet: Sheet) -> Weather:
    draught, breadth, gm0 = map(excused, (afloat.draught, afloat.waterline_breadth, afloat.gm0))
    if isinstance(gm0, Known) and gm0.number <= 0:
        gm0 = Unknown(reasons=(NO_ROLL_PERIOD,))
    period = motions.roll_period(breadth, draught, gm0)
    angle = statutory.roll_angle(
        motions.coefficient_c1(period, ship.zone),
        motions.coefficient_c2(afloat.loading.kg, draught),
        motions.coefficient_c3(statutory.coefficient_f(period), breadth, draught),
        bilge_factor(ship, breadth),
    )
    found = {
        "roll_period": period,
        "roll": rule.roll_amplitude(angle),
        "pitch_period": rule.pitch_period(ship.length),
        "pitch": rule.pitch_amplitude(ship.length, ship.zone),
        "heave_period": rule.heave_period(ship.length),
        "heave": rule.heave_amplitude(ship.length, ship.zone),
        "turning": _turning(ship, draught, lashing.rudder_area),
    }
    by_rule = Motions(**{name: sheet.quantity(f"securing.{name}", value) for name, value in found.items()})
    roll, turning = _from_list(by_rule.roll, excused(afloat.heel)), _turning(ship, draught, _whole_area)
    pressing = replace(by_rule, roll=roll, turning=turning)
    # Each load is convex in the vertical acceleration, so the two extremes of pitch and heave bound it.
    extremes = {DOWN: pressing, UP: replace(pressing, heave=_reversed(by_rule.heave))}
    area = statutory.windage_area(solid.area, lightest.area)
    senses = list(product(LOW_SIDES, (DOWN, UP)))
    return Weather(
        ship,
        draught,
        excused(statutory.windage_centre(solid.moment, lightest.moment, area)),
        [Instant(ship, by_rule, side, sense, is_cautious=False) for side, sense in senses],
        [Instant(ship, extremes[sense], side, sense, is_cautious=True) for side, sense in senses],
    )


def _turning(ship: Ship, draught: Value, rudder_area: Formula) -> Value:
    """The largest of her own, her convoy's and a measured one."""
    vessel, rapids = ship.vessel, lashing.RAPIDS_FACTORS[ship.plan.route.rapids]

    def of(steered: Part, draught: Value) -> Value:
        areas = steered.values("rudder_areas_m2", "A_i") or [Unknown((steered.path("rudder_areas_m2"),))]
        speed, length = metres_per_second(steered.value("max_speed_kmh", "V")), steered.value("length_m", "L")
        return rule.turning_acceleration(rapids, lashing.TURN_ENTRY_FACTOR, speed, rudder_area(areas), length, draught)

    sources = [of(vessel, draught)] if vessel.is_self_propelled else []
    sources += [of(vessel.convoy, vessel.convoy.value("draught_m", "d"))] if vessel.convoy else []
    if vessel.turning_acceleration_m_s2:
        sources.append(lashing.measured_turning_acceleration(rapids, vessel.value("turning_acceleration_m_s2", "a_m")))
    return largest(sources) if sources else ship.unstated_propulsion or Unknown((vessel.path("convoy"),))
