"""Faults in a vessel's structure: in single rows, and then in how the rows fit together."""

import math
from collections.abc import Iterator

from rules_core.plan.faults import Fault, fault, with_suggestion
from rules_core.plan.fields import Part
from rules_core.plan.girder_consistency import NO_SUCH_PROFILE
from rules_core.plan.profiles import bar_of, profile_of
from rules_core.plan.structure import Bulkhead, Diaphragm, Lengthwise, Plating, Row, Run, Structure, Transverse
from rules_core.plan.structure_layout import Layout, junctions, layout_of
from rules_core.plan.structure_pieces import SAME_PLACE_M, Strut, Surface, common, holds, less
from rules_core.plan.vessel import Vessel
from rules_core.text import Text, _

HIGHEST_COAMING_M = 3.0
FRAME_SPACINGS_M = (0.25, 1.5)
MOST_FRAMES = 1000
OVERHANG = 0.15  # Of the length: how far beyond the perpendiculars a frame may lie.
LARGEST_OPENING = 0.6
LEVEL_ROLES = ("deck", "deck_stringer", "bottom", "keel", "inner_bottom", "platform")
UPRIGHT_ROLES = ("side", "sheer_strake", "inner_side", "bulkhead", "girder")

NO_SUCH_BAR = _("This is no section. Write it in mm as O108x6, S150x8, H200x200x8x12, L75x75x8 or 2L75x75x8.")
OUTSIDE = _("This lies outside the hull: here y reaches {y:g} m, and z runs from 0 to {z:g} m.")
WIDE_OPENING = _("An opening may take at most 60% of the plate's breadth, which is {breadth:g} m.")


def structure_inconsistencies(vessel: Vessel) -> Iterator[Fault]:
    structure, spacing = vessel.structure, vessel.frame_spacing_m
    if structure is None:
        return
    if structure.plates and vessel.girder and vessel.girder.sections:
        message = _("The sections follow from the vessel's structure. Remove them, or the structure.")
        yield Fault(vessel.girder.path("sections"), None, message)
    faults = [found for row in structure.rows() for found in _row(row, structure, vessel)]
    is_usual = not spacing or FRAME_SPACINGS_M[0] <= spacing <= FRAME_SPACINGS_M[1]
    if not is_usual or (spacing and (vessel.length_m or 0) / spacing > MOST_FRAMES):
        message = _("A structure needs frames from 0.25 to 1.5 m apart, and at most 1,000 of them.")
        faults.append(_fault(vessel, "frame_spacing_m", message))
    yield from faults
    if not faults and isinstance(layout := layout_of(vessel), Layout):
        yield from _envelope(layout)
        yield from _hatchways(layout, vessel)
        yield from _placed(layout)
        yield from _joined(layout)


def _fault(part: Part, field: str, message: Text) -> Fault:
    return fault(part.path(field), getattr(part, field), message)


def _row(row: Row, structure: Structure, vessel: Vessel) -> Iterator[Fault]:
    for field in ("profile", "stiffener", "web"):
        if (designation := getattr(row, field, None)) and not profile_of(designation):
            yield _fault(row, field, NO_SUCH_PROFILE)
    if (designation := getattr(row, "section", None)) and not bar_of(designation):
        yield _fault(row, "section", NO_SUCH_BAR)
    names = [plate.name for plate in structure.plates]
    if isinstance(row, Lengthwise | Transverse) and row.on and row.on not in names:
        yield _fault(row, "on", with_suggestion(_("The structure has no plate of this name."), row.on, names))
    if isinstance(row, Run) and None not in (row.from_frame, row.to_frame):
        length = (row.to_frame or 0) - (row.from_frame or 0)
        if length < 0 or (length == 0 and isinstance(row, Plating | Lengthwise)):
            yield _fault(row, "to_frame", _("This must lie forward of the first frame."))
    if isinstance(row, Diaphragm) and row.y_m and row.z_m:
        yield from _opening(row, min(row.y_m[1] - row.y_m[0], row.z_m[1] - row.z_m[0]))
    yield from _frames(row, vessel)
    if vessel.breadth_m and vessel.depth_m:
        yield from _within(row, vessel.breadth_m / 2, vessel.depth_m)


def _opening(row: Plating | Diaphragm, breadth: float) -> Iterator[Fault]:
    if row.opening_m > LARGEST_OPENING * breadth + 1e-9:
        yield _fault(row, "opening_m", WIDE_OPENING.format(breadth=breadth))


def _frames(row: Row, vessel: Vessel) -> Iterator[Fault]:
    length, spacing, zero = vessel.length_m, vessel.frame_spacing_m, vessel.frame_zero_m or 0
    for field in ("frames",) if isinstance(row, Bulkhead) else ("from_frame", "to_frame"):
        given = getattr(row, field)
        if length and spacing and given is not None:
            places = [(zero + frame * spacing) / length for frame in (given if isinstance(given, list) else [given])]
            if not all(-OVERHANG <= place <= 1 + OVERHANG for place in places):
                message = _("This lies off the ship, whose frames run from {first} to {last}.")
                first, last = math.ceil(-zero / spacing), math.floor((length - zero) / spacing)
                yield _fault(row, field, message.format(first=first, last=last))


def _within(row: Row, half_breadth: float, depth: float) -> Iterator[Fault]:
    top = depth + HIGHEST_COAMING_M if isinstance(row, Plating) and row.role == "coaming" else depth
    outside = OUTSIDE.format(y=half_breadth, z=top)
    for field, limit in ("y_m", half_breadth), ("webs_y_m", half_breadth), ("z_m", depth):
        if not all(holds((0, limit), at) for at in getattr(row, field, None) or []):
            yield _fault(row, field, outside)
    if not (isinstance(row, Plating) and row.from_m and row.to_m):
        return
    for field, (y, z) in ("from_m", row.from_m), ("to_m", row.to_m):
        if not (holds((0, half_breadth), y) and holds((0, top), z)):
            yield _fault(row, field, outside)
    is_upright, is_level = (abs(a - b) < SAME_PLACE_M for a, b in zip(row.from_m, row.to_m, strict=True))
    if is_level == is_upright or math.dist(row.from_m, row.to_m) < 3 * SAME_PLACE_M:
        yield _fault(row, "to_m", _("A plate is level or upright, and has a breadth. Draw the bilge square."))
    elif row.role in (UPRIGHT_ROLES if is_level else LEVEL_ROLES):
        yield _fault(row, "role", _("A plate of this role does not lie this way. Check its ends, given as (y, z)."))
    else:
        yield from _opening(row, math.dist(row.from_m, row.to_m))


def _envelope(layout: Layout) -> Iterator[Fault]:
    """The bottom and the side are whole, the deck reaches the side, and each lies where it belongs."""
    half, depth = layout.half_breadth, layout.depth
    shell = {
        Surface("bottom", True, 0.0): (_("The bottom"), (0.0, half)),
        Surface("side", False, half): (_("The side"), (0.0, depth)),
        Surface("deck", True, depth): (_("The deck"), (half - 5 * SAME_PLACE_M, half)),
    }
    for plate in layout.structure.plates:
        surface = layout.surface_of(plate)
        if surface not in shell and surface.role in ("bottom", "side", "deck"):
            message = _("The bottom lies at z = 0, the side at y = {y:g} m and the deck at z = {z:g} m.")
            yield _fault(plate, "from_m", message.format(y=half, z=depth))
    for surface, (name, whole) in shell.items():
        for stretch in layout.stretches:
            if gaps := less(whole, (strake.across for strake in stretch.strakes if strake.surface == surface)):
                message = _("{name} has no plating from {a:g} to {b:g} m across, between x = {aft:g} and {fore:g} m.")
                figures = {"a": gaps[0][0], "b": gaps[0][1], "aft": stretch.x[0], "fore": stretch.x[1]}
                yield Fault(layout.structure.path("plates"), None, message.format(name=name, **figures))
                break


def _hatchways(layout: Layout, vessel: Vessel) -> Iterator[Fault]:
    """Plating across a hatch would lend the hull a strength that it lacks. A frame space is allowed for its corners."""
    hatches = [(each.name, each.x_m, each.breadth_m) for each in (vessel.girder.hatches if vessel.girder else [])]
    openings = [(name, x, (0.0, breadth / 2)) for name, x, breadth in hatches if x and breadth]
    openings += [(hold.name, hold.x_m, hold.y_m) for hold in (vessel.hull.holds if vessel.hull else [])]
    for name, (aft, fore), across in openings:
        inside = [each for each in layout.stretches if common(each.x, (aft + layout.spacing, fore - layout.spacing))]
        is_double = all({"inner_bottom", "inner_side"} <= {one.surface.role for one in each.strakes} for each in inside)
        if vessel.girder and vessel.girder.hold_structure == "double_hull" and not is_double:
            message = _('The structure lacks an inner bottom or an inner side along the hatch "{name}".')
            yield _fault(vessel.girder, "hold_structure", message.format(name=name))
        for strake in (strake for stretch in inside for strake in stretch.strakes if strake.surface.role == "deck"):
            if common(strake.across, across) or common(strake.across, (-across[1], -across[0])):
                message = _('This plate covers the hatch "{name}". End it at the edges of the hatch.')
                yield _fault(strake.source, "from_m", message.format(name=name))


def _placed(layout: Layout) -> Iterator[Fault]:
    """Every member has plating to stand on, and room for its web."""
    given = layout.structure
    rows: list[Lengthwise | Transverse] = [*given.longitudinals, *given.girders, *given.frames, *given.web_frames]
    for row in rows:
        surface, profile = layout.surface_named(row.on), profile_of(row.profile or "")
        reached = [each for each in layout.stretches if row.reaches(layout.frame_at(sum(each.x) / 2))]
        field = "at_m" if isinstance(row, Lengthwise) else "across_m"
        for at in getattr(row, field) or []:
            if not any(stretch.strakes_at(surface, at) for stretch in reached or layout.stretches):
                yield _fault(row, field, _('At {at:g} m there is no plating of "{name}".').format(at=at, name=row.on))
                break
        assert profile
        tip = surface.at + surface.facing * profile.web[0] / 1000
        if not 0 < tip < (layout.depth + HIGHEST_COAMING_M if surface.is_level else layout.half_breadth):
            yield _fault(row, "profile", _("The hull has no room for so deep a web here."))


def _joined(layout: Layout) -> Iterator[Fault]:
    for stretch in layout.stretches:
        for strake in stretch.strakes:
            others = [each for each in stretch.strakes if each is not strake]
            edges = [at for each in others if each.surface.plane == strake.surface.plane for at in each.across]
            meeting = [*junctions(strake.surface, others), *edges]
            if not any(holds(strake.across, at) for at in meeting):
                yield _fault(strake.source, "from_m", _("This plate meets no other. Check its ends, given as (y, z)."))
    loose = {strut.source.path(): (strut, end) for strut in layout.struts[::-1] if (end := _loose_end(layout, strut))}
    for strut, (x, y, z) in loose.values():
        message = _("At frame {frame:g}, y = {y:g} m and z = {z:g} m, no girder, web frame or bulkhead holds its end.")
        yield _fault(strut.source, "y_m", message.format(frame=layout.frame_at(x), y=y, z=z))


def _loose_end(layout: Layout, strut: Strut) -> tuple[float, float, float] | None:
    for x, y, z in strut.foot, strut.head:
        surface = layout.deck_at(x, y) if z == strut.head[2] else Surface("inner_bottom" if z else "bottom", True, z)
        frame = layout.frame_on(x)
        plated = [stretch for stretch in layout.stretches_at(x) if stretch.strakes_at(surface, y)]
        lines = [at for stretch in plated for at in junctions(surface, stretch.strakes)]
        lines += [each.at for one in plated for each in one.runners if each.is_primary and each.surface == surface]
        held = [*frame.supports(surface, primary=True), *((at, at) for at in lines)]
        if not (plated and any(holds(run, y) for run in held)):
            return x, y, z
    return None
