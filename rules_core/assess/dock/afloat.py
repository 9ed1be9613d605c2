"""The dock afloat with its ballast and a ship: draughts, bending and initial stability."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from rules_core.assess.dock.hull import GRAVITY, Hull
from rules_core.assess.dock.ships import Ship
from rules_core.hull.roots import root_between
from rules_core.structure.beam import Bending, Floats, Loads, bend
from rules_core.text import Text, _
from rules_core.working.formula import formula
from rules_core.working.terms import Num, total
from rules_core.working.values import Known, Unknown, Value, derived, known

SINKS = Unknown(reasons=(_("The dock cannot float with this load: its top deck goes under."),), fatal=True)
FROM_BOXES = _("From the dimensions of the pontoons and the walls, at this waterline.")
FROM_TANKS = _("From the depth of water in each tank.")


@formula(None, "M_0", "t", _("Mass of the empty dock"))
def light_mass(m_i: Num) -> Num:
    return total(m_i)


@formula(None, "Delta", "t", _("Displacement"))
def displacement(m_i: Num) -> Num:
    return total(m_i)


@formula(None, "H_0", "t*m", _("Moment of the empty dock about the baseline"))
def light_moment(m_i: Num, z_i: Num) -> Num:
    return total(m * z for m, z in zip(m_i, z_i, strict=True))


@formula(None, "H_s", "t*m", _("Moment of the ship about the baseline"))
def ship_moment(F: Num, D_p: Num, h_k: Num, z_s: Num) -> Num:
    return F * (D_p + h_k + z_s)


@formula(None, "KG", "m", _("Vertical centre of gravity"))
def gravity_height(H_i: Num, Delta: Num) -> Num:
    return total(H_i) / Delta


@formula(None, "GM", "m", _("Metacentric height, corrected for free surfaces"))
def metacentric_height(KB: Num, rho: Num, I_w: Num, I_f: Num, Delta: Num, KG: Num) -> Num:
    return KB + rho * (I_w - I_f) / Delta - KG


@dataclass(frozen=True, eq=False)
class Afloat:
    """`levels` holds each tank's, and `draughts` each slice's. `trim` is the fore draught less the aft one."""

    hull: Hull
    ship: Ship | None
    levels: Floats
    weights: Loads
    draught: float
    trim: float
    draughts: Floats

    @cached_property
    def buoyancy(self) -> Loads:
        return self.hull.buoyancy(self.draughts)

    @cached_property
    def bending(self) -> Bending:
        return bend(Loads.together([self.weights, self.buoyancy.times(-1)]), self.hull.edges)

    @property
    def on_blocks(self) -> Loads | None:
        return self.ship.loads if self.ship and isinstance(self.ship.loads, Loads) else None

    @property
    def tank_masses(self) -> list[float]:
        return [self.hull.density * tank.volume(z) for tank, z in zip(self.hull.tanks, self.levels, strict=True)]

    def draught_at(self, xs: Floats) -> Floats:
        return self.draught + self.trim * (xs / self.hull.length - 0.5)

    @cached_property
    def ballast(self) -> Known:
        return derived(sum(self.tank_masses), "M_b", "t", _("Ballast"), FROM_TANKS)

    @cached_property
    def displacement(self) -> Known:
        light = light_mass([weight.value("mass_t", "m_i") for weight in self.hull.source.lightship])
        return known(displacement([light, self.ballast, *([self.ship.mass] if self.ship else [])]))

    def measured(self, number: float, symbol: str, unit: str, title: Text) -> Known:
        return derived(number, symbol, unit, title, FROM_BOXES, self.displacement)

    def freeboard(self, deck: float, title: Text) -> Known:
        """At the deeper end."""
        return self.measured(deck - self.draught - abs(self.trim) / 2, "f", "m", title)

    @cached_property
    def gm(self) -> Value:
        hull, dock, deck = self.hull, self.hull.source, self.hull.pontoon_depth
        pontoon, walls = hull.immersed(self.draughts)
        moment = pontoon @ np.clip(self.draughts, 0, deck) / 2 + walls @ (deck + self.draughts) / 2
        cubes = np.where(self.draughts < deck, hull.pontoon_breadths**3, hull.breadth**3 - (2 * hull.inner_wall) ** 3)
        waterplane = (cubes * (self.draughts > 0)) @ np.diff(hull.edges) / 12
        surfaces = sum(tank.surface_inertia(z) for tank, z in zip(hull.tanks, self.levels, strict=True))
        return metacentric_height(
            self.measured(moment / (pontoon + walls).sum(), "KB", "m", _("Height of the centre of buoyancy")),
            dock.value("water_density_t_m3", "rho"),
            self.measured(waterplane, "I_w", "m4", _("Inertia of the waterplane")),
            derived(surfaces, "I_f", "m4", _("Inertia of the free surfaces"), FROM_TANKS, self.ballast),
            self.displacement,
            gravity_height(self._height_moments(), self.displacement),
        )

    def _height_moments(self) -> list[Value]:
        hull, dock = self.hull, self.hull.source
        water = hull.density * sum(tank.height_moment(z) for tank, z in zip(hull.tanks, self.levels, strict=True))
        masses = [weight.value("mass_t", "m_i") for weight in dock.lightship]
        moments = [
            light_moment(masses, [weight.value("vcg_m", "z_i") for weight in dock.lightship]),
            derived(water, "H_b", "t*m", _("Moment of the ballast about the baseline"), FROM_TANKS, self.ballast),
        ]
        if self.ship:
            deck, blocks = dock.value("pontoon_depth_m", "D_p"), dock.value("block_height_m", "h_k")
            moments.append(ship_moment(self.ship.mass, deck, blocks, self.ship.height))
        return moments


def solid_weights(hull: Hull, ship: Ship | None) -> Loads:
    return Loads.together([hull.lightship, *([ship.loads] if ship and isinstance(ship.loads, Loads) else [])])


def float_dock(hull: Hull, ship: Ship | None, levels: Floats, wave_height: float = 0) -> Afloat | Unknown:
    """Free to trim, in still water or on a wave as long as the dock. A positive height puts its crest amidships."""
    water = [hull.water(tank, level) for tank, level in zip(hull.tanks, levels, strict=True)]
    weights = Loads.together([solid_weights(hull, ship), *water])
    along = hull.middles / hull.length - 0.5
    wave = wave_height / 2 * np.cos(2 * np.pi * along)
    volume, reach = weights.total / GRAVITY / hull.density, 2 * hull.depth + abs(wave_height)

    def volumes(draught: float, trim: float) -> Floats:
        immersed: Floats = np.add(*hull.immersed(draught + trim * along + wave))
        return immersed

    def draught_at(trim: float) -> float:
        return rising_root(lambda draught: volumes(draught, trim).sum() / volume - 1, -reach, reach)

    def lever_at(trim: float) -> float:
        return float(volumes(draught_at(trim), trim) @ hull.middles) / volume - weights.centre

    trim = rising_root(lever_at, -reach, reach)
    draught = draught_at(trim)
    if draught + abs(trim) / 2 > hull.depth + 1e-6 or abs(trim) >= reach:
        return SINKS
    return Afloat(hull, ship, levels, weights, draught, trim, draught + trim * along + wave)


def rising_root(function: Callable[[float], float], low: float, high: float) -> float:
    """Where a rising function is zero, or else the nearer bound."""
    below, above = function(low), function(high)
    if below >= 0 or above <= 0:
        return low if below >= 0 else high
    root = root_between(function, (low, below), (high, above), 1e-12)
    assert root is not None
    return root
