"""The masses aboard: as plain numbers for the mechanics, and with their working for the book."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from rules_core.assess.inland.weights import centre, displacement, liquid_mass, moment
from rules_core.assess.semi_submersible.ship import Ship
from rules_core.hull.mesh import Floats
from rules_core.plan.semi_submersible.cargo import SeaCargo
from rules_core.plan.semi_submersible.operations import Loaded
from rules_core.plan.vessel import Tank, Weight
from rules_core.rules.is_code.general import FULL, free_surface_correction
from rules_core.text import Text, _
from rules_core.working.result import joined
from rules_core.working.sheet import Sheet
from rules_core.working.values import Known, Unknown, Value, derived, unknown_among

FROM_TANK = _("Integrated over the tank's box, clipped by the hull, with the liquid lying level.")


@dataclass(frozen=True, eq=False)
class Item:
    """`length` is that over which the mass is spread evenly, about its centre."""

    source: Weight | Tank | SeaCargo
    group: str
    mass: float
    centre: Floats
    length: float = 0.0
    surface_inertia: float = 0.0


@dataclass(frozen=True, eq=False)
class Lading:
    items: list[Item]

    @cached_property
    def mass(self) -> float:
        return sum(item.mass for item in self.items)

    @cached_property
    def gravity(self) -> Floats:
        gravity: Floats = np.array([item.mass for item in self.items]) @ [i.centre for i in self.items] / self.mass
        return gravity

    @property
    def surface_moment(self) -> float:
        tanks = [(item.source, item.surface_inertia) for item in self.items if isinstance(item.source, Tank)]
        return sum((tank.density_t_m3 or 0) * inertia for tank, inertia in tanks)


@dataclass(frozen=True)
class Totals:
    displacement: Value
    centre: tuple[Value, Value, Value]
    free_surface_correction: Value


def unweighable(ship: Ship, states: Sequence[Loaded], cargo: Iterable[SeaCargo]) -> Unknown | None:
    vessel = ship.vessel
    weights = [*vessel.lightship, *(weight for state in states for weight in state.weights)]
    tanks = [tank for tank in vessel.tanks if any(state.tank_fill.get(tank.name) for state in states)]
    return unknown_among(
        ship.body,
        None if any(part.mass_t != 0 for part in vessel.lightship) else Unknown((vessel.path("lightship"),)),
        *(weight.lacks("mass_t", "x_m", "vcg_m") for weight in weights),
        *(gap for tank in tanks for gap in (ship.space(tank), tank.lacks("density_t_m3", "use"))),
        *(item.lacks("mass_t", "cog_m") for item in cargo),
    )


def spread(weight: Weight, group: str, share: float = 1.0) -> Item:
    assert weight.mass_t is not None and weight.x_m
    aft, fore = weight.x_m
    return Item(
        weight, group, share * weight.mass_t, np.array([(aft + fore) / 2, weight.tcg_m, weight.vcg_m]), fore - aft
    )


def laden(
    ship: Ship,
    fills: Mapping[str, float],
    weights: Iterable[Item],
    cargo: Iterable[SeaCargo],
    pumped: Collection[str] = (),
) -> Lading:
    """For what `unweighable` has passed."""
    tanks = [tank for tank in ship.vessel.tanks if fills.get(tank.name)]
    return Lading(
        [
            *(spread(part, "lightship") for part in ship.vessel.lightship),
            *(_liquid(ship, tank, fills[tank.name], tank.name in pumped) for tank in tanks),
            *(Item(item, "cargo", item.mass_t or 0, np.array(item.cog_m)) for item in cargo),
            *weights,
        ]
    )


def _liquid(ship: Ship, tank: Tank, fill: float, is_pumped: bool) -> Item:
    calibration = ship.calibration(tank)
    held = calibration.liquid(fill)
    if is_pumped or tank.use != "ballast":
        inertia = calibration.greatest_inertia
    else:
        inertia = held.surface_inertia if fill < FULL else 0.0
    mass = (tank.density_t_m3 or 0) * ship.known_space(tank).volume * fill
    length = 2 * float(np.abs(ship.span(tank)[:, 0] - held.centre[0]).min())
    return Item(tank, "tank", mass, held.centre, length, inertia)


def record_weights(ship: Ship, lading: Lading, state: Loaded, sheet: Sheet) -> Totals:
    rows, densities, inertias = [], [], []
    for item in lading.items:
        line = sheet.at(subject=joined(item.group, item.source.name))
        rows.append(_traced(ship, item, state))
        for id, value in zip(("mass", "lcg", "tcg", "vcg"), rows[-1], strict=True):
            line.quantity(f"weights.{id}", value)
        if item.surface_inertia:
            title = _titled(item, _("Inertia of the free surface"))
            inertia = derived(item.surface_inertia, "i", "m4", title, FROM_TANK, rows[-1][0])
            inertias.append(line.quantity("weights.surface_inertia", inertia))
            densities.append(item.source.value("density_t_m3", "rho"))
    masses, *places = map(list, zip(*rows, strict=True))
    weight = sheet.quantity("displacement", displacement(masses))

    def coordinate(axis: int, id: str, title: Text) -> Value:
        moments = moment(masses, places[axis]).named(f"M_{'xyz'[axis]}", moment.title)
        return sheet.quantity(id, centre(moments, weight).named(id.upper(), title))

    gravity = (
        coordinate(0, "lcg", _("Longitudinal centre of gravity")),
        coordinate(1, "tcg", _("Transverse centre of gravity")),
        coordinate(2, "kg", _("Vertical centre of gravity")),
    )
    correction = free_surface_correction(densities, inertias, weight)
    return Totals(weight, gravity, sheet.quantity("free_surface_correction", correction))


def _titled(item: Item, title: Text) -> Text:
    return _("{name}: {title}").format(name=item.source.name, title=title)


def _traced(ship: Ship, item: Item, state: Loaded) -> list[Value]:
    """The mass, and the x, y and z of its centre."""
    source = item.source
    if isinstance(source, SeaCargo):
        return [source.value("mass_t", "M"), *(source.value("cog_m", f"{a}_G", i) for i, a in enumerate("xyz"))]
    if isinstance(source, Weight):
        title = _titled(item, _("Longitudinal centre of gravity"))
        x = derived(item.centre[0], "x", "m", title, _("The middle of its extent."), *source.values("x_m", "x"))
        return [source.value("mass_t", "m"), x, source.value("tcg_m", "y"), source.value("vcg_m", "z")]
    field = state.path(f"tank_fill.{source.name}")
    fill = Known(state.tank_fill[source.name], "eta", "-", _titled(item, _("Tank fill")), field=field)
    box = [value for axis in "xyz" for value in source.values(f"{axis}_m", axis)]
    volume = derived(ship.known_space(source).volume, "V", "m3", _titled(item, _("Volume")), FROM_TANK, *box)
    mass = liquid_mass(source.value("density_t_m3", "rho"), volume, fill).named("m", _titled(item, liquid_mass.title))
    title = _titled(item, _("Centre of the liquid"))
    places = zip("xyz", item.centre, strict=True)
    return [mass, *(derived(number, axis, "m", title, FROM_TANK, volume, fill) for axis, number in places)]
