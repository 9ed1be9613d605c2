"""The steel of a section that the plan gives as plates, laid out on both sides of the ship."""

from dataclasses import dataclass

from rules_core.plan.girder import Longitudinals, Plate, Section
from rules_core.plan.profiles import Profile, profile_of
from rules_core.structure.section import Point, Strip, stiffener
from rules_core.text import _
from rules_core.working.result import joined
from rules_core.working.values import Unknown, unknown_among

ON_CENTRELINE_M = 0.02
ESSENTIAL_ROLES = {"deck", "side", "bottom"}


@dataclass(frozen=True)
class Member:
    """A plate, or one group of its longitudinals. A plate's first strip is the one that the plan gives."""

    subject: str
    plate: Plate
    longitudinals: Longitudinals | None
    strips: list[Strip]

    @property
    def steel(self) -> int:
        return (self.longitudinals or self.plate).yield_mpa

    @property
    def heights(self) -> tuple[float, float]:
        return min(strip.heights[0] for strip in self.strips), max(strip.heights[1] for strip in self.strips)


def members_of(section: Section) -> list[Member] | Unknown:
    gaps = [plate.lacks("role", "from_m", "to_m", "thickness_mm") for plate in section.plates]
    gaps += [_lacks(group) for plate in section.plates for group in plate.longitudinals]
    if unknown := unknown_among(*gaps):
        return unknown
    if not {plate.role for plate in section.plates} >= ESSENTIAL_ROLES:
        return Unknown((section.path("plates"),), (_("A section needs at least a deck, a side and a bottom."),))
    heights = [end[1] for plate in section.plates for end in (plate.from_m, plate.to_m) if end]
    middle = (min(heights) + max(heights)) / 2
    return [member for plate in section.plates for member in _members(section, plate, middle)]


def standing_on(plate: Strip, distance: float, outward: Point, profile: Profile) -> list[Strip]:
    """A stiffener on the face of a plate."""
    y, z = plate.point_at(distance)
    foot = y + outward[0] * plate.thickness / 2, z + outward[1] * plate.thickness / 2
    web, flange = ((breadth / 1000, thickness / 1000) for breadth, thickness in (profile.web, profile.flange))
    return stiffener(foot, outward, web, flange, profile.is_tee)


def _lacks(group: Longitudinals) -> Unknown | None:
    is_readable = group.profile is None or profile_of(group.profile)
    return group.lacks("profile", "at_m") if is_readable else Unknown((group.path("profile"),))


def _members(section: Section, plate: Plate, middle: float) -> list[Member]:
    assert plate.from_m and plate.to_m and plate.thickness_mm
    strip = Strip(plate.from_m, plate.to_m, plate.thickness_mm / 1000)
    outward = _stiffened_side(plate, strip, middle)
    members = [Member(joined(section.name, plate.name), plate, None, _both_sides([strip], max(strip.start, strip.end)))]
    for number, group in enumerate(plate.longitudinals, start=1):
        profile = profile_of(group.profile or "")
        assert profile and group.at_m
        strips = [_both_sides(standing_on(strip, at, outward, profile), strip.point_at(at)) for at in group.at_m]
        subject = joined(section.name, plate.name, number)
        members.append(Member(subject, plate, group, [strip for one in strips for strip in one]))
    return members


def _both_sides(strips: list[Strip], outermost: Point) -> list[Strip]:
    return strips if outermost[0] < ON_CENTRELINE_M else [*strips, *(strip.mirrored for strip in strips)]


def _stiffened_side(plate: Plate, strip: Strip, middle: float) -> Point:
    """Longitudinals face the middle of the section, except where that side is a hold."""
    (y, z), normal = strip.point_at(strip.breadth / 2), (-strip.direction[1], strip.direction[0])
    faces_middle = -y * normal[0] + (middle - z) * normal[1] >= 0
    if plate.role == "inner_bottom":
        return normal if normal[1] < 0 else (-normal[0], -normal[1])
    return normal if faces_middle != (plate.role in ("bulkhead", "coaming")) else (-normal[0], -normal[1])
