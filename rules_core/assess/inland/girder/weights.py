"""Where along the ship each mass of a condition bears on the hull."""

from functools import lru_cache

import numpy as np

from rules_core.assess.inland.footing import Footing
from rules_core.assess.inland.ship import Ship
from rules_core.assess.inland.units import footprint
from rules_core.assess.inland.weights import Loading, Mass
from rules_core.assess.measures import weight
from rules_core.hull.mesh import Floats, Mesh
from rules_core.hull.sections import section_areas
from rules_core.plan.cargo import Cargo, CustomSupport, StripBase
from rules_core.plan.securing import ContainerRow, Vehicle
from rules_core.plan.vessel import Tank, Weight
from rules_core.structure.beam import POINT_LENGTH, Loads
from rules_core.structure.bearing import rigid_shares
from rules_core.text import _
from rules_core.working.values import Unknown, known, numbers, unknown_among

SLICES = 20
TANK_LEVELS = 41
# A liquid follows its tank's shape if that puts its centre within this share of the tank's length of the true one.
CENTRE_TOLERANCE = 0.01
ALL = np.ones(1)

OFF_ITS_SUPPORT = _('Not checked: "{name}" does not stand on its support, so its load on the hull is not known.')


def weight_loads(loading: Loading, ship: Ship, footings: dict[str, Footing]) -> Loads | Unknown:
    """In kN."""
    shares = [unknown_among(item.mass, item.centre[0]) or shares_along(item, ship, footings) for item in loading.masses]
    return unknown_among(*shares) or Loads.together(
        share.times(weight.plain(known(item.mass).number))
        for item, share in zip(loading.masses, shares, strict=True)
        if isinstance(share, Loads)
    )


def shares_along(item: Mass, ship: Ship, footings: dict[str, Footing]) -> Loads | Unknown:
    """A load of 1 in all."""
    centre = known(item.centre[0]).number
    match item.source:
        case Cargo() as cargo:
            return _on_support(footings[cargo.name])
        case ContainerRow() | Vehicle() as unit:
            feet = footprint(unit)
            return feet if isinstance(feet, Unknown) else Loads.at_points(feet[0][:, 0], feet[1] / feet[1].sum())
        case Tank() as tank:
            return _in_tank(tank, ship.tank_space(tank), item)
        case Weight(x_m=(aft, fore)) | StripBase(x_m=(aft, fore)) if fore - aft > POINT_LENGTH:
            return Loads.between(np.array([aft, fore]), ALL)
    return Loads.at_points(np.array([centre]), ALL)


def _on_support(footing: Footing) -> Loads | Unknown:
    support = footing.item.support
    if unknown := unknown_among(*footing.xs, *footing.ys, *footing.gravity[:2]):
        return unknown
    x, y = numbers(footing.gravity[:2])
    fallen = Unknown(reasons=(OFF_ITS_SUPPORT.format(name=footing.item.name),))
    if isinstance(support, StripBase):
        aft, fore = numbers(footing.xs)
        return _linear(aft, fore, x) or fallen
    points = footing.points()
    if isinstance(support, CustomSupport):
        loads = [point.value("load_kn", "N_s") for point in support.points]
        if unknown := unknown_among(*loads):
            return unknown
        given = np.array(numbers(loads))
        return Loads.at_points(points[:, 0], given / given.sum()) if given.any() else fallen
    shares = rigid_shares(points, (x, y))
    return fallen if shares is None else Loads.at_points(points[:, 0], shares)


def _linear(aft: float, fore: float, centre: float) -> Loads | None:
    """A load that varies linearly over the extent and nowhere pulls. None if none has this centre."""
    edges = np.linspace(aft, fore, SLICES + 1)
    shares = rigid_shares(np.column_stack([_middles(edges), np.zeros(SLICES)]), (centre, 0))
    return None if shares is None else Loads.between(edges, shares)


def _in_tank(tank: Tank, space: Mesh | Unknown, item: Mass) -> Loads | Unknown:
    centre = known(item.centre[0]).number
    if isinstance(space, Mesh) and tank.density_t_m3:
        lying = _lying_level(space, known(item.mass).number / tank.density_t_m3)
        if lying and abs(lying.centre - centre) <= CENTRE_TOLERANCE * np.ptp(lying.edges):
            return lying
    # A sounding table gives the centre but not the shape.
    if tank.x_m is None:
        return Unknown((tank.path("x_m"),))
    return _linear(*tank.x_m, centre) or Loads.at_points(np.array([centre]), ALL)


@lru_cache(maxsize=256)
def _lying_level(space: Mesh, volume: float) -> Loads | None:
    (aft, _starboard, bottom), (fore, _port, top) = space.vertices.min(axis=0), space.vertices.max(axis=0)
    edges = np.linspace(aft, fore, SLICES + 1)
    volumes = section_areas(space, _middles(edges), np.linspace(bottom, top, TANK_LEVELS)) * (fore - aft) / SLICES
    filled = np.array([np.interp(volume, volumes.sum(axis=0), by_level) for by_level in volumes])
    return Loads.between(edges, filled / filled.sum()) if filled.sum() > 0 else None


def _middles(edges: Floats) -> Floats:
    return (edges[:-1] + edges[1:]) / 2
