"""The hull's structure, as the port half of its midship section drawing gives it. Starboard is its mirror image.

Points lie in the rectangle of the half-breadth and the depth: the bilge is drawn square, and the hull's form then
shapes it. Where rows of one list overlap, the later replaces the earlier, which is how reinforcement is given.
"""

from collections.abc import Iterator
from typing import Annotated, ClassVar, Literal

from pydantic import Field

from rules_core.plan.fields import Dimension, Distance, Extent, Name, Named, Part, optional
from rules_core.plan.steelwork import Count, Steel, Steelwork, Thickness
from rules_core.text import _

PlateRole = Literal[
    "deck", "deck_stringer", "sheer_strake", "side", "bilge", "bottom", "keel",
    "inner_bottom", "inner_side", "bulkhead", "girder", "platform", "coaming",
]  # fmt: skip
DirectModel = Literal["hold", "whole_ship"]

FrameNumber = Annotated[int, Field(strict=True, ge=-200, le=2000)]
Step = Annotated[int, Field(strict=True, ge=1, le=200)]
Places = Annotated[list[Distance], Field(min_length=1, max_length=100)]
TankSides = Annotated[Count, Field(le=2)]


class Row(Named, Steelwork):
    """One line of a table of scantlings. Nothing is laid out until every row has its `NEEDED` fields."""

    NEEDED: ClassVar[tuple[str, ...]] = ()

    yield_mpa: Steel = optional(_("Yield stress"), 235)


class Run(Row):
    """What reaches from one frame to another. Without them it reaches the ends of the ship."""

    from_frame: FrameNumber | None = optional(_("From frame"))
    to_frame: FrameNumber | None = optional(_("To frame"))

    def reaches(self, frame: float) -> bool:
        is_past_start = self.from_frame is None or self.from_frame <= frame
        return is_past_start and (self.to_frame is None or frame <= self.to_frame)


class Repeated(Run):
    """What stands on `from_frame`, or on frame 0, and again every so many frames."""

    every: Step | None = optional(_("Frames from one to the next"))

    def stands_on(self, frame: int) -> bool:
        return self.reaches(frame) and (frame - (self.from_frame or 0)) % (self.every or 1) == 0


class Plating(Run):
    """A strake that runs fore and aft, level or upright."""

    NEEDED = "role", "from_m", "to_m", "thickness_mm"

    role: PlateRole | None = optional(_("Role"))
    from_m: tuple[Distance, Distance] | None = optional(_("Start (y, z)"))
    to_m: tuple[Distance, Distance] | None = optional(_("End (y, z)"))
    thickness_mm: Thickness | None = optional(_("Thickness"))
    opening_m: Distance = optional(_("Size of its manholes, across the plate"), 0.0)
    tank_sides: TankSides = optional(_("Sides of the bulkhead that face a tank"), 2)


class Lengthwise(Run):
    """Longitudinals, or girders. `on` names any strake of the deck, side, bottom or other surface that they stiffen."""

    NEEDED = "on", "at_m", "profile"

    on: Name | None = optional(_("On the plating"))
    at_m: Places | None = optional(_("Positions (y, or z on upright plating)"))
    profile: Name | None = optional(_("Profile"))


class Transverse(Repeated):
    """Frames and beams, or web frames, deck transverses and floors. They cross the whole surface unless limited."""

    NEEDED = "on", "profile", "every"

    on: Name | None = optional(_("On the plating"))
    profile: Name | None = optional(_("Profile"))
    across_m: Extent | None = optional(_("Extent (y, or z on upright plating)"))


class CrossPlate(Row):
    """Plating in the plane of a frame, with upright stiffeners. It fills the section unless limited."""

    thickness_mm: Thickness | None = optional(_("Thickness"))
    y_m: Extent | None = optional(_("Extent in y"))
    z_m: Extent | None = optional(_("Extent in z"))
    stiffener: Name | None = optional(_("Profile of the stiffeners"))
    stiffener_spacing_m: Dimension | None = optional(_("Spacing of the stiffeners"))


class Diaphragm(CrossPlate, Repeated):
    """Plate floors of a double bottom, or webs of a double side."""

    NEEDED = "role", "thickness_mm", "y_m", "z_m", "every"

    role: Literal["floor", "web"] | None = optional(_("Role"))
    opening_m: Distance = optional(_("Size of its manholes, across the plate"), 0.0)


class Bulkhead(CrossPlate):
    NEEDED = "frames", "thickness_mm"

    frames: Annotated[list[FrameNumber], Field(min_length=1, max_length=50)] | None = optional(_("On frames"))
    web: Name | None = optional(_("Profile of the vertical webs"))
    webs_y_m: Places | None = optional(_("Positions of the vertical webs"))
    tank_sides: TankSides = optional(_("Sides of the bulkhead that face a tank"), 2)

    def stands_on(self, frame: int) -> bool:
        return frame in (self.frames or [])


class Pillars(Repeated):
    """Pillars, or the uprights of a truss, from the deck to the plating below."""

    NEEDED = "y_m", "section", "every"

    y_m: Places | None = optional(_("Position in y"))
    section: Name | None = optional(_("Section"))


class Truss(Repeated):
    """The diagonals between pillars: along each line of `y_m`, or across from each of its positions to the next."""

    NEEDED = "y_m", "section", "every", "diagonals"

    y_m: Places | None = optional(_("Position in y"))
    section: Name | None = optional(_("Section"))
    direction: Literal["along", "across"] = optional(_("Direction"), "along")
    diagonals: Literal["crossed", "single"] | None = optional(_("Diagonals"))


class Structure(Part):
    plates: Annotated[list[Plating], Field(max_length=100)] = optional(_("Plates"), [])
    longitudinals: Annotated[list[Lengthwise], Field(max_length=50)] = optional(_("Longitudinals"), [])
    girders: Annotated[list[Lengthwise], Field(max_length=50)] = optional(_("Girders, keelsons and stringers"), [])
    frames: Annotated[list[Transverse], Field(max_length=50)] = optional(_("Frames and beams"), [])
    web_frames: Annotated[list[Transverse], Field(max_length=50)] = optional(
        _("Web frames, deck transverses and floors"), []
    )
    diaphragms: Annotated[list[Diaphragm], Field(max_length=50)] = optional(_("Plate floors and diaphragms"), [])
    bulkheads: Annotated[list[Bulkhead], Field(max_length=50)] = optional(_("Transverse bulkheads"), [])
    pillars: Annotated[list[Pillars], Field(max_length=50)] = optional(_("Pillars"), [])
    trusses: Annotated[list[Truss], Field(max_length=50)] = optional(_("Trusses"), [])

    def rows(self) -> Iterator[Row]:
        return (row for _path, row in self.children() if isinstance(row, Row))
