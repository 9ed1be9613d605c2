"""Faults in how a cargo item stands on the deck, and how it is held."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from rules_core.hull.mesh import Floats
from rules_core.plan.consistency import DECK_ALLOWANCE_M, OFF_DECK, OUTSIDE_CARGO, ROUNDING_M, SHORTEST_LASHING_M
from rules_core.plan.faults import Fault, fault
from rules_core.plan.fields import Part
from rules_core.plan.semi_submersible.cargo import Blocks, Braces, Cribbing, Row, SeaCargo, Stoppers
from rules_core.plan.semi_submersible.vessel import SemiSubmersible
from rules_core.text import Text, _

Bounds = Sequence[tuple[float, float] | None]

MOST_BLOCKS = 2000
WIDEST_GAP_M = 0.5  # Between a fastener and the cargo's outline: room for shims and for a lug.


def wrong(part: Part, field: str, message: Text) -> Fault:
    return fault(part.path(field), part.model_dump(mode="json", include={field})[field], message)


def stowage_faults(item: SeaCargo, vessel: SemiSubmersible) -> Iterator[Fault]:
    length, breadth, depth = vessel.length_m, vessel.breadth_m, vessel.depth_m
    deck = (
        vessel.deck.x_m or ((0, length) if length else None),
        (-breadth / 2, breadth / 2) if breadth else None,
        (depth - DECK_ALLOWANCE_M, depth + DECK_ALLOWANCE_M) if depth else None,
    )
    outline = item.x_m, item.y_m, item.z_m
    near = [extent and (extent[0] - WIDEST_GAP_M, extent[1] + WIDEST_GAP_M) for extent in outline]
    if item.cog_m:
        yield from _outside(item, "cog_m", np.array([item.cog_m]), outline, OUTSIDE_CARGO)
    if item.wind_centre_z_m is not None:
        centre = np.full((1, 3), item.wind_centre_z_m)
        yield from _outside(item, "wind_centre_z_m", centre, (None, None, item.z_m), OUTSIDE_CARGO)
    if item.cog_m and depth and item.cog_m[2] <= depth + (item.cribbing.height_m or 0):
        yield wrong(item, "cog_m", _("This lies below the bearing surface. Measure it from the ship's baseline."))
    for box in item.buoyancy:
        if box.x_m and box.y_m and box.z_m:
            yield from _outside(box, None, np.transpose([box.x_m, box.y_m, box.z_m]), outline, OUTSIDE_CARGO)
            spans = (box.x_m, (0, length or 0)), (box.y_m, deck[1] or (0, 0)), (box.z_m, (0, depth or 0))
            if all(min(own[1], hull[1]) - max(own[0], hull[0]) > ROUNDING_M for own, hull in spans):
                yield wrong(box, "z_m", _("This reaches into the hull. Measure it from the ship's baseline."))
    for row in item.cribbing.blocks:
        for bounds, why in (deck, OFF_DECK), (outline, OUTSIDE_CARGO):
            yield from _outside(row, None, row.corners.reshape(-1, 2), bounds, why)
    yield from _crowded(item)
    for stoppers in item.stoppers:
        yield from _stoppers(stoppers, item.cribbing, deck, near)
    for braces in item.braces:
        yield from _braces(braces, deck, near)
    rows: list[Row] = [*item.stoppers, *item.braces]
    for each in rows:
        if each.count > 1 and math.hypot(each.step_x_m, each.step_y_m) < ROUNDING_M:
            yield wrong(each, "count", _("They all stand in one place. Give the step from one to the next."))
    for braces in item.braces:
        for twin in (stoppers for stoppers in item.stoppers if stoppers.name == braces.name):
            yield wrong(braces, "name", _("{path} has this name already. Choose another.").format(path=twin.path()))


def _outside(part: Part, field: str | None, points: Floats, bounds: Bounds, why: Text) -> Iterator[Fault]:
    """Without a field, the fault is that of the part's own position along the axis."""
    for axis, numbers, span in zip("xyz", points.T, bounds, strict=False):
        if span and (numbers.min() < span[0] - ROUNDING_M or numbers.max() > span[1] + ROUNDING_M):
            yield wrong(part, field or f"{axis}_m", why.format(low=span[0], high=span[1], axis=axis))


def _stoppers(row: Stoppers, cribbing: Cribbing, deck: Bounds, near: Bounds) -> Iterator[Fault]:
    lowest = 1000 * ((cribbing.height_m or 0) - (cribbing.protrusion_m or 0))
    if row.contact_height_mm and row.contact_height_mm < lowest - 1:
        message = _("The stopper passes under the cargo, whose lowest point is {height:g} mm above the deck.")
        yield wrong(row, "contact_height_mm", message.format(height=lowest))
    for bounds, why in (deck, OFF_DECK), (near, OUTSIDE_CARGO):
        yield from _outside(row, None, row.places(row.x_m, row.y_m), bounds, why)


def _braces(row: Braces, deck: Bounds, near: Bounds) -> Iterator[Fault]:
    if math.dist(row.cargo_point_m, row.deck_point_m) < SHORTEST_LASHING_M:
        yield wrong(row, "deck_point_m", _("The brace has no length: this is also its point on the cargo."))
    for field, bounds, why in ("deck_point_m", deck, OFF_DECK), ("cargo_point_m", near, OUTSIDE_CARGO):
        x, y, z = getattr(row, field)
        yield from _outside(row, field, np.column_stack([row.places(x, y), np.full(row.count, z)]), bounds, why)


def _crowded(item: SeaCargo) -> Iterator[Fault]:
    """Blocks that overlap would bear twice over."""
    rows = item.cribbing.blocks
    owners: list[Blocks] = [row for row in rows for _block in range(row.count)]
    if len(owners) > MOST_BLOCKS:
        message = _("A cargo item may have {most} blocks at most. Join those that lie end to end.")
        yield wrong(rows[-1], "count", message.format(most=MOST_BLOCKS))
    elif owners:
        for one, other in _overlapping(np.concatenate([row.corners for row in rows])):
            message = _('This overlaps a block of "{name}". Move it, or change the step.')
            yield wrong(owners[other], "x_m", message.format(name=owners[one].name))


def _overlapping(corners: Floats) -> list[list[int]]:
    """Two rectangles are apart if, along the side of either, their shadows are."""
    low, high = corners.min(axis=1), corners.max(axis=1)
    is_near = (low[:, None] < high - ROUNDING_M).all(axis=2)
    pairs = np.argwhere(np.triu(is_near & is_near.T, 1))[: 100 * MOST_BLOCKS]
    both = corners[pairs]
    sides = np.diff(both[:, :, :3], axis=2).reshape(-1, 4, 2)
    shadows = np.einsum("psx,pbcx->psbc", sides / np.linalg.norm(sides, axis=2, keepdims=True), both)
    shared = shadows.max(axis=3).min(axis=2) - shadows.min(axis=3).max(axis=2)
    found: list[list[int]] = pairs[(shared > ROUNDING_M).all(axis=1)][:MOST_BLOCKS].tolist()
    return found
