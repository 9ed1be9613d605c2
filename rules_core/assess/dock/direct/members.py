"""Each member of the dock's port half, as rectangles and bars."""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

import numpy as np

from rules_core.assess.dock.hull import Extent, Hull
from rules_core.assess.dock.section import is_continuous
from rules_core.plan.dock.structure import Bulkheads, DockPlate
from rules_core.plan.profiles import Profile, profile_of
from rules_core.structure.fe.model import Group, Section
from rules_core.structure.lattice import Bar, Patch, Point
from rules_core.structure.panels import TOUCHING_M
from rules_core.text import _

MEMBERS = {
    "bottom": _("Bottom of the dock"),
    "pontoon_deck": _("Pontoon deck"),
    "bulkhead": _("Longitudinal bulkheads"),
    "girder": _("Girders"),
    "outer_wall": _("Outer wall"),
    "inner_wall": _("Inner wall"),
    "wall_bottom": _("Bottom of the wall"),
    "safety_deck": _("Safety deck"),
    "top_deck": _("Top deck"),
    "transverse_bulkhead": _("Transverse bulkheads"),
    "web_frame": _("Webs of the web frames"),
    "face_plate": _("Face plates of the web frames"),
    "longitudinal": _("Longitudinals"),
    "frame": _("Ordinary frames"),
    "stiffener": _("Bulkhead stiffeners"),
    "brace": _("Pillars and braces"),
}
GROUPS = tuple(Group(key, title) for key, title in MEMBERS.items())
GROUP = {key: number for number, key in enumerate(MEMBERS)}


def divided(places: list[float], spacing: float) -> list[float]:
    """With as few more, evenly between them, as keep every space within the spacing."""
    counts = [math.ceil((b - a) / spacing - 1e-3) for a, b in pairwise(places)]
    between = [a + (b - a) * i / n for (a, b), n in zip(pairwise(places), counts, strict=True) for i in range(1, n)]
    return sorted([*places, *between])


def _profile(designation: str | None) -> Profile:
    profile = profile_of(designation or "")
    assert profile
    return profile


def _section(designation: str | None, plating: float) -> Section:
    profile = _profile(designation)
    height, web, width, flange = (size / 1000 for size in (*profile.web, *profile.flange))
    return Section.tee(height, web, width, flange, plating / 2)


class Strake:
    """One plate of the section, with all that stands on it."""

    def __init__(self, hull: Hull, plate: DockPlate) -> None:
        assert plate.from_m and plate.to_m and plate.thickness_mm and plate.role
        self._hull, self._plate, self._thickness = hull, plate, plate.thickness_mm / 1000
        self._start, self._end = np.array(plate.from_m), np.array(plate.to_m)
        self._low, self._high = np.sort([self._start, self._end], axis=0)
        self.is_central = bool(self._high[0] < TOUCHING_M)
        self._is_upright = self._high[0] - self._low[0] < TOUCHING_M
        self._stretches = [(0.0, hull.length)] if is_continuous(plate, hull.source) else hull.pontoons
        self._inward = np.array(inward(plate))

    def members(self, webs: list[float], bulkheads: dict[float, Bulkheads]) -> Iterator[Patch | Bar]:
        plate, web = self._plate, (0, *self._inward)
        for aft, fore in self._stretches:
            yield from self._plating(aft, fore)
            for group in plate.longitudinals:
                for at in group.at_m or []:
                    foot = self._start + (self._end - self._start) * at / math.dist(self._start, self._end)
                    section = _section(group.profile, self._thickness)
                    yield Bar((aft, *foot), (fore, *foot), GROUP["longitudinal"], section, web)
            here = [x for x in webs if aft - TOUCHING_M <= x <= fore + TOUCHING_M]
            if plate.web_frame_profile:
                yield from (member for x in here for member in self._web_frame(x, bulkheads.get(x)))
            if plate.frame_profile and plate.frame_spacing_m:
                section = _section(plate.frame_profile, self._thickness)
                for x in divided(here, plate.frame_spacing_m):
                    if x not in bulkheads and not (plate.web_frame_profile and x in here):
                        yield Bar((x, *self._low), (x, *self._high), GROUP["frame"], section, web)

    def _plating(self, aft: float, fore: float) -> Iterator[Patch]:
        """An upright plate is a web of the pontoon below the deck, and of the wall above it."""
        (y0, z0), (y1, z1), deck = self._low, self._high, self._hull.pontoon_depth
        for low, high in pairwise([z0, deck, z1] if z0 < deck < z1 else [z0, z1]):
            group = GROUP[str(self._plate.role)]
            yield Patch((aft, y0, low), (fore, y1, high), group, self._thickness, 2 if self._is_upright else None)

    def _web_frame(self, x: float, bulkhead: Bulkheads | None) -> Iterator[Patch | Bar]:
        profile = _profile(self._plate.web_frame_profile)
        reach = self._inward * profile.web[0] / 1000
        low, high = np.minimum(self._low, self._low + reach), np.maximum(self._high, self._high + reach)
        floor = self._hull.pontoon_depth if bulkhead else -np.inf
        if (bulkhead and bulkhead.in_walls) or high[1] < floor + TOUCHING_M:
            return
        depth_axis = 1 if self._is_upright else 2
        yield Patch((x, low[0], max(low[1], floor)), (x, *high), GROUP["web_frame"], profile.web[1] / 1000, depth_axis)
        if area := profile.flange[0] * profile.flange[1] / 1e6:
            (y, z), top = self._low + reach, self._high + reach
            yield Bar((x, y, max(z, floor)), (x, *top), GROUP["face_plate"], area)


def inward(plate: DockPlate) -> tuple[float, float]:
    """The (y, z) direction in which a plate's stiffeners stand: into the pontoon or the wall."""
    assert plate.from_m and plate.to_m
    across, up = np.abs(np.subtract(plate.to_m, plate.from_m))
    if up > across:
        return (-1, 0) if plate.role == "outer_wall" else (1, 0)
    return (0, 1) if plate.role in ("bottom", "wall_bottom") else (0, -1)


def bulkhead_at(hull: Hull, x: float, row: Bulkheads) -> Iterator[Patch | Bar]:
    assert row.thickness_mm and row.stiffener_spacing_m
    thickness, half = row.thickness_mm / 1000, hull.breadth / 2
    section = _section(row.stiffener_profile, thickness)
    web: Point = (-1 if any(abs(x - fore) < TOUCHING_M for _aft, fore in hull.pontoons) else 1, 0, 0)
    parts: list[tuple[Extent, Extent, int]] = [((0, half), (0, hull.pontoon_depth), 2)]
    parts += [((hull.inner_wall, half), (hull.pontoon_depth, hull.depth), 1)] * row.in_walls
    for (y0, y1), (z0, z1), depth_axis in parts:
        yield Patch((x, y0, z0), (x, y1, z1), GROUP["transverse_bulkhead"], thickness, depth_axis)
        if row.stiffener_direction == "horizontal":
            runs = [((y0, z), (y1, z)) for z in divided([z0, z1], row.stiffener_spacing_m)[1:-1]]
        else:
            runs = [((y, z0), (y, z1)) for y in divided([y0, y1], row.stiffener_spacing_m)[1:-1]]
        yield from (Bar((x, *low), (x, *high), GROUP["stiffener"], section, web) for low, high in runs)


def braces_at(hull: Hull, x: float, bulkhead: Bulkheads | None) -> Iterator[Bar]:
    has_pontoon = any(aft <= x <= fore for aft, fore in hull.pontoons)
    for brace in hull.source.braces:
        assert brace.from_m and brace.to_m
        in_wall = (brace.from_m[1] + brace.to_m[1]) / 2 > hull.pontoon_depth
        if (not (bulkhead and bulkhead.in_walls)) if in_wall else (has_pontoon and not bulkhead):
            section = replace(_section(brace.profile, 0), offset=0.0)
            yield Bar((x, *brace.from_m), (x, *brace.to_m), GROUP["brace"], section, (1, 0, 0), is_brace=True)
