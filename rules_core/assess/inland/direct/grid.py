"""The lines of a mesh, set as 1.9.4 asks: on every member, and at least 2 or 3 elements over each web's depth."""

import math
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import pairwise
from statistics import median

import numpy as np

from rules_core.hull.mesh import Floats
from rules_core.plan.structure_layout import Layout
from rules_core.plan.structure_pieces import SAME_PLACE_M, Interval, Rib, Runner, Stretch, common, holds
from rules_core.rules.inland_hull.direct import LARGEST_ASPECT

# A stiffener or a seam this near to another line is moved on to it, which avoids slivers.
SNAP_M = 0.06
ELEMENTS_IN_FLOOR, ELEMENTS_IN_WEB = 3, 2


@dataclass
class Lines:
    """Positions along one axis. `moved` is how far the stiffeners on a line lie from it at most."""

    places: list[float] = field(default_factory=list)
    moved: dict[float, float] = field(default_factory=dict)

    def add(self, places: Iterable[float], tolerance: float = SAME_PLACE_M) -> None:
        for place in sorted(set(places)):
            nearest = min(self.places, key=lambda line: abs(line - place), default=math.inf)
            if abs(nearest - place) > tolerance:
                self.places = sorted([*self.places, place])
            else:
                self.moved[nearest] = max(self.moved.get(nearest, 0), abs(nearest - place))

    def index(self, place: float) -> int:
        return min(range(len(self.places)), key=lambda index: abs(self.places[index] - place))

    def divide(self, extent: Interval, least: int) -> None:
        first, last = sorted(map(self.index, extent))
        while 0 < (count := last - first) < least:
            low, high = max(pairwise(self.places[first : last + 1]), key=lambda gap: gap[1] - gap[0])
            parts = least if count == 1 else 2
            self.places = sorted([*self.places, *np.linspace(low, high, parts + 1)[1:-1].tolist()])
            last += parts - 1

    def limit(self, size: float) -> None:
        gaps = [np.linspace(a, b, math.ceil((b - a) / size - 1e-6) + 1)[1:] for a, b in pairwise(self.places)]
        self.places = [self.places[0], *np.concatenate(gaps).tolist()]


@dataclass(frozen=True)
class Grid:
    """`y` holds the port side only."""

    x: Floats
    y: Lines
    z: Lines

    def across(self, is_level: bool) -> Lines:
        return self.y if is_level else self.z

    @property
    def gaps(self) -> Floats:
        return np.concatenate([np.diff(lines) for lines in (self.x, self.y.places, self.z.places)])

    def growth_from(self, coarse: "Grid") -> float:
        """About how many times as many elements it has."""
        across = max(len(self.y.places) / len(coarse.y.places), len(self.z.places) / len(coarse.z.places))
        return across * len(self.x) / len(coarse.x)


def well_shaped(layout: Layout, extent: Interval, coarse: Grid, most_growth: float) -> Grid:
    """A grid with no gap over three times its narrowest.

    If that one would grow too much, the narrowest gaps are passed over, so that only the elements in them are slender.
    """
    for size in np.unique((LARGEST_ASPECT.number * coarse.gaps).round(7)):
        if size >= coarse.gaps.max() - 1e-6:
            break
        if (finer := grid_of(layout, extent, float(size))).growth_from(coarse) <= most_growth:
            return finer
    return coarse


def grid_of(layout: Layout, extent: Interval, size: float | None) -> Grid:
    """`size` is the longest side of an element, if it is to be shorter than the rule asks."""
    stretches = [stretch for stretch in layout.stretches if common(stretch.x, extent)]
    frames = [frame for frame in layout.frames if holds(extent, frame.x)]
    strakes = [strake for stretch in stretches for strake in stretch.strakes]
    runners = [runner for stretch in stretches for runner in stretch.runners]
    ribs = list(dict.fromkeys(rib for frame in frames for rib in frame.ribs))
    walls = list(dict.fromkeys(wall for frame in frames for wall in frame.walls))
    grid = Grid(_lengthwise(layout, extent, size), Lines(), Lines())
    webs: list[Runner | Rib] = [*runners, *ribs]
    for is_level, lines in (True, grid.y), (False, grid.z):
        on = [each for each in runners if each.surface.is_level == is_level]
        standing = [each for each in webs if each.is_primary and each.surface.is_level != is_level]
        depths = {(each.surface, each.profile.web[0] / 1000) for each in standing}
        tips = {(surface, surface.at + surface.facing * depth) for surface, depth in depths}
        lines.add([0.0, layout.half_breadth if is_level else layout.depth])
        lines.add(each.surface.at for each in strakes if each.surface.is_level != is_level)
        lines.add(each.at for each in on if each.is_primary)
        lines.add(edge for wall in walls for edge in (wall.y if is_level else wall.z))
        lines.add(end[1] for strut in layout.struts if is_level for end in (strut.foot, strut.head))
        lines.add(tip for _surface, tip in tips)
        edges = [each for stretch in stretches for each in _edges(stretch, is_level)]
        lines.add(at for at, is_seam in edges if not is_seam)
        lines.add((each.at for each in on), SNAP_M)
        lines.add((each.y for wall in walls if is_level for each in wall.uprights), SNAP_M)
        lines.add((edge for rib in ribs if rib.surface.is_level == is_level for edge in rib.across), SNAP_M)
        lines.add((at for at, is_seam in edges if is_seam), SNAP_M)
        for surface, tip in sorted(tips, key=lambda pair: abs(pair[1] - pair[0].at)):
            lines.divide((surface.at, tip), ELEMENTS_IN_FLOOR if surface.role == "bottom" else ELEMENTS_IN_WEB)
        for height in {each.surface.at for each in strakes if each.surface.role == "inner_bottom" and not is_level}:
            lines.divide((0, height), ELEMENTS_IN_FLOOR)
        for wall in walls if is_level else []:
            lines.divide(wall.y, ELEMENTS_IN_WEB)
        lines.limit(min(_rule_size(runners, layout.spacing), size or math.inf))
    return grid


def _edges(stretch: Stretch, is_level: bool) -> list[tuple[float, bool]]:
    """Those of the level or the upright strakes, and whether each is a seam between two."""
    met = Counter((each.surface, at) for each in stretch.strakes for at in each.across)
    return [(at, count > 1) for (surface, at), count in met.items() if surface.is_level == is_level]


def _lengthwise(layout: Layout, extent: Interval, size: float | None) -> Floats:
    """A frame on which nothing stands or ends needs no line, so a finer mesh may divide several spaces evenly."""
    frames = [frame for frame in layout.frames if holds(extent, frame.x)]
    lines = Lines([frame.x for frame in frames if frame.ribs or frame.walls or frame in (frames[0], frames[-1])])
    ends = [x for stretch in layout.stretches for x in stretch.x if frames and frames[0].x < x < frames[-1].x]
    lines.add(ends + [end[0] for strut in layout.struts for end in (strut.foot, strut.head) if holds(extent, end[0])])
    lines.add(extent, layout.spacing / 4)
    lines.limit(min(layout.spacing, size or math.inf))
    return np.array(lines.places)


def _rule_size(runners: list[Runner], frame_spacing: float) -> float:
    """One frame space, or the usual spacing of the longitudinals if that is a little more."""
    surfaces = {runner.surface for runner in runners}
    places = [sorted({runner.at for runner in runners if runner.surface == surface}) for surface in surfaces]
    gaps = [b - a for its in places for a, b in pairwise(its) if b - a < 1.5 * frame_spacing]
    return max(frame_spacing, median(gaps or [0]))
