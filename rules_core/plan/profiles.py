"""The catalogue of stiffeners and pillars. A designation gives the family and the size, and so the dimensions."""

import math
import re
from dataclasses import dataclass

import numpy as np

BULB_HEIGHTS_MM = (60, 430)
HIGHEST_WEB_MM = 2000
THICKEST_MM = 60


@dataclass(frozen=True)
class Profile:
    """A web and a flange, each as (breadth, thickness) in mm. The flange lies on top of the web."""

    web: tuple[float, float]
    flange: tuple[float, float] = (0, 0)
    is_tee: bool = False

    @property
    def area(self) -> float:
        """In mm²."""
        return math.prod(self.web) + math.prod(self.flange)


def profile_of(designation: str) -> Profile | None:
    """FB100x8, L100x63x7, T300x8/120x10 (web, then flange) or HP120x7; None for what is no such section."""
    match _parsed(designation):
        case "FB#x#", [height, thickness]:
            profile = Profile((height, thickness))
        case "L#x#x#", [height, breadth, thickness] if breadth > thickness:
            profile = Profile((height - thickness, thickness), (breadth, thickness))
        case "T#x#/#x#", [height, thickness, breadth, flange_thickness] if breadth > flange_thickness > 0:
            profile = Profile((height, thickness), (breadth, flange_thickness), is_tee=True)
        case "HP#x#", [height, thickness] if BULB_HEIGHTS_MM[0] <= height <= BULB_HEIGHTS_MM[1]:
            profile = _bulb(height, thickness)
        case _:
            return None
    (height, thickness), (breadth, flange_thickness) = profile.web, profile.flange
    is_real = 1 <= thickness < height and max(height, breadth) <= HIGHEST_WEB_MM
    return profile if is_real and max(thickness, flange_thickness) <= THICKEST_MM else None


def _bulb(height: float, thickness: float) -> Profile:
    """The angle that classification rules put in place of a European bulb flat."""
    bulb = height / 9.2 - 2
    widening = 1.1 + (120 - height) ** 2 / 3000 if height <= 120 else 1.0
    return Profile((height - bulb, thickness), (widening * (thickness + height / 6.7 - 2), bulb))


@dataclass(frozen=True)
class Bar:
    """The section of a pillar or a diagonal: its area in cm², and its least radius of gyration in cm."""

    area: float
    radius: float


def bar_of(designation: str) -> Bar | None:
    """A tube O108x6, a square tube S150x8, H200x200x8x12, an angle L75x75x8 or two back to back, 2L75x75x8."""
    is_double = designation.strip().upper().startswith("2L")
    match _parsed(designation.strip()[1:] if is_double else designation):
        case "O#x#" | "Φ#x#" | "Ø#x#", [outer, wall] if 1 <= wall <= min(outer / 2, THICKEST_MM):
            return Bar(math.pi * (outer - wall) * wall / 100, math.hypot(outer, outer - 2 * wall) / 40)
        case "S#x#", [outer, wall] if 1 <= wall <= min(outer / 2, THICKEST_MM):
            return Bar(4 * (outer - wall) * wall / 100, math.hypot(outer, outer - 2 * wall) / math.sqrt(1200))
        case "H#x#x#x#", [height, breadth, web, flange] if 1 <= web < breadth and 1 <= flange < height / 2:
            flanges = [(-breadth / 2, z, breadth, flange) for z in (0, height - flange)]
            return _bar([(-web / 2, flange, web, height - 2 * flange), *flanges])
        case "L#x#x#", [height, breadth, thickness] if 1 <= thickness < min(height, breadth):
            angle = [(0.0, 0.0, thickness, height), (thickness, 0.0, breadth - thickness, thickness)]
            return _bar(angle + [(-y - wide, z, wide, high) for y, z, wide, high in angle if is_double])
    return None


def _bar(rectangles: list[tuple[float, float, float, float]]) -> Bar:
    """Each rectangle is its corner (y, z), its breadth and its height, in mm."""
    corners, sides = np.hsplit(np.array(rectangles), 2)
    centres, areas = corners + sides / 2, sides.prod(axis=1)
    arms = centres - areas @ centres / areas.sum()
    inertia = arms.T * areas @ arms + np.diag(areas @ sides**2 / 12)
    return Bar(float(areas.sum()) / 100, math.sqrt(np.linalg.eigvalsh(inertia)[0] / areas.sum()) / 10)


def _parsed(designation: str) -> tuple[str, list[float]]:
    """The designation with # for each number, and the numbers."""
    plain = re.sub(r"[X×*]", "x", designation.upper().replace(" ", ""))
    number = r"[0-9]{1,4}(?:\.[0-9]+)?"
    return re.sub(number, "#", plain), [float(size) for size in re.findall(number, plain)]
