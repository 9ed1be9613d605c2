"""A cargo item with its support and its lashings."""

from typing import Annotated, Literal

from pydantic import Field

from rules_core.plan.fields import (
    Area,
    Coordinate,
    Extent,
    Force,
    ForceOrZero,
    Mass,
    MassOrZero,
    Named,
    Part,
    Point,
    Positions,
    Span,
    optional,
    required,
)
from rules_core.plan.vessel import Box
from rules_core.text import _

Gear = Literal["wire_rope", "mild_steel_chain", "high_tensile_chain", "fitting"]


class Bearing(Part):
    """What every kind of support gives."""

    deck_z_m: Coordinate | None = optional(_("Height of the deck under the support"))
    tipping_line_y_m: Span | None = optional(_("Tipping line"))


class Piers(Bearing):
    """A grid of separate piers: one at each crossing of a row (x) and a line (y)."""

    type: Literal["piers"] = required(_("Support type"))
    x_m: Positions | None = optional(_("Pier row"))
    y_m: Positions | None = optional(_("Pier line"))


class StripBase(Bearing):
    """Strips joined into one base. The extents bound its outline; `area_m2` is for one that is no rectangle."""

    type: Literal["strip_base"] = required(_("Support type"))
    x_m: Extent | None = optional(_("Extent of the base in x"))
    y_m: Extent | None = optional(_("Extent of the base in y"))
    mass_t: MassOrZero | None = optional(_("Mass of the base"))
    area_m2: Area | None = optional(_("Area inside the base's outline"))


class SupportPoint(Named):
    x_m: Coordinate | None = optional(_("Position in x"))
    y_m: Coordinate | None = optional(_("Position in y"))
    load_kn: ForceOrZero | None = optional(_("Static load"))


class CustomSupport(Bearing):
    """Supports whose static loads the designer has determined."""

    type: Literal["custom"] = required(_("Support type"))
    points: list[SupportPoint] = optional(_("Support points"), [])


class Wheels(Bearing):
    """A vehicle that carries the cargo. The lists give its axles (x) and its wheel tracks (y)."""

    type: Literal["wheels"] = required(_("Support type"))
    x_m: Positions | None = optional(_("Axle"))
    y_m: Positions | None = optional(_("Wheel track"))


Support = Annotated[Piers | StripBase | CustomSupport | Wheels, Field(discriminator="type")]


class Fitting(Named):
    breaking_load_kn: Force | None = optional(_("Breaking load"))


class Lashing(Named):
    purpose: Literal["sliding", "tipping"] | None = optional(_("Purpose"))
    cargo_point_m: Point | None = optional(_("Point on the cargo"))
    deck_point_m: Point | None = optional(_("Point on the deck"))
    gear: Gear | None = optional(_("Gear"))
    breaking_load_kn: Force | None = optional(_("Breaking load"))
    fittings: list[Fitting] = optional(_("Fittings"), [])
    deck_point_swl_kn: Force | None = optional(_("Safe working load of the deck point"))
    axial_stiffness_kn: Force | None = optional(_("Axial stiffness"))


class Lug(Named):
    """An eye on the cargo that takes one lashing."""

    point_m: Point | None = optional(_("Point on the cargo"))
    breaking_load_kn: Force | None = optional(_("Breaking load"))


class Cargo(Box):
    mass_t: Mass | None = optional(_("Mass"))
    cog_m: Point | None = optional(_("Centre of gravity"))
    side_area_m2: Area | None = optional(_("Side windage area"))
    end_area_m2: Area | None = optional(_("End windage area"))
    wind_centre_z_m: Coordinate | None = optional(_("Height of the wind centre"))
    support: Support | None = optional(_("Support"))
    # Absent means "not designed yet"; an empty list means "unlashed", which fails.
    lashings: list[Lashing] | None = optional(_("Lashings"))
    lugs: Annotated[list[Lug], Field(max_length=100)] = optional(_("Lugs"), [])
    bearing_x_m: Positions | None = optional(_("Rows at which the cargo may bear"))
    bearing_y_m: Positions | None = optional(_("Lines at which the cargo may bear"))
