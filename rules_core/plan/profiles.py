"""The catalogue of stiffeners. A designation gives the family and the size, and from them the dimensions."""

import re
from dataclasses import dataclass

BULB_HEIGHTS_MM = (60, 430)
HIGHEST_WEB_MM = 2000
THICKEST_MM = 60


@dataclass(frozen=True)
class Profile:
    """A web and a flange, each as (breadth, thickness) in mm. The flange lies on top of the web."""

    web: tuple[float, float]
    flange: tuple[float, float] = (0, 0)
    is_tee: bool = False


def profile_of(designation: str) -> Profile | None:
    """FB100x8, L100x63x7, T300x8/120x10 (web, then flange) or HP120x7; None for what is no such section."""
    plain = re.sub(r"[X×*]", "x", designation.upper().replace(" ", ""))
    number = r"[0-9]+(?:\.[0-9]+)?"
    match re.sub(number, "#", plain), [float(size) for size in re.findall(number, plain)]:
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
