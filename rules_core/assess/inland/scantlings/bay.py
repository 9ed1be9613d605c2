"""One piece of the hull, in which the lengthwise steel does not change and no bulkhead stands."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

from rules_core.assess.inland.scantlings.hull import CROSSWISE, LENGTHWISE, Hull, mirrored
from rules_core.assess.inland.scantlings.tally import Item
from rules_core.plan.structure import Row
from rules_core.plan.structure_layout import junctions
from rules_core.plan.structure_members import Field, Member, field_of, member_of, rib_member
from rules_core.plan.structure_pieces import SAME_PLACE_M, Frame, Interval, Stretch, Surface, common, holds
from rules_core.rules.inland_hull.scantlings.ends import ENDS, LONGEST_PEAK
from rules_core.rules.inland_hull.scantlings.trusses import RIGID
from rules_core.working.values import Choice


@dataclass(frozen=True, eq=False)
class Bay:
    hull: Hull
    steel: Stretch

    @property
    def x(self) -> Interval:
        return self.steel.x

    @cached_property
    def compartment(self) -> Interval:
        return self.hull.compartment(sum(self.x) / 2)

    @cached_property
    def is_beyond(self) -> bool:
        """Whether it lies outside the cargo region and the middle of the ship."""
        return not common(self.x, self.hull.reach)

    @cached_property
    def is_at_end(self) -> bool:
        length = self.hull.layout.length
        return self.is_beyond and not common(self.x, (ENDS * length, (1 - ENDS) * length))

    @cached_property
    def is_peak(self) -> bool:
        (aft, fore), layout = self.compartment, self.hull.layout
        is_outermost = aft == layout.ends[0] or fore == layout.ends[1]
        return is_outermost and fore - aft <= LONGEST_PEAK * layout.length and not self.has_machinery

    @cached_property
    def has_machinery(self) -> bool:
        return bool(self.hull.machinery and common(self.x, self.hull.machinery))

    @cached_property
    def cargo_deck(self) -> Surface:
        """The deck at the centreline, were there one."""
        return self.hull.layout.deck_over(self.steel, 0)

    @property
    def is_half_hold(self) -> bool:
        return self.hull.is_deck_ship and self.cargo_deck.role == "platform"

    @property
    def has_hold(self) -> bool:
        """Whether chapter 8 governs it."""
        return not self.hull.is_deck_ship and not self.is_beyond

    @property
    def has_torsion_box(self) -> bool:
        is_stated = self.hull.girder.hold_structure == "double_bottom_torsion_box"
        return is_stated and self.has_hold and not self.inner_side and bool(self.fields_on("platform"))

    def is_deck(self, surface: Surface) -> bool:
        return surface.role == "deck" or (self.is_half_hold and surface == self.cargo_deck)

    @cached_property
    def frames(self) -> list[Frame]:
        return [frame for frame in self.hull.layout.frames if holds(self.x, frame.x)]

    @cached_property
    def fields(self) -> list[Field]:
        return [field_of(self.hull.layout, self.steel, strake) for strake in self.steel.strakes]

    def fields_on(self, role: str) -> list[Field]:
        return [field for field in self.fields if field.strake.surface.role == role]

    @cached_property
    def runners(self) -> list[Member]:
        """A girder spans from bulkhead to bulkhead, for a pillar is a rigid support only in a peak (1.2.3)."""
        found = (member_of(self.hull.layout, self.steel, runner) for runner in self.steel.runners)
        length = round(self.compartment[1] - self.compartment[0], 6)
        return [replace(each, span=length) if each.kind == "girder" and not self.is_peak else each for each in found]

    @cached_property
    def ribs(self) -> list[Member]:
        """A rib whose span is set by rigid supports is given once for each span."""
        found = (rib_member(self.hull.layout, frame, rib) for frame in self.frames for rib in frame.ribs)
        return [span for member in found for span in self._spans(member)]

    @cached_property
    def walls(self) -> list[float]:
        return self.hull.walls(self.steel)

    @cached_property
    def rigid(self) -> list[float]:
        """The y of what 1.2.3.2 lets carry a floor or a deck transverse. Pillars are not among them."""
        is_short = self.compartment[1] - self.compartment[0] <= RIGID * self.cargo_deck.at
        return sorted({*self.walls, *(self.hull.crossed_trusses(self.compartment) if is_short else [])})

    @cached_property
    def inner_side(self) -> float | None:
        """Its y. One that does not reach the bottom, as a torsion box's does not, makes no double side."""
        found = (field.strake.surface.at for field in self.fields_on("inner_side"))
        return min((y for y in found if y in self.walls), default=None)

    @property
    def hold_breadth(self) -> float:
        return 2 * (self.inner_side or self.hull.layout.half_breadth)

    @cached_property
    def hatch_edge(self) -> float:
        """0 where the deck is whole."""
        return min((field.strake.across[0] for field in self.fields_on("deck")), default=0.0)

    @cached_property
    def top(self) -> float:
        """The height of the deck, or of the coaming."""
        tops = (field.strake.surface.point(field.strake.across[1])[1] for field in self.fields_on("coaming"))
        return max([self.hull.layout.depth, *tops])

    def framing(self, role: str) -> Choice:
        fields = self.fields_on(role)
        is_stiffened = any(each.surface.role == role and not each.is_primary for each in self.steel.runners)
        return LENGTHWISE if is_stiffened and all(field.is_framed_lengthwise for field in fields) else CROSSWISE

    def stiffener_spacing(self, surface: Surface) -> float:
        sides = (min(field.breadth, field.length) for field in self.fields if field.strake.surface == surface)
        return min(sides, default=0.0)

    def girder_lines(self, surface: Surface) -> list[float]:
        girders = [each.at for each in self.steel.runners if each.surface == surface and each.is_primary]
        lines = [*girders, *junctions(surface, self.steel.strakes)]
        return mirrored(lines) if surface.is_level else sorted(lines)

    def web_lines(self, surface: Surface, at: float) -> list[float]:
        """The x of every transverse web that crosses a position, and of the ship's ends."""
        layout = self.hull.layout
        webs = (f.x for f in layout.frames if any(holds(run, at) for run in f.supports(surface, primary=True)))
        return [*layout.ends, *webs]

    def has_webs(self, surface: Surface) -> bool:
        """Whether web frames or diaphragms stand on it between the bulkheads."""
        aft, fore = self.compartment
        return any(aft < x < fore for x in self.web_lines(surface, self.hull.layout.depth / 2))

    def crossing(self, member: Member) -> list[Member]:
        """The transverse webs that a girder crosses between two bulkheads, each as if it stood in its place."""
        frames = (frame for frame in self.hull.layout.frames if holds(self.compartment, frame.x))
        webs = {rib for frame in frames for rib in frame.ribs if rib.is_primary and rib.surface == member.surface}
        crossed = sorted((rib for rib in webs if holds(rib.across, member.across[0])), key=lambda rib: rib.source.name)
        return [replace(member, source=rib.source, profile=rib.profile) for rib in crossed]

    def item(self, part: str, kind: str = "layout", row: Row | None = None) -> Item:
        return self.hull.tally.of(part, kind, row, self.x)

    def _spans(self, member: Member) -> Iterator[Member]:
        surface = member.surface
        assert surface
        if surface.is_level and member.kind == "web_frame" and (surface.role == "bottom" or self.is_deck(surface)):
            edges = [self.hatch_edge] if surface.role == "deck" and self.hatch_edge else []
            pillars = [each.foot[1] for each in self.hull.pillars if self.is_peak and each.foot[0] == member.x[0]]
            lines = sorted({*self.rigid, *mirrored([*edges, *pillars])})
        elif not surface.is_level and surface.role != "coaming":
            lines = sorted({0.0, self.hull.layout.depth, *junctions(surface, self.steel.strakes)})
        else:
            yield member
            return
        for span in pairwise(lines):
            if common(span, member.across) and span[1] > SAME_PLACE_M:
                heights = member.heights if surface.is_level else span
                yield replace(member, across=span, heights=heights, span=round(span[1] - span[0], 6))
