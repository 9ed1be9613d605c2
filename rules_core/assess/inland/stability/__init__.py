"""The stability checks of one condition."""

from dataclasses import dataclass

from rules_core.assess.inland.afloat import Afloat
from rules_core.assess.inland.ship import Ship
from rules_core.assess.inland.stability import criteria
from rules_core.assess.inland.stability.righting import Righting, righting, sides
from rules_core.assess.inland.stability.windage import Solid, Wind, wind_on
from rules_core.plan.schema import Condition
from rules_core.plan.securing import ContainerRow
from rules_core.rules.gd008_2026 import stability as guidelines
from rules_core.rules.inland_statutory import requirements as statutory
from rules_core.text import _
from rules_core.working.formula import formula
from rules_core.working.sheet import Sheet
from rules_core.working.terms import Num
from rules_core.working.values import Known, Unknown


@formula(None, "theta_0", "deg", _("Static heel"))
def static_heel(theta: Num) -> Num:
    return abs(theta)


@dataclass(frozen=True)
class Stability:
    """What the limits of the operation plan are searched from: the wind, and the curve toward each side assessed."""

    wind: Wind
    curves: list[Righting | Unknown]


def check_stability(
    ship: Ship, condition: Condition, afloat: Afloat, solid: Solid, lightest: Solid, sheet: Sheet
) -> Stability:
    """`solid` is this condition's windage, and `lightest` that of the plan's condition of least draught."""
    unstable = isinstance(afloat.gm, Known) and afloat.gm.number <= 0
    sheet.at_least(guidelines.NO_GM if unstable else guidelines.GM, afloat.gm, guidelines.LEAST_GM)
    heel = static_heel(afloat.heel)
    if condition.phase == "departure":
        sheet.at_most(statutory.LIST, heel, statutory.LARGEST_LIST)
        sheet.at_most(statutory.BOW_TRIM, afloat.trim, statutory.largest_bow_trim(ship.length))
    wind = wind_on(ship, afloat, solid, lightest, sheet)
    cap = guidelines.LARGEST_HEEL if solid.has_cargo else statutory.LARGEST_HEEL
    curves = []
    for number, side in enumerate(sides(ship, afloat)):
        page = sheet.at(case="other_side") if number else sheet
        curve = righting(ship, afloat, side, cap, page)
        if number == 0:
            limit = cap if isinstance(curve, Unknown) else curve.limiting_heel
            gaps = curve if isinstance(curve, Unknown) else curve.limit_gaps
            sheet.at_most(guidelines.STATIC_HEEL, heel, limit, gaps)
        criteria.check_curve(ship, curve, page)
        criteria.check_wind(ship, afloat, curve, wind, page)
        if any(isinstance(unit, ContainerRow) for unit in ship.plan.units_aboard(condition)):
            criteria.check_container_heel(curve, wind, page)
        if condition.is_under_way:
            criteria.check_rapids(ship, afloat, curve, page)
            criteria.check_turning(ship, afloat, curve, page)
        curves.append(curve)
    return Stability(wind, curves)
