"""The side that the ship and her cargo show to the wind, and the lever with which it heels her."""

from collections.abc import Iterator
from dataclasses import dataclass

from rules_core.assess.inland.afloat import Afloat
from rules_core.assess.inland.forces import side_area
from rules_core.assess.inland.ship import Ship
from rules_core.assess.inland.units import silhouette
from rules_core.assess.measures import midpoint, rectangle, wind_centre
from rules_core.hull.windage import above_water
from rules_core.plan.cargo import Cargo
from rules_core.plan.hull import Hold
from rules_core.plan.schema import Condition
from rules_core.plan.vessel import Windage
from rules_core.rules.inland_statutory import stability as rule
from rules_core.text import Text, _
from rules_core.working.formula import formula
from rules_core.working.result import joined
from rules_core.working.sheet import Sheet
from rules_core.working.terms import Num, minimum
from rules_core.working.values import Known, Unknown, Value, derived, unknown_among

Patch = tuple[Value, Value]  # An area, and the height of its centre.


@formula(None, "A", "m2", _("Side area above the deck"))
def exposed_area(A_c: Num, x_1: Num, x_2: Num, z_2: Num, D: Num) -> Num:
    """Where in its outline a cargo's area lies is not known, so as much as fits is taken to lie above the deck."""
    return minimum(A_c, (x_2 - x_1) * (z_2 - D))


@dataclass(frozen=True)
class Solid:
    area: Value
    moment: Value
    has_cargo: bool


@dataclass(frozen=True)
class Wind:
    lever: Value
    gaps: Unknown | None


def solid_windage(
    ship: Ship, afloat: Afloat, cargo: list[Cargo], sheet: Sheet, condition: Condition | None = None
) -> Solid:
    """Without a condition, every container row and vehicle is aboard."""
    exposed = [*cargo, *silhouette(ship.plan.units_aboard(condition) if condition else ship.plan.units)]
    patches = {joined("hull", ""): _hull(ship, afloat), **dict(_fixed(ship)), **dict(_cargo(ship, exposed))}
    for subject, (area, height) in patches.items():
        sheet.at(subject=subject).quantity("windage.area", area)
        sheet.at(subject=subject).quantity("windage.height", height)
    areas, heights = ([patch[part] for patch in patches.values()] for part in (0, 1))
    return Solid(rule.solid_area(areas), rule.solid_moment(areas, heights), bool(cargo))


def wind_on(ship: Ship, afloat: Afloat, solid: Solid, lightest: Solid, sheet: Sheet) -> Wind:
    area = sheet.quantity("stability.windage_area", rule.windage_area(solid.area, lightest.area))
    centre = sheet.quantity("stability.windage_centre", rule.windage_centre(solid.moment, lightest.moment, area))
    draught = afloat.draught
    pressure = rule.wind_pressure(centre, draught, ship.zone)
    a_0 = rule.coefficient_a0(afloat.waterline_breadth, draught)
    lever = rule.wind_lever(pressure, area, centre, a_0, draught, afloat.loading.displacement)
    reason = _("The figures assume nothing above the hull but cargo. Confirm that with [], or list the deckhouses.")
    unstated = "windage" not in ship.vessel.model_fields_set
    gaps = Unknown((ship.vessel.path("windage"),), (reason,)) if unstated else None
    return Wind(sheet.quantity("stability.wind_lever", lever), gaps)


def _hull(ship: Ship, afloat: Afloat) -> Patch:
    if unknown := unknown_among(ship.hull, afloat.waterline):
        return unknown, unknown
    assert not isinstance(ship.hull, Unknown) and not isinstance(afloat.waterline, Unknown)
    area, height = above_water(ship.hull.profile, afloat.waterline)
    method = _("The hull's side silhouette above the trimmed waterline.")
    return (
        derived(area, "A", "m2", _("Side area of the hull"), method, afloat.draught, afloat.trim),
        derived(height, "z", "m", _("Height of the hull's side area"), method, afloat.draught, afloat.trim),
    )


def _patch(name: str, x_1: Value, x_2: Value, z_1: Value, z_2: Value) -> Patch:
    area, height = rectangle(x_1, x_2, z_1, z_2), midpoint(z_1, z_2)
    return area.named("A", _titled(name, _("Side area"))), height.named("z", _titled(name, _("Height of its centre")))


def _titled(name: str, title: Text) -> Text:
    return _("{name}: {title}").format(name=name, title=title)


def _corners(part: Windage | Cargo) -> list[Value]:
    return [part.value(f"{axis}_m", f"{axis}_{end + 1}", end) for axis in "xz" for end in (0, 1)]


def _fixed(ship: Ship) -> Iterator[tuple[str, Patch]]:
    for house in ship.vessel.windage:
        yield joined("windage", house.name), _patch(house.name, *_corners(house))
    for hold in _holds(ship):
        ends, top = hold.values("x_m", "x"), hold.value("coaming_top_z_m", "z_c")
        if hold.coaming_top_z_m > (ship.vessel.depth_m or 0):
            yield joined("coaming", hold.name), _patch(hold.name, ends[0], ends[1], ship.depth, top)


def screen_of(ship: Ship, item: Cargo) -> Value:
    """The height below which the hull, or the coaming of the cargo's hold, is counted already."""
    for hold in _holds(ship):
        if item.x_m and hold.x_m[0] <= item.x_m[0] and item.x_m[1] <= hold.x_m[1]:
            return hold.value("coaming_top_z_m", "z_c")
    return ship.depth


def _holds(ship: Ship) -> list[Hold]:
    return ship.vessel.hull.holds if ship.vessel.hull else []


def _cargo(ship: Ship, cargo: list[Cargo]) -> Iterator[tuple[str, Patch]]:
    for item in cargo:
        deck = screen_of(ship, item)
        x_1, x_2, bottom, top = _corners(item)
        area, height = side_area(item), wind_centre(item)
        if isinstance(bottom, Known) and isinstance(top, Known) and isinstance(deck, Known):
            if top.number <= deck.number:
                continue
            if bottom.number < deck.number:
                area, height = (
                    exposed_area(area, x_1, x_2, top, deck),
                    midpoint(deck, top).named("z", _("Height of its centre")),
                )
        yield joined("cargo", item.name), (area, height)
