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

Linear = tuple[Floats, Floats]  # What each tank's water adds to some figures, and those figures with no shift.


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
    # Forces are in shares of the displacement, which keeps the linear programme well scaled.
    full = [hull.water(tank, tank.top) for tank in hull.tanks]
    effects = np.array([_shares_used(one.times(buoyancy.total / one.total), hull.edges, capacity) for one in full]).T
    levels = [(tank.lowest, level, tank.top) for tank, level in zip(hull.tanks, even, strict=True)]
    volumes = [[tank.volume(level) for level in its] for tank, its in zip(hull.tanks, levels, strict=True)]
    least, held, most = weight * np.array(volumes).T / buoyancy.total
    balance = np.array([[1, tank.middle] for tank in hull.tanks]).T
    unbalanced = np.array([loads.total, loads.forces @ (loads.starts + loads.ends) / 2]) / buoyancy.total
    shift = _least_shift((effects, used), (balance, unbalanced), most - held, held - least, most)
    if shift is None:
        return None
    wanted = (held + shift) * buoyancy.total / weight
    return np.array([tank.level(volume) for tank, volume in zip(hull.tanks, wanted, strict=True)])


def _least_shift(used: Linear, unbalanced: Linear, room: Floats, spare: Floats, sizes: Floats) -> Floats | None:
    """The unknowns are the water added to each tank and that taken out, the greatest change of fill, and the share
    of the limits that is used. Costing the change of fill spreads the shift over like tanks."""
    from scipy.optimize import linprog  # It takes longer to import than most docks take to assess.

    count, limits = len(sizes), len(used[1])
    fills = np.column_stack([np.eye(count), np.eye(count), -sizes, np.zeros(count)])
    found = linprog(
        [*[SHIFT_COST] * 2 * count, SHIFT_COST / 10, 1],
        np.vstack([np.column_stack([used[0], -used[0], np.zeros(limits), -np.ones(limits)]), fills]),
        [*-used[1], *np.zeros(count)],
        np.column_stack([unbalanced[0], -unbalanced[0], np.zeros((2, 2))]),
        -unbalanced[1],
        [*((0, max(water, 0)) for water in (*room, *spare)), (0, None), (AIM, None)],
    )
    return found.x[:count] - found.x[count : 2 * count] if found.success and found.x is not None else None


def _shares_used(loads: Loads, xs: Floats, capacity: Capacity) -> Floats:
    """Of every limit at every x, in both senses. They are linear in the loads."""
    bending = bend(loads, xs)
    moment, shear = (np.interp(xs, bending.xs, curve) for curve in (bending.moment, bending.shear))
    rise = deflection(xs, moment, capacity.stiffness) / capacity.deflection
    shear /= capacity.shear
    return np.concatenate([moment / capacity.hogging, -moment / capacity.sagging, shear, -shear, rise, -rise])
