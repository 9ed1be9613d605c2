"""Faults that lie between the fields of the hull girder, and between them and the vessel's."""

import math
from collections.abc import Iterator
from itertools import combinations, pairwise

from rules_core.plan.faults import Fault, fault
from rules_core.plan.fields import Part
from rules_core.plan.girder import Girder, Plate, Properties, Section
from rules_core.plan.hatch_consistency import hatch_inconsistencies
from rules_core.plan.profiles import profile_of
from rules_core.plan.vessel import Vessel
from rules_core.text import Text, _

Point = tuple[float, float]

SAME_PLACE_M = 0.02
# How far camber and sheer may lift a deck above the moulded depth, and how far a coaming may stand above it.
DECK_RISE_M = 0.5
COAMING_RISE_M = 3.0
WIDEST_OVERHANG_M = 2.0
SHALLOWEST_GIRDER_M = 0.25
LOWEST_PEAK = 0.9
# No river hull has a deck and a bottom as thick as this. An inertia that needs them is in the wrong unit.
THICKEST_FLANGE_M = 0.1

NO_SUCH_PROFILE = _("This is no profile. Write it in mm as FB100x8, L100x63x7, T300x8/120x10 or HP120x7.")


def girder_inconsistencies(vessel: Vessel) -> Iterator[Fault]:
    if girder := vessel.girder:
        yield from _lengthwise(girder, vessel)
        yield from _distributions(girder)
        for section in girder.sections:
            yield from _section(section, vessel)
        yield from hatch_inconsistencies(girder, vessel)


def _fault(part: Part, field: str, message: Text) -> Fault:
    return fault(part.path(field), getattr(part, field), message)


def _lengthwise(girder: Girder, vessel: Vessel) -> Iterator[Fault]:
    parts: list[Part] = [*girder.sections, *girder.hatches]
    for part, field in [(girder, "cargo_region_x_m"), *((part, "x_m") for part in parts)]:
        extent, length = getattr(part, field), vessel.length_m
        if extent and length and (extent[0] < 0 or extent[1] > length):
            yield _fault(part, field, _("This must lie between 0 and the length, {length:g} m.").format(length=length))
    for hatch in girder.hatches:
        if hatch.breadth_m and vessel.breadth_m and hatch.breadth_m >= vessel.breadth_m:
            yield _fault(hatch, "breadth_m", _("A hatch must be narrower than the ship."))
        if hatch.x_m and hatch.hold_length_m and hatch.x_m[1] - hatch.x_m[0] > hatch.hold_length_m + SAME_PLACE_M:
            yield _fault(hatch, "hold_length_m", _("A hold cannot be shorter than its hatch."))


def _distributions(girder: Girder) -> Iterator[Fault]:
    for field in ("wave_moment_factors", "wave_shear_factors"):
        places = [place for place, _factor in getattr(girder, field) or []]
        if places and (places[0] != 0 or places[-1] != 1 or any(a >= b for a, b in pairwise(places))):
            yield _fault(girder, field, _("Give pairs [x/L, factor] with x/L rising from 0 to 1."))
        elif places and max(factor for _place, factor in getattr(girder, field)) < LOWEST_PEAK:
            yield _fault(girder, field, _("The factors are shares of the greatest load, so they must peak near 1."))


def _section(section: Section, vessel: Vessel) -> Iterator[Fault]:
    if section.properties and section.plates:
        yield Fault(section.path("properties"), None, _("Give the plates or the properties, not both."))
    if section.properties and vessel.depth_m:
        yield from _properties(section.properties, vessel.depth_m, vessel.breadth_m)
    is_amidships = bool(section.x_m and vessel.length_m and section.x_m[0] <= vessel.length_m / 2 <= section.x_m[1])
    for plate in section.plates:
        yield from _plate(plate)
        yield from _within_hull(plate, vessel, is_amidships)
    for one, other in combinations(section.plates, 2):
        if _overlap(one, other):
            message = _('This plate overlaps "{name}", so steel would count twice.').format(name=one.name)
            yield _fault(other, "from_m", message)
    yield from _repeated_longitudinals(section)


def _properties(given: Properties, depth: float, breadth: float | None) -> Iterator[Fault]:
    if given.neutral_axis_m and not given.keel_m + SAME_PLACE_M < given.neutral_axis_m < depth - SAME_PLACE_M:
        yield _fault(given, "neutral_axis_m", _("The neutral axis must lie between the keel and the deck."))
    if given.coaming_top_m and given.coaming_top_m < depth:
        yield _fault(given, "coaming_top_m", _("This is measured from the baseline, so it is at least the depth."))
    if given.inertia_m4 and breadth and given.inertia_m4 > THICKEST_FLANGE_M * breadth * depth**2 / 2:
        yield _fault(given, "inertia_m4", _("No hull of this size is so stiff. 10,000 cm²·m² are 1 m⁴."))
    # No steel lies farther from the axis than the top or the keel, so I ≤ S times the height.
    height = max(depth + DECK_RISE_M, given.coaming_top_m or 0)
    if given.inertia_m4 and given.first_moment_m3 and given.first_moment_m3 * height < given.inertia_m4:
        yield _fault(given, "first_moment_m3", _("This is too small for the inertia. Count both sides of the ship."))


def _plate(plate: Plate) -> Iterator[Fault]:
    breadth = math.dist(plate.from_m, plate.to_m) if plate.from_m and plate.to_m else None
    if breadth is not None and breadth < 2 * SAME_PLACE_M:
        yield _fault(plate, "to_m", _("The plate has no breadth: it ends where it starts."))
    elif breadth is not None and plate.role == "girder" and breadth < SHALLOWEST_GIRDER_M:
        message = _("So shallow a member is a longitudinal. Give it as one, so that it is checked as a column.")
        yield _fault(plate, "role", message)
    if plate.frame_profile and not profile_of(plate.frame_profile):
        yield _fault(plate, "frame_profile", NO_SUCH_PROFILE)
    for group in plate.longitudinals:
        if group.profile and not profile_of(group.profile):
            yield _fault(group, "profile", NO_SUCH_PROFILE)
        if breadth and group.at_m and max(group.at_m) > breadth + SAME_PLACE_M:
            message = _("Measure from the start of the plate, which is {breadth:.3f} m wide.").format(breadth=breadth)
            yield _fault(group, "at_m", message)


def _within_hull(plate: Plate, vessel: Vessel, is_amidships: bool) -> Iterator[Fault]:
    if not (vessel.breadth_m and vessel.depth_m and plate.role):
        return
    widest = vessel.breadth_m / 2 + (WIDEST_OVERHANG_M if plate.role in ("deck", "girder") else 0)
    for field in ("from_m", "to_m"):
        if point := getattr(plate, field):
            # Amidships the deck at side is at the moulded depth by definition.
            is_edge = is_amidships and plate.role == "deck" and point[0] >= vessel.breadth_m / 2 - SAME_PLACE_M
            highest = vessel.depth_m + (COAMING_RISE_M if plate.role == "coaming" else 0 if is_edge else DECK_RISE_M)
            if point[0] > widest + SAME_PLACE_M or not -SAME_PLACE_M <= point[1] <= highest + SAME_PLACE_M:
                message = _("This lies outside the hull: here y reaches {y:g} m, and z runs from 0 to {z:g} m.")
                yield _fault(plate, field, message.format(y=widest, z=highest))


def _overlap(one: Plate, other: Plate) -> bool:
    if not (one.from_m and one.to_m and other.from_m and other.to_m) or one.from_m == one.to_m:
        return False
    start, breadth = complex(*one.from_m), math.dist(one.from_m, one.to_m)
    # In these axes the first plate runs along the real line from zero.
    a, b = ((complex(*end) - start) * breadth / (complex(*one.to_m) - start) for end in (other.from_m, other.to_m))
    shared = min(max(a.real, b.real), breadth) - max(min(a.real, b.real), 0)
    return max(abs(a.imag), abs(b.imag)) < SAME_PLACE_M and shared > SAME_PLACE_M


def _repeated_longitudinals(section: Section) -> Iterator[Fault]:
    taken: set[Point] = set()
    for plate in section.plates:
        if not (plate.from_m and plate.to_m) or plate.from_m == plate.to_m:
            continue
        start, run = complex(*plate.from_m), complex(*plate.to_m) - complex(*plate.from_m)
        for group in plate.longitudinals:
            feet = [start + run / abs(run) * distance for distance in group.at_m or []]
            places = {(round(foot.real, 2), round(foot.imag, 2)) for foot in feet}
            if len(places) < len(feet) or places & taken:
                yield _fault(group, "at_m", _("Two longitudinals stand in one place. Keep one."))
            taken |= places
