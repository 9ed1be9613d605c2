"""The pieces of steel that a structure's rows expand to, on the port side. Lengths are in m."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from rules_core.plan.profiles import Bar, Profile
from rules_core.plan.structure import Bulkhead, Diaphragm, Lengthwise, Pillars, Plating, Transverse, Truss

Interval = tuple[float, float]
SurfaceRole = Literal[
    "deck", "side", "bottom", "inner_bottom", "inner_side", "bulkhead", "girder", "platform", "coaming"
]

SAME_PLACE_M = 0.02


@dataclass(frozen=True)
class Surface:
    """The strakes of one role that lie in one plane: at z = `at` if level, else at y = `at`."""

    role: SurfaceRole
    is_level: bool
    at: float

    @property
    def facing(self) -> int:
        """The sense in z, or in y, in which its stiffeners stand: into the hull, and away from a hold."""
        return (1 if self.role == "bottom" else -1) if self.is_level else (-1 if self.role == "side" else 1)

    @property
    def plane(self) -> tuple[bool, float]:
        return self.is_level, self.at

    def point(self, across: float, out: float = 0.0) -> tuple[float, float]:
        """(y, z) at a position across it, and a distance out on its stiffened side."""
        off = self.at + self.facing * out
        return (across, off) if self.is_level else (off, across)


@dataclass(frozen=True, eq=False)
class Strake:
    """`thickness` is in mm. `solid` is the share of its breadth that manholes leave."""

    source: Plating
    surface: Surface
    across: Interval
    thickness: float
    solid: float


@dataclass(frozen=True, eq=False)
class Runner:
    """A longitudinal, or a girder if it is primary."""

    source: Lengthwise
    surface: Surface
    at: float
    profile: Profile
    is_primary: bool


@dataclass(frozen=True, eq=False)
class Stretch:
    """A length over which the steel that runs fore and aft does not change."""

    x: Interval
    strakes: list[Strake]
    runners: list[Runner]

    def strakes_at(self, surface: Surface, across: float) -> list[Strake]:
        return [each for each in self.strakes if each.surface == surface and holds(each.across, across)]


@dataclass(frozen=True, eq=False)
class Rib:
    """A frame or a beam; or a web frame, a deck transverse or a floor if it is primary."""

    source: Transverse
    surface: Surface
    across: Interval
    profile: Profile
    is_primary: bool


@dataclass(frozen=True, eq=False)
class Upright:
    """A stiffener of a wall, or a vertical web if it is primary."""

    y: float
    profile: Profile
    is_primary: bool


@dataclass(frozen=True, eq=False)
class Wall:
    """A transverse bulkhead, a plate floor or a diaphragm. `thickness` and `solid` are as a strake's."""

    source: Bulkhead | Diaphragm
    y: Interval
    z: Interval
    thickness: float
    solid: float
    uprights: list[Upright]

    def along(self, surface: Surface) -> Interval | None:
        """Where it meets a surface."""
        across, through = (self.y, self.z) if surface.is_level else (self.z, self.y)
        return across if holds(through, surface.at) else None


@dataclass(frozen=True, eq=False)
class Frame:
    """All that stands in the plane of one frame. Frames that are alike share their lists."""

    number: int
    x: float
    ribs: list[Rib]
    walls: list[Wall]

    @property
    def has_bulkhead(self) -> bool:
        return any(isinstance(wall.source, Bulkhead) for wall in self.walls)

    def supports(self, surface: Surface, *, primary: bool) -> list[Interval]:
        """Where its walls and ribs hold a surface; only the primary ribs, if so asked."""
        ribs = [rib.across for rib in self.ribs if rib.surface == surface and (rib.is_primary or not primary)]
        return united([*ribs, *(found for wall in self.walls if (found := wall.along(surface)))])


@dataclass(frozen=True, eq=False)
class Strut:
    """A pillar or a diagonal, from its foot to its head, each as (x, y, z)."""

    source: Pillars | Truss
    foot: tuple[float, float, float]
    head: tuple[float, float, float]
    bar: Bar

    @property
    def kind(self) -> Literal["pillar", "crossed", "single"]:
        return self.source.diagonals or "single" if isinstance(self.source, Truss) else "pillar"

    @property
    def length(self) -> float:
        return math.dist(self.foot, self.head)


def holds(interval: Interval, position: float) -> bool:
    return interval[0] - SAME_PLACE_M <= position <= interval[1] + SAME_PLACE_M


def common(one: Interval, other: Interval) -> Interval | None:
    low, high = max(one[0], other[0]), min(one[1], other[1])
    return (low, high) if high - low > SAME_PLACE_M else None


def less(whole: Interval, taken: Iterable[Interval]) -> list[Interval]:
    left = [whole]
    for low, high in taken:
        sides = [side for a, b in left for side in ((a, min(b, low)), (max(a, high), b))]
        left = [(a, b) for a, b in sides if b - a > SAME_PLACE_M]
    return left


def united(intervals: Iterable[Interval]) -> list[Interval]:
    runs: list[Interval] = []
    for low, high in sorted(intervals):
        if runs and low <= runs[-1][1] + SAME_PLACE_M:
            runs[-1] = runs[-1][0], max(high, runs[-1][1])
        else:
            runs.append((low, high))
    return runs
