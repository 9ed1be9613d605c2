"""The ballast that holds the dock level at a draught: at one level, or shifted to ease the bending."""

from dataclasses import dataclass

import numpy as np

from rules_core.assess.dock.afloat import rising_root, solid_weights
from rules_core.assess.dock.hull import GRAVITY, Hull
from rules_core.assess.dock.ships import Ship
from rules_core.plan.dock.schema import Sounding
from rules_core.structure.beam import Floats, Loads, bend
from rules_core.structure.deflection import deflection
from rules_core.working.values import Unknown, unknown_among

# Shifting stops once this share of every limit is used, which leaves room for errors in sounding.
AIM = 0.9
# Moving the whole displacement costs this much of a limit, so the least water is moved.
SHIFT_COST = 0.01


@dataclass(frozen=True)
class Capacity:
    """What the girder bears, in kN and m. `stiffness` is its EI."""

    hogging: float
    sagging: float
    shear: float
    deflection: float
    stiffness: float


def sounded(hull: Hull, soundings: list[Sounding]) -> Floats | Unknown:
    if unknown := unknown_among(*(sounding.lacks("depth_m") for sounding in soundings)):
        return unknown
    depths = {sounding.name: sounding.depth_m or 0 for sounding in soundings}
    return np.array([min(t.floor + depths[t.name], t.top) if t.name in depths else t.lowest for t in hull.tanks])


def even_levels(hull: Hull, ship: Ship | None, draught: float) -> Floats:
    """Levels on one straight line, as near to that draught and an even keel as the tanks allow."""
    solid, buoyancy = solid_weights(hull, ship), hull.buoyancy(draught)
    weight = GRAVITY * hull.density
    lowest, top, middles = np.array([(tank.lowest, tank.top, tank.middle) for tank in hull.tanks]).T
    along, reach = middles / hull.length - 0.5, 20 * hull.depth

    def levels(height: float, grade: float) -> Floats:
        clipped: Floats = np.clip(height + grade * along, lowest, top)
        return clipped

    def forces(height: float, grade: float) -> Floats:
        return np.array([weight * tank.volume(z) for tank, z in zip(hull.tanks, levels(height, grade), strict=True)])

    def height_at(grade: float) -> float:
        bounds = -abs(grade), hull.depth + abs(grade)
        return rising_root(lambda height: (solid.total + forces(height, grade).sum()) / buoyancy.total - 1, *bounds)

    def excess_moment(grade: float) -> float:
        water = forces(height_at(grade), grade) @ (middles - buoyancy.centre)
        return float(water + solid.total * (solid.centre - buoyancy.centre)) / buoyancy.total

    grade = 0 if abs(excess_moment(0)) < 1e-9 else rising_root(excess_moment, -reach, reach)
    return levels(height_at(grade), grade)


def shifted_levels(hull: Hull, ship: Ship | None, draught: float, even: Floats, capacity: Capacity) -> Floats | None:
    """The least shift from the even levels that meets the aim, or comes nearest. None if none is needed or possible."""
    buoyancy, weight = hull.buoyancy(draught), GRAVITY * hull.density
    water = [hull.water(tank, level) for tank, level in zip(hull.tanks, even, strict=True)]
    loads = Loads.together([solid_weights(hull, ship), *water, buoyancy.times(-1)])
    used = _shares_used(loads, hull.edges, capacity)
    if used.max() <= AIM:
        return None
    from scipy.optimize import linprog  # It takes longer to import than most docks take to assess.

    # The unknowns: the water added to each tank and that taken out, as shares of the displacement, then the share used.
    full = [hull.water(tank, tank.top) for tank in hull.tanks]
    effects = np.array([_shares_used(one.times(buoyancy.total / one.total), hull.edges, capacity) for one in full]).T
    held = np.array([one.total for one in water])
    room = np.array([one.total for one in full]) - held
    spare = held - weight * np.array([tank.volume(tank.lowest) for tank in hull.tanks])
    balance = np.array([[1, tank.middle] for tank in hull.tanks]).T
    unbalanced = np.array([loads.total, loads.forces @ (loads.starts + loads.ends) / 2]) / buoyancy.total
    found = linprog(
        [*[SHIFT_COST] * 2 * len(full), 1],
        np.column_stack([effects, -effects, -np.ones(len(used))]),
        -used,
        np.column_stack([balance, -balance, [0, 0]]),
        -unbalanced,
        [*((0, max(force, 0) / buoyancy.total) for force in (*room, *spare)), (AIM, None)],
    )
    if found.x is None or not found.success:
        return None
    added, taken = found.x[:-1].reshape(2, -1) * buoyancy.total
    return np.array([tank.level(force / weight) for tank, force in zip(hull.tanks, held + added - taken, strict=True)])


def _shares_used(loads: Loads, xs: Floats, capacity: Capacity) -> Floats:
    """Of every limit at every x, in both senses. They are linear in the loads."""
    bending = bend(loads, xs)
    moment, shear = (np.interp(xs, bending.xs, curve) for curve in (bending.moment, bending.shear))
    rise = deflection(xs, moment, capacity.stiffness) / capacity.deflection
    shear /= capacity.shear
    return np.concatenate([moment / capacity.hogging, -moment / capacity.sagging, shear, -shear, rise, -rise])
