"""The plating and members that wheels cross, against the formulas of 11.4."""

from dataclasses import dataclass

import numpy as np

from rules_core.assess.inland.direct.cargo_loads import Bearing
from rules_core.assess.inland.direct.fitted import fitted
from rules_core.assess.inland.direct.rolling import Run
from rules_core.assess.measures import weight
from rules_core.hull.mesh import Floats
from rules_core.plan.consistency import DECK_ALLOWANCE_M
from rules_core.plan.structure_layout import Layout
from rules_core.plan.structure_members import Member, field_of, member_of, rib_member
from rules_core.plan.structure_pieces import Interval, Surface, common, holds
from rules_core.rules.inland_hull import wheels as rule
from rules_core.text import Text, _
from rules_core.working.sheet import Sheet
from rules_core.working.values import Choice, Unknown, Value, derived

MEASURED = _("From the plan's scantlings.")
NO_DECK = Unknown(reasons=(_("The structure has no plating where the wheels run."),))
KINDS = {"girder": _("Girder"), "web_frame": _("Deck transverse")}


@dataclass(frozen=True)
class Lane:
    """The extents that the wheels' centres cross, and the greatest load of one print and one axle, in t."""

    x: Interval
    y: Interval
    z: float
    wheel: float
    axle: float

    @classmethod
    def of_run(cls, run: Run) -> "Lane":
        axle = run.axle_load / weight.plain(1)
        return cls(*run.lane, run.deck_z, axle * float(run.track_shares.max()), axle)

    @classmethod
    def of_vehicle(cls, bearing: Bearing, factors: Floats) -> "Lane":
        (x, y, z), loads = bearing.points.T, factors * bearing.rigid / weight.plain(1)
        axles = np.bincount(np.unique(x, return_inverse=True)[1], loads)
        return cls((x.min(), x.max()), (y.min(), y.max()), z[0], loads.max(), axles.max())


def check_wheels(layout: Layout, lane: Lane, sheet: Sheet) -> None:
    method = _("The greatest, with the load shared as by a rigid body.")
    wheel = sheet.quantity("direct.wheels.print_load", derived(lane.wheel, "P", "t", _("Load on one print"), method))
    axle = sheet.quantity("direct.wheels.axle_load", derived(lane.axle, "P_c", "t", _("Axle load"), method))
    # The layout is the port half, and a print is taken to be as wide as half a frame space.
    near, far = (0.0 if lane.y[0] * lane.y[1] < 0 else min(map(abs, lane.y))), max(map(abs, lane.y))
    margin = layout.spacing / 4
    along, across = (lane.x[0] - margin, lane.x[1] + margin), (near - margin, far + margin)
    plating: list[tuple[str, Value, Value]] = []
    members: list[Member] = []
    for stretch in (stretch for stretch in layout.stretches if common(stretch.x, along)):
        for strake in stretch.strakes:
            if _bears(strake.surface, lane) and common(strake.across, across):
                field = field_of(layout, stretch, strake)
                spacing = derived(min(field.breadth, field.length), "s", "m", _("Spacing of the stiffeners"), MEASURED)
                plating.append(
                    (strake.source.name, strake.source.value("thickness_mm", "t"), rule.least_thickness(spacing, wheel))
                )
        found = [member_of(layout, stretch, each) for each in stretch.runners if _bears(each.surface, lane)]
        members += [
            each
            for each in found
            if common(across, (each.across[0] - each.spacing / 2, each.across[0] + each.spacing / 2))
        ]
    reach = along[0] - layout.spacing * 2, along[1] + layout.spacing * 2
    for frame in (frame for frame in layout.frames if holds(reach, frame.x)):
        members += [
            rib_member(layout, frame, rib)
            for rib in frame.ribs
            if _bears(rib.surface, lane) and common(rib.across, across)
        ]
    if not plating:
        return sheet.not_made(rule.PLATING, NO_DECK)
    moduli, inertias = [], []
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


def _bears(surface: Surface, lane: Lane) -> bool:
    return surface.is_level and surface.role != "bottom" and abs(surface.at - lane.z) <= DECK_ALLOWANCE_M


def _measured(number: float, symbol: str, unit: str, title: Text, name: str) -> Value:
    return derived(number, symbol, unit, _("{name}: {title}").format(name=name, title=title), MEASURED)
