"""The hull girder's sections, where they follow from the vessel's structure."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any

import numpy as np
from pydantic import PrivateAttr

from rules_core.assess.inland.form import Station, stations_of
from rules_core.hull.mesh import Floats
from rules_core.hull.shapes import HullShape
from rules_core.plan.girder import Longitudinals, Plate, Role, Section
from rules_core.plan.structure import Diaphragm, Plating
from rules_core.plan.structure_layout import Layout, junctions
from rules_core.plan.structure_members import field_of, member_of
from rules_core.plan.structure_pieces import SAME_PLACE_M, Interval, Runner, Strake, Stretch, Surface, common, holds
from rules_core.rules.inland_hull.direct_readings import SECTIONS
from rules_core.rules.inland_hull.scope import MIDSHIP_REGION
from rules_core.text import _
from rules_core.working.values import Known, Value

SLICES = 20
STRAIGHT_M = 0.005
ROLES: dict[str, Role] = {
    "deck": "deck", "side": "side", "bottom": "bottom", "inner_bottom": "inner_bottom", "coaming": "coaming",
    "inner_side": "bulkhead", "bulkhead": "bulkhead", "girder": "girder", "platform": "girder",
}  # fmt: skip
MEASURED = _("Measured on the vessel's structure.")


class DerivedPlate(Plate):
    """It has the path of its row in the structure, whose own fields are just its thickness and its steel."""

    _is_pierced: bool = PrivateAttr(False)

    def value(self, field: str, symbol: str, index: int | None = None) -> Value:
        value = _measured(super().value(field, symbol, index), field)
        if field != "thickness_mm":
            return value
        return (value.noted(_("Less the share that its manholes take.")) if self._is_pierced else value).read_as(
            SECTIONS
        )


class DerivedLongitudinals(Longitudinals):
    def value(self, field: str, symbol: str, index: int | None = None) -> Value:
        return _measured(super().value(field, symbol, index), field)


@dataclass(frozen=True, eq=False)
class Slice:
    """A length of the ship, with the steel that runs right through it and the hull's least section in it."""

    layout: Layout
    steel: Stretch
    station: Station

    @property
    def name(self) -> str:
        return "x {:g}–{:g} m".format(*self.steel.x)

    def section(self) -> Section:
        plates = list(self._plates())
        names = [plate.name for plate in plates]
        for index, plate in enumerate(plates):
            if names.count(name := names[index]) > 1:
                plates[index] = plate.model_copy(update={"name": f"{name} ({names[: index + 1].count(name)})"})
        section = Section.model_construct(name=self.name, x_m=self.steel.x, plates=plates)
        section._path = self.layout.structure.path()
        return section

    def _plates(self) -> Iterator[Plate]:
        """A strake that the hull's form bends becomes several flat plates."""
        left = list(self.steel.runners)
        for strake in self.steel.strakes:
            surface, (low, high) = strake.surface, strake.across
            own = [each for each in left if each.surface == surface and holds(strake.across, each.at)]
            left = [each for each in left if each not in own]
            inner = [*(each.at for each in own), *junctions(surface, self.steel.strakes)]
            places = [low, *sorted({at for at in inner if low + SAME_PLACE_M < at < high - SAME_PLACE_M}), high]
            points = self.station.place(np.array([surface.point(at) for at in places]))
            for first, last in pairwise(_knuckles(points)):
                on = [each for each in own if holds((places[first], places[last]), each.at)]
                own = [each for each in own if each not in on]
                distances = np.linalg.norm(points[first : last + 1] - points[first], axis=1)
                at = {each: round(float(np.interp(each.at, places[first : last + 1], distances)), 4) for each in on}
                yield self._plate(strake, points[first], points[last], at)

    def _plate(self, strake: Strake, start: Floats, end: Floats, runners: dict[Runner, float]) -> Plate:
        layout, source, surface = self.layout, strake.source, strake.surface
        groups: dict[tuple[str, float], list[Runner]] = {}
        for runner in runners:
            groups.setdefault((runner.source.path(), member_of(layout, self.steel, runner).span), []).append(runner)
        longitudinals = []
        for (path, span), alike in groups.items():
            given = alike[0].source.model_dump(include={"profile", "yield_mpa"}, exclude_unset=True)
            longitudinals.append(
                DerivedLongitudinals.model_construct(**given, at_m=[runners[each] for each in alike], span_m=span)
            )
            longitudinals[-1]._path = path
        plate = DerivedPlate.model_construct(
            **source.model_dump(include={"name", "yield_mpa", "tank_sides"}, exclude_unset=True),
            **self._framing(strake),
            role="sheer_strake" if source.role == "sheer_strake" else ROLES[surface.role],
            from_m=(float(start[0]), float(start[1])),
            to_m=(float(end[0]), float(end[1])),
            thickness_mm=round(strake.thickness * strake.solid, 2),
            longitudinals=longitudinals,
            frame_spacing_m=field_of(layout, self.steel, strake).length,
        )
        plate._path, plate._is_pierced = source.path(), strake.solid < 1
        return plate

    def _framing(self, strake: Strake) -> dict[str, Any]:
        """The lightest member that crosses the strake. Plate floors and bulkheads alone need no check of stiffness."""
        frames = [frame for frame in self.layout.frames if holds(self.steel.x, frame.x)]
        ribs = [rib for frame in frames for rib in frame.ribs if rib.surface == strake.surface]
        if crossing := [rib for rib in ribs if common(rib.across, strake.across)]:
            return {
                "frame_profile": min(crossing, key=lambda rib: rib.profile.web[0] * rib.profile.area).source.profile
            }
        plates = (wall for frame in frames for wall in frame.walls if isinstance(wall.source, Diaphragm))
        is_floored = any(common(wall.along(strake.surface) or (0, 0), strake.across) for wall in plates)
        return {"frame_type": "double_bottom_floor"} if is_floored else {}


def slices_of(layout: Layout, hull: HullShape, length: float, region: Interval | None) -> list[Slice]:
    """The whole length, cut wherever the steel or the form changes. The midship region is never cut (2.2.3)."""
    middle = MIDSHIP_REGION[0] * length, MIDSHIP_REGION[1] * length
    changes = (stretch.x[0] + sense * layout.depth for stretch in layout.stretches[1:] for sense in (-1, 1))
    cuts = {*changes, *np.linspace(0, length, SLICES + 1), *(region or ())}
    outside = {round(float(x), 3) for x in (*middle, *(x for x in cuts if not middle[0] < x < middle[1]))}
    xs = sorted(x for x in outside if layout.ends[0] <= x <= layout.ends[1] + SAME_PLACE_M)
    xs = [x for before, x in pairwise([-math.inf, *xs]) if x - before > 2 * SAME_PLACE_M]
    stations, slices = stations_of(layout, hull, np.array(xs)), list[Slice]()
    for extent, ends in zip(pairwise(xs), pairwise(stations), strict=True):
        station = min(ends, key=lambda each: each.size)
        if station.is_slight or not common(extent, layout.ends):
            continue
        found = Slice(layout, _throughout(layout, extent), station)
        if slices and _is_alike(slices[-1], found):
            extent = slices.pop().steel.x[0], extent[1]
        slices.append(replace(found, steel=replace(found.steel, x=extent)))
    return slices


def _throughout(layout: Layout, x: Interval) -> Stretch:
    """The steel that is there all along an extent and for one depth beyond it, each piece at its lightest."""
    reach = x[0] - layout.depth, x[1] + layout.depth
    stretches = [stretch for stretch in layout.stretches if common(stretch.x, reach)]
    strakes = stretches[0].strakes
    for other in stretches[1:]:
        pairs = ((a, b, common(a.across, b.across)) for a in strakes for b in other.strakes if a.surface == b.surface)
        strakes = [_lighter(a, b, across) for a, b, across in pairs if across]
    members = [runner for stretch in stretches for runner in stretch.runners]
    heaviest_first = sorted(members, key=lambda each: (-each.profile.area, -each.source.yield_mpa))
    lightest = {(each.surface, each.at): each for each in heaviest_first}
    places = dict.fromkeys((each.surface, each.at) for each in members)
    runners = [lightest[place] for place in places if all(_is_stiffened(each, *place) for each in stretches)]
    joined: list[Strake] = []
    order = [plate.name for plate in layout.structure.plates]
    for strake in sorted(strakes, key=lambda each: (order.index(each.source.name), each.across)):
        if joined and joined[-1].source.name == strake.source.name and holds(joined[-1].across, strake.across[0]):
            strake = replace(strake, across=(joined.pop().across[0], strake.across[1]))
        joined.append(strake)
    return Stretch(x, joined, runners)


def _is_stiffened(stretch: Stretch, surface: Surface, at: float) -> bool:
    """By a member, or by plating that carries on in its place."""
    members = (each.at for each in stretch.runners if each.surface == surface)
    return bool(stretch.strakes_at(surface, at)) and at in (*members, *junctions(surface, stretch.strakes))


def _lighter(one: Strake, other: Strake, across: Interval) -> Strake:
    lighter = min(one, other, key=lambda each: (each.thickness * each.solid, each.source.yield_mpa))
    mildest = min(one.source.yield_mpa, other.source.yield_mpa)
    source: Plating = lighter.source
    if source.yield_mpa != mildest:
        source = source.model_copy(update={"yield_mpa": mildest})
    return replace(lighter, source=source, across=across)


def _is_alike(one: Slice, other: Slice) -> bool:
    def steel(each: Slice) -> tuple[object, ...]:
        strakes = [(strake.source, strake.across) for strake in each.steel.strakes]
        return strakes, {(runner.source.path(), runner.at) for runner in each.steel.runners}

    return math.isclose(one.station.size, other.station.size, rel_tol=1e-3) and steel(one) == steel(other)


def _knuckles(points: Floats) -> list[int]:
    """The ends of the straight runs along a line of points."""
    kept = [0]
    for index in range(1, len(points) - 1):
        (dy, dz), offsets = points[index + 1] - points[kept[-1]], points[kept[-1] : index + 1] - points[kept[-1]]
        if np.abs(offsets @ (dz, -dy)).max() > STRAIGHT_M * math.hypot(dy, dz):
            kept.append(index)
    return [*kept, len(points) - 1]


def _measured(value: Value, field: str) -> Value:
    is_given = field in ("thickness_mm", "yield_mpa")
    return replace(value, field=None, note=MEASURED) if isinstance(value, Known) and not is_given else value
