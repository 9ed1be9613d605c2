"""Faults that lie between the fields of a dock's plan, each of which is valid alone."""

import math
from collections.abc import Iterator, Sequence
from itertools import combinations

from rules_core.plan.dock.schema import BallastTank, Dock, DockedShip, DockPlan, Sounding
from rules_core.plan.dock.structure import Brace, Bulkheads, DockPlate
from rules_core.plan.faults import Fault, fault, with_suggestion
from rules_core.plan.fields import Part
from rules_core.plan.girder import Girder, Properties, Section
from rules_core.plan.girder_consistency import DECK_RISE_M, NO_SUCH_PROFILE, SAME_PLACE_M, girder_inconsistencies
from rules_core.plan.hull_loading import FileSource
from rules_core.plan.profiles import profile_of
from rules_core.plan.vessel import Vessel
from rules_core.text import Text, _

MASS_TOLERANCE = 0.01
STEEL_T_M3 = 7.85
LEAST_SHARE_OF_STEEL = 0.9  # The ends may be lighter than the midship section.
PROPERTIES = ("inertia_m4", "neutral_axis_m", "first_moment_m3", "wall_thickness_mm")

OVERLAP = _('This overlaps "{name}".')
OUTSIDE = _("This must lie between {low:g} and {high:g} m.")


def inconsistencies(plan: DockPlan, files: FileSource | None) -> Iterator[Fault]:
    dock = plan.dock
    for search in (_dimensions, _pontoons, _tanks, _section, _bulkheads, _tank_sides, _tank_ends, _lightship):
        yield from search(dock)
    for weight in dock.lightship:
        yield from _within(weight, "x_m", 0, dock.length_m)
    for ship in plan.docked_ships:
        yield from _ship(ship, dock)
    ships = [ship.name for ship in plan.docked_ships]
    for condition in plan.conditions:
        if condition.ship is not None and condition.ship not in ships:
            yield _fault(condition, "ship", with_suggestion(_("No docked ship has this name."), condition.ship, ships))
        yield from _ballast(condition.ballast, dock)
    yield from _ballast(plan.towing.ballast, dock)
    if dock.towed is False and (plan.towing.zone or plan.towing.ballast):
        yield _fault(dock, "towed", _("The plan describes a tow. Remove it, or say that the dock is towed."))


def _fault(part: Part, field: str, message: Text) -> Fault:
    return fault(part.path(field), getattr(part, field), message)


def _within(part: Part, field: str, low: float, high: float | None) -> Iterator[Fault]:
    content = getattr(part, field)
    numbers = [] if content is None else content if isinstance(content, Sequence) else [content]
    if high is not None and any(not low - 1e-6 <= number <= high + 1e-6 for number in numbers):
        yield _fault(part, field, OUTSIDE.format(low=low, high=high))


def _under(part: Part, field: str, limit: float | None, what: Text) -> Iterator[Fault]:
    if limit is not None and (getattr(part, field) or 0) > limit - SAME_PLACE_M:
        yield _fault(part, field, _("This must be less than {what}, {limit:g} m.").format(what=what, limit=limit))


def _dimensions(dock: Dock) -> Iterator[Fault]:
    yield from _under(dock, "pontoon_depth_m", dock.depth_m, _("the depth to the top deck"))
    yield from _under(dock, "wall_breadth_m", dock.breadth_m and dock.breadth_m / 2, _("half the breadth"))
    for field in ("working_freeboard_m", "residual_water_m"):
        yield from _under(dock, field, dock.pontoon_depth_m, _("the depth of the pontoon"))
    yield from _within(dock, "shortest_ship_m", 0, dock.length_m)
    if dock.pontoon_depth_m and dock.block_height_m and dock.depth_m:
        yield from _under(dock, "block_height_m", dock.depth_m - dock.pontoon_depth_m, _("the height of the walls"))
        yield from _within(dock, "submerged_draught_m", dock.pontoon_depth_m + dock.block_height_m, dock.depth_m)


def _overlap(one: tuple[float, float] | None, other: tuple[float, float] | None) -> bool:
    return bool(one and other and min(one[1], other[1]) - max(one[0], other[0]) > 0.001)


def _pontoons(dock: Dock) -> Iterator[Fault]:
    if dock.pontoons and dock.type == "integral":
        yield _fault(dock, "type", _("An integral dock has one continuous pontoon. Remove the list of pontoons."))
    for pontoon in dock.pontoons:
        yield from _within(pontoon, "x_m", 0, dock.length_m)
    for one, other in combinations(dock.pontoons, 2):
        if one.x_m and other.x_m and max(one.x_m[0], other.x_m[0]) < min(one.x_m[1], other.x_m[1]) + 2 * SAME_PLACE_M:
            yield _fault(other, "x_m", _('Leave a gap between this pontoon and "{name}".').format(name=one.name))


def _tanks(dock: Dock) -> Iterator[Fault]:
    half = dock.breadth_m and dock.breadth_m / 2
    for tank in dock.tanks:
        yield from _within(tank, "x_m", 0, dock.length_m)
        yield from _within(tank, "y_m", -(half or 0), half)
        yield from _within(tank, "z_m", 0, dock.depth_m)
        if tank.y_m and tank.y_m[0] < 0 and abs(sum(tank.y_m)) > 1e-6:
            yield _fault(tank, "y_m", _("Give the port tank of a pair, or a tank that is centred on the dock."))
        elif _is_outside(tank, dock):
            yield _fault(tank, "z_m", _("No part of this tank lies in a pontoon or a wall."))
    for one, other in combinations(dock.tanks, 2):
        if all(_overlap(getattr(one, axis), getattr(other, axis)) for axis in ("x_m", "y_m", "z_m")):
            yield _fault(other, "x_m", OVERLAP.format(name=one.name))


def _is_outside(tank: BallastTank, dock: Dock) -> bool:
    if not (tank.x_m and tank.y_m and tank.z_m and dock.breadth_m and dock.wall_breadth_m and dock.pontoon_depth_m):
        return False
    deck, inner = dock.pontoon_depth_m, dock.breadth_m / 2 - dock.wall_breadth_m
    is_beside_pontoon = not dock.pontoons or any(not one.x_m or _overlap(one.x_m, tank.x_m) for one in dock.pontoons)
    in_wall = tank.z_m[1] > deck + 0.001 and tank.y_m[1] > inner + 0.001
    return not (in_wall or (is_beside_pontoon and tank.z_m[0] < deck - 0.001))


def _tank_sides(dock: Dock) -> Iterator[Fault]:
    """A tank that is divided where the section has no plate would hide its free surface."""
    plates, deck = dock.midship_section.plates, dock.pontoon_depth_m
    ends = [(plate.from_m, plate.to_m) for plate in plates if plate.from_m and plate.to_m]
    if not (plates and len(ends) == len(plates) and deck and dock.breadth_m):
        return
    in_pontoon = [(a[0], b[0]) for a, b in ends if min(a[1], b[1]) < deck - DECK_RISE_M]
    for tank in dock.tanks:
        if tank.y_m and tank.z_m and tank.z_m[0] < deck - DECK_RISE_M:
            for y in {abs(y) for y in tank.y_m if SAME_PLACE_M < abs(y) < dock.breadth_m / 2 - SAME_PLACE_M}:
                if not any(min(ys) - DECK_RISE_M <= y <= max(ys) + DECK_RISE_M for ys in in_pontoon if _is_upright(ys)):
                    message = _("The midship section has no bulkhead in the pontoon at y = {y:g} m to bound this tank.")
                    yield _fault(tank, "y_m", message.format(y=y))


def _tank_ends(dock: Dock) -> Iterator[Fault]:
    """Water runs through a bulkhead with openings, so no ballast can be shifted or graded across one."""
    rows, deck = dock.bulkheads, dock.pontoon_depth_m
    pontoons = [one.x_m for one in dock.pontoons if one.x_m] if dock.type == "sectional" else [(0, dock.length_m or 0)]
    if not (rows and deck and all(row.x_m for row in rows)):
        return
    tight = [x for row in rows if not row.opening_height_m for x in row.x_m or []]
    for tank in (tank for tank in dock.tanks if tank.z_m and tank.z_m[0] < deck - DECK_RISE_M):
        inside = (x for x in tank.x_m or () if any(a + DECK_RISE_M < x < b - DECK_RISE_M for a, b in pontoons))
        for x in (x for x in inside if not any(abs(x - at) <= DECK_RISE_M for at in tight)):
            message = _("No transverse bulkhead without openings stands at x = {x:g} m to bound this tank.")
            yield _fault(tank, "x_m", message.format(x=x))


def _is_upright(ys: tuple[float, float]) -> bool:
    return abs(ys[1] - ys[0]) < DECK_RISE_M


def _lightship(dock: Dock) -> Iterator[Fault]:
    """The plates alone, and only over the length of the pontoons, are the least that the dock can weigh."""
    masses = [weight.mass_t or 0 for weight in dock.lightship]
    pontoons = sum(one.x_m[1] - one.x_m[0] for one in dock.pontoons if one.x_m)
    length = (dock.length_m or 0) if dock.type == "integral" else pontoons
    area = sum(
        math.dist(p.from_m, p.to_m) * p.thickness_mm / 1000 * (1 if max(p.from_m[0], p.to_m[0]) < SAME_PLACE_M else 2)
        for p in dock.midship_section.plates
        if p.from_m and p.to_m and p.thickness_mm
    )
    steel = STEEL_T_M3 * area * length
    if masses and all(masses) and sum(masses) < steel * LEAST_SHARE_OF_STEEL:
        message = _("The lightship adds up to {mass:g} t, and the plates of the section alone weigh {steel:.0f} t.")
        yield _fault(dock.lightship[-1], "mass_t", message.format(mass=sum(masses), steel=steel))


def _section(dock: Dock) -> Iterator[Fault]:
    """The faults that a ship's section could have, then those that only a dock's can."""
    given = dock.midship_section
    if given.plates and (stated := [field for field in PROPERTIES if getattr(given, field) is not None]):
        yield _fault(given, stated[0], _("Give the plates or the properties, not both."))
    properties = Properties(**{field: getattr(given, field) for field in PROPERTIES[:3]})
    properties.locate(given.path())
    plates = [plate.as_hull_plate for plate in given.plates]
    section = Section(name="-", plates=plates, properties=None if plates else properties)
    as_ship = Vessel(breadth_m=dock.breadth_m, depth_m=dock.depth_m, girder=Girder(sections=[section]))
    yield from girder_inconsistencies(as_ship)
    if dock.type == "sectional" and dock.pontoon_depth_m:
        yield from _within(given, "neutral_axis_m", dock.pontoon_depth_m + SAME_PLACE_M, dock.depth_m)
    for plate in given.plates:
        yield from _profile(plate, "web_frame_profile")
        yield from _place(plate, dock)
    for brace in dock.braces:
        yield from _profile(brace, "profile")
        yield from _inside(brace, dock)


def _profile(part: Part, field: str) -> Iterator[Fault]:
    if (designation := getattr(part, field)) and not profile_of(designation):
        yield _fault(part, field, NO_SUCH_PROFILE)


def _inside(member: DockPlate | Brace, dock: Dock) -> Iterator[Fault]:
    if not (dock.breadth_m and dock.depth_m and dock.wall_breadth_m and dock.pontoon_depth_m):
        return
    for field in ("from_m", "to_m"):
        y, z = getattr(member, field) or (0, 0)
        top = dock.depth_m if y > dock.breadth_m / 2 - dock.wall_breadth_m - SAME_PLACE_M else dock.pontoon_depth_m
        if y > dock.breadth_m / 2 + SAME_PLACE_M or not -SAME_PLACE_M <= z <= top + DECK_RISE_M:
            yield _fault(member, field, _("This lies outside the pontoon and the walls."))


def misplacement(plate: DockPlate, dock: Dock, tolerance: float) -> Text | None:
    """The dock floats on its dimensions and bends on its plates, so the two must agree."""
    deck = dock.pontoon_depth_m
    if not (plate.from_m and plate.to_m and dock.breadth_m and dock.depth_m and dock.wall_breadth_m and deck):
        return None
    due: dict[str | None, tuple[str, float]] = {
        "bottom": ("z", 0),
        "pontoon_deck": ("z", deck),
        "wall_bottom": ("z", deck),
        "top_deck": ("z", dock.depth_m),
        "outer_wall": ("y", dock.breadth_m / 2),
        "inner_wall": ("y", dock.breadth_m / 2 - dock.wall_breadth_m),
    }
    if plate.role not in due:
        return None
    axis, place = due[plate.role]
    if all(abs(end["yz".index(axis)] - place) <= tolerance for end in (plate.from_m, plate.to_m)):
        return None
    return _("By the dock's dimensions, such a plate lies at {axis} = {place:g} m.").format(axis=axis, place=place)


def _place(plate: DockPlate, dock: Dock) -> Iterator[Fault]:
    yield from _inside(plate, dock)
    if message := misplacement(plate, dock, DECK_RISE_M):
        yield _fault(plate, "role", message)
    if dock.type == "sectional" and dock.pontoon_depth_m and plate.from_m and plate.to_m:
        low, high = sorted((plate.from_m[1], plate.to_m[1]))
        if low + DECK_RISE_M < dock.pontoon_depth_m < high - DECK_RISE_M:
            message = _("Divide this plate at the pontoon deck: only the part above it is continuous.")
            yield _fault(plate, "to_m", message)


def _bulkheads(dock: Dock) -> Iterator[Fault]:
    taken: list[tuple[float, Bulkheads]] = []
    extents = [pontoon.x_m or (0, 1000) for pontoon in dock.pontoons]
    for row in dock.bulkheads:
        yield from _within(row, "x_m", 0, dock.length_m)
        yield from _under(row, "opening_height_m", dock.pontoon_depth_m, _("the depth of the pontoon"))
        yield from _profile(row, "stiffener_profile")
        for x in row.x_m or []:
            if other := next((other for at, other in taken if abs(at - x) < 2 * SAME_PLACE_M), None):
                yield _fault(row, "x_m", OVERLAP.format(name=other.name))
            if extents and not any(aft - 1e-6 <= x <= fore + 1e-6 for aft, fore in extents):
                yield _fault(row, "x_m", _("No pontoon lies at x = {x:g} m.").format(x=x))
            taken.append((x, row))


def _ship(ship: DockedShip, dock: Dock) -> Iterator[Fault]:
    yield from _within(ship, "bearing_length_m", 0, ship.length_m)
    if dock.length_m:
        yield from _within(ship, "offset_m", -dock.length_m / 2, dock.length_m / 2)
    for weight in ship.weights:
        yield from _within(weight, "x_m", 0, ship.bearing_length_m or ship.length_m)
    masses = [weight.mass_t or 0 for weight in ship.weights]
    if masses and all(masses) and ship.mass_t and abs(sum(masses) / ship.mass_t - 1) > MASS_TOLERANCE:
        yield _fault(ship, "mass_t", _("Her weight curve adds up to {mass:g} t.").format(mass=sum(masses)))


def _ballast(soundings: list[Sounding], dock: Dock) -> Iterator[Fault]:
    tanks = {tank.name: tank for tank in dock.tanks}
    for sounding in soundings:
        if sounding.name not in tanks:
            yield _fault(sounding, "name", with_suggestion(_("No ballast tank has this name."), sounding.name, tanks))
        elif heights := tanks[sounding.name].z_m:
            yield from _within(sounding, "depth_m", 0, heights[1] - heights[0])
