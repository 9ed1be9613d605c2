"""The statutory criteria, applied to one curve of righting arms."""

import math

import numpy as np

from rules_core.assess.inland.afloat import Afloat
from rules_core.assess.inland.ship import Ship
from rules_core.assess.inland.stability.righting import Righting, in_radians, roll_energy
from rules_core.assess.inland.stability.windage import Wind
from rules_core.rules.gd008_2026 import motions
from rules_core.rules.inland_statutory import requirements
from rules_core.rules.inland_statutory import stability as rule
from rules_core.text import _
from rules_core.working.formula import formula
from rules_core.working.sheet import Sheet
from rules_core.working.terms import Num
from rules_core.working.values import Choice, Known, Unknown, Value, derived, known, unknown_among

NO_LIST_DEG = 0.01
FLOODED = Unknown(reasons=(_("She floods before she can heel at all from where she lies."),), fatal=True)
TOUCHES = _("Heel at which the line touches the dynamic curve")


@formula(None, "theta_e", "deg", _("Heel at the end of the roll"))
def roll_end(theta_0: Num, theta_1: Num) -> Num:
    return theta_0 + theta_1


def check_curve(ship: Ship, curve: Righting | Unknown, sheet: Sheet) -> None:
    end: Value
    area: Value
    peak: Value
    if isinstance(curve, Unknown):
        end, area, peak, gaps = curve, curve, curve, None
    else:
        end = known(rule.area_end(curve.peak, curve.flooding))
        area = curve.area(end).named("l_d", _("Area under the curve"))
        area, peak, gaps = sheet.quantity("stability.gz_area", area), curve.peak, curve.gaps
    length_factor, route = rule.length_factor(ship.length), ship.plan.route
    if route.zone != "C":
        sheet.at_least(requirements.AREA, area, rule.least_area(length_factor, end, ship.zone), gaps)
    if route.zone == "A":
        sheet.at_least(requirements.PEAK, peak, requirements.EARLIEST_PEAK)
    if route.rapids:
        sheet.at_least(requirements.RAPIDS_AREA, area, rule.least_rapids_area(length_factor), gaps)


def check_wind(ship: Ship, afloat: Afloat, curve: Righting | Unknown, wind: Wind, sheet: Sheet) -> None:
    if isinstance(curve, Unknown):
        return sheet.not_made(requirements.WIND, unknown_among(curve, wind.lever, wind.gaps) or curve)
    if ship.plan.route.zone == "C":
        lever = _capsizing_lever_at_rest(curve)
    else:
        roll = sheet.quantity("stability.roll_angle", _roll_angle(ship, afloat))
        lever = _capsizing_lever_in_roll(curve, roll)
        if isinstance(roll, Known) and curve.list.number > NO_LIST_DEG:
            true_lever = _capsizing_lever_in_roll(curve, roll, roll_energy(ship, curve, roll))
            sheet.at_least(requirements.WIND_WITH_LIST, rule.wind_criterion(true_lever, wind.lever), requirements.UNITY)
    sheet.quantity("stability.capsizing_lever", lever)
    criterion = sheet.quantity("stability.wind_criterion", rule.wind_criterion(lever, wind.lever))
    return sheet.at_least(requirements.WIND, criterion, requirements.UNITY, unknown_among(curve.gaps, wind.gaps))


def _roll_angle(ship: Ship, afloat: Afloat) -> Value:
    """The period, C1, C2 and the form of C3 are the same as in GD008-2026."""
    if isinstance(afloat.gm0, Known) and afloat.gm0.number <= 0:
        return Unknown(reasons=(_("Without positive GM she has no roll period, and cannot meet this."),), fatal=True)
    breadth, draught = afloat.waterline_breadth, afloat.draught
    period = motions.roll_period(breadth, draught, afloat.gm0)
    c_1, c_2 = motions.coefficient_c1(period, ship.zone), motions.coefficient_c2(afloat.loading.kg, draught)
    c_3 = motions.coefficient_c3(rule.coefficient_f(period), breadth, draught)
    return rule.roll_angle(c_1, c_2, c_3, bilge_factor(ship, breadth))


def bilge_factor(ship: Ship, breadth: Value) -> Value:
    if ship.vessel.bilge == "hard_chine":
        return rule.HARD_CHINE
    keels = ship.vessel.value("bilge_keel_area_m2", "A_b")
    return rule.coefficient_c4(motions.bilge_keel_ratio(keels, ship.length, breadth))


def _capsizing_lever_in_roll(curve: Righting, roll: Value, stored: Known | None = None) -> Value:
    if isinstance(roll, Unknown):
        return roll
    energy = np.array([stored.number]) if stored else None
    lever, heel = curve.levers.tangent(in_radians(roll), in_radians(curve.flooding), energy)
    if lever[0] <= 0:
        why = _("The roll alone takes her past the flooding angle, or past the end of her stability.")
        return derived(0, "l_q", "m", rule.capsizing_lever.title, why, roll, curve.flooding)
    touches = curve.angle(heel, "theta_t", TOUCHES, roll, curve.flooding)
    rolled = stored or curve.area(known(roll_end(curve.list, roll)), "l_1")
    return rule.capsizing_lever(curve.area(touches, "l_t"), rolled, touches, curve.list, roll)


def _capsizing_lever_at_rest(curve: Righting) -> Value:
    lever, heel = curve.levers.tangent(np.zeros(1), in_radians(curve.flooding))
    if lever[0] <= 0:
        return FLOODED
    touches = curve.angle(heel, "theta_t", TOUCHES, curve.flooding)
    return rule.still_capsizing_lever(curve.area(touches, "l_t"), touches, curve.list)


def check_container_heel(curve: Righting | Unknown, wind: Wind, sheet: Sheet) -> None:
    requirement, lever = requirements.CONTAINER_HEEL, rule.beam_wind_lever(wind.lever)
    if unknown := unknown_among(curve, lever):
        return sheet.not_made(requirement, unknown)
    assert isinstance(curve, Righting)
    reached = curve.levers.heel_under(np.array([known(lever).number]))
    if math.isinf(reached[0]) or reached[0] > in_radians(curve.flooding)[0]:
        return sheet.holds(requirement, False)
    heel = curve.angle(reached, "theta_c", requirement.title, lever)
    return sheet.at_most(requirement, heel, curve.limiting_heel, unknown_among(curve.gaps, curve.limit_gaps, wind.gaps))


def check_rapids(ship: Ship, afloat: Afloat, curve: Righting | Unknown, sheet: Sheet) -> None:
    if (rapids := ship.plan.route.rapids) is None:
        return None
    draught, length, displacement = afloat.draught, afloat.waterline_length, afloat.loading.displacement
    speed = rule.rapids_speed(ship.speed, Choice(rapids, _("Reach {reach}").format(reach=rapids)))
    c_j = rule.coefficient_cj(rule.rapids_number(speed, displacement, length))
    a_1 = rule.coefficient_a1(afloat.waterline_breadth, draught)
    current = rule.rapids_lever(c_j, length, draught, afloat.loading.kg, a_1, displacement)
    sheet.quantity("stability.rapids_lever", current)
    if isinstance(curve, Unknown):
        return sheet.not_made(requirements.RAPIDS, unknown_among(curve, current) or curve)
    lever = sheet.quantity("stability.still_capsizing_lever", _capsizing_lever_at_rest(curve))
    criterion = sheet.quantity("stability.rapids_criterion", rule.rapids_criterion(lever, current))
    return sheet.at_least(requirements.RAPIDS, criterion, requirements.UNITY, curve.gaps)


def check_turning(ship: Ship, afloat: Afloat, curve: Righting | Unknown, sheet: Sheet) -> None:
    vessel = ship.vessel
    if not (vessel.is_self_propelled or ship.unstated_propulsion):
        return sheet.state(requirements.TURNING, "not_applicable")
    draught, length = afloat.draught, afloat.waterline_length
    froude = rule.froude_number(ship.speed, length)
    a_2, a_3 = rule.coefficient_a2(afloat.waterline_breadth, draught), rule.coefficient_a3(froude)
    lever = rule.turning_lever(ship.speed, length, afloat.loading.kg, a_2, a_3, froude, draught)
    sheet.quantity("stability.turning_lever", lever)
    if unknown := unknown_among(curve, lever, ship.unstated_propulsion):
        return sheet.not_made(requirements.TURNING, unknown)
    assert isinstance(curve, Righting)
    reached = curve.levers.heel_under(np.array([known(lever).number]))
    if math.isinf(reached[0]) or reached[0] > in_radians(curve.flooding)[0]:
        reason = _("A turn at full speed capsizes or floods her. Lower the centre of gravity, or limit her speed.")
        return sheet.not_made(requirements.TURNING, Unknown(reasons=(reason,), fatal=True))
    heel = sheet.quantity("stability.turning_heel", curve.angle(reached, "theta_v", requirements.TURNING.title, lever))
    return sheet.at_most(requirements.TURNING, heel, curve.limiting_heel, unknown_among(curve.gaps, curve.limit_gaps))
