"""The vessel's part of a plan."""

from typing import Annotated, Literal

from pydantic import Field

from rules_core.plan.booklet import Soundings
from rules_core.plan.equipment import Equipment
from rules_core.plan.fields import (
    Acceleration,
    Area,
    AreaOrZero,
    Coordinate,
    Density,
    Dimension,
    Distance,
    Extent,
    Flag,
    Force,
    Line,
    MassOrZero,
    Name,
    Named,
    Part,
    Point,
    Span,
    Speed,
    optional,
)
from rules_core.plan.girder import Girder
from rules_core.plan.hull import Hull
from rules_core.plan.structure import Structure
from rules_core.text import _

PumpRate = Annotated[float, Field(strict=True, allow_inf_nan=False, gt=0, le=1_000_000)]


class Weight(Named):
    """A mass spread evenly over a length."""

    mass_t: MassOrZero | None = optional(_("Mass"))
    x_m: Span | None = optional(_("Extent in x"))
    vcg_m: Distance | None = optional(_("Vertical centre of gravity"))
    tcg_m: Coordinate = optional(_("Transverse centre of gravity"), 0.0)


class Box(Named):
    x_m: Extent | None = optional(_("Extent in x"))
    y_m: Extent | None = optional(_("Extent in y"))
    z_m: Extent | None = optional(_("Extent in z"))


class Tank(Box):
    """A box, clipped by the hull, or a sounding table. Every use but `ballast` is a consumable."""

    use: Name | None = optional(_("Use"))
    density_t_m3: Density | None = optional(_("Density"))
    soundings: Soundings | None = optional(_("Sounding table"))
    pump_rate_m3_h: PumpRate | None = optional(_("Pumping rate"))


class Windage(Named):
    """A rectangle of the side profile above the hull."""

    x_m: Extent | None = optional(_("Extent in x"))
    z_m: Extent | None = optional(_("Extent in z"))


class Opening(Named):
    point_m: Point | None = optional(_("Downflooding point"))


class DeckArea(Named):
    """A rectangle of the deck, or of a hold's floor, that is free for cargo and new pad eyes."""

    x_m: Extent | None = optional(_("Extent in x"))
    y_m: Extent | None = optional(_("Extent in y"))


class DeckPoint(Named):
    """An eye that the ship has, and that takes one lashing."""

    point_m: Point | None = optional(_("Point on the deck"))
    swl_kn: Force | None = optional(_("Safe working load of the deck point"))


class Convoy(Part):
    """The pushed or towed unit with which a barge turns."""

    max_speed_kmh: Speed | None = optional(_("Convoy's maximum speed"))
    rudder_areas_m2: list[Area] | None = optional(_("Convoy's rudder area"))
    length_m: Dimension | None = optional(_("Convoy's length"))
    draught_m: Dimension | None = optional(_("Convoy's draught"))


class Vessel(Part):
    name: Name | None = optional(_("Name"))
    type: Literal["deck_ship", "large_hatch"] | None = optional(_("Ship type"))
    length_m: Dimension | None = optional(_("Length"))
    breadth_m: Dimension | None = optional(_("Breadth"))
    depth_m: Dimension | None = optional(_("Depth"))
    design_draught_m: Dimension | None = optional(_("Design draught"))
    frame_spacing_m: Dimension | None = optional(_("Frame spacing"))
    frame_zero_m: Coordinate | None = optional(_("Position of frame 0"))
    max_speed_kmh: Speed | None = optional(_("Maximum speed"))
    rudder_areas_m2: list[Area] | None = optional(_("Rudder area"))
    self_propelled: Flag | None = optional(_("Self-propelled"))
    convoy: Convoy | None = optional(_("Convoy"))
    turning_acceleration_m_s2: Acceleration | None = optional(_("Measured turning acceleration"))
    bilge: Literal["round", "hard_chine"] = optional(_("Bilge"), "round")
    bilge_keel_area_m2: AreaOrZero = optional(_("Bilge keel area"), 0.0)
    hull_approval: Line | None = optional(_("Approval of the hull's construction"))
    hull: Hull | None = optional(_("Hull"))
    structure: Structure | None = optional(_("Structure"))
    girder: Girder | None = optional(_("Hull girder"))
    equipment: Equipment | None = optional(_("Equipment"))
    lightship: list[Weight] = optional(_("Lightship"), [])
    tanks: list[Tank] = optional(_("Tanks"), [])
    windage: list[Windage] = optional(_("Windage"), [])
    openings: list[Opening] = optional(_("Openings"), [])
    free_deck: Annotated[list[DeckArea], Field(max_length=50)] = optional(_("Free deck"), [])
    deck_points: Annotated[list[DeckPoint], Field(max_length=500)] = optional(_("Permitted deck points"), [])
    ballast_rate_m3_h: PumpRate | None = optional(_("Capacity of the ballast system"))

    @property
    def is_self_propelled(self) -> bool:
        return bool(self.rudder_areas_m2) if self.self_propelled is None else self.self_propelled
