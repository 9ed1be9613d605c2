"""The ways in which a lashing could lead from one cargo item to the deck."""

import math
from dataclasses import dataclass
from itertools import product

import numpy as np

from rules_core.assess.inland.guideline import guideline_of
from rules_core.design.clearance import BETWEEN_LASHINGS_M, fouling, pierces
from rules_core.design.deck import Deck, Mask, nearest_on, shipmates
from rules_core.hull.mesh import Floats
from rules_core.plan import Plan
from rules_core.plan.cargo import Cargo, Lashing, Lug
from rules_core.plan.consistency import DECK_ALLOWANCE_M, SHORTEST_LASHING_M
from rules_core.plan.vessel import DeckPoint
from rules_core.rules.gd008_2026 import lashing_requirements as limits
from rules_core.rules.gd008_2026.lashing import angle_alpha
from rules_core.rules.gd008_2026.structure import SEATED_WITHIN

Point = tuple[float, float, float]

# In degrees: from athwartships in plan, and from the horizontal.
BEARINGS, WIDE_BEARINGS = (0, 10, 20, 35, 50), (0, 15, 35, 55, 75, 100, 125, 150, 170)
SLIDING_SLOPES, TIPPING_SLOPES = (24.5, 14), (45.5, 59.5)
INSET_M = 0.2
CLOSEST_LUGS_M = 0.5
TO_A_CROSSING_M = 0.9
MOST_STATIONS = 30
MOST_LEADS = 800


@dataclass(frozen=True)
class Lead:
    """Without a lug or a deck point, one is to be fitted. `kept` is the lashing itself, if that is locked."""

    on_cargo: Point
    on_deck: Point
    is_tipping: bool = False
    strength: float = math.inf  # The least safe working load that is known of what it cannot choose.
    lug: Lug | None = None
    deck_point: DeckPoint | None = None
    kept: Lashing | None = None

    @property
    def length(self) -> float:
        return math.dist(self.on_cargo, self.on_deck)


@dataclass(frozen=True)
class Reach:
    """How widely to look. The wide search also leads past the cargo's ends, and across them."""

    stations: int
    against_tipping: bool
    is_wide: bool = False


def segments(leads: list[Lead]) -> Floats:
    return np.array([(lead.on_cargo, lead.on_deck) for lead in leads]).reshape(-1, 2, 3)


def leads_of(plan: Plan, item: Cargo, deck: Deck, height: float, reach: Reach, taken: Floats) -> list[Lead]:
    """Those within the angle limits that are clear of all cargo and of the segments taken."""
    lugs = [(lug.point_m, lug) for lug in item.lugs if lug.point_m]
    starts: list[tuple[Point, Lug | None]] = [*lugs] if item.lugs else [(at, None) for at in _sides(item, reach)]
    pairs: list[tuple[Point, Lug | None, Point, DeckPoint | None]]
    if plan.vessel.deck_points:
        points = _usable(plan.vessel.deck_points, deck, height)
        pairs = [(start, lug, each.point_m, each) for start, lug in starts for each in points if each.point_m]
    else:
        pairs = [(start, lug, end, None) for start, lug in starts for end in _fan(item, start, deck, height, reach)]
    pairs = [pair for pair in pairs if math.dist(pair[0], pair[2]) > SHORTEST_LASHING_M]
    ends = np.array([(start, end) for start, _lug, end, _point in pairs]).reshape(-1, 2, 3)
    slope = limits.slope.plain(angle_alpha.plain(*ends[:, 0].T, *ends[:, 1].T))
    tipping = (slope >= limits.FLATTEST_TIPPING.number) & (slope <= limits.STEEPEST_TIPPING.number)
    usable = (tipping | (slope <= limits.STEEPEST_SLIDING.number)) & _is_clear(plan, item, ends)
    usable &= ~fouling(ends, taken).any(axis=1)
    found = []
    for index in np.flatnonzero(usable):
        start, lug, end, point = pairs[index]
        found.append(Lead(start, end, bool(tipping[index]), _strength(plan, lug, point), lug, point))
    return _shortest(found, len(starts))


def _strength(plan: Plan, lug: Lug | None, point: DeckPoint | None) -> float:
    breaking = lug.breaking_load_kn if lug else None
    of_lug = breaking and guideline_of(plan).safe_working_load.plain(breaking, "fitting")
    return min(of_lug or math.inf, (point.swl_kn if point else None) or math.inf)


def _sides(item: Cargo, reach: Reach) -> list[Point]:
    """Low down against sliding, and above the centre of gravity against tipping."""
    assert item.x_m and item.y_m and item.z_m and item.cog_m
    (aft, fore), (bottom, top) = item.x_m, item.z_m
    inset = min(INSET_M, (fore - aft) / 4, (top - bottom) / 4)
    count = max(2, min(reach.stations, MOST_STATIONS, int((fore - aft - 2 * inset) / CLOSEST_LUGS_M) + 1))
    heights = [bottom + inset, *([min(item.cog_m[2] + inset, top)] if reach.against_tipping else [])]
    points = list(product(np.linspace(aft + inset, fore - inset, count).tolist(), item.y_m, heights))
    if reach.is_wide:
        points += product(item.x_m, item.y_m, [min(bottom + inset + rise * CLOSEST_LUGS_M, top) for rise in range(3)])
    return list(dict.fromkeys((round(x, 3), y, round(z, 3)) for x, y, z in points))


def _usable(points: list[DeckPoint], deck: Deck, height: float) -> list[DeckPoint]:
    """Not one that is known to be off the strong members, or that lies below the cargo's deck."""
    usable = []
    for point in points:
        if point.point_m and point.point_m[2] >= height - DECK_ALLOWANCE_M:
            members = deck.members(point.point_m[2])
            if not members or nearest_on(members, np.array([point.point_m[:2]]))[1][0] <= SEATED_WITHIN.number:
                usable.append(point)
    return usable


def _fan(item: Cargo, start: Point, deck: Deck, height: float, reach: Reach) -> list[Point]:
    assert item.y_m and item.cog_m
    x, y, z = start
    is_free_choice = not item.lugs and not reach.is_wide
    slopes = [*SLIDING_SLOPES, *(TIPPING_SLOPES if not is_free_choice or z >= item.cog_m[2] else ())]
    spread = WIDE_BEARINGS if reach.is_wide else BEARINGS
    bearings = np.radians(sorted({sense * bearing for bearing in spread for sense in (1, -1)}))
    ways = np.column_stack([np.sin(bearings), np.cos(bearings) * (1 if 2 * y >= sum(item.y_m) else -1)])
    runs = max(z - height, BETWEEN_LASHINGS_M) / np.tan(np.radians(slopes))
    points = np.array([x, y]) + (runs[:, None, None] * ways).reshape(-1, 2)
    if deck.members(height):
        points = _seated(points, deck, height)
    points = points.round(3) + 0.0
    return list(dict.fromkeys((x, y, height) for x, y in points[deck.is_free(points)].tolist()))


def _seated(points: Floats, deck: Deck, height: float) -> Floats:
    """Each goes to a crossing of strong members if one is near, and else to the nearest member."""
    members = deck.members(height)
    (on_row, _to_row), (on_line, _to_line) = (nearest_on([m for m in members if m.axis == a], points) for a in "xy")
    crossings = np.column_stack([on_row[:, 0], on_line[:, 1]])
    is_near = (np.linalg.norm(crossings - points, axis=1) <= TO_A_CROSSING_M) & deck.is_free(crossings)
    return nearest_on(members, np.where(is_near[:, None], crossings, points))[0]


def _is_clear(plan: Plan, item: Cargo, ends: Floats) -> Mask:
    """Each box reaches down to the deck, since its supports stand there."""
    assert item.x_m and item.y_m and item.z_m
    own = np.array([item.x_m, item.y_m, (-1, item.z_m[1])]) + np.array([0.001, -0.001])
    start, end = ends[:, 0], ends[:, 1]
    # A lug within the box round the cargo has to lead out of it, which it may do toward its own side.
    is_within = ((own[:, 0] < start) & (start < own[:, 1])).all(axis=1)
    outward = np.sign(start[:, 1] - own[1].mean())
    leads_out = outward * (end[:, 1] - own[1].mean()) > np.ptp(own[1]) / 2
    clear: Mask = np.where(is_within, leads_out, ~pierces(ends, own))
    for other in [*shipmates(plan, item), *plan.units]:
        if other.x_m and other.y_m:
            box = np.array([other.x_m, other.y_m, (-1, other.z_m[1] if other.z_m else 1000)])
            clear &= ~pierces(ends, box + np.array([-1, 1]) * BETWEEN_LASHINGS_M / 2)
    return clear


def _shortest(leads: list[Lead], starts: int) -> list[Lead]:
    """Where there are too many, the shortest of each kind from each point on the cargo."""
    if len(leads) <= MOST_LEADS or not any(lead.deck_point for lead in leads):
        return leads
    kinds: dict[tuple[Point, bool], list[Lead]] = {}
    for lead in sorted(leads, key=lambda lead: lead.length):
        kinds.setdefault((lead.on_cargo, lead.is_tipping), []).append(lead)
    return [lead for alike in kinds.values() for lead in alike[: max(MOST_LEADS // starts // 2, 6)]]
