"""The dock's steel as rectangles and bars, laid on the planes of the coarse mesh."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from rules_core.assess.dock.direct.members import GROUP, Strake, braces_at, bulkhead_at, divided
from rules_core.assess.dock.hull import Hull
from rules_core.assess.dock.strips import bays_of
from rules_core.plan.dock.consistency import misplacement
from rules_core.structure.lattice import AnyMember, Bar, Lattice, Patch, planes_through
from rules_core.structure.panels import TOUCHING_M
from rules_core.text import _
from rules_core.working.values import Unknown, unknown_among

USUAL_SIZE_M, SIZES_M = 0.6, (0.5, 0.8)
# A web's edge moves this far at most to share a plane, and a stiffener this share of an element.
WEB_CLEARANCE_M, STIFFENER_CLEARANCE = 0.04, 0.35

SLANTED = _("The model takes level and upright plates only. Leave out camber and bilge, or attach a calculation.")
OPEN_SECTION = _("The plates must close the pontoon and the walls, in a sectional dock also under each wall.")
OPEN_WALL = _("A bulkhead that continues up the walls must close each end of the dock.")


@dataclass(frozen=True)
class Framework:
    lattice: Lattice
    patches: list[Patch]
    bars: list[Bar]


def framework_of(hull: Hull) -> Framework | Unknown:
    bays = bays_of(hull.source, hull.pontoons)
    if unknown := unknown_among(bays, *_gaps(hull)):
        return unknown
    assert isinstance(bays, list)
    bulkheads = dict(pair for its in bays for pair in its)
    ends = min(bulkheads), max(bulkheads)
    if ends[1] - ends[0] < hull.length - 2 * TOUCHING_M or not all(bulkheads[x].in_walls for x in ends):
        return Unknown((hull.source.path("bulkheads"),), (OPEN_WALL,))
    dock = hull.source
    webs = divided(sorted(bulkheads), dock.web_frame_spacing_m or hull.length)
    port = [member for x, row in bulkheads.items() for member in bulkhead_at(hull, x, row)]
    central: list[Patch | Bar] = []
    for strake in (Strake(hull, plate) for plate in dock.midship_section.plates):
        (central if strake.is_central else port).extend(strake.members(webs, bulkheads))
    port += [brace for x in webs for brace in braces_at(hull, x, bulkheads.get(x))]
    members = [*central, *port, *(_mirrored(member) for member in port if not _is_central(member))]
    patches, bars = [m for m in members if isinstance(m, Patch)], [m for m in members if isinstance(m, Bar)]
    lattice = _lattice(hull, patches, bars)
    return Framework(lattice, [*map(lattice.snapped, patches)], [*map(lattice.snapped, bars)])


def _gaps(hull: Hull) -> Iterator[Unknown | None]:
    dock, section = hull.source, hull.source.midship_section
    yield dock.lacks("web_frame_spacing_m")
    if not _is_closed(hull):
        yield Unknown((section.path("plates"),), (OPEN_SECTION,))
    for plate in section.plates:
        yield plate.lacks("role", "from_m", "to_m", "thickness_mm", "frame_spacing_m")
        yield from (group.lacks("profile", "at_m") for group in plate.longitudinals)
        if plate.from_m and plate.to_m and np.abs(np.subtract(plate.from_m, plate.to_m)).min() > 1e-6:
            yield Unknown((plate.path("to_m"),), (SLANTED,))
        elif message := misplacement(plate, dock, TOUCHING_M):
            yield Unknown((plate.path("to_m"),), (message,))
        if (plate.frame_spacing_m or np.inf) < (dock.web_frame_spacing_m or 0) / 1.5:
            yield plate.lacks("frame_profile")
    for row in dock.bulkheads:
        yield row.lacks("thickness_mm", "stiffener_profile", "stiffener_spacing_m", "stiffener_direction")
    yield from (brace.lacks("from_m", "to_m", "profile") for brace in dock.braces)


def _is_closed(hull: Hull) -> bool:
    """Plates cannot overlap, so those of a role close their side if they are broad enough together."""
    due = {
        "bottom": hull.breadth / 2,
        "pontoon_deck": hull.inner_wall,
        "outer_wall": hull.depth,
        "inner_wall": hull.depth - hull.pontoon_depth,
        "top_deck": hull.wall_breadth,
        "wall_bottom": hull.wall_breadth if len(hull.pontoons) > 1 else 0,
    }
    plates = [(p.role, math.dist(p.from_m, p.to_m)) for p in hull.source.midship_section.plates if p.from_m and p.to_m]
    return all(sum(b for its, b in plates if its == role) > breadth - TOUCHING_M for role, breadth in due.items())


def _is_central(member: Patch | Bar) -> bool:
    return max(member.low[1], member.high[1]) < TOUCHING_M


def _mirrored(member: AnyMember) -> AnyMember:
    (x0, y0, z0), (x1, y1, z1) = member.low, member.high
    if isinstance(member, Bar):
        member = replace(member, web=(member.web[0], -member.web[1], member.web[2]))
        y0, y1 = (y1, y0) if member.is_brace else (y0, y1)
    return replace(member, low=(x0, -y1, z0), high=(x1, -y0, z1))


def _lattice(hull: Hull, patches: list[Patch], bars: list[Bar]) -> Lattice:
    plates = hull.source.midship_section.plates
    spacings = [plate.frame_spacing_m for plate in plates if plate.frame_profile and plate.frame_spacing_m]
    size = float(np.clip(min(spacings, default=USUAL_SIZE_M), *SIZES_M))
    webs = [patch for patch in patches if patch.group == GROUP["web_frame"]]
    planes = []
    for axis in range(3):

        def places(members: list[Patch] | list[Bar], axis: int = axis) -> list[float]:
            return [round(abs(end[axis]), 6) for member in members for end in (member.low, member.high)]

        ranks = [
            (places([patch for patch in patches if patch.group != GROUP["web_frame"]]), TOUCHING_M),
            (places(webs), WEB_CLEARANCE_M),
            ([float(at) for tank in hull.tanks for at in tank.boxes[:, axis].ravel()], WEB_CLEARANCE_M),
            (places(bars), STIFFENER_CLEARANCE * size),
        ]
        planes.append(planes_through(ranks, size))
    planes[1] = np.union1d(-planes[1], planes[1])
    return Lattice(tuple(planes))
