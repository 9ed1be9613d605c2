"""The loads under one cargo item while the ship moves."""

import numpy as np

from rules_core.assess.inland.footing import Footing
from rules_core.assess.inland.forces import PORT, Forces
from rules_core.assess.inland.motions import Motions
from rules_core.assess.inland.ship import Ship
from rules_core.plan.cargo import Piers
from rules_core.rules.gd008_2026 import motions as rule
from rules_core.rules.gd008_2026 import readings, supports
from rules_core.structure.bearing import rigid_shares
from rules_core.text import _
from rules_core.working.formula import formula
from rules_core.working.sheet import Sheet
from rules_core.working.terms import Num
from rules_core.working.values import Known, Unknown, Value, derived, known, largest, numbers, unknown_among

LIFTS_OFF = _("The resultant leaves the support: the cargo would tip but for its lashings.")


@formula(None, "y_N", "m", _("Where the resultant force meets the deck"), readings.OVERTURNING)
def resultant_at_deck(y_G: Num, N_y: Num, h: Num, N_z: Num, low_side: str) -> Num:
    return y_G + N_y * h / N_z if low_side == PORT.key else y_G - N_y * h / N_z


@formula(None, "q_max", "kN/m2", _("Edge pressure with the overturning moment"), readings.OVERTURNING)
def edge_pressure(q: Num, N_z: Num, M: Num, e_x: Num, e_y: Num) -> Num:
    """e_x and e_y are the resultant's offsets as shares of the base's length and breadth."""
    return q * (N_z / (9.81 * M)) * (1 + 6 * e_x + 6 * e_y)


@formula(None, "e", "-", _("Offset of the resultant, as a share of the base"))
def relative_offset(p: Num, a: Num, b: Num) -> Num:
    return abs(p - (a + b) / 2) / (b - a)


def load_support(footing: Footing, ship: Ship, motions: Motions, cases: list[Forces], sheet: Sheet) -> None:
    def factor(x: Value, y: Value) -> Value:
        return rule.dynamic_factor(*motions.oscillations, rule.pitch_arm(x, ship.pitch_axis), rule.roll_arm(y))

    if footing.pressure:
        k = largest(factor(x, y) for x in footing.xs for y in footing.ys)
        sheet.quantity("support.max_dynamic_factor", k)
        pressure = sheet.quantity("support.max_dynamic_pressure", rule.dynamic_pressure(k, footing.pressure))
        overturning = largest(_edge_pressure(footing, footing.pressure, case) for case in cases)
        sheet.at_most(supports.OVERTURNING, sheet.quantity("support.overturning_pressure", overturning), pressure)
    elif footing.rows:
        prefix = "piers" if isinstance(footing.item.support, Piers) else "support"
        factors, loads = [], []
        for subject, contacts in footing.rows.items():
            row = [factor(contact.x, contact.y) for contact in contacts]
            load = largest(rule.dynamic_load(k, contact.load) for k, contact in zip(row, contacts, strict=True))
            factors.append(sheet.at(subject=subject).quantity(f"{prefix}.dynamic_factor", largest(row)))
            loads.append(sheet.at(subject=subject).quantity(f"{prefix}.dynamic_load", load))
        sheet.quantity(f"{prefix}.max_dynamic_factor", largest(factors))
        dynamic = sheet.quantity(f"{prefix}.max_dynamic_load", largest(loads))
        overturning = largest(_overturning_load(footing, case) for case in cases)
        sheet.at_most(supports.OVERTURNING, sheet.quantity(f"{prefix}.overturning_load", overturning), dynamic)


def resultant_across(footing: Footing, case: Forces) -> Value:
    if isinstance(case.down, Known) and case.down.number <= 0:
        return Unknown(reasons=(LIFTS_OFF,), fatal=True)
    return resultant_at_deck(footing.gravity[1], case.across, footing.gravity_height, case.down, case.low_side)


def _overturning_load(footing: Footing, case: Forces) -> Value:
    x, y = footing.gravity[0], resultant_across(footing, case)
    if unknown := unknown_among(x, y):
        return unknown
    points = footing.points()
    # Beyond the outermost line the lashings take the rest of the moment, and that line bears the whole load.
    reach = float(np.clip(known(y).number, points[:, 1].min(), points[:, 1].max()))
    shares = rigid_shares(points, (known(x).number, reach))
    if shares is None:
        return Unknown(reasons=(LIFTS_OFF,), fatal=True)
    title = _("Largest load with the overturning moment")
    method = _("N_z on a rigid cargo and equal springs that cannot pull, acting at y_N or at the outermost line.")
    load = derived(shares.max() * known(case.down).number, "N_o", "kN", title, method, case.down, x, y)
    return load.read_as(readings.OVERTURNING)


def _edge_pressure(footing: Footing, pressure: Value, case: Forces) -> Value:
    if unknown := unknown_among(*footing.xs, *footing.ys):
        return unknown
    offsets = (
        relative_offset(footing.gravity[0], *footing.xs),
        relative_offset(resultant_across(footing, case), *footing.ys),
    )
    if not unknown_among(*offsets) and 6 * sum(numbers(offsets)) > 1:
        reason = _("Part of the base lifts off, so its edge bears more than twice the mean pressure. Design for it.")
        return Unknown(reasons=(reason,), fatal=True)
    return edge_pressure(pressure, case.down, footing.item.value("mass_t", "M"), *offsets)
