"""How the ship floats in one condition, and whether she floats at all."""

import math
from dataclasses import dataclass

import numpy as np

from rules_core.assess.inland.ship import Ship
from rules_core.assess.inland.weights import Loading
from rules_core.hull.flotation import Attitudes, float_at_heels, float_freely
from rules_core.hull.immersion import waterline
from rules_core.hull.shapes import HullShape
from rules_core.rules.gd008_2026 import readings, stability
from rules_core.rules.inland_statutory.stability import corrected_gm
from rules_core.text import Text, _
from rules_core.working.formula import formula
from rules_core.working.sheet import Sheet
from rules_core.working.terms import Num
from rules_core.working.values import Known, Unknown, Value, derived, known, numbers, unknown_among

SINKS = _("The ship sinks: she weighs more than her whole hull can displace.")
PLUNGES = _("The ship sinks by one end: at no trim does her buoyancy lie under her centre of gravity.")
CAPSIZES = _("The ship capsizes: at no heel up to 90° does her buoyancy hold her.")
WATER = Known(0, "h_w", "m", _("Surface of the water"))


@formula(None, "V", "m3", _("Displaced volume"))
def displaced_volume(Delta: Num, rho: Num) -> Num:
    return Delta / rho


@formula(None, "Delta_max", "t", _("Displacement of the whole hull"))
def full_buoyancy(rho: Num, V_H: Num) -> Num:
    return rho * V_H


@formula(None, "GM_0", "m", _("Metacentric height, without free surface"))
def metacentric_height(KB: Num, I_T: Num, V: Num, KG: Num) -> Num:
    return KB + I_T / V - KG


@dataclass(frozen=True)
class Afloat:
    kg: Value
    draught: Value
    waterline_breadth: Value
    gm0: Value
    gm: Value
    heel: Value


def float_ship(ship: Ship, loading: Loading, sheet: Sheet) -> Afloat:
    volume = displaced_volume(loading.displacement, ship.water_density)
    sheet.at_most(stability.BUOYANCY, loading.displacement, _full_buoyancy(ship))
    upright = _upright(ship, loading, volume)
    if isinstance(upright, Unknown):
        sheet.not_made(stability.FREEBOARD, upright)
        return Afloat(loading.kg, upright, upright, upright, upright, upright)
    assert isinstance(ship.hull, HullShape)

    method = _("From the hull's mesh, upright, at the draught and trim at which buoyancy and weight balance.")

    def found(number: float, symbol: str, unit: str, title: Text) -> Known:
        return derived(number, symbol, unit, title, method, volume, loading.lcg, loading.kg)

    length = known(ship.length).number
    aft, midship, fore = (upright.draught(x)[0] for x in (0, length / 2, length))
    draught = sheet.quantity("draught", found(midship, "d", "m", _("Draught amidships")).read_as(readings.UPRIGHT))
    sheet.quantity("draught_aft", found(aft, "d_A", "m", _("Draught aft")))
    sheet.quantity("draught_fore", found(fore, "d_F", "m", _("Draught forward")))
    sheet.quantity("trim", found(fore - aft, "t", "m", _("Trim by the bow")))
    edge = waterline(ship.hull.mesh, upright.normal[0], upright.offset[0])
    breadth = sheet.quantity("waterline_breadth", found(np.ptp(edge[:, 1]), "B_s", "m", _("Waterline breadth")))
    kb = found(upright.immersion.centre[0, 2], "KB", "m", _("Height of the centre of buoyancy"))
    # Projected on the base plane, the inertia makes GM the exact slope of the righting arm, trimmed or not.
    projected = upright.immersion.spread[0, 1, 1] * upright.normal[0, 2]
    inertia = found(projected, "I_T", "m4", _("Transverse inertia of the waterplane"))
    gm0 = sheet.quantity("gm0", metacentric_height(kb, inertia, volume, loading.kg))
    gm = sheet.quantity("gm", corrected_gm(gm0, loading.free_surface_correction))
    sheet.at_most(stability.DESIGN_DRAUGHT, draught, ship.design_draught)
    return Afloat(loading.kg, draught, breadth, gm0, gm, _settle(ship, ship.hull, loading, volume, sheet))


def _full_buoyancy(ship: Ship) -> Value:
    if isinstance(ship.hull, Unknown):
        return ship.hull
    method = _("Integrated over the hull's mesh.")
    size = ship.length, ship.breadth, ship.depth
    volume = derived(ship.hull.mesh.volume, "V_H", "m3", _("Volume of the hull"), method, *size)
    return full_buoyancy(ship.water_density, volume)


def _upright(ship: Ship, loading: Loading, volume: Value) -> Attitudes | Unknown:
    if isinstance(ship.hull, HullShape) and isinstance(volume, Known) and volume.number >= ship.hull.mesh.volume:
        return Unknown(reasons=(SINKS,), fatal=True)
    if unknown := unknown_among(ship.hull, volume, loading.lcg, loading.tcg, loading.kg):
        return unknown
    assert isinstance(ship.hull, HullShape)
    gravity = np.array(numbers([loading.lcg, loading.tcg, loading.kg]))
    upright = float_at_heels(ship.hull.mesh, known(volume).number, gravity, np.zeros(1))
    return upright if upright.afloat[0] else Unknown(reasons=(PLUNGES,), fatal=True)


def _settle(ship: Ship, hull: HullShape, loading: Loading, volume: Value, sheet: Sheet) -> Value:
    """Free her to heel as well, check what is then under water, and return the heel."""
    inputs = volume, loading.lcg, loading.tcg, loading.kg, loading.free_surface_correction
    position: Attitudes | Unknown | None = unknown_among(*inputs)
    if position is None:
        displaced, *gravity, correction = numbers(inputs)
        position = float_freely(hull.mesh, displaced, np.array(gravity), correction)
    if not isinstance(position, Attitudes):
        lost = position or Unknown(reasons=(CAPSIZES,), fatal=True)
        sheet.not_made(stability.FREEBOARD, lost)
        return lost
    method = _("From the hull's mesh, free in draught, trim and heel: buoyancy and weight share one vertical.")
    heel = derived(math.degrees(position.heel[0]), "theta_0", "deg", _("Heel to starboard"), method, *inputs)
    measured = _("Measured along the true vertical, with the ship at rest.")
    freeboard = derived(position.heights(hull.deck_edge).min(), "F_b", "m", _("Least freeboard"), measured, heel)
    sheet.quantity("heel", heel)
    sheet.at_least(stability.FREEBOARD, sheet.quantity("freeboard", freeboard), WATER)
    title = _("Height of the opening above the water")
    heights = {
        opening.name: opening.lacks("point_m")
        or derived(position.heights(np.array([opening.point_m]))[0, 0], "h_o", "m", title, measured, heel)
        for opening in ship.vessel.openings
    }
    if heights:
        lowest_first = sorted(heights.items(), key=lambda pair: getattr(pair[1], "number", 0))
        sheet.each(stability.OPENINGS, ">=", {name: (height, WATER) for name, height in lowest_first})
    return heel
