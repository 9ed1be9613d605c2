"""What the section permits: the moment, the deflection, and the length-weight curve."""

from dataclasses import dataclass

import numpy as np

from rules_core.assess.dock.section import Midship
from rules_core.assess.dock.ships import bearing_length, is_centred, overhang, shortest_length
from rules_core.plan.dock.schema import Dock, DockedShip
from rules_core.rules.circular_2010_58 import longitudinal as rule
from rules_core.text import _
from rules_core.working.sheet import ROUNDING, Sheet, series
from rules_core.working.values import Known, Value, numbers, smallest, unknown_among

OFF_CENTRE = _("The curve holds only for a ship amidships. The calculated deflection decides.")


@dataclass(frozen=True)
class Permitted:
    dock: Dock
    moment: Value
    curve_moment: Value
    deflection: Value

    def mass_of(self, ship: DockedShip) -> Value:
        dock = self.dock
        length, capacity = dock.value("length_m", "L_D"), dock.value("lift_capacity_t", "F_L")
        return rule.permitted_mass(self.curve_moment, length, bearing_length(ship), capacity)

    def covers(self, ship: DockedShip) -> bool:
        """Whether the curve alone lets the ship be docked."""
        permitted = self.mass_of(ship)
        is_light = isinstance(permitted, Known) and (ship.mass_t or np.inf) <= permitted.number * (1 + ROUNDING)
        return is_light and is_centred(ship)


def permitted_by(section: Midship, dock: Dock, sheet: Sheet) -> Permitted:
    length, capacity = dock.value("length_m", "L_D"), dock.value("lift_capacity_t", "F_L")
    stress = rule.allowable_still_water(section.material_factor)
    moment = sheet.quantity("dock.permitted_moment", rule.permitted_moment(stress, smallest(section.moduli.values())))
    on_curve = sheet.quantity("dock.curve_moment", rule.curve_moment(moment))
    greatest = rule.greatest_deflection(moment, length, rule.YOUNGS_MODULUS, section.inertia)
    alarm = rule.alarm_deflection(sheet.quantity("dock.max_deflection", greatest))
    knee = sheet.quantity("dock.full_lift_length", rule.full_lift_length(on_curve, length, capacity))
    if not unknown_among(knee):
        _record_curve(sheet, *numbers([on_curve, length, capacity, knee, shortest_length(dock)]))
    return Permitted(dock, moment, on_curve, sheet.quantity("dock.alarm_deflection", alarm))


def check_on_curve(ship: DockedShip, permitted: Permitted, has_deflection: bool, sheet: Sheet) -> None:
    """`has_deflection` says that her deflection was calculated, which lets it decide where the curve does not."""
    mass, capacity = ship.value("mass_t", "F"), permitted.dock.value("lift_capacity_t", "F_L")
    sheet.at_most(rule.CAPACITY, mass, capacity)
    if not is_centred(ship):
        return sheet.state(rule.LENGTH_WEIGHT, "not_applicable", OFF_CENTRE)
    limit = sheet.quantity("dock.permitted_mass", permitted.mass_of(ship))
    is_liftable = (ship.mass_t or 0) <= (permitted.dock.lift_capacity_t or 0)
    may_exceed = has_deflection and is_liftable and not permitted.covers(ship)
    requirement = rule.ABOVE_CURVE if may_exceed else rule.LENGTH_WEIGHT
    return sheet.at_most(requirement, mass, limit, overhang(ship, permitted.dock))


def _record_curve(sheet: Sheet, moment: float, span: float, capacity: float, knee: float, shortest: float) -> None:
    """At every whole metre, and where either curve meets the capacity. The second never lies above the first."""
    lengths = np.unique([*np.arange(np.ceil(span / 10), span), span, *np.clip([knee, shortest], span / 10, span)])
    masses = rule.permitted_mass.plain(moment, span, lengths, capacity)
    at_full_load = np.minimum(capacity * lengths / shortest, masses)
    sheet.curve(
        "dock.length_weight_curve",
        series("L_s", "m", _("Length of the ship"), lengths),
        series("F", "t", rule.permitted_mass.title, masses),
        series("F_q", "t", _("At the full lift's load per metre"), at_full_load),
    )
