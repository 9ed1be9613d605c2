"""A dock's steel: its midship section, and what runs across it."""

from typing import Annotated, Literal

from pydantic import Field

from rules_core.plan.fields import Dimension, Distance, Flag, Name, Named, optional
from rules_core.plan.girder import Plate, Positions, Role, SectionPoint
from rules_core.plan.steelwork import SectionMoment, Steelwork, Thickness
from rules_core.text import _

DockRole = Literal[
    "bottom", "pontoon_deck", "bulkhead", "girder", "outer_wall", "inner_wall", "wall_bottom", "safety_deck", "top_deck"
]
TotalThickness = Annotated[float, Field(strict=True, allow_inf_nan=False, ge=2.5, le=1000)]

# The ship's member whose rules for buckling each takes. All that the river touches counts as shell.
HULL_ROLES: dict[DockRole | None, Role] = {
    "bottom": "bottom",
    "pontoon_deck": "inner_bottom",
    "bulkhead": "bulkhead",
    "girder": "girder",
    "outer_wall": "side",
    "inner_wall": "side",
    "wall_bottom": "bottom",
    "safety_deck": "inner_bottom",
    "top_deck": "deck",
}


class DockPlate(Plate):
    """A flat strake of the port half. In a sectional dock, those of the pontoons stop at each gap."""

    role: DockRole | None = optional(_("Role"))  # type: ignore[assignment]
    web_frame_profile: Name | None = optional(_("Profile of the web frames"))

    @property
    def as_hull_plate(self) -> Plate:
        return self.model_copy(update={"role": HULL_ROLES.get(self.role)})


class MidshipSection(Steelwork):
    """The plates of its port half, or else its properties."""

    inertia_m4: SectionMoment | None = optional(_("Moment of inertia"))
    neutral_axis_m: Dimension | None = optional(_("Height of the neutral axis"))
    first_moment_m3: SectionMoment | None = optional(_("First moment of the area above the neutral axis"))
    wall_thickness_mm: TotalThickness | None = optional(_("Least thickness of the four wall plates together"))
    plates: Annotated[list[DockPlate], Field(max_length=100)] = optional(_("Plates"), [])


class Bulkheads(Named, Steelwork):
    """Like transverse bulkheads, tight or not, that span the pontoon's whole breadth and depth."""

    x_m: Positions | None = optional(_("Positions in x"))
    thickness_mm: Thickness | None = optional(_("Thickness"))
    opening_height_m: Distance | None = optional(_("Height of the openings at the weakest section"))
    in_walls: Flag = optional(_("Continues up the walls"), False)
    stiffener_profile: Name | None = optional(_("Profile of the stiffeners"))
    stiffener_spacing_m: Dimension | None = optional(_("Spacing of the stiffeners"))
    stiffener_direction: Literal["horizontal", "vertical"] | None = optional(_("Direction of the stiffeners"))


class Brace(Named):
    """A pillar, strut or diagonal that stands in the port half of every web frame."""

    from_m: SectionPoint | None = optional(_("Start (y, z)"))
    to_m: SectionPoint | None = optional(_("End (y, z)"))
    profile: Name | None = optional(_("Profile"))
