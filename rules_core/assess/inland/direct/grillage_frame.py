"""The primary members of a deck ship's cargo region as two grillages, joined by pillars and trusses (1.9.7)."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from rules_core.assess.inland.direct.fitted import fitted
from rules_core.assess.inland.direct.grid import Lines
from rules_core.plan.structure_layout import Layout
from rules_core.plan.structure_members import Member, member_of, rib_member
from rules_core.plan.structure_pieces import SAME_PLACE_M, Frame, Interval, Surface, common, holds
from rules_core.rules.gd008_2026.structure import SEATED_WITHIN
from rules_core.structure.fe.model import RX, RZ, UX, UY, UZ, Beams, Floats, Group, Ints, Model, Rods, Section, Support
from rules_core.text import _

BOTTOM, DECK = 0, 1
GIRDERS, TRANSVERSES, STRUTS = range(3)
GROUPS = Group("girder", _("Girders")), Group("transverse", _("Transverses")), Group("strut", _("Pillars"))
# In torsion and sideways the beams have just enough of their own stiffness to keep the frame from being a mechanism.
SLIGHT = 1e-4

Bar = tuple[int, int, Member]


@dataclass(frozen=True, eq=False)
class Grillage:
    """Its nodes stand on two layers, at every crossing of `xs` and `ys`. `girders` are the y of the deck's."""

    layout: Layout
    xs: Floats
    ys: Floats
    girders: list[float]

    @classmethod
    def of(cls, layout: Layout, region: Interval, points: Floats) -> "Grillage":
        """It reaches the bulkheads beyond the region. Each of the points that lies on a girder gets a node."""
        bulkheads, margin = [frame.x for frame in layout.frames if frame.has_bulkhead], layout.spacing / 2
        aft = max((x for x in bulkheads if x <= region[0] + margin), default=layout.ends[0])
        fore = min((x for x in bulkheads if x >= region[1] - margin and x > aft), default=layout.ends[1])
        stretches = [stretch for stretch in layout.stretches if common(stretch.x, (aft, fore))]
        girders = [each for one in stretches for each in one.runners if each.is_primary and each.surface.is_level]
        on_deck = [sign * each.at for each in girders if each.surface.role == "deck" for sign in (1, -1)]
        webs = [frame for frame in layout.frames if frame.walls or any(rib.is_primary for rib in frame.ribs)]
        ends = [end for strut in layout.struts for end in (strut.foot, strut.head)]
        xs, ys = Lines([aft, fore]), Lines([0.0])
        stations = [frame.x for frame in webs] + [one.x[0] for one in stretches] + [end[0] for end in ends]
        xs.add(x for x in stations if aft < x < fore)
        is_on_girder = (np.abs(points[:, 1:2] - on_deck) <= SEATED_WITHIN.number).any(axis=1)
        xs.add((x for x in points[is_on_girder, 0] if aft < x < fore), SEATED_WITHIN.number)
        ys.add(each.surface.at for one in stretches for each in one.strakes if not each.surface.is_level)
        ys.add([each.at for each in girders] + [end[1] for end in ends])
        ys.add(edge for frame in webs for rib in frame.ribs if rib.surface.is_level for edge in rib.across)
        return cls(layout, np.array(xs.places), np.union1d(ys.places, 0.0 - np.array(ys.places)), on_deck)

    @cached_property
    def node_at(self) -> Ints:
        return np.arange(2 * len(self.xs) * len(self.ys)).reshape(2, len(self.xs), len(self.ys))

    @cached_property
    def is_walled(self) -> NDArray[np.bool_]:
        """By (i, j): whether a transverse bulkhead or an end of the grillage holds it."""
        walled, depth = np.zeros((len(self.xs), len(self.ys)), bool), self.layout.depth
        walled[[0, -1]] = True
        for i, frame in self._frames.items():
            for wall in (wall for wall in frame.walls if holds(wall.z, 0) and holds(wall.z, depth)):
                walled[i] |= [holds(wall.y, abs(y)) for y in self.ys]
        return walled

    def transverses(self, layer: int) -> Ints:
        """The i of each line that carries load across a layer."""
        starts = [start for start, _end, member in self.bars if member.kind == "web_frame"]
        return np.flatnonzero(np.isin(self.node_at[layer], starts).any(axis=1) | self.is_walled.any(axis=1))

    @cached_property
    def bars(self) -> list[Bar]:
        surfaces = Surface("bottom", True, 0.0), Surface("deck", True, self.layout.depth)
        return [bar for layer, surface in enumerate(surfaces) for bar in self._bars(self.node_at[layer], surface)]

    @cached_property
    def model(self) -> Model:
        nodes = np.array([(x, y, z) for z in (0, self.layout.depth) for x in self.xs for y in self.ys])
        ends = np.array([bar[:2] for bar in self.bars], np.int64).reshape(-1, 2)
        members = {id(member): member for _start, _end, member in self.bars}
        order = {key: index for index, key in enumerate(members)}
        section = np.array([order[id(member)] for _start, _end, member in self.bars], np.int64)
        group = np.array([GIRDERS if bar[2].kind == "girder" else TRANSVERSES for bar in self.bars], np.int64)
        webs = np.outer(np.where(nodes[ends[:, 0], 2] > 0, -1, 1), (0, 0, 1.0))
        beams, rods = Beams(ends, webs, section, group, tuple(map(_section, members.values()))), self._rods()
        return Model(nodes, GROUPS, beams=beams, rods=rods, supports=self._supports(nodes, beams, rods))

    @cached_property
    def _frames(self) -> dict[int, Frame]:
        on_lines = ((_nearest(self.xs, frame.x), frame) for frame in self.layout.frames)
        return {i: frame for i, frame in on_lines if abs(self.xs[i] - frame.x) <= SAME_PLACE_M}

    def _bars(self, node_at: Ints, surface: Surface) -> Iterator[Bar]:
        layout, ys = self.layout, self.ys
        for stretch in layout.stretches:
            lines = [i for i, x in enumerate(self.xs) if holds(stretch.x, x)]
            for runner in (each for each in stretch.runners if each.is_primary and each.surface == surface):
                member = member_of(layout, stretch, runner)
                for j in {_nearest(ys, sign * runner.at) for sign in (1, -1)}:
                    yield from ((node_at[aft, j], node_at[fore, j], member) for aft, fore in pairwise(lines))
        middles = np.abs(ys[:-1] + ys[1:]) / 2
        for i, frame in self._frames.items():
            for rib in (rib for rib in frame.ribs if rib.is_primary and rib.surface == surface):
                member = rib_member(layout, frame, rib)
                crossed = np.flatnonzero((rib.across[0] < middles) & (middles < rib.across[1]))
                yield from ((node_at[i, j], node_at[i, j + 1], member) for j in crossed)

    def _rods(self) -> Rods:
        areas = {}
        for strut in self.layout.struts:
            ends = (BOTTOM, *strut.foot[:2]), (DECK, *strut.head[:2])
            for sign in (1, -1) if all(holds((self.xs[0], self.xs[-1]), x) for _layer, x, _y in ends) else ():
                nodes = (self.node_at[layer, _nearest(self.xs, x), _nearest(self.ys, sign * y)] for layer, x, y in ends)
                areas[tuple(nodes)] = strut.bar.area / 1e4
        joined = np.array(list(areas), np.int64).reshape(-1, 2)
        return Rods(joined, np.array(list(areas.values())), np.full(len(areas), STRUTS))

    def _supports(self, nodes: Floats, beams: Beams, rods: Rods) -> tuple[Support, ...]:
        """The sides and bulkheads hold it up. The plating holds it in its plane, except the chords of trusses."""
        layout, is_held = self.layout, self.is_walled.copy()
        for stretch in layout.stretches:
            lines = np.array([holds(stretch.x, x) for x in self.xs])
            for strake in stretch.strakes:
                if strake.surface.role in ("side", "bulkhead", "inner_side") and holds(strake.across, layout.depth):
                    is_held[np.ix_(lines, np.abs(np.abs(self.ys) - strake.surface.at) <= SAME_PLACE_M)] = True
        feet, heads = nodes[rods.nodes].transpose(1, 0, 2)
        in_truss = [np.isin(nodes[:, 1 - axis], feet[feet[:, axis] != heads[:, axis], 1 - axis]) for axis in (UX, UY)]
        held = np.column_stack(
            [~in_truss[UX], ~in_truss[UY], *(np.tile(each.ravel(), 2) for each in (is_held, self.is_walled))]
        )
        held[self.node_at[BOTTOM, 0], UX] = held[self.node_at[BOTTOM, :, 0], UY] = True  # So that no truss drifts.
        used = np.union1d(beams.nodes, rods.nodes).tolist()
        return tuple(Support(node, (*(each for each in (UX, UY, UZ, RX) if held[node, each]), RZ)) for node in used)


def _section(member: Member) -> Section:
    found, web = fitted(member), member.profile.web[0] * member.profile.web[1] / 1e6
    slight, points = SLIGHT * found.inertia, tuple((0.0, fibre) for fibre in found.fibres)
    return Section(found.area, found.inertia, slight, slight, web, web, points=points)


def _nearest(lines: Floats, place: float) -> int:
    return int(np.abs(lines - place).argmin())
