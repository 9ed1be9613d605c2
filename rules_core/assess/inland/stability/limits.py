"""The limits that an operation plan must state, as far as stability sets them."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from rules_core.assess.inland.afloat import Afloat
from rules_core.assess.inland.ship import Ship
from rules_core.assess.inland.stability import Stability
from rules_core.assess.inland.stability.criteria import bilge_factor
from rules_core.assess.inland.stability.margins import Voyage
from rules_core.assess.inland.stability.righting import Righting
from rules_core.plan.schema import Condition
from rules_core.rules.gd008_2026 import clause
from rules_core.rules.inland_statutory.requirements import LARGEST_LIST
from rules_core.text import _
from rules_core.working.formula import formula
from rules_core.working.sheet import Sheet
from rules_core.working.terms import Num
from rules_core.working.values import Known, Unknown, Value, derived, known, numbers, smallest, unknown_among

NO_HEIGHT = Unknown(reasons=(_("No height of the centre of gravity meets every criterion."),))


@formula(clause("1.1.4(7)"), "z_max", "m", _("Greatest height of the cargo's centre of gravity"))
def cargo_centre_limit(z_G: Num, KG_max: Num, KG: Num, Delta: Num, M: Num) -> Num:
    """With everything else, the windage included, as it is."""
    return z_G + (KG_max - KG) * (Delta / M)


@dataclass(frozen=True)
class Sailing:
    condition: Condition
    afloat: Afloat
    stability: Stability


def voyages(ship: Ship, sailing: Sailing) -> list[Voyage]:
    """One for each side assessed; none if anything that the criteria need is lacking."""
    afloat, wind, curves = sailing.afloat, sailing.stability.wind, sailing.stability.curves
    route, turns = ship.plan.route, ship.vessel.is_self_propelled
    speed = ship.speed if turns or route.rapids else Known(0, "V_m", "m/s", _("Maximum speed"))
    factor = bilge_factor(ship, afloat.waterline_breadth)
    loading = afloat.loading
    figures = [loading.displacement, loading.kg, loading.free_surface_correction, wind.lever]
    assumed = wind.gaps, ship.unstated_openings, ship.unstated_limit, ship.unstated_propulsion, ship.unstated_rapids
    if unknown_among(*curves, *figures, speed, factor, *assumed):
        return []
    assert route.zone and not isinstance(afloat.waterline, Unknown)
    displacement, kg, free_surface, wind_lever = numbers(figures)
    return [
        Voyage(
            zone=route.zone,
            rapids=route.rapids,
            length=known(ship.length).number,
            speed=known(speed).number,
            turns=turns,
            bilge_factor=known(factor).number,
            waterline=afloat.waterline,
            displacement=displacement,
            kg=kg,
            free_surface=free_surface,
            wind_lever=wind_lever,
            heels=curve.levers.heels,
            arms=curve.levers.arms[0],
            flooding=curve.flooding.number,
            limiting_heel=known(curve.limiting_heel).number,
            largest_list=LARGEST_LIST.number if sailing.condition.phase == "departure" else math.inf,
        )
        for curve in curves
        if isinstance(curve, Righting)
    ]


def greatest_kg(ship: Ship, sailing: Sailing) -> Value:
    heights = [voyage.greatest_kg() for voyage in voyages(ship, sailing)]
    if not heights or None in heights:
        return NO_HEIGHT
    method = _("The centre of gravity is raised until one of the stability criteria under way fails.")
    sources = sailing.afloat.loading.displacement, sailing.stability.wind.lever
    return derived(np.min(np.array(heights)), "KG_max", "m", _("Greatest KG"), method, *sources)


def _greatest_speed(ship: Ship, sailing: Sailing) -> Value:
    speeds = [3.6 * voyage.greatest_speed() for voyage in voyages(ship, sailing) if voyage.turns]
    if not speeds:
        return Unknown()
    method = _("The fastest turn, up to the ship's maximum speed, that keeps her within the limiting static heel.")
    return derived(min(speeds), "V_max", "km/h", _("Greatest turning speed"), method, ship.speed, sailing.afloat.gm)


def record_limits(ship: Ship, sailings: list[Sailing], sheet: Sheet) -> None:
    """Each condition's limits, and the least of them for the plan. One that a condition lacks, the plan lacks."""
    heights: dict[str, list[Value]] = {}
    speeds = []
    for sailing in sailings:
        page = sheet.at(condition=sailing.condition.name)
        speeds.append(page.quantity("limits.turning_speed", _greatest_speed(ship, sailing)))
        for name, height in _cargo_heights(ship, sailing, page.quantity("limits.kg", greatest_kg(ship, sailing))):
            heights.setdefault(name, []).append(page.at(subject=name).quantity("limits.cargo_centre", height))
    for name, limits in heights.items():
        sheet.at(subject=name).quantity("limits.cargo_centre", smallest(limits))
    if speeds:
        sheet.quantity("limits.turning_speed", smallest(speeds))


def _cargo_heights(ship: Ship, sailing: Sailing, kg_limit: Value) -> Iterator[tuple[str, Value]]:
    loading = sailing.afloat.loading
    for item in ship.plan.aboard(sailing.condition):
        height, mass = item.value("cog_m", "z_G", 2), item.value("mass_t", "M")
        yield item.name, cargo_centre_limit(height, kg_limit, loading.kg, loading.displacement, mass)
