"""The bending properties of a thin-walled section. Points are (y, z), and every length is in m."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

Point = tuple[float, float]


@dataclass(frozen=True)
class Strip:
    """A thin rectangle, centred on the line from start to end."""

    start: Point
    end: Point
    thickness: float

    @property
    def breadth(self) -> float:
        return math.dist(self.start, self.end)

    @property
    def direction(self) -> Point:
        return (self.end[0] - self.start[0]) / self.breadth, (self.end[1] - self.start[1]) / self.breadth

    @property
    def area(self) -> float:
        return self.breadth * self.thickness

    @property
    def heights(self) -> tuple[float, float]:
        return min(self.start[1], self.end[1]), max(self.start[1], self.end[1])

    @property
    def mirrored(self) -> "Strip":
        return Strip((-self.start[0], self.start[1]), (-self.end[0], self.end[1]), self.thickness)

    def point_at(self, distance: float) -> Point:
        return _moved(self.start, self.direction, distance)

    def first_moment_above(self, z: float) -> float:
        low, high = self.heights
        if high <= z:
            return 0.0
        share = 1.0 if low >= z else (high - z) / (high - low)
        return share * self.area * ((max(low, z) + high) / 2 - z)


@dataclass(frozen=True)
class Figure:
    """Strips taken together: their area, the height of its centre, and their inertia about that height."""

    area: float
    centre: float
    inertia: float


def figure_of(strips: Sequence[Strip]) -> Figure:
    area = sum(strip.area for strip in strips)
    centre = sum(strip.area * sum(strip.heights) / 2 for strip in strips) / area
    inertia = 0.0
    for strip in strips:
        low, high = strip.heights
        own = ((high - low) ** 2 + (strip.thickness * strip.direction[0]) ** 2) / 12
        inertia += strip.area * (own + ((low + high) / 2 - centre) ** 2)
    return Figure(area, centre, inertia)


def stiffener(foot: Point, outward: Point, web: Point, flange: Point, is_tee: bool) -> list[Strip]:
    """A web that stands on `foot` with a flange on top of it, each given as (breadth, thickness)."""
    strips = [Strip(foot, _moved(foot, outward, web[0]), web[1])]
    if flange[0]:
        middle, across = _moved(foot, outward, web[0] + flange[1] / 2), (outward[1], -outward[0])
        heel = flange[0] / 2 if is_tee else web[1] / 2
        strips.append(Strip(_moved(middle, across, -heel), _moved(middle, across, flange[0] - heel), flange[1]))
    return strips


def _moved(point: Point, direction: Point, distance: float) -> Point:
    return point[0] + distance * direction[0], point[1] + distance * direction[1]
