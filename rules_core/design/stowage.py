"""Where each cargo item may go: within the free deck, clear of the others, and with room left for its lashings."""

import math
from dataclasses import dataclass
from itertools import pairwise, product

import numpy as np

from rules_core.design.deck import Deck, shipmates
from rules_core.design.piers import grids, lacks_for_piers
from rules_core.design.revising import moved
from rules_core.plan import Plan
from rules_core.plan.cargo import Cargo, Piers
from rules_core.plan.structure_pieces import Interval
from rules_core.plan.vessel import Box
from rules_core.working.values import Unknown

STEP_M = 0.05
# Moving an item by a metre counts as this many tonnes of water.
MOVING_COST = 1.0
# Neither is taken from an item that has it, and an item that has less keeps what it has.
ROOM_BESIDE_M, ROOM_BETWEEN_M = 2.5, 1.0


@dataclass(frozen=True)
class Slide:
    """An item may move along one axis by `origin`, and from `least` to `most` steps more."""

    item: str
    axis: int
    origin: float
    step: float
    least: int
    most: int
    cost: float  # Of a metre, in tonnes of water.

    def shift(self, steps: float) -> float:
        return round(self.origin + round(steps) * self.step, 6)


@dataclass(frozen=True)
class Gap:
    """Along the axis, the second must move by at least this much more than the first. A unit has no name here."""

    first: str | None
    second: str | None
    axis: int
    least: float


def is_pinned(plan: Plan, item: Cargo) -> bool:
    """Whatever is locked to the deck holds the item too, and so does a support that the assistant does not design."""
    options = plan.design
    return (
        any(options.is_locked(part, cargo=item.name) for part in ("stowage", "piers", "lashings"))
        or any(options.is_locked("lashings", cargo=item.name, lashing=each.name) for each in item.lashings or [])
        or not isinstance(item.support, Piers)
        or bool(item.lacks("mass_t", "x_m", "y_m", "cog_m"))
    )


def slides_of(plan: Plan, deck: Deck) -> list[Slide]:
    slides = []
    for item in (item for item in plan.cargo if not is_pinned(plan, item) and deck.areas):
        assert item.x_m and item.y_m and item.mass_t
        extents = item.x_m, item.y_m
        area = min(deck.areas, key=lambda area: _misfit(extents, area))
        for axis, (extent, free) in enumerate(zip(extents, area, strict=True)):
            low, high = free[0] - extent[0], free[1] - extent[1]
            if low > high:
                continue  # It overhangs wherever it stands.
            if axis == 0 and not deck.stated and extent[0] >= 0 and extent[1] <= (plan.vessel.length_m or 0):
                low, high = min(low, 0), max(high, 0)  # It may stand beside a deckhouse, whose breadth is not known.
            if axis == 1:
                room = min(ROOM_BESIDE_M, (high - low) / 2)
                low, high = (min(low + room, 0), max(high - room, 0)) if low <= 0 <= high else (low + room, high - room)
            origin, step = _on_the_frames(item, deck, (low, high)) if axis == 0 else (0, STEP_M)
            least, most = math.ceil((low - origin) / step - 1e-6), math.floor((high - origin) / step + 1e-6)
            if least > most:
                origin, least, most = (low + high) / 2, 0, 0
            # Of two moves that are as long, that of the heavier item does more.
            slides.append(Slide(item.name, axis, origin, step, least, most, MOVING_COST + 1 / max(item.mass_t, 1)))
    return slides


def gaps_of(plan: Plan) -> list[Gap]:
    """Each two keep their order, along the axis on which they are further apart."""
    pairs: list[tuple[Box, Box]] = [(a, b) for a in plan.cargo for b in shipmates(plan, a) if a.name < b.name]
    pairs += [(item, unit) for item in plan.cargo for unit in plan.units]
    gaps = []
    for pair in pairs:
        ways = []
        for axis, field in enumerate(("x_m", "y_m", "z_m")):
            for first, second in pair, pair[::-1]:
                if (before := getattr(first, field)) and (after := getattr(second, field)):
                    ways.append((after[0] - before[1], axis, first, second))
        if any(axis == 2 and apart >= 0 for apart, axis, *_boxes in ways):
            continue  # One is stowed above the other.
        if in_plan := [way for way in ways if way[1] < 2]:
            # Two that overlap are parted along the ship, where there is more room.
            apart, axis, first, second = max(in_plan, key=lambda way: (way[0] >= 0, way[1] == 0, way[0]))
            wanted = min(apart, ROOM_BETWEEN_M) if apart >= 0 else ROOM_BETWEEN_M
            names = (box.name if isinstance(box, Cargo) else None for box in (first, second))
            gaps.append(Gap(next(names), next(names), axis, wanted - apart))
    return gaps


def off_the_free_deck(plan: Plan, deck: Deck) -> list[Cargo]:
    """The items that reach beyond the free deck that the plan states, though their position is not locked."""

    def is_off(*extents: Interval) -> bool:
        # The areas' edges cut its outline into cells, each of which is wholly free or not at all.
        cuts = [
            sorted({low, high, *(at for area in deck.stated for at in area[axis] if low < at < high)})
            for axis, (low, high) in enumerate(extents)
        ]
        cells = product(*([(a + b) / 2 for a, b in pairwise(each) if b - a > 1e-5] for each in cuts))
        return not all(any(a < x < b and c < y < d for (a, b), (c, d) in deck.stated) for x, y in cells)

    free = (item for item in plan.cargo if deck.stated and not plan.design.is_locked("stowage", cargo=item.name))
    return [item for item in free if item.x_m and item.y_m and is_off(item.x_m, item.y_m)]


def _misfit(extents: tuple[Interval, Interval], area: tuple[Interval, Interval]) -> tuple[bool, float]:
    """Whether the item is too large for the area, and how far it reaches out of it."""
    pairs = list(zip(extents, area, strict=True))
    too_large = any(high - low > end - start + 1e-9 for (low, high), (start, end) in pairs)
    return too_large, sum(max(start - low, high - end, 0) for (low, high), (start, end) in pairs)


def _on_the_frames(item: Cargo, deck: Deck, bounds: Interval) -> tuple[float, float]:
    """Over a known structure it moves by whole web spaces, from the nearest place where its piers sit best."""
    height = deck.height_under(item)
    if isinstance(height, Unknown) or lacks_for_piers(item, deck):
        return 0, STEP_M
    webs = sorted({line.at for line in deck.members(height) if line.axis == "x"})
    if len(webs) < 2:
        return 0, STEP_M
    spacing = float(np.median([b - a for a, b in pairwise(webs)]))
    assert item.x_m
    middle = sum(item.x_m) / 2
    # Without bearing points, a symmetric grid has its middle on a web or halfway between two.
    rows = item.bearing_x_m or [middle, middle + spacing / 2]
    aligned = {round(web - row, 6) for web in webs for row in rows if abs(web - row) <= spacing}
    best: tuple[tuple[float, ...], float] = (math.inf,), 0
    for shift in [0, *sorted((each for each in aligned if bounds[0] <= each <= bounds[1]), key=abs)]:
        if (found := grids(moved(item, shift, 0), deck)) and not found[0].is_unseated:
            if (rank := (found[0].advisories, found[0].off_crossings)) < best[0]:
                best = rank, shift
            if not found[0].off_crossings:
                break
    return best[1], spacing
