"""The grid of piers under one cargo item."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations, product

import numpy as np

from rules_core.assess.inland.piers import LARGEST_ASYMMETRY, asymmetry
from rules_core.assess.inland.support_under_way import load_support
from rules_core.assess.inland.supports import LARGEST_OFFSET, eccentricity, stand
from rules_core.assess.measures import weight
from rules_core.design.bench import Bench, Passage, scratch
from rules_core.design.deck import Deck, nearest_on
from rules_core.design.revising import revised
from rules_core.plan.cargo import Cargo, Piers
from rules_core.plan.structure_lines import StrongLine
from rules_core.plan.structure_pieces import Interval
from rules_core.rules.gd008_2026 import supports as rule
from rules_core.rules.gd008_2026.structure import SEATED_WITHIN
from rules_core.structure.bearing import rigid_shares
from rules_core.working.values import Unknown, unknown_among

Positions = tuple[float, ...]

# From the cargo's ends and sides to the outermost piers of an even grid.
END_INSET_M, SIDE_INSET_M = 0.5, 0.3
CLOSEST_M = 0.6
FEWEST = int(rule.FEWEST_PIERS.number)
EVERY_SUBSET_UP_TO = 7
MOST_TRIED_UNDER_WAY = 8


@dataclass(frozen=True, order=True)
class Grid:
    """The lesser of two is the better."""

    is_unseated: bool
    advisories: int
    off_crossings: int
    merit: tuple[float, ...]
    rows: Positions
    lines: Positions


def lacks_for_piers(item: Cargo, deck: Deck) -> Unknown | None:
    needed = item.lacks("mass_t", "x_m", "y_m", "cog_m"), deck.ship.vessel.lacks("length_m")
    return unknown_among(*needed, deck.height_under(item))


def with_piers(item: Cargo, bench: Bench, deck: Deck, passages: Sequence[Passage] = ()) -> Cargo | None:
    """None if it stands on no grid. With the passages, a grid is preferred that the overturning moment spares."""
    found = grids(item, deck)
    height = deck.height_under(item)
    assert not isinstance(height, Unknown)

    def standing_on(grid: Grid) -> Cargo:
        return revised(item, support=Piers(type="piers", deck_z_m=height, x_m=list(grid.rows), y_m=list(grid.lines)))

    best = [
        grid for grid in found if (grid.is_unseated, grid.advisories) == (found[0].is_unseated, found[0].advisories)
    ]
    for grid in best[:MOST_TRIED_UNDER_WAY] if passages else []:
        footing, sheet = stand(standing_on(grid), bench.plan.vessel, scratch()), scratch()
        for passage in passages:
            load_support(footing, bench.ship, passage.motions, passage.by_rule, sheet)
        if all(check.status != "advisory" for check in sheet.checks):
            return standing_on(grid)
    return standing_on(found[0]) if found else None


def grids(item: Cargo, deck: Deck) -> list[Grid]:
    """All on which the item stands, best first."""
    height, length = deck.height_under(item), deck.ship.vessel.length_m
    assert item.x_m and item.y_m and length and not isinstance(height, Unknown)
    members = deck.members(height)
    cargo_length = rule.cargo_length.plain(*item.x_m, length)
    factor = rule.end_factor.plain(rule.coefficient_alpha.plain(cargo_length, length), cargo_length, length)
    on_x, on_y = (sorted({line.at for line in members if line.axis == axis}) for axis in "xy")
    half = (deck.ship.vessel.breadth_m or math.inf) / 2
    # A cargo may overhang the ship, but its piers may not.
    along, across = (max(item.x_m[0], 0), min(item.x_m[1], length)), (max(item.y_m[0], -half), min(item.y_m[1], half))
    rows = _choices(item.bearing_x_m, on_x, along, END_INSET_M, rule.WIDEST_ROW_SPACING.number, 2 * factor)
    lines = _choices(item.bearing_y_m, on_y, across, SIDE_INSET_M, rule.WIDEST_LINE_SPACING.number, FEWEST)
    seats = _seats(members, {x for each in rows for x in each}, {y for each in lines for y in each})
    found = []
    for xs, ys in product(rows, lines):
        if (loads := _loads(item, xs, ys, float(factor), cargo_length)) is None:
            continue
        least, peak = loads
        under = min((seats[point] for point in product(xs, ys)), default=2) if members else 2
        count = len(xs) * len(ys)
        # Anywhere under the cargo and on any deck, one more pier would always lower the load.
        is_open = not (item.bearing_x_m or item.bearing_y_m) and not (members and under == 2)
        merit = (count, peak) if is_open else (round(peak, 3), count)
        found.append(Grid(under == 0, _advisories(item, xs, ys) + 2 * (least < 0), 2 - under, merit, xs, ys))
    return sorted(found)


def _choices(
    bearing: list[float] | None, strong: list[float], extent: Interval, inset: float, widest: float, wanted: float
) -> list[Positions]:
    if bearing:
        return list(_subsets(sorted({at for at in bearing if extent[0] - 0.001 <= at <= extent[1] + 0.001})))
    if extent[0] >= extent[1]:
        return []
    inset = min(inset, (extent[1] - extent[0]) / 10)
    low, high = extent[0] + inset, extent[1] - inset
    fewest = max(FEWEST, math.ceil((high - low) / widest - 1e-9) + 1)
    most = min(max(fewest, math.ceil(wanted)) + 3, max(FEWEST, int((high - low) / CLOSEST_M) + 1), 100)
    even = [tuple(np.linspace(low, high, n).round(3).tolist()) for n in range(min(fewest, most), most + 1)]
    return list(dict.fromkeys([*_subsets([at for at in strong if extent[0] <= at <= extent[1]]), *even]))


def _subsets(positions: list[float]) -> Iterator[Positions]:
    """Every one of a short list. Of a long one, every so many positions, with up to two left out at each end."""
    if len(positions) <= EVERY_SUBSET_UP_TO:
        for count in range(FEWEST, len(positions) + 1):
            yield from combinations(positions, count)
        return
    for first, last, stride in product(range(3), range(3), range(1, 5)):
        if FEWEST <= len(subset := positions[first : len(positions) - last : stride]) <= 100:
            yield tuple(subset)


def _seats(members: list[StrongLine], xs: set[float], ys: set[float]) -> dict[tuple[float, float], int]:
    """At each point, how many of the two directions have a strong member."""
    points = list(product(xs, ys))
    distances = (nearest_on([m for m in members if m.axis == axis], np.array(points))[1] for axis in "xy")
    under = np.sum([distance <= SEATED_WITHIN.number for distance in distances], axis=0)
    return dict(zip(points, under.tolist(), strict=True))


def _loads(item: Cargo, xs: Positions, ys: Positions, factor: float, length: float) -> tuple[float, float] | None:
    """The least load by the rule, and the greatest design load; None if the cargo falls over."""
    assert item.cog_m and item.x_m
    x, y, _z = item.cog_m
    if not (xs[0] < x < xs[-1] and ys[0] < y < ys[-1]):
        return None
    if (shares := rigid_shares(np.array(list(product(xs, ys))), (x, y))) is None:
        return None
    k = rule.distribution_factor.plain(rule.row_distance.plain(np.array(xs[1:-1]), *item.x_m), length)
    interior = rule.interior_load.plain(k, item.mass_t, factor, len(xs), len(ys), rule.distribution_sum.plain(k))
    end = rule.end_load.plain(factor, item.mass_t, len(xs), len(ys))
    peak = rule.design_load.plain(max(end, interior.max()), weight.plain(item.mass_t) * shares.max())
    return float(interior.min()), float(peak)


def _advisories(item: Cargo, xs: Positions, ys: Positions) -> int:
    """Weighted: where a grid cannot be both, the rule's loads need it symmetric rather than centred."""
    assert item.cog_m and item.x_m and item.y_m
    axes = (np.array(xs), item.x_m, rule.WIDEST_ROW_SPACING), (np.array(ys), item.y_m, rule.WIDEST_LINE_SPACING)
    too_wide = sum(np.diff(at).max() > widest.number + 1e-9 for at, _extent, widest in axes)
    offset = max(asymmetry.plain(at, at[::-1], *extent).max() for at, extent, _widest in axes)
    is_off_centre = eccentricity.plain(*item.cog_m[:2], xs, ys) > LARGEST_OFFSET.number
    return int(2 * too_wide + 2 * (offset > LARGEST_ASYMMETRY.number + 1e-9) + is_off_centre)
