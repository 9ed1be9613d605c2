"""The ship as the scantling clauses see her: her particulars, her cargo's heads, and what supports her members."""

from collections.abc import Iterable
from dataclasses import replace
from functools import cached_property
from itertools import pairwise

from rules_core.assess.inland.girder.minimums import NOT_PROPELLED, SELF_PROPELLED
from rules_core.assess.inland.scantlings.patches import Patch, patches_of
from rules_core.assess.inland.scantlings.tally import Tally, measured
from rules_core.assess.inland.ship import Ship
from rules_core.plan.girder import Girder
from rules_core.plan.structure import Bulkhead
from rules_core.plan.structure_layout import Layout
from rules_core.plan.structure_pieces import (
    SAME_PLACE_M,
    Frame,
    Interval,
    Stretch,
    Strut,
    Surface,
    common,
    holds,
    less,
    united,
)
from rules_core.rules.inland_hull import EDITIONS, clause
from rules_core.rules.inland_hull.direct import half_wave
from rules_core.rules.inland_hull.scantlings import deck, trusses
from rules_core.rules.inland_hull.scantlings.ends import ENDS
from rules_core.rules.inland_hull.scope import MIDSHIP_REGION
from rules_core.text import _
from rules_core.working.values import Choice, Known, Value, largest

BARE = Known(deck.BARE_HEAD, "h", "m", _("Head of water"), deck.HEADS)
LOADED = Known(1, "c", "-", _("Coefficient"), clause("2.8.1.1"))


class Hull:
    """Every particular that it names is known; a cargo's head may not be. Chapters 7 and 8 hold over its `reach`."""

    def __init__(self, ship: Ship, layout: Layout, girder: Girder, draught: Value) -> None:
        assert girder.cargo_region_x_m
        self.ship, self.layout, self.girder, self.tally = ship, layout, girder, Tally()
        self.L, self.B, self.D, self.d = ship.length, ship.breadth, ship.depth, draught
        self.zone, self.edition = ship.structural_zone, EDITIONS[girder.edition]
        self.r, self.c, self.d_0 = half_wave(self.zone), deck.zone_factor(self.zone), trusses.bottom_head(self.d)
        self.is_deck_ship, self.is_2012 = ship.vessel.type == "deck_ship", girder.edition == "2012"
        # A barge's factors are the greater, so a ship that is silent about her engines is taken for one.
        self.propulsion = SELF_PROPELLED if ship.vessel.is_self_propelled else NOT_PROPELLED
        self.patches = patches_of(ship.plan, layout)
        self.region = girder.cargo_region_x_m
        middle = [layout.length * end for end in MIDSHIP_REGION]
        hatches = (x for hatch in girder.hatches for x in hatch.x_m or ())
        loads = (x for patch in self.patches for x in patch.load.x_m or ())
        ends = [*map(self._at_bulkhead, (*self.region, *hatches)), *middle, *loads]
        self.reach = max(min(ends), layout.ends[0]), min(max(ends), layout.ends[1])
        space = girder.machinery_space_x_m
        self.machinery = space and (self._at_bulkhead(space[0]), self._at_bulkhead(space[1]))

    @cached_property
    def bulkheads(self) -> list[float]:
        """The x of those that reach from the deck at the centreline to the side or the inner side, and of her ends."""
        found = (frame.x for frame in self.layout.frames if self._is_divided(frame))
        return sorted({*self.layout.ends, *found})

    def compartment(self, x: float) -> Interval:
        pairs = list(pairwise(self.bulkheads))
        return next((pair for pair in pairs if x < pair[1]), pairs[-1])

    def pieces(self) -> list[Stretch]:
        """The hull, cut at each bulkhead and wherever the steel or the clauses change."""
        length = self.layout.length
        cuts = {*self.bulkheads, *self.reach, *(self.machinery or ())}
        cuts |= {x for x in (ENDS * length, (1 - ENDS) * length) if not holds(self.reach, x)}
        found = ((stretch, common(stretch.x, x)) for stretch in self.layout.stretches for x in pairwise(sorted(cuts)))
        return [replace(stretch, x=x) for stretch, x in found if x]

    def patches_on(self, surface: Surface, x: Interval, across: Interval) -> list[Patch]:
        """Those on an area of level plating. A load stands on the plating that is nearest its support."""
        within = (patch for patch in self.patches if common(patch.x, x) and common(patch.y, across))
        return [patch for patch in within if surface.is_level and self._bears(surface, patch)]

    def carries(self, kind: type, surface: Surface, x: Interval, across: Interval) -> bool:
        return any(isinstance(patch.load, kind) for patch in self.patches_on(surface, x, across))

    def cargo_head(self, surface: Surface, x: Interval, across: Interval) -> Value | None:
        heads = [patch.head for patch in self.patches_on(surface, x, across)]
        return largest(heads) if heads else None

    def deck_load(self, surface: Surface, x: Interval, across: Interval) -> tuple[Value, Value]:
        """c and h of 2.8.1.1."""
        head = self.cargo_head(surface, x, across)
        return (LOADED, deck.loaded_head(head, self.c)) if head else (self.c, BARE)

    def decked(self, along: Interval, y: float) -> Interval:
        """The part of a length that has a deck over it at y."""
        stretches, over = self.layout.stretches, self.layout.deck_over
        found = [common(each.x, along) for each in stretches if each.strakes_at(over(each, y), y)]
        ends = [x for each in found if each for x in each] or along
        return min(ends), max(ends)

    def walls(self, stretch: Stretch) -> list[float]:
        """The y, on both sides, of the sides and of the plating that joins the deck to the bottom or inner bottom."""
        found = []
        for surface in {each.surface for each in stretch.strakes if not each.surface.is_level}:
            runs = united(each.across for each in stretch.strakes if each.surface == surface)
            foot = self.inner_bottom(stretch, surface.at) or 0
            if any(holds(run, foot) and holds(run, self.layout.deck_over(stretch, surface.at).at) for run in runs):
                found.append(surface.at)
        return mirrored(found)

    def inner_bottom(self, stretch: Stretch, y: float) -> float | None:
        over = (each for each in stretch.strakes if each.surface.role == "inner_bottom" and holds(each.across, y))
        return max((each.surface.at for each in over), default=None)

    @cached_property
    def diagonals(self) -> list[Strut]:
        return [strut for strut in self.layout.struts if strut.kind != "pillar"]

    @cached_property
    def pillars(self) -> list[Strut]:
        return [strut for strut in self.layout.struts if strut.kind == "pillar"]

    def crossed_trusses(self, within: Interval) -> list[float]:
        """The y of the crossed trusses that run right through a length. Each may stop one frame short of its ends."""
        bays: dict[float, list[Interval]] = {}
        for (x_1, y, _z), (x_2, _y, _top) in ((s.foot, s.head) for s in self.diagonals if s.kind == "crossed"):
            if x_1 < x_2:
                bays.setdefault(y, []).append((x_1, x_2))
        inside = within[0] + self.layout.spacing, within[1] - self.layout.spacing
        return mirrored(y for y, found in bays.items() if not less(inside, found))

    def cross_trusses(self, *, crossed: bool = False) -> list[float]:
        """The x of the trusses that run from side to side."""
        bays: dict[float, list[Interval]] = {}
        for strut in self.diagonals:
            if strut.foot[0] == strut.head[0] and (strut.kind == "crossed" or not crossed):
                low, high = sorted((strut.foot[1], strut.head[1]))
                bays.setdefault(strut.foot[0], []).append((low, high))
        return [x for x, found in bays.items() if not less((0, self.layout.half_breadth), found)]

    def _at_bulkhead(self, x: float) -> float:
        """A cargo region that ends within a frame of a bulkhead ends at it."""
        nearest = min(self.bulkheads, key=lambda bulkhead: abs(bulkhead - x))
        return nearest if abs(nearest - x) < self.layout.spacing else x

    def _is_divided(self, frame: Frame) -> bool:
        walls = [wall for wall in frame.walls if isinstance(wall.source, Bulkhead)]
        reached = united(wall.y for wall in walls if holds(wall.z, self.layout.deck_at(frame.x, 0).at))
        strakes = (strake for stretch in self.layout.stretches_at(frame.x) for strake in stretch.strakes)
        side = min((s.surface.at for s in strakes if s.surface.role == "inner_side"), default=self.layout.half_breadth)
        return any(holds(run, 0) and holds(run, side) for run in reached)

    def _bears(self, surface: Surface, patch: Patch) -> bool:
        if patch.z is None:
            return True
        strakes = (each for stretch in self.layout.stretches if common(stretch.x, patch.x) for each in stretch.strakes)
        levels = [each.surface.at for each in strakes if each.surface.is_level and common(each.across, patch.y)]
        height = patch.z
        return abs(surface.at - min(levels, key=lambda z: abs(z - height), default=surface.at)) < SAME_PLACE_M


def mirrored(ys: Iterable[float]) -> list[float]:
    return sorted({sign * y + 0.0 for y in ys for sign in (1, -1)})


def widest(lines: Iterable[float], within: Interval) -> float:
    """The greatest gap between lines that overlaps an extent."""
    return max((b - a for a, b in pairwise(sorted(set(lines))) if common((a, b), within)), default=0.0)


def around(lines: Iterable[float], at: float) -> Interval:
    """Halfway to the lines on either side."""
    given = list(lines)
    before = max((line for line in given if line < at - SAME_PLACE_M), default=at)
    after = min((line for line in given if line > at + SAME_PLACE_M), default=at)
    return (before + at) / 2, (at + after) / 2


def metres(number: float, symbol: str = "l") -> Known:
    return measured(number, symbol, "m", _("Distance"))


LENGTHWISE, CROSSWISE = Choice("lengthwise", _("Framed lengthwise")), Choice("crosswise", _("Framed transversely"))
