"""The masses of a condition, their sum and its centre."""

from collections.abc import Iterator
from dataclasses import dataclass

from rules_core.assess.inland.liquids import content_of
from rules_core.assess.inland.ship import Ship
from rules_core.assess.inland.units import mass_of
from rules_core.assess.measures import midpoint
from rules_core.plan.cargo import Cargo, StripBase
from rules_core.plan.fields import Part
from rules_core.plan.schema import Condition
from rules_core.plan.vessel import Tank, Weight
from rules_core.rules.inland_statutory.readings import FREE_SURFACE
from rules_core.rules.inland_statutory.stability import SLACK_BALLAST, free_surface_correction
from rules_core.text import Text, _
from rules_core.working.formula import formula
from rules_core.working.result import joined
from rules_core.working.sheet import Sheet
from rules_core.working.terms import Num, total
from rules_core.working.values import Known, Unknown, Value, derived, unknown_among


@formula(None, "Delta", "t", _("Displacement"))
def displacement(m_i: Num) -> Num:
    return total(m_i)


@formula(None, "M", "t*m", _("Moment of the masses"))
def moment(m_i: Num, r_i: Num) -> Num:
    return total(m * r for m, r in zip(m_i, r_i, strict=True))


@formula(None, "r_G", "m", _("Centre of gravity"))
def centre(M: Num, Delta: Num) -> Num:
    return M / Delta


@formula(None, "m", "t", _("Mass of the liquid"))
def liquid_mass(rho: Num, V: Num, eta: Num) -> Num:
    return rho * V * eta


@dataclass(frozen=True)
class Mass:
    """`source` is the part of the plan that the mass comes from."""

    source: Part
    group: str
    name: str
    mass: Value
    centre: tuple[Value, Value, Value]
    free_surface: tuple[Value, Value] | None = None  # The liquid's density, and its surface's inertia.


@dataclass(frozen=True)
class Loading:
    masses: list[Mass]
    displacement: Value
    lcg: Value
    tcg: Value
    kg: Value
    free_surface_correction: Value


def weigh(ship: Ship, condition: Condition, sheet: Sheet) -> Loading:
    masses = list(_masses(ship, condition))
    for item in masses:
        line = sheet.at(subject=joined(item.group, item.name))
        for id, value in zip(("mass", "lcg", "tcg", "vcg"), (item.mass, *item.centre), strict=True):
            line.quantity(f"weights.{id}", value)
        if item.free_surface:
            line.quantity("weights.surface_inertia", item.free_surface[1])
    amounts = [item.mass for item in masses]
    weight = displacement(amounts)

    def coordinate(axis: int, symbol: str, title: Text) -> Value:
        moments = moment(amounts, [item.centre[axis] for item in masses])
        return centre(moments.named(f"M_{'xyz'[axis]}", _("Moment of the masses")), weight).named(symbol, title)

    slack = [item.free_surface for item in masses if item.free_surface]
    correction = free_surface_correction([density for density, _i in slack], [i for _density, i in slack], weight)
    return Loading(
        masses,
        sheet.quantity("displacement", weight),
        sheet.quantity("lcg", coordinate(0, "LCG", _("Longitudinal centre of gravity"))),
        sheet.quantity("tcg", coordinate(1, "TCG", _("Transverse centre of gravity"))),
        sheet.quantity("kg", coordinate(2, "KG", _("Vertical centre of gravity"))),
        sheet.quantity("free_surface_correction", correction),
    )


def _masses(ship: Ship, condition: Condition) -> Iterator[Mass]:
    if all(part.mass_t == 0 for part in ship.vessel.lightship):
        yield _unknown_mass(ship.vessel, "lightship", "", Unknown((ship.vessel.path("lightship"),)))
    yield from (_spread("lightship", part) for part in ship.vessel.lightship)
    yield from (_liquid(ship, tank, condition) for tank in ship.vessel.tanks if condition.tank_fill.get(tank.name))
    for item in ship.plan.aboard(condition):
        x, y, z = (item.value("cog_m", f"{axis}_G", index) for index, axis in enumerate("xyz"))
        yield Mass(item, "cargo", item.name, item.value("mass_t", "M"), (x, y, z))
        if isinstance(item.support, StripBase) and item.support.mass_t != 0:
            yield _base(item, item.support)
    yield from (Mass(unit, "unit", unit.name, *mass_of(unit)) for unit in ship.plan.units_aboard(condition))
    yield from (_spread("other", part) for part in condition.weights)


def _unknown_mass(source: Part, group: str, name: str, unknown: Unknown) -> Mass:
    return Mass(source, group, name, unknown, (unknown, unknown, unknown))


def _spread(group: str, part: Weight) -> Mass:
    title = _("{name}: {title}").format(name=part.name, title=_("Longitudinal centre of gravity"))
    x = midpoint(part.value("x_m", "x_1", 0), part.value("x_m", "x_2", 1)).named("x", title)
    return Mass(
        part, group, part.name, part.value("mass_t", "m"), (x, part.value("tcg_m", "y"), part.value("vcg_m", "z"))
    )


def _base(item: Cargo, base: StripBase) -> Mass:
    x, y = (midpoint(base.value(field, "a", 0), base.value(field, "b", 1)) for field in ("x_m", "y_m"))
    z = midpoint(base.value("deck_z_m", "z_t"), item.value("z_m", "z_1", 0))
    title = _("Centre of the base")
    return Mass(base, "base", item.name, base.value("mass_t", "M_b"), (x, y.named("y", title), z.named("z", title)))


def _liquid(ship: Ship, tank: Tank, condition: Condition) -> Mass:
    content = content_of(ship, tank, condition)
    if isinstance(content, Unknown):
        lacking = unknown_among(content, tank.lacks("density_t_m3", "use")) or content
        return _unknown_mass(tank, "tank", tank.name, lacking)

    def found(number: float, symbol: str, unit: str, title: Text, *sources: Value) -> Known:
        titled = _("{name}: {title}").format(name=tank.name, title=title)
        return derived(number, symbol, unit, titled, content.method, *sources)

    share, density = condition.tank_fill[tank.name], tank.value("density_t_m3", "rho")
    title = _("{name}: {title}").format(name=tank.name, title=_("Tank fill"))
    fill = Known(share, "eta", "-", title, field=condition.path(f"tank_fill.{tank.name}"))
    volume = found(content.capacity, "V", "m3", _("Volume"), *content.sources)
    x, y, z = (
        found(number, axis, "m", _("Centre of the liquid"), volume, fill)
        for axis, number in zip("xyz", content.centre, strict=True)
    )
    mass = liquid_mass(density, volume, fill)
    mass = mass.named("m", _("{name}: {title}").format(name=tank.name, title=liquid_mass.title))
    if tank.use == "ballast" and not SLACK_BALLAST[0] <= share <= SLACK_BALLAST[1]:
        return Mass(tank, "tank", tank.name, mass, (x, y, z))
    inertia = found(content.surface_inertia, "i", "m4", _("Inertia of the free surface"), volume, fill)
    return Mass(tank, "tank", tank.name, mass, (x, y, z), (density, tank.lacks("use") or inertia.read_as(FREE_SURFACE)))
