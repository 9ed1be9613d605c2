"""The plating and members that wheels cross, against the formulas of 11.4."""

from dataclasses import dataclass
from itertools import product

import numpy as np

from rules_core.assess.inland.direct.cargo_loads import Bearing
from rules_core.assess.inland.direct.fitted import fitted
from rules_core.assess.inland.direct.rolling import Run
from rules_core.assess.measures import weight
from rules_core.hull.mesh import Floats
from rules_core.plan.consistency import DECK_ALLOWANCE_M
from rules_core.plan.structure_layout import Layout
from rules_core.plan.structure_members import Field, Member, field_of, member_of, rib_member
from rules_core.plan.structure_pieces import SAME_PLACE_M, Interval, Surface, common, holds
from rules_core.rules.inland_hull import wheels as rule
from rules_core.text import Text, _
from rules_core.working.sheet import Sheet
from rules_core.working.values import Choice, Unknown, Value, derived

MEASURED = _("From the plan's scantlings.")
NO_DECK = Unknown(reasons=(_("The structure has no plating where the wheels run."),))
KINDS = {"girder": _("Girder"), "web_frame": _("Deck transverse")}


@dataclass(frozen=True)
class Lane:
    """The extents that the wheels' centres cross, and the `loads` in t of wheels at (x, y), as they stand together.

    `travel` is the axis along which the axles follow each other.
    """

    x: Interval
    y: Interval
    z: float
    wheels: Floats
    loads: Floats
    travel: int = 0

    @classmethod
    def of_run(cls, run: Run) -> "Lane":
        wheels = np.array(list(product(run.behind, run.tracks)))[:, [run.axis, 1 - run.axis]]
        loads = np.tile(run.track_shares, len(run.behind)) * run.axle_load / weight.plain(1)
        return cls(*run.lane, run.deck_z, wheels, loads, run.axis)

    @classmethod
    def of_vehicle(cls, bearing: Bearing, factors: Floats) -> "Lane":
        (x, y, z), loads = bearing.points.T, factors * bearing.rigid / weight.plain(1)
        return cls((x.min(), x.max()), (y.min(), y.max()), z[0], bearing.points[:, :2], loads)

    def greatest(self, within: float) -> tuple[float, float]:
        """The load of one print and of one axle. Wheels that are nearer to each other than `within` count as one."""
        places, indices = zip(*(np.unique(each, return_inverse=True) for each in self.wheels.T), strict=True)
        loads = np.zeros([len(each) for each in places])
        np.add.at(loads, indices, self.loads)
        near = [(at[:, None] <= at) & (at < at[:, None] + within - SAME_PLACE_M) for at in places]
        axles = near[self.travel] @ loads.sum(axis=1 - self.travel)
        return float((near[0] @ loads @ near[1].T).max()), float(axles.max())


def check_wheels(layout: Layout, lane: Lane, sheet: Sheet) -> None:
    # The layout is the port half, and a print is taken to be as wide as half a frame space.
    near, far = (0.0 if lane.y[0] * lane.y[1] < 0 else min(map(abs, lane.y))), max(map(abs, lane.y))
    margin = layout.spacing / 4
    along, across = (lane.x[0] - margin, lane.x[1] + margin), (near - margin, far + margin)
    fields: list[Field] = []
    members: list[Member] = []
    for stretch in (stretch for stretch in layout.stretches if common(stretch.x, along)):
        crossed = (each for each in stretch.strakes if _bears(each.surface, lane) and common(each.across, across))
        fields += [field_of(layout, stretch, strake) for strake in crossed]
        found = [member_of(layout, stretch, each) for each in stretch.runners if _bears(each.surface, lane)]
        members += [
            each
            for each in found
            if common(across, (each.across[0] - each.spacing / 2, each.across[0] + each.spacing / 2))
        ]
    reach = _to_web_frames(layout, lane)
    for frame in (frame for frame in layout.frames if holds(reach, frame.x)):
        members += [
            rib_member(layout, frame, rib)
            for rib in frame.ribs
            if _bears(rib.surface, lane) and common(rib.across, across)
        ]
    if not fields:
        return sheet.not_made(rule.PLATING, NO_DECK)
    spacings = [min(field.breadth, field.length) for field in fields]
    on_print, on_axle = lane.greatest(max(spacings))
    method = _("The greatest, with the load shared as by a rigid body.")
    wheel = sheet.quantity("direct.wheels.print_load", derived(on_print, "P", "t", _("Load on one print"), method))
    axle = sheet.quantity("direct.wheels.axle_load", derived(on_axle, "P_c", "t", _("Axle load"), method))
    plating, moduli, inertias = [], [], []
    for field, spacing in zip(fields, spacings, strict=True):
        least = rule.least_thickness(derived(spacing, "s", "m", _("Spacing of the stiffeners"), MEASURED), wheel)
        plating.append((field.strake.source.name, field.strake.source.value("thickness_mm", "t"), least))
    for member in members:
        name, section = member.source.name, fitted(member)
        kind = Choice(member.kind, KINDS.get(member.kind, _("Beam or longitudinal")))
        span = _measured(member.span, "l_s", "m", _("Span"), name)
        least = rule.least_modulus(kind, axle, span)
        moduli.append((name, _measured(1e6 * section.modulus, "W", "cm3", _("Section modulus"), name), least))
        if member.kind in KINDS:
            inertia = _measured(1e8 * section.inertia, "I", "cm4", _("Inertia with the attached plating"), name)
            inertias.append((name, inertia, rule.least_inertia(least, span)))
    for requirement, rows in (rule.PLATING, plating), (rule.MODULUS, moduli), (rule.INERTIA, inertias):
        by_margin = sorted(rows, key=lambda row: getattr(row[2], "number", 0) / getattr(row[1], "number", 1))
        sheet.each(requirement, ">=", {name: (given, due) for name, given, due in by_margin})
    return None


def _to_web_frames(layout: Layout, lane: Lane) -> Interval:
    """A wheel between two transverses bears on both, however far apart they are."""
    frames, (aft, fore) = layout.frames, lane.x
    xs = [each.x for each in frames if each.walls or any(r.is_primary and _bears(r.surface, lane) for r in each.ribs)]
    ends = max((x for x in xs if x <= aft), default=aft), min((x for x in xs if x >= fore), default=fore)
    return min(ends[0], aft - 2 * layout.spacing), max(ends[1], fore + 2 * layout.spacing)


def _bears(surface: Surface, lane: Lane) -> bool:
    return surface.is_level and surface.role != "bottom" and abs(surface.at - lane.z) <= DECK_ALLOWANCE_M


def _measured(number: float, symbol: str, unit: str, title: Text, name: str) -> Value:
    return derived(number, symbol, unit, _("{name}: {title}").format(name=name, title=title), MEASURED)
