"""Rows of containers and vehicles, which the plan calls units, and the gear that secures them."""

from typing import Annotated, Literal

from pydantic import Field

from rules_core.plan.fields import Dimension, Flag, Force, Name, Named, Part, Point, Positions, optional
from rules_core.plan.hull import Hold
from rules_core.plan.steelwork import Count, Diameter
from rules_core.plan.vessel import Box, Vessel
from rules_core.text import _

# Of an ISO series 1 container.
CONTAINER_WIDTH_M = 2.438
CONTAINER_LENGTHS_M = {"20ft": 6.058, "40ft": 12.192}

GearKind = Literal[
    "wire_rope", "mild_steel_rod", "high_tensile_rod", "mild_steel_chain", "high_tensile_chain", "fitting", "fibre_rope"
]
UnitMass = Annotated[float, Field(strict=True, allow_inf_nan=False, ge=0.1, le=200)]
Angle = Annotated[float, Field(strict=True, allow_inf_nan=False, ge=0, le=90)]
GearNames = Annotated[list[Name], Field(min_length=1, max_length=10)]


class SecuringGear(Named):
    material: GearKind | None = optional(_("Gear"))
    breaking_load_kn: Force | None = optional(_("Breaking load"))
    prototype_loads_kn: Annotated[list[Force], Field(min_length=2, max_length=3)] | None = optional(
        _("Loads at which the prototypes broke")
    )


class Tier(Named):
    height_m: Annotated[Dimension, Field(ge=1.2, le=3.2)] | None = optional(_("Height, with the fittings under it"))
    masses_t: Annotated[list[UnitMass], Field(min_length=1, max_length=16)] | None = optional(
        _("Mass of each container, from starboard to port")
    )


class ContainerRow(Box):
    """Stacks of one height, side by side and evenly spaced over `y_m`. The containers lie fore and aft."""

    size: Literal["20ft", "40ft"] | None = optional(_("Container size"))
    method: Literal["twistlocks", "cross_lashings", "cones"] | None = optional(_("Method of securing"))
    corner_gear: Name | None = optional(_("Twistlock or stacking cone"))
    bridge_gear: Name | None = optional(_("Bridge fitting"))
    lashing_gear: GearNames | None = optional(_("Parts of each lashing"))
    lashing_height_m: Dimension | None = optional(_("Height of the lashing point above the row's foot"))
    lashing_run_m: Dimension | None = optional(_("Run of the lashing across the ship"))
    tiers: Annotated[list[Tier], Field(max_length=10)] = optional(_("Tiers, from the lowest"), [])

    @property
    def columns(self) -> int:
        return max((len(tier.masses_t or []) for tier in self.tiers), default=0)


class Vehicle(Box):
    mass_t: UnitMass | None = optional(_("Mass"))
    cog_m: Point | None = optional(_("Centre of gravity"))
    axles_x_m: Positions | None = optional(_("Axle"))
    points_per_side: Count | None = optional(_("Securing points on each side"))
    point_strength_kn: Force | None = optional(_("Strength of a securing point"))
    point_aperture_mm: Diameter | None = optional(_("Free passage of a securing point"))
    lashings_per_side: Count | None = optional(_("Lashings on each side"))
    lashing_gear: GearNames | None = optional(_("Parts of each lashing"))
    to_vertical_deg: Angle | None = optional(_("Angle to the vertical"))
    to_length_deg: Angle | None = optional(_("Angle to the ship's length, in plan"))


class Securing(Part):
    """What the rows and the vehicles share. A vehicle deck has a point at each crossing of the two lists."""

    gear: list[SecuringGear] = optional(_("Securing gear"), [])
    service: Literal["passenger_roro", "car_carrier", "ferry"] | None = optional(_("Kind of vehicle ship"))
    deck_points_x_m: Positions | None = optional(_("Deck points for vehicles, in x"))
    deck_points_y_m: Positions | None = optional(_("Deck points for vehicles, in y"))
    deck_point_swl_kn: Force | None = optional(_("Safe working load of the deck point"))
    lashings_per_deck_point: Annotated[Count, Field(ge=1)] | None = optional(_("Most lashings on one deck point"))
    is_certified: Flag | None = optional(_("The gear and any containers have approved certificates"))
    has_access: Flag | None = optional(_("There is safe access, and room to fit, inspect and tighten the gear"))
    is_on_strong_members: Flag | None = optional(
        _("The containers' securing points lie on strong members, with doublers or local strengthening")
    )
    has_outer_twistlocks: Flag | None = optional(_("Lashed rows have twistlocks at their outer bottom corners"))
    has_wedges: Flag | None = optional(_("Unlashed rows are wedged at their corner posts against a stiffened coaming"))
    is_chocked: Flag | None = optional(_("Vehicles are chocked and braked"))
    has_fit_points: Flag | None = optional(
        _("Vehicles' securing points are marked and bear on the chassis, and slack lashings cannot unhook")
    )


Unit = ContainerRow | Vehicle


def hold_of(unit: Unit, vessel: Vessel) -> Hold | None:
    """The hold whose opening the unit lies wholly within."""
    for hold in vessel.hull.holds if vessel.hull else []:
        pairs = (hold.x_m, unit.x_m), (hold.y_m, unit.y_m)
        if all(inner and outer[0] <= inner[0] and inner[1] <= outer[1] for outer, inner in pairs):
            return hold
    return None
