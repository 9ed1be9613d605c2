"""Puts point loads, masses, liquids and the water on a mesh, as nodal forces and pressures."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from rules_core.assess.inland.direct.cargo_loads import PointLoads
from rules_core.assess.inland.direct.lattice import X, Y, Z
from rules_core.assess.inland.direct.mesher import NO_WEB, Meshed
from rules_core.assess.inland.direct.situations import Situation
from rules_core.assess.inland.girder.weights import shares_along
from rules_core.assess.inland.ship import Ship
from rules_core.assess.measures import weight
from rules_core.hull.mesh import Flags
from rules_core.hull.tanks import Liquid
from rules_core.plan.consistency import DECK_ALLOWANCE_M
from rules_core.plan.vessel import Tank, Weight
from rules_core.structure.beam import Loads, bend
from rules_core.structure.fe.errors import ModelError
from rules_core.structure.fe.model import Floats, Ints
from rules_core.text import _
from rules_core.working.values import Unknown, known, numbers, unknown_among

NORMAL_SENSE = np.array([1, -1, 1])  # Of a cell's normal along its own axis.
NEAREST_NODE_M = 0.5
NOTHING_THERE = _("No plating carries the load at x = {x:.2f} m, y = {y:.2f} m, z = {z:.2f} m.")


@dataclass(frozen=True, eq=False)
class Aboard:
    """The ship's own masses: their weight at each node, and the pressure of her liquids on their tanks' walls."""

    weights: Floats
    pressures: Floats


@dataclass(frozen=True, eq=False)
class Placer:
    """If the mesh is the whole ship, its ends are wet, and it takes the masses that lie beyond them."""

    ship: Ship
    meshed: Meshed
    is_whole: bool

    def at_points(self, loads: PointLoads) -> Floats:
        """(nodes, 6). A load goes to the corners of the level plate under it, or else to the nearest node."""
        meshed, nodes = self.meshed, self.meshed.model.nodes
        forces, left = np.zeros((len(nodes), 6)), np.ones(len(loads.points), bool)
        xs, (x, y, z) = meshed.grid.x, loads.points.T
        i = (np.searchsorted(xs, x) - 1).clip(0, len(xs) - 2)
        u = ((x - xs[i]) / (xs[i + 1] - xs[i])).clip(0, 1)
        heights = np.array(meshed.grid.z.places)[self._levels]
        for k in self._levels[np.argsort(np.abs(heights - z[:, None]), axis=1)].T:
            ys = (1 - u[:, None]) * self._breadths[i, :, k] + u[:, None] * self._breadths[i + 1, :, k]
            j = ((ys <= y[:, None]).sum(axis=1) - 1).clip(0, ys.shape[1] - 2)
            low, high = np.take_along_axis(ys, np.column_stack([j, j + 1]), axis=1).T
            v = (y - low) / np.maximum(high - low, 1e-9)
            is_near = np.abs(np.array(meshed.grid.z.places)[k] - z) <= DECK_ALLOWANCE_M
            on = left & is_near & self._is_plated[i, j, k] & (np.abs(v - 0.5) <= 0.5 + 1e-6)
            for ahead, aside in np.ndindex(2, 2):
                share = (u if ahead else 1 - u) * (v if aside else 1 - v)
                corner = meshed.node_at[i + ahead, j + aside, k]
                np.add.at(forces[:, :3], corner[on], (share[:, None] * loads.forces)[on])
            left &= ~on
        for point, force in zip(loads.points[left], loads.forces[left], strict=True):
            distances = np.linalg.norm(nodes - point, axis=1)
            if distances.min() > NEAREST_NODE_M:
                raise ModelError(NOTHING_THERE.format(**dict(zip("xyz", point, strict=True))))
            forces[distances.argmin(), :3] += force
        return forces

    def masses(self, situation: Situation) -> Aboard | Unknown:
        """Each mass lies along the ship as it does for the hull girder. Cargo is not among them."""
        meshed = self.meshed
        weights, pressures = np.zeros(len(meshed.model.nodes)), np.zeros(len(meshed.cells))
        for item in situation.loading.masses:
            if item.group in ("cargo", "base", "unit"):
                continue
            shares = unknown_among(item.mass, *item.centre[:2]) or shares_along(item, self.ship, {})
            if isinstance(shares, Unknown):
                return shares
            source, (mass, _x, y) = item.source, numbers([item.mass, *item.centre[:2]])
            assert isinstance(source, Tank | Weight)
            stations = weight.plain(mass) * _lumped(shares, meshed.grid.x, self.is_whole)
            if isinstance(source, Tank) and source.y_m and source.z_m:
                weights += self._on_floor(stations, source.y_m, source.z_m[0])
                pressures += self._on_walls(source, self.ship.liquid(source, situation.condition))
            else:
                weights += self._with_steel(stations, y)
        return Aboard(weights, pressures)

    def water(self, heights: Floats) -> Floats:
        """The pressures under a surface with these heights at the wet shells' corners. None stands on the deck."""
        pressures = np.zeros(len(self.meshed.cells))
        heads = np.minimum(heights, self._deck_heights) - self.wet_corners[..., Z]
        specific_weight = weight.plain(known(self.ship.water_density).number)
        pressures[self.wet] = specific_weight * heads.clip(min=0).mean(axis=1) * self._inward[self.wet]
        return pressures

    @cached_property
    def wet(self) -> Ints:
        return np.flatnonzero(self._inward)

    @cached_property
    def wet_corners(self) -> Floats:
        return self.meshed.model.nodes[self.meshed.model.shells.nodes[self.wet]]

    @cached_property
    def _inward(self) -> Floats:
        """For each shell: 1 if its normal points into the hull, -1 if out of it, and 0 if it is dry."""
        meshed, (axis, i, j, _k) = self.meshed, self.meshed.cells.T
        inward = np.zeros(len(axis))
        inward[meshed.in_groups("bottom")] = 1
        sides = meshed.in_groups("side")
        inward[sides] = -np.sign(meshed.ys[j[sides]])
        if self.is_whole:
            inward += (axis == X) * ((i == 0) * 1 - (i == len(meshed.grid.x) - 1))
        senses: Floats = inward * NORMAL_SENSE[axis]
        return senses

    @cached_property
    def _deck_heights(self) -> Floats:
        meshed = self.meshed
        edge = meshed.model.nodes[meshed.node_at[:, -1, meshed.grid.z.index(meshed.layout.depth)]]
        return np.interp(self.wet_corners[..., X], edge[:, X], edge[:, Z])

    @cached_property
    def _is_plated(self) -> Flags:
        """By (i, j, k): whether level plating lies forward and to port of it."""
        cells, plated = self.meshed.cells, np.zeros(self.meshed.node_at.shape, bool)
        plated[tuple(cells[(cells[:, 0] == Z) & (self.meshed.depth_axis == NO_WEB), 1:].T)] = True
        return plated

    @cached_property
    def _levels(self) -> Ints:
        return np.flatnonzero(self._is_plated.any(axis=(0, 1)))

    @cached_property
    def _breadths(self) -> Floats:
        """The true y of each (i, j, k), or the nominal one where there is no node."""
        meshed = self.meshed
        return np.where(meshed.node_at >= 0, meshed.model.nodes[meshed.node_at, Y], meshed.ys[:, None])

    @cached_property
    def _steel(self) -> Floats:
        """Each node's share of the plating's mass at its station."""
        model, stations = self.meshed.model, self.meshed.places[:, X]
        volumes = np.linalg.norm(model.shell_areas, axis=1) * model.shells.thickness
        steel = np.bincount(model.shells.nodes.ravel(), volumes.repeat(4), len(model.nodes))
        return steel / np.bincount(stations, steel)[stations]

    def _with_steel(self, stations: Floats, centre: float) -> Floats:
        """Spread over each section like its steel, and skewed to put its centre at a y."""
        i, y = self.meshed.places[:, X], self.meshed.model.nodes[:, Y]
        arms = y - np.bincount(i, self._steel * y)[i]
        skew = (centre - y + arms) * arms / np.bincount(i, self._steel * arms**2)[i]
        weights: Floats = stations[i] * self._steel * (1 + skew)
        return weights

    def _on_floor(self, stations: Floats, across: tuple[float, float], bottom: float) -> Floats:
        """On the highest level plating at or under a tank's bottom."""
        meshed = self.meshed
        shares = _lumped(Loads.between(np.clip(across, meshed.ys[0], meshed.ys[-1]), np.ones(1)), meshed.ys, True)
        has_node = self._is_plated | np.roll(self._is_plated, 1, axis=X)
        has_node |= np.roll(has_node, 1, axis=Y)
        is_under = np.array(meshed.grid.z.places) <= max(bottom, 0) + meshed.layout.spacing / 4
        k = ((has_node & is_under) * np.arange(len(is_under))).max(axis=Z, keepdims=True)
        nodes = np.take_along_axis(meshed.node_at, k, axis=Z).ravel()
        return np.bincount(nodes, np.outer(stations, shares).ravel(), len(meshed.model.nodes)).astype(float)

    def _on_walls(self, tank: Tank, liquid: Liquid | Unknown) -> Floats:
        """On each pair of opposite walls that both lie within half a frame space of the tank's."""
        meshed, pressures = self.meshed, np.zeros(len(self.meshed.cells))
        if isinstance(liquid, Unknown) or not (tank.x_m and tank.y_m and tank.z_m and tank.density_t_m3):
            return pressures
        centres, box = meshed.model.centres[: len(pressures)], np.array([tank.x_m, tank.y_m, tank.z_m])
        is_inside = (box[:, 0] < centres) & (centres < box[:, 1])
        push = weight.plain(tank.density_t_m3) * (liquid.level - centres[:, Z]).clip(min=0)
        for axis in X, Y:
            facing = (
                (meshed.cells[:, 0] == axis) & (meshed.depth_axis == NO_WEB) & is_inside[:, [1 - axis, Z]].all(axis=1)
            )
            low, high = (facing & (np.abs(centres[:, axis] - end) <= meshed.layout.spacing / 2) for end in box[axis])
            if low.any() and high.any():
                pressures += NORMAL_SENSE[axis] * push * (high * 1 - low)
        return pressures


def _lumped(loads: Loads, stations: Floats, takes_all: bool) -> Floats:
    """Forces at the stations with the same sum and moment. What lies beyond them is dropped, or put on the last."""
    bending = bend(loads, stations)
    between = np.diff(np.interp(stations, bending.xs, bending.moment)) / np.diff(stations)
    first, last = (0.0, loads.total) if takes_all else loads.abaft(stations[[0, -1]])
    return np.diff([first, *between, last])
