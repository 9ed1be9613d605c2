"""Faults that lie between fields, each of which is valid alone."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

from rules_core.plan.booklet import Columns
from rules_core.plan.booklet_consistency import booklet_inconsistencies
from rules_core.plan.cargo import Cargo, CustomSupport, Lashing, StripBase, Support
from rules_core.plan.design_consistency import lock_faults
from rules_core.plan.faults import Fault, fault, with_suggestion
from rules_core.plan.fields import Named, Part
from rules_core.plan.girder_consistency import girder_inconsistencies
from rules_core.plan.hull_consistency import hull_inconsistencies
from rules_core.plan.hull_loading import FileSource, load_hull
from rules_core.plan.schema import Condition, Plan, Transfer
from rules_core.plan.securing_consistency import securing_inconsistencies
from rules_core.plan.structure_consistency import structure_inconsistencies
from rules_core.plan.vessel import Vessel
from rules_core.text import Text, _

Bounds = tuple[float, float] | None

ROUNDING_M = 0.001
# Camber, sheer and the height of a pad eye put a point of the deck this far from the moulded depth at most.
DECK_ALLOWANCE_M = 0.5
# A large-hatch ship may be lashed to her coamings.
COAMING_ALLOWANCE_M = 2.5
# A lug or trunnion may stand this far proud of the cargo's stated extents.
LUG_ALLOWANCE_M = 0.5
SHORTEST_LASHING_M = 0.01
# A tipping line may lie at a pier's outer edge, rather than under its centre.
WIDEST_HALF_PIER_M = 0.5

OFF_DECK = _("This lies off the deck, which spans {low:g} to {high:g} m in {axis}.")
OUTSIDE_CARGO = _("This lies outside the cargo, which spans {low:g} to {high:g} m in {axis}.")


def inconsistencies(plan: Plan, files: FileSource | None) -> Iterator[Fault]:
    yield from hull_faults(plan.vessel, files)
    yield from _vessel(plan.vessel)
    yield from _tables(plan.vessel)
    yield from booklet_inconsistencies(plan.vessel)
    yield from girder_inconsistencies(plan.vessel)
    yield from structure_inconsistencies(plan.vessel)
    yield from securing_inconsistencies(plan)
    yield from lock_faults(plan, plan.design)
    for item in plan.cargo:
        yield from _cargo(item, plan.vessel)
    for condition in plan.conditions:
        yield from _condition(condition, plan)


def hull_faults(vessel: Vessel, files: FileSource | None) -> list[Fault]:
    """Loads the hull's offsets or mesh, unless its fields contradict each other."""
    faults = list(hull_inconsistencies(vessel))
    return (
        faults if any(found.field.startswith("vessel.hull") for found in faults) else faults + load_hull(vessel, files)
    )


def _fault(part: Part, field: str, message: Text) -> Fault:
    return fault(part.path(field), getattr(part, field), message)


def _outside(part: Part, field: str, numbers: Sequence[float], bounds: Bounds, axis: str, why: Text) -> Iterator[Fault]:
    if bounds and any(not bounds[0] - ROUNDING_M <= number <= bounds[1] + ROUNDING_M for number in numbers):
        yield _fault(part, field, why.format(low=bounds[0], high=bounds[1], axis=axis))


def repeated_names(part: Part) -> Iterator[Fault]:
    first: dict[tuple[str, str], str] = {}
    for field, child in part.children():
        if isinstance(child, Named):
            earlier = first.setdefault((field.partition("[")[0], child.name), child.path())
            if earlier != child.path():
                yield _fault(child, "name", _("{path} has this name already. Choose another.").format(path=earlier))
        yield from repeated_names(child)


def _deck(vessel: Vessel) -> tuple[Bounds, Bounds]:
    length, breadth = vessel.length_m, vessel.breadth_m
    return (0, length) if length else None, (-breadth / 2, breadth / 2) if breadth else None


def _vessel(vessel: Vessel) -> Iterator[Fault]:
    if vessel.design_draught_m and vessel.depth_m and vessel.design_draught_m > vessel.depth_m:
        yield _fault(vessel, "design_draught_m", _("This exceeds the depth, {depth:g} m.").format(depth=vessel.depth_m))
    hull_bounds = (*_deck(vessel), (0, vessel.depth_m) if vessel.depth_m else None)
    for point in vessel.deck_points:
        for axis, number, bounds in zip("xy", point.point_m or (), _deck(vessel), strict=False):
            yield from _outside(point, "point_m", [number], bounds, axis, OFF_DECK)
    for tank in vessel.tanks:
        for axis, extent, bounds in zip("xyz", (tank.x_m, tank.y_m, tank.z_m), hull_bounds, strict=True):
            if extent and bounds and (extent[0] >= bounds[1] or extent[1] <= bounds[0]):
                message = _("The tank lies outside the hull, which spans {low:g} to {high:g} m in {axis}.")
                yield _fault(tank, f"{axis}_m", message.format(low=bounds[0], high=bounds[1], axis=axis))


def _cargo(item: Cargo, vessel: Vessel) -> Iterator[Fault]:
    if item.cog_m:
        for axis, number, bounds in zip("xyz", item.cog_m, (item.x_m, item.y_m, item.z_m), strict=True):
            yield from _outside(item, "cog_m", [number], bounds, axis, OUTSIDE_CARGO)
    if item.wind_centre_z_m is not None:
        yield from _outside(item, "wind_centre_z_m", [item.wind_centre_z_m], item.z_m, "z", OUTSIDE_CARGO)
    yield from _fixed_to_cargo(item)
    deck_z = item.support.deck_z_m if item.support else None
    if deck_z is not None and item.z_m and item.z_m[0] < deck_z - ROUNDING_M:
        yield _fault(item, "z_m", _("The cargo reaches below the deck that carries it, at {z:g} m.").format(z=deck_z))
    if item.support:
        yield from _support(item.support, vessel)
    for lashing in item.lashings or []:
        yield from _lashing(lashing, vessel, deck_z)


def _fixed_to_cargo(item: Cargo) -> Iterator[Fault]:
    for axis, bounds in ("x", item.x_m), ("y", item.y_m):
        field = f"bearing_{axis}_m"
        yield from _outside(item, field, getattr(item, field) or [], bounds, axis, OUTSIDE_CARGO)
    for lug in item.lugs:
        for axis, number, bounds in zip("xyz", lug.point_m or (), (item.x_m, item.y_m, item.z_m), strict=False):
            if bounds and not bounds[0] - LUG_ALLOWANCE_M <= number <= bounds[1] + LUG_ALLOWANCE_M:
                yield from _outside(lug, "point_m", [number], bounds, axis, OUTSIDE_CARGO)


def _support(support: Support, vessel: Vessel) -> Iterator[Fault]:
    along, across = _deck(vessel)
    if support.deck_z_m is not None and vessel.depth_m:
        heights = (0, vessel.depth_m + DECK_ALLOWANCE_M)
        yield from _outside(support, "deck_z_m", [support.deck_z_m], heights, "z", OFF_DECK)
    yield from _tipping_line(support)
    for axis, bounds in ("x", along), ("y", across):
        field = f"{axis}_m"
        if isinstance(support, CustomSupport):
            for point in support.points:
                if (position := getattr(point, field)) is not None:
                    yield from _outside(point, field, [position], bounds, axis, OFF_DECK)
        elif positions := getattr(support, field):
            yield from _outside(support, field, positions, bounds, axis, OFF_DECK)
            if any(b - a < ROUNDING_M for a, b in pairwise(sorted(positions))):
                yield _fault(support, field, _("A position is listed twice. Keep one."))
    if isinstance(support, StripBase) and support.area_m2 and support.x_m and support.y_m:
        rectangle = (support.x_m[1] - support.x_m[0]) * (support.y_m[1] - support.y_m[0])
        if support.area_m2 > rectangle * 1.001:
            message = _("This exceeds the {area:g} m² that the base's extents enclose.").format(area=rectangle)
            yield _fault(support, "area_m2", message)


def _tipping_line(support: Support) -> Iterator[Fault]:
    given = [point.y_m for point in support.points] if isinstance(support, CustomSupport) else support.y_m
    if support.tipping_line_y_m and (lines := [y for y in given or [] if y is not None]):
        bearing = min(lines) - WIDEST_HALF_PIER_M, max(lines) + WIDEST_HALF_PIER_M
        why = _("Nothing bears there: the support reaches from {low:g} to {high:g} m in {axis} at most.")
        yield from _outside(support, "tipping_line_y_m", support.tipping_line_y_m, bearing, "y", why)


def _lashing(lashing: Lashing, vessel: Vessel, deck_z: float | None) -> Iterator[Fault]:
    if not lashing.deck_point_m:
        return
    if lashing.cargo_point_m and math.dist(lashing.cargo_point_m, lashing.deck_point_m) < SHORTEST_LASHING_M:
        yield _fault(lashing, "deck_point_m", _("The lashing has no length: this is also its point on the cargo."))
        return
    heights: Bounds = None
    if vessel.depth_m:
        lowest = 0 if deck_z is None else min(deck_z, vessel.depth_m) - DECK_ALLOWANCE_M
        heights = (lowest, vessel.depth_m + (DECK_ALLOWANCE_M if vessel.type == "deck_ship" else COAMING_ALLOWANCE_M))
    for axis, number, bounds in zip("xyz", lashing.deck_point_m, (*_deck(vessel), heights), strict=True):
        yield from _outside(lashing, "deck_point_m", [number], bounds, axis, OFF_DECK)


def _tables(part: Part) -> Iterator[Fault]:
    if isinstance(part, Columns):
        yield from part.faults()
    for _field, child in part.children():
        yield from _tables(child)


def _fills(part: Part, field: str, vessel: Vessel) -> Iterator[Fault]:
    tanks = [tank.name for tank in vessel.tanks]
    for name in getattr(part, field) or {}:
        if name not in tanks:
            message = with_suggestion(_('The vessel has no tank named "{name}".').format(name=name), name, tanks)
            yield fault(part.path(f"{field}.{name}"), name, message)


def _transfer(transfer: Transfer, condition: Condition, plan: Plan) -> Iterator[Fault]:
    if condition.is_under_way:
        yield _fault(condition, "phase", _('A transfer belongs to a "loading" or "discharge" condition.'))
    aboard = [item.name for item in plan.aboard(condition)]
    if transfer.cargo not in aboard:
        message = _("This cargo is not aboard in the condition, which shows the ship with it stowed.")
        yield _fault(transfer, "cargo", with_suggestion(message, transfer.cargo, aboard))
    for field in ("tank_fill_ashore", "tank_fill_boarded"):
        yield from _fills(transfer, field, plan.vessel)


def _condition(condition: Condition, plan: Plan) -> Iterator[Fault]:
    yield from _fills(condition, "tank_fill", plan.vessel)
    if condition.transfer:
        yield from _transfer(condition.transfer, condition, plan)
    items = [item.name for item in plan.cargo]
    for index, name in enumerate(condition.cargo or []):
        if name not in items:
            message = with_suggestion(_("The plan has no cargo of this name."), name, items)
            yield fault(condition.path(f"cargo[{index}]"), name, message)
        elif name in (condition.cargo or [])[:index]:
            yield fault(condition.path(f"cargo[{index}]"), name, _("This cargo is listed twice. Keep one."))
