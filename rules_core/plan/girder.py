"""The hull girder: its cross-sections, and what the hull rules ask about it."""

from typing import Annotated, Literal

from pydantic import Field

from rules_core.plan.fields import Coordinate, Dimension, Distance, Extent, Flag, Name, Named, Share, optional
from rules_core.plan.steelwork import Count, Factor, SectionMoment, Steel, Steelwork, Stress, Thickness
from rules_core.text import _

Edition = Literal["2016", "2012"]
Role = Literal["deck", "sheer_strake", "side", "bottom", "inner_bottom", "bulkhead", "coaming", "girder"]
HoldStructure = Literal["double_hull", "double_bottom_torsion_box", "double_side", "single_hull"]

SectionPoint = tuple[Distance, Coordinate]  # (y, z), on the port side.
Distribution = Annotated[list[tuple[Share, Factor]], Field(min_length=2, max_length=100)]  # Of (x/L, factor).
Positions = Annotated[list[Distance], Field(min_length=1, max_length=100)]
ShearFactor = Annotated[float, Field(strict=True, allow_inf_nan=False, ge=0.1, le=5)]
ModulusFactor = Annotated[float, Field(strict=True, allow_inf_nan=False, ge=0.01, le=1)]


class Longitudinals(Steelwork):
    """Like stiffeners that run fore and aft on one plate. `at_m` is measured along the plate from its start."""

    profile: Name | None = optional(_("Profile"))
    at_m: Positions | None = optional(_("Positions on the plate"))
    span_m: Dimension | None = optional(_("Span"))
    yield_mpa: Steel = optional(_("Yield stress"), 235)


class Plate(Named, Steelwork):
    """A flat strake that is continuous along the section's stretch."""

    role: Role | None = optional(_("Role"))
    from_m: SectionPoint | None = optional(_("Start (y, z)"))
    to_m: SectionPoint | None = optional(_("End (y, z)"))
    thickness_mm: Thickness | None = optional(_("Thickness"))
    yield_mpa: Steel = optional(_("Yield stress"), 235)
    longitudinals: Annotated[list[Longitudinals], Field(max_length=10)] = optional(_("Longitudinals"), [])
    frame_spacing_m: Dimension | None = optional(_("Spacing of transverse supports"))
    frame_type: Literal["frame", "floor", "double_bottom_floor"] = optional(_("Kind of transverse support"), "frame")
    frame_profile: Name | None = optional(_("Profile of the transverse frames"))
    frames_between_webs: Annotated[Count, Field(ge=1)] | None = optional(_("Frames between web frames"))
    tank_sides: Annotated[Count, Field(le=2)] = optional(_("Sides of the bulkhead that face a tank"), 2)


class Properties(Steelwork):
    """A section as its approved calculation gives it."""

    inertia_m4: SectionMoment | None = optional(_("Moment of inertia"))
    neutral_axis_m: Dimension | None = optional(_("Height of the neutral axis"))
    first_moment_m3: SectionMoment | None = optional(_("First moment of the area above the neutral axis"))
    keel_m: Distance = optional(_("Height of the keel"), 0.0)
    coaming_top_m: Dimension | None = optional(_("Height of the top of the continuous coaming"))
    side_thickness_mm: Thickness | None = optional(_("Thickness of the side at the neutral axis"))
    bulkheads: Count | None = optional(_("Number of longitudinal bulkheads"))
    bulkhead_thickness_mm: Thickness | None = optional(_("Mean thickness of the bulkheads at the neutral axis"))
    deck_yield_mpa: Steel = optional(_("Yield stress of the deck and coaming"), 235)
    bottom_yield_mpa: Steel = optional(_("Yield stress of the bottom"), 235)


class Section(Named, Steelwork):
    """The weakest cross-section of the stretch `x_m`: the plates of its port half, or else its properties."""

    x_m: Extent | None = optional(_("Extent in x"))
    plates: Annotated[list[Plate], Field(max_length=100)] = optional(_("Plates"), [])
    properties: Properties | None = optional(_("Section properties"))
    side_shear_factor: ShearFactor | None = optional(_("Shear factor of the side"))
    bulkhead_shear_factor: ShearFactor | None = optional(_("Shear factor of the bulkheads"))


class Hatch(Named):
    x_m: Extent | None = optional(_("Extent in x"))
    breadth_m: Dimension | None = optional(_("Breadth"))
    hold_length_m: Dimension | None = optional(_("Length of the hold"))
    has_covers: Flag | None = optional(_("Hatch covers are fitted"))


class Girder(Steelwork):
    edition: Edition = optional(_("Edition of the hull rules"), "2016")
    cargo_region_x_m: Extent | None = optional(_("Cargo region"))
    machinery_space_x_m: Extent | None = optional(_("Machinery space"))
    sections: Annotated[list[Section], Field(max_length=20)] = optional(_("Sections"), [])
    abrupt_change: Flag | None = optional(_("Abrupt change of structure in the middle 0.6 L"))
    wave_moment_factors: Distribution | None = optional(_("Distribution of the wave moment"))
    wave_shear_factors: Distribution | None = optional(_("Distribution of the wave shear force"))
    modulus_factor: ModulusFactor | None = optional(_("Modulus coefficient of a deck ship"))
    grillage_stress_mpa: Stress | None = optional(_("Grillage bending stress under the cargo"))
    hold_structure: HoldStructure | None = optional(_("Structure of the holds"))
    hatches: list[Hatch] = optional(_("Hatches"), [])
    warping_stress_mpa: Stress | None = optional(_("Warping stress"))
