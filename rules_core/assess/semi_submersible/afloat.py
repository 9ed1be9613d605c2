"""How the ship floats in a condition at sea, and what she shows to the wind."""

import math
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from rules_core.assess.inland.afloat import (
    CAPSIZES,
    FROM_MESH,
    PLUNGES,
    SINKS,
    WATER,
    displaced_volume,
    metacentric_height,
)
from rules_core.assess.measures import rectangle, wind_centre
from rules_core.assess.semi_submersible.ship import Ship, unplaced
from rules_core.assess.semi_submersible.weights import Lading, Totals, laden, record_weights, spread, unweighable
from rules_core.hull.body import MeshBody, Waterline
from rules_core.hull.mesh import Mesh
from rules_core.hull.shapes import HullShape
from rules_core.hull.windage import above_water
from rules_core.plan.semi_submersible.cargo import SeaCargo
from rules_core.plan.semi_submersible.operations import SeaCondition
from rules_core.plan.vessel import Box, Windage
from rules_core.rules.gd29_2020 import ship as rule
from rules_core.rules.is_code.general import corrected_gm
from rules_core.text import Text, _
from rules_core.working.formula import formula
from rules_core.working.sheet import Sheet
from rules_core.working.terms import Num, total
from rules_core.working.values import Unknown, Value, derived, known, unknown_among


@formula(None, "A", "m2", _("Windage area"))
def windage_area(A_i: Num) -> Num:
    return total(A_i)


@formula(None, "z_A", "m", _("Height of the wind centre"))
def windage_centre(A_i: Num, z_i: Num, A: Num) -> Num:
    return total(area * z for area, z in zip(A_i, z_i, strict=True)) / A


@dataclass(frozen=True, eq=False)
class Afloat:
    """`body` includes the cargo whose buoyancy counts."""

    lading: Lading
    totals: Totals
    body: Mesh
    waterline: Waterline
    volume: Value
    draught: Value
    trim: Value
    heel: Value
    gm: Value
    longitudinal_gm: Value
    windage_area: Value
    windage_centre: Value


@dataclass(frozen=True)
class Sailing:
    condition: SeaCondition
    afloat: Afloat | Unknown
    sheet: Sheet


def float_ship(ship: Ship, condition: SeaCondition, sheet: Sheet) -> Sailing:
    afloat = _afloat(ship, condition, sheet)
    if isinstance(afloat, Unknown):
        sheet.not_made(rule.UPRIGHT, afloat)
    return Sailing(condition, afloat, sheet)


def check_over_ballasting(ship: Ship, draught: Value, sheet: Sheet) -> None:
    mark = ship.vessel.value("over_ballast_draught_m", "d_o")
    sheet.at_most(rule.OVER_BALLAST, draught, mark, ship.plan.consents.lacks("over_ballasting"))


def cargo_area(item: SeaCargo, field: str) -> Value:
    """The side or the end area: as given, or else that of the box round the cargo."""
    if not item.lacks(field):
        return item.value(field, "A")
    axes = ("x" if field == "side_area_m2" else "y", "z")
    corners = [item.value(f"{axis}_m", f"{axis}_{end + 1}", end) for axis in axes for end in (0, 1)]
    return rectangle(*corners).named("A", item.title_of(field))


def _afloat(ship: Ship, condition: SeaCondition, sheet: Sheet) -> Afloat | Unknown:
    cargo = ship.plan.cargo
    buoyant = [item for item in cargo if item.buoyancy_counts and item.watertightness]
    if unknown := unknown_among(unweighable(ship, [condition], cargo), *(unplaced(item.buoyancy) for item in buoyant)):
        return unknown
    assert isinstance(ship.hull, HullShape)
    lading = laden(ship, condition.tank_fill, (spread(weight, "other") for weight in condition.weights), cargo)
    totals = record_weights(ship, lading, condition, sheet)
    volume = displaced_volume(totals.displacement, ship.plan.route.value("water_density_t_m3", "rho"))
    displaced, mesh = known(volume).number, ship.with_volumes(buoyant)
    body = MeshBody(replace(ship.hull, mesh=mesh), ship.openings(weathertight_too=True))
    if displaced >= mesh.volume:
        return Unknown(reasons=(SINKS,), fatal=True)
    if (upright := body.upright(displaced, lading.gravity)) is None:
        return Unknown(reasons=(PLUNGES,), fatal=True)

    def found(id: str, number: float, symbol: str, unit: str, title: Text) -> Value:
        return sheet.quantity(id, derived(number, symbol, unit, title, FROM_MESH, volume, *totals.centre))

    aft, midship, fore = (upright.draught(known(ship.length).number * share) for share in (0, 0.5, 1))
    draught = found("draught", midship, "d", "m", _("Draught amidships"))
    found("draught_aft", aft, "d_A", "m", _("Draught aft"))
    found("draught_fore", fore, "d_F", "m", _("Draught forward"))
    trim = found("trim", fore - aft, "t", "m", _("Trim by the bow"))
    kb = found("kb", upright.kb, "KB", "m", _("Height of the centre of buoyancy"))
    inertia = found("waterplane_inertia", upright.inertia, "I_T", "m4", _("Transverse inertia of the waterplane"))
    gm0 = sheet.quantity("gm0", metacentric_height(kb, inertia, volume, totals.centre[2]))
    gm = sheet.quantity("gm", corrected_gm(gm0, totals.free_surface_correction))
    lengthwise = upright.kb + upright.longitudinal_inertia / displaced - lading.gravity[2]
    longitudinal_gm = found("longitudinal_gm", lengthwise, "GM_L", "m", _("Longitudinal metacentric height"))
    _check_draught(ship, condition, draught, sheet)
    if (rest := body.rest(displaced, lading.gravity, lading.surface_moment / lading.mass)) is None:
        return Unknown(reasons=(CAPSIZES,), fatal=True)

    method = _("Free in draught, trim and heel: buoyancy and weight share one vertical.")
    heel = derived(math.degrees(rest.heel), "phi_s", "deg", _("Heel to starboard"), method, volume, *totals.centre, gm)
    sheet.quantity("heel", heel)
    lowest = rest.heights(np.concatenate([ship.deck_edge, body.openings])).min()
    measured = _("Measured along the true vertical, with the ship at rest.")
    freeboard = derived(lowest, "F_b", "m", _("Least freeboard"), measured, heel)
    sheet.at_least(rule.UPRIGHT, sheet.quantity("freeboard", freeboard), WATER)
    windage = _windage(ship, upright, draught, sheet)
    return Afloat(lading, totals, mesh, upright, volume, draught, trim, heel, gm, longitudinal_gm, *windage)


def _check_draught(ship: Ship, condition: SeaCondition, draught: Value, sheet: Sheet) -> None:
    if condition.over_ballasted:
        check_over_ballasting(ship, draught, sheet)
    else:
        sheet.at_most(rule.LOAD_LINE, draught, ship.summer_draught)


def _windage(ship: Ship, waterline: Waterline, draught: Value, sheet: Sheet) -> tuple[Value, Value]:
    """Nothing is taken to shelter the cargo."""
    assert isinstance(ship.hull, HullShape)
    houses: list[Box | Windage] = [*ship.vessel.casings, *ship.vessel.windage]
    if unknown := unknown_among(*(house.lacks("x_m", "z_m") for house in houses)):
        return unknown, unknown
    patches = np.array([above_water(ship.hull.profile, waterline), *_side_view(houses, known(ship.depth).number)])
    area, height = patches[:, 0].sum(), patches[:, 0] @ patches[:, 1] / max(patches[:, 0].sum(), 1e-9)
    method = _("The side view of the hull above the water, with the casings and the deckhouses.")
    areas: list[Value] = [derived(area, "A", "m2", _("Side area of the ship"), method, draught)]
    heights: list[Value] = [derived(height, "z", "m", _("Height of the ship's side area"), method, draught)]
    areas += [cargo_area(item, "side_area_m2") for item in ship.plan.cargo]
    heights += [wind_centre(item) for item in ship.plan.cargo]
    whole = sheet.quantity("stability.windage_area", windage_area(areas))
    return whole, sheet.quantity("stability.windage_centre", windage_centre(areas, heights, whole))


def _side_view(houses: list[Box | Windage], deck: float) -> list[tuple[float, float]]:
    """The area and the height of each piece above the deck. What stands behind another counts once."""
    spans = [(house.x_m, house.z_m) for house in houses if house.x_m and house.z_m]
    xs = sorted({x for along, _up in spans for x in along})
    zs = sorted({max(z, deck) for _along, up in spans for z in up})
    return [
        ((fore - aft) * (top - bottom), (bottom + top) / 2)
        for aft, fore in pairwise(xs)
        for bottom, top in pairwise(zs)
        if any(x[0] <= aft and fore <= x[1] and z[0] <= bottom and top <= z[1] for x, z in spans)
    ]
