"""Lays a structure's pieces on the grid, as cells and edges. A place is (i, j, k), and j is negative to starboard."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import product

import numpy as np

from rules_core.assess.inland.direct.fitted import bare, face_plate, fitted
from rules_core.assess.inland.direct.grid import Grid
from rules_core.assess.inland.direct.groups import Column, Make
from rules_core.plan.profiles import Profile
from rules_core.plan.structure import Bulkhead, Row, Truss
from rules_core.plan.structure_layout import Layout
from rules_core.plan.structure_members import Member, rib_member, upright_members
from rules_core.plan.structure_pieces import Frame, Interval, Rib, Runner, Stretch, Strut, Surface, Wall, holds

X, Y, Z = 0, 1, 2
Place = tuple[int, int, int]
# A cell is its normal's axis and its lowest corner. An edge is its own axis and its lower end.
Key = tuple[int, int, int, int]

BULKHEADS = ("bulkhead", "inner_side")
BOTTOMS = ("bottom", "inner_bottom")


@dataclass
class Slab:
    """The cells and edges of one bay or one frame, at i = 0. A web's cell has the axis of its depth too."""

    cells: dict[Key, tuple[Make, int | None]] = field(default_factory=dict)
    edges: dict[Key, Make] = field(default_factory=dict)


@dataclass(frozen=True)
class Lattice:
    layout: Layout
    grid: Grid

    def slabs(self) -> Iterator[tuple[Slab, list[int]]]:
        """Each distinct slab, with every i at which it stands."""
        layout, xs = self.layout, self.grid.x
        middles = (xs[:-1] + xs[1:]) / 2
        for stretch in layout.stretches:
            if bays := np.flatnonzero((stretch.x[0] <= middles) & (middles < stretch.x[1])).tolist():
                yield self._bay(stretch), bays
        alike: dict[int, list[Frame]] = {}
        for frame in (frame for frame in layout.frames if holds((xs[0], xs[-1]), frame.x)):
            alike.setdefault(id(frame.ribs), []).append(frame)
        for frames in alike.values():
            yield self._frame(frames[len(frames) // 2]), [self._station(frame.x) for frame in frames]

    def closure(self, x: float) -> Slab:
        """A plate across the end of the hull, as thick as the side."""
        stretch, slab = min(self.layout.stretches, key=lambda each: min(abs(end - x) for end in each.x)), Slab()
        side = min((each for each in stretch.strakes if each.surface.role == "side"), key=lambda each: each.thickness)
        self._fill(
            slab, Make(side.source, "end", side.thickness), (0, self.layout.half_breadth), (0, self.layout.depth)
        )
        return slab

    def rods(self) -> Iterator[tuple[Make, Place, Place]]:
        xs = self.grid.x
        for strut in self.layout.struts:
            if all(holds((xs[0], xs[-1]), end[0]) for end in (strut.foot, strut.head)):
                group, column = "pillar" if strut.kind == "pillar" else "diagonal", Column(strut.kind, strut.bar.radius)
                make = Make(strut.source, group, area=strut.bar.area / 1e4, column=column)
                (i, j, k), (m, n, p) = self._landing(strut, strut.foot), self._landing(strut, strut.head)
                yield from ((make, (i, side * j, k), (m, side * n, p)) for side in ((1, -1) if j or n else (1,)))

    def _station(self, x: float) -> int:
        return int(np.abs(self.grid.x - x).argmin())

    def _landing(self, strut: Strut, end: tuple[float, float, float]) -> Place:
        """A strut lands on the face plate of the deepest member in its own plane."""
        (x, y, z), layout = end, self.layout
        direction = strut.source.direction if isinstance(strut.source, Truss) else None
        members: list[Runner | Rib] = []
        if direction != "across":
            members += [each for one in layout.stretches_at(x) for each in one.runners if holds((y, y), each.at)]
        if direction != "along":
            members += [rib for rib in layout.frame_on(x).ribs if holds(rib.across, y)]
        # The members of an inner bottom hang below it, where no strut reaches.
        webs = [each for each in members if each.is_primary and each.surface.plane == (True, z)]
        depth = max((each.profile.web[0] for each in webs if each.surface.role != "inner_bottom"), default=0) / 1000
        return self._station(x), self.grid.y.index(y), self.grid.z.index(z - depth if z == layout.depth else z + depth)

    def _bay(self, stretch: Stretch) -> Slab:
        slab = Slab()
        for strake in stretch.strakes:
            surface = strake.surface
            make = Make(strake.source, surface.role, strake.thickness, strake.solid)
            for j, k in self._across(surface, strake.across, self._out(surface, 0)):
                slab.cells[Z if surface.is_level else Y, 0, j, k] = make, None
        for runner in stretch.runners:
            surface, profile = runner.surface, runner.profile
            plating = min(strake.thickness for strake in stretch.strakes_at(surface, runner.at))
            place = "side" if not surface.is_level else "bottom" if surface.role in BOTTOMS else "deck"
            at, tip = self.grid.across(surface.is_level).index(runner.at), self._out(surface, 0)
            if runner.is_primary:
                group = {"side": "stringer", "bottom": "keelson", "deck": "deck_girder"}[place]
                web, (foot, tip) = Make(runner.source, group, profile.web[1]), self._web(surface, profile)
                for out in range(min(foot, tip), max(foot, tip)):
                    for j, k in _both(surface, at, out, is_cell=(False, True)):
                        slab.cells.setdefault((Y if surface.is_level else Z, 0, j, k), (web, _depth_axis(surface)))
                edge = _face(runner.source, group, surface, profile)
            else:
                edge = _stiffener(runner.source, f"{place}_longitudinal", surface, profile, plating)
            if edge:
                slab.edges |= {(X, 0, j, k): edge for j, k in _both(surface, at, tip, is_cell=(False, False))}
        return slab

    def _frame(self, frame: Frame) -> Slab:
        slab = Slab()
        for wall in frame.walls:
            self._wall(slab, frame, wall)
        # A floor or a deck transverse runs through the corner that it shares with a web frame.
        for rib in sorted(frame.ribs, key=lambda rib: not rib.surface.is_level):
            surface, profile, tip = rib.surface, rib.profile, self._out(rib.surface, 0)
            member = rib_member(self.layout, frame, rib)
            column = _column(member) if surface.role in BULKHEADS else None
            if rib.is_primary:
                group = "floor" if surface.role in BOTTOMS else "deck_transverse" if surface.is_level else "web_frame"
                web, (foot, tip) = Make(rib.source, group, profile.web[1], column=column), self._web(surface, profile)
                for out in range(min(foot, tip), max(foot, tip)):
                    for j, k in self._across(surface, rib.across, out, is_deep=True):
                        slab.cells.setdefault((X, 0, j, k), (web, _depth_axis(surface)))
                edge = _face(rib.source, group, surface, profile)
            else:
                edge = _stiffener(
                    rib.source, "stiffener" if column else "frame", surface, profile, member.plating, column
                )
            if edge:
                axis = Y if surface.is_level else Z
                slab.edges |= {(axis, 0, j, k): edge for j, k in self._across(surface, rib.across, tip)}
        return slab

    def _wall(self, slab: Slab, frame: Frame, wall: Wall) -> None:
        source = wall.source
        is_bulkhead = isinstance(source, Bulkhead)
        group = (
            "transverse_bulkhead"
            if isinstance(source, Bulkhead)
            else {"floor": "plate_floor"}.get(str(source.role), "diaphragm")
        )
        self._fill(slab, Make(source, group, wall.thickness, wall.solid), wall.y, wall.z)
        for upright, member in zip(wall.uprights, upright_members(self.layout, frame, wall), strict=True):
            make = Make(
                source,
                "vertical_web" if upright.is_primary else "stiffener",
                section=bare(upright.profile, wall.thickness),
                facing=(1, 0, 0),
                is_flanged=_is_flanged(upright.profile),
                column=_column(member) if is_bulkhead else None,
            )
            j = self.grid.y.index(upright.y)
            heights = set(range(*map(self.grid.z.index, wall.z))) - self._plated(frame, upright.y)
            slab.edges |= {(Z, 0, side * j, k): make for side in (1, -1) for k in sorted(heights)}

    def _plated(self, frame: Frame, y: float) -> set[int]:
        """The k at which lengthwise plating lies where an upright would stand, and so replaces it."""
        strakes = self.layout.stretches_at(frame.x)[-1].strakes
        in_plane = (each for each in strakes if not each.surface.is_level and holds((y, y), each.surface.at))
        return {k for each in in_plane for k in range(*map(self.grid.z.index, each.across))}

    def _fill(self, slab: Slab, make: Make, y: Interval, z: Interval) -> None:
        for j, k in product(range(*map(self.grid.y.index, y)), range(*map(self.grid.z.index, z))):
            slab.cells[X, 0, j, k] = slab.cells[X, 0, -j - 1, k] = make, None

    def _out(self, surface: Surface, distance: float) -> int:
        return self.grid.across(not surface.is_level).index(surface.at + surface.facing * distance)

    def _web(self, surface: Surface, profile: Profile) -> tuple[int, int]:
        return self._out(surface, 0), self._out(surface, profile.web[0] / 1000)

    def _across(self, surface: Surface, extent: Interval, out: int, is_deep: bool = False) -> list[tuple[int, int]]:
        steps = range(*map(self.grid.across(surface.is_level).index, extent))
        return [place for at in steps for place in _both(surface, at, out, is_cell=(True, is_deep))]


def _both(surface: Surface, at: int, out: int, is_cell: tuple[bool, bool]) -> list[tuple[int, int]]:
    """(j, k) to port and to starboard. `is_cell` tells whether `at` and `out` each count gaps, or lines."""
    j, k, is_gap = (at, out, is_cell[0]) if surface.is_level else (out, at, is_cell[1])
    is_single = surface.plane == (False, 0)  # A bulkhead on the centreline is stiffened on one side.
    return [(j, k)] if is_single else [(j, k), (-j - is_gap, k)]


def _depth_axis(surface: Surface) -> int:
    return Z if surface.is_level else Y


def _facing(surface: Surface) -> tuple[int, int, int]:
    return (0, 0, surface.facing) if surface.is_level else (0, surface.facing, 0)


def _is_flanged(profile: Profile) -> bool:
    """An angle or a T. The equivalent angle of a bulb flat has a flange that is thick for its breadth."""
    return profile.is_tee or profile.flange[1] == profile.web[1]


def _face(source: Row, group: str, surface: Surface, profile: Profile) -> Make | None:
    if not profile.flange[0]:
        return None
    return Make(source, f"{group}_face", section=face_plate(profile), facing=_facing(surface))


def _stiffener(
    source: Row, group: str, surface: Surface, profile: Profile, plating: float, column: Column | None = None
) -> Make:
    section, is_flanged = bare(profile, plating), _is_flanged(profile)
    return Make(source, group, section=section, facing=_facing(surface), is_flanged=is_flanged, column=column)


def _column(member: Member) -> Column:
    section = fitted(member)
    plating = 1 - bare(member.profile, member.plating).area / section.area
    return Column(member.kind, 100 * section.radius, member.span, plating)
