"""What a tank holds, from its box or from its sounding table."""

from dataclasses import dataclass

import numpy as np

from rules_core.assess.inland.ship import Ship
from rules_core.hull.tanks import greatest_surface_inertia, liquid
from rules_core.plan.booklet import Soundings
from rules_core.plan.schema import Condition
from rules_core.plan.vessel import Tank
from rules_core.text import Text, _
from rules_core.working.values import Unknown, Value, derived


@dataclass(frozen=True)
class Content:
    """`surface_inertia` is at the actual level for ballast, and at the worst level for a consumable."""

    capacity: float
    centre: list[float]
    surface_inertia: float
    method: Text
    sources: list[Value]


def content_of(ship: Ship, tank: Tank, condition: Condition) -> Content | Unknown:
    fill = condition.tank_fill[tank.name]
    if tank.soundings:
        return _sounded(tank.soundings, fill, tank.use == "ballast")
    space = ship.tank_space(tank)
    if isinstance(space, Unknown):
        return space
    held = liquid(space, fill)
    inertia = held.surface_inertia if tank.use == "ballast" else greatest_surface_inertia(space)
    extents = [value for axis in "xyz" for value in tank.values(f"{axis}_m", axis)]
    method = _("Integrated over the tank's box, clipped by the hull, with the liquid lying level.")
    return Content(space.volume, list(held.centre), inertia, method, extents)


def worst_surface_inertia(ship: Ship, tank: Tank) -> Value:
    if tank.soundings:
        inertia = max(tank.soundings.surface_inertia_m4)
    elif isinstance(space := ship.tank_space(tank), Unknown):
        return space
    else:
        inertia = greatest_surface_inertia(space)
    title = _("{name}: {title}").format(name=tank.name, title=_("Inertia of the free surface"))
    return derived(inertia, "i", "m4", title, _("At the tank's worst level."))


def _sounded(table: Soundings, fill: float, is_ballast: bool) -> Content | Unknown:
    least, capacity = table.volume_m3[0], table.volume_m3[-1]
    if fill * capacity < least:
        reason = _("The table runs from {low:g} to {high:g}, and {wanted:.5g} is wanted. It is not extrapolated.")
        return Unknown((table.path("volume_m3"),), (reason.format(low=least, high=capacity, wanted=fill * capacity),))
    columns = table.lcg_m, table.tcg_m, table.vcg_m, table.surface_inertia_m4
    *centre, inertia = (float(np.interp(fill * capacity, table.volume_m3, column)) for column in columns)
    inertia = inertia if is_ballast else max(table.surface_inertia_m4)
    method = _("From the tank's sounding table, linear between its rows.")
    return Content(capacity, centre, inertia, method, [table.value("volume_m3", "V", len(table.volume_m3) - 1)])
