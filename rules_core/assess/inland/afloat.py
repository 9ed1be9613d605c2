"""How the ship floats in one condition, and whether she floats at all."""

import math
from dataclasses import dataclass

import numpy as np

from rules_core.assess.inland.ship import Ship
from rules_core.assess.inland.weights import Loading
from rules_core.hull.body import Rest, Waterline
from rules_core.hull.booklet import NotTabulated
from rules_core.hull.shapes import HullShape
from rules_core.rules.gd008_2026 import readings, stability
from rules_core.rules.inland_hull.scope import LOAD_LINE
from rules_core.rules.inland_statutory import requirements
from rules_core.rules.inland_statutory.stability import corrected_gm
from rules_core.text import Text, _
from rules_core.working.formula import formula
from rules_core.working.sheet import Sheet
from rules_core.working.terms import Num
from rules_core.working.values import Known, Unknown, Value, derived, known, numbers, unknown_among

SINKS = _("The ship sinks: she weighs more than her whole hull can displace.")
PLUNGES = _("The ship sinks by one end: at no trim does her buoyancy lie under her centre of gravity.")
CAPSIZES = _("The ship capsizes: at no heel up to 90° does her buoyancy hold her.")
FROM_MESH = _("From the hull's mesh, upright, at the draught and trim at which buoyancy and weight balance.")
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


@formula(None, "F", "m", _("Freeboard amidships"))
def freeboard_amidships(D: Num, d: Num) -> Num:
    return D - d


@formula(None, "t", "m", _("Difference from the trim of the tables"))
def trim_difference(t: Num, t_0: Num) -> Num:
    return abs(t - t_0)


@dataclass(frozen=True)
class Afloat:
    loading: Loading
    volume: Value
    waterline: Waterline | Unknown
    rest: Rest | Unknown
    draught: Value
    trim: Value
    waterline_breadth: Value
    waterline_length: Value
    freeboard_amidships: Value
    gm0: Value
    gm: Value
    heel: Value


def float_ship(ship: Ship, loading: Loading, sheet: Sheet, *, is_under_way: bool = False) -> Afloat:
    volume = displaced_volume(loading.displacement, ship.water_density)
    if not ship.booklet:
        sheet.at_most(stability.BUOYANCY, loading.displacement, _full_buoyancy(ship))
    upright = _upright(ship, loading, volume)
    if isinstance(upright, Unknown):
        sheet.not_made(stability.FREEBOARD, upright)
        return Afloat(loading, volume, upright, upright, *[upright] * 8)

    source = _("From the booklet's hydrostatics, trimmed until buoyancy and weight balance.")
    method = source if ship.booklet else FROM_MESH

    def found(id: str, number: float, symbol: str, unit: str, title: Text) -> Value:
        return sheet.quantity(id, derived(number, symbol, unit, title, method, volume, loading.lcg, loading.kg))

    length = known(ship.length).number
    aft, midship, fore = (upright.draught(x) for x in (0, length / 2, length))
    draught = derived(midship, "d", "m", _("Draught amidships"), method, volume, loading.lcg, loading.kg)
    sheet.quantity("draught", draught := draught.read_as(readings.UPRIGHT))
    found("draught_aft", aft, "d_A", "m", _("Draught aft"))
    found("draught_fore", fore, "d_F", "m", _("Draught forward"))
    trim = found("trim", fore - aft, "t", "m", _("Trim by the bow"))
    breadth = found("waterline_breadth", upright.breadth, "B_s", "m", _("Waterline breadth"))
    wetted = found("waterline_length", upright.length, "L_s", "m", _("Waterline length"))
    kb = found("kb", upright.kb, "KB", "m", _("Height of the centre of buoyancy"))
    inertia = found("waterplane_inertia", upright.inertia, "I_T", "m4", _("Transverse inertia of the waterplane"))
    gm0 = sheet.quantity("gm0", metacentric_height(kb, inertia, volume, loading.kg))
    gm = sheet.quantity("gm", corrected_gm(gm0, loading.free_surface_correction))
    sheet.at_most(LOAD_LINE if is_under_way else stability.DESIGN_DRAUGHT, draught, ship.design_draught)
    if ship.booklet:
        _check_table_trim(ship, trim_difference(trim, ship.booklet.value("trim_m", "t_0")), sheet)
    rest = _rest(ship, loading, volume)
    heel = _check_at_rest(ship, rest, loading, volume, sheet)
    side = freeboard_amidships(ship.depth, draught)
    return Afloat(loading, volume, upright, rest, draught, trim, breadth, wetted, side, gm0, gm, heel)


def _check_table_trim(ship: Ship, difference: Value, sheet: Sheet) -> None:
    """Tables at another trim prove nothing either way."""
    limit = requirements.largest_bow_trim(ship.length)
    if isinstance(difference, Known) and difference.number > known(limit).number:
        reason = requirements.OTHER_TRIM.format(difference=difference.number)
        sheet.not_made(requirements.TABLE_TRIM, Unknown(reasons=(reason,)))
    else:
        sheet.at_most(requirements.TABLE_TRIM, difference, limit)


def _full_buoyancy(ship: Ship) -> Value:
    if isinstance(ship.body, Unknown):
        return ship.body
    method = _("Integrated over the hull's mesh.")
    size = ship.length, ship.breadth, ship.depth
    volume = derived(ship.body.full_volume, "V_H", "m3", _("Volume of the hull"), method, *size)
    return full_buoyancy(ship.water_density, volume)


def _upright(ship: Ship, loading: Loading, volume: Value) -> Waterline | Unknown:
    body = ship.body
    if not isinstance(body, Unknown) and isinstance(volume, Known) and volume.number >= body.full_volume:
        return Unknown(reasons=(SINKS,), fatal=True)
    if unknown := unknown_among(body, volume, loading.lcg, loading.tcg, loading.kg):
        return unknown
    assert not isinstance(body, Unknown)
    gravity = np.array(numbers([loading.lcg, loading.tcg, loading.kg]))
    try:
        return body.upright(known(volume).number, gravity) or Unknown(reasons=(PLUNGES,), fatal=True)
    except NotTabulated as gap:
        return ship.beyond_tables(gap)


def _rest(ship: Ship, loading: Loading, volume: Value) -> Rest | Unknown:
    if isinstance(loading.free_surface_correction, Unknown):
        return loading.free_surface_correction
    assert not isinstance(ship.body, Unknown)
    gravity = np.array(numbers([loading.lcg, loading.tcg, loading.kg]))
    try:
        rest = ship.body.rest(known(volume).number, gravity, loading.free_surface_correction.number)
    except NotTabulated as gap:
        return ship.beyond_tables(gap)
    return rest or Unknown(reasons=(CAPSIZES,), fatal=True)


def _check_at_rest(ship: Ship, rest: Rest | Unknown, loading: Loading, volume: Value, sheet: Sheet) -> Value:
    """Check what is under water once she is free to heel as well, and return the heel."""
    if isinstance(rest, Unknown):
        sheet.not_made(stability.FREEBOARD, rest)
        return rest
    assert isinstance(ship.hull, HullShape)
    inputs = volume, loading.lcg, loading.tcg, loading.kg, loading.free_surface_correction
    method = _("Free in draught, trim and heel: buoyancy and weight share one vertical.")
    heel = derived(math.degrees(rest.heel), "theta_0", "deg", _("Heel to starboard"), method, *inputs)
    measured = _("Measured along the true vertical, with the ship at rest.")
    freeboard = derived(rest.heights(ship.hull.deck_edge).min(), "F_b", "m", _("Least freeboard"), measured, heel)
    sheet.quantity("heel", heel)
    sheet.at_least(stability.FREEBOARD, sheet.quantity("freeboard", freeboard), WATER)
    heights = {name: rest.heights(points).min() for name, points in ship.openings.items()}
    title = _("Height of the opening above the water")
    pairs = {
        name: (derived(heights[name], "h_o", "m", title, measured, heel), WATER)
        for name in sorted(heights, key=heights.__getitem__)
    }
    gaps = unknown_among(*(opening.lacks("point_m") for opening in ship.vessel.openings))
    if pairs or gaps:
        sheet.each(stability.OPENINGS, ">=", pairs, gaps)
    return heel
