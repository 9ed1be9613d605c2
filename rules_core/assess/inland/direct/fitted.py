"""The sections of stiffeners and built-up members: bare for a shell model, and with their attached plating."""

import math
from dataclasses import dataclass

from rules_core.assess.inland.girder.members import standing_on
from rules_core.plan.profiles import Profile
from rules_core.plan.structure_members import Member
from rules_core.rules.inland_hull.direct import attached_breadth
from rules_core.structure.fe.model import Section
from rules_core.structure.section import Strip, figure_of

PRIMARY = ("girder", "web_frame", "vertical_web")


@dataclass(frozen=True)
class Fitted:
    """A profile on its attached plating, in m. `fibres` are the heights of its two faces above its centroid."""

    area: float
    inertia: float
    fibres: tuple[float, float]

    @classmethod
    def of(cls, profile: Profile, breadth: float, plating_mm: float) -> "Fitted":
        plate = Strip((0, 0), (breadth, 0), plating_mm / 1000)
        figure = figure_of([plate, *standing_on(plate, breadth / 2, (0, 1), profile)])
        top = (plating_mm / 2 + profile.web[0] + profile.flange[1]) / 1000
        return cls(figure.area, figure.inertia, (-plate.thickness / 2 - figure.centre, top - figure.centre))

    @property
    def modulus(self) -> float:
        return self.inertia / max(map(abs, self.fibres))

    @property
    def radius(self) -> float:
        return math.sqrt(self.inertia / self.area)


def fitted(member: Member) -> Fitted:
    is_primary = member.kind in PRIMARY
    breadth = float(attached_breadth.plain(member.span, member.spacing)) if is_primary else member.spacing
    return Fitted.of(member.profile, breadth, member.plating)


def bare(profile: Profile, plating_mm: float) -> Section:
    """A stiffener that stands on the face of plating."""
    return Section.tee(*(size / 1000 for size in (*profile.web, *profile.flange, plating_mm / 2)))


def face_plate(profile: Profile) -> Section:
    breadth, thickness = (size / 1000 for size in profile.flange)
    area = breadth * thickness
    corners = tuple((y * breadth / 2, z * thickness / 2) for y in (-1, 1) for z in (-1, 1))
    inertias = area * thickness**2 / 12, area * breadth**2 / 12
    return Section(area, *inertias, area * thickness**2 / 3, 5 / 6 * area, 5 / 6 * area, points=corners)
