"""Expands a vessel's structure to its pieces. Sections, scantlings, seating and meshes all start from here."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

from rules_core.hull.shapes import HullShape
from rules_core.plan.profiles import Profile, bar_of, profile_of
from rules_core.plan.structure import Bulkhead, Diaphragm, Pillars, Plating, Row, Run, Structure, Transverse, Truss
from rules_core.plan.structure_pieces import (
    SAME_PLACE_M,
    Frame,
    Interval,
    Rib,
    Runner,
    Strake,
    Stretch,
    Strut,
    Surface,
    SurfaceRole,
    Upright,
    Wall,
    common,
    holds,
    less,
    united,
)
from rules_core.plan.vessel import Vessel
from rules_core.working.values import Unknown, unknown_among

PARTICULARS = "length_m", "breadth_m", "depth_m", "frame_spacing_m"


@dataclass(frozen=True, eq=False)
class Layout:
    """The port half, within the rectangle of the half-breadth and the depth. `ends` are the x of the hull's ends."""

    structure: Structure
    length: float
    half_breadth: float
    depth: float
    spacing: float
    zero: float
    ends: Interval

    def x_of(self, frame: float) -> float:
        return round(self.zero + frame * self.spacing, 6)

    def frame_at(self, x: float) -> float:
        return round((x - self.zero) / self.spacing, 6)

    @cached_property
    def stretches(self) -> list[Stretch]:
        rows: list[Run] = [*self.structure.plates, *self.structure.longitudinals, *self.structure.girders]
        cuts = {self.x_of(frame) for row in rows for frame in (row.from_frame, row.to_frame) if frame is not None}
        aft, fore = max(self.ends[0], 0), min(self.ends[1], self.length)  # An overhang has the steel next to it.
        inner = sorted(x for x in cuts if aft + SAME_PLACE_M < x < fore - SAME_PLACE_M)
        return [self._stretch(extent) for extent in pairwise([self.ends[0], *inner, self.ends[1]])]

    def stretches_at(self, x: float) -> list[Stretch]:
        """Two where one ends and the next begins."""
        return [stretch for stretch in self.stretches if holds(stretch.x, x)]

    @cached_property
    def frames(self) -> list[Frame]:
        given = self.structure
        rows: list[Transverse | Diaphragm | Bulkhead]
        rows = [*given.frames, *given.web_frames, *given.diaphragms, *given.bulkheads]
        alike: dict[object, Frame] = {}
        frames = []
        for number in range(math.ceil(self.frame_at(self.ends[0])), math.floor(self.frame_at(self.ends[1])) + 1):
            x = self.x_of(number)
            key = *self.stretches_at(x), *(row.stands_on(number) for row in rows)
            if key not in alike:
                alike[key] = self._frame(number)
            frames.append(replace(alike[key], number=number, x=x))
        return frames

    def frame_on(self, x: float) -> Frame:
        return self.frames[round(self.frame_at(x)) - self.frames[0].number]

    @cached_property
    def struts(self) -> list[Strut]:
        """None stands in the plane of a bulkhead, which takes its place."""
        placed: dict[object, list[Strut]] = {}
        for pillars in self.structure.pillars:
            for frame in (frame for frame in self.frames if pillars.stands_on(frame.number)):
                for y in pillars.y_m or []:
                    if not self._is_walled(frame, y):
                        placed[frame.x, y] = [self._strut(pillars, (frame.x, y), (frame.x, y))]
        for truss in self.structure.trusses:
            for number, (one, other) in enumerate(self._bays(truss)):
                rising, falling = self._strut(truss, one, other), self._strut(truss, other, one)
                placed[one, other] = (
                    [rising, falling] if truss.diagonals == "crossed" else [(rising, falling)[number % 2]]
                )
        return [strut for struts in placed.values() for strut in struts]

    def deck_over(self, stretch: Stretch, y: float) -> Surface:
        """The strength deck, or a half-hold ship's cargo deck: a platform that is open to the sky at the centreline."""
        above = (each.surface for each in stretch.strakes if each.surface.is_level and holds(each.across, 0))
        top = max(above, key=lambda surface: surface.at, default=None)
        is_sunk = top and top.role == "platform" and stretch.strakes_at(top, y)
        return top if top and is_sunk else Surface("deck", True, self.depth)

    def deck_at(self, x: float, y: float) -> Surface:
        """The lower, where a half hold ends."""
        decks = (self.deck_over(stretch, y) for stretch in self.stretches_at(x))
        return min(decks, key=lambda surface: surface.at, default=Surface("deck", True, self.depth))

    def surface_named(self, name: str | None) -> Surface:
        return next(self.surface_of(plate) for plate in self.structure.plates if plate.name == name)

    def surface_of(self, plate: Plating) -> Surface:
        assert plate.role and plate.from_m and plate.to_m
        is_level = abs(plate.from_m[1] - plate.to_m[1]) < SAME_PLACE_M
        role: SurfaceRole
        match plate.role:
            case "deck_stringer":
                role = "deck"
            case "sheer_strake":
                role = "side"
            case "keel" | "bilge":
                role = "bottom" if is_level else "side"
            case other:
                role = other
        at = plate.from_m[is_level]
        edges = 0.0, self.depth if is_level else self.half_breadth
        return Surface(role, is_level, next((edge for edge in edges if abs(at - edge) < SAME_PLACE_M), at))

    def _stretch(self, x: Interval) -> Stretch:
        middle = self.frame_at((max(x[0], 0) + min(x[1], self.length)) / 2)
        strakes: list[Strake] = []
        for plate in (plate for plate in self.structure.plates if plate.reaches(middle)):
            assert plate.from_m and plate.to_m and plate.thickness_mm
            surface = self.surface_of(plate)
            low, high = sorted(end[not surface.is_level] for end in (plate.from_m, plate.to_m))
            strakes = [
                replace(old, across=left)
                for old in strakes
                for left in less(old.across, [(low, high)] if old.surface.plane == surface.plane else [])
            ]
            strakes.append(Strake(plate, surface, (low, high), plate.thickness_mm, 1 - plate.opening_m / (high - low)))
        plated = Stretch(x, strakes, [])
        runners: dict[object, Runner] = {}
        for is_primary, rows in (False, self.structure.longitudinals), (True, self.structure.girders):
            for row in (row for row in rows if row.reaches(middle)):
                surface = self.surface_named(row.on)
                for at in (at for at in row.at_m or [] if plated.strakes_at(surface, at)):
                    same = (key for key, old in runners.items() if old.surface == surface and holds((at, at), old.at))
                    runners[next(same, (surface, at))] = Runner(row, surface, at, _profile(row.profile), is_primary)
        # Plating that meets a surface stiffens it, and takes the place of a member there.
        return replace(plated, runners=[each for each in runners.values() if not _is_displaced(each, strakes)])

    def _frame(self, number: int) -> Frame:
        plates: list[Diaphragm | Bulkhead] = [*self.structure.diaphragms, *self.structure.bulkheads]
        walls = [self._wall(row) for row in plates if row.stands_on(number)]
        walls = [wall for i, wall in enumerate(walls) if not any(_hides(later, wall) for later in walls[i + 1 :])]
        strakes = [strake for stretch in self.stretches_at(self.x_of(number)) for strake in stretch.strakes]
        ribs: list[Rib] = []
        for is_primary, rows in (False, self.structure.frames), (True, self.structure.web_frames):
            for row in (row for row in rows if row.stands_on(number)):
                surface = self.surface_named(row.on)
                plating = united(strake.across for strake in strakes if strake.surface == surface)
                runs = [run for each in plating if (run := common(each, row.across_m or each))]
                ribs = [
                    replace(old, across=left)
                    for old in ribs
                    for left in less(old.across, runs if old.surface == surface else [])
                ]
                walled = [found for wall in walls if (found := _in_place_of_ribs(wall, surface))]
                profile = _profile(row.profile)
                ribs += [Rib(row, surface, left, profile, is_primary) for run in runs for left in less(run, walled)]
        return Frame(number, self.x_of(number), ribs, walls)

    def _wall(self, row: Diaphragm | Bulkhead) -> Wall:
        assert row.thickness_mm
        y, z = row.y_m or (0.0, self.half_breadth), row.z_m or (0.0, self.depth)
        uprights = []
        if isinstance(row, Bulkhead) and row.web:
            uprights = [Upright(at, _profile(row.web), True) for at in row.webs_y_m or []]
        if row.stiffener and row.stiffener_spacing_m:
            spacing, webs = row.stiffener_spacing_m, [web.y for web in uprights]
            places = (round(n * spacing, 6) for n in range(math.ceil(y[1] / spacing)))
            inside = (at for at in places if (at == y[0] == 0) or y[0] + SAME_PLACE_M < at < y[1] - SAME_PLACE_M)
            clear = (at for at in inside if not any(holds((web, web), at) for web in webs))
            uprights += [Upright(at, _profile(row.stiffener), False) for at in clear]
        opening = row.opening_m if isinstance(row, Diaphragm) else 0
        return Wall(row, y, z, row.thickness_mm, 1 - opening / min(y[1] - y[0], z[1] - z[0]), uprights)

    def _is_walled(self, frame: Frame, y: float) -> bool:
        return any(holds(wall.y, y) and holds(wall.z, self.deck_at(frame.x, y).at) for wall in frame.walls)

    def _bays(self, truss: Truss) -> Iterator[tuple[tuple[float, float], tuple[float, float]]]:
        """The (x, y) of the two uprights of each bay."""
        frames, ys = [frame for frame in self.frames if truss.stands_on(frame.number)], sorted(truss.y_m or [])
        if truss.direction == "along":
            return (((aft.x, y), (fore.x, y)) for y in ys for aft, fore in pairwise(frames))
        bays = ((frame, a, b) for frame in frames for a, b in pairwise(ys))
        return (((frame.x, a), (frame.x, b)) for frame, a, b in bays if not self._is_walled(frame, (a + b) / 2))

    def _strut(self, row: Pillars | Truss, foot: tuple[float, float], head: tuple[float, float]) -> Strut:
        bar = bar_of(row.section or "")
        assert bar
        below = [
            strake.surface.at
            for stretch in self.stretches_at(foot[0])
            for strake in stretch.strakes
            if strake.surface.role == "inner_bottom" and holds(strake.across, foot[1])
        ]
        return Strut(row, (*foot, max(below, default=0.0)), (*head, self.deck_at(*head).at), bar)


def layout_of(vessel: Vessel) -> Layout | Unknown:
    """The vessel's structure must be free of faults, as that of a plan that was read is."""
    structure = vessel.structure
    if structure is None:
        return Unknown((vessel.path("structure"),))
    no_plates = None if structure.plates else Unknown((structure.path("plates"),))
    if unknown := unknown_among(vessel.lacks(*PARTICULARS), no_plates, *map(_lacks, structure.rows())):
        return unknown
    assert vessel.length_m and vessel.breadth_m and vessel.depth_m and vessel.frame_spacing_m
    ends = 0.0, vessel.length_m
    if vessel.hull and isinstance(shape := vessel.hull.shape(vessel), HullShape):
        ends = round(float(shape.mesh.bounds[0, 0]), 6), round(float(shape.mesh.bounds[1, 0]), 6)
    grid = vessel.frame_spacing_m, vessel.frame_zero_m or 0.0
    return Layout(structure, vessel.length_m, vessel.breadth_m / 2, vessel.depth_m, *grid, ends)


def junctions(surface: Surface, strakes: list[Strake]) -> list[float]:
    """The positions across a surface at which other plating meets it."""
    meeting = (each for each in strakes if each.surface.is_level != surface.is_level)
    return sorted({each.surface.at for each in meeting if holds(each.across, surface.at)})


def _lacks(row: Row) -> Unknown | None:
    pairs = ("stiffener", "stiffener_spacing_m"), ("web", "webs_y_m")
    begun = [field for pair in pairs if any(getattr(row, each, None) for each in pair) for field in pair]
    return row.lacks(*row.NEEDED, *begun)


def _profile(designation: str | None) -> Profile:
    profile = profile_of(designation or "")
    assert profile
    return profile


def _is_displaced(runner: Runner, strakes: list[Strake]) -> bool:
    surface = runner.surface
    inside = surface.at + 3 * SAME_PLACE_M * surface.facing
    crossing = (each for each in strakes if each.surface.is_level != surface.is_level and holds(each.across, inside))
    return any(holds((each.surface.at, each.surface.at), runner.at) for each in crossing)


def _in_place_of_ribs(wall: Wall, surface: Surface) -> Interval | None:
    """Where a wall covers the stiffened side of a surface."""
    inside = replace(surface, at=surface.at + 3 * SAME_PLACE_M * surface.facing)
    return wall.along(surface) and wall.along(inside)


def _hides(later: Wall, wall: Wall) -> bool:
    return all(holds(later.y, y) for y in wall.y) and all(holds(later.z, z) for z in wall.z)
