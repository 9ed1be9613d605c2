"""What one cargo item stands on, and the static loads that it puts on the deck."""

from dataclasses import replace

import numpy as np

from rules_core.assess.inland import piers
from rules_core.assess.inland.footing import Contact, Footing
from rules_core.assess.measures import load_sum, rectangle, weight
from rules_core.plan.cargo import Cargo, CustomSupport, Piers, StripBase, Support
from rules_core.plan.vessel import Vessel
from rules_core.rules.gd008_2026 import supports as rule
from rules_core.structure.bearing import rigid_shares
from rules_core.text import _
from rules_core.working.formula import formula
from rules_core.working.result import joined
from rules_core.working.sheet import Sheet
from rules_core.working.terms import Num, sqrt, total
from rules_core.working.values import Known, Unknown, Value, known, numbers, unknown_among

LARGEST_OFFSET = Known(0.01, "e_max", "m", _("Offset that counts as centred"))
LARGEST_IMBALANCE = Known(0.05, "e_max", "m", _("Offset that counts as balanced"))


@formula(None, "e", "m", _("Offset of the centre of gravity from the middle of the support"))
def eccentricity(x_G: Num, y_G: Num, x_i: Num, y_i: Num) -> Num:
    return sqrt((x_G - total(x_i) / len(x_i)) ** 2 + (y_G - total(y_i) / len(y_i)) ** 2)


@formula(None, "e", "m", _("Offset of the centre of gravity from the resultant of the loads"))
def imbalance(x_G: Num, y_G: Num, x_N: Num, y_N: Num) -> Num:
    return sqrt((x_G - x_N) ** 2 + (y_G - y_N) ** 2)


@formula(None, "r_N", "m", _("Position of the resultant of the loads"))
def resultant(N_i: Num, r_i: Num, N: Num) -> Num:
    return total(load * r for load, r in zip(N_i, r_i, strict=True)) / N


@formula(None, "W_min", "kN", _("Weight, less 0.5% for rounding"))
def least_total(W: Num) -> Num:
    return 0.995 * W


def stand(item: Cargo, vessel: Vessel, sheet: Sheet) -> Footing:
    footing = _footing(item)
    _check_standing(footing, sheet)
    match item.support:
        case Piers():
            _check_centred(footing, sheet)
            return replace(footing, rows=piers.load_piers(footing, vessel, sheet))
        case StripBase() as base:
            _check_centred(footing, sheet)
            return replace(footing, pressure=_base_pressure(item, base, sheet))
        case CustomSupport() as custom if custom.points:
            return replace(footing, rows=_given_loads(footing, custom, sheet))
    return footing


def _footing(item: Cargo) -> Footing:
    support = item.support
    if support is None:
        lacking = Unknown((item.path("support"),))
        return Footing(item, lacking, [lacking], [lacking])
    return Footing(item, support.value("deck_z_m", "z_t"), _positions(support, "x"), _positions(support, "y"))


def _positions(support: Support, axis: str) -> list[Value]:
    if isinstance(support, CustomSupport):
        return [point.value(f"{axis}_m", axis) for point in support.points] or [Unknown((support.path("points"),))]
    return sorted(support.values(f"{axis}_m", axis), key=lambda value: getattr(value, "number", 0))


def _check_standing(footing: Footing, sheet: Sheet) -> None:
    item = footing.item
    if unknown := unknown_among(*footing.xs, *footing.ys, *footing.gravity[:2]):
        return sheet.not_made(rule.STANDS, unknown)
    x, y = numbers(footing.gravity[:2])
    sheet.holds(rule.STANDS, rigid_shares(footing.points(), (x, y)) is not None)
    if item.x_m and item.y_m:
        corners = np.array([item.x_m, item.y_m]).T
        points = footing.points()
        sheet.holds(rule.UNDER_CARGO, bool(np.all((points >= corners[0] - 0.001) & (points <= corners[1] + 0.001))))
    return None


def _check_centred(footing: Footing, sheet: Sheet) -> None:
    sheet.at_most(rule.CENTRED, eccentricity(*footing.gravity[:2], footing.xs, footing.ys), LARGEST_OFFSET)


def _base_pressure(item: Cargo, base: StripBase, sheet: Sheet) -> Value:
    area = base.value("area_m2", "F")
    if isinstance(area, Unknown):
        corners = [base.value(f"{axis}_m", f"{axis}_{end + 1}", end) for axis in "xy" for end in (0, 1)]
        area = rectangle(*corners).named("F", base.title_of("area_m2"))
    pressure = rule.base_pressure(item.value("mass_t", "M"), base.value("mass_t", "M_b"), area)
    if isinstance(pressure, Unknown):
        sheet.not_made(rule.BASE_LOAD, pressure)
    return sheet.quantity("support.pressure", pressure)


def _given_loads(footing: Footing, support: CustomSupport, sheet: Sheet) -> dict[str, list[Contact]]:
    loads = [point.value("load_kn", "N_s") for point in support.points]
    carried = load_sum(loads)
    sheet.at_least(rule.GIVEN_TOTAL, carried, least_total(weight(footing.item.value("mass_t", "M"))))
    centre = [resultant(loads, positions, carried) for positions in (footing.xs, footing.ys)]
    sheet.at_most(rule.GIVEN_CENTRE, imbalance(*footing.gravity[:2], *centre), LARGEST_IMBALANCE)
    if unknown_among(*footing.xs, *footing.ys, *loads):
        return {}
    rows = {}
    for point, x, y, load in zip(support.points, footing.xs, footing.ys, loads, strict=True):
        subject = joined(footing.item.name, point.name)
        sheet.at(subject=subject).quantity("support.static_load", load)
        rows[subject] = [Contact(known(x), known(y), known(load))]
    return rows
