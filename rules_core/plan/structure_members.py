"""The spacing and span of each member of a layout, and the size of each panel: what scantling formulas take.

Spans run between the centres of supports, without credit for brackets. Lengths are in m, and thicknesses in mm.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Literal

from rules_core.plan.profiles import Profile
from rules_core.plan.structure import Row
from rules_core.plan.structure_layout import Layout, junctions
from rules_core.plan.structure_pieces import (
    SAME_PLACE_M,
    Frame,
    Interval,
    Rib,
    Runner,
    Strake,
    Stretch,
    Surface,
    Wall,
    common,
    holds,
    united,
)

Kind = Literal["longitudinal", "girder", "frame", "web_frame", "stiffener", "vertical_web"]


@dataclass(frozen=True)
class Member:
    """Like members of one row. `surface` is None on a transverse wall, whose row is the `source`.

    `spacing` is the mean breadth of plating that it carries, and `plating` the thinnest of that.
    `across` is where it lies on its surface, or in y on a wall; `heights` is where it lies in z.
    """

    source: Row
    kind: Kind
    surface: Surface | None
    profile: Profile
    x: Interval
    across: Interval
    heights: Interval
    spacing: float
    span: float
    plating: float


@dataclass(frozen=True)
class Field:
    """A strake over one stretch, with the greatest `breadth` and `length` of its panels between stiffeners."""

    strake: Strake
    x: Interval
    breadth: float
    length: float

    @property
    def is_framed_lengthwise(self) -> bool:
        return self.breadth <= self.length


def fields_of(layout: Layout) -> list[Field]:
    return [field_of(layout, stretch, strake) for stretch in layout.stretches for strake in stretch.strakes]


def field_of(layout: Layout, stretch: Stretch, strake: Strake) -> Field:
    lines = _lines(stretch, strake.surface, (each.at for each in stretch.runners if each.surface == strake.surface))
    bays = [bay for bay in pairwise(lines) if common(bay, strake.across)]
    middles = [sum(common(bay, strake.across) or bay) / 2 for bay in bays]
    length = max(_widest(_crossings(layout, strake.surface, at, primary=False), stretch.x) for at in middles)
    return Field(strake, stretch.x, max(high - low for low, high in bays), length)


def members_of(layout: Layout) -> list[Member]:
    """Members of a row that differ only in x are merged."""
    found = [member_of(layout, stretch, runner) for stretch in layout.stretches for runner in stretch.runners]
    for frame in layout.frames:
        found += [rib_member(layout, frame, rib) for rib in frame.ribs]
        found += [member for wall in frame.walls for member in upright_members(layout, frame, wall)]
    merged: dict[object, Member] = {}
    for member in found:
        key = member.source.path(), member.kind, member.across, member.spacing, member.span, member.plating
        first = merged.get(key, member)
        merged[key] = replace(first, x=(first.x[0], member.x[1]))
    return list(merged.values())


def member_of(layout: Layout, stretch: Stretch, runner: Runner) -> Member:
    """A longitudinal spans between web frames. A girder spans between bulkheads and pillars."""
    surface, at = runner.surface, runner.at
    peers = (each for each in stretch.runners if each.surface == surface and each.is_primary >= runner.is_primary)
    spacing = _mean_gap(_lines(stretch, surface, (each.at for each in peers)), at)
    if runner.is_primary:
        walls = [frame.x for frame in layout.frames if any(_meets(wall, surface, at) for wall in frame.walls)]
        pillars = [x for x, y in _pillars(layout, surface) if holds((y, y), at)]
        supports = sorted({*layout.ends, *walls, *pillars})
    else:
        supports = _crossings(layout, surface, at, primary=True)
    plating = min(strake.thickness for strake in stretch.strakes_at(surface, at))
    kind: Kind = "girder" if runner.is_primary else "longitudinal"
    z = surface.point(at)[1]
    span = _widest(supports, stretch.x)
    return Member(runner.source, kind, surface, runner.profile, stretch.x, (at, at), (z, z), spacing, span, plating)


def rib_member(layout: Layout, frame: Frame, rib: Rib) -> Member:
    """A frame spans between girders and plating. A web frame spans between plating and pillars."""
    surface, stretches = rib.surface, layout.stretches_at(frame.x)
    pillars = [y for x, y in _pillars(layout, surface) if x == frame.x]
    spans, plating = [], []
    for stretch in stretches:
        girders = [each.at for each in stretch.runners if each.surface == surface and each.is_primary]
        spans.append(_widest(_lines(stretch, surface, pillars if rib.is_primary else girders), rib.across))
        plating += [
            each.thickness for each in stretch.strakes if each.surface == surface and common(each.across, rib.across)
        ]
    spacing = _mean_gap(_crossings(layout, surface, sum(rib.across) / 2, primary=rib.is_primary), frame.x)
    kind: Kind = "web_frame" if rib.is_primary else "frame"
    low, high = (surface.point(at)[1] for at in rib.across)
    place = (frame.x, frame.x), rib.across, (low, high)
    return Member(rib.source, kind, surface, rib.profile, *place, spacing, max(spans), min(plating))


def upright_members(layout: Layout, frame: Frame, wall: Wall) -> Iterator[Member]:
    strakes = [strake for stretch in layout.stretches_at(frame.x) for strake in stretch.strakes]
    upright = [each for each in strakes if not each.surface.is_level and holds(each.across, wall.z[1])]
    for each in wall.uprights:
        peers = [other.y for other in wall.uprights if other.is_primary >= each.is_primary]
        edges = [y for y in (*wall.y, *(strake.surface.at for strake in upright)) if y]
        lines = sorted({sign * y for y in (*peers, *edges) for sign in (1, -1)})
        decks = [one.surface.at for one in strakes if one.surface.is_level and holds(one.across, each.y)]
        span = _widest(sorted({*wall.z, *decks}), wall.z)
        kind: Kind = "vertical_web" if each.is_primary else "stiffener"
        place = (frame.x, frame.x), (each.y, each.y), wall.z
        yield Member(wall.source, kind, None, each.profile, *place, _mean_gap(lines, each.y), span, wall.thickness)


def _lines(stretch: Stretch, surface: Surface, members: Iterable[float]) -> list[float]:
    """The members' positions, with those of other plating and of free edges. A level surface has both sides."""
    edges = [at for strake in stretch.strakes if strake.surface == surface for at in strake.across]
    ends = [at for at in (min(edges), max(edges)) if at or not surface.is_level] if edges else []
    lines = {*members, *ends, *junctions(surface, stretch.strakes)}
    return sorted({*lines, *(-at for at in lines if surface.is_level)})


def _crossings(layout: Layout, surface: Surface, at: float, *, primary: bool) -> list[float]:
    """The x of every transverse member and wall that crosses a position on a surface, and of its plating's ends."""
    crosses: dict[int, bool] = {}
    for frame in layout.frames:
        if id(frame.ribs) not in crosses:
            crosses[id(frame.ribs)] = any(holds(run, at) for run in frame.supports(surface, primary=primary))
    plated = united(stretch.x for stretch in layout.stretches if stretch.strakes_at(surface, at))
    return sorted(
        {*(x for run in plated for x in run), *(frame.x for frame in layout.frames if crosses[id(frame.ribs)])}
    )


def _pillars(layout: Layout, surface: Surface) -> list[tuple[float, float]]:
    pillars = (strut for strut in layout.struts if strut.kind == "pillar" and surface.is_level)
    return [strut.foot[:2] for strut in pillars if surface.at in (strut.foot[2], strut.head[2])]


def _meets(wall: Wall, surface: Surface, at: float) -> bool:
    return bool((run := wall.along(surface)) and holds(run, at))


def _widest(supports: list[float], within: Interval) -> float:
    return round(max((b - a for a, b in pairwise(supports) if common((a, b), within)), default=0.0), 6)


def _mean_gap(lines: list[float], at: float) -> float:
    before = max((line for line in lines if line < at - SAME_PLACE_M), default=at)
    after = min((line for line in lines if line > at + SAME_PLACE_M), default=at)
    return round((after - before) / 2, 6)
