"""Faults that lie between the hull's fields, or between them and the vessel's dimensions."""

from collections.abc import Iterator
from itertools import combinations, pairwise

from rules_core.plan.faults import Fault, fault
from rules_core.plan.fields import Part
from rules_core.plan.hull import Hull, Station
from rules_core.plan.vessel import Vessel
from rules_core.text import Text, _, listed

ROUNDING_M = 0.001
WALL_SIDED, SHAPED = ("box", "barge"), ("offsets", "mesh")
FORMS_THAT_TAKE = {
    **dict.fromkeys(["aft_rake", "fore_rake", "aft_sheer_m", "fore_sheer_m"], WALL_SIDED),
    **dict.fromkeys(["file", "sha256", "unit", "scale", "forward", "up", "origin_m"], SHAPED),
    **dict.fromkeys(["top_z_m", "weathertight_erections", "deck_edge_m"], SHAPED),
    **dict.fromkeys(["stations", "station_spacing_m"], ("offsets",)),
}
FILE_FIELDS = ("file", "sha256", "unit", "station_spacing_m")


def hull_inconsistencies(vessel: Vessel) -> Iterator[Fault]:
    if hull := vessel.hull:
        yield from _misplaced_fields(hull)
        yield from _axes(hull)
        yield from _rakes(hull, vessel)
        yield from _stations(hull.stations or [])
        yield from _holds(hull, vessel)


def _fault(part: Part, field: str, message: Text) -> Fault:
    return fault(part.path(field), part.model_dump(mode="json")[field], message)


def _misplaced_fields(hull: Hull) -> Iterator[Fault]:
    for field, forms in FORMS_THAT_TAKE.items():
        if getattr(hull, field) is None:
            continue
        if hull.form not in forms:
            message = _("This goes only with these hull forms: {forms}. Remove it, or change the form.")
            yield _fault(hull, field, message.format(forms=listed(forms)))
        elif hull.stations and field in FILE_FIELDS:
            yield _fault(hull, field, _('This describes a file, but "stations" gives the offsets. Keep one of them.'))


def _axes(hull: Hull) -> Iterator[Fault]:
    if (hull.forward or "+x")[1] == (hull.up or "+z")[1]:
        message = _('"forward" and "up" name the same axis. Unless given, they are "+x" and "+z".')
        yield _fault(hull, "up" if hull.up else "forward", message)


def _rakes(hull: Hull, vessel: Vessel) -> Iterator[Fault]:
    rakes = [rake for rake in (hull.aft_rake, hull.fore_rake) if rake]
    if hull.form == "box" and rakes:
        yield _fault(hull, "form", _('A box has no rakes. Use "barge", or remove them.'))
    for rake in rakes:
        if vessel.depth_m and rake.height_m > vessel.depth_m:
            yield _fault(rake, "height_m", _("This exceeds the depth, {depth:g} m.").format(depth=vessel.depth_m))
    if vessel.length_m and sum(rake.length_m for rake in rakes) > vessel.length_m:
        message = _("The rakes together are longer than the ship, {length:g} m.").format(length=vessel.length_m)
        yield _fault(rakes[-1], "length_m", message)


def _stations(stations: list[Station]) -> Iterator[Fault]:
    for station in stations:
        if len(station.z_m) != len(station.half_breadth_m):
            message = _("The station has {count} heights. Give one half-breadth for each.")
            yield _fault(station, "half_breadth_m", message.format(count=len(station.z_m)))
        if station.z_m != sorted(station.z_m):
            yield _fault(station, "z_m", _("List the heights from the bottom up."))
    for aft, fore in pairwise(sorted(stations, key=lambda station: station.x_m)):
        if fore.x_m == aft.x_m:
            yield _fault(fore, "x_m", _("A position is listed twice. Keep one."))


def _holds(hull: Hull, vessel: Vessel) -> Iterator[Fault]:
    length, breadth, depth = vessel.length_m, vessel.breadth_m, vessel.depth_m
    outside = _("The hold reaches outside the hull, which spans {low:g} to {high:g} m in {axis}.")
    for hold in hull.holds:
        if length and (hold.x_m[0] < -ROUNDING_M or hold.x_m[1] > length + ROUNDING_M):
            yield _fault(hold, "x_m", outside.format(low=0, high=length, axis="x"))
        if breadth and max(map(abs, hold.y_m)) > breadth / 2 + ROUNDING_M:
            yield _fault(hold, "y_m", outside.format(low=-breadth / 2, high=breadth / 2, axis="y"))
        if depth and hold.coaming_top_z_m < depth - ROUNDING_M:
            message = _("This lies below the deck, at {depth:g} m. Measure it from the baseline.")
            yield _fault(hold, "coaming_top_z_m", message.format(depth=depth))
        if depth and hold.floor_z_m is not None and hold.floor_z_m >= depth:
            yield _fault(hold, "floor_z_m", _("The floor must lie below the deck, at {depth:g} m.").format(depth=depth))
    for first, second in combinations(hull.holds, 2):
        if _overlap(first.x_m, second.x_m) and _overlap(first.y_m, second.y_m):
            yield _fault(second, "x_m", _('This hold overlaps "{name}".').format(name=first.name))


def _overlap(first: tuple[float, float], second: tuple[float, float]) -> bool:
    return min(first[1], second[1]) - max(first[0], second[0]) > ROUNDING_M
