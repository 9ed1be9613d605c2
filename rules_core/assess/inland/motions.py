"""The ship's motions in one condition, by the rule and by the cautious reading."""

from dataclasses import dataclass, replace

from rules_core.assess.inland.afloat import Afloat
from rules_core.assess.inland.guideline import guideline_of
from rules_core.assess.inland.ship import Ship
from rules_core.plan.fields import Part
from rules_core.rules.gd008_2026 import lashing, readings
from rules_core.rules.gd008_2026 import motions as rule
from rules_core.rules.inland_statutory.stability import coefficient_f
from rules_core.text import _
from rules_core.working.formula import Formula, formula
from rules_core.working.sheet import Sheet
from rules_core.working.terms import Num, radians, total
from rules_core.working.values import Known, Unknown, Value, largest, unknown_among

NO_ROLL_PERIOD = _("Not checked: a ship without positive GM has no roll period.")
NOT_AFLOAT = _("Not checked: the ship does not float in this condition.")


@formula(None, "theta_m", "rad", _("Roll amplitude with the list, cautious"), readings.CAUTIOUS)
def roll_from_list(theta_s: Num, theta_0: Num) -> Num:
    return theta_s + radians(abs(theta_0))


@formula(None, "A_R", "m2", _("Whole rudder area"), readings.CAUTIOUS)
def whole_rudder_area(A_i: Num) -> Num:
    return total(A_i)


@dataclass(frozen=True)
class Motions:
    roll: Value
    roll_period: Value
    pitch: Value
    pitch_period: Value
    heave: Value
    heave_period: Value
    turning: Value

    @property
    def oscillations(self) -> tuple[Value, Value, Value, Value, Value, Value]:
        """In the order in which the rule's formulas take them: θm, Tθ, φm, Tφ, Zm, Tz."""
        return self.roll, self.roll_period, self.pitch, self.pitch_period, self.heave, self.heave_period


def rule_and_cautious_motions(ship: Ship, afloat: Afloat, sheet: Sheet) -> tuple[Motions, Motions]:
    draught, breadth = excused(afloat.draught), excused(afloat.waterline_breadth)
    period = rule.roll_period(breadth, draught, _positive(excused(afloat.gm0)))
    zone = guideline_of(ship.plan).motion_zone(ship.zone)
    c1 = rule.coefficient_c1(period, zone)
    c2 = rule.coefficient_c2(afloat.loading.kg, draught)
    c4 = rule.coefficient_c4(
        rule.bilge_keel_ratio(ship.vessel.value("bilge_keel_area_m2", "A_b"), ship.length, breadth)
    )

    def roll(f: Value) -> Value:
        return rule.roll_amplitude(c1, c2, rule.coefficient_c3(f, breadth, draught), c4)

    motions = Motions(
        roll_period=sheet.quantity("motion.roll_period", period),
        roll=sheet.quantity("motion.roll_amplitude", roll(rule.PRINTED_F)),
        pitch=sheet.quantity("motion.pitch_amplitude", rule.pitch_amplitude(ship.length, zone)),
        pitch_period=sheet.quantity("motion.pitch_period", rule.pitch_period(ship.length)),
        heave=sheet.quantity("motion.heave_amplitude", rule.heave_amplitude(ship.length, zone)),
        heave_period=sheet.quantity("motion.heave_period", rule.heave_period(ship.length)),
        turning=sheet.quantity("motion.turning_acceleration", _turning(ship, draught, lashing.rudder_area)),
    )
    statutory_roll = roll(coefficient_f(period)).named("theta_s", _("Roll amplitude with the statutory f"))
    cautious = replace(
        motions,
        roll=sheet.quantity("cautious.roll_amplitude", roll_from_list(statutory_roll, excused(afloat.heel))),
        turning=sheet.quantity("cautious.turning_acceleration", _turning(ship, draught, whole_rudder_area)),
    )
    return motions, cautious


def excused(value: Value) -> Value:
    """A ship that sinks has failed already. Her lashings have not: they merely cannot be checked."""
    return Unknown(reasons=(NOT_AFLOAT,)) if isinstance(value, Unknown) and value.fatal else value


def _positive(gm0: Value) -> Value:
    return Unknown(reasons=(NO_ROLL_PERIOD,)) if isinstance(gm0, Known) and gm0.number <= 0 else gm0


def _turning(ship: Ship, draught: Value, rudder_area: Formula) -> Value:
    vessel, rapids = ship.vessel, lashing.RAPIDS_FACTORS[ship.plan.route.rapids]

    def turning(unit: Part, draught: Value) -> Value:
        areas = unit.values("rudder_areas_m2", "A_i") or [Unknown((unit.path("rudder_areas_m2"),))]
        speed, length = unit.value("max_speed_kmh", "V_m"), unit.value("length_m", "L")
        entry = lashing.TURN_ENTRY_FACTOR
        return lashing.turning_acceleration(rapids, entry, speed, rudder_area(areas), length, draught)

    measured = vessel.value("turning_acceleration_m_s2", "a_m")
    sources = [lashing.measured_turning_acceleration(rapids, measured)] if isinstance(measured, Known) else []
    if vessel.is_self_propelled and (vessel.rudder_areas_m2 or not sources):
        sources.append(turning(vessel, draught))
    if vessel.convoy:
        sources.append(turning(vessel.convoy, vessel.convoy.value("draught_m", "d")))
    if sources:
        return largest(sources)
    reason = _("A barge turns with her convoy: give the convoy, or a measured turning acceleration.")
    own_rudders = vessel.lacks("rudder_areas_m2") if vessel.self_propelled is None else None
    lacking = unknown_among(own_rudders, vessel.lacks("convoy"), measured)
    return Unknown(lacking.fields if lacking else (), (reason,))
