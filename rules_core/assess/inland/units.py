"""Where the mass of a container row or a vehicle lies, where it bears, and what it shows to the wind."""

from dataclasses import dataclass
from itertools import product

import numpy as np

from rules_core.hull.mesh import Floats
from rules_core.plan.cargo import Cargo
from rules_core.plan.securing import CONTAINER_WIDTH_M, ContainerRow, Unit, Vehicle
from rules_core.structure.bearing import rigid_shares
from rules_core.text import _
from rules_core.working.formula import formula
from rules_core.working.terms import Num, total
from rules_core.working.values import Known, Unknown, Value, numbers, unknown_among

WIDTH = Known(CONTAINER_WIDTH_M, "b", "m", _("Width of a container"))
Centre = tuple[Value, Value, Value]


@formula(None, "y_G", "m", _("Centre of a stack"))
def stack_centre(y_1: Num, y_2: Num, b: Num, k: Num, n: Num) -> Num:
    return y_1 + b / 2 + (k - 1) * (y_2 - y_1 - b) / (n - 1)


@formula(None, "x_G", "m", _("Centre of a stack"))
def middle(r_1: Num, r_2: Num) -> Num:
    return (r_1 + r_2) / 2


@formula(None, "z_i", "m", _("Foot of a tier"))
def tier_foot(z_1: Num, H_s: Num) -> Num:
    return z_1 + total(H_s)


@formula(None, "z_G", "m", _("Centre of a tier"))
def tier_centre(z_i: Num, H_i: Num) -> Num:
    return z_i + H_i / 2


@formula(None, "m", "t", _("Mass of the row"))
def row_mass(G_i: Num) -> Num:
    return total(G_i)


@formula(None, "r_G", "m", _("Centre of the row's mass"))
def row_centre(G_i: Num, r_i: Num, m: Num) -> Num:
    return total(G * r for G, r in zip(G_i, r_i, strict=True)) / m


@dataclass(frozen=True)
class Stacks:
    """A row whose every figure is known. `masses` is by column, then tier; `feet` ends with the row's top."""

    x: Value
    ys: list[Value]
    zs: list[Value]
    feet: list[Value]
    columns: Known
    masses: list[list[Value]]


def stacks_of(row: ContainerRow) -> Stacks | Unknown:
    no_tiers = None if row.tiers else Unknown((row.path("tiers"),))
    lacking = row.lacks("x_m", "y_m", "z_m"), no_tiers, *(tier.lacks("height_m", "masses_t") for tier in row.tiers)
    if unknown := unknown_among(*lacking):
        return unknown
    columns = Known(row.columns, "n", "-", _("Number of stacks"), field=row.path("tiers"))
    sides, base = (row.value("y_m", "y_1", 0), row.value("y_m", "y_2", 1)), row.value("z_m", "z_1", 0)
    ys = [middle(*sides).named("y_G", middle.title)]
    if row.columns > 1:
        places = (Known(k + 1, "k", "-", _("Stack, from starboard")) for k in range(row.columns))
        ys = [stack_centre(*sides, WIDTH, k, columns) for k in places]
    heights = [tier.value("height_m", "H") for tier in row.tiers]
    feet = [base, *(tier_foot(base, heights[: i + 1]) for i in range(len(heights)))]
    zs = [tier_centre(foot, height) for foot, height in zip(feet, heights, strict=False)]
    masses = [[tier.value("masses_t", "G", k) for tier in row.tiers] for k in range(row.columns)]
    return Stacks(middle(*row.values("x_m", "x")), ys, zs, feet, columns, masses)


def mass_of(unit: Unit) -> tuple[Value, Centre]:
    if isinstance(unit, Vehicle):
        x, y, z = (unit.value("cog_m", f"{axis}_G", index) for index, axis in enumerate("xyz"))
        return unit.value("mass_t", "G"), (x, y, z)
    stacks = stacks_of(unit)
    if isinstance(stacks, Unknown):
        return stacks, (stacks, stacks, stacks)
    each = [mass for stack in stacks.masses for mass in stack]
    mass, (ys, zs) = row_mass(each), zip(*product(stacks.ys, stacks.zs), strict=True)
    return mass, (stacks.x, row_centre(each, ys, mass), row_centre(each, zs, mass))


def footprint(unit: Unit) -> tuple[Floats, Floats] | Unknown:
    """The corners or wheels on which it stands, as (x, y, z), and the mass in t that each bears."""
    if isinstance(unit, Vehicle):
        return _wheels(unit)
    stacks = stacks_of(unit)
    if isinstance(stacks, Unknown):
        return stacks
    assert unit.x_m and unit.z_m
    corners = product(numbers(stacks.ys), unit.x_m, (-WIDTH.number / 2, WIDTH.number / 2))
    points = np.array([(x, y + aside, unit.z_m[0]) for y, x, aside in corners])
    return points, np.repeat([sum(numbers(stack)) / 4 for stack in stacks.masses], 4)


def _wheels(vehicle: Vehicle) -> tuple[Floats, Floats] | Unknown:
    if unknown := vehicle.lacks("mass_t", "cog_m", "axles_x_m", "y_m", "z_m"):
        return unknown
    assert vehicle.mass_t and vehicle.cog_m and vehicle.axles_x_m and vehicle.y_m and vehicle.z_m
    points = np.array(list(product(vehicle.axles_x_m, vehicle.y_m, vehicle.z_m[:1])))
    shares = rigid_shares(points[:, :2], vehicle.cog_m[:2])
    if shares is None:
        reason = _('The centre of gravity of "{name}" does not lie between its axles.').format(name=vehicle.name)
        return Unknown((vehicle.path("axles_x_m"),), (reason,))
    return points, vehicle.mass_t * shares


def outline(unit: Unit) -> Cargo:
    """The box around it, as the wind and the equipment number take a cargo."""
    box = Cargo.model_construct(name=unit.name, x_m=unit.x_m, y_m=unit.y_m, z_m=unit.z_m)
    box.locate(unit.path())
    return box


def silhouette(units: list[Unit]) -> list[Cargo]:
    """Their outlines, less those that another hides wholly from the side."""
    shown: list[Unit] = []
    for unit in units:
        if not any(_hides(other, unit) for other in shown):
            shown = [*(other for other in shown if not _hides(unit, other)), unit]
    return [outline(unit) for unit in shown]


def _hides(one: Unit, other: Unit) -> bool:
    return all(a and b and a[0] <= b[0] and b[1] <= a[1] for a, b in ((one.x_m, other.x_m), (one.z_m, other.z_m)))
