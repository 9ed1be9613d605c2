"""Loads a deck ship's grillages under way, for the stress σ2 in their girders (7.2.3.2)."""

import numpy as np

from rules_core.assess.inland.direct.cargo_loads import PointLoads
from rules_core.assess.inland.direct.grillage_frame import BOTTOM, DECK, GIRDERS, Grillage
from rules_core.assess.inland.direct.situations import Situation
from rules_core.assess.inland.ship import Ship
from rules_core.assess.measures import weight
from rules_core.hull.body import Waterline
from rules_core.plan.structure_pieces import Interval
from rules_core.plan.vessel import Tank
from rules_core.rules.gd008_2026.structure import SEATED_WITHIN
from rules_core.rules.inland_hull import direct_readings
from rules_core.rules.inland_hull.direct import half_wave
from rules_core.structure.fe.model import RX, UZ, Floats, Ints, LoadCase
from rules_core.structure.fe.solver import solve
from rules_core.text import _, listed
from rules_core.working.values import Value, derived, known, unknown_among

TITLE = _("Grillage bending stress under the cargo")
WATERS = {1: _("water high"), -1: _("water low")}
GOVERNING = _('In "{name}" between x = {aft:.2f} and {fore:.2f} m, at y = {y:z.2f} m, in the load case: {case}.')


def grillage_stress(ship: Ship, grillage: Grillage, situation: Situation) -> Value:
    """Raises ModelError."""
    waterline, wave = situation.afloat.waterline, half_wave(ship.structural_zone)
    if unknown := unknown_among(waterline, wave, None if situation.under_way else situation.gaps):
        return unknown
    assert isinstance(waterline, Waterline)
    model, depth = grillage.model, grillage.layout.depth
    girders = np.flatnonzero(model.beams.group == GIRDERS)
    if not len(girders):
        return derived(0, "sigma_2", "N/mm2", TITLE, _("The cargo region has no deck girder or keelson."))
    x, y, areas = _patches(grillage, (grillage.xs[0], grillage.xs[-1]), (grillage.ys[0], grillage.ys[-1]))
    lift = weight.plain(known(ship.water_density).number) * areas
    tanks, cases = _tanks(grillage, situation), []
    for rise, water in WATERS.items():
        heads = (waterline.aft + waterline.slope * x + rise * known(wave).number).clip(0, depth)
        below = tanks + _on_transverses(grillage, BOTTOM, x, y, lift * heads)
        for variant in (variant for variant in situation.under_way if not variant.is_advisory):
            title = listed([water, *filter(None, [variant.title])])
            cases.append(LoadCase(title.en, title, below + on_deck(grillage, variant.loads), np.zeros(0)))
    stresses = np.abs(solve(model, cases).beam_stress[:, girders])
    case, index = np.unravel_index(stresses.argmax(), stresses.shape)
    start, end, member = grillage.bars[girders[index]]
    place = {"aft": model.nodes[start, 0], "fore": model.nodes[end, 0], "y": model.nodes[start, 1]}
    method = GOVERNING.format(name=member.source.name, case=cases[case].title, **place)
    return derived(stresses.max(), "sigma_2", "N/mm2", TITLE, method, wave).read_as(direct_readings.GRILLAGE)


def on_deck(grillage: Grillage, loads: PointLoads) -> Floats:
    """(nodes, 6). Only the upright part of each force counts."""
    (x, y, _z), forces, xs, ys = loads.points.T, loads.forces[:, UZ], grillage.xs, grillage.ys
    i, j = np.abs(x[:, None] - xs).argmin(axis=1), np.abs(y[:, None] - ys).argmin(axis=1)
    offsets = np.maximum(np.abs(x - xs[i]), np.abs(y - ys[j]))
    on_girder = (offsets <= SEATED_WITHIN.number + 1e-9) & np.isin(ys[j], grillage.girders)
    nodal = _on_transverses(grillage, DECK, x, y, np.where(on_girder, 0, forces))
    np.add.at(nodal[:, UZ], grillage.node_at[DECK, i, j][on_girder], forces[on_girder])
    return nodal


def _tanks(grillage: Grillage, situation: Situation) -> Floats:
    nodal = np.zeros((grillage.node_at.size, 6))
    for item in situation.loading.masses:
        if isinstance(tank := item.source, Tank) and tank.x_m and tank.y_m:
            x, y, areas = _patches(grillage, tank.x_m, tank.y_m)
            pressure = weight.plain(known(item.mass).number) / np.ptp(tank.x_m) / np.ptp(tank.y_m)
            nodal += _on_transverses(grillage, BOTTOM, x, y, -pressure * areas)
    return nodal


def _patches(grillage: Grillage, x: Interval, y: Interval) -> tuple[Floats, Floats, Floats]:
    """Gauss points over a rectangle, two in each gap between the lines, with the area that each stands for."""
    points, weights = [], []
    for lines in np.clip(grillage.xs, *x), np.clip(grillage.ys, *y):
        middles, halves = (lines[:-1] + lines[1:]) / 2, np.diff(lines) / 2
        points.append(np.concatenate([middles - halves / 3**0.5, middles + halves / 3**0.5]))
        weights.append(np.tile(halves, 2))
    along, across = np.meshgrid(*points, indexing="ij")
    return along.ravel(), across.ravel(), np.outer(*weights).ravel()


def _on_transverses(grillage: Grillage, layer: int, x: Floats, y: Floats, forces: Floats) -> Floats:
    """By the lever rule to the transverses on either side, and along those as their fixed-end forces."""
    nodal, lines = np.zeros((*grillage.node_at.shape, 6)), grillage.transverses(layer)
    (bay, u), (j, v) = _located(grillage.xs[lines], x), _located(grillage.ys, y)
    span = np.diff(grillage.ys)[j]
    ends = ((1 - v) ** 2 * (1 + 2 * v), span * v * (1 - v) ** 2), (v**2 * (3 - 2 * v), -span * v**2 * (1 - v))
    for ahead, aside in np.ndindex(2, 2):
        shared = (forces * (u if ahead else 1 - u))[:, None] * np.column_stack(ends[aside])
        np.add.at(nodal[layer, ..., UZ : RX + 1], (lines[bay + ahead], j + aside), shared)
    nodal[layer, grillage.is_walled] = 0
    return nodal.reshape(-1, 6)


def _located(lines: Floats, places: Floats) -> tuple[Ints, Floats]:
    """The gap in which each place lies, and its share of the way across."""
    gap = (np.searchsorted(lines, places) - 1).clip(0, len(lines) - 2)
    return gap, ((places - lines[gap]) / np.diff(lines)[gap]).clip(0, 1)
